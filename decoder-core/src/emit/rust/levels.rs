//! The runtime's `FromLevels` and `ToLevels`, for the inputs and the outputs.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::column_type::Origin;
use super::field::Field;
use super::literal::{bit, bits, decimal, hex};
use super::scope::Scope;

/// As far as the inputs have levels that a pin can read or set.
pub fn of_inputs(scope: &Scope, fields: &[Field]) -> Vec<TokenStream> {
    let name = &scope.names.inputs;
    let has_names = scope
        .named_inputs()
        .any(|(_, kind)| kind.origin != Origin::TriState);
    if has_names || !scope.mode.uses_runtime() {
        return Vec::new();
    }
    if scope.named_inputs().next().is_none() {
        return vec![
            from_levels(scope, name, fields),
            to_levels(scope, name, fields),
        ];
    }
    let runtime = scope.runtime;
    let levels: Vec<TokenStream> = fields
        .iter()
        .flat_map(|own| three_levels(scope, own))
        .collect();
    let (level, body) = (quote!(#runtime::TriState), quote!([#(#levels),*]));
    vec![implementation(scope, name, levels.len(), level, body)]
}

fn from_levels(scope: &Scope, name: &Ident, fields: &[Field]) -> TokenStream {
    let (runtime, places) = (scope.runtime, places(fields));
    let (count, places) = (decimal(places.len()), bits(&places));
    let body = if let Some(names) = bools(fields) {
        let indices = (0..names.len()).map(decimal);
        quote!(Self { #(#names: levels[#indices]),* })
    } else {
        quote!(Self::from_word(#runtime::__private::pack(&#places, levels)))
    };
    quote! {
        impl #runtime::FromLevels<#count> for #name {
            #[inline]
            fn from_levels(levels: [bool; #count]) -> Self {
                #body
            }
        }
    }
}

/// For a struct with no named field.
pub fn to_levels(scope: &Scope, name: &Ident, fields: &[Field]) -> TokenStream {
    let (runtime, places) = (scope.runtime, places(fields));
    let (count, places) = (places.len(), bits(&places));
    let (level, body) = if let Some(names) = bools(fields) {
        (quote!(bool), quote!([#(self.#names),*]))
    } else if fields.iter().all(|field| field.flag.is_none()) {
        let call = quote!(unpack(&#places, self.to_word()));
        (quote!(bool), quote!(#runtime::__private::#call))
    } else {
        let flags = fields.iter().flat_map(|field| flags(scope, field));
        let call = quote!(unpack_three_state(&#places, &[#(#flags),*], self.to_word()));
        (
            quote!(#runtime::TriState),
            quote!(#runtime::__private::#call),
        )
    };
    implementation(scope, name, count, level, body)
}

fn implementation(
    scope: &Scope,
    name: &Ident,
    count: usize,
    level: TokenStream,
    body: TokenStream,
) -> TokenStream {
    let (runtime, count) = (scope.runtime, decimal(count));
    quote! {
        impl #runtime::ToLevels<#count> for #name {
            type Level = #level;

            #[inline]
            fn to_levels(&self) -> [#level; #count] {
                #body
            }
        }
    }
}

/// Each level's bit in the word, in column order.
fn places(fields: &[Field]) -> Vec<u32> {
    let places = |field: &Field| (field.lowest..field.lowest + field.width).rev();
    fields.iter().flat_map(places).collect()
}

/// The fields' names, if each is a `bool`. Listing those costs rustc less than a generic call.
fn bools<'a>(fields: &'a [Field]) -> Option<Vec<&'a Ident>> {
    let are_bools = !fields.is_empty() && fields.iter().all(Field::is_bool);
    are_bools.then(|| fields.iter().map(|field| &field.name).collect())
}

/// Each of its levels as a `TriState`, from `self`.
fn three_levels(scope: &Scope, field: &Field) -> Vec<TokenStream> {
    let (runtime, name) = (scope.runtime, &field.name);
    let driven = |is_high: TokenStream| quote!(#runtime::__private::three_state(#is_high, false));
    if field.named.is_some() {
        vec![quote!(self.#name)]
    } else if field.is_bus() {
        let masks = (0..field.width).rev().map(|bit| hex(1 << bit));
        masks
            .map(|mask| driven(quote!(self.#name & #mask != 0)))
            .collect()
    } else {
        vec![driven(quote!(self.#name))]
    }
}

/// For each of its levels, the bit of its flag as an `Option`.
fn flags(scope: &Scope, field: &Field) -> Vec<TokenStream> {
    let flag = match field.flag {
        Some(flag) => scope.mode.some(bit(flag)),
        None => scope.mode.none(),
    };
    vec![flag; field.width as usize]
}
