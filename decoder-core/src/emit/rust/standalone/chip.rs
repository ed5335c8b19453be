//! The chip's struct and its methods, around the statements of either form.

use super::derives::{self, DefaultBy};
use super::field::Field;
use super::shape::Shape;
use super::syntax::{self, Method, block, doc, doc_line, implementation};
use super::values::TRI_STATE;
use super::ways_back;
use crate::emit::rust::assumptions;
use crate::emit::rust::docs::{self, code_span};
use crate::emit::{drawing, legend, recital};
use crate::options::Syntax;

/// A longer table is better read in its file.
const MOST_ROWS: usize = 64;

/// What a form of the table makes of the chip.
#[derive(Default)]
pub struct Body {
    pub state: Vec<StateField>,
    /// The statements of `decode`; none if the chip remembers outputs or a clock.
    pub decode: Vec<String>,
    /// Those of `step`; none if it has no state.
    pub step: Vec<String>,
    pub lookup: Vec<String>,
    pub helpers: Vec<Method>,
    pub statics: Vec<String>,
}

pub struct StateField {
    pub field: Field,
    /// Its value at power-on.
    pub initial: String,
    /// Whether that is its type's default.
    pub is_default: bool,
}

impl Body {
    pub fn needs_tri_state_new(&self) -> bool {
        let helpers = self.helpers.iter().flat_map(|own| &own.statements);
        let call = format!("{TRI_STATE}::new(");
        let mut statements = self.decode.iter().chain(&self.step).chain(helpers);
        statements.any(|own| own.contains(&call))
    }
}

pub fn items(shape: &Shape, body: &Body) -> Vec<String> {
    let name = shape.scope.names.chip.to_string();
    let is_derivable = body.state.iter().all(|own| own.is_default);
    let mut methods = vec![
        new(body),
        decode(shape, body),
        step(shape, body),
        lookup(shape, body),
    ];
    methods.extend(ways_back::of_chip(shape));
    let members: Vec<String> = methods
        .iter()
        .chain(&body.helpers)
        .map(Method::text)
        .collect();
    let mut items = vec![
        declaration(shape, body, is_derivable),
        derives::of_implementation(shape).to_owned() + &implementation(&name, &members),
    ];
    items.extend((!is_derivable).then(|| derives::default_by_hand(&name, "Self::new()")));
    items
}

fn declaration(shape: &Shape, body: &Body, is_derivable: bool) -> String {
    let heading = format!("pub struct {}", shape.scope.names.chip);
    let fields: Vec<Field> = body.state.iter().map(|own| own.field.clone()).collect();
    let declared = |own: &Field| syntax::field(&own.subject, &own.name, &own.kind());
    let lines: Vec<String> = fields.iter().map(declared).collect();
    let code = if fields.is_empty() {
        heading + ";"
    } else {
        block(&heading, &lines.join("\n"))
    };
    let default = if is_derivable {
        DefaultBy::Derive
    } else {
        DefaultBy::Hand
    };
    let assumptions = assumptions::lines(shape.table, Syntax::Flags);
    [
        overview(shape),
        assumptions.iter().map(|line| doc_line(line)).collect(),
        derives::of_struct(shape, &fields, default),
        code,
    ]
    .concat()
}

fn overview(shape: &Shape) -> String {
    let Some(lines) = recital::lines_up_to(shape.table, MOST_ROWS) else {
        return doc("A chip made from a truth table.");
    };
    let mut text = doc("A chip made from this truth table.") + "///\n/// ```text\n";
    for line in drawing::drawn(shape.table, &lines) {
        text += &doc_line(&docs::harmless(&line));
    }
    text += "/// ```\n";
    for note in legend::notes(shape.table, code_span) {
        text.extend(["///\n", &doc(&note)]);
    }
    text
}

fn new(body: &Body) -> Method {
    let initial = |own: &StateField| own.field.set_to(&own.initial);
    let fields: Vec<String> = body.state.iter().map(initial).collect();
    let value = if fields.is_empty() {
        "Self".to_owned()
    } else {
        syntax::struct_literal("Self", &fields)
    };
    Method::public("A chip at power-on.", "new() -> Self", vec![value])
}

fn decode(shape: &Shape, body: &Body) -> Method {
    let (names, function) = (&shape.scope.names, shape.function);
    let answer = shape.or_none(&names.outputs);
    let signature = format!("decode(inputs: {}) -> {answer}", names.inputs);
    if function.has_memory() {
        let statements = vec!["Self::new().step(inputs)".to_owned()];
        return Method::public(
            "The outputs of a new chip's first step.",
            &signature,
            statements,
        );
    }
    let doc = if function.latches.is_empty() {
        "The outputs for `inputs`."
    } else {
        "The outputs for `inputs`, as if every latch were open."
    };
    Method::public(doc, &signature, body.decode.clone())
}

fn step(shape: &Shape, body: &Body) -> Method {
    let names = &shape.scope.names;
    let answer = shape.or_none(&names.outputs);
    let signature = format!("step(&mut self, inputs: {}) -> {answer}", names.inputs);
    let statements = if body.state.is_empty() {
        vec![
            "let _ = self;".to_owned(),
            "Self::decode(inputs)".to_owned(),
        ]
    } else {
        body.step.clone()
    };
    Method::public(
        "Applies `inputs` and gives the outputs.",
        &signature,
        statements,
    )
}

fn lookup(shape: &Shape, body: &Body) -> Method {
    let packing = shape.packing;
    let mut doc = "The packed outputs for packed inputs.".to_owned();
    if !packing.memory.is_empty() {
        let mut variables: Vec<u32> = (0..packing.key.count() as u32).collect();
        variables.sort_by_key(|&variable| packing.key.of(variable));
        let names = variables
            .iter()
            .rev()
            .map(|&own| packing.variable_name(own));
        doc += &format!(
            " From its highest bit down, `word` holds {}.",
            docs::code_spans(names)
        );
    }
    let answer = shape.or_none(packing.result.word());
    let signature = format!("lookup(word: {}) -> {answer}", packing.key.word());
    Method::public(&doc, &signature, body.lookup.clone())
}
