//! Which way a table runs: which columns are its inputs, and which its outputs.

mod doubts;
mod evidence;
mod exclusions;
mod header;
mod messages;
mod naming;
mod outcomes;
mod reading;
mod selectors;
mod split;
#[cfg(test)]
mod tests;
mod trial;
mod unsupported;

use header::Header;
use split::Verdict;

use crate::diagnostic::Diagnostic;
use crate::interpret::columns::{Column, Kind, Role, named};
use crate::interpret::context::Context;
use crate::model::grid::{Grid, Shape, TextId};
use crate::model::table::Assumption;
use crate::text::wording::quoted;

/// Gives every column that has no role yet its own.
pub fn assign(
    context: &Context,
    grid: &Grid,
    columns: &mut [Column],
    assumptions: &mut Vec<Assumption>,
) -> Result<(), Diagnostic> {
    let is_open_text = |column: &Column| column.role.is_none() && column.kind == Kind::Text;
    let multiplexed = columns
        .iter()
        .filter(|column| is_open_text(column))
        .find_map(|column| Some((column.index, outcomes::data_inputs(context, column)?)));
    for column in columns.iter_mut().filter(|column| is_open_text(column)) {
        column.role = Some(Role::Text);
    }
    if context.notation.is_wide() {
        mark_signal_names(context, columns);
        mark_lone_names(context, columns);
    }
    let has_selectors =
        context.options.inputs.is_empty() && promote_selectors(context, grid, columns)?;
    let Split { inputs, because } = split(&Header::new(context, grid, columns))?;
    for column in columns.iter_mut().filter(|column| column.role.is_none()) {
        column.role = Some(if inputs.contains(&column.index) {
            Role::Input
        } else {
            outcome_role(context, column)
        });
    }
    let because = because.or(has_selectors.then_some("names or third levels tell the rows apart"));
    assumptions.extend(because.map(|because| messages::assumption(columns, because)));
    if let Some((index, signals)) = multiplexed {
        return Err(outcomes::unnamed_data_inputs(
            context,
            columns,
            &columns[index],
            &signals,
        ));
    }
    outcomes::settle_verbs(context, columns)?;
    outcomes::validate(grid, columns)
}

/// A column that only names columns of text has no levels to copy from them, so it is text too.
fn mark_signal_names(context: &Context, columns: &mut [Column]) {
    let names: Vec<String> = columns
        .iter()
        .filter(|column| column.is(Role::Text))
        .map(|column| column.name.clone())
        .collect();
    for column in columns.iter_mut().filter(|column| column.role.is_none()) {
        let names_a_text = |text: TextId| {
            context.shape(text) == Shape::Word
                && names.iter().any(|name| name == context.text(text))
        };
        if column.texts().all(names_a_text) {
            (column.role, column.kind) = (Some(Role::Text), Kind::Text);
        }
    }
}

/// Names beside nothing but text could be any list, such as a pin-out, even if some are `GND` or `Q3`.
/// They are words like any others, unless a heading or the user's enum shows that they select.
fn mark_lone_names(context: &Context, columns: &mut [Column]) {
    let mut not_text = columns
        .iter_mut()
        .filter(|column| !column.is(Role::Text) && !column.is(Role::Ignored));
    let (Some(column), None) = (not_text.next(), not_text.next()) else {
        return;
    };
    let is_stated = column.role.is_some()
        || column.side(context) == Some(Shape::Inputs)
        || !context.options.variant_texts.is_empty();
    if !is_stated && column.kind == Kind::Level && named::is_list_of_names(context, column) {
        (column.role, column.kind) = (Some(Role::Text), Kind::Text);
    }
}

/// Opens the columns that are named inputs, and says if there are any. Only the wide vocabulary has
/// such inputs.
fn promote_selectors(
    context: &Context,
    grid: &Grid,
    columns: &mut [Column],
) -> Result<bool, Diagnostic> {
    let selectors = selectors::find(&Header::new(context, grid, columns));
    for &index in &selectors {
        let column = &mut columns[index];
        if !context.notation.is_wide() {
            let message = format!(
                "the input {} has more than two levels",
                quoted(&column.name)
            );
            return Err(Diagnostic::at(column.span, message));
        }
        named::promote(context, column);
        column.role = None;
    }
    Ok(!selectors.is_empty())
}

struct Split {
    /// The places in the grid of the open columns that are inputs.
    inputs: Vec<usize>,
    /// `None` if nothing is assumed.
    because: Option<&'static str>,
}

fn split(header: &Header) -> Result<Split, Diagnostic> {
    let taken = |inputs: &[&Column], because: Option<&'static str>| {
        let inputs = inputs.iter().map(|column| column.index).collect();
        Ok(Split { inputs, because })
    };
    if let Some(inputs) = by_options(header) {
        return taken(&inputs, None);
    }
    unsupported::check(header)?;
    if let Some(inputs) = under_reversed_headings(header) {
        return taken(&inputs, None);
    }
    if let Some(straps) = trailing_straps(header) {
        return taken(&straps, Some("they are named as switches"));
    }
    match split::decide(header) {
        Verdict::Taken { reading, because } => taken(reading.inputs(), because),
        Verdict::Conflicting(reading) => {
            taken(reading.inputs(), Some("that is the likeliest split"))
        }
        Verdict::Slip {
            reading,
            rows,
            others,
        } => Err(messages::slip(&reading, rows, &others)),
        Verdict::Undecided(readings) => Err(messages::undecided(header, &readings)),
        Verdict::Impossible(reason) => Err(messages::impossible(header.grid.span(), reason)),
    }
}

/// With the inputs named, the open columns are outputs. Where only the table's shape shows some
/// inputs, the open columns before those are inputs too. With only outputs named, the inputs are the
/// open columns before the first, or all of them if none is.
fn by_options<'a>(header: &Header<'a>) -> Option<Vec<&'a Column>> {
    let first_with = |role: Role| header.columns.iter().position(|column| column.is(role));
    if header.open.is_empty() || !header.context.options.inputs.is_empty() {
        return Some(Vec::new());
    }
    if let Some(last) = header.columns.iter().rfind(|column| column.is(Role::Input)) {
        let is_input = |column: &&Column| {
            column.kind == Kind::Named
                || column.index < last.index && !matches!(last.kind, Kind::Encoding { .. })
        };
        return Some(header.open.iter().copied().filter(is_input).collect());
    }
    Some(match header.split_at(first_with(Role::Output)?) {
        0 => header.open.clone(),
        split => header.open[..split].to_vec(),
    })
}

/// The columns under `Inputs`, where that heading stands right of `Outputs`.
fn under_reversed_headings<'a>(header: &Header<'a>) -> Option<Vec<&'a Column>> {
    let side = |column: &Column| column.side(header.context);
    let mut sides: Vec<Shape> = header
        .open
        .iter()
        .filter_map(|column| side(column))
        .collect();
    sides.dedup();
    let inputs = header
        .open
        .iter()
        .copied()
        .filter(|column| side(column) == Some(Shape::Inputs));
    (header.context.spans_known && sides == [Shape::Outputs, Shape::Inputs])
        .then(|| inputs.collect())
}

/// A column of ranges cannot be an output, but can be its text.
fn outcome_role(context: &Context, column: &Column) -> Role {
    if context.notation.is_wide() && column.has_ranges(context) {
        Role::Text
    } else {
        Role::Output
    }
}

/// Straps with a third level that stand right of all other columns, and are named as switches.
fn trailing_straps<'a>(header: &Header<'a>) -> Option<Vec<&'a Column>> {
    let first = header
        .open
        .iter()
        .position(|column| naming::is_switch(column))?;
    let straps = &header.open[first..];
    let are_all_switches = straps
        .iter()
        .all(|column| naming::is_switch(column) && column.format().is_none());
    (first > 0 && are_all_switches && straps.iter().any(|column| column.kind == Kind::Named))
        .then(|| straps.to_vec())
}
