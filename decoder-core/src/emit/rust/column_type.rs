//! The Rust type of a text column or a named input, and its values as tokens.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::expression::matching;
use super::item::Item;
use super::literal::{character, decimal, hex, ident, integer, numbers_pattern};
use super::mode::Mode;
use super::{floats, tri_state};
use crate::logic::order::groups;
use crate::model::choices::Level;
use crate::model::source::Span;
use crate::model::typing::{Primitive, TypeKind, Typing, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// An enum that is generated for this column.
    Own,
    /// One that is generated for an input with the same names.
    Shared,
    TriState,
    /// The user's enum.
    Foreign,
    Primitive(Primitive),
}

#[derive(Clone)]
pub struct ColumnType {
    pub origin: Origin,
    pub path: TokenStream,
    /// By the number of their text.
    pub members: Vec<Member>,
}

/// One text's value.
#[derive(Clone)]
pub struct Member {
    pub text: String,
    /// Two texts may have the same.
    pub value: Value,
    pub expression: TokenStream,
}

impl ColumnType {
    /// The enum `name`, to be generated.
    pub fn generated(name: &Ident, typing: &Typing, texts: &[String]) -> Self {
        Self::of_variants(Origin::Own, quote!(#name), texts, typing.variants(texts))
    }

    pub fn tri_state(item: &Item, names: &[String], levels: &[Level]) -> Self {
        let variant = |level: &Level| match level {
            Level::Low => "Low".to_owned(),
            Level::High => "High".to_owned(),
            Level::Floating => "Floating".to_owned(),
        };
        let variants = levels.iter().map(variant).collect();
        Self::of_variants(Origin::TriState, tri_state::path(item), names, variants)
    }

    fn of_variants(
        origin: Origin,
        path: TokenStream,
        texts: &[String],
        names: Vec<String>,
    ) -> Self {
        let member = |(text, name): (&String, String)| {
            let variant = ident(&name);
            Member {
                text: text.clone(),
                expression: quote!(#path::#variant),
                value: Value::Variant(name),
            }
        };
        let members = texts.iter().zip(names).map(member).collect();
        Self {
            origin,
            path,
            members,
        }
    }

    /// The type that the user has stated, if any. Each text comes with its row, at which rustc is
    /// to report a variant that the user's enum lacks.
    pub fn stated<'a>(
        item: &Item,
        typing: &Typing,
        texts: impl Iterator<Item = (&'a String, Span)>,
    ) -> Option<Self> {
        let (origin, path) = match &typing.kind {
            TypeKind::Generated => return None,
            TypeKind::Enum(path) => (Origin::Foreign, path.to_token_stream()),
            TypeKind::Primitive(own) => (Origin::Primitive(*own), item.mode.primitive(own.name())),
        };
        let member = |(text, row): (&String, Span)| {
            let value = typing.values[text].clone();
            let expression = match value {
                Value::Float(bits) if !item.mode.uses_runtime() => {
                    let is_single = origin == Origin::Primitive(Primitive::F32);
                    floats::literal(
                        bits,
                        if is_single {
                            Primitive::F32
                        } else {
                            Primitive::F64
                        },
                    )
                }
                Value::Variant(ref name) => {
                    let variant = Ident::new(name, item.span_at(row));
                    quote!(#path::#variant)
                }
                Value::Integer {
                    is_negative,
                    magnitude,
                } => integer(is_negative, magnitude),
                // A literal could draw a lint for being near a constant such as pi.
                Value::Float(bits) => {
                    let bits = hex(bits.into());
                    quote!(#path::from_bits(#bits))
                }
                Value::Char(value) => character(value).into_token_stream(),
            };
            Member {
                text: text.clone(),
                value,
                expression,
            }
        };
        let members = texts.map(member).collect();
        Some(Self {
            origin,
            path,
            members,
        })
    }

    pub fn is_generated(&self) -> bool {
        matches!(self.origin, Origin::Own | Origin::Shared)
    }

    pub fn is_float(&self) -> bool {
        matches!(self.origin, Origin::Primitive(own) if own.is_float())
    }

    pub fn has_near_constant(&self) -> bool {
        let is_near = |member: &Member| floats::is_near_a_constant(&member.expression);
        self.is_float() && self.members.iter().any(is_near)
    }

    /// Whether two of its texts have one value.
    #[cfg(feature = "pretty")]
    pub fn has_repeats(&self) -> bool {
        self.groups().len() < self.members.len()
    }

    /// Whether it is sure to have all the traits that generated types derive.
    pub fn has_common_traits(&self) -> bool {
        self.origin != Origin::Foreign && !self.is_float()
    }

    /// The numbers of each distinct value's texts, in order.
    fn groups(&self) -> Vec<Vec<usize>> {
        let values: Vec<&Value> = self.members.iter().map(|member| &member.value).collect();
        groups(&values)
    }

    /// The value of the text whose number is `number`. A spare number gives `None` if the result
    /// `is_optional`, and otherwise the last value.
    pub fn of_number(&self, mode: &Mode, number: impl ToTokens, is_optional: bool) -> TokenStream {
        let mut groups = self.groups();
        let value = |group: &[usize]| mode.some_if(is_optional, &self.members[group[0]].expression);
        let otherwise = match groups.pop_if(|_| !is_optional) {
            Some(last) => value(&last),
            None => mode.none(),
        };
        let mut arms = TokenStream::new();
        for group in &groups {
            let numbers: Vec<u128> = group.iter().map(|&number| number as u128).collect();
            let pattern = numbers_pattern(&numbers, &|number| decimal(number as usize));
            let value = value(group);
            arms.extend(quote!(#pattern => #value,));
        }
        matching(number, arms, otherwise)
    }

    /// For `value`, the first `answer` that there is for the number of a text with that value, or
    /// else `otherwise`. No two texts have the same answer.
    pub fn search(
        &self,
        mode: &Mode,
        value: TokenStream,
        answer: &dyn Fn(usize) -> Option<TokenStream>,
        otherwise: TokenStream,
    ) -> TokenStream {
        let compares_bits = self.is_float() && (mode.uses_runtime() || mode.has_old_rust());
        // In `Some`, a wildcard is reachable even if the arms name every value of the type.
        let is_wrapped = self.origin == Origin::Foreign || self.members.len() > u8::MAX.into();
        let mut arms = TokenStream::new();
        let mut others: Vec<TokenStream> = Vec::new();
        for group in self.groups() {
            let member = &self.members[group[0]];
            let pattern = match member.value {
                Value::Float(bits) if compares_bits => hex(bits.into()).into_token_stream(),
                _ => member.expression.clone(),
            };
            let pattern = mode.some_if(is_wrapped && !self.is_generated(), pattern);
            match group.into_iter().find_map(answer) {
                Some(found) => arms.extend(quote!(#pattern => #found,)),
                None => others.push(pattern),
            }
        }
        if self.is_generated() {
            let others = (!others.is_empty()).then(|| quote!(#(#others)|* => #otherwise,));
            return quote!(match #value { #arms #others });
        }
        // Adding zero makes a negative zero positive.
        let key = if compares_bits {
            quote!((#value + 0.0).to_bits())
        } else {
            value
        };
        matching(mode.some_if(is_wrapped, key), arms, otherwise)
    }
}

impl Member {
    /// Its name, if it is an enum's.
    pub fn variant(&self) -> Option<Ident> {
        match &self.value {
            Value::Variant(name) => Some(ident(name)),
            _ => None,
        }
    }
}
