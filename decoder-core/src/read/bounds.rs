//! Where a table ends, in a layout that marks its cells but not its end.

use std::ops::Range;

use super::line::Line;
use super::page::Page;
use crate::model::grid::{Shape, Texts};

/// How far below a table's last line more of its rows are looked for.
const MOST_LINES_BETWEEN: usize = 8;
/// How many of those lines may be written in another layout.
const MOST_MISFITS: usize = 2;
/// A legend has its `=` or `:` among this many words.
const LEGEND_WORDS: usize = 4;
const SEPARATORS: [char; 5] = ['\t', ',', ';', '|', '│'];
/// Words looked at to tell a row from prose.
const SAMPLE_WORDS: usize = 24;

/// Where, within `lines`, the table at their start ends, in a layout whose lines satisfy `fits`.
/// Blank lines, and a line or two in another layout, do not end it if rows of values follow;
/// cutting there would lose those rows in silence.
pub fn block_end(
    page: &Page,
    lines: Range<usize>,
    fits: &dyn Fn(Line) -> bool,
    texts: &mut Texts,
) -> usize {
    let mut end = lines.start + 1;
    loop {
        let fitting = page.lines[end..lines.end]
            .iter()
            .take_while(|&&line| fits(line));
        end += fitting.count();
        match resumption(page, end..lines.end, end == lines.start + 1, fits, texts) {
            Some(index) => end = index + 1,
            None => return end,
        }
    }
}

/// The one of the lines `below` with which a table goes on.
fn resumption(
    page: &Page,
    below: Range<usize>,
    has_only_header: bool,
    fits: &dyn Fn(Line) -> bool,
    texts: &mut Texts,
) -> Option<usize> {
    let written = page
        .free_from(below.start)
        .take(MOST_LINES_BETWEEN.min(below.len()))
        .filter(|&index| !page.lines[index].is_blank());
    let next = written.clone().next()?;
    let last = page.lines[below.start - 1];
    let is_row = |line: Line, texts: &mut Texts| {
        !line.is_rule() && (holds_values(line.text, texts) || has_numbers_like(line, last, texts))
    };
    let mut near = written.take(MOST_MISFITS + 1);
    if let Some(index) = near.find(|&index| fits(page.lines[index])) {
        let line = page.lines[index];
        // A table of words between bars would have a rule under its header.
        let is_body = |own: &Line| {
            fits(*own)
                && (own.is_rule() || !own.text.contains('|') || holds_values(own.text, texts))
        };
        let heads_rows = page.lines.get(index + 1).is_some_and(is_body);
        let is_odd_row = index == next && !heads_rows && has_cells_like(line, last);
        if is_odd_row || is_row(line, texts) || has_only_header && (line.is_rule() || index == next)
        {
            return Some(index);
        }
    }
    let line = page.lines[next];
    // In Markdown, a row that has lost all but its first cell needs no bar.
    let is_stump = is_row(line, texts) || texts.shape_of(line.text.trim()) == Shape::Level;
    (next == below.start && is_stump).then_some(next)
}

/// Whether `line` is parted just as `row` is, into cells too short for a sentence or a legend.
fn has_cells_like(line: Line, row: Line) -> bool {
    const MOST_WORDS: usize = 2;
    let is_cell = |text: &str| text.split_whitespace().count() <= MOST_WORDS;
    // Prose has a space after each comma.
    let is_spaced = |line: Line| line.text.contains(", ") || line.text.contains("; ");
    let separators = line.text.matches(SEPARATORS);
    separators.eq(row.text.matches(SEPARATORS))
        && line.text.split(SEPARATORS).all(is_cell)
        && is_spaced(line) == is_spaced(row)
        && !line.text.contains(['=', ':'])
        && !line.is_rule()
}

/// Whether `line` has as many cells as `row`, and a number where that has one.
fn has_numbers_like(line: Line, row: Line, texts: &mut Texts) -> bool {
    let mut numbers = |line: Line| -> Vec<bool> {
        let cells = line
            .text
            .split(SEPARATORS)
            .map(|cell| cell.trim_matches([' ', '"']));
        cells
            .map(|cell| {
                cell.contains(|own: char| own.is_ascii_digit()) && texts.shape_of(cell).is_value()
            })
            .collect()
    };
    let (ours, theirs) = (numbers(line), numbers(row));
    ours.len() > 1 && ours.contains(&true) && ours == theirs
}

/// Whether a line of any layout seems to be a row: it has a level beside another value, or starts
/// with one.
pub fn holds_values(line: &str, texts: &mut Texts) -> bool {
    let mut opening = line.split_whitespace().take(LEGEND_WORDS);
    if opening.any(|word| word == "=" || word == ":") {
        return false;
    }
    let shapes: Vec<Shape> = row_words(line)
        .take(SAMPLE_WORDS)
        .map(|word| texts.shape_of(word))
        .collect();
    let logical = shapes.iter().filter(|shape| shape.is_logical()).count();
    let has_pair = shapes
        .windows(2)
        .any(|pair| pair[0].is_value() && pair[1].is_value());
    let starts_with_value = shapes.first().is_some_and(|first| first.is_value());
    let starts_like_a_row =
        starts_with_value && logical > 0 && (has_pair || first_cell_is_level(line, texts));
    starts_like_a_row || has_pair && 2 * logical > shapes.len()
}

/// The words of a row in any layout.
pub fn row_words(line: &str) -> impl Iterator<Item = &str> {
    let words = line.split([' ', '\t', ',', ';', '|', '│', '"']);
    words.filter(|word| !word.is_empty())
}

fn first_cell_is_level(line: &str, texts: &mut Texts) -> bool {
    line.trim_start_matches([' ', '|', '│'])
        .split_once(SEPARATORS)
        .is_some_and(|(cell, _)| texts.shape_of(cell) == Shape::Level)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::shape;

    fn end_of(text: &str) -> usize {
        let fits = |line: Line| line.text.contains(',');
        let page = Page::new(text);
        block_end(&page, 0..page.lines.len(), &fits, &mut Texts::new(shape))
    }

    #[test]
    fn rows_after_a_gap_are_part_of_the_table() {
        assert_eq!(end_of("A,Y\n0,1\n\npage two\n1,0\n\nThe end"), 5);
        assert_eq!(end_of("A,Y\n0,1\n1 0\nThe end"), 3);
    }

    #[test]
    fn prose_and_legends_after_a_gap_are_not() {
        assert_eq!(end_of("A,Y\n0,1\n\nFirst, this"), 2);
        assert_eq!(end_of("A,Y\n0,1\n\nH = 1, L = 0"), 2);
    }
}
