//! Cells that say two things, put as the later steps expect them.

use crate::interpret::notation::before_others;
use crate::lexicon;
use crate::model::grid::{Grid, Row, Texts};
use crate::text::words::{glossed, has_word};

/// A row for `100, others` becomes one for the code, and one for the others.
pub fn part_from_others(grid: &mut Grid, texts: &mut Texts) {
    let Some(last) = grid.rows.last_mut() else {
        return;
    };
    let code_at = |column: usize| {
        Some((
            column,
            before_others(texts.get(last.cells[column].text))?.to_owned(),
        ))
    };
    if let Some((column, code)) = (0..last.cells.len()).find_map(code_at) {
        let mut others: Row = last.clone();
        last.cells[column].text = texts.plain(&code);
        others.cells[column].text = texts.plain("others");
        grid.rows.push(others);
    }
}

/// A present state `Init (00)` is the `Init` of the next states.
pub fn drop_state_codes(grid: &mut Grid, texts: &mut Texts) {
    let width = grid.headings.len();
    let Some(next) = grid
        .headings
        .iter()
        .position(|heading| has_word(&heading.name, lexicon::NEXT))
    else {
        return;
    };
    if grid.rows.iter().any(|row| row.cells.len() != width) {
        return;
    }
    for column in 0..next {
        let name = |row: &Row| Some(glossed(texts.get(row.cells[column].text))?.0.to_owned());
        let Some(names) = grid.rows.iter().map(name).collect::<Option<Vec<String>>>() else {
            continue;
        };
        let is_named = |row: &Row| {
            names
                .iter()
                .any(|name| name == texts.get(row.cells[next].text))
        };
        if grid.rows.iter().all(is_named) {
            for (row, name) in grid.rows.iter_mut().zip(&names) {
                row.cells[column].text = texts.plain(name);
            }
        }
    }
}
