//! Finds the runs of lines that are a table's rows.

use super::words::whole_phrases;
use std::ops::Range;

use super::legends::is_legend;
use super::survey::{Likeness, Survey};
use super::words::{Piece, extent_of, words};
use crate::model::grid::Shape;
use crate::model::grid::Texts;
use crate::read::captions::is_table_caption;
use crate::read::line::Line;
use crate::read::page::Page;

/// Lines that may stand between two rows: blank ones, and wrapped or stray text.
const MOST_BLANK: usize = 4;
const MOST_STRAY: usize = 4;
/// The rows that a line is compared with to tell whether it is their header, and how many lines
/// they are looked for in.
const SAMPLE_ROWS: usize = 6;
const SAMPLE_LINES: usize = 24;

/// The lines from the first row to the last of the next table, at or below line `from`.
pub fn next_block(
    page: &Page,
    surveys: &[Survey],
    from: usize,
    texts: &mut Texts,
) -> Option<Range<usize>> {
    let start = (from..surveys.len()).find(|&index| {
        surveys[index].likeness != Likeness::None && !is_header(page, surveys, index, texts)
    })?;
    Some(start..end_of_rows(page, surveys, start, surveys[start], texts))
}

/// The line after the rows that follow line `last`, in a table whose fullest row so far is `model`.
pub fn end_of_rows(
    page: &Page,
    surveys: &[Survey],
    mut last: usize,
    mut model: Survey,
    texts: &mut Texts,
) -> usize {
    while let Some(next) = next_row(page, surveys, last, model, texts) {
        last = next;
        if surveys[next].values >= model.values {
            model = surveys[next];
        }
    }
    last + 1
}

/// Pins may be named `0`, `1`, `H` or `Z`, which makes their header look like a row.
fn is_header(page: &Page, surveys: &[Survey], index: usize, texts: &mut Texts) -> bool {
    let rows: Vec<usize> = (index + 1..surveys.len())
        .take(SAMPLE_LINES)
        .take_while(|&below| !is_own_caption(page.lines[below], surveys[index], texts))
        .filter(|&below| surveys[below].likeness == Likeness::Strong)
        .take(SAMPLE_ROWS)
        .collect();
    let next = match rows.first() {
        Some(&next) if next <= index + MOST_BLANK + MOST_STRAY => surveys[next],
        _ => return false,
    };
    let own = words(page.lines[index], texts);
    let is_shared = |other: &Piece| {
        other.is_value() && own.iter().any(|word| word.cell.text == other.cell.text)
    };
    let shares_values = rows
        .iter()
        .any(|&row| words(page.lines[row], texts).iter().any(is_shared));
    let names = own
        .iter()
        .filter(|word| !word.shape.is_logical() && word.extent.is_next_to(next.extent))
        .count();
    let is_mostly_names =
        names >= 2 && !own[0].is_value() && 2 * surveys[index].values <= next.values;
    !surveys[index].is_in_line_with(next.extent) || names > 0 && !shares_values || is_mostly_names
}

fn next_row(
    page: &Page,
    surveys: &[Survey],
    last: usize,
    model: Survey,
    texts: &mut Texts,
) -> Option<usize> {
    let (mut blank, mut stray) = (0, 0);
    for index in page.free_from(last + 1) {
        let (line, survey) = (page.lines[index], surveys[index]);
        let is_adjacent = index == last + 1;
        let is_like_a_row = match survey.likeness {
            Likeness::Strong => true,
            Likeness::Weak => is_adjacent || model.likeness == Likeness::Weak,
            Likeness::None => false,
        };
        if is_like_a_row && survey.is_in_line_with(model.extent) {
            return Some(index);
        }
        if line.is_blank() || line.is_rule() {
            blank += 1;
        } else {
            let may_wrap =
                line.text.trim_start().starts_with('(') || is_adjacent && !is_legend(line);
            if is_own_caption(line, model, texts)
                || !may_wrap && heads_next_table(line, model, texts)
            {
                return None;
            }
            stray += 1;
        }
        if blank > MOST_BLANK || stray > MOST_STRAY {
            return None;
        }
    }
    None
}

/// Whether `line` is a table's caption, in this table's column of the page.
fn is_own_caption(line: Line, model: Survey, texts: &mut Texts) -> bool {
    is_table_caption(line.text) && model.is_in_line_with(extent_of(&words(line, texts)))
}

/// Whether `line` has names over most of the values, or `Inputs` beside another heading.
fn heads_next_table(line: Line, model: Survey, texts: &mut Texts) -> bool {
    let is_name = |word: &&Piece| word.extent.overlaps(model.extent) && !word.is_value();
    let names = words(line, texts).iter().filter(is_name).count();
    let phrases = whole_phrases(line, texts);
    let says_inputs =
        |phrase: &Piece| phrase.shape == Shape::Inputs && !phrase.text(texts).contains(' ');
    names >= 2 && 2 * names >= model.values || phrases.len() > 1 && phrases.iter().any(says_inputs)
}
