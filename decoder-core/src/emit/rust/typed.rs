//! The text columns whose type is not their own enum: their values by number, and their ways back.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::column_type::{ColumnType, Origin};
use super::field::{number_function, value_function};
use super::item::way_back_name;
use super::literal::{decimal, number};
use super::unit::Unit;
use super::{docs, phrases};
use crate::emit::word::Word;
use crate::model::function::Text;
use crate::model::numerals::Numerals;

/// Each of them, with its place among the text columns.
fn columns<'a>(unit: &Unit<'a>) -> impl Iterator<Item = (usize, (&'a Text, &'a ColumnType))> {
    let texts = unit.scope.texts().enumerate();
    texts.filter(|(_, (_, kind))| kind.origin != Origin::Own)
}

/// The path of the function from a text's number to its value.
pub fn numbered(unit: &Unit, text: &Text, kind: &ColumnType) -> TokenStream {
    let (path, outputs, function) = (&kind.path, &unit.names.outputs, value_function(&text.field));
    match kind.origin {
        Origin::Own => quote!(#path::numbered),
        _ => quote!(#outputs::#function),
    }
}

/// The `code` of the number of the first text that has `value`, or of 0.
pub fn number_of(
    unit: &Unit,
    kind: &ColumnType,
    value: TokenStream,
    code: &dyn Fn(usize) -> Literal,
) -> TokenStream {
    let is_like_first = |number: usize| kind.members[number].value == kind.members[0].value;
    let answer = |number: usize| (!is_like_first(number)).then(|| code(number).into_token_stream());
    kind.search(unit.mode, value, &answer, code(0).into_token_stream())
}

/// The private functions of the outputs, between each column's values and their numbers.
pub fn conversions(unit: &Unit) -> TokenStream {
    let runtime = unit.runtime;
    let mut functions = TokenStream::new();
    for (_, (text, kind)) in columns(unit) {
        let (path, number) = (&kind.path, Word::holding(text.width()));
        let (to_value, to_number) = (value_function(&text.field), number_function(&text.field));
        let field = unit.mode.optional_if(text.is_optional, path);
        let body = kind.of_number(unit.mode, quote!(number), text.is_optional);
        functions.extend(quote! {
            #runtime::__private::long_function! {
                const fn #to_value(number: #number) -> #field {
                    #body
                }
            }
        });
        if unit.function.outputs.is_empty() && !kind.is_generated() {
            let body = number_of(unit, kind, quote!(value), &decimal);
            functions.extend(quote! {
                #runtime::__private::long_function! {
                    const fn #to_number(value: #path) -> #number {
                        #body
                    }
                }
            });
        }
    }
    functions
}

/// The names of [`ways_back`].
pub fn way_names(unit: &Unit) -> Vec<Ident> {
    columns(unit)
        .map(|(_, (text, _))| way_back_name(&text.field))
        .collect()
}

/// The struct's functions from a column's value to inputs that give it.
pub fn ways_back(unit: &Unit) -> TokenStream {
    let way = |(index, (text, kind))| way_back(unit, index, text, kind);
    columns(unit).map(way).collect()
}

fn way_back(unit: &Unit, index: usize, text: &Text, kind: &ColumnType) -> TokenStream {
    let (mode, inputs, path) = (unit.mode, &unit.names.inputs, &kind.path);
    let (pins, scatter) = (&unit.packing.pins, unit.packing.pins.scatterer());
    // A helper that always has an answer gives it bare, or clippy objects to its `Option`.
    let is_total = kind.is_generated() && text.values.iter().all(|value| value.is_given);
    let is_bare = is_total && mode.uses_runtime();
    let answer = |own: usize| {
        let value = &text.values[own];
        let word = number(scatter(value.inputs), pins.span(), Numerals::Binary);
        value
            .is_given
            .then(|| mode.some_if(!is_bare, quote!(#inputs::from_word(#word))))
    };
    let mut body = kind.search(mode, quote!(value), &answer, mode.none());
    let result = mode.optional_if(true, inputs);
    let helper = mode.uses_runtime().then(|| {
        let (runtime, helper) = (unit.runtime, format_ident!("word_{index}"));
        let call = mode.some_if(is_bare, quote!(Self::#helper(value)));
        let search = std::mem::replace(&mut body, call);
        let found = mode.optional_if(!is_bare, inputs);
        quote! {
            #runtime::__private::long_function! {
                const fn #helper(value: #path) -> #found {
                    #search
                }
            }
        }
    });
    let doc = docs::paragraph(&format!(
        "Returns {} from the first row whose {} is `value`{}, if there is one.",
        phrases::inputs(unit.scope),
        phrases::text(text),
        phrases::unit(unit.scope, index)
    ));
    let (public, name) = (
        unit.scope.public_with(unit.constness()),
        way_back_name(&text.field),
    );
    quote! {
        #doc
        #public fn #name(value: #path) -> #result {
            #body
        }

        #helper
    }
}
