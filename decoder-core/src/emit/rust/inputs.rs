//! The struct of typed inputs, and the enums of its named inputs.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::column_type::{ColumnType, Origin};
use super::derives::{self, DefaultBy, Traits, Typed};
use super::enums::{self, Interface};
use super::field::{self, Field, number_function, value_function};
use super::literal::decimal;
use super::scope::{Alias, Scope};
use super::sections::Section;
use super::{docs, levels, phrases};
use crate::emit::word::Word;
use crate::model::table::Pin;

pub fn section(scope: &Scope) -> Section {
    let (visibility, name) = (scope.visibility(), &scope.names.inputs);
    let doc = docs::line(&format!("The inputs of [`{}`].", scope.item.plain_name()));
    let fields = field::of_inputs(scope);
    let types: Vec<Typed> = fields.iter().map(|field| field.typed(scope)).collect();
    let default = match scope.named_inputs().next() {
        Some(_) => DefaultBy::Hand(quote!(Self::from_word(0))),
        None => DefaultBy::Derive,
    };
    let Traits { attributes, impls } = derives::of_struct(scope, name, &types, default);
    let declarations = fields.iter().map(|field| field.declaration(scope));
    let declaration = quote! {
        #doc
        #attributes
        #visibility struct #name {
            #(#declarations)*
        }
    };
    let inherent = [conversions(scope, &fields)].into_iter();
    Section::new(
        declaration,
        inherent
            .chain(impls)
            .chain(levels::of_inputs(scope, &fields)),
    )
}

fn conversions(scope: &Scope, fields: &[Field]) -> TokenStream {
    let (name, word) = (&scope.names.inputs, scope.pins.word());
    let packed = field::packed(fields.iter().map(|field| field.packed(scope, word)));
    let unpacked = fields.iter().map(|field| field.unpacked(scope, word));
    let unused_word = fields.is_empty().then(|| quote!(let _ = word;));
    let has_spare_codes = |(pin, kind): (&Pin, &ColumnType)| kind.members.len() < 1 << pin.width;
    let spare_doc = scope
        .named_inputs()
        .any(has_spare_codes)
        .then(|| docs::line("A code that stands for no name is taken for the last name."));
    let named = scope.named_inputs().filter(|_| scope.mode.uses_runtime());
    let helpers = named.map(|(pin, kind)| helpers(scope, pin, kind));
    let (unused, public) = (scope.allow_unused(), scope.public());
    quote! {
        #unused
        impl #name {
            /// Packs the inputs into one word, each at the bits that its field gives.
            #public fn to_word(self) -> #word {
                #packed
            }

            /// Unpacks the inputs from a word. Other bits are ignored.
            #spare_doc
            #public fn from_word(word: #word) -> Self {
                #unused_word
                Self { #(#unpacked)* }
            }

            #(#helpers)*
        }
    }
}

/// The private functions between a named input and its number, which may be long.
fn helpers(scope: &Scope, pin: &Pin, kind: &ColumnType) -> TokenStream {
    let (runtime, path, number) = (scope.runtime, &kind.path, Word::holding(pin.width));
    let (to_value, body) = (
        value_function(&pin.field),
        kind.of_number(scope.mode, quote!(number), false),
    );
    let mut functions = quote! {
        #runtime::__private::long_function! {
            const fn #to_value(number: #number) -> #path {
                #body
            }
        }
    };
    if !kind.is_generated() {
        let to_number = number_function(&pin.field);
        let values = kind.members.iter().map(|member| &member.expression);
        let numbers = (0..kind.members.len()).map(decimal);
        // With no wildcard, rustc reports a variant of the user's that the table does not name.
        let value = Ident::new("value", scope.item.span_at(pin.span));
        functions.extend(quote! {
            #runtime::__private::long_function! {
                const fn #to_number(#value: #path) -> #number {
                    match #value {
                        #(#values => #numbers,)*
                    }
                }
            }
        });
    }
    functions
}

/// The enums of named inputs, and their other names.
pub fn enums(scope: &Scope, interface: Interface) -> Vec<Section> {
    let (visibility, chip) = (scope.visibility(), scope.item.plain_name());
    let mut sections: Vec<Section> = Vec::new();
    let mut used: Vec<TokenStream> = Vec::new();
    for (pin, kind) in scope.named_inputs() {
        if kind.origin == Origin::Own {
            let (column, path) = (phrases::pin(pin), &kind.path);
            let doc = format!("What the input {column} of [`{chip}`] can be.");
            sections.push(enums::section(
                scope,
                kind,
                interface,
                &doc,
                TokenStream::new(),
            ));
            used.push(quote!(#path::ALL));
        }
    }
    let unused = scope.allow_unused();
    for Alias { name, target } in &scope.aliases {
        let alias = quote! {
            /// Columns that have the same names share an enum.
            #unused
            #visibility type #name = #target;
        };
        sections.push(Section::new(alias, []));
        used.push(quote!(#name::ALL));
    }
    sections.push(Section::marking_used(scope.mode, &used));
    sections
}
