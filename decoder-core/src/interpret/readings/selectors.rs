//! The columns that are inputs though they have names or a third level.

use super::header::Header;
use super::naming;
use super::trial::Trial;
use crate::interpret::columns::{Column, Kind, Role, named};
use crate::interpret::notation::{Meaning, Notation, bus};
use crate::lexicon;
use crate::model::grid::{Row, Shape, TextId};
use crate::options::Radix;
use crate::text::words::has_word;
use std::collections::{HashMap, HashSet};

const RULES: &[for<'a> fn(&Header<'a>) -> Vec<&'a Column>] = &[
    words_headed_as_inputs,
    present_states,
    words_that_part_rows,
    words_before_a_measurement,
    connections,
    shunts,
    switches_with_names,
    straps_with_a_third_level,
];

/// Their places in the grid.
pub fn find(header: &Header) -> Vec<usize> {
    let is_free = |column: &&Column| {
        !header
            .context
            .options
            .text
            .iter()
            .any(|name| column.answers_to(name))
    };
    let mut found: Vec<usize> = RULES
        .iter()
        .flat_map(|rule| rule(header))
        .filter(is_free)
        .map(|column| column.index)
        .collect();
    found.sort_unstable();
    found.dedup();
    found
}

/// Where no other column could be an input, `Input` over words means what it says.
fn words_headed_as_inputs<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let is_under = |column: &Column, side: Shape| column.side(header.context) == Some(side);
    let is_outcome = |column: &Column| {
        column.kind == Kind::Text || column.kind == Kind::Level && is_under(column, Shape::Outputs)
    };
    let has_no_other = header.columns.iter().all(is_outcome);
    let is_input = |column: &&Column| {
        has_no_other && is_under(column, Shape::Inputs) && named::has_names(header.context, column)
    };
    header.worded().filter(is_input).collect()
}

/// A column of words that has the names of a later next state is the present state.
fn present_states<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let Some(next) = header.worded().find(|column| column.is_next_state()) else {
        return Vec::new();
    };
    let shares_names = |column: &&Column| {
        column.index < next.index
            && column.texts().any(|text| {
                next.texts()
                    .any(|other| other == text && named::name(header.context, text).is_some())
            })
    };
    header.worded().filter(shares_names).take(1).collect()
}

/// Names left of the first result are inputs if rows that agree in all else there differ in them,
/// and in their results: `Coin` and `Push` beside `Locked`. One such pair of rows could be a slip, so
/// only a state table or a heading makes it enough.
fn words_that_part_rows<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let context = header.context;
    let starts_results = |column: &Column| {
        column.is_next_state()
            || column.role.is_none()
                && (naming::is_output(column) || column.side(context) == Some(Shape::Outputs))
    };
    let Some(first) = header.columns.iter().position(starts_results) else {
        return Vec::new();
    };
    let (left, right) = header.columns.split_at(first);
    let is_result = |column: &&Column| column.role.is_none() || column.is_next_state();
    let results: Vec<&Column> = right.iter().filter(is_result).collect();
    let may_select = |column: &&Column| {
        !(column.is(Role::Ignored) || column.is(Role::Text) && column.is_description())
    };
    let parts_rows = |column: &&Column| {
        let others: Vec<&Column> = left
            .iter()
            .filter(may_select)
            .filter(|other| other.index != column.index)
            .collect();
        let is_expected = right[0].is_next_state() || column.side(context) == Some(Shape::Inputs);
        let repeats = column.cells.len() < header.grid.rows.len();
        match parted_groups(header, column, &others, &results) {
            0 => false,
            groups => is_expected && !column.is_description() || groups > 1 && repeats,
        }
    };
    let has_names = |column: &&Column| column.index < first && named::has_names(context, column);
    header
        .worded()
        .filter(has_names)
        .filter(parts_rows)
        .collect()
}

/// Of the groups of rows that agree in `others`, how many differ in `column` and in `results`.
fn parted_groups(
    header: &Header,
    column: &Column,
    others: &[&Column],
    results: &[&Column],
) -> usize {
    let cells = |row: &Row, columns: &[&Column]| -> Vec<TextId> {
        columns
            .iter()
            .map(|column| row.cells[column.index].text)
            .collect()
    };
    let is_written = |&text: &TextId| {
        !matches!(
            header.context.meaning(text),
            Meaning::Blank | Meaning::Ditto
        )
    };
    let mut firsts: HashMap<Vec<TextId>, &Row> = HashMap::new();
    let mut parted: HashSet<Vec<TextId>> = HashSet::new();
    for row in &header.grid.rows {
        let key = cells(row, others);
        let first = *firsts.entry(key.clone()).or_insert(row);
        let differ = |columns: &[&Column]| cells(first, columns) != cells(row, columns);
        if key.iter().all(is_written) && differ(&[column]) && differ(results) {
            parted.insert(key);
        }
    }
    parted.len()
}

/// The columns of words before the first values, if all of those are plain numbers.
fn before_numbers<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let are_numbers = header
        .open
        .iter()
        .all(|column| column.format().is_some() && !header.has_dont_care(column));
    let first = header
        .open
        .first()
        .filter(|_| are_numbers)
        .map_or(0, |first| first.index);
    header
        .worded()
        .filter(|column| column.index < first)
        .collect()
}

/// A gain in decibels selects nothing, so the words before it do.
fn words_before_a_measurement<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let are_figures = header
        .open
        .iter()
        .all(|column| naming::has_unit(column) && column.stated_width.is_none());
    let mut words = before_numbers(header);
    words.truncate(usize::from(are_figures));
    words
}

/// `GND`, `VDD`, `SDA` and `SCL` are where a strap goes, and characters are what a font is asked for.
fn connections<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let is_connection = |text: &str| {
        has_word(text, lexicon::CONNECTIONS)
            || Notation::WIDE.meaning(text) == Meaning::Open
            || bus::is_characters(text)
    };
    let has_connections = |column: &&Column| {
        let count = column
            .texts()
            .filter(|&text| is_connection(header.context.text(text)))
            .count();
        !column.is_description() && 2 * count >= column.cells.len()
            || column.index == 0 && count == column.cells.len()
    };
    if !words_before_a_measurement(header).is_empty() {
        return Vec::new();
    }
    let leading = header
        .worded()
        .take_while(|column| column.index + 1 < header.columns.len())
        .filter(|column| named::is_bus_strap(header.context, column));
    before_numbers(header)
        .into_iter()
        .filter(has_connections)
        .chain(leading)
        .collect()
}

fn shunts<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let first = header
        .open
        .first()
        .map_or(usize::MAX, |column| column.index);
    header
        .worded()
        .filter(|column| column.index < first && named::has_shunt_positions(header.context, column))
        .collect()
}

/// `JP1` and `JP2`, as `open` or `short`, beside nothing but numbers and text.
fn switches_with_names<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    const MOST_POSITIONS: usize = 4;
    let is_jumper = |column: &Column| {
        let is_numbered = column.name.ends_with(|last: char| last.is_ascii_digit());
        naming::is_switch(column)
            && is_numbered
            && column.cells.len() <= MOST_POSITIONS
            && named::has_names(header.context, column)
    };
    let are_others_numbers = header.open.iter().all(|column| {
        is_jumper(column)
            || column
                .format()
                .is_some_and(|format| format.spelling.radix != Radix::Binary)
    });
    let candidates = header.worded().chain(
        header
            .open
            .iter()
            .copied()
            .filter(|column| column.kind == Kind::Level),
    );
    candidates
        .filter(|column| are_others_numbers && is_jumper(column))
        .collect()
}

/// Columns of levels and Z are straps if they are named as switches. They also are if the columns
/// before them do not tell the rows apart, and they come first, or are of the inputs' family, or are
/// the last family before the text.
fn straps_with_a_third_level<'a>(header: &Header<'a>) -> Vec<&'a Column> {
    let could_be_strap = |column: &&Column| {
        let is_output = header.has_state(column)
            || naming::is_output(column)
            || column.side(header.context) == Some(Shape::Outputs);
        column.kind == Kind::Level
            && !is_output
            && named::three_levels(header.context, column).is_some()
    };
    let Some(place) = header.open.iter().position(|column| {
        header.floats(column) || could_be_strap(column) && naming::is_switch(column)
    }) else {
        return Vec::new();
    };
    let (before, rest) = header.open.split_at(place);
    let is_among_inputs = before.last().is_none_or(|last| {
        let selects_text = header.has_text()
            && before.iter().all(|column| column.kind == Kind::Level)
            && naming::are_one_family(rest, naming::are_numbered);
        naming::are_numbered(last, rest[0])
            || selects_text && tells_rows_apart(header, &header.open)
    });
    let has_outcome = rest.len() > 1 || header.has_text();
    if !could_be_strap(&rest[0])
        || !naming::is_switch(rest[0])
            && (!has_outcome || !is_among_inputs || tells_rows_apart(header, before))
    {
        return Vec::new();
    }
    let is_alike = |column: &&Column| {
        column.index == rest[0].index || header.has_text() || naming::are_kin(rest[0], column)
    };
    rest.iter()
        .copied()
        .filter(could_be_strap)
        .filter(is_alike)
        .collect()
}

/// `inputs` are the first of the open columns.
fn tells_rows_apart(header: &Header, inputs: &[&Column]) -> bool {
    Trial::on(header, inputs).is_some_and(|trial| !trial.conflicts(&header.open[inputs.len()..]))
}
