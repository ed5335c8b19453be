//! Clock edges that were lost when a table was copied, and edges that are no clock's.

use super::column::{Column, Kind};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::context::Context;
use crate::interpret::names::is_clock;
use crate::interpret::notation::Meaning;
use crate::model::grid::{Cell, Grid, Row, Shape, TextId};
use crate::text::wording::quoted;
use std::collections::HashSet;

/// These errors come before anything is inferred, since they would only make that fail obscurely.
pub fn check(context: &Context, grid: &Grid, columns: &[Column], errors: &mut Diagnostics) {
    for column in columns {
        if let Some(cell) = stray_edge(context, grid, column) {
            let message = format!(
                "this is the only edge in {}, and the table stores nothing",
                quoted(&column.name)
            );
            errors.push(Diagnostic::at(cell.span, message).help(
                "write a level here; or if the pin is a clock, write what is held without the edge",
            ));
        }
    }
    for column in columns
        .iter()
        .filter(|column| column.kind == Kind::Level && is_clock(&column.name))
    {
        for row in &grid.rows {
            let cell = row.cells[column.index];
            if is_lost(context, cell) && !context.says_default(row) {
                let message = format!(
                    "the cell in the clock column {} is empty or unprintable",
                    quoted(&column.name)
                );
                errors.push(Diagnostic::at(cell.span, message).help(
                    "an edge drawn in a PDF is lost when the text is copied; write `↑` or `↓` here",
                ));
            }
        }
    }
}

fn is_lost(context: &Context, cell: Cell) -> bool {
    const PRIVATE_USE: std::ops::RangeInclusive<char> = '\u{E000}'..='\u{F8FF}';
    let is_unprintable = |character: char| {
        character.is_control()
            || PRIVATE_USE.contains(&character)
            || character == char::REPLACEMENT_CHARACTER
    };
    matches!(context.meaning(cell.text), Meaning::Blank | Meaning::Other)
        && context.text(cell.text).chars().all(is_unprintable)
}

/// One edge in a column of levels, in a table that counts through its inputs and stores nothing. It
/// would give the table a clock, and so excuse the rows that it then lacks.
fn stray_edge(context: &Context, grid: &Grid, column: &Column) -> Option<Cell> {
    let rows = grid.rows.len();
    let levels = column
        .cells
        .iter()
        .filter(|tally| matches!(context.meaning(tally.text), Meaning::Level(_)));
    let is_one_short = rows > 2
        && rows.is_power_of_two()
        && levels.map(|tally| tally.count).sum::<usize>() + 1 == rows;
    let is_unlike_counting = |cell: &Cell| {
        let meaning = context.meaning(cell.text);
        meaning.is_dont_care()
            || matches!(meaning, Meaning::Hold | Meaning::Toggle)
            || context.shape(cell.text) == Shape::Mark
    };
    if !is_one_short
        || is_clock(&column.name)
        || grid
            .rows
            .iter()
            .flat_map(|row| &row.cells)
            .any(is_unlike_counting)
    {
        return None;
    }
    let mut cells = grid.rows.iter().map(|row| row.cells[column.index]);
    cells.find(|cell| context.meaning(cell.text).is_edge())
}

/// `rising edge` and `falling edge` are what the columns before them select, if those already tell the
/// rows apart, as in a table of SPI modes.
pub fn mark_selected_edges(context: &Context, grid: &Grid, columns: &mut [Column]) {
    for index in 0..columns.len() {
        let (before, column) = (&columns[..index], &columns[index]);
        let is_worded_edge = |text: TextId| {
            context.meaning(text).is_edge() && context.text(text).starts_with(char::is_alphabetic)
        };
        let has_both = [true, false]
            .iter()
            .all(|&level| column.has(context, |meaning| meaning == Meaning::Edge(level)));
        let is_input = column.role.is_some()
            || is_clock(&column.name)
            || column.side(context) == Some(Shape::Inputs);
        if is_input || !has_both || !column.texts().all(is_worded_edge) {
            continue;
        }
        let selectors: Vec<&Column> = before.iter().filter(|own| own.kind != Kind::Text).collect();
        let key = |row: &Row| -> Vec<TextId> {
            selectors
                .iter()
                .map(|own| row.cells[own.index].text)
                .collect()
        };
        let keys: HashSet<Vec<TextId>> = grid.rows.iter().map(key).collect();
        if keys.len() == grid.rows.len()
            && !selectors
                .iter()
                .any(|own| own.has(context, Meaning::is_dont_care))
        {
            columns[index].kind = Kind::Text;
        }
    }
}
