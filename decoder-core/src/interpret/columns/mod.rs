//! What each column holds, and the roles that need no reading of the table as a whole.

mod clocks;
mod column;
mod kinds;
pub mod named;
mod radix;
pub mod restated;
mod stated;
mod unused;
mod wider;

pub use column::{Column, Kind, Role};

use crate::diagnostic::Diagnostics;
use crate::interpret::context::Context;
use crate::interpret::notation::{Meaning, Notation};
use crate::interpret::prepare::Shown;
use crate::model::grid::{Grid, TextId};
use crate::model::table::Assumption;
use crate::text::identifiers::VariantKeys;
use crate::text::segments;

/// The columns with their kinds.
pub fn classify(
    context: &Context,
    grid: &mut Grid,
    shown: &Shown,
    assumptions: &mut Vec<Assumption>,
    errors: &mut Diagnostics,
) -> Option<Vec<Column>> {
    let errors_before = errors.count();
    let mut columns = column::survey(grid);
    stated::apply(context, grid, &mut columns, errors);
    let mut radixes: Vec<(usize, Assumption)> = Vec::new();
    for index in 0..columns.len() {
        columns[index].is_ticked = shown.ticked.contains(&index);
        if shown.inputs.contains(&index) {
            columns[index].role.get_or_insert(Role::Input);
        }
        columns[index].role = columns[index]
            .role
            .or_else(|| role_by_heading(context, &columns[index]));
        let is_typed_input = columns[index].is(Role::Input) && columns[index].is_typed(context);
        if is_typed_input && context.notation.is_wide() {
            // Its cells are names even if they look like numbers; they are settled later.
            columns[index].kind = Kind::Level;
        } else if !matches!(columns[index].role, Some(Role::Text | Role::Ignored))
            && let Some((kind, assumption)) =
                errors.take(kinds::kind(context, &columns, &columns[index]))
        {
            columns[index].kind = kind;
            radixes.extend(assumption.map(|assumption| (index, assumption)));
        }
    }
    if context.notation.is_wide() {
        assumptions.extend(unused::settle(context, grid, &mut columns));
    }
    clocks::check(context, grid, &columns, errors);
    errors.take(wider::check(context, &columns));
    if errors.count() > errors_before {
        return None;
    }
    mark_encodings(context, &mut columns);
    mark_variants(context, &mut columns);
    mark_display(&mut columns);
    clocks::mark_selected_edges(context, grid, &mut columns);
    assumptions.extend(restated::mark(context, grid, &mut columns));
    radixes.retain(|&(index, _)| !columns[index].is(Role::Text));
    assumptions.extend(radixes.into_iter().map(|(_, assumption)| assumption));
    Some(columns)
}

/// A column headed `...` is dropped. One that is internal, or that the user has given a type or named
/// as neither an input nor an output, is text.
fn role_by_heading(context: &Context, column: &Column) -> Option<Role> {
    let are_both_named = !context.options.inputs.is_empty() && !context.options.outputs.is_empty();
    if Notation::PLAIN.meaning(&column.name) == Meaning::Ellipsis {
        Some(Role::Ignored)
    } else {
        let is_typed = column.is_typed(context);
        (are_both_named || is_typed || column.says("internal")).then_some(Role::Text)
    }
}

/// Encodings are inputs, unless the user has named others.
fn mark_encodings(context: &Context, columns: &mut [Column]) {
    for column in columns
        .iter_mut()
        .filter(|column| column.role.is_none() && matches!(column.kind, Kind::Encoding { .. }))
    {
        if context.options.inputs.is_empty() {
            column.role = Some(Role::Input);
        } else {
            (column.role, column.kind) = (Some(Role::Text), Kind::Text);
        }
    }
}

/// The column that has the most of the user's variants is text, whatever it looks like. Of several,
/// it is one of words, or else the last.
fn mark_variants(context: &Context, columns: &mut [Column]) {
    if context.options.variant_texts.is_empty() {
        return;
    }
    let keys = VariantKeys::of(&context.options.variant_texts);
    let written = |text: TextId| context.text(text);
    let matches = |column: &Column| keys.fit(column.texts().map(written));
    let candidates = columns.iter_mut().filter(|column| {
        !column.is(Role::Input) && !column.is(Role::Ignored) && matches(column) > 0
    });
    if let Some(column) =
        candidates.max_by_key(|column| (matches(column), column.kind == Kind::Text))
    {
        (column.role, column.kind) = (Some(Role::Text), Kind::Text);
    }
}

/// Beside segments, a column of digits shows what they draw, unless it is their only input.
fn mark_display(columns: &mut [Column]) {
    let names: Vec<&str> = columns.iter().map(|column| column.name.as_str()).collect();
    let Some(first_segment) = segments::find(&names).and_then(|places| places.into_iter().min())
    else {
        return;
    };
    let first_of_values = columns.iter().position(|column| column.kind != Kind::Text);
    for column in columns {
        let is_only_input =
            first_of_values == Some(column.index) && column.index + 1 == first_segment;
        if column.role.is_none() && segments::is_display(&column.name) && !is_only_input {
            column.role = Some(Role::Text);
        }
    }
}
