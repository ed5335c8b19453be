//! A document's tables: which of its grids are truth tables, their numbers, and the one that is meant.

mod choose;
mod credit;
mod entry;
mod likeness;
mod package;
mod registers;
mod scan;
mod scans;
mod subject;
#[cfg(test)]
mod tests;
mod titles;

use choose::Chooser;
use entry::Entry;
pub use scan::Reader;
use scan::Scan;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::notation::{Notation, Vocabulary};
use crate::interpret::steps::{self, Surroundings};
use crate::model::credit::Credit;
#[cfg(feature = "command")]
use crate::model::grid::{Grid, Texts};
use crate::model::source::Source;
use crate::model::table::{Assumption, Table};
use crate::options::{ChoiceOptions, InterpretOptions, SymbolSpec, TableChoice};

pub struct Catalogue<'a> {
    source: &'a Source,
    plain: Scan<'a>,
    /// `None` if it would find just what the plain vocabulary does.
    wide: Option<Scan<'a>>,
    entries: Vec<Entry>,
}

/// One way to interpret the chosen table.
pub struct Attempt {
    vocabulary: Vocabulary,
    grid: usize,
    assumption: Option<Assumption>,
    refusal: Option<Diagnostic>,
}

/// The table that is meant, before it is interpreted.
#[cfg(feature = "command")]
pub struct Chosen<'a> {
    pub grid: &'a Grid,
    pub texts: &'a Texts<'a>,
    pub credit: Credit,
}

/// Which tables `decoder list` shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Listed {
    TruthTables,
    All,
}

/// A table as `decoder list` shows it.
pub struct Listing {
    pub number: usize,
    pub page: usize,
    pub title: String,
    pub names: Vec<String>,
}

impl<'a> Catalogue<'a> {
    /// The numbers are those of the text without `symbols`, so that no option changes them.
    pub fn of(
        source: &'a Source,
        symbols: &'a [SymbolSpec],
        choice: &ChoiceOptions,
        read: Reader,
    ) -> Result<Self, Diagnostic> {
        let mut this = Self::scanned(source, symbols, read)?;
        let is_number_seen = this.entries.len() > 1 || choice.table.is_some();
        if !symbols.is_empty() && is_number_seen && !this.is_chosen_by_symbols(choice) {
            this.number_as(&Self::scanned(source, &[], read)?.entries);
        }
        Ok(this)
    }

    fn scanned(
        source: &'a Source,
        symbols: &'a [SymbolSpec],
        read: Reader,
    ) -> Result<Self, Diagnostic> {
        let notation = |vocabulary: Vocabulary| Notation {
            vocabulary,
            symbols,
        };
        let plain = Scan::of(source, notation(Vocabulary::Plain), read)?;
        let is_different = plain.differs_under(notation(Vocabulary::Wide));
        let wide = is_different
            .then(|| Scan::of(source, notation(Vocabulary::Wide), read))
            .transpose()?;
        let entries = entry::all(source, &plain, wide.as_ref());
        Ok(Self {
            source,
            plain,
            wide,
            entries,
        })
    }

    /// Whether, counted with the user's symbols, the chosen number is that of the only table that
    /// has them. That table is then the one meant, as it has always been.
    fn is_chosen_by_symbols(&self, choice: &ChoiceOptions) -> bool {
        let Some(TableChoice::Number(number)) = choice.table else {
            return false;
        };
        let is_symbol = |text: &str| {
            self.plain
                .notation
                .symbols
                .iter()
                .any(|symbol| symbol.cell == text)
        };
        let has_symbols = |entry: &&Entry| {
            let rows = entry
                .plain
                .map_or(&[][..], |grid| &self.plain.document.grids[grid].rows);
            rows.iter()
                .flat_map(|row| &row.cells)
                .any(|cell| is_symbol(self.plain.texts.get(cell.text)))
        };
        self.entries
            .iter()
            .filter(|entry| !entry.is_extra)
            .filter(has_symbols)
            .map(|entry| entry.number)
            .eq([number])
    }

    /// Takes the numbers of the same tables in `others`, and numbers the rest after those. A table
    /// that the symbols give a column of levels comes before those that have none.
    fn number_as(&mut self, others: &[Entry]) {
        let mut unused: Vec<&Entry> = others.iter().collect();
        let mut last = others.iter().filter(|other| !other.is_extra).count();
        for entry in &mut self.entries {
            let is_same = |other: &&Entry| {
                other.overlaps(&entry.lines)
                    && (!other.is_extra || entry.is_extra && other.number > last)
            };
            entry.number = match unused.iter().position(is_same) {
                Some(same) => unused.remove(same).number,
                None if entry.is_extra => others.len() + entry.number,
                None => {
                    last += 1;
                    last
                }
            };
        }
    }

    fn chooser<'c>(
        &'c self,
        options: &'c ChoiceOptions,
        said: &'c InterpretOptions,
    ) -> Chooser<'c> {
        Chooser {
            source: self.source,
            entries: &self.entries,
            options,
            said,
        }
    }

    /// The tables, in the order of the text; or the error that there is none.
    pub fn list(&self, options: &ChoiceOptions, which: Listed) -> Result<Vec<Listing>, Diagnostic> {
        let said = InterpretOptions::default();
        let chooser = self.chooser(options, &said);
        let entries = match which {
            Listed::TruthTables => chooser.offered(),
            Listed::All => chooser.on_page(),
        };
        if entries.is_empty() {
            return Err(chooser.none_found());
        }
        let listing = |entry: &Entry| Listing {
            number: entry.number,
            page: entry.pages.start,
            title: entry.caption().to_owned(),
            names: entry.names().collect(),
        };
        Ok(entries.into_iter().map(listing).collect())
    }

    /// Whether choosing ends in an error that lists tables, or in an assumption that may name one by
    /// its number.
    #[cfg(feature = "pdf")]
    pub fn asks_for_a_number(&self, options: &ChoiceOptions, said: &InterpretOptions) -> bool {
        let chooser = self.chooser(options, said);
        match chooser.choose() {
            Ok(entry) => chooser.assumption(entry).is_some(),
            Err(_) => !chooser.on_page().is_empty(),
        }
    }

    /// Whether the numbers that are given or shown would be the same if later pages were read too.
    #[cfg(feature = "pdf")]
    pub fn are_numbers_final(&self, options: &ChoiceOptions) -> bool {
        let said = InterpretOptions::default();
        let on_page = self.chooser(options, &said).on_page();
        let is_given = |entry: &Entry| matches!(options.table, Some(TableChoice::Number(number)) if number == entry.number);
        let mut first = self
            .entries
            .iter()
            .filter(|entry| entry.is_numbered_first());
        first.any(is_given) || on_page.iter().all(|entry| entry.is_numbered_first())
    }

    /// The ways to interpret the table that is meant, to be tried in order. There is at least one.
    pub fn choose(
        &self,
        options: &ChoiceOptions,
        said: &InterpretOptions,
    ) -> Result<Vec<Attempt>, Diagnostic> {
        let chooser = self.chooser(options, said);
        let entry = chooser.choose()?;
        let attempt = |vocabulary: Vocabulary, grid: Option<usize>| {
            Some(Attempt {
                vocabulary,
                grid: grid?,
                assumption: chooser.assumption(entry),
                refusal: chooser.refusal(entry),
            })
        };
        Ok([
            attempt(Vocabulary::Plain, entry.plain),
            attempt(Vocabulary::Wide, entry.wide),
        ]
        .into_iter()
        .flatten()
        .collect())
    }

    fn scan_of(&self, attempt: &Attempt) -> &Scan<'a> {
        match (attempt.vocabulary, &self.wide) {
            (Vocabulary::Wide, Some(wide)) => wide,
            _ => &self.plain,
        }
    }

    pub fn credit(&self, attempt: &Attempt) -> Credit {
        let document = &self.scan_of(attempt).document;
        credit::of(&document.grids[attempt.grid], document, self.source)
    }

    #[cfg(feature = "command")]
    pub fn chosen(&self, attempt: &Attempt) -> Chosen<'_> {
        let scan = self.scan_of(attempt);
        Chosen {
            grid: &scan.document.grids[attempt.grid],
            texts: &scan.texts,
            credit: self.credit(attempt),
        }
    }

    /// The table is returned along with any errors in its rows, so that the checks can add theirs.
    pub fn interpret(
        &mut self,
        attempt: Attempt,
        options: &InterpretOptions,
        errors: &mut Diagnostics,
    ) -> Option<Table> {
        errors.take(attempt.refusal.map_or(Ok(()), Err))?;
        let scan = match (attempt.vocabulary, &mut self.wide) {
            (Vocabulary::Wide, Some(wide)) => wide,
            _ => &mut self.plain,
        };
        let grid = &scan.document.grids[attempt.grid];
        let surroundings = Surroundings {
            source: self.source,
            notes: &scan.document.notes(grid),
            notation: Notation {
                vocabulary: attempt.vocabulary,
                ..scan.notation
            },
            options,
        };
        let mut table = steps::interpret(grid.clone(), &mut scan.texts, surroundings, errors)?;
        table.assumptions.splice(..0, attempt.assumption);
        Some(table)
    }
}
