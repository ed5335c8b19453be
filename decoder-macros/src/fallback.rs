//! What stands in for the generated items after an error.

use decoder_core::__private::type_names;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::Error;

use crate::declaration::Declaration;

/// The first error is made part of a type, which every other stub then has. rustc says nothing
/// about the uses of a type that is itself an error, so no second error follows.
pub fn stubs(declaration: &Declaration, errors: Vec<Error>, text_fields: &[String]) -> TokenStream {
    let Declaration { attributes, visibility, name, .. } = declaration;
    let mut errors = errors.into_iter().flatten().map(|error| {
        let message = error.to_string();
        quote_spanned!(error.span()=> ::core::compile_error! { #message })
    });
    let first = errors.next();
    let names: Vec<_> =
        type_names(&name.to_string(), text_fields.iter()).iter().map(|name| format_ident!("{name}")).collect();
    let (broken, outputs, twin, enums) = (&names[0], &names[1], &names[2], &names[3..]);
    let unary = ["decode", "lookup", "sliced"].map(|name| format_ident!("{name}"));
    let binary = ["lookup_slice", "sliced_slice", "to_planes", "from_planes"].map(|name| format_ident!("{name}"));
    let constants = ["TABLE", "INPUTS", "OUTPUTS", "UNLISTED"].map(|name| format_ident!("{name}"));
    let item = declaration.item(false);
    let derives = ["Clone", "Copy", "Debug", "Default", "PartialEq", "Eq", "Hash"]
        .into_iter()
        .filter(|name| !item.derived.iter().any(|own| own == name));
    let derives = derives.map(|name| format_ident!("{name}")).map(|name| quote!(::core::prelude::v1::#name));
    quote! {
        #visibility type #broken = <[u8; #first] as ::core::ops::Not>::Output;
        #(#errors)*
        #visibility type #outputs = #broken;
        #visibility type #twin<W> = <(#broken, W) as ::core::ops::Not>::Output;
        #(#visibility type #enums = #broken;)*

        #(#attributes)*
        #[derive(#(#derives),*)]
        #visibility struct #name;

        impl #name {
            #(pub const #constants: #broken = loop {};)*
            pub const fn new() -> #broken { loop {} }
            pub const fn step(&mut self, _: #broken) -> #broken { loop {} }
            pub const fn step_word(&mut self, _: #broken) -> #broken { loop {} }
            #(pub const fn #unary(_: #broken) -> #broken { loop {} })*
            #(pub fn #binary(_: #broken, _: #broken) {})*
        }
    }
}
