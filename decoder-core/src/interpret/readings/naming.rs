//! What a column's name suggests.

use crate::interpret::columns::Column;
use crate::interpret::names::base;
use crate::lexicon;
use crate::text::name::Name;
use crate::text::words::{glossed, has_word};

fn folded(column: &Column) -> String {
    Name::of(&column.name).folded()
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// `OUT1`, `Cout`; but not an output's enable.
pub fn says_out(column: &Column) -> bool {
    let key = folded(column);
    let stem = key.trim_end_matches(is_digit);
    (stem.starts_with("out") || stem.ends_with("out"))
        && !has_word(&column.name, lexicon::NOT_OUTPUTS)
}

/// A name that outputs usually start with, unlike `Cout`.
pub fn starts_outputs(column: &Column) -> bool {
    lexicon::FIRST_OUTPUTS.contains(&folded(column).trim_matches(is_digit))
}

pub fn is_output(column: &Column) -> bool {
    says_out(column) || starts_outputs(column)
}

/// `Cin`, `EN`, `SEL1`, `CLK`: a name that is nearly always an input's.
pub fn is_input(column: &Column) -> bool {
    let key = folded(column);
    let stem = key.trim_matches(is_digit);
    has_word(stem, lexicon::INPUT_PINS)
        || has_word(stem.trim_matches('n'), lexicon::INPUT_PINS)
        || has_word(&column.name, lexicon::INPUT_WORDS)
}

/// `P ∧ Q`, `A xor B`: a formula of names that stand before it.
fn is_formula_of(column: &Column, inputs: &[&Column]) -> bool {
    let words: Vec<&str> = column
        .name
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let is_operand = |word: &&str| inputs.iter().any(|input| input.name == *word);
    let has_operator = column.name.contains([
        '&', '|', '^', '∧', '∨', '⊕', '→', '↔', '¬', '!', '·', '+', '<', '>', '=',
    ]) || has_word(&column.name, lexicon::OPERATORS);
    has_operator
        && words.iter().any(is_operand)
        && words
            .iter()
            .all(|word| is_operand(word) || has_word(word, lexicon::OPERATORS))
}

/// Whether the column at `place` is a next state such as `Q+`, or a formula of those before it.
pub fn is_computed(columns: &[&Column], place: usize) -> bool {
    columns
        .get(place)
        .is_some_and(|column| column.is_next_state() || is_formula_of(column, &columns[..place]))
}

/// `MS1` and `MS2`, or `IO2` and `IO15 (TDO)`.
pub fn are_numbered(a: &Column, b: &Column) -> bool {
    let [a, b] = [a, b].map(|column| {
        let head = glossed(&column.name)
            .map(|(head, _)| head)
            .filter(|head| head.ends_with(is_digit));
        Name::of(head.unwrap_or(&column.name)).key
    });
    let [stem, other_stem] =
        [&a, &b].map(|key| key.trim_end_matches(|last: char| is_digit(last) || last == ']'));
    a != b && stem == other_stem && stem != a && stem != b && !stem.is_empty()
}

/// `B` and `C`.
pub fn are_lettered(a: &Column, b: &Column) -> bool {
    matches!((a.name.as_bytes(), b.name.as_bytes()), ([a], [b]) if a.abs_diff(*b) == 1)
}

/// Two names that differ only in an index: `MS1` and `MS2`, `1A` and `2A`, `Hall A` and `Hall B`,
/// `Q1+` and `Q0+`, `HA` and `HB`.
pub fn are_kin(a: &Column, b: &Column) -> bool {
    let [ours, theirs] = [a, b]
        .map(|column| Name::of(glossed(&column.name).map_or(&column.name, |(head, _)| head)).key);
    let mut differing = ours.chars().zip(theirs.chars()).filter(|(a, b)| a != b);
    let is_index = match (differing.next(), differing.next()) {
        (Some((a, b)), None) => {
            is_digit(a) && is_digit(b)
                || u32::from(a).abs_diff(b.into()) == 1
                    && (ours.starts_with(a) == (ours.len() == 1))
        }
        _ => false,
    };
    are_numbered(a, b) || is_index && ours.chars().count() == theirs.chars().count()
}

pub fn are_one_family(columns: &[&Column], related: fn(&Column, &Column) -> bool) -> bool {
    columns.windows(2).all(|pair| related(pair[0], pair[1]))
}

/// `SW1`, `JP2`, `DIP 3`, `ADDR0`: something that is set by hand.
pub fn is_switch(column: &Column) -> bool {
    column.says(lexicon::SWITCHES)
}

/// `A0`, `S1`, `SEL2`, `M0`: a pin that usually selects something.
pub fn is_selector(column: &Column) -> bool {
    has_word(&column.name, lexicon::SELECTORS)
}

/// `Digit`, `Step`, `Opcode`: a number that a table is looked up by.
pub fn is_key(column: &Column) -> bool {
    has_word(base(&column.name), lexicon::KEYS)
}

/// `Gain (dB)`, `Baud rate`, `I2C address`: what some pins select.
pub fn is_setting(column: &Column) -> bool {
    has_word(&column.name, lexicon::SETTINGS) || has_unit(column)
}

pub fn has_unit(column: &Column) -> bool {
    let bracketed = column
        .name
        .strip_suffix([')', ']'])
        .and_then(|name| name.rsplit_once(['(', '[']));
    bracketed.is_some_and(|(_, unit)| {
        has_word(unit, lexicon::UNITS) && !unit.contains(is_digit)
            || unit.contains(['Ω', '°', '%', 'µ', 'μ'])
    })
}
