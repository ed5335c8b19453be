//! Picks the table that the user means.

use super::entry::{Entry, keep_best};
use super::likeness::Likeness;
use super::scans::unreadable_pages;
use super::titles;
use crate::diagnostic::Diagnostic;
use crate::logic::order::Order;
use crate::model::source::Source;
use crate::model::table::Assumption;
use crate::options::{ChoiceOptions, InterpretOptions, Key, Setting, TableChoice};
use crate::text::wording::{counted, quoted};

/// Tables that one error lists.
const MOST_LISTED: usize = 20;
/// In characters. A longer caption is prose, and no one would want to paste it.
const LONGEST_CAPTION: usize = 60;

pub struct Chooser<'a> {
    pub source: &'a Source,
    pub entries: &'a [Entry],
    pub options: &'a ChoiceOptions,
    pub said: &'a InterpretOptions,
}

impl<'a> Chooser<'a> {
    pub fn choose(&self) -> Result<&'a Entry, Diagnostic> {
        match &self.options.table {
            Some(wanted) => self.wanted(wanted),
            None => self.unasked(),
        }
    }

    /// Why the chosen table cannot be interpreted. Its cells can still be shown, to be mended.
    pub fn refusal(&self, chosen: &Entry) -> Option<Diagnostic> {
        // A table with a row for each pin has its names down the side.
        let needs_header = self.said.transpose != Some(true);
        match chosen.other_subject() {
            Some(subject) if !self.are_inputs_named() => Some(other_subject(chosen, subject)),
            _ => (chosen.headings.is_empty() && needs_header).then(|| headerless(chosen)),
        }
    }

    /// A user who names the inputs has seen the table, so it is not refused for its looks.
    fn are_inputs_named(&self) -> bool {
        !self.said.inputs.is_empty() || !self.said.variant_texts.is_empty()
    }

    /// What was passed over, if the user did not choose.
    pub fn assumption(&self, chosen: &Entry) -> Option<Assumption> {
        let is_other = |entry: &&&Entry| entry.lines != chosen.lines;
        let others = self.offered().iter().filter(is_other).count();
        let is_named =
            matches!(self.with_inputs(self.on_page())[..], [only] if only.lines == chosen.lines);
        (self.options.table.is_none() && !is_named && others > 0).then(|| {
            let text = format!(
                "the table {} is meant, not the {} that the text also has",
                self.place(chosen),
                counted(others, "less likely one")
            );
            Assumption::new(text, [self.setting(chosen)])
        })
    }

    fn is_on_page(&self, entry: &Entry) -> bool {
        let page = self.options.page;
        page.is_none_or(|page| entry.pages.contains(&page))
    }

    /// Every table, in the order of the text.
    pub fn on_page(&self) -> Vec<&'a Entry> {
        let mut entries: Vec<&Entry> = self.entries.iter().collect();
        entries.retain(|entry| self.is_on_page(entry));
        entries.order_by_key(|entry| entry.lines.start);
        // The two halves of one table are there once.
        entries.dedup_by_key(|entry| entry.lines.start);
        entries
    }

    /// The truth tables; or if there are none, the tables that are not plainly something else.
    pub fn offered(&self) -> Vec<&'a Entry> {
        let mut offered = self.on_page();
        if offered.iter().any(|entry| entry.is_listed()) {
            offered.retain(|entry| entry.is_offered());
        } else {
            offered.retain(|entry| entry.subject.is_none() && entry.registers.is_none());
        }
        offered
    }

    fn matching(&self, wanted: &TableChoice) -> Vec<&'a Entry> {
        let words = match wanted {
            TableChoice::Title(words) => words,
            TableChoice::Number(number) => {
                let is_it = |entry: &&Entry| entry.number == *number && self.is_on_page(entry);
                return self.entries.iter().filter(is_it).collect();
            }
        };
        let mut entries = titles::having(&self.on_page(), words);
        keep_best(&mut entries, |entry| {
            let may_be_read = entry.other_subject().is_none() || self.are_inputs_named();
            let has_caption = titles::is_in_caption(entry, words);
            (has_caption && may_be_read, !entry.is_extra, has_caption)
        });
        titles::keep_closest(&mut entries, words);
        keep_best(&mut entries, |entry| {
            (entry.is_listed(), entry.plain.is_some())
        });
        entries
    }

    fn wanted(&self, wanted: &TableChoice) -> Result<&'a Entry, Diagnostic> {
        let words = quoted(&wanted.to_string());
        let matching = self.matching(wanted);
        if let [only] = self.with_inputs(matching.clone())[..] {
            return Ok(only);
        }
        let (message, listed) = match matching[..] {
            [only] => return Ok(only),
            [] if self.offered().is_empty() => return Err(self.none_found()),
            [] => (
                format!("no table{} matches {words}", self.of_page()),
                self.offered(),
            ),
            _ => (format!("{} tables match {words}", matching.len()), matching),
        };
        Err(self.with_list(Diagnostic::of_option(Key::Table, message), &listed))
    }

    /// Those of `entries` that the names of the inputs and outputs fit best. There are none unless
    /// inputs are named.
    fn with_inputs(&self, mut entries: Vec<&'a Entry>) -> Vec<&'a Entry> {
        let InterpretOptions {
            inputs, outputs, ..
        } = self.said;
        entries.retain(|entry| !inputs.is_empty() && entry.has_columns(inputs));
        keep_best(&mut entries, |entry| {
            (
                entry.has_columns(outputs),
                entry.has_columns_in_full(inputs),
                entry.is_listed(),
                entry.other_subject().is_none() && entry.registers.is_none(),
            )
        });
        entries
    }

    /// The likeliest table, unless the inputs' names fit only others.
    fn unasked(&self) -> Result<&'a Entry, Diagnostic> {
        let likeliest = self.likeliest();
        if let [only] = likeliest[..]
            && only.has_columns(&self.said.inputs)
            && (only.is_listed() || self.said.inputs.is_empty())
        {
            return Ok(only);
        }
        let named = self.with_inputs(self.on_page());
        match (&named[..], &likeliest[..]) {
            ([only], _) | ([], [only]) => Ok(only),
            ([], []) => Err(self.none_found()),
            ([], several) => Err(self.undecided(several)),
            (several, _) => {
                let message = format!(
                    "{} tables{} have these inputs",
                    several.len(),
                    self.of_page()
                );
                Err(self.with_list(Diagnostic::at(several[1].span, message), several))
            }
        }
    }

    /// The tables that no other is likelier than.
    fn likeliest(&self) -> Vec<&'a Entry> {
        let is_text = self.source.printout.is_none();
        // A whole datasheet's smaller tables are as likely to be meant as its largest.
        let rank = |entry: &Entry| {
            let looks = (entry.plain.is_some(), entry.likeness.max(Likeness::Weak));
            // Rows with no header, above every table, are the end of something that was not copied.
            let is_leftover = entry.headings.is_empty()
                && self
                    .entries
                    .iter()
                    .all(|other| other.lines.start >= entry.lines.start);
            (!entry.is_extra, !is_leftover, is_text.then_some(looks))
        };
        let mut best = self.on_page();
        if let [only] = best[..]
            && only.is_alone
        {
            return best;
        }
        // A map of registers is not offered, but a text or a page may be given for the sake of one.
        best.retain(|entry| entry.is_numbered_first() && entry.other_subject().is_none());
        keep_best(&mut best, rank);
        if best.len() != 1 || !is_text && self.options.page.is_none() {
            best = self.offered();
            keep_best(&mut best, rank);
        }
        best
    }

    fn undecided(&self, several: &[&Entry]) -> Diagnostic {
        if let Some(cut_off) = several.iter().find(|entry| entry.headings.is_empty()) {
            return headerless(cut_off)
                .help("if they go on with the table above, remove the text between");
        }
        let offered = self.offered();
        let whole = match self.source.printout {
            Some(_) => "file",
            None => "text",
        };
        let (count, page) = (offered.len(), self.of_page());
        let message = if several[0].is_listed() {
            format!("this {whole} holds {count} truth tables{page}")
        } else {
            format!("this {whole} holds {count} tables{page}, and none has a column of levels")
        };
        self.with_list(Diagnostic::at(several[1].span, message), &offered)
    }

    pub fn none_found(&self) -> Diagnostic {
        let place = self
            .source
            .path
            .as_deref()
            .map_or("the doc comment".to_owned(), |path| format!("`{path}`"));
        let message = format!("no truth table found{} in {place}", self.of_page());
        let printout = self.source.printout.as_ref();
        let error = printout
            .and_then(|own| unreadable_pages(own, self.options.page, &message))
            .unwrap_or_else(|| Diagnostic::new(message).help(
                "a table is a header that names its columns, then rows of levels such as H, L, 0, 1 and X",
            ));
        match self.on_page().len() {
            0 => error,
            count => error.note(format!(
                "`decoder list --all` shows its {}",
                counted(count, "other table")
            )),
        }
    }

    fn of_page(&self) -> String {
        self.options
            .page
            .map_or(String::new(), |page| format!(" on page {page}"))
    }

    fn place(&self, entry: &Entry) -> String {
        match self.source.printout {
            Some(_) => format!("on page {}", entry.pages.start),
            None => format!("at line {}", self.source.line_of(entry.span.start)),
        }
    }

    fn with_list(&self, mut problem: Diagnostic, listed: &[&Entry]) -> Diagnostic {
        for entry in listed.iter().take(MOST_LISTED) {
            let text = format!("for table {}, {}, add", entry.number, self.place(entry));
            problem = problem.advise(text, [self.setting(entry)]);
        }
        match listed.len().saturating_sub(MOST_LISTED) {
            0 => problem,
            more if listed.iter().all(|entry| entry.is_listed()) => {
                problem.note(format!("`decoder list` shows the other {more}"))
            }
            more => problem.note(format!("`decoder list --all` shows the other {more}")),
        }
    }

    /// Its caption if that finds it, since a caption outlasts a new revision of the document.
    fn setting(&self, entry: &Entry) -> Setting {
        let by_title = TableChoice::from(entry.caption());
        let is_found = matches!(self.matching(&by_title)[..], [only] if only.lines == entry.lines);
        let is_short = (1..=LONGEST_CAPTION).contains(&entry.caption().chars().count())
            && !entry.caption().contains('`');
        Setting::Table(if is_found && is_short {
            by_title
        } else {
            TableChoice::Number(entry.number)
        })
    }
}

fn other_subject(entry: &Entry, subject: &str) -> Diagnostic {
    Diagnostic::at(
        entry.span,
        format!("this table is about {subject}, and is no truth table"),
    )
    .note("it has no column of levels or bit patterns that could be an input")
}

fn headerless(entry: &Entry) -> Diagnostic {
    Diagnostic::at(entry.span, "these rows have no header")
        .help("put a line that names every column right above them, in the same layout")
}
