//! Picks the table that the user means.

use super::entry::Entry;
use super::likeness::Likeness;
use super::scans::unreadable_pages;
use super::titles;
use crate::diagnostic::Diagnostic;
use crate::model::source::Source;
use crate::model::table::Assumption;
use crate::options::{ChoiceOptions, Key, Setting, TableChoice};
use crate::text::wording::{counted, quoted};

/// Tables that one error lists.
const MOST_LISTED: usize = 20;
/// In characters. A longer caption is prose, and no one would want to paste it.
const LONGEST_CAPTION: usize = 60;

pub struct Chooser<'a> {
    pub source: &'a Source,
    pub entries: &'a [Entry],
    pub options: &'a ChoiceOptions,
    /// A user who names the inputs has seen the table, so it is not refused for its looks.
    pub are_inputs_named: bool,
    /// A table with a row for each pin has its names down the side.
    pub needs_header: bool,
}

impl<'a> Chooser<'a> {
    pub fn choose(&self) -> Result<&'a Entry, Diagnostic> {
        let chosen = match &self.options.table {
            Some(wanted) => self.wanted(wanted)?,
            None => self.likeliest()?,
        };
        match chosen.subject {
            Some(subject) if !self.are_inputs_named => Err(other_subject(chosen, subject)),
            _ if chosen.names.is_empty() && self.needs_header => Err(headerless(chosen)),
            _ => Ok(chosen),
        }
    }

    /// What was passed over, if the user did not choose.
    pub fn assumption(&self, chosen: &Entry) -> Option<Assumption> {
        let others = self
            .listed()
            .iter()
            .filter(|entry| entry.number != chosen.number)
            .count();
        (self.options.table.is_none() && others > 0).then(|| {
            let text = format!(
                "the table {} is meant, not the {} that the text also has",
                self.place(chosen),
                counted(others, "less likely one")
            );
            Assumption::new(text, [self.setting(chosen)])
        })
    }

    fn on_page(&self) -> Vec<&'a Entry> {
        let is_on_page = |entry: &&Entry| {
            self.options
                .page
                .is_none_or(|page| entry.pages.contains(&page))
        };
        self.entries.iter().filter(is_on_page).collect()
    }

    /// In the order of the text.
    pub fn listed(&self) -> Vec<&'a Entry> {
        let mut listed = self.on_page();
        listed.retain(|entry| entry.is_listed());
        listed.sort_by_key(|entry| entry.lines.start);
        // The two halves of one table are listed once.
        listed.dedup_by_key(|entry| entry.lines.start);
        listed
    }

    fn matching(&self, wanted: &TableChoice) -> Vec<&'a Entry> {
        let mut entries = self.on_page();
        match wanted {
            TableChoice::Number(number) => entries.retain(|entry| entry.number == *number),
            TableChoice::Title(words) => {
                entries = titles::matching(&entries, words);
                keep_best(&mut entries, |entry| {
                    (entry.is_listed(), entry.plain.is_some())
                });
            }
        }
        entries
    }

    fn wanted(&self, wanted: &TableChoice) -> Result<&'a Entry, Diagnostic> {
        let words = quoted(&wanted.to_string());
        let (message, listed) = match self.matching(wanted)[..] {
            [only] => return Ok(only),
            [] if self.listed().is_empty() => return Err(self.none_found()),
            [] => (
                format!("no table{} matches {words}", self.of_page()),
                self.listed(),
            ),
            ref several => (
                format!("{} tables match {words}", several.len()),
                several.to_vec(),
            ),
        };
        Err(self.with_list(Diagnostic::of_option(Key::Table, message), &listed))
    }

    /// The one table that is likelier than all others.
    fn likeliest(&self) -> Result<&'a Entry, Diagnostic> {
        let mut best = self.listed();
        if best.is_empty() {
            return match self.on_page()[..] {
                [only] if only.is_alone && (self.are_inputs_named || only.subject.is_some()) => {
                    Ok(only)
                }
                _ => Err(self.none_found()),
            };
        }
        // A whole datasheet's smaller tables are as likely to be meant as its largest.
        if self.source.printout.is_none() {
            keep_best(&mut best, |entry| {
                (entry.plain.is_some(), entry.likeness.max(Likeness::Weak))
            });
        }
        match (&best[..], best.iter().find(|entry| entry.names.is_empty())) {
            ([only], _) => Ok(only),
            (_, Some(cut_off)) => Err(headerless(cut_off)
                .help("if they go on with the table above, remove the text between")),
            (several, None) => {
                let listed = self.listed();
                let message = format!(
                    "this {} holds {} truth tables{}",
                    if self.source.printout.is_some() {
                        "file"
                    } else {
                        "text"
                    },
                    listed.len(),
                    self.of_page()
                );
                Err(self.with_list(Diagnostic::at(several[1].span, message), &listed))
            }
        }
    }

    pub fn none_found(&self) -> Diagnostic {
        let place = self
            .source
            .path
            .as_deref()
            .map_or("the doc comment".to_owned(), |path| format!("`{path}`"));
        let message = format!("no truth table found{} in {place}", self.of_page());
        let printout = self.source.printout.as_ref();
        printout
            .and_then(|own| unreadable_pages(own, self.options.page, &message))
            .unwrap_or_else(|| Diagnostic::new(message).help(
                "a table is a header that names its columns, then rows of levels such as H, L, 0, 1 and X",
            ))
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
            more => problem.note(format!("`decoder list` shows the other {more}")),
        }
    }

    /// Its caption if that finds it, since a caption outlasts a new revision of the document.
    fn setting(&self, entry: &Entry) -> Setting {
        let by_title = TableChoice::from(entry.caption());
        let is_found =
            matches!(self.matching(&by_title)[..], [only] if only.number == entry.number);
        let is_short = (1..=LONGEST_CAPTION).contains(&entry.caption().chars().count())
            && !entry.caption().contains('`');
        Setting::Table(if is_found && is_short {
            by_title
        } else {
            TableChoice::Number(entry.number)
        })
    }
}

fn keep_best<K: Ord>(entries: &mut Vec<&Entry>, rank: impl Fn(&Entry) -> K) {
    let best = entries.iter().map(|entry| rank(entry)).max();
    entries.retain(|entry| Some(rank(entry)) == best);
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
