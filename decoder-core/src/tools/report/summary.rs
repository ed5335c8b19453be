//! Pins, state, sizes and assumptions, a line each.

use std::collections::BTreeSet;

use crate::compile::Compiled;
use crate::emit::packing::Packing;
use crate::emit::recital;
use crate::logic::cube::has_bit;
use crate::logic::truth::MAX_VARIABLES;
use crate::model::function::{Function, Text};
use crate::model::table::{Assumption, Latch, Pin, bit_name};
use crate::options::{Overlap, Syntax, Unlisted};
use crate::text::wording::{counted, printable};

pub fn summary(
    Compiled {
        table, function, ..
    }: &Compiled,
) -> String {
    let output = |(pin, floating): (&Pin, &Option<u32>)| {
        sized(pin)
            + if floating.is_some() {
                " (three-state)"
            } else {
                ""
            }
    };
    let mut lines: Vec<(&str, String)> = vec![
        ("inputs", listed(function.inputs.iter().map(sized))),
        (
            "outputs",
            listed(function.outputs.iter().zip(&function.floating).map(output)),
        ),
        ("text", listed(function.texts.iter().map(text_column))),
        ("operands", operands(function)),
        ("state", state(function)),
        ("rows", recital::count(table).to_string()),
    ];
    if table.unlisted != Unlisted::Error {
        lines.push(("unlisted", table.unlisted.word().to_owned()));
    }
    if table.overlap == Overlap::Specific {
        lines.push(("overlap", table.overlap.word().to_owned()));
    }
    lines.push(("table", size(function)));
    lines.extend(
        table
            .assumptions
            .iter()
            .map(|assumption| ("assumed", assumed(assumption))),
    );
    lines.retain(|(_, text)| !text.is_empty());
    lines
        .iter()
        .map(|(topic, text)| format!("{topic:9}{}\n", printable(text)))
        .collect()
}

fn listed(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<String>>().join(", ")
}

fn sized(pin: &Pin) -> String {
    match (&pin.choices, pin.width) {
        (Some(choices), _) => format!("{} ({})", pin.name, choices.names.join(", ")),
        (None, 1) => pin.name.clone(),
        (None, width) => format!("{}:{width}", pin.name),
    }
}

fn operands(function: &Function) -> String {
    let operands = function.encodings.iter().flat_map(|row| &row.operands);
    let names: BTreeSet<String> = operands.map(|operand| operand.name.clone()).collect();
    listed(names.into_iter())
}

fn text_column(text: &Text) -> String {
    let name = if text.name.is_empty() {
        &text.field
    } else {
        &text.name
    };
    format!("{name} ({})", counted(text.values.len(), "text"))
}

fn assumed(Assumption { text, settings }: &Assumption) -> String {
    if settings.is_empty() {
        text.clone()
    } else {
        format!(
            "{text}; to state it, add `{}`",
            Syntax::Flags.spell(settings)
        )
    }
}

fn size(function: &Function) -> String {
    match Packing::of(function) {
        Ok(packing) if packing.key.span() <= MAX_VARIABLES => {
            counted(packing.result.word().bytes() << packing.key.span(), "byte")
        }
        _ => format!("none, past {MAX_VARIABLES} input bits or 128 output bits"),
    }
}

fn state(function: &Function) -> String {
    let mut parts: Vec<String> = function
        .latches
        .iter()
        .map(|latch| latched(function, latch))
        .collect();
    for edge in &function.edges {
        let verb = if edge.level { "rises" } else { "falls" };
        parts.push(format!(
            "clocked as {} {verb}",
            bit_name(&function.inputs, edge.bit)
        ));
    }
    let stored = function
        .outputs
        .iter()
        .filter(|pin| function.stored.field(pin.offset, pin.width) != 0);
    let stored = listed(stored.map(|pin| pin.name.clone()));
    if !stored.is_empty() {
        parts.push(stored + " stored");
    }
    if parts.is_empty() {
        return "none".to_owned();
    }
    format!(
        "{}: {}",
        counted(function.state_bits() as usize, "bit"),
        parts.join("; ")
    )
}

fn latched(function: &Function, latch: &Latch) -> String {
    let name = |bit: u32| bit_name(&function.inputs, bit);
    let stored = (0..function.input_bits())
        .rev()
        .filter(|&bit| has_bit(latch.stored, bit));
    let closed = if latch.open { "low" } else { "high" };
    format!(
        "{} latched while {} is {closed}",
        listed(stored.map(name)),
        name(latch.enable)
    )
}
