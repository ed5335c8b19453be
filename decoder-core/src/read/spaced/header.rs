//! Finds the lines above a table's rows that are its header.

use super::extent::Extent;
use super::model::Model;
use super::words::{Piece, words};
use crate::model::grid::Texts;
use crate::read::captions::{is_table_caption, names_a_table};
use crate::read::line::Line;
use crate::read::page::Page;

const MOST_LINES: usize = 6;
/// Blank lines and rules between two lines of a header.
const MOST_BLANK: usize = 2;
/// How far outside its values a table's names may reach.
const MARGIN: usize = 8;

pub struct Header {
    /// The header's lines, top first.
    pub lines: Vec<usize>,
    /// The one that names the pins.
    pub names: usize,
}

impl Header {
    /// The header of rows that start at line `first`. Its names are in the nearest line that has
    /// words for most of the values.
    pub fn find(page: &Page, first: usize, model: &Model, texts: &mut Texts) -> Option<Self> {
        let mut lines = candidates(page, first);
        let counts: Vec<usize> = lines
            .iter()
            .map(|&index| name_count(page.lines[index], model.reach, texts))
            .collect();
        let values = model.values.len();
        let most = counts.iter().position(|&count| 2 * count > values);
        let half = counts.iter().position(|&count| 2 * count == values);
        let names = lines[most.or(half)?];
        lines.reverse();
        Some(Self { lines, names })
    }

    /// The table's first line. Those further above the names may as well be its title.
    pub fn top(&self) -> usize {
        let mut lines = self.lines.iter().copied();
        let top = lines.find(|&index| index + 1 >= self.names);
        top.unwrap_or(self.names)
    }
}

/// The written lines between line `first` and the title above it, nearest first.
fn candidates(page: &Page, first: usize) -> Vec<usize> {
    let mut lines: Vec<usize> = Vec::new();
    for index in page.free_above(first) {
        let line = page.lines[index];
        // The line just above the rows may name a column `Stable`.
        let is_title = line.text.to_lowercase().contains("table")
            && (index + 1 < first || names_a_table(line.text))
            || is_table_caption(line.text)
            || line.text.trim_end().ends_with(':')
            || line.text.contains(" = ") && !lines.is_empty();
        let blank = lines.last().unwrap_or(&first) - index - 1;
        if lines.len() == MOST_LINES || blank > MOST_BLANK || is_title {
            break;
        }
        if !line.is_blank() && !line.is_rule() {
            lines.push(index);
        }
    }
    lines
}

/// How many words of `line` could name values that stand across `reach`.
fn name_count(line: Line, reach: Extent, texts: &mut Texts) -> usize {
    let words = words(line, texts);
    // Brackets hold units and remarks, unless they are around just the first of several names.
    let is_bracketed = |word: &Piece| word.text(texts).starts_with('(');
    let is_name = |word: &Piece| {
        word.text(texts)
            .trim_matches(['(', ')'])
            .starts_with(char::is_uppercase)
    };
    if let [first, rest @ ..] = &words[..]
        && is_bracketed(first)
    {
        let has_bare_names =
            !rest.is_empty() && rest.iter().all(|word| is_name(word) && !is_bracketed(word));
        if !(is_name(first) && first.text(texts).ends_with(')') && has_bare_names) {
            return 0;
        }
    }
    // Names that are wider than their values run on to the right of them.
    let starts_over = |first: &Piece| first.extent.start.abs_diff(reach.start) <= MARGIN;
    if words.first().is_some_and(starts_over) {
        return words.len();
    }
    let is_near = |word: &&Piece| word.extent.distance(reach) <= MARGIN;
    words.iter().filter(is_near).count()
}
