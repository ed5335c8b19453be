//! From a text or a value to inputs that give it.

use super::field::Field;
use super::shape::Shape;
use super::spelling::bits;
use super::syntax::Method;
use super::values::Values;
use crate::emit::rust::column_type::Origin;
use crate::emit::rust::item::way_back_name;
use crate::model::function::Text;

const NO_INPUTS: &str = "return None";

/// The method `inputs` of a text column's own enum, whose members are `values`.
pub fn of_enum(shape: &Shape, text: &Text, values: &Values) -> Method {
    let inputs = &shape.scope.names.inputs;
    let statements = match search(shape, text, values, "self") {
        Some(search) => vec![search, format!("{inputs}::from_word(word)")],
        None => vec!["match self {}".to_owned()],
    };
    let doc = "Inputs that give this text: those of the first row that does.";
    Method::public(doc, &format!("inputs(self) -> {inputs}"), statements)
}

/// The chip's function for each other text column.
pub fn of_chip(shape: &Shape) -> Vec<Method> {
    let way = |(text, field): (&Text, &Field)| {
        let values = field.values.as_ref();
        let values = values.filter(|values| values.origin != Origin::Own)?;
        Some(of_value(shape, text, field, values))
    };
    let columns = shape.function.texts.iter().zip(&shape.texts);
    columns.filter_map(way).collect()
}

fn of_value(shape: &Shape, text: &Text, field: &Field, values: &Values) -> Method {
    let (name, inputs) = (way_back_name(&text.field), &shape.scope.names.inputs);
    let statements = match search(shape, text, values, "value") {
        Some(search) => vec![search, format!("Some({inputs}::from_word(word))")],
        None => vec!["let _ = value;".to_owned(), "None".to_owned()],
    };
    let doc = format!("Inputs that give `value` for {}, if any do.", field.subject);
    let signature = format!("{name}(value: {}) -> Option<{inputs}>", values.path);
    Method::public(&doc, &signature, statements)
}

/// The statement that leaves the local `word`. `None` if no inputs give any value.
fn search(shape: &Shape, text: &Text, values: &Values, scrutinee: &str) -> Option<String> {
    let pins = &shape.packing.pins;
    let scatter = pins.scatterer();
    let word = |number: usize| {
        let value = &text.values[number];
        value
            .is_given
            .then(|| bits(scatter(value.inputs), pins.span()))
    };
    let values = Values {
        is_optional: false,
        ..values.clone()
    };
    let search = values.search(scrutinee, word, NO_INPUTS)?;
    Some(format!("let word = {search};"))
}
