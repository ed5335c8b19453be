//! A table as it was found on a page.

use crate::model::area::Area;
use crate::model::printout::{Grouping, Labels, View};
use crate::read::pdf::page::{Phrase, TextLine};
use crate::text::markup::{LINE_BREAK, single_spaced};

pub struct Table {
    pub area: Area,
    /// The size of its type.
    pub em: f32,
    pub is_ruled: bool,
    /// Whether it is a table only with the rest on another page.
    pub is_fragment: bool,
    /// Whether it was found by a column of values, and not by its rules alone.
    pub has_values: bool,
    /// How many of its later parts have captions, and so numbers, of their own.
    pub numbered_parts: usize,
    pub has_header: bool,
    /// Whether each of its names, such as `X` and `Z`, is also a value.
    pub has_values_for_names: bool,
    /// The headings over each column, top first. The last is its name.
    pub headings: Vec<Vec<Cell>>,
    /// A merged cell is repeated in each place that it covers.
    pub rows: Vec<Vec<Cell>>,
    pub grouping: Grouping,
    pub labels: Labels,
}

#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub view: View,
    pub area: Area,
}

impl Table {
    pub fn names(&self) -> impl Iterator<Item = &Cell> {
        self.headings.iter().filter_map(|path| path.last())
    }

    pub fn has_names_of(&self, other: &Self) -> bool {
        let texts = self.names().map(|name| &name.text);
        texts.eq(other.names().map(|name| &name.text))
    }

    /// Whether the columns of both stand in the same places.
    pub fn has_columns_of(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.rows[self.rows.len() - 1], &other.rows[0]);
        let shift = other.area.x.start - self.area.x.start;
        let is_same =
            |(a, b): (&Cell, &Cell)| (b.area.x.end - a.area.x.end - shift).abs() < 0.3 * self.em;
        ours.len() == theirs.len() && ours.iter().zip(theirs).all(is_same)
    }

    /// Adds the part that follows a page break.
    pub fn append(&mut self, rest: Self) {
        if rest.has_header && !rest.has_names_of(self) {
            self.rows.push(rest.names().cloned().collect());
        }
        self.is_fragment &= rest.is_fragment && !self.has_header;
        self.has_values |= rest.has_values;
        self.rows.extend(rest.rows);
        self.labels.legend.extend(rest.labels.legend);
    }

    /// A ruled table with a row for each pin has names down its side, and no header. Its first row
    /// then stands in for one, as in any other layout. Says whether it is such a table.
    pub fn take_header_from_side(&mut self) -> bool {
        let is_name = |row: &Vec<Cell>| row[0].text.contains(char::is_alphabetic);
        let mut names: Vec<&str> = self.rows.iter().map(|row| row[0].text.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        let has_names = names.len() == self.rows.len() && self.rows.iter().all(is_name);
        let is_turned =
            self.is_ruled && has_names && (2..self.headings.len()).contains(&self.rows.len());
        if is_turned {
            self.headings = self
                .rows
                .remove(0)
                .into_iter()
                .map(|cell| vec![cell])
                .collect();
        }
        is_turned
    }
}

/// The text of a cell that has `phrases`, in the order of reading.
pub fn text_of(phrases: &[&Phrase]) -> String {
    let mut text = String::new();
    for line in TextLine::all(phrases.iter().copied()) {
        let next = line.text();
        // A word may be broken after its hyphen, and Chinese and Japanese anywhere.
        let is_broken = text
            .strip_suffix('-')
            .is_some_and(|rest| rest.ends_with(char::is_alphabetic))
            || text.ends_with(is_wide) && next.starts_with(is_wide);
        if !text.is_empty() && !is_broken {
            text += LINE_BREAK;
        }
        text += &next;
    }
    single_spaced(&text)
}

fn is_wide(character: char) -> bool {
    matches!(character, '\u{3000}'..='\u{9FFF}')
}
