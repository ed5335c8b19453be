//! The tables of a PDF file, as its pages show them.
//!
//! Their source's text is a transcript, with a line for each row, so that spans and errors work as
//! they do in any text.

use std::ops::Range;
use std::sync::Arc;

use super::area::Area;
use super::span::Span;

/// Starts the text that stands for a glyph or a drawing with no name, as in `<glyph 3fa2>`.
pub const UNNAMED_GLYPH: &str = "<glyph ";

#[derive(Debug, Default)]
pub struct Printout {
    pub file: Arc<Vec<u8>>,
    pub page_count: usize,
    pub tables: Vec<PrintedTable>,
    /// The numbers of the pages that were read and have no text.
    pub scans: Vec<usize>,
}

impl Printout {
    /// The tables that start on those `lines` of the transcript.
    pub fn within(&self, lines: &Range<usize>) -> impl Iterator<Item = &PrintedTable> {
        let before = |line: usize| {
            self.tables
                .partition_point(|table| table.lines.start < line)
        };
        self.tables[before(lines.start)..before(lines.end)].iter()
    }
}

#[derive(Debug, Default)]
pub struct PrintedTable {
    /// Whether it was found by a column of values, and not by its frame alone.
    pub has_values: bool,
    /// How many of its later parts have captions, and so numbers, of their own.
    pub numbered_parts: usize,
    pub labels: Labels,
    /// The headings over each column, top first. The last is its name.
    pub headings: Vec<Vec<PrintedCell>>,
    /// A merged cell is repeated in each place that it covers.
    pub rows: Vec<Vec<PrintedCell>>,
    pub grouping: Grouping,
    /// The lines of the transcript, counted from 0.
    pub lines: Range<usize>,
}

/// The text around a table that belongs to it.
#[derive(Clone, Debug, Default)]
pub struct Labels {
    pub caption: String,
    /// The lines just above it, nearest first.
    pub above: Vec<String>,
    pub legend: Vec<LegendLine>,
}

#[derive(Clone, Debug)]
pub struct LegendLine {
    pub text: String,
    pub view: View,
    pub area: Area,
}

/// What the layout shows of which columns belong together. A `Grid` has the same.
#[derive(Clone, Debug, Default)]
pub struct Grouping {
    pub spans_known: bool,
    pub likely_split: Option<usize>,
    pub dividers: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct PrintedCell {
    pub span: Span,
    pub view: View,
    pub area: Area,
}

/// A page, turned so that a table on it is upright.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct View {
    /// From 1.
    pub page: usize,
    /// Clockwise.
    pub quarter_turns: u8,
}
