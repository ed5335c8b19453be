//! The structs of inputs and outputs, and their enums.

use std::mem;

use super::derives::{self, DefaultBy};
use super::field::{Field, Packed};
use super::layout;
use super::shape::Shape;
use super::spelling::any_of;
use super::syntax::{self, Arm, Method, block, doc, implementation, matching};
use super::values::{TRI_STATE, Values};
use super::ways_back;
use crate::emit::rust::column_type::{ColumnType, Origin};
use crate::emit::rust::docs::code_span;
use crate::emit::rust::enums::variants;
use crate::emit::rust::expression::Expression;
use crate::emit::rust::literal::string;
use crate::emit::word::Word;
use crate::model::function::Text;

pub fn items(shape: &Shape, needs_tri_state_new: bool) -> Vec<String> {
    let mut items = inputs(shape);
    items.extend(outputs(shape));
    for (field, kind) in shape.inputs.iter().zip(&shape.scope.input_types) {
        items.extend(
            kind.iter()
                .flat_map(|own| own_enum(shape, field, own, None)),
        );
    }
    for (field, (text, kind)) in shape.texts.iter().zip(shape.scope.texts()) {
        items.extend(own_enum(shape, field, kind, Some(text)));
    }
    for alias in &shape.scope.aliases {
        let head = format!("pub type {} =", alias.name);
        let code = layout::declaration(&head, &format!("{};", alias.target), 0);
        let docs = doc("Columns that have the same names share an enum.");
        items.push(docs + &code);
    }
    items.extend(shape.has_tri_state().then(|| tri_state(shape)));
    items.extend(needs_tri_state_new.then(tri_state_new));
    items
}

fn inputs(shape: &Shape) -> Vec<String> {
    let (name, fields) = (shape.scope.names.inputs.to_string(), &shape.inputs);
    let has_names = fields.iter().any(|field| field.values.is_some());
    let default = if has_names {
        DefaultBy::Hand
    } else {
        DefaultBy::Derive
    };
    let word = shape.packing.pins.word();
    let unpacked = |field: &Field| field.set_to(&field.unpacked(word));
    let unpacked: Vec<String> = fields.iter().map(unpacked).collect();
    let unused = fields
        .iter()
        .all(Field::is_constant)
        .then(|| "let _ = word;".to_owned());
    let value = syntax::struct_literal("Self", &unpacked);
    let from_word = Method::public(
        "The inputs of a packed word. Other bits are ignored.",
        &format!("from_word(word: {word}) -> Self"),
        unused.into_iter().chain([value]).collect(),
    );
    let mut items = vec![
        structure(shape, "inputs", &name, fields, default),
        implementation(&name, &[from_word.text(), to_word(fields, word).text()]),
    ];
    items.extend(has_names.then(|| derives::default_by_hand(&name, "Self::from_word(0)")));
    items
}

fn outputs(shape: &Shape) -> [String; 2] {
    let (name, fields) = (shape.scope.names.outputs.to_string(), &shape.results());
    let to_word = to_word(fields, shape.packing.result.word()).text();
    let spells_values = shape.outputs.is_empty();
    let attribute = spells_values.then(|| derives::of_implementation(shape));
    [
        structure(shape, "outputs", &name, fields, DefaultBy::Request),
        attribute.unwrap_or_default().to_owned() + &implementation(&name, &[to_word]),
    ]
}

fn structure(shape: &Shape, what: &str, name: &str, fields: &[Field], by: DefaultBy) -> String {
    let declared =
        |own: &Field| syntax::field(&own.doc(), &format!("pub {}", own.name), &own.kind());
    let lines: Vec<String> = fields.iter().map(declared).collect();
    [
        doc(&format!("The {what} of [`{}`].", shape.scope.names.chip)),
        derives::of_struct(shape, fields, by),
        block(&format!("pub struct {name}"), &lines.join("\n")),
    ]
    .concat()
}

fn to_word(fields: &[Field], word: Word) -> Method {
    let mut terms: Vec<Expression> = Vec::new();
    let mut matches: Vec<String> = Vec::new();
    for field in fields {
        match field.packed(word) {
            Packed::Terms(own) => terms.extend(own),
            Packed::Match(own) => matches.push(own),
        }
    }
    let statements = match (&mut matches[..], terms.is_empty()) {
        ([], true) => vec!["let _ = self;".to_owned(), "0".to_owned()],
        ([], false) => vec![any_of(terms)],
        ([only], true) => vec![mem::take(only)],
        (matches, _) => {
            let first = syntax::assignment("let mut word", any_of(terms));
            let others = matches.iter().map(|own| format!("word |= {own};"));
            let last = "word".to_owned();
            [first].into_iter().chain(others).chain([last]).collect()
        }
    };
    Method::public(
        "The packed word.",
        &format!("to_word(self) -> {word}"),
        statements,
    )
}

/// Nothing, unless the type of `field` is an enum of its own. An input has no `text`.
fn own_enum(shape: &Shape, field: &Field, kind: &ColumnType, text: Option<&Text>) -> Vec<String> {
    if kind.origin != Origin::Own {
        return Vec::new();
    }
    let mut values = Values::of(kind);
    let mut lines: Vec<String> = Vec::new();
    let mut arms: Vec<Arm> = Vec::new();
    for (index, (variant, member)) in variants(kind).iter().zip(&kind.members).enumerate() {
        let is_default = index == 0 && derives::has_stated_default(shape);
        let mark = if is_default { "#[default]\n" } else { "" };
        let docs = syntax::doc_line(&code_span(&member.text));
        lines.push(format!("{docs}{mark}{variant},"));
        values.members[index] = format!("Self::{variant}");
        arms.push(Arm::new(
            &values.members[index],
            string(&member.text).to_string(),
        ));
    }
    let to_text = Method::public(
        "The text as the table has it.",
        "text(self) -> &'static str",
        vec![matching("self", &arms)],
    );
    let mut methods = vec![to_text.text()];
    methods.extend(text.map(|text| ways_back::of_enum(shape, text, &values).text()));
    let declaration = [
        doc(&format!("What {} can be.", field.subject)),
        derives::of_enum(shape),
        block(&format!("pub enum {}", values.path), &lines.join("\n")),
    ]
    .concat();
    vec![declaration, implementation(&values.path, &methods)]
}

fn tri_state(shape: &Shape) -> String {
    let mark = derives::has_stated_default(shape).then_some("#[default]\n");
    let variants = format!(
        "/// Driven low.\n{}Low,\n/// Driven high.\nHigh,\n/// High impedance.\nFloating,",
        mark.unwrap_or_default()
    );
    [
        doc("The level of a pin that can float."),
        derives::of_enum(shape),
        block(&format!("pub enum {TRI_STATE}"), &variants),
    ]
    .concat()
}

fn tri_state_new() -> String {
    let arms = [
        Arm::new("(_, true)", "Self::Floating"),
        Arm::new("(true, false)", "Self::High"),
        Arm::new("(false, false)", "Self::Low"),
    ];
    let body = matching("(level, floats)", &arms);
    let signature = "new(level: bool, floats: bool) -> Self";
    let new = Method::private("`level`, unless the pin floats.", signature, vec![body]);
    implementation(TRI_STATE, &[new.text()])
}
