//! The rules that rule a reading out, whatever its rows are like.

use super::reading::{Reading, Rule};
use crate::interpret::columns::{Column, Kind};
use crate::interpret::notation::Meaning;
use crate::lexicon;
use crate::model::grid::Shape;

pub const RULES: &[Rule] = &[
    Rule {
        says: "it leaves nothing to be the outcome",
        holds: has_no_outcome,
    },
    Rule {
        says: "a heading puts a column on the other side",
        holds: contradicts_a_heading,
    },
    Rule {
        says: "an input would have a cell that only an output can have",
        holds: has_an_output_as_input,
    },
    Rule {
        says: "an output would have a clock edge or an input's names",
        holds: has_an_edge_as_output,
    },
    Rule {
        says: "an output would name a column that is no input",
        holds: names_an_output,
    },
    Rule {
        says: "a display's segment would be an input",
        holds: has_a_segment_as_input,
    },
    Rule {
        says: "an output on the left would have don't-cares or ranges",
        holds: has_a_condition_on_the_left,
    },
    Rule {
        says: "a status flag would be an input",
        holds: has_a_flag_as_input,
    },
];

/// With every column an input, only a text column could be the outcome.
fn has_no_outcome(reading: &Reading) -> bool {
    reading.outputs().is_empty() && !reading.header.has_text()
}

/// A column under `Outputs` is no input, and one under `Inputs` is no output.
fn contradicts_a_heading(reading: &Reading) -> bool {
    let any_under = |columns: &[&Column], side: Shape| {
        columns
            .iter()
            .any(|column| column.side(reading.context()) == Some(side))
    };
    any_under(reading.inputs(), Shape::Outputs) || any_under(&reading.outputs(), Shape::Inputs)
}

/// Z, stored state, ticks and the names of other columns are only ever outputs.
fn has_an_output_as_input(reading: &Reading) -> bool {
    reading
        .input_places()
        .any(|place| reading.header.is_only_output(place))
}

/// An edge, or a name that selects, is only ever an input.
fn has_an_edge_as_output(reading: &Reading) -> bool {
    reading
        .outputs()
        .iter()
        .any(|column| column.kind == Kind::Named || column.has(reading.context(), Meaning::is_edge))
}

/// A column that a later one names, as a multiplexer's output names its data, is an input.
fn names_an_output(reading: &Reading) -> bool {
    reading
        .header
        .last_named
        .iter()
        .flatten()
        .any(|named| !reading.input_places().contains(named))
}

/// The segments `a` to `g` are outputs if any column stands before them.
fn has_a_segment_as_input(reading: &Reading) -> bool {
    reading
        .header
        .first_segment
        .is_some_and(|first| reading.split > first)
}

/// A number on the left can be a result only if each of its cells is one value.
fn has_a_condition_on_the_left(reading: &Reading) -> bool {
    let header = reading.header;
    reading.leading().iter().any(|column| {
        header.has_dont_care(column)
            || column.has_ranges(header.context)
            || column.has(header.context, |meaning| meaning == Meaning::Default)
    })
}

/// Rows for faults differ from the others in their flag alone, which then seems to select. Tables of
/// two-level inputs are not held to this, since those that compile must keep their reading.
pub fn has_a_flag_as_input(reading: &Reading) -> bool {
    let is_flag = |column: &&Column| {
        column.kind == Kind::Level
            && column.side(reading.context()) != Some(Shape::Inputs)
            && column.says(lexicon::FLAGS)
    };
    let inputs = reading.inputs();
    inputs.iter().any(|column| column.kind == Kind::Named) && inputs.last().is_some_and(is_flag)
}
