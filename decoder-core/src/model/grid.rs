//! What a layout yields: cells in rows under headings, each with its place in the text.

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use super::source::Span;
use crate::diagnostic::Diagnostic;
use crate::text::markup;

/// How much a cell looks like part of a truth table. A layout needs this to find a table's edges,
/// and is told it by the notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Blank,
    /// A level, an edge or a bit pattern.
    Level,
    /// Another value, such as don't care or high impedance.
    Value,
    Number,
    /// A value only if it stands among values: a footnote mark, or `Q0`.
    Mark,
    /// A heading over the inputs.
    Inputs,
    /// A heading over the outputs.
    Outputs,
    Word,
}

impl Shape {
    pub fn is_value(self) -> bool {
        matches!(self, Self::Level | Self::Value | Self::Number | Self::Mark)
    }

    /// A level or another value of logic, as against a number or a mark.
    pub fn is_logical(self) -> bool {
        matches!(self, Self::Level | Self::Value)
    }

    pub fn is_side(self) -> bool {
        matches!(self, Self::Inputs | Self::Outputs)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextId(u32);

impl TextId {
    pub const BLANK: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Every distinct cell text, without its markup. A large table repeats a few texts many times, so
/// each is cleaned and judged once.
pub struct Texts<'a> {
    judge: Box<dyn Fn(&str) -> Shape + 'a>,
    entries: Vec<Entry>,
    /// Only ever looked up, so its order cannot reach the output.
    by_text: HashMap<Rc<str>, TextId>,
    /// Most cells are one character, which is quicker to look up here.
    by_byte: [Option<TextId>; 256],
}

struct Entry {
    text: Rc<str>,
    shape: Shape,
}

impl<'a> Texts<'a> {
    pub fn new(judge: impl Fn(&str) -> Shape + 'a) -> Self {
        let mut this = Self {
            judge: Box::new(judge),
            entries: Vec::new(),
            by_text: HashMap::new(),
            by_byte: [None; 256],
        };
        this.plain("");
        this
    }

    /// Adds a text that may hold markup.
    pub fn marked_up(&mut self, raw: &str) -> TextId {
        let &[byte] = raw.as_bytes() else {
            return self.plain(&markup::clean(raw));
        };
        let id = self.by_byte[byte as usize].unwrap_or_else(|| self.plain(raw.trim()));
        self.by_byte[byte as usize] = Some(id);
        id
    }

    pub fn plain(&mut self, text: &str) -> TextId {
        if let Some(&id) = self.by_text.get(text) {
            return id;
        }
        let id = TextId(self.entries.len() as u32);
        let shape = match text {
            "" => Shape::Blank,
            _ => (self.judge)(text),
        };
        let text: Rc<str> = text.into();
        self.by_text.insert(text.clone(), id);
        self.entries.push(Entry { text, shape });
        id
    }

    /// The cell for `raw`, which starts at byte `offset` of the source.
    pub fn cell(&mut self, raw: &str, offset: usize) -> Cell {
        Cell {
            text: self.marked_up(raw.trim_ascii()),
            span: Span::trimmed(raw, offset),
        }
    }

    /// A wrapped cell, put back together.
    pub fn joined(&mut self, first: Cell, second: Cell) -> Cell {
        // Cells are never this long; without a bound, joining many lines would take quadratic time.
        const LONGEST: usize = 2000;
        match (self.get(first.text), self.get(second.text)) {
            ("", _) => second,
            (_, "") => first,
            (start, _) if start.len() > LONGEST => first,
            (start, end) => Cell {
                text: self.plain(&markup::single_spaced(
                    &[start, end].join(markup::LINE_BREAK),
                )),
                span: first.span,
            },
        }
    }

    pub fn get(&self, id: TextId) -> &str {
        &self.entries[id.index()].text
    }

    pub fn shape(&self, id: TextId) -> Shape {
        self.entries[id.index()].shape
    }

    /// The shape of a text that may hold markup.
    pub fn shape_of(&mut self, raw: &str) -> Shape {
        let id = self.marked_up(raw);
        self.shape(id)
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().map(|entry| &*entry.text)
    }

    /// The shape of `text`, which need not be among them.
    #[cfg(feature = "command")]
    pub fn judge(&self, text: &str) -> Shape {
        (self.judge)(text)
    }

    /// Whether `judge` would give any text another shape.
    pub fn differ_under(&self, judge: impl Fn(&str) -> Shape) -> bool {
        let differs = |entry: &Entry| judge(&entry.text) != entry.shape;
        self.entries.iter().any(differs)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub text: TextId,
    pub span: Span,
}

impl Cell {
    pub fn blank(span: Span) -> Self {
        Self {
            text: TextId::BLANK,
            span,
        }
    }

    pub fn is_blank(self) -> bool {
        self.text == TextId::BLANK
    }
}

/// A row has one cell for each heading, unless it is ragged.
#[derive(Clone, Debug)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub span: Span,
}

impl Row {
    pub fn of(cells: Vec<Cell>) -> Self {
        let span = cells
            .first()
            .zip(cells.last())
            .map(|(first, last)| first.span.to(last.span))
            .unwrap_or_default();
        Self { cells, span }
    }

    pub fn filled(&self) -> impl Iterator<Item = Cell> + Clone {
        self.cells.iter().copied().filter(|cell| !cell.is_blank())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub name: String,
    /// The headings above this one, top first.
    pub groups: Vec<String>,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    /// The lines that may say what the table is, the likeliest first.
    pub title: String,
    /// Those of them that stand in the table or just above it. Where words fit the titles of
    /// several tables, these decide.
    pub near_title: String,
    /// Empty if the rows have no header.
    pub headings: Vec<Heading>,
    /// Whether a group heading is known to cover just the columns that list it. If not, it is
    /// listed by the one column nearest to it.
    pub spans_known: bool,
    /// The first output column, as judged from where the group headings are centred.
    pub likely_split: Option<usize>,
    /// The columns that follow a heavier rule.
    pub dividers: Vec<usize>,
    pub rows: Vec<Row>,
    /// Whether semicolons part the cells, as they do where a comma is the decimal sign.
    pub has_decimal_commas: bool,
    /// Footnotes inside the table's frame.
    pub notes: Vec<String>,
    /// What is written just above and below the table. If rows are missing, they may be there.
    pub outside: Vec<String>,
    /// What stands within the table's bounds, and could not be put in a cell. These are errors if
    /// the table is chosen.
    pub problems: Vec<Diagnostic>,
    /// The lines of the document's text that the table takes, counted from 0.
    pub lines: Range<usize>,
}

impl Grid {
    /// Where to point for an error about the table as a whole.
    pub fn span(&self) -> Span {
        let names = self
            .headings
            .first()
            .zip(self.headings.last())
            .map(|(first, last)| Span {
                end: last.span.end.max(first.span.end),
                ..first.span
            });
        names
            .or(self.rows.first().map(|row| row.span))
            .unwrap_or_default()
    }
}
