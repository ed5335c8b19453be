//! The errors of one table.

use super::error::{Cause, Diagnostic};
use crate::logic::order::Order;
use crate::model::source::Span;

/// After this many errors, the rest are only counted.
const MOST_SHOWN: usize = 100;

/// Each stage adds what it finds, and goes on where it can.
#[derive(Debug, Default)]
pub struct Diagnostics {
    shown: Vec<Diagnostic>,
    count: usize,
    has_more: bool,
}

impl Diagnostics {
    pub fn push(&mut self, new: Diagnostic) {
        self.count += 1;
        // A cell that spans columns or stands for several rows is met more than once.
        let is_same = |old: &Diagnostic| old.culprit == new.culprit && old.message == new.message;
        if let Some((first, known)) = new
            .cause
            .as_ref()
            .and_then(|cause| self.with_cause(&cause.text))
        {
            let previous = known.repeats.last().copied().or(first);
            known
                .repeats
                .extend(new.span().filter(|&span| Some(span) != previous));
        } else if self.is_full() {
            self.has_more = true;
        } else if !self.shown.iter().any(is_same) {
            self.shown.push(new);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.shown.iter()
    }

    /// The place of the error that has the cause `text`, and that cause.
    fn with_cause(&mut self, text: &str) -> Option<(Option<Span>, &mut Cause)> {
        self.shown.iter_mut().find_map(|error| {
            let span = error.span();
            Some((
                span,
                error
                    .cause
                    .as_deref_mut()
                    .filter(|cause| cause.text == text)?,
            ))
        })
    }

    /// Records the error of a result that has one.
    pub fn take<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|diagnostic| self.push(diagnostic)).ok()
    }

    /// How many have been pushed, repeats included.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn is_full(&self) -> bool {
        self.shown.len() >= MOST_SHOWN
    }

    /// In the order of the text.
    pub fn into_sorted(mut self) -> Vec<Diagnostic> {
        self.shown
            .order_by_key(|diagnostic| diagnostic.span().map(|span| span.start));
        if self.has_more {
            let message = format!("only the first {MOST_SHOWN} errors are shown");
            self.shown.push(Diagnostic::new(message));
        }
        self.shown
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(start: usize) -> Diagnostic {
        Diagnostic::at(Span::new(start, 1), "bad")
    }

    #[test]
    fn errors_of_one_cause_are_one() {
        let mut errors = Diagnostics::default();
        for (start, cause) in [(1, "K"), (5, "J"), (9, "K"), (9, "K")] {
            errors.push(at(start).caused_by(cause));
        }
        let repeats: Vec<_> = errors
            .into_sorted()
            .into_iter()
            .map(|error| error.repeats().to_vec())
            .collect();
        assert_eq!(repeats, [vec![Span::new(9, 1)], vec![]]);
    }

    #[test]
    fn errors_come_once_and_in_the_order_of_the_text() {
        let mut errors = Diagnostics::default();
        for start in [7, 2, 7] {
            errors.push(at(start));
        }
        let starts: Vec<_> = errors
            .into_sorted()
            .iter()
            .map(|error| error.span().unwrap().start)
            .collect();
        assert_eq!(starts, [2, 7]);
    }

    #[test]
    fn a_flood_is_cut_short() {
        let mut errors = Diagnostics::default();
        (0..500).for_each(|start| errors.push(at(start)));
        let shown = errors.into_sorted();
        assert_eq!(shown.len(), 101);
        assert_eq!(shown[100].message, "only the first 100 errors are shown");
    }
}
