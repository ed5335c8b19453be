//! Errors, put at their places in the Rust file.

use std::rc::Rc;

use proc_macro2::LineColumn;

use crate::attribute::{Invocation, Line, Rejection};
use crate::diagnostic::{Culprit, Diagnostic};
use crate::model::source::{Source, Span};

/// An error, and the file that it points into.
pub struct Report {
    pub error: Diagnostic,
    pub source: Rc<Source>,
}

pub struct Reporter {
    file: Rc<Source>,
    reports: Vec<Report>,
}

impl Reporter {
    pub fn new(file: Rc<Source>) -> Self {
        Self {
            file,
            reports: Vec::new(),
        }
    }

    pub fn finish(self) -> Result<(), Vec<Report>> {
        if self.reports.is_empty() {
            Ok(())
        } else {
            Err(self.reports)
        }
    }

    /// The reports, if `errors` end the work.
    pub fn only(&mut self, errors: syn::Error) -> Vec<Report> {
        self.syntax(errors);
        std::mem::take(&mut self.reports)
    }

    pub fn take<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|errors| self.syntax(errors)).ok()
    }

    pub fn syntax(&mut self, errors: syn::Error) {
        for error in errors {
            let text = error.to_string();
            let (message, help) = text.split_once("\n = help: ").unzip();
            let error = Diagnostic::at(self.located(error.span()), message.unwrap_or(&text));
            self.push(help.into_iter().fold(error, Diagnostic::help));
        }
    }

    /// Such a file is more likely the wrong one than one to copy.
    pub fn nothing_to_expand(&mut self) {
        if self.reports.is_empty() {
            let path = self.file.path.as_deref().unwrap_or_default();
            self.push(Diagnostic::new(format!(
                "`{path}` has no item with `#[decoder]`"
            )));
        }
    }

    pub fn table(&mut self, invocation: &Invocation, Rejection { failure, source }: Rejection) {
        let table: Option<Rc<Source>> = source.map(Rc::from);
        for mut error in failure.errors {
            let outside = self.located(invocation.span_of(error.culprit));
            match &table {
                Some(comment) if comment.path.is_none() => {
                    let lines = &invocation.declaration.lines;
                    error.move_spans(&|span| {
                        self.in_comment(lines, comment, span).unwrap_or(outside)
                    });
                }
                Some(source) if error.span().is_some() => {
                    let note = format!("the table is named at {}", self.file.place(outside));
                    let (error, source) = (error.note(note), Rc::clone(source));
                    self.reports.push(Report { error, source });
                    continue;
                }
                _ => error.related.clear(),
            }
            error.culprit = Culprit::Text(error.span().unwrap_or(outside));
            self.push(error);
        }
    }

    fn push(&mut self, error: Diagnostic) {
        let source = Rc::clone(&self.file);
        self.reports.push(Report { error, source });
    }

    /// As much of `tokens` as is on their first line.
    fn located(&self, tokens: proc_macro2::Span) -> Span {
        let line = self.file.line(tokens.start().line);
        let offset = |at: LineColumn| {
            let mut characters = self.file.text[line.bytes()].char_indices();
            let found = characters
                .nth(at.column)
                .filter(|_| at.line == tokens.start().line);
            found.map_or(line.end, |(offset, _)| line.start + offset as u32)
        };
        Span {
            start: offset(tokens.start()),
            end: offset(tokens.end()),
        }
    }

    /// A `span` of the doc comment, as one of the file. It is the whole line if that does not have
    /// the comment's text, as where a string has escapes.
    fn in_comment(&self, lines: &[Line], comment: &Source, span: Span) -> Option<Span> {
        let number = comment.line_of(span.start);
        let start = lines.get(number - 1)?.span.start();
        let above = lines[..number - 1]
            .iter()
            .filter(|line| line.span.start() == start)
            .count();
        let (in_file, in_comment) = (
            self.file
                .line((start.line + above).min(lines[number - 1].span.end().line)),
            comment.line(number),
        );
        let Some(offset) = self.file.text[in_file.bytes()].rfind(&comment.text[in_comment.bytes()])
        else {
            return Some(in_file);
        };
        let moved =
            |at: u32| in_file.start + offset as u32 + (at.min(in_comment.end) - in_comment.start);
        Some(Span {
            start: moved(span.start),
            end: moved(span.end),
        })
    }
}
