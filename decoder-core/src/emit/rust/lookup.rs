//! `UNLISTED`, `TABLE`, `lookup` and `lookup_slice`.

use std::cmp::Reverse;

use proc_macro2::TokenStream;
use quote::quote;

use super::docs;
use super::evaluator::{self, static_table};
use super::literal::{decimal, hex};
use super::lookup_slice;
use super::narrow;
use super::unit::Unit;
use crate::diagnostic::Diagnostic;

pub fn methods(unit: &Unit) -> Result<TokenStream, Diagnostic> {
    let (key, result) = (unit.packing.key.word(), unit.packing.result.word());
    let answer = unit.or_none(result);
    let (unlisted, table) = (unlisted(unit), table(unit));
    let (docs, body) = (lookup_docs(unit), lookup_body(unit));
    let slices = unit.has_batch().then(|| slices(unit));
    let evaluators = evaluator::functions(unit)?;
    Ok(quote! {
        #unlisted
        #table

        #docs
        #[inline]
        #[must_use]
        pub const fn lookup(word: #key) -> #answer {
            #body
        }

        #slices
        #evaluators
    })
}

fn slices(unit: &Unit) -> TokenStream {
    let (key, result) = (unit.packing.key.word(), unit.packing.result.word());
    let body = lookup_slice::body(unit);
    quote! {
        /// [`Self::lookup`] for each word of `inputs`, on the widest vectors that help.
        ///
        /// # Panics
        ///
        /// If the slices differ in length.
        #[inline]
        pub fn lookup_slice(inputs: &[#key], outputs: &mut [#result]) {
            #body
        }
    }
}

fn unlisted(unit: &Unit) -> Option<TokenStream> {
    let places = &unit.packing.result;
    let (result, mask) = (places.word(), hex(1 << places.of(unit.function.unlisted?)));
    Some(quote! {
        /// The bit that marks an unlisted input's word, where there is no `Option` to say so.
        pub const UNLISTED: #result = #mask;
    })
}

fn table(unit: &Unit) -> Option<TokenStream> {
    let entries = &unit.plan.table;
    if entries.is_empty() {
        return None;
    }
    let (result, count) = (unit.packing.result.word(), decimal(entries.len()));
    let table = static_table(quote!(TABLE), entries, result);
    let condition = narrow::condition(unit.plan.table_bytes());
    Some(quote! {
        /// The word for every input of [`Self::lookup`]. It is in memory once, and only if used.
        #condition
        pub const TABLE: &'static [#result; #count] = {
            #table
            &TABLE
        };
    })
}

fn lookup_docs(unit: &Unit) -> TokenStream {
    let packing = unit.packing;
    let summary = docs::line(if unit.function.latches.is_empty() {
        "The packed outputs for packed inputs."
    } else {
        "The packed outputs for packed inputs, with every latch open and without its enable pin."
    });
    let mut variables: Vec<u32> = (0..packing.key.count() as u32).collect();
    variables.sort_by_key(|&variable| Reverse(packing.key.of(variable)));
    let names = variables.iter().map(|&own| packing.variable_name(own));
    let order = docs::paragraph(&format!(
        "From its highest bit down, `word` holds {}. Other bits are ignored.",
        docs::code_spans(names)
    ));
    quote! {
        #summary
        ///
        #order
    }
}

fn lookup_body(unit: &Unit) -> TokenStream {
    if unit.function.unlisted.is_none() {
        return quote!(Self::evaluate(word));
    }
    let result = unit.unless_unlisted(quote!(result));
    quote! {
        let result = Self::evaluate(word);
        #result
    }
}
