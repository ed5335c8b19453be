//! A long table that is printed in parts side by side, each under the same header.

use std::collections::HashSet;

use crate::model::grid::{Cell, Grid, Row, TextId};
use crate::options::InterpretOptions;

/// Puts the parts one below the other. A user who picks columns by number has chosen among them.
pub fn stack(grid: &mut Grid, options: &InterpretOptions) {
    let mut named = options.inputs.iter().chain(&options.outputs);
    if !options.ignore.is_empty() || named.any(|spec| spec.name.starts_with('#')) {
        return;
    }
    let Some(width) = period(grid) else { return };
    let parts = (0..grid.headings.len()).step_by(width);
    let cells = parts.flat_map(|start| {
        grid.rows
            .iter()
            .map(move |row| &row.cells[start..start + width])
    });
    let rows: Vec<&[Cell]> = cells
        .filter(|cells| !cells.iter().all(|cell| cell.is_blank()))
        .collect();
    // A present and a next state have the same names too, but go through the same values.
    let key = |cells: &&[Cell]| -> Vec<TextId> {
        cells[..width - 1].iter().map(|cell| cell.text).collect()
    };
    if rows.iter().map(key).collect::<HashSet<Vec<TextId>>>().len() < rows.len() {
        return;
    }
    grid.rows = rows
        .into_iter()
        .map(|cells| Row::of(cells.to_vec()))
        .collect();
    grid.headings.truncate(width);
    grid.dividers.retain(|&column| column < width);
    grid.likely_split = None;
}

/// The number of columns after which the header starts again.
fn period(grid: &Grid) -> Option<usize> {
    let headings = &grid.headings;
    let is_same = |a: usize, b: usize| {
        headings[a].name == headings[b].name && headings[a].groups == headings[b].groups
    };
    let repeats = |&width: &usize| {
        headings.len().is_multiple_of(width)
            && (width..headings.len()).all(|column| is_same(column, column - width))
    };
    let is_whole = grid
        .rows
        .iter()
        .all(|row| row.cells.len() == headings.len());
    (1..=headings.len() / 2)
        .find(repeats)
        .filter(|&width| width > 1 && is_whole)
}
