//! The struct of typed inputs, and the enums of its named inputs.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::column_type::{ColumnType, Origin};
use super::docs::code_span;
use super::field::{number_function, value_function};
use super::fields::Fields;
use super::literal::decimal;
use super::scope::Scope;
use super::{derives, docs, enums};
use crate::emit::word::Word;
use crate::model::table::Pin;

/// `layout` is the path of the item whose documentation lists their bits.
pub fn items(scope: &Scope, layout: &str) -> TokenStream {
    let (visibility, name) = (&scope.item.visibility, &scope.names.inputs);
    let chip = scope.item.plain_name();
    let doc = docs::line(&format!("The input pins of [`{chip}`]."));
    let kinds: Vec<&ColumnType> = scope.input_types.iter().flatten().collect();
    let fields = Fields::of_inputs(scope);
    let derives = derives::of_inputs(scope, &kinds);
    let traits = derives::conditional(scope, name, &kinds, fields.types());
    let word = scope.pins.word();
    let (declarations, unpacked) = (fields.declarations(), fields.unpacked());
    let (to_word, levels) = (fields.packer(layout), levels(scope, &fields));
    let named = scope.named_inputs();
    let conversions = named.map(|(pin, kind)| conversions(scope, pin, kind));
    let has_spare_codes = |(pin, kind): (&Pin, &ColumnType)| kind.members.len() < 1 << pin.width;
    let spare_doc = scope
        .named_inputs()
        .any(has_spare_codes)
        .then(|| docs::line("A code that stands for no name is taken for the last name."));
    let named_items = (!kinds.is_empty()).then(|| named_items(scope));
    // `repr(C)` keeps the pins in column order, and tells clippy that so many bools are meant.
    quote! {
        #doc
        #derives
        #[repr(C)]
        #visibility struct #name {
            #declarations
        }

        impl #name {
            #to_word

            /// The pins of a word. Bits that are no pin's are ignored.
            #spare_doc
            #[inline]
            #[must_use]
            pub const fn from_word(word: #word) -> Self {
                Self { #unpacked }
            }

            #(#conversions)*
        }

        #traits
        #levels
        #named_items
    }
}

/// `FromLevels` and `ToLevels`, as far as the inputs have levels that a pin can read or set.
fn levels(scope: &Scope, fields: &Fields) -> TokenStream {
    let name = &scope.names.inputs;
    if scope
        .named_inputs()
        .any(|(_, kind)| kind.origin != Origin::TriState)
    {
        return TokenStream::new();
    }
    if scope.named_inputs().next().is_some() {
        return fields.to_three_levels(name);
    }
    TokenStream::from_iter([fields.level_reader(name), fields.to_levels(name)])
}

/// The private functions between a named input and its number.
fn conversions(scope: &Scope, pin: &Pin, kind: &ColumnType) -> TokenStream {
    let (runtime, path, number) = (scope.runtime, &kind.path, Word::holding(pin.width));
    let (to_value, body) = (value_function(&pin.field), kind.value_of_number(false));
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

/// The enums of named inputs, and the `Default` that cannot be derived beside them.
fn named_items(scope: &Scope) -> TokenStream {
    let (visibility, inputs) = (&scope.item.visibility, &scope.names.inputs);
    let chip = scope.item.plain_name();
    let mut items = quote! {
        impl ::core::default::Default for #inputs {
            /// The word 0: low levels, and the first that the table gives of other inputs.
            fn default() -> Self {
                Self::from_word(0)
            }
        }
    };
    let mut used: Vec<TokenStream> = Vec::new();
    for (pin, kind) in scope.named_inputs() {
        if kind.origin == Origin::Own {
            let (column, path) = (code_span(&pin.name), &kind.path);
            let doc = format!("What the input {column} of [`{chip}`] can be.");
            items.extend(enums::items(scope, kind, &doc, TokenStream::new()));
            used.push(quote!(#path::ALL));
        }
    }
    for alias in &scope.aliases {
        let (name, target) = (&alias.name, &alias.target);
        items.extend(quote! {
            /// Columns that have the same names share an enum.
            #visibility type #name = #target;
        });
        used.push(quote!(#name::ALL));
    }
    if !used.is_empty() {
        items.extend(quote! {
            const _: () = {
                let _ = (#(#used,)*);
            };
        });
    }
    items
}
