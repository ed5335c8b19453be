//! Fills the empty cells that have one reading. The rest stay empty, and become errors.

use crate::interpret::columns::{Column, Kind, Role};
use crate::interpret::context::Context;
use crate::interpret::names::is_clock;
use crate::interpret::notation::Meaning;
use crate::model::grid::{Cell, Grid, Row, Shape};
use crate::model::table::Assumption;

/// Several rows with a dash for every input, in a table that has no other dashes there, are for
/// outcomes that no input gives. Unless the user has named them, the inputs are the first single pins.
pub fn drop_unreachable(
    context: &Context,
    grid: &mut Grid,
    columns: &[Column],
) -> Option<Assumption> {
    let mut inputs: Vec<usize> = columns
        .iter()
        .filter(|column| column.is(Role::Input))
        .map(|column| column.index)
        .collect();
    if inputs.is_empty() {
        let from_first_pin = columns
            .iter()
            .skip_while(|column| column.kind == Kind::Text);
        inputs = from_first_pin
            .take_while(|column| column.kind == Kind::Level)
            .map(|column| column.index)
            .collect();
    }
    let dashes = |row: &Row| {
        inputs
            .iter()
            .filter(|&&index| context.meaning(row.cells[index].text) == Meaning::Dash)
            .count()
    };
    if !context.notation.is_wide()
        || grid
            .rows
            .iter()
            .any(|row| (1..inputs.len()).contains(&dashes(row)))
    {
        return None;
    }
    let lines: Vec<String> = grid
        .rows
        .iter()
        .filter(|row| dashes(row) > 0)
        .map(|row| context.source.row_of(row.span.start).to_string())
        .collect();
    if lines.len() < 2 || lines.len() == grid.rows.len() {
        return None;
    }
    grid.rows.retain(|row| dashes(row) == 0);
    Some(Assumption::new(
        format!(
            "{}s {} are left out: they have no inputs",
            context.source.row_word(),
            lines.join(", ")
        ),
        [],
    ))
}

pub fn fill(context: &Context, grid: &mut Grid, columns: &[Column]) -> Option<Assumption> {
    let is_empty = |meaning: Meaning| matches!(meaning, Meaning::Blank | Meaning::Ditto);
    if !columns.iter().any(|column| column.has(context, is_empty)) {
        return None;
    }
    let filler = Filler::new(context, grid, columns);
    let mut filled_lines: Vec<String> = Vec::new();
    for index in 0..grid.rows.len() {
        let (done, rest) = grid.rows.split_at_mut(index);
        let (above, row) = (done.last().map(|row| &row.cells[..]), &mut rest[0]);
        filler.repeat_dittos(&mut row.cells, above.unwrap_or_default());
        if filler.fill_leading(&mut row.cells, above) {
            filled_lines.push(context.source.row_of(row.span.start).to_string());
        }
        filler.spread(&mut row.cells);
    }
    let word = context.source.row_word();
    let text = match &filled_lines[..] {
        [] => return None,
        [line] => format!("the empty input cells of {word} {line}"),
        [first, .., last] => format!("the empty input cells of {word}s {first} to {last}"),
    };
    Some(Assumption::new(
        text + " are merged with the cells above, or are don't-cares if none is",
        [],
    ))
}

struct Filler<'a> {
    context: &'a Context<'a>,
    inputs: Vec<usize>,
    /// How many inputs, from the first, have levels that an empty cell could stand for.
    fillable: usize,
    outputs: Vec<usize>,
    /// If the table writes its don't-cares, an empty cell is not one.
    writes_dont_care: bool,
    /// Whether each value of the first input heads a run of empty cells.
    heads_runs: bool,
}

impl<'a> Filler<'a> {
    fn new(context: &'a Context<'a>, grid: &Grid, columns: &[Column]) -> Self {
        let with = |role: Role| columns.iter().filter(move |column| column.is(role));
        // A clock's cell is empty because its arrow was lost.
        let has_levels = |column: &&Column| {
            !is_clock(&column.name)
                && (column.kind == Kind::Named
                    || column
                        .texts()
                        .any(|text| context.shape(text) == Shape::Level))
        };
        let heads_runs = with(Role::Input).next().is_some_and(|first| {
            let is_blank =
                |row: &Row| context.meaning(row.cells[first.index].text) == Meaning::Blank;
            grid.rows.windows(2).all(|pair| pair.iter().any(is_blank))
        });
        Self {
            context,
            inputs: with(Role::Input).map(|column| column.index).collect(),
            fillable: with(Role::Input).take_while(has_levels).count(),
            outputs: with(Role::Output).map(|column| column.index).collect(),
            writes_dont_care: with(Role::Input)
                .any(|column| column.has(context, Meaning::is_dont_care)),
            heads_runs,
        }
    }

    fn repeat_dittos(&self, cells: &mut [Cell], above: &[Cell]) {
        for (cell, above) in cells.iter_mut().zip(above) {
            if self.context.meaning(cell.text) == Meaning::Ditto {
                cell.text = above.text;
            }
        }
    }

    /// Fills a row's first inputs, if some later one is written. Whether any was filled.
    fn fill_leading(&self, cells: &mut [Cell], above: Option<&[Cell]>) -> bool {
        let is_blank = |index: &&usize| self.context.meaning(cells[**index].text) == Meaning::Blank;
        let count = self.inputs[..self.fillable]
            .iter()
            .take_while(is_blank)
            .count();
        if count == self.inputs.len() {
            return false;
        }
        let mut has_filled = false;
        for &index in &self.inputs[..count] {
            cells[index].text = match above.map(|above| above[index].text) {
                Some(text)
                    if self.heads_runs || self.writes_dont_care && text != self.context.any =>
                {
                    text
                }
                None if !self.writes_dont_care => self.context.any,
                _ => continue,
            };
            has_filled = true;
        }
        has_filled
    }

    /// One cell such as `no change` or `**`, alone among the outputs, spans them all.
    fn spread(&self, cells: &mut [Cell]) {
        let mut filled = self
            .outputs
            .iter()
            .map(|&index| cells[index])
            .filter(|cell| !cell.is_blank());
        let (Some(only), None) = (filled.next(), filled.next()) else {
            return;
        };
        let spans = match self.context.meaning(only.text) {
            Meaning::Mark | Meaning::Hold | Meaning::Toggle | Meaning::Undefined => true,
            // A lone `Z` is one pin's.
            Meaning::Floating => self.context.text(only.text).len() > 1,
            _ => false,
        };
        if spans {
            self.outputs.iter().for_each(|&index| cells[index] = only);
        }
    }
}
