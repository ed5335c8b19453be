//! The rules that make a possible reading unlikely.

use super::naming;
use super::reading::{Reading, Rule};
use crate::interpret::columns::restated;
use crate::interpret::notation::Meaning;

/// Each of these outweighs what the rows alone show.
pub const STRONG: &[Rule] = &[
    Rule {
        says: "its first output never changes",
        holds: first_output_is_constant,
    },
    Rule {
        says: "its first output has a don't-care",
        holds: first_output_has_a_dont_care,
    },
    Rule {
        says: "it parts a numbered or lettered family",
        holds: parts_a_family,
    },
    Rule {
        says: "a later column is named as outputs start",
        holds: outputs_start_later,
    },
    Rule {
        says: "the headings are centred over more inputs",
        holds: layout_has_more_inputs,
    },
    Rule {
        says: "an input is named as an output",
        holds: has_an_input_named_out,
    },
    Rule {
        says: "its outputs are its input's bits",
        holds: outputs_restate_the_input,
    },
];

/// These count only among readings that nothing else bears out.
pub const WEAK: &[Rule] = &[
    Rule {
        says: "it does not start with its inputs",
        holds: |reading| !reading.is_forwards(),
    },
    Rule {
        says: "an output is named as an input",
        holds: first_output_is_named_as_input,
    },
    Rule {
        says: "fewer inputs would have as many rows",
        holds: looks_exhaustive,
    },
];

/// A column of one value is more likely an enable than an output.
fn first_output_is_constant(reading: &Reading) -> bool {
    reading.next().is_some_and(|next| next.cells.len() == 1)
}

/// Don't-cares are far commoner among inputs.
fn first_output_has_a_dont_care(reading: &Reading) -> bool {
    reading
        .next()
        .is_some_and(|next| next.has(reading.context(), Meaning::is_dont_care))
}

/// `MS1` and `MS2`, or `B` and `C`, are on the same side.
pub fn parts_a_family(reading: &Reading) -> bool {
    let last = reading.last_input();
    reading
        .next()
        .is_some_and(|next| naming::are_numbered(last, next) || naming::are_lettered(last, next))
}

/// What stands before `Y`, `Q` or `OUT` is usually an input.
pub fn outputs_start_later(reading: &Reading) -> bool {
    reading
        .trailing()
        .iter()
        .skip(1)
        .any(|column| naming::starts_outputs(column))
}

/// Text aligned by spaces shows only roughly what `Inputs` spans.
fn layout_has_more_inputs(reading: &Reading) -> bool {
    reading
        .header
        .likely_split()
        .is_some_and(|likely| likely > reading.split)
}

/// The first column may be named anything, but `Cout` after it is an output.
pub fn has_an_input_named_out(reading: &Reading) -> bool {
    reading.inputs()[1..]
        .iter()
        .any(|column| naming::says_out(column))
}

/// A number beside its own bits could run either way.
fn outputs_restate_the_input(reading: &Reading) -> bool {
    let ([input], outputs) = (reading.inputs(), reading.trailing()) else {
        return false;
    };
    restated::copies(reading.context(), reading.header.grid, input, outputs) == Some(outputs.len())
}

/// `Cin` or `EN` is an input, if it stands beside the others.
pub fn first_output_is_named_as_input(reading: &Reading) -> bool {
    reading.next().is_some_and(naming::is_input)
}

/// With as many rows as fewer inputs have levels, a slip in one row is likelier than another input.
pub fn looks_exhaustive(reading: &Reading) -> bool {
    let rows = reading.header.grid.rows.len() as u128;
    let fewer = &reading.inputs()[..reading.inputs().len() - 1];
    let mut widths = fewer.iter().scan(0, |bits: &mut u32, column| {
        *bits += column.width();
        Some(*bits)
    });
    widths.any(|bits| 1u128.checked_shl(bits) == Some(rows))
}
