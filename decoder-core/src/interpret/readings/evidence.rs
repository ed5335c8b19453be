//! The rules that bear a reading out, in ranks. What a table states outranks its structure, and that
//! outranks its names. Within a rank the order of the rules does not matter.

use super::doubts::{
    self, first_output_is_named_as_input, has_an_input_named_out, looks_exhaustive,
    outputs_start_later, parts_a_family,
};
use super::exclusions::has_a_flag_as_input;
use super::naming::{self, is_computed};
use super::reading::{Reading, Rule};
use crate::interpret::columns::Column;
use crate::interpret::notation::Meaning;
use crate::model::grid::{Row, Shape};
use crate::options::Radix;

/// What the table itself states. It is tried before any reading is ruled out, so that a wrong cell
/// is an error at that cell.
pub const STATED: &[Rule] = &[Rule {
    says: "the headings say so",
    holds: headings_say_so,
}];

/// What the layout shows. It is tried before the rows are, so that a conflict is an error at its row.
pub const DRAWN: &[Rule] = &[Rule {
    says: "a heavier rule parts them from the outputs",
    holds: a_rule_parts_them,
}];

/// The ranks for readings under which no rows conflict, the strongest first.
pub const INFERRED: [&[Rule]; 4] = [GROUPS, DIRECTION, STRUCTURE, NAMES];

const GROUPS: &[Rule] = &[Rule {
    says: "they stand under one heading, and the outputs under another",
    holds: groups_part_there,
}];

/// The rules of structure take a table to run from left to right, so the exception comes first.
const DIRECTION: &[Rule] = &[Rule {
    says: "they are set to select the number on their left",
    holds: straps_select_a_number,
}];

/// Each of these holds only for the fewest inputs that will do.
const STRUCTURE: &[Rule] = &[
    Rule {
        says: "the next column is plainly an output",
        holds: outputs_plainly_begin,
    },
    Rule {
        says: "the rows cover every level of them",
        holds: rows_cover_every_input,
    },
    Rule {
        says: "no fewer would do, and no more can be",
        holds: no_other_split_fits,
    },
    Rule {
        says: "it is a code that single pins are looked up by",
        holds: a_code_selects_pins,
    },
    Rule {
        says: "only they have don't-cares",
        holds: only_inputs_have_dont_cares,
    },
];

const NAMES: &[Rule] = &[
    Rule {
        says: "the first column that is named as a result follows them",
        holds: first_result_follows,
    },
    Rule {
        says: "the other columns are one numbered family",
        holds: outputs_are_one_family,
    },
    Rule {
        says: "it is the key of a table of numbers",
        holds: a_key_leads,
    },
    Rule {
        says: "they are one family of names, and the outputs another",
        holds: families_part_there,
    },
    Rule {
        says: "they are single pins, and the other columns are numbers",
        holds: pins_select_numbers,
    },
    Rule {
        says: "each is an input by its name or its cells, and they select a text",
        holds: controls_select_text,
    },
    Rule {
        says: "the last is all don't-cares, and they select the enum's variant",
        holds: idle_pins_precede_variants,
    },
];

fn is_undoubted(reading: &Reading) -> bool {
    reading.first_of(doubts::STRONG).is_none()
}

/// What the rows alone show counts only for the fewest inputs that will do.
fn is_least(reading: &Reading) -> bool {
    reading.is_forwards() && reading.fit.is_smallest && is_undoubted(reading)
}

/// `Outputs` spans the columns from the split on, and the first column has a heading too: a
/// converter that centres a spanning heading leaves the first columns without one.
fn headings_say_so(reading: &Reading) -> bool {
    let Some(next) = reading.next() else {
        return false;
    };
    let is_output = |column: &Column| column.side(reading.context()) == Some(Shape::Outputs);
    let has_groups = !reading.inputs()[0].groups.is_empty() && !next.groups.is_empty();
    reading.is_forwards()
        && reading.context().spans_known
        && has_groups
        && is_output(next)
        && !has_a_flag_as_input(reading)
        && !reading.inputs().iter().any(|column| is_output(column))
}

/// The table has one heavier rule right of its first input, and it is at the split.
fn a_rule_parts_them(reading: &Reading) -> bool {
    let header = reading.header;
    let splits = header
        .grid
        .dividers
        .iter()
        .map(|&index| header.split_at(index));
    reading.is_forwards() && splits.filter(|&split| split > 0).eq([reading.split])
}

/// An address or a gain stands left of the pins that select it. They are named as switches; or they
/// are one family, and the number is named as a setting, or they have every level and it has not.
fn straps_select_a_number(reading: &Reading) -> bool {
    let (Some(number), pins) = (reading.leading().last(), reading.inputs()) else {
        return false;
    };
    let are_all_pins = pins.iter().all(|column| column.format().is_none())
        && reading
            .trailing()
            .iter()
            .all(|column| column.format().is_some());
    let are_switches = pins.iter().all(|column| naming::is_switch(column));
    let is_family = pins.len() > 1 && naming::are_one_family(pins, naming::are_kin);
    let is_setting = naming::is_setting(number)
        && (reading.is_dense() || pins.iter().all(|pin| naming::is_selector(pin)));
    let has_gaps =
        1u128.checked_shl(number.width()) != Some(reading.header.grid.rows.len() as u128);
    let is_selected = !naming::is_key(number)
        && number
            .format()
            .is_some_and(|format| format.spelling.radix != Radix::Binary)
        && reading.fit.is_complete
        && has_gaps;
    are_all_pins && (are_switches || is_family && (is_setting || is_selected))
}

/// The fewest inputs are followed by a column that can only be an output, is named as one, or
/// stands under the middle of `Outputs`. `Q1` and `Q0` beside a text are both inputs, though.
fn outputs_plainly_begin(reading: &Reading) -> bool {
    let header = reading.header;
    let is_family_with_text =
        header.has_text() && naming::are_one_family(&header.open, naming::are_numbered);
    let is_marked = header.first_segment == Some(reading.split)
        || header.likely_split() == Some(reading.split)
        || reading.next().is_some_and(|next| {
            header.is_only_output(reading.split) || naming::is_output(next) && !is_family_with_text
        });
    reading.is_forwards()
        && reading.fit.is_smallest
        && is_marked
        && !has_an_input_named_out(reading)
}

/// A further column would add nothing as an input. Several inputs that are a family, or have no
/// don't-care, are all the inputs even if the next column has don't-cares or never changes.
fn rows_cover_every_input(reading: &Reading) -> bool {
    let inputs = reading.inputs();
    let is_whole = naming::are_one_family(inputs, naming::are_numbered)
        || !inputs
            .iter()
            .any(|column| reading.header.has_dont_care(column));
    let has_later_result = |place: usize| {
        is_computed(&reading.header.open, place)
            && !is_computed(&reading.header.open, reading.split)
    };
    let goes_on = parts_a_family(reading)
        || outputs_start_later(reading)
        || first_output_is_named_as_input(reading)
        || (reading.split..reading.header.open.len()).any(has_later_result);
    let counts_through =
        inputs.len() > 1 && is_whole && !goes_on && !has_an_input_named_out(reading);
    reading.is_forwards() && reading.fit.is_complete && (counts_through || is_undoubted(reading))
}

/// One more input would leave no outcome, or would be one that only an output can be.
fn no_other_split_fits(reading: &Reading) -> bool {
    let header = reading.header;
    let is_last = reading.split + usize::from(!header.has_text()) == header.open.len()
        || reading
            .next()
            .is_some_and(|next| next.side(reading.context()) == Some(Shape::Outputs));
    is_least(reading) && is_last && !looks_exhaustive(reading)
}

/// `Y0` to `Y7`, with no text that could be the outcome in their place.
fn outputs_are_one_family(reading: &Reading) -> bool {
    is_least(reading)
        && !reading.header.has_text()
        && naming::are_one_family(reading.trailing(), naming::are_numbered)
        && !looks_exhaustive(reading)
}

/// An opcode or an address, written with its leading zeros, before a control signal.
fn a_code_selects_pins(reading: &Reading) -> bool {
    let ([code], Some(next)) = (reading.inputs(), reading.next()) else {
        return false;
    };
    let mut cells = code.texts().map(|text| reading.context().text(text));
    let is_padded = cells.any(|cell| {
        ["00", "01", "0x"]
            .iter()
            .any(|start| cell.starts_with(start))
    });
    is_least(reading)
        && code.width() > 2
        && is_padded
        && next.width() == 1
        && !reading.header.has_dont_care(next)
}

/// Don't-cares are far commoner among inputs.
fn only_inputs_have_dont_cares(reading: &Reading) -> bool {
    let any_in = |columns: &[&Column]| {
        columns
            .iter()
            .any(|column| reading.header.has_dont_care(column))
    };
    is_least(reading)
        && any_in(reading.inputs())
        && !any_in(reading.trailing())
        && !looks_exhaustive(reading)
}

/// Just two headings span the columns, such as `Hall sensors` and `Phases`, and no text could be
/// what both select.
fn groups_part_there(reading: &Reading) -> bool {
    let group = |columns: &[&Column]| {
        let top = columns.first()?.groups.first()?.clone();
        columns
            .iter()
            .all(|column| column.groups.first() == Some(&top))
            .then_some(top)
    };
    let are_two = matches!((group(reading.inputs()), group(reading.trailing())), (Some(ours), Some(theirs)) if ours != theirs);
    reading.is_forwards() && reading.context().spans_known && are_two && !reading.header.has_text()
}

/// Ranges of addresses, or a digit or an opcode that tells the rows apart, before buses alone.
fn a_key_leads(reading: &Reading) -> bool {
    let [key] = reading.inputs() else {
        return false;
    };
    let is_key =
        key.format().is_some() && (naming::is_key(key) || key.has_ranges(reading.context()));
    is_least(reading)
        && is_key
        && reading
            .trailing()
            .iter()
            .all(|column| column.format().is_some())
}

/// `Hall A..C` beside `Phase A..C`: the inputs are one family with rows for most of its levels, and
/// the outputs start with another. A step's number may stand before them.
fn families_part_there(reading: &Reading) -> bool {
    let (inputs, [first, second, ..]) = (reading.inputs(), reading.trailing()) else {
        return false;
    };
    let are_families = inputs.len() > 1
        && naming::are_one_family(inputs, naming::are_kin)
        && naming::are_kin(first, second);
    let is_parted = !naming::are_kin(reading.last_input(), first);
    are_families && is_parted && reading.is_dense() && is_undoubted(reading)
}

/// More inputs than the rows need, up to the first next state or formula. Up to the segments, or to
/// a column that is named as an output, the last of them must be one by its name or its family.
fn first_result_follows(reading: &Reading) -> bool {
    let (header, inputs) = (reading.header, reading.inputs());
    let is_marked = header.first_segment == Some(reading.split)
        || reading.next().is_some_and(naming::is_output);
    let is_first_output = is_marked
        && !inputs.iter().any(|column| naming::is_output(column))
        && ends_in_an_input(reading);
    let is_first_computed = is_computed(&header.open, reading.split)
        && !inputs.iter().any(|column| naming::says_out(column));
    let has_earlier = (1..reading.split).any(|place| is_computed(inputs, place));
    reading.is_forwards() && !has_earlier && (is_first_output || is_first_computed)
}

/// Whether the last input is one by its name, its family or its don't-cares.
fn ends_in_an_input(reading: &Reading) -> bool {
    match reading.inputs() {
        [.., before, last] => {
            naming::is_input(last)
                || naming::are_kin(before, last)
                || reading.header.has_dont_care(last)
        }
        _ => true,
    }
}

/// Straps or select pins of one family, and the addresses, gains or counts that they give.
fn pins_select_numbers(reading: &Reading) -> bool {
    let (inputs, numbers) = (reading.inputs(), reading.trailing());
    let are_pins = inputs.iter().all(|column| column.format().is_none())
        && naming::are_one_family(inputs, naming::are_kin);
    let is_number =
        |column: &&Column| column.format().is_some() && !reading.header.has_dont_care(column);
    let is_figure = |column: &&Column| {
        naming::is_setting(column)
            || column
                .format()
                .is_some_and(|format| format.spelling.radix != Radix::Binary)
    };
    are_pins
        && numbers.iter().all(is_number)
        && numbers.iter().any(is_figure)
        && (reading.is_forwards() || inputs.len() > 1 && reading.is_dense())
}

/// `CE OE WE` beside a mode: each column past the first is named as an input, is one of a family,
/// or is a don't-care only in rows where another is. `MS1 MS2 MS3` and an attenuator's weights are
/// all inputs too, even if fewer would tell the rows apart.
fn controls_select_text(reading: &Reading) -> bool {
    let inputs = reading.inputs();
    let is_kin = |place: usize| {
        naming::are_kin(inputs[place - 1], inputs[place])
            && !naming::are_lettered(inputs[place - 1], inputs[place])
    };
    let is_input = |place: usize| {
        naming::is_input(inputs[place]) || is_kin(place) || shares_dont_cares(reading, place)
    };
    let has_idle_field = has_only_fields(reading)
        && inputs[1..]
            .iter()
            .any(|column| reading.header.is_all_dont_care(column));
    let has_a_result = inputs
        .iter()
        .any(|column| naming::is_output(column) || column.is_next_state());
    // The numbers after a key that tells the rows apart are what it gives, whatever their names.
    let follows_a_key = has_only_fields(reading)
        && naming::is_key(inputs[0])
        && !reading.fit.is_smallest
        && !has_idle_field;
    let are_controls = !looks_exhaustive(reading)
        && !follows_a_key
        && ((1..inputs.len()).all(is_input) || has_idle_field);
    reading.outputs().is_empty()
        && (naming::are_one_family(inputs, naming::are_numbered)
            || !has_a_result && (are_controls || ends_in_weights(reading)))
}

/// A column of don't-cares would give an enum nothing as an output, so it is the last input if a text
/// parts it from the outputs, or there are none.
fn idle_pins_precede_variants(reading: &Reading) -> bool {
    let (header, last) = (reading.header, reading.last_input());
    let is_last_of_run = reading
        .next()
        .is_none_or(|next| next.index > last.index + 1);
    !reading.context().options.variant_texts.is_empty()
        && reading.is_forwards()
        && header.is_all_dont_care(last)
        && is_last_of_run
}

/// An attenuator's table has a row for each weight: the rows need every column, and the last few
/// are each high in a row where no other is.
fn ends_in_weights(reading: &Reading) -> bool {
    const FEWEST: usize = 3;
    let inputs = reading.inputs();
    let is_high = |row: &Row, column: &Column| {
        reading
            .context()
            .meaning(row.cells[column.index].text)
            .level()
            == Some(true)
    };
    let is_weight = |column: &&&Column| {
        let is_alone = |row: &Row| inputs.iter().filter(|other| is_high(row, other)).count() == 1;
        let mut rows = reading.header.grid.rows.iter();
        rows.any(|row| is_high(row, column) && is_alone(row))
    };
    reading.fit.is_smallest && inputs.iter().rev().take_while(is_weight).count() > FEWEST
}

/// Whether the input at `place` has don't-cares, and another input has one in each of those rows.
fn shares_dont_cares(reading: &Reading, place: usize) -> bool {
    let context = reading.context();
    let inputs = reading.inputs();
    let column = inputs[place];
    let is_free =
        |row: &Row, column: &Column| context.meaning(row.cells[column.index].text).is_dont_care();
    let mut rows = reading
        .header
        .grid
        .rows
        .iter()
        .filter(|row| is_free(row, column));
    column.has(context, Meaning::is_dont_care)
        && rows.all(|row| inputs.iter().filter(|other| is_free(row, other)).count() > 1)
}

/// Fields of an instruction, some of them operands that no row looks at.
fn has_only_fields(reading: &Reading) -> bool {
    reading
        .inputs()
        .iter()
        .all(|column| column.format().is_some())
}
