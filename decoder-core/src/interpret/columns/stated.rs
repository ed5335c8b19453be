//! What the options say of the columns.

use super::column::{Column, Kind, Role};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::context::Context;
use crate::interpret::names::{Named, find_all};
use crate::interpret::notation::Meaning;
use crate::interpret::pins::no_such;
use crate::model::grid::{Cell, Grid};
use crate::options::{InterpretOptions, Key, RadixSpec};
use crate::text::name::Name;
use crate::text::wording::quoted;
use crate::text::words::glossed;

/// A column that an option names.
struct Wanted<'a> {
    option: Key,
    role: Role,
    name: &'a str,
    width: Option<u32>,
}

pub fn apply(
    context: &Context,
    grid: &mut Grid,
    columns: &mut Vec<Column>,
    errors: &mut Diagnostics,
) {
    let wanted = wanted(context.options);
    let names: Vec<&str> = wanted.iter().map(|wanted| wanted.name).collect();
    let found = find_all(&names, &known(columns));
    for (wanted, found) in wanted.into_iter().zip(found) {
        let found = found
            .or_else(|| by_heading(grid, wanted.name))
            .map(|index| twin_with_levels(context, columns, index, &wanted));
        match found.map(|index| &mut columns[index]) {
            Some(column) if column.role.is_some() => {
                let message = format!("the column {} is named twice", quoted(wanted.name));
                errors.push(Diagnostic::of_option(wanted.option, message));
            }
            Some(column) => {
                let is_typed = wanted.role == Role::Output && column.is_typed(context);
                column.role = Some(if is_typed { Role::Text } else { wanted.role });
                column.stated_width = wanted.width.or(column.stated_width);
            }
            None => {
                errors.take(add_data_input(context, grid, columns, &wanted));
            }
        }
    }
    for RadixSpec { column, radix } in &context.options.radixes {
        match find_all(&[column], &known(columns))[..] {
            [Some(index)] => columns[index].stated_radix = Some(*radix),
            _ => errors.push(no_such(Key::Radix, "column", column, &known(columns))),
        }
    }
}

/// Of two columns with one name, a pin is the one that has levels.
fn twin_with_levels(context: &Context, columns: &[Column], index: usize, wanted: &Wanted) -> usize {
    let has_levels = |column: &Column| column.has(context, |meaning| meaning.level().is_some());
    let is_twin = |column: &&Column| {
        column.name == columns[index].name && column.role.is_none() && has_levels(column)
    };
    let has_words = columns[index].has(context, |meaning| meaning == Meaning::Other)
        && !has_levels(&columns[index]);
    let is_pin_by_name =
        matches!(wanted.role, Role::Input | Role::Output) && !wanted.name.starts_with('#');
    let may_move = context.notation.is_wide() && is_pin_by_name && has_words;
    columns
        .iter()
        .find(is_twin)
        .filter(|_| may_move)
        .map_or(index, |twin| twin.index)
}

/// `Outputs (Pins 3, 5)` is named by its brackets, but answers to `Outputs` if no other column does.
fn by_heading(grid: &Grid, wanted: &str) -> Option<usize> {
    let answers = |&index: &usize| {
        let head = glossed(&grid.headings[index].name).map(|(head, _)| head);
        head.is_some_and(|head| head.eq_ignore_ascii_case(wanted))
    };
    let mut found = (0..grid.headings.len()).filter(answers);
    found.next().filter(|_| found.next().is_none())
}

fn known(columns: &[Column]) -> Vec<Named<'_>> {
    columns.iter().map(Column::named).collect()
}

fn wanted(options: &InterpretOptions) -> Vec<Wanted<'_>> {
    let mut all: Vec<Wanted> = Vec::new();
    for (option, role, specs) in [
        (Key::Input, Role::Input, &options.inputs),
        (Key::Output, Role::Output, &options.outputs),
    ] {
        all.extend(specs.iter().map(|spec| Wanted {
            option,
            role,
            name: &spec.name,
            width: spec.width,
        }));
    }
    for (option, role, names) in [
        (Key::Text, Role::Text, &options.text),
        (Key::Ignore, Role::Ignored, &options.ignore),
    ] {
        all.extend(names.iter().map(|name| Wanted {
            option,
            role,
            name,
            width: None,
        }));
    }
    all
}

/// A multiplexer's data inputs may appear only in its output column. Each becomes a column of
/// don't-cares.
fn add_data_input(
    context: &Context,
    grid: &mut Grid,
    columns: &mut Vec<Column>,
    wanted: &Wanted,
) -> Result<(), Diagnostic> {
    let key = Name::of(wanted.name).key;
    let is_in_a_cell = columns
        .iter()
        .flat_map(Column::texts)
        .any(|text| Name::of(context.text(text)).key == key);
    let is_signal = wanted.name.starts_with(char::is_alphabetic) && wanted.name.len() > 1;
    if wanted.role != Role::Input || !is_signal || !is_in_a_cell {
        return Err(no_such(
            wanted.option,
            "column",
            wanted.name,
            &known(columns),
        ));
    }
    for row in &mut grid.rows {
        row.cells.push(Cell {
            text: context.any,
            span: row.span,
        });
    }
    columns.push(Column {
        kind: Kind::Level,
        role: Some(Role::Input),
        stated_width: wanted.width,
        ..Column::new(columns.len(), wanted.name.to_owned(), grid.span())
    });
    Ok(())
}
