//! What stands in for the generated items after an error.

use std::collections::BTreeSet;

use decoder_core::__private::{Declaration, Item, TypeNames, way_back_name};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{Data, DataEnum, DeriveInput, Error};

const DERIVES: [&str; 7] = [
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "PartialEq",
    "Eq",
    "Hash",
];

/// Why there are no items.
pub struct Refusal {
    /// At least one.
    pub errors: Vec<Error>,
    /// The fields of the table's text columns, as far as they are known.
    pub text_fields: Vec<String>,
}

impl From<Error> for Refusal {
    fn from(errors: Error) -> Self {
        Self {
            errors: errors.into_iter().collect(),
            text_fields: Vec::new(),
        }
    }
}

/// The first error is made part of the type `broken`, which every other stub then has. rustc says
/// nothing about the uses of a type that is itself an error, so the user sees no errors but ours.
fn errors_in_type(item: &Item, broken: &Ident, errors: &[Error]) -> TokenStream {
    let visibility = &item.visibility;
    let mut errors = errors.iter().map(Error::to_compile_error);
    let first_error = errors.next();
    quote! {
        #visibility type #broken = <[u8; #first_error] as ::core::ops::Not>::Output;
        #(#errors)*
    }
}

/// The user's enum, `own`. The columns' methods may not be known, so it dereferences to the broken
/// type, which has any method.
pub fn enum_stubs(item: &Item, own: &DeriveInput, refusal: Refusal) -> TokenStream {
    let TypeNames {
        chip,
        inputs: broken,
        enums,
        ..
    } = item.type_names(&refusal.text_fields);
    let (visibility, errors) = (
        &item.visibility,
        errors_in_type(item, &broken, &refusal.errors),
    );
    let (parameters, arguments, bounds) = own.generics.split_for_impl();
    let has_fields = |data: &DataEnum| data.variants.iter().any(|own| !own.fields.is_empty());
    let ways_back = match &own.data {
        Data::Enum(data) if has_fields(data) => vec![quote!(encode)],
        _ => vec![quote!(inputs), quote!(to_word)],
    };
    quote! {
        #errors
        #own
        #(#visibility type #enums = #broken;)*

        impl #parameters #chip #arguments #bounds {
            pub const fn decode(_: #broken) -> #broken { loop {} }
            pub const fn from_word(_: #broken) -> #broken { loop {} }
            #(pub const fn #ways_back(self: #broken) -> #broken { loop {} })*
        }

        impl #parameters ::core::ops::Deref for #chip #arguments #bounds {
            type Target = #broken;

            fn deref(&self) -> &#broken { loop {} }
        }
    }
}

/// The user's struct, and all that would come with it.
pub fn stubs(Declaration { item, input, .. }: &Declaration, refusal: Refusal) -> TokenStream {
    let (attributes, visibility) = (&input.attrs, &item.visibility);
    let TypeNames {
        chip,
        inputs: broken,
        outputs,
        twin,
        enums,
    } = item.type_names(&refusal.text_fields);
    let errors = errors_in_type(item, &broken, &refusal.errors);
    let derives = DERIVES.iter().filter(|name| !item.derives(name));
    let derives = derives.map(|name| format_ident!("{name}"));
    let members = members(&broken);
    let fields = refusal.text_fields.iter();
    let ways_back: BTreeSet<Ident> = fields.map(|field| way_back_name(field)).collect();
    quote! {
        #errors

        #visibility type #outputs = #broken;
        #visibility type #twin<W> = <(#broken, W) as ::core::ops::Not>::Output;
        #(#visibility type #enums = #broken;)*

        #(#attributes)*
        #[derive(#(::core::prelude::v1::#derives),*)]
        #visibility struct #chip;

        impl #chip {
            #members
            #(pub const fn #ways_back(_: #broken) -> #broken { loop {} })*
        }
    }
}

fn members(broken: &Ident) -> TokenStream {
    quote! {
        pub const TABLE: #broken = loop {};
        pub const INPUTS: #broken = loop {};
        pub const OUTPUTS: #broken = loop {};
        pub const UNLISTED: #broken = loop {};
        pub const fn new() -> #broken { loop {} }
        pub const fn step(&mut self, _: #broken) -> #broken { loop {} }
        pub const fn step_word(&mut self, _: #broken) -> #broken { loop {} }
        pub const fn decode(_: #broken) -> #broken { loop {} }
        pub const fn lookup(_: #broken) -> #broken { loop {} }
        pub const fn sliced(_: #broken) -> #broken { loop {} }
        pub fn lookup_slice(_: #broken, _: #broken) {}
        pub fn sliced_slice(_: #broken, _: #broken) {}
        pub fn to_planes(_: #broken, _: #broken) {}
        pub fn from_planes(_: #broken, _: #broken) {}
    }
}
