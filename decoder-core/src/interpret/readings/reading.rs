//! One way to read a table: which of its columns are the inputs.

use std::ops::Range;

use super::header::Header;
use crate::interpret::columns::Column;
use crate::interpret::context::Context;

/// What the rows are like under a reading. The default is for rows that have not been tried.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fit {
    pub conflicts: bool,
    /// Whether, from their first, these are the fewest inputs on which no rows conflict.
    pub is_smallest: bool,
    /// Whether they are the fewest, and the rows cover every level of them.
    pub is_complete: bool,
}

/// The inputs are a run of the header's open columns, and those on both sides of it are outputs.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub header: &'a Header<'a>,
    /// The place of the first input.
    pub start: usize,
    /// The place after the last.
    pub split: usize,
    pub fit: Fit,
}

/// A test of a reading, with words for it that follow "because".
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub says: &'static str,
    pub holds: fn(&Reading) -> bool,
}

impl<'a> Reading<'a> {
    /// Every run that has no single pin on its left, in order of their starts and then of their ends.
    /// Only headings can say that pins there are outputs.
    pub fn all(header: &'a Header<'a>) -> Vec<Self> {
        let count = header.open.len();
        let leading_buses = header
            .open
            .iter()
            .take_while(|column| column.format().is_some())
            .count();
        let from = |start: usize| {
            (start + 1..=count).map(move |split| Self {
                header,
                start,
                split,
                fit: Fit::default(),
            })
        };
        (0..=leading_buses).flat_map(from).collect()
    }

    pub fn context(&self) -> &'a Context<'a> {
        self.header.context
    }

    /// Whether the table starts with its inputs, as most do.
    pub fn is_forwards(&self) -> bool {
        self.start == 0
    }

    pub fn input_places(&self) -> Range<usize> {
        self.start..self.split
    }

    /// There is at least one.
    pub fn inputs(&self) -> &'a [&'a Column] {
        &self.header.open[self.input_places()]
    }

    /// The outputs left of the inputs.
    pub fn leading(&self) -> &'a [&'a Column] {
        &self.header.open[..self.start]
    }

    /// The outputs right of the inputs.
    pub fn trailing(&self) -> &'a [&'a Column] {
        &self.header.open[self.split..]
    }

    pub fn outputs(&self) -> Vec<&'a Column> {
        [self.leading(), self.trailing()].concat()
    }

    pub fn last_input(&self) -> &'a Column {
        self.header.open[self.split - 1]
    }

    /// The output just right of the inputs.
    pub fn next(&self) -> Option<&'a Column> {
        self.trailing().first().copied()
    }

    /// Whether there are at least half as many rows as the inputs have levels.
    pub fn is_dense(&self) -> bool {
        let bits = self.inputs().iter().map(|column| column.width()).sum();
        1u128
            .checked_shl(bits)
            .is_some_and(|levels| 2 * self.header.grid.rows.len() as u128 >= levels)
    }

    /// The first of `rules` that holds.
    pub fn first_of(&self, rules: &'static [Rule]) -> Option<&'static Rule> {
        rules.iter().find(|rule| (rule.holds)(self))
    }
}
