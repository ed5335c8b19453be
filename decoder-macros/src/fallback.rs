//! What stands in for the generated items after an error.

use decoder_core::__private::type_names;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::Error;

use crate::declaration::Declaration;

/// The first error is made the struct's type, and every other name an alias of it. rustc says
/// nothing about the uses of a type that is itself an error, so no second error follows.
pub fn stubs(declaration: &Declaration, errors: Vec<Error>, text_fields: &[String]) -> TokenStream {
    let Declaration { visibility, name, .. } = declaration;
    let mut errors = errors.into_iter().flatten().map(|error| {
        let message = error.to_string();
        quote_spanned!(error.span()=> ::core::compile_error! { #message })
    });
    let first = errors.next();
    let aliases = type_names(&name.to_string(), text_fields.iter()).into_iter().enumerate().map(|(index, alias)| {
        let (alias, is_twin) = (format_ident!("{alias}"), index == 2);
        if is_twin {
            quote!(#visibility type #alias<W> = (#name, W);)
        } else {
            quote!(#visibility type #alias = #name;)
        }
    });
    quote!(#visibility type #name = #first; #(#aliases)* #(#errors)*)
}
