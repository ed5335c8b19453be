//! Joins the columns `Start` and `End` of a memory map, which are one input, as a range.

use crate::interpret::notation::Vocabulary;
use crate::interpret::notation::bus::Spelling;
use crate::lexicon;
use crate::model::grid::{Grid, Row, Texts};
use crate::options::{InterpretOptions, Radix};
use crate::text::words::has_word;

/// A user who gives columns their roles keeps the two apart, unless the range is named as an input.
pub fn join(grid: &mut Grid, texts: &mut Texts, options: &InterpretOptions) {
    let width = grid.headings.len();
    let is_pair = |&column: &usize| {
        has_word(&grid.headings[column].name, lexicon::STARTS)
            && has_word(&grid.headings[column + 1].name, lexicon::ENDS)
            && grid
                .rows
                .iter()
                .all(|row| row.cells.len() == width && has_ends(row, column, texts))
    };
    // Behind a column of numbers or levels, the two are what that column selects.
    let first_of_values = (0..width.saturating_sub(1)).find(|&column| {
        is_pair(&column)
            || grid.rows.iter().all(|row| {
                row.cells
                    .get(column)
                    .is_some_and(|cell| texts.shape(cell.text).is_value())
            })
    });
    let Some(column) = first_of_values.filter(is_pair) else {
        return;
    };
    let name = joined_name(&grid.headings[column].name);
    let has_no_roles = options.inputs.is_empty()
        && options.outputs.is_empty()
        && options.text.is_empty()
        && options.ignore.is_empty();
    let is_new = grid.headings.iter().all(|heading| heading.name != name);
    let is_named = is_new && options.inputs.iter().any(|spec| spec.name == name);
    if !has_no_roles && !is_named {
        return;
    }
    for row in &mut grid.rows {
        let last = row.cells.remove(column + 1);
        let first = &mut row.cells[column];
        first.text = texts.plain(&format!(
            "{} to {}",
            texts.get(first.text),
            texts.get(last.text)
        ));
        first.span = first.span.to(last.span);
    }
    grid.headings.remove(column + 1);
    grid.headings[column].name = name;
    grid.dividers.clear();
    grid.likely_split = None;
}

fn joined_name(start: &str) -> String {
    let rest: Vec<&str> = start
        .split(' ')
        .filter(|word| !has_word(word, lexicon::STARTS))
        .collect();
    if rest.is_empty() {
        "Address".to_owned()
    } else {
        rest.join(" ")
    }
}

/// Whether the cell in `column` and the next are numbers of several digits that run upwards.
fn has_ends(row: &Row, column: usize, texts: &Texts) -> bool {
    let spelling = Spelling::new(Radix::Hex, Vocabulary::Plain);
    let value = |column: usize| {
        let text = texts.get(row.cells[column].text);
        let [item] = spelling.items(text)?[..] else {
            return None;
        };
        let [literal] = item.literals()[..] else {
            return None;
        };
        (literal.cube.mask == u128::MAX && text.len() > 2).then_some(literal.cube.value)
    };
    value(column)
        .zip(value(column + 1))
        .is_some_and(|(first, last)| first <= last)
}
