//! The module's ports.

use super::syntax::identifier;
use crate::model::function::{Function, Text};
use crate::model::table::Pin;
use crate::tools::export::names::make_ports_distinct;

pub struct Port<'a> {
    pub name: String,
    /// Its heading in the table.
    pub column: &'a str,
    /// Its lowest bit among the inputs, or among the output signals.
    pub offset: u32,
    pub width: u32,
    /// The signal that makes it float.
    pub floating: Option<u32>,
    pub text: Option<&'a Text>,
}

impl<'a> Port<'a> {
    fn new(field: &str, column: &'a str, offset: u32, width: u32) -> Self {
        Self {
            name: identifier(field),
            column,
            offset,
            width,
            floating: None,
            text: None,
        }
    }

    /// Its bits, highest first.
    pub fn bits(&self) -> impl Iterator<Item = u32> + use<> {
        (self.offset..self.offset + self.width).rev()
    }

    /// An output's bits, and then the signal that makes it float.
    pub fn signals(&self) -> impl Iterator<Item = u32> + use<> {
        self.bits().chain(self.floating)
    }

    fn of_pin(pin: &'a Pin) -> Self {
        Self::new(&pin.field, &pin.name, pin.offset, pin.width)
    }

    fn of_text(text: &'a Text) -> Self {
        Self {
            text: Some(text),
            ..Self::new(&text.field, &text.name, text.offset, text.width())
        }
    }
}

/// In column order, with distinct names.
pub struct Ports<'a> {
    pub inputs: Vec<Port<'a>>,
    pub outputs: Vec<Port<'a>>,
}

impl<'a> Ports<'a> {
    pub fn of(function: &'a Function) -> Self {
        let mut inputs: Vec<Port> = function.inputs.iter().map(Port::of_pin).collect();
        let mut outputs: Vec<Port> = Vec::new();
        for (pin, &floating) in function.outputs.iter().zip(&function.floating) {
            outputs.push(Port {
                floating,
                ..Port::of_pin(pin)
            });
        }
        // Text is a port only where it is all that the table gives.
        if function.outputs.is_empty() {
            outputs.extend(function.texts.iter().map(Port::of_text));
        }
        if let Some(flag) = function.unlisted {
            outputs.push(Port::new("unlisted", "no row applies", flag, 1));
        }
        let [input_names, output_names] =
            [&mut inputs, &mut outputs].map(|ports| ports.iter_mut().map(|port| &mut port.name));
        make_ports_distinct(input_names, output_names);
        Self { inputs, outputs }
    }
}
