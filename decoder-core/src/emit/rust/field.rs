//! A pin as a field of the inputs, the outputs or the state, and its bits in a packed word.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::column_type::ColumnType;
use super::derives::Typed;
use super::expression::{Expression, from_word, moved, placed, word_has};
use super::literal::{hex, ident, number};
use super::scope::Scope;
use super::{docs, phrases, tri_state};
use crate::emit::moves::{gathering, moves};
use crate::emit::word::{Places, Word};
use crate::model::numerals::Numerals;
use crate::model::table::Pin;

#[derive(Clone)]
pub struct Field<'a> {
    pub pin: &'a Pin,
    pub name: Ident,
    pub width: u32,
    /// Its lowest bit in its word.
    pub lowest: u32,
    /// The bit that says that it floats, if it can.
    pub flag: Option<u32>,
    /// Its type, if it is an input with names or a third level.
    pub named: Option<&'a ColumnType>,
}

/// A field's part of its word.
pub enum Packed {
    Term(Expression),
    /// It is too long to stand beside an operator.
    Match(TokenStream),
}

/// The statements that give the word of all `parts`, from `self`.
pub fn packed(parts: impl IntoIterator<Item = Packed>) -> TokenStream {
    let mut terms: Vec<Expression> = Vec::new();
    let mut matches: Vec<TokenStream> = Vec::new();
    for part in parts {
        match part {
            Packed::Term(term) => terms.push(term),
            Packed::Match(value) => matches.push(value),
        }
    }
    let first = match (&terms[..], &matches[..]) {
        ([], []) => return quote!(let _ = self; 0),
        ([], _) => matches.remove(0),
        _ => Expression::any_of(terms).into_token_stream(),
    };
    if matches.is_empty() {
        return first;
    }
    quote! {
        let mut word = #first;
        #(word |= #matches;)*
        word
    }
}

/// The private function from a number to the value of `field`.
pub fn value_function(field: &str) -> Ident {
    format_ident!("numbered_{field}")
}

/// Its inverse.
pub fn number_function(field: &str) -> Ident {
    format_ident!("number_of_{field}")
}

/// `name: value,` in a struct expression or a pattern, or its short form.
pub fn initializer(name: impl ToTokens, value: TokenStream) -> TokenStream {
    if name.to_token_stream().to_string() == value.to_string() {
        quote!(#value,)
    } else {
        quote!(#name: #value,)
    }
}

impl<'a> Field<'a> {
    pub fn new(pin: &'a Pin, places: &Places) -> Self {
        Self {
            pin,
            name: ident(&pin.field),
            width: pin.width,
            lowest: places.of(pin.offset),
            flag: None,
            named: None,
        }
    }

    pub fn is_bus(&self) -> bool {
        self.width > 1
    }

    /// The type of its levels, if it is a bus, or of its name's number.
    pub fn word(&self) -> Word {
        Word::holding(self.width)
    }

    pub fn typed(&self, scope: &Scope) -> Typed<'a> {
        let (mode, can_float) = (scope.mode, self.flag.is_some());
        let kind = match self.named {
            Some(named) => named.path.clone(),
            None if self.is_bus() => mode.optional_if(can_float, mode.primitive(self.word())),
            None if can_float => tri_state::path(scope.item),
            None => mode.primitive("bool"),
        };
        Typed {
            name: self.name.clone(),
            kind,
            is_bool: self.is_bool(),
            column: self.named,
        }
    }

    pub fn is_bool(&self) -> bool {
        self.named.is_none() && self.flag.is_none() && !self.is_bus()
    }

    /// As a public field.
    pub fn declaration(&self, scope: &Scope) -> TokenStream {
        let (pin, bits) = (
            phrases::pin(self.pin),
            phrases::bits(self.lowest, self.width),
        );
        let remark = match (self.named, self.flag) {
            (Some(named), _) => {
                let names = named.members.iter().map(|member| &member.text);
                format!(", where {}", phrases::codes(names))
            }
            (None, Some(flag)) => format!("; bit {flag} is set if it floats"),
            (None, None) if self.is_bus() => String::new(),
            (None, None) => "; `true` is high".to_owned(),
        };
        let doc = docs::paragraph(&format!("{pin}, {bits} of the word{remark}."));
        let Typed { name, kind, .. } = self.typed(scope);
        quote! {
            #doc
            pub #name: #kind,
        }
    }

    /// Its bits of a `word`, from `self`.
    pub fn packed(&self, scope: &Scope, word: Word) -> Packed {
        let (name, mode) = (&self.name, scope.mode);
        if let Some(named) = self.named.filter(|named| !named.is_generated()) {
            return self.packed_name(scope, named, word);
        }
        let moves = moves((0..self.width).zip(self.lowest..));
        let bus = |source| Expression::any_of(moved(source, self.word(), word, &moves));
        let is_bus = self.is_bus() && self.named.is_none();
        Packed::Term(match self.flag {
            None if is_bus => bus(quote!(self.#name)),
            None => placed(quote!(self.#name), word, self.lowest),
            Some(flag) if is_bus => {
                let (some, driven) = (mode.some(quote!(bus)), bus(quote!(bus)));
                let (none, floating) = (mode.none(), hex(1 << flag));
                return Packed::Match(quote! {
                    match self.#name {
                        #some => #driven,
                        #none => #floating,
                    }
                });
            }
            Some(flag) => {
                let kind = tri_state::path(scope.item);
                let is = |level| mode.matches(quote!(self.#name), quote!(#kind::#level));
                Expression::any_of([
                    placed(is(quote!(High)), word, self.lowest),
                    placed(is(quote!(Floating)), word, flag),
                ])
            }
        })
    }

    fn packed_name(&self, scope: &Scope, named: &ColumnType, word: Word) -> Packed {
        let name = &self.name;
        if scope.mode.uses_runtime() {
            let function = number_function(&self.pin.field);
            let number = Expression::simple(quote!(Self::#function(self.#name)));
            return Packed::Term(
                number
                    .widened(self.word(), word)
                    .shifted(self.lowest as i32),
            );
        }
        let values = named.members.iter().map(|member| &member.expression);
        let code = |code: u128| {
            number(
                code << self.lowest,
                self.lowest + self.width,
                Numerals::Binary,
            )
        };
        let codes = (0..).map(code).take(named.members.len());
        Packed::Match(quote!(match self.#name { #(#values => #codes,)* }))
    }

    /// Its part of a struct expression, from the local `word`.
    pub fn unpacked(&self, scope: &Scope, word: Word) -> TokenStream {
        initializer(&self.name, self.value(scope, word))
    }

    fn value(&self, scope: &Scope, word: Word) -> TokenStream {
        let moves = gathering(self.lowest..self.lowest + self.width);
        let levels = match self.named {
            Some(_) if scope.mode.uses_runtime() => {
                let function = value_function(&self.pin.field);
                let number = from_word(word, self.word(), &moves);
                return quote!(Self::#function(#number));
            }
            Some(named) => {
                return named.of_number(scope.mode, from_word(word, word, &moves), false);
            }
            None if self.is_bus() => from_word(word, self.word(), &moves).into_token_stream(),
            None => word_has(self.lowest, true),
        };
        match self.flag {
            None => levels,
            Some(flag) if self.is_bus() => {
                let is_driven = word_has(flag, false);
                let (some, none) = (scope.mode.some(levels), scope.mode.none());
                quote!(if #is_driven { #some } else { #none })
            }
            Some(flag) => tri_state::value(scope.item, levels, word_has(flag, true)),
        }
    }
}

pub fn of_inputs<'a>(scope: &'a Scope<'a>) -> Vec<Field<'a>> {
    let field = |(pin, named): (&'a Pin, &'a Option<ColumnType>)| Field {
        named: named.as_ref(),
        ..Field::new(pin, &scope.pins)
    };
    let pins = scope.function.inputs.iter().zip(&scope.input_types);
    pins.map(field).collect()
}

/// `places` are those of the packed outputs.
pub fn of_outputs<'a>(scope: &Scope<'a>, places: &Places) -> Vec<Field<'a>> {
    let field = |(pin, flag): (&'a Pin, &Option<u32>)| Field {
        flag: flag.map(|flag| places.of(flag)),
        ..Field::new(pin, places)
    };
    let pins = scope.function.outputs.iter().zip(&scope.function.floating);
    pins.map(field).collect()
}
