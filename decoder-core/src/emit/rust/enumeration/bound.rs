//! Everything that the writers of an enum's methods share.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::operands::Taken;
use crate::emit::rust::field::initializer;
use crate::emit::rust::literal::number;
use crate::emit::rust::mode::Mode;
use crate::emit::rust::scope::Scope;
use crate::emit::rust::{docs, phrases};
use crate::emit::word::{Places, Word};
use crate::logic::Cube;
use crate::logic::order::groups;
use crate::model::binding::Binding;
use crate::model::enumeration::{Enumeration, Shape, Variant};
use crate::model::numerals::Numerals;
use crate::model::operand::Operand;
use crate::model::table::Pin;

pub struct Bound<'a> {
    pub scope: &'a Scope<'a>,
    pub mode: &'a Mode,
    pub enumeration: &'a Enumeration,
    pub binding: &'a Binding,
}

impl Bound<'_> {
    /// Where the inputs stand in the word.
    pub fn places(&self) -> &Places {
        &self.scope.pins
    }

    pub fn word(&self) -> Word {
        self.places().word()
    }

    /// A cube of inputs, as one of words.
    pub fn placed(&self, cube: Cube) -> Cube {
        let scatter = self.places().scatterer();
        Cube::new(scatter(cube.mask), scatter(cube.value))
    }

    /// A code of `width` bits, as the table writes it if it has one input.
    pub fn code(&self, value: u128, width: u32) -> Literal {
        match &self.scope.function.inputs[..] {
            [only] if only.width == width => number(value, width, only.numerals),
            _ => number(value, width, Numerals::Binary),
        }
    }

    /// A whole word. One whose inputs are wired to their places in a register shows all its bits.
    pub fn whole_code(&self, word: u128) -> Literal {
        let places = self.places();
        let is_wired = places.count() < places.span() as usize;
        self.code(
            word,
            if is_wired {
                self.word().bits
            } else {
                places.span()
            },
        )
    }

    /// Each field of `variant` with its operand.
    pub fn taken<'b>(&'b self, variant: &'b Variant, operands: &'b [Operand]) -> Vec<Taken<'b>> {
        let fields = variant.fields.iter().zip(operands);
        let taken = fields.map(|(field, operand)| Taken {
            operand,
            kind: &field.kind,
            places: self.places(),
        });
        taken.collect()
    }

    /// Whether the method `name` is generated for the user.
    pub fn wants(&self, name: &str) -> bool {
        let only = &self.scope.options.only;
        only.is_empty() || only.iter().any(|wanted| wanted == name)
    }

    /// What stands before `fn` in the method `name`. One that only another calls is private.
    pub fn qualifiers(&self, name: &str) -> TokenStream {
        let inline = self.scope.inline();
        if self.wants(name) {
            self.scope.public()
        } else {
            quote!(#inline const)
        }
    }

    /// For a method that moves operands between types, which the table has shown to be safe.
    pub fn allow_casts(&self) -> Option<TokenStream> {
        let mut fields = self.enumeration.variants.iter().flat_map(|own| &own.fields);
        let word = self.word().to_string();
        let has_casts = fields.any(|field| !field.kind.is_bool() && field.kind.name != word);
        let lints = quote!(
            clippy::cast_possible_truncation,
            clippy::cast_possible_wrap,
            clippy::cast_sign_loss
        );
        self.mode.allow(lints).filter(|_| has_casts)
    }

    /// A method borrows the enum unless it is known to be `Copy`.
    pub fn receiver(&self) -> TokenStream {
        if self.scope.item.is_copy {
            quote!(self)
        } else {
            quote!(&self)
        }
    }

    /// The receiver's value.
    pub fn value(&self) -> TokenStream {
        if self.scope.item.is_copy {
            quote!(self)
        } else {
            quote!(*self)
        }
    }

    /// A `match` on the receiver.
    pub fn match_self(&self, arms: impl IntoIterator<Item = TokenStream>) -> TokenStream {
        let (value, arms) = (self.value(), arms.into_iter());
        quote! {
            match #value {
                #(#arms,)*
            }
        }
    }

    /// The one of `values` that is at the receiver's variant's place. Variants that have the same
    /// share an arm.
    pub fn by_variant(&self, values: impl IntoIterator<Item = TokenStream>) -> TokenStream {
        let values: Vec<TokenStream> = values.into_iter().collect();
        let texts: Vec<String> = values.iter().map(TokenStream::to_string).collect();
        let arm = |places: &Vec<usize>| {
            let patterns = places
                .iter()
                .map(|&place| pattern(&self.enumeration.variants[place]));
            let value = &values[places[0]];
            quote!(#(#patterns)|* => #value)
        };
        self.match_self(groups(&texts).iter().map(arm))
    }

    /// The variants' column, as a sentence names it.
    pub fn subject(&self) -> String {
        phrases::text(&self.scope.function.texts[self.binding.column])
    }

    /// The paragraph that says which bits of the word each input has.
    pub fn layout(&self) -> TokenStream {
        let sentence = |pin: &Pin| {
            let bits = phrases::bits(self.places().of(pin.offset), pin.width);
            let names = pin
                .choices
                .as_ref()
                .map(|choices| phrases::codes(choices.names.iter()));
            let names = names.map_or(String::new(), |names| format!(", where {names}"));
            format!("{} is {bits}{names}.", phrases::pin(pin))
        };
        let sentences: Vec<String> = self.scope.function.inputs.iter().map(sentence).collect();
        docs::paragraph(&sentences.join(" "))
    }
}

/// `variant` with `values` in its fields, as an expression or a pattern.
pub fn with_fields(variant: &Variant, values: &[TokenStream]) -> TokenStream {
    let name = &variant.name;
    match variant.shape {
        Shape::Unit => quote!(Self::#name),
        Shape::Tuple => quote!(Self::#name(#(#values),*)),
        Shape::Named => {
            let fields = variant.fields.iter().zip(values);
            let fields = fields.map(|(field, value)| initializer(&field.name, value.clone()));
            quote!(Self::#name { #(#fields)* })
        }
    }
}

/// A pattern for `variant`, whatever its fields hold.
pub fn pattern(variant: &Variant) -> TokenStream {
    let name = &variant.name;
    match variant.shape {
        Shape::Unit => quote!(Self::#name),
        Shape::Tuple => quote!(Self::#name(..)),
        Shape::Named => quote!(Self::#name { .. }),
    }
}
