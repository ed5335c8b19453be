//! Turns a grid whose columns have their roles into a table.

pub mod blanks;
mod input;
mod inverse;
mod output;
mod place;
mod ports;
mod reader;
mod references;

use std::collections::HashMap;

use output::Output;
use place::{Habits, Place};
use reader::{Reader, TextColumn};
use references::References;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::columns::{Column, Role, named};
use crate::interpret::context::Context;
use crate::interpret::notation::Meaning;
use crate::limits;
use crate::model::grid::{self, Grid, TextId};
use crate::model::table::{Label, Pin, Table};

/// `mirrors` are the grid's "inverse of above" rows, which are not among its rows.
pub fn table(
    context: &Context,
    grid: &Grid,
    mirrors: &[grid::Row],
    columns: &[Column],
    errors: &mut Diagnostics,
) -> Option<Table> {
    let inputs = errors.take(ports::pins(
        context,
        columns,
        Role::Input,
        limits::INPUTS,
        grid.span(),
    ))?;
    let outputs = errors.take(ports::pins(
        context,
        columns,
        Role::Output,
        limits::OUTPUTS,
        grid.span(),
    ))?;
    let labelled: Vec<&Column> = columns
        .iter()
        .filter(|column| column.is(Role::Text) && column.texts().any(|text| text != TextId::BLANK))
        .collect();
    let table = Table {
        labels: labelled.iter().map(|column| label(column)).collect(),
        levels: [false, true].map(|level| ports::spelling(context, columns, level)),
        ..Table::new(grid.span(), inputs.clone(), outputs.clone())
    };
    let references = References::new(&inputs, &outputs);
    let output = |(position, place)| Output::new(place, position, &references);
    let reader = Reader {
        context,
        rows: &grid.rows,
        inputs: places(context, columns, Role::Input, &inputs),
        outputs: places(context, columns, Role::Output, &outputs)
            .into_iter()
            .enumerate()
            .map(output)
            .collect(),
        text_columns: labelled
            .iter()
            .map(|column| text_column(context, column))
            .collect(),
        table,
    };
    read_all(reader, mirrors, errors)
}

fn label(column: &Column) -> Label {
    let texts = column.choices.as_ref().map(|choices| choices.names.clone());
    Label {
        texts: texts.unwrap_or_default(),
        is_result: column.choices.is_some() || column.is_next_state(),
        ..Label::new(&column.name, column.span)
    }
}

fn text_column(context: &Context, column: &Column) -> TextColumn {
    let number = |text: TextId| {
        let name = named::name(context, text)?;
        let place = column
            .choices
            .as_ref()?
            .names
            .iter()
            .position(|own| own == name)?;
        Some((text, place as u32))
    };
    let numbers = if column.choices.is_some() {
        column.texts().filter_map(number).collect()
    } else {
        HashMap::new()
    };
    TextColumn {
        index: column.index,
        numbers,
        is_shared: column.choices.is_some(),
    }
}

fn read_all(mut reader: Reader, mirrors: &[grid::Row], errors: &mut Diagnostics) -> Option<Table> {
    let (mut rows, mut mirrors) = (reader.rows.iter().peekable(), mirrors.iter().peekable());
    loop {
        let source = if let Some(mirror) =
            mirrors.next_if(|mirror| rows.peek().is_none_or(|row| mirror.span < row.span))
        {
            reader.mirror(mirror, errors);
            mirror
        } else if let Some(row) = rows.next() {
            reader.read(row, errors);
            row
        } else {
            return Some(reader.table);
        };
        if reader.table.rows.len() > limits::EXPANDED_ROWS {
            let message = format!(
                "with its lists and ranges written out, this table is over the limit of {} rows",
                limits::EXPANDED_ROWS
            );
            errors.push(Diagnostic::at(source.span, message));
            return None;
        }
    }
}

fn places<'a>(
    context: &'a Context<'a>,
    columns: &'a [Column],
    role: Role,
    pins: &'a [Pin],
) -> Vec<Place<'a>> {
    let habits = habits(context, columns);
    let own = columns.iter().filter(|column| column.is(role));
    own.zip(pins)
        .map(|(column, pin)| Place::new(context, column, pin, habits))
        .collect()
}

fn habits(context: &Context, columns: &[Column]) -> Habits {
    let pins = columns
        .iter()
        .filter(|column| column.is(Role::Input) || column.is(Role::Output));
    let texts = pins.flat_map(Column::texts);
    let is_truth = |text: TextId, level: bool| match context.meaning(text) {
        Meaning::Truth(own) => own == level,
        Meaning::Level(own) => own == level && context.is_symbol(text),
        _ => false,
    };
    let has_truth = |level: bool| texts.clone().any(|text| is_truth(text, level));
    Habits {
        has_truths: has_truth(false) && has_truth(true),
        has_capitals: texts
            .clone()
            .any(|text| matches!(context.text(text), "H" | "L")),
    }
}
