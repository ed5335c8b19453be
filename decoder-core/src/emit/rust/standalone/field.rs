//! A field of the inputs, the outputs or the state, and its bits in a packed word.

use quote::quote;

use super::layout::spelled;
use super::spelling::bits;
use super::syntax::{Arm, matching};
use super::values::{TRI_STATE, Values};
use crate::emit::moves::{gathering, moves};
use crate::emit::rust::docs::code_span;
use crate::emit::rust::expression::{Expression, from_word, moved, placed, word_has};
use crate::emit::rust::literal::{hex, ident};
use crate::emit::word::Word;
use crate::model::numerals::Numerals;
use crate::model::table::Pin;

#[derive(Clone)]
pub struct Field {
    pub name: String,
    /// What it holds, as the start of a sentence.
    pub subject: String,
    pub width: u32,
    pub numerals: Numerals,
    /// Its lowest bit in the word, unless it is a text that the word does not hold.
    pub lowest: Option<u32>,
    /// The bit that says that it floats, if it can.
    pub flag: Option<u32>,
    /// Its type, if it is not levels.
    pub values: Option<Values>,
}

/// A field's part of its word.
pub enum Packed {
    Terms(Vec<Expression>),
    Match(String),
}

impl Field {
    pub fn of_pin(pin: &Pin, lowest: u32) -> Self {
        Self {
            name: pin.field.clone(),
            subject: subject(&pin.name, &pin.field),
            width: pin.width,
            numerals: pin.numerals,
            lowest: Some(lowest),
            flag: None,
            values: None,
        }
    }

    /// The type of its levels, if it is a bus, or of its number.
    pub fn word(&self) -> Word {
        Word::holding(self.width)
    }

    /// Whether it has the same value for any bits.
    pub fn is_constant(&self) -> bool {
        let is_single = |values: &Values| {
            let mut numbers = 1..=values.members.len();
            numbers.all(|number| values.at(number) == values.at(0))
        };
        self.values.as_ref().is_some_and(is_single)
    }

    pub fn kind(&self) -> String {
        match (&self.values, self.flag) {
            (Some(values), _) if values.is_optional => format!("Option<{}>", values.path),
            (Some(values), _) => values.path.clone(),
            (None, None) if self.width > 1 => self.word().to_string(),
            (None, Some(_)) if self.width > 1 => format!("Option<{}>", self.word()),
            (None, None) => "bool".to_owned(),
            (None, Some(_)) => TRI_STATE.to_owned(),
        }
    }

    /// The sentence of a public field.
    pub fn doc(&self) -> String {
        let place = match (self.lowest, self.width) {
            (None, _) => String::new(),
            (Some(bit), 1) => format!(", bit {bit} of the word"),
            (Some(bit), width) => format!(", bits {} to {bit} of the word", bit + width - 1),
        };
        let flag = self
            .flag
            .map(|bit| format!("; bit {bit} is set if it floats"));
        format!("{}{place}{}.", self.subject, flag.unwrap_or_default())
    }

    /// `name: value`, for a struct expression.
    pub fn set_to(&self, value: &str) -> String {
        if self.name == value {
            return self.name.clone();
        }
        format!("{}: {value}", self.name)
    }

    /// From `self`, in a `word`.
    pub fn packed(&self, word: Word) -> Packed {
        let Some(lowest) = self.lowest else {
            return Packed::Terms(Vec::new());
        };
        if let Some(values) = &self.values {
            return self.packed_value(values, word, lowest);
        }
        let name = ident(&self.name);
        let moves = moves((0..self.width).zip(lowest..));
        let is = |variant: &str| {
            let (kind, variant) = (ident(TRI_STATE), ident(variant));
            quote!(matches!(self.#name, #kind::#variant))
        };
        Packed::Terms(match self.flag {
            None if self.width > 1 => moved(quote!(self.#name), self.word(), word, &moves),
            Some(flag) if self.width > 1 => {
                let driven = Expression::any_of(moved(quote!(bus), self.word(), word, &moves));
                return self.packed_option("bus", &driven, 1 << flag);
            }
            None => vec![placed(quote!(self.#name), word, lowest)],
            Some(flag) => vec![
                placed(is("High"), word, lowest),
                placed(is("Floating"), word, flag),
            ],
        })
    }

    fn packed_value(&self, values: &Values, word: Word, lowest: u32) -> Packed {
        let name = ident(&self.name);
        if values.members.is_empty() {
            return Packed::Terms(Vec::new());
        }
        if values.is_generated() && values.is_optional {
            let absent = (values.members.len() as u128) << lowest;
            return self.packed_option("text", &placed(quote!(text), word, lowest), absent);
        }
        if values.is_generated() {
            return Packed::Terms(vec![placed(quote!(self.#name), word, lowest)]);
        }
        let code = |number: usize| bits((number as u128) << lowest, lowest + self.width);
        let search = values.search(&format!("self.{name}"), |own| Some(code(own)), &code(0));
        search.map_or(Packed::Terms(Vec::new()), Packed::Match)
    }

    fn packed_option(&self, binding: &str, present: &Expression, absent: u128) -> Packed {
        let arms = [
            Arm::new(format!("Some({binding})"), spelled(present)),
            Arm::new("None", spelled(hex(absent))),
        ];
        Packed::Match(matching(&format!("self.{}", self.name), &arms))
    }

    /// Its value in a struct expression, from the local `word`, which holds it.
    pub fn unpacked(&self, word: Word) -> String {
        let lowest = self.lowest.unwrap_or_default();
        let moves = gathering(lowest..lowest + self.width);
        if let Some(values) = &self.values {
            return values.of_number(&spelled(from_word(word, word, &moves)));
        }
        let levels = match self.width {
            1 => spelled(word_has(lowest, true)),
            _ => spelled(from_word(word, self.word(), &moves)),
        };
        match self.flag {
            None => levels,
            Some(flag) if self.width > 1 => {
                let arms = [
                    Arm::new("0", format!("Some({levels})")),
                    Arm::new("_", "None"),
                ];
                matching(&format!("word & {}", hex(1 << flag)), &arms)
            }
            Some(flag) => tri_state(&levels, &spelled(word_has(flag, true))),
        }
    }
}

/// A `TriState`, from two expressions.
pub fn tri_state(level: &str, floats: &str) -> String {
    format!("{TRI_STATE}::new({level}, {floats})")
}

/// A column's heading, or its field if it has none.
pub fn subject(heading: &str, field: &str) -> String {
    code_span(if heading.trim().is_empty() {
        field
    } else {
        heading
    })
}
