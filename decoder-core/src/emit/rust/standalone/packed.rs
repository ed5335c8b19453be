//! Any table as data on packed words, with its state in one word.

use quote::quote;

use super::chip::{Body, StateField};
use super::data::{Evaluator, evaluator};
use super::field::Field;
use super::layout::spelled;
use super::shape::Shape;
use super::spelling::{any_of, hex};
use super::syntax::{Method, assignment, block, struct_literal};
use crate::diagnostic::Diagnostic;
use crate::emit::moves::Move;
use crate::emit::rust::expression::{Expression, moved, word_has};
use crate::emit::step::{Step, key_from_open_pins};
use crate::emit::word::{Places, Word};
use crate::model::numerals::Numerals;

const PINS: &str = "let word = inputs.to_word();";
const OUTPUTS: &str = "Self::outputs(key)";

pub fn body(shape: &Shape) -> Result<Body, Diagnostic> {
    let (function, packing) = (shape.function, shape.packing);
    let logic = function.logic.truncated(function.word_signals());
    let mut evaluators = vec![evaluator(
        shape,
        "evaluate",
        "The packed outputs",
        &logic,
        &packing.result,
    )?];
    let results = results(shape, &mut evaluators)?;
    let mut body = Body {
        state: Vec::from_iter(state(shape)),
        decode: decode(shape),
        step: step(shape),
        lookup: lookup(shape),
        helpers: vec![outputs(shape, &results)],
        statics: Vec::new(),
    };
    for Evaluator { method, data } in evaluators {
        body.helpers.push(method);
        body.statics.push(data);
    }
    Ok(body)
}

/// The fields of the outputs, from the locals `key` and `word`. A text that is not in the word gets
/// an evaluator.
fn results(shape: &Shape, evaluators: &mut Vec<Evaluator>) -> Result<Vec<String>, Diagnostic> {
    let word = shape.packing.result.word();
    let unpacked = |field: &Field| field.set_to(&field.unpacked(word));
    if shape.outputs.is_empty() {
        return Ok(shape.texts.iter().map(unpacked).collect());
    }
    let mut fields: Vec<String> = shape.outputs.iter().map(unpacked).collect();
    for (index, (text, field)) in shape.function.texts.iter().zip(&shape.texts).enumerate() {
        let name = format!("text_{index}");
        let call = format!("Self::{name}(key)");
        let value = field.values.iter().map(|own| own.of_number(&call));
        let value: String = value.collect();
        if !field.is_constant() {
            let logic = shape.function.logic.slice(text.offset, text.width());
            let subject = format!("The number of the text of {}", field.subject);
            let places = Places::in_order(text.width());
            evaluators.push(evaluator(shape, &name, &subject, &logic, &places)?);
        }
        fields.push(field.set_to(&value));
    }
    Ok(fields)
}

fn outputs(shape: &Shape, fields: &[String]) -> Method {
    let name = shape.scope.names.outputs.to_string();
    let value = shape.listed(struct_literal(&name, fields));
    let reads_word = !shape.results().iter().all(Field::is_constant);
    let word = match (shape.is_partial(), reads_word) {
        (true, true) => block("let Some(word) = Self::lookup(key) else", "return None;") + ";",
        (true, false) => block("if Self::lookup(key).is_none()", "return None;"),
        (false, true) => "let word = Self::lookup(key);".to_owned(),
        (false, false) => "let _ = key;".to_owned(),
    };
    let (key, answer) = (shape.packing.key.word(), shape.or_none(&name));
    let doc = "The outputs for a word that `lookup` takes.";
    Method::private(
        doc,
        &format!("outputs(key: {key}) -> {answer}"),
        vec![word, value],
    )
}

fn state(shape: &Shape) -> Option<StateField> {
    let packing = shape.packing;
    let field = Field {
        name: "state".to_owned(),
        subject: "From bit 0 up: latched inputs, earlier levels and stored outputs.".to_owned(),
        width: packing.state_word().bits,
        numerals: Numerals::Binary,
        lowest: None,
        flag: None,
        values: None,
    };
    (!packing.memory.is_empty()).then(|| StateField {
        initial: hex(packing.power_on(), field.width),
        is_default: packing.power_on() == 0,
        field,
    })
}

fn decode(shape: &Shape) -> Vec<String> {
    let packing = shape.packing;
    if packing.memory.is_empty() {
        return vec!["Self::outputs(inputs.to_word())".to_owned()];
    }
    let key = from_pins(shape, &key_from_open_pins(packing), packing.key.word());
    let key = assignment("let key", any_of(key));
    vec![PINS.to_owned(), key, OUTPUTS.to_owned()]
}

fn step(shape: &Shape) -> Vec<String> {
    let packing = shape.packing;
    let (step, key, state) = (Step::of(packing), packing.key.word(), packing.state_word());
    let from_state = |moves: &[Move], to: Word| moved(quote!(self.state), state, to, moves);
    let mut statements = vec![PINS.to_owned()];
    for latch in &step.latches {
        let is_open = spelled(word_has(packing.pins.of(latch.enable), latch.open));
        let mut terms = from_state(&latch.kept, state);
        terms.extend(from_pins(shape, &latch.load, state));
        let load = assignment("self.state", any_of(terms));
        statements.push(block(&format!("if {is_open}"), &load));
    }
    let mut terms = from_pins(shape, &step.key_from_pins, key);
    terms.extend(from_state(&step.key_from_state, key));
    statements.push(assignment("let key", any_of(terms)));
    if shape.function.has_memory() {
        let mut terms = from_state(&step.state_kept, state);
        terms.extend(moved(quote!(key), key, state, &step.state_from_key));
        if !step.state_from_result.is_empty() {
            statements.push("let result = Self::evaluate(key);".to_owned());
        }
        terms.extend(moved(
            quote!(result),
            packing.result.word(),
            state,
            &step.state_from_result,
        ));
        statements.push(assignment("self.state", any_of(terms)));
    }
    statements.push(OUTPUTS.to_owned());
    statements
}

fn from_pins(shape: &Shape, moves: &[Move], to: Word) -> Vec<Expression> {
    moved(quote!(word), shape.packing.pins.word(), to, moves)
}

fn lookup(shape: &Shape) -> Vec<String> {
    let Some(flag) = shape.function.unlisted else {
        return vec!["Self::evaluate(word)".to_owned()];
    };
    let is_unlisted = spelled(word_has(shape.packing.result.of(flag), true));
    vec![
        "let word = Self::evaluate(word);".to_owned(),
        block(&format!("if {is_unlisted}"), "return None;"),
        "Some(word)".to_owned(),
    ]
}
