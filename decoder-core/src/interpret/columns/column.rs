//! A column: its heading, its distinct cells, and what it has been found to be.

use std::collections::HashMap;

use crate::interpret::context::Context;
use crate::interpret::names::{self, Named};
use crate::interpret::notation::Meaning;
use crate::interpret::notation::bus::{Format, Item};
use crate::lexicon;
use crate::model::choices::Choices;
use crate::model::grid::{Grid, Heading, Shape, TextId};
use crate::model::source::Span;
use crate::options::{ColumnSpec, Radix};
use crate::text::name::Name;
use crate::text::words::has_word;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Level,
    Bus(Format),
    /// An input with names or a third level, which are the column's `choices`.
    Named,
    /// An instruction's bits, with operands among them.
    Encoding {
        width: u32,
    },
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Input,
    Output,
    Text,
    Ignored,
}

/// One of a column's texts, and how many cells hold it.
#[derive(Clone, Copy)]
pub struct Tally {
    pub text: TextId,
    pub count: usize,
}

pub struct Column {
    /// Its place in the grid.
    pub index: usize,
    pub name: String,
    pub groups: Vec<String>,
    pub span: Span,
    /// In order of first appearance.
    pub cells: Vec<Tally>,
    pub kind: Kind,
    pub role: Option<Role>,
    /// The width that the user or the heading gives.
    pub stated_width: Option<u32>,
    pub stated_radix: Option<Radix>,
    /// Whether its levels were written as ticks.
    pub is_ticked: bool,
    /// Those of a named input, or of a text column that shares its names.
    pub choices: Option<Choices>,
}

impl Column {
    /// A column of text with no cells.
    pub fn new(index: usize, name: String, span: Span) -> Self {
        Self {
            index,
            stated_width: names::ranged(&name).map(|(_, width)| width),
            name,
            groups: Vec::new(),
            span,
            cells: Vec::new(),
            kind: Kind::Text,
            role: None,
            stated_radix: None,
            is_ticked: false,
            choices: None,
        }
    }

    pub fn width(&self) -> u32 {
        match (self.kind, &self.choices) {
            (Kind::Bus(Format { width, .. }) | Kind::Encoding { width }, _) => width,
            (Kind::Named, Some(choices)) => choices.width(),
            _ => 1,
        }
    }

    pub fn format(&self) -> Option<Format> {
        match self.kind {
            Kind::Bus(format) => Some(format),
            _ => None,
        }
    }

    pub fn is(&self, role: Role) -> bool {
        self.role == Some(role)
    }

    pub fn texts(&self) -> impl Iterator<Item = TextId> + Clone {
        self.cells.iter().map(|tally| tally.text)
    }

    pub fn has(&self, context: &Context, test: impl Fn(Meaning) -> bool) -> bool {
        self.texts().any(|text| test(context.meaning(text)))
    }

    /// Whether it is a bus with a cell that is a list or a range.
    pub fn has_ranges(&self, context: &Context) -> bool {
        let is_several = |format: Format, text: TextId| {
            format
                .spelling
                .items(context.text(text))
                .is_some_and(|items| match items[..] {
                    [Item::Dashed { pattern, .. }] => pattern.pattern_width() != Some(format.width),
                    [Item::One(_)] => false,
                    _ => true,
                })
        };
        self.format()
            .is_some_and(|format| self.texts().any(|text| is_several(format, text)))
    }

    /// Whether one of its headings has one of `words`.
    pub fn says(&self, words: &str) -> bool {
        self.groups
            .iter()
            .chain([&self.name])
            .any(|heading| has_word(heading, words))
    }

    /// Whether its lowest group that says so, or else its name, puts it among the inputs or the outputs.
    pub fn side(&self, context: &Context) -> Option<Shape> {
        // `OUTPUT` over `ENABLE` is one heading, wrapped.
        let is_enable = || {
            self.says(lexicon::ENABLES)
                && !self.groups.iter().any(|group| has_word(group, "outputs"))
        };
        let headings = self.groups.iter().rev().chain([&self.name]);
        let mut sides =
            headings.filter_map(|heading| names::side(heading, context.notation.is_wide()));
        // An input's impedance is a figure.
        let is_figure = || has_word(&self.name, lexicon::FIGURES) && self.format().is_some();
        sides.find(|&side| {
            if side == Shape::Inputs {
                !is_figure()
            } else {
                !is_enable()
            }
        })
    }

    pub fn is_description(&self) -> bool {
        has_word(&self.name, lexicon::DESCRIPTIONS)
    }

    /// `Next state`, `Q+`, `Q(t+1)`, or a name under such a heading.
    pub fn is_next_state(&self) -> bool {
        let key = Name::of(&self.name).folded();
        lexicon::NEXT_ENDINGS
            .iter()
            .any(|ending| key.ends_with(ending) && key.len() > ending.len())
            || self.says(lexicon::NEXT)
    }

    pub fn answers_to(&self, name: &str) -> bool {
        name == format!("#{}", self.index + 1)
            || !name.starts_with('#') && names::find_all(&[name], &[self.named()]) == [Some(0)]
    }

    /// Whether the user has given it a Rust type.
    pub fn is_typed(&self, context: &Context) -> bool {
        context
            .options
            .typed
            .iter()
            .any(|name| self.answers_to(name))
    }

    pub fn named(&self) -> Named<'_> {
        Named {
            name: &self.name,
            group: self.groups.last().map_or("", String::as_str),
        }
    }

    /// What an option must say to mean this column: its name, or its number if that is not enough.
    pub fn handle(&self, columns: &[Column]) -> String {
        let known: Vec<Named> = columns.iter().map(Self::named).collect();
        let is_unique = columns
            .iter()
            .filter(|other| other.name == self.name)
            .count()
            == 1;
        let parses_whole = self.name.parse() == Ok(ColumnSpec::named(&self.name));
        if is_unique && parses_whole && names::find_all(&[&self.name], &known) == [Some(self.index)]
        {
            self.name.clone()
        } else {
            format!("#{}", self.index + 1)
        }
    }
}

/// The columns of `grid`, with neither kinds nor roles yet.
pub fn survey(grid: &Grid) -> Vec<Column> {
    let mut counters: Vec<Counter> = vec![Counter::default(); grid.headings.len()];
    for row in &grid.rows {
        for (counter, cell) in counters.iter_mut().zip(&row.cells) {
            counter.add(cell.text);
        }
    }
    let shown: Vec<String> = grid
        .headings
        .iter()
        .map(|heading| names::shown(&heading.name))
        .collect();
    let column = |(index, (heading, counter)): (usize, (&Heading, Counter))| Column {
        groups: heading.groups.clone(),
        cells: counter.tallies,
        ..Column::new(index, name(heading, &shown[index], &shown), heading.span)
    };
    grid.headings
        .iter()
        .zip(counters)
        .enumerate()
        .map(column)
        .collect()
}

/// `A(1)` beside `A(2)` or `A(0)` has an index, not a footnote.
fn name(heading: &Heading, shown: &str, all_shown: &[String]) -> String {
    let siblings = all_shown
        .iter()
        .filter(|other| other.split('(').next() == Some(shown));
    let is_indexed = heading.name.starts_with(&format!("{shown}(")) && siblings.count() > 1;
    (if is_indexed { &heading.name } else { shown }).to_owned()
}

/// Counts texts in order of first appearance. Nearly every cell of a large table is among its
/// column's first few texts, which need no hashing.
#[derive(Clone, Default)]
struct Counter {
    tallies: Vec<Tally>,
    places: HashMap<TextId, usize>,
}

impl Counter {
    const FEW: usize = 3;

    fn add(&mut self, text: TextId) {
        let among_few = self
            .tallies
            .iter()
            .take(Self::FEW)
            .position(|tally| tally.text == text);
        let place =
            among_few.unwrap_or_else(|| *self.places.entry(text).or_insert(self.tallies.len()));
        match self.tallies.get_mut(place) {
            Some(tally) => tally.count += 1,
            None => self.tallies.push(Tally { text, count: 1 }),
        }
    }
}
