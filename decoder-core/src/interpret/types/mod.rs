//! The options `types`, `units` and `variants`: what a column's texts are in Rust.

mod column;
mod suffixes;
#[cfg(test)]
mod tests;
mod values;
mod variants;

use super::pins::find;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::model::table::Table;
use crate::model::typing::{Primitive, TypeKind};
use crate::options::{InterpretOptions, Key, TypeOptions, TypeSpec, names_text};
use crate::text::wording::{nearest, quoted};
use column::Column;

/// Gives each text column and named input its typing.
pub fn apply(
    table: &mut Table,
    options: &TypeOptions,
    reading: &InterpretOptions,
    errors: &mut Diagnostics,
) {
    errors.take(check_skipped(table, options));
    if options.types.is_empty() && options.units.is_empty() && options.variants.is_empty() {
        return;
    }
    drop_skipped_values(table, options);
    let mut columns = column::all(table);
    let stated = state_kinds(table, &mut columns, &options.types)
        .and_then(|()| state_units(&mut columns, options));
    if errors.take(stated).is_none() {
        return;
    }
    share_enums(&mut columns);
    errors.take(variants::check_texts(&columns, &options.variants));
    // On the user's enum, the column that is to have no generated one is not yet known.
    let are_enums_ours = reading.variant_texts.is_empty();
    for column in &mut columns {
        if let TypeKind::Primitive(primitive) = column.typing.kind {
            column.typing = values::read(
                column,
                primitive,
                &reading.radixes,
                table.has_decimal_commas,
                errors,
            );
            continue;
        }
        column.typing.values = variants::name(column, &options.variants);
        if column.is_input || are_enums_ours && column.typing.kind == TypeKind::Generated {
            errors.take(variants::check_distinct(column));
        }
    }
    column::store(columns, table);
}

fn check_skipped(table: &Table, options: &TypeOptions) -> Result<(), Diagnostic> {
    let texts = || {
        table
            .labels
            .iter()
            .flat_map(|label| &label.texts)
            .map(String::as_str)
    };
    let is_absent = |skipped: &&String| !texts().any(|text| names_text(skipped, text));
    let Some(skipped) = options.skipped.iter().find(is_absent) else {
        return Ok(());
    };
    let error = Diagnostic::of_option(
        Key::Skip,
        format!("no row has the text {}", quoted(skipped)),
    );
    Err(match nearest(skipped, texts()) {
        Some(text) => error.help(format!("did you mean {}?", quoted(text))),
        None => error,
    })
}

/// In a column of numbers or characters, `Reserved` is an empty cell.
fn drop_skipped_values(table: &mut Table, options: &TypeOptions) {
    for spec in options
        .types
        .iter()
        .filter(|spec| Primitive::named(&spec.path.to_string()).is_some())
    {
        let names = table.labels.iter().map(|label| &label.name);
        if let Ok(&[index]) = find(Key::Type, "column", &[&spec.column], names).as_deref() {
            table.retain_texts(index, |text| !options.skips(text));
        }
    }
}

fn state_kinds(
    table: &Table,
    columns: &mut [Column],
    types: &[TypeSpec],
) -> Result<(), Diagnostic> {
    let problem = |message: String| Err(Diagnostic::of_option(Key::Type, message));
    let wanted: Vec<&String> = types.iter().map(|spec| &spec.column).collect();
    let plain_inputs = table.inputs.iter().filter(|pin| pin.choices.is_none());
    let pins = plain_inputs.chain(&table.outputs).map(|pin| &pin.name);
    let names = columns.iter().map(|column| &column.name).chain(pins);
    for (index, spec) in find(Key::Type, "column", &wanted, names)?
        .into_iter()
        .zip(types)
    {
        let (name, path) = (quoted(&spec.column), spec.path.to_string());
        let Some(column) = columns.get_mut(index) else {
            return problem(format!("{name} holds levels, and so takes no type"));
        };
        column.typing.kind = match Primitive::named(&path) {
            Some(_) if column.is_input => {
                return problem(format!(
                    "the input {name} can be an enum, but not `{path}`, most of whose values have no row"
                ));
            }
            Some(primitive) => TypeKind::Primitive(primitive),
            None if matches!(path.as_str(), "bool" | "str" | "String") => {
                return problem(format!(
                    "a column's type is an enum, an integer, `f32`, `f64` or `char`, and not `{path}`"
                ));
            }
            None => TypeKind::Enum(spec.path.clone()),
        };
    }
    Ok(())
}

fn state_units(columns: &mut [Column], options: &TypeOptions) -> Result<(), Diagnostic> {
    let wanted: Vec<&String> = options.units.iter().map(|spec| &spec.column).collect();
    let names = columns.iter().map(|column| &column.name);
    let found = find(Key::Unit, "text column", &wanted, names)?;
    for (index, spec) in found.into_iter().zip(&options.units) {
        let column = &mut columns[index];
        if !matches!(column.typing.kind, TypeKind::Primitive(own) if own != Primitive::Char) {
            let message = format!("{} has a unit, but no type of number", quoted(&column.name));
            let error = Diagnostic::of_option(Key::Unit, message);
            return Err(error.ask("give it one with", Key::Type, Some(&spec.column)));
        }
        column.unit = Some(spec.unit.clone());
    }
    Ok(())
}

/// Columns that share an input's names share its enum, whichever of them it is stated for.
fn share_enums(columns: &mut [Column]) {
    for index in 0..columns.len() {
        let own = &columns[index];
        let is_source = |other: &&Column| {
            matches!(other.typing.kind, TypeKind::Enum(_))
                && (own.is_input || other.is_input)
                && other.texts().eq(own.texts())
        };
        if own.typing.kind == TypeKind::Generated
            && let Some(source) = columns.iter().find(is_source)
        {
            columns[index].typing.kind = source.typing.kind.clone();
        }
    }
}
