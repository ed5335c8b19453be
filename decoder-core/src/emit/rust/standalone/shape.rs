//! What the writers of the parts share: the types' names and their fields.

use super::field::{Field, subject};
use super::values::{TRI_STATE, Values};
use crate::emit::packing::Packing;
use crate::emit::rust::column_type::{ColumnType, Origin};
use crate::emit::rust::scope::Scope;
use crate::model::function::{Function, Text};
use crate::model::numerals::Numerals;
use crate::model::table::{Pin, Table};

pub struct Shape<'a> {
    pub scope: &'a Scope<'a>,
    pub table: &'a Table,
    pub function: &'a Function,
    pub packing: &'a Packing<'a>,
    /// For each input, output pin and text column of `function`.
    pub inputs: Vec<Field>,
    pub outputs: Vec<Field>,
    pub texts: Vec<Field>,
}

impl<'a> Shape<'a> {
    pub fn new(scope: &'a Scope<'a>, table: &'a Table, packing: &'a Packing<'a>) -> Self {
        let function = packing.function;
        let input = |(pin, kind): (&Pin, &Option<ColumnType>)| Field {
            values: kind.as_ref().map(input_values),
            ..Field::of_pin(pin, packing.pins.of(pin.offset))
        };
        let place = |signal: u32| packing.result.of(signal);
        let output = |(pin, flag): (&Pin, &Option<u32>)| Field {
            flag: flag.map(place),
            ..Field::of_pin(pin, place(pin.offset))
        };
        let text = |(text, kind): (&Text, &ColumnType)| {
            let lowest = function.outputs.is_empty().then(|| place(text.offset));
            text_field(text, kind, lowest)
        };
        let inputs = function.inputs.iter().zip(&scope.input_types);
        let outputs = function.outputs.iter().zip(&function.floating);
        Self {
            scope,
            table,
            function,
            packing,
            inputs: inputs.map(input).collect(),
            outputs: outputs.map(output).collect(),
            texts: scope.texts().map(text).collect(),
        }
    }

    /// The fields of the struct of outputs.
    pub fn results(&self) -> Vec<Field> {
        [&self.outputs[..], &self.texts].concat()
    }

    pub fn has_tri_state(&self) -> bool {
        let is_ours = |field: &Field| match &field.values {
            Some(values) => values.origin == Origin::TriState,
            None => field.kind() == TRI_STATE,
        };
        self.inputs.iter().chain(&self.outputs).any(is_ours)
    }

    /// Whether an unlisted input gives `None`.
    pub fn is_partial(&self) -> bool {
        self.function.unlisted.is_some()
    }

    /// The expression `value`, in `Some` if unlisted inputs give `None`.
    pub fn listed(&self, value: String) -> String {
        if self.is_partial() {
            format!("Some({value})")
        } else {
            value
        }
    }

    /// The type `kind`, or an `Option` of it likewise.
    pub fn or_none(&self, kind: impl ToString) -> String {
        if self.is_partial() {
            format!("Option<{}>", kind.to_string())
        } else {
            kind.to_string()
        }
    }
}

/// Even the user's enum must have no variant but an input's names.
fn input_values(kind: &ColumnType) -> Values {
    Values {
        is_closed: true,
        ..Values::of(kind)
    }
}

fn text_field(text: &Text, kind: &ColumnType, lowest: Option<u32>) -> Field {
    Field {
        name: text.field.clone(),
        subject: subject(&text.name, &text.field),
        width: text.width(),
        numerals: Numerals::Decimal,
        lowest,
        flag: None,
        values: Some(Values {
            is_optional: text.is_optional,
            ..Values::of(kind)
        }),
    }
}
