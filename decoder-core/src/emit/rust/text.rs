//! An enum for each text column that has no other type.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::column_type::{ColumnType, Origin};
use super::docs::{self, code_span};
use super::enums;
use super::literal::{decimal, hex_array};
use super::unit::{Unit, optional_if};
use crate::emit::word::Word;
use crate::model::function::{Function, Text};

pub fn items(unit: &Unit) -> TokenStream {
    let texts = unit.scope.texts();
    let own = texts.filter(|(_, kind)| kind.origin == Origin::Own);
    own.map(|(text, kind)| column(unit, text, kind)).collect()
}

fn column(unit: &Unit, text: &Text, kind: &ColumnType) -> TokenStream {
    let column = if text.name.is_empty() {
        &text.field
    } else {
        &text.name
    };
    let doc = format!(
        "The texts in the column {} of [`{}`].",
        code_span(column),
        unit.item.plain_name()
    );
    let (inputs, numbered) = (
        inputs(unit, text),
        numbered(unit, text, &enums::variants(kind)),
    );
    enums::items(unit.scope, kind, &doc, quote!(#inputs #numbered))
}

fn inputs(unit: &Unit, text: &Text) -> TokenStream {
    let (inputs, pins) = (&unit.names.inputs, &unit.packing.pins);
    let scatter = pins.scatterer();
    let words: Vec<u128> = text.values.iter().map(|own| scatter(own.inputs)).collect();
    let (word, count, words) = (pins.word(), decimal(words.len()), hex_array(&words));
    let Function { latches, edges, .. } = unit.function;
    let latches = (!latches.is_empty()).then(|| docs::line("Latches are open."));
    let clocks = (!edges.is_empty()).then(|| docs::line("A clock is at the level after its edge."));
    quote! {
        /// Pin levels that give this text: those of the first row that does.
        ///
        /// A don't-care pin is low, unless another row would then apply first.
        #latches
        #clocks
        #[inline]
        #[must_use]
        pub const fn inputs(self) -> #inputs {
            static WORDS: [#word; #count] = #words;
            #inputs::from_word(WORDS[self as usize])
        }
    }
}

/// The private function from a text's number to its variant.
fn numbered(unit: &Unit, text: &Text, variants: &[Ident]) -> TokenStream {
    let runtime = unit.runtime;
    let number = Word::holding(text.width());
    let kind = optional_if(text.is_optional, quote!(Self));
    let numbers = (0..variants.len()).map(decimal);
    // A match, unlike an array, is no table in memory and lets the optimiser see the identity.
    let body = match variants {
        [only] if !text.is_optional => quote! {
            let _ = number;
            Self::#only
        },
        [others @ .., last] if !text.is_optional => quote! {
            match number {
                #(#numbers => Self::#others,)*
                _ => Self::#last,
            }
        },
        _ => quote! {
            match number {
                #(#numbers => ::core::option::Option::Some(Self::#variants),)*
                _ => ::core::option::Option::None,
            }
        },
    };
    quote! {
        #runtime::__private::long_function! {
            const fn numbered(number: #number) -> #kind {
                #body
            }
        }
    }
}
