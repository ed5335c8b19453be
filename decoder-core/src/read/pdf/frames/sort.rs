//! What a line of text is to a table, going by what it has above the table's columns of values.

use super::stacks::Stack;
use crate::model::grid::Shape;
use crate::read::captions::is_caption;
use crate::read::pdf::page::{Phrase, TextLine};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Sort {
    /// A row.
    Values,
    /// Different words above several columns.
    Names,
    /// A caption, a legend or a footnote.
    Remark,
    /// Anything else that reaches over a column of values.
    Words,
    /// Text beside the columns of values, such as the rest of a wrapped cell.
    Beside,
}

pub struct Sorter<'a> {
    columns: Vec<&'a Stack<'a>>,
    /// The values of one character, each as often as the columns have it.
    signs: Vec<char>,
    /// Some of each column's other values.
    worded: Vec<&'a Phrase>,
}

impl<'a> Sorter<'a> {
    pub fn new(stacks: impl Iterator<Item = &'a Stack<'a>>) -> Self {
        let mut columns: Vec<&Stack> = Vec::new();
        let mut signs: Vec<char> = Vec::new();
        let mut worded: Vec<&Phrase> = Vec::new();
        for stack in stacks {
            let words = stack
                .values
                .iter()
                .filter(|own| kind_of_sign(&own.text).is_none());
            worded.extend(words.take(2));
            signs.extend(
                stack
                    .values
                    .iter()
                    .filter_map(|own| kind_of_sign(&own.text)),
            );
            if !columns.iter().any(|own| own.x.overlaps(stack.x)) {
                columns.push(stack);
            }
        }
        signs.sort_unstable();
        Self {
            columns,
            signs,
            worded,
        }
    }

    /// How many columns of values `phrase` reaches over.
    pub fn reach(&self, phrase: &Phrase) -> usize {
        let columns = self.columns.iter();
        columns.filter(|own| own.is_under(phrase)).count()
    }

    /// Whether each column has one of `phrases` to itself.
    pub fn are_all_named(&self, phrases: &[&Phrase]) -> bool {
        let is_named = |column: &&Stack| {
            let mut over = phrases.iter().filter(|own| column.is_under(own)).peekable();
            over.peek().is_some() && over.all(|own| self.reach(own) == 1)
        };
        self.columns.iter().all(is_named)
    }

    /// Whether `line` could be the rest of a cell, and no remark that starts at the table's left.
    pub fn is_within_a_later_column(&self, line: &TextLine) -> bool {
        let is_left = |column: &&Stack| column.x.end < line.area.x.start;
        self.columns.iter().any(is_left) && line.phrases.iter().all(|own| self.reach(own) <= 1)
    }

    /// Whether `line` has something over half of the columns, as a table inside one cell has not.
    pub fn is_mostly_named(&self, line: &TextLine) -> bool {
        let is_named = |column: &&&Stack| line.phrases.iter().any(|own| column.is_under(own));
        2 * self.columns.iter().filter(is_named).count() >= self.columns.len()
    }

    pub fn sort(&self, line: &TextLine) -> Sort {
        let over = line.phrases.iter().filter(|own| self.reach(own) > 0);
        let (values, others): (Vec<&Phrase>, Vec<&Phrase>) =
            over.partition(|own| self.is_value(own));
        let is_word = |own: &&&Phrase| !own.shape.is_logical() || kind_of_sign(&own.text).is_some();
        let words = others.iter().filter(is_word).count();
        let has_level = values.iter().any(|own| own.shape == Shape::Level);
        if has_level && 2 * values.len() >= words || values.len() > words {
            Sort::Values
        } else if self.is_remark(line) {
            Sort::Remark
        } else if others.iter().any(|own| own.text != others[0].text) {
            Sort::Names
        } else if values.len() + others.len() > 0 {
            Sort::Words
        } else {
            Sort::Beside
        }
    }

    /// Pins may be named `X`, `F` or `0`, and a heading may have `VCC` or `Other` in it. So a sign is
    /// a value if the table has it more than once, and a word if its column has more such words.
    fn is_value(&self, phrase: &Phrase) -> bool {
        let is_borne_out = || match kind_of_sign(&phrase.text) {
            Some(sign) => {
                let first = self.signs.partition_point(|&own| own < sign);
                self.signs.get(first + 1) == Some(&sign)
            }
            None => self
                .worded
                .iter()
                .any(|own| own.x().overlaps(phrase.x()) && !std::ptr::eq(*own, phrase)),
        };
        phrase.shape.is_logical() && !phrase.text.starts_with('(') && is_borne_out()
    }

    fn is_remark(&self, line: &TextLine) -> bool {
        let text = line.text();
        let first_column = self.columns.iter().map(|own| own.x.end).reduce(f32::min);
        let starts_early = first_column.is_some_and(|end| line.area.x.start < end);
        let is_note = text.to_lowercase().starts_with("note") && line.phrases.len() <= 2;
        let explains = line.phrases.iter().take(2).any(|own| {
            let mut opening = own.words.iter().take(3);
            opening.any(|word| word.text.contains(['=', ':'])) && !own.text.ends_with([']', ')'])
        });
        is_caption(&text) || starts_early && (is_note || explains)
    }
}

/// One of `0` and `1` bears out the other, as does one of `H` and `L`.
fn kind_of_sign(text: &str) -> Option<char> {
    match text.as_bytes() {
        [b'0' | b'1'] => Some('0'),
        [b'H' | b'L'] => Some('H'),
        &[letter] if letter.is_ascii_alphabetic() => Some(letter.into()),
        _ => None,
    }
}
