//! An enum for each text column that has no other type.

use proc_macro2::TokenStream;
use quote::quote;

use super::column_type::{ColumnType, Origin};
use super::enums::{self, Interface};
use super::literal::{decimal, hex_array, number};
use super::sections::Section;
use super::unit::Unit;
use super::{docs, phrases};
use crate::emit::word::Word;
use crate::model::function::{Function, Text};
use crate::model::numerals::Numerals;

pub fn sections(unit: &Unit, interface: Interface) -> Vec<Section> {
    let section = |(text, kind): (&Text, &ColumnType)| {
        let (column, chip) = (phrases::text(text), unit.scope.item.plain_name());
        let doc = format!("The texts in the column {column} of [`{chip}`].");
        let inputs = inputs(unit, text, kind);
        let numbered = unit.mode.uses_runtime().then(|| numbered(unit, text, kind));
        enums::section(unit.scope, kind, interface, &doc, quote!(#inputs #numbered))
    };
    let texts = unit.scope.texts();
    let generated = texts.filter(|(_, kind)| kind.origin == Origin::Own);
    generated.map(section).collect()
}

fn inputs(unit: &Unit, text: &Text, kind: &ColumnType) -> TokenStream {
    let (inputs, pins) = (&unit.names.inputs, &unit.packing.pins);
    let scatter = pins.scatterer();
    let words: Vec<u128> = text.values.iter().map(|own| scatter(own.inputs)).collect();
    let body = if unit.mode.uses_runtime() {
        let (word, count, words) = (pins.word(), decimal(words.len()), hex_array(&words));
        quote! {
            static WORDS: [#word; #count] = #words;
            #inputs::from_word(WORDS[self as usize])
        }
    } else {
        let variants = enums::variants(kind);
        let words = words
            .iter()
            .map(|&word| number(word, pins.span(), Numerals::Binary));
        quote!(match self { #(Self::#variants => #inputs::from_word(#words),)* })
    };
    let summary = docs::paragraph(&format!(
        "Returns {} for this {}, from the first row that has it.",
        phrases::inputs(unit.scope),
        phrases::text(text)
    ));
    let Function { latches, edges, .. } = unit.function;
    let latches = (!latches.is_empty()).then(|| docs::line("Latches are open."));
    let clocks = (!edges.is_empty()).then(|| docs::line("A clock is at the level after its edge."));
    let public = unit.scope.public();
    quote! {
        #summary
        ///
        /// A don't-care pin is low, unless another row would then apply first.
        #latches
        #clocks
        #public fn inputs(self) -> #inputs {
            #body
        }
    }
}

/// The private function from a text's number to its variant. A `match`, unlike an array, is no table
/// in memory and lets the optimiser see the identity.
fn numbered(unit: &Unit, text: &Text, kind: &ColumnType) -> TokenStream {
    let (runtime, number) = (unit.runtime, Word::holding(text.width()));
    let result = unit.mode.optional_if(text.is_optional, quote!(Self));
    let body = kind.of_number(unit.mode, quote!(number), text.is_optional);
    quote! {
        #runtime::__private::long_function! {
            const fn numbered(number: #number) -> #result {
                #body
            }
        }
    }
}
