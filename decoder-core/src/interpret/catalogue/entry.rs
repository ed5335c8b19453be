//! One table of a document, and its number.

use std::ops::Range;

use super::likeness::{self, Likeness};
use super::registers::{self, Registers};
use super::scan::Scan;
use super::subject;
use crate::interpret::names;
use crate::logic::order::Order;
use crate::model::grid::{Grid, Heading};
use crate::model::source::{Source, Span};
use crate::options::ColumnSpec;
use crate::text::name::Name;

/// Rows with no header may be a table if they start the text, within this many lines.
const TOP_LINES: usize = 3;
/// The only grid of a text is its table, whatever it holds, if it starts within this many lines.
const OPENING_LINES: usize = 10;

pub struct Entry {
    pub number: usize,
    /// Its grid under the plain vocabulary, unless only the wide one finds it.
    pub plain: Option<usize>,
    /// Its grid under the wide vocabulary.
    pub wide: Option<usize>,
    pub likeness: Likeness,
    /// Whether a column of levels has a name that a pin could have.
    pub has_named_levels: bool,
    /// Whether it is in a PDF file, and its first column goes through every code of a field.
    pub has_codes: bool,
    /// What it is about, if it is plainly no truth table.
    pub subject: Option<&'static str>,
    pub registers: Option<Registers>,
    /// Whether it was found by its frame alone, and not by a column of levels. Such a table is
    /// numbered after the rest, and is never chosen over one of them unasked.
    pub is_extra: bool,
    /// Whether it is the text's only grid.
    pub is_alone: bool,
    pub span: Span,
    pub lines: Range<usize>,
    pub pages: Range<usize>,
    /// Its caption, then the other lines that may be one.
    pub title: String,
    /// Those of them that stand in the table or just above it.
    pub near_title: String,
    /// Empty if it has no header.
    pub headings: Vec<Heading>,
}

impl Entry {
    pub fn caption(&self) -> &str {
        self.title.lines().next().unwrap_or_default()
    }

    pub fn names(&self) -> impl Iterator<Item = String> {
        self.headings.iter().map(|own| names::shown(&own.name))
    }

    pub fn overlaps(&self, lines: &Range<usize>) -> bool {
        self.lines.start < lines.end && lines.start < self.lines.end
    }

    /// Whether anything speaks for its being a truth table, and nothing against.
    pub fn is_listed(&self) -> bool {
        self.has_levels() && (self.registers.is_none() || self.is_alone)
    }

    /// Whether `list` shows it, and an error offers it.
    pub fn is_offered(&self) -> bool {
        let is_field =
            self.is_extra && self.has_codes && self.subject.is_none() && self.registers.is_none();
        self.is_listed() || is_field
    }

    /// Whether its number counts only the tables before it.
    pub fn is_numbered_first(&self) -> bool {
        self.has_levels() && !self.is_extra
    }

    /// What it is about, if it must not be read unless its inputs are named.
    pub fn other_subject(&self) -> Option<&'static str> {
        let lists_bits = self.registers == Some(Registers::Bits) && !self.is_alone;
        self.subject
            .or(lists_bits.then_some(subject::REGISTER_BITS))
    }

    /// Whether each of `wanted` names one of its columns.
    pub fn has_columns(&self, wanted: &[ColumnSpec]) -> bool {
        let wanted: Vec<&str> = wanted.iter().map(|column| column.name.as_str()).collect();
        !names::find_headings(&wanted, &self.headings).contains(&None)
    }

    /// The same, if each is a column's whole name but for its range of bits.
    pub fn has_columns_in_full(&self, wanted: &[ColumnSpec]) -> bool {
        let key = |name: &str| Name::of(names::base(name)).folded();
        let has = |column: &ColumnSpec| self.names().any(|name| key(&name) == key(&column.name));
        wanted.iter().all(has)
    }

    fn has_levels(&self) -> bool {
        let is_what_there_is =
            self.is_alone && (self.likeness > Likeness::None || self.lines.start <= OPENING_LINES);
        self.subject.is_none()
            && (self.has_named_levels || self.headings.is_empty() || is_what_there_is)
    }
}

/// Keeps those of `entries` that none outranks.
pub fn keep_best<K: Ord>(entries: &mut Vec<&Entry>, rank: impl Fn(&Entry) -> K) {
    let best = entries.iter().map(|entry| rank(entry)).max();
    entries.retain(|entry| Some(rank(entry)) == best);
}

/// The tables that the plain vocabulary finds, numbered in order, then those that only the wide one
/// does, then every other grid. So finding more tables changes no number.
pub fn all(source: &Source, plain: &Scan, wide: Option<&Scan>) -> Vec<Entry> {
    let mut entries: Vec<Entry> = found(source, plain);
    for entry in &mut entries {
        entry.plain = entry.wide;
    }
    if let Some(wide) = wide {
        for entry in &mut entries {
            add_wide_grid(entry, wide);
        }
        let is_new = |new: &Entry| {
            !new.headings.is_empty() && !entries.iter().any(|entry| entry.overlaps(&new.lines))
        };
        let new: Vec<Entry> = found(source, wide).into_iter().filter(is_new).collect();
        entries.extend(new);
    }
    // The numbers on a page of a PDF file must not depend on the pages after it.
    if source.printout.is_some() {
        entries.order_by_key(|entry| (!entry.is_numbered_first(), entry.lines.start));
    }
    let extras = extras(source, plain, wide, &entries);
    entries.extend(extras);
    for (index, entry) in entries.iter_mut().enumerate() {
        entry.number = index + 1;
    }
    entries
}

/// The grids with a header that are none of `entries`, in order.
fn extras(source: &Source, plain: &Scan, wide: Option<&Scan>, entries: &[Entry]) -> Vec<Entry> {
    let mut extras: Vec<Entry> = Vec::new();
    for scan in [plain].into_iter().chain(wide) {
        for (index, grid) in scan.document.grids.iter().enumerate() {
            let mut known = entries.iter().chain(&extras);
            if grid.headings.is_empty() || known.any(|entry| entry.overlaps(&grid.lines)) {
                continue;
            }
            let mut extra = Entry {
                plain: (!scan.notation.is_wide()).then_some(index),
                wide: Some(index),
                is_extra: true,
                ..entry(source, grid, scan)
            };
            if let Some(wide) = wide.filter(|_| extra.plain.is_some()) {
                add_wide_grid(&mut extra, wide);
            }
            extras.push(extra);
        }
    }
    extras.order_by_key(|entry| entry.lines.start);
    extras
}

/// Each entry's grid is in `wide`.
fn found(source: &Source, scan: &Scan) -> Vec<Entry> {
    let grids = &scan.document.grids;
    let has_values = |grid: &Grid| {
        let printout = source.printout.as_ref();
        printout.is_none_or(|printout| printout.within(&grid.lines).any(|table| table.has_values))
    };
    let mut entries: Vec<Entry> = Vec::new();
    let mut follows_a_table = false;
    for (index, grid) in grids
        .iter()
        .enumerate()
        .filter(|(_, grid)| has_values(grid))
    {
        let entry = Entry {
            wide: Some(index),
            is_alone: grids.len() == 1 && source.printout.is_none(),
            ..entry(source, grid, scan)
        };
        follows_a_table = if grid.headings.is_empty() {
            // Rows with no header count only as the cut-off end of a table.
            entry.likeness > Likeness::None && (follows_a_table || grid.lines.start < TOP_LINES)
        } else {
            entry.likeness > Likeness::None || entry.is_alone
        };
        if follows_a_table {
            entries.push(entry);
        }
    }
    entries
}

fn entry(source: &Source, grid: &Grid, scan: &Scan) -> Entry {
    let end = grid.rows.last().map_or(grid.span(), |row| row.span);
    Entry {
        number: 0,
        plain: None,
        wide: None,
        likeness: likeness::of(grid, scan),
        has_named_levels: likeness::has_named_levels(grid, scan),
        has_codes: scan.is_printout && likeness::has_codes(grid, scan),
        subject: subject::of(grid, scan),
        registers: registers::of(grid, scan),
        is_extra: false,
        is_alone: false,
        span: grid.span(),
        lines: grid.lines.clone(),
        pages: source.page_of(grid.span().start)..source.page_of(end.start) + 1,
        title: grid.title.clone(),
        near_title: grid.near_title.clone(),
        headings: grid.headings.clone(),
    }
}

/// The wide vocabulary's grid on the same lines, which may show levels where the plain one has none.
fn add_wide_grid(entry: &mut Entry, wide: &Scan) {
    let shared_lines = |grid: &Grid| {
        grid.lines
            .end
            .min(entry.lines.end)
            .saturating_sub(grid.lines.start.max(entry.lines.start))
    };
    let headed = wide
        .document
        .grids
        .iter()
        .enumerate()
        .filter(|(_, grid)| !grid.headings.is_empty());
    let twin = headed
        .filter(|(_, grid)| shared_lines(grid) > 0)
        .max_by_key(|(_, grid)| shared_lines(grid));
    entry.wide = twin.map(|(index, _)| index);
    if let Some((_, grid)) = twin
        && entry.likeness == Likeness::None
    {
        entry.likeness = likeness::of(grid, wide);
        entry.has_named_levels = likeness::has_named_levels(grid, wide);
        entry.subject = subject::of(grid, wide);
    }
}
