//! Chooses among the ways to read some rows: by their values, by how their words line up, and
//! without the page's other column.

use super::adjoining::unread_row;
use std::ops::Range;

use super::assembly::{Guide, grid};
use super::blocks;
use super::model::Model;
use super::neighbours::Window;
use super::survey::{Likeness, Survey};
use crate::diagnostic::Diagnostic;
use crate::model::grid::{Grid, Row, Shape, Texts};
use crate::read::page::Page;

/// Lines above and below a table's rows that are read without the page's other column.
const CLIPPED_LINES: usize = 16;
/// Rows looked at to tell what a column holds.
const SAMPLE: usize = 300;

/// The table of the rows `block`, which reaches no higher than line `top`.
///
/// Any list has words that line up, so going by those neither makes nor unmakes a table with just
/// one column of levels. Where it would, the rows in doubt are a problem.
pub fn best(
    page: &mut Page,
    surveys: &mut [Survey],
    block: Range<usize>,
    top: usize,
    texts: &mut Texts,
) -> Result<Option<Grid>, Diagnostic> {
    let guide = Guide::Alignment { top };
    let by_alignment = match beside_prose(page, surveys, block.clone(), guide, texts)? {
        Some(grid) => Some(grid),
        None => grid(page, surveys, block.clone(), guide, texts)?,
    };
    let columns = by_alignment
        .as_ref()
        .map_or(0, |grid| level_columns(grid, texts));
    if columns > 1 {
        return Ok(by_alignment);
    }
    let Some(mut by_values) = grid(page, surveys, block.clone(), Guide::Values, texts)? else {
        return Ok(None);
    };
    let Some(by_alignment) = by_alignment else {
        return Ok(Some(by_values));
    };
    let mut added = surveys.iter().take(by_alignment.lines.end).skip(block.end);
    let takes_another_table = added.any(|survey| survey.likeness != Likeness::None);
    if level_columns(&by_values, texts).min(1) == columns && (columns == 1 || !takes_another_table)
    {
        return Ok(Some(by_alignment));
    }
    if let Some(row) = first_lost(&by_alignment, &by_values) {
        by_values.problems.push(unread_row(row.span));
    }
    Ok(Some(by_values))
}

/// The first row of `whole` that `part` lacks, if it has fewer.
fn first_lost<'a>(whole: &'a Grid, part: &Grid) -> Option<&'a Row> {
    let is_lost = |row: &&Row| {
        let next = part
            .rows
            .partition_point(|own| own.span.end <= row.span.start);
        part.rows
            .get(next)
            .is_none_or(|own| own.span.start >= row.span.end)
    };
    whole
        .rows
        .iter()
        .find(is_lost)
        .filter(|_| whole.rows.len() > part.rows.len())
}

/// How many columns have mostly values, no numbers, and more than one level.
fn level_columns(grid: &Grid, texts: &Texts) -> usize {
    let rows = &grid.rows[..grid.rows.len().min(SAMPLE)];
    let holds_levels = |&column: &usize| {
        let cells = rows
            .iter()
            .map(|row| row.cells[column])
            .filter(|cell| !cell.is_blank());
        let count = |test: fn(Shape) -> bool| {
            cells
                .clone()
                .filter(|cell| test(texts.shape(cell.text)))
                .count()
        };
        let levels = cells
            .clone()
            .filter(|cell| texts.shape(cell.text) == Shape::Level);
        // `10` and `100` may be figures.
        let mut levels = levels
            .map(|cell| texts.get(cell.text))
            .filter(|text| text.len() == 1 || !text.starts_with('1'));
        let first = levels.next();
        let (filled, values) = (count(|_| true), count(Shape::is_value));
        2 * filled >= rows.len()
            && 5 * values >= 3 * filled
            && count(|shape| shape == Shape::Number) == 0
            && levels.any(|level| Some(level) != first)
    };
    (0..rows[0].cells.len()).filter(holds_levels).count()
}

/// The table of the rows `block` as it reads without the page's other column, if there is one.
fn beside_prose(
    page: &mut Page,
    surveys: &mut [Survey],
    block: Range<usize>,
    guide: Guide,
    texts: &mut Texts,
) -> Result<Option<Grid>, Diagnostic> {
    let reach = Model::of(page, surveys, block.clone(), texts).reach;
    let Some(window) = Window::around(page, block.clone(), reach, texts) else {
        return Ok(None);
    };
    let near =
        block.start.saturating_sub(CLIPPED_LINES)..page.lines.len().min(block.end + CLIPPED_LINES);
    let whole_lines = page.lines[near.clone()].to_vec();
    let whole_surveys = surveys[near.clone()].to_vec();
    for index in near.clone() {
        page.lines[index] = window.clip(page.lines[index], texts);
        surveys[index] = Survey::of(page.lines[index], texts);
    }
    let is_row = |&index: &usize| surveys[index].likeness != Likeness::None;
    let mut found = Ok(None);
    if let Some(first) = block.clone().find(is_row)
        && let Some(last) = block.clone().rfind(is_row)
    {
        let end = blocks::end_of_rows(page, surveys, last, surveys[last], texts);
        found = grid(page, surveys, first..end, guide, texts);
    }
    page.lines[near.clone()].copy_from_slice(&whole_lines);
    surveys[near].copy_from_slice(&whole_surveys);
    Ok(found?.filter(|grid| !grid.headings.is_empty()))
}
