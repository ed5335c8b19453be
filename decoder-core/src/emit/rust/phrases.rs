//! A table's columns as the documentation's sentences name them.

use super::docs::{self, code_span};
use super::scope::Scope;
use crate::model::function::Text;
use crate::model::table::Pin;

/// More columns are not named one by one.
const MOST_NAMED: usize = 6;

/// Such as `M1` and `M0`.
pub fn inputs(scope: &Scope) -> String {
    named(
        scope.function.inputs.iter().map(pin).collect(),
        "the inputs",
    )
}

/// The output pins and the text columns.
pub fn outputs(scope: &Scope) -> String {
    let mut columns: Vec<String> = scope.function.outputs.iter().map(pin).collect();
    columns.extend(scope.function.texts.iter().map(text));
    named(columns, "the outputs")
}

fn named(columns: Vec<String>, otherwise: &str) -> String {
    match columns.len() {
        1..=MOST_NAMED => docs::listed(columns),
        _ => otherwise.to_owned(),
    }
}

pub fn pin(pin: &Pin) -> String {
    docs::column(&pin.name, &pin.field)
}

pub fn text(text: &Text) -> String {
    docs::column(&text.name, &text.field)
}

/// What follows the name of the text column at `index` to give its unit, if it has one.
pub fn unit(scope: &Scope, index: usize) -> String {
    match scope.table.labels[index].typing.unit.as_str() {
        "" => String::new(),
        unit => format!(", in {}", code_span(unit)),
    }
}

/// Such as "bit 0" or "bits 7 to 5".
pub fn bits(lowest: u32, width: u32) -> String {
    match width {
        1 => format!("bit {lowest}"),
        _ => format!("bits {} to {lowest}", lowest + width - 1),
    }
}

/// The numbers that an input's names have in a word, such as "0 is `GND` and 1 is `VDD`".
pub fn codes<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let code = |(number, name): (usize, &String)| format!("{number} is {}", code_span(name));
    docs::listed(names.enumerate().map(code).collect())
}

/// What a function says of the inputs that no row lists.
pub fn unlisted(scope: &Scope) -> &'static str {
    match scope.function.unlisted {
        Some(_) => ", or `None` if the table gives none",
        None => "",
    }
}
