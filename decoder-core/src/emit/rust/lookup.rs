//! `UNLISTED`, `TABLE` and `lookup_slice`, which only code that calls the runtime has.

use proc_macro2::TokenStream;
use quote::quote;

use super::evaluator::static_table;
use super::literal::{decimal, hex};
use super::lookup_slice;
use super::narrow;
use super::unit::Unit;
use crate::emit::plan::Plan;

pub fn members(unit: &Unit, plan: &Plan) -> TokenStream {
    let (unlisted, table) = (unlisted(unit), table(unit, plan));
    let slices = unit.scope.options.has_batch().then(|| slices(unit, plan));
    quote!(#unlisted #table #slices)
}

fn slices(unit: &Unit, plan: &Plan) -> TokenStream {
    let (key, result) = (unit.packing.key.word(), unit.packing.result.word());
    let (visibility, body) = (
        unit.scope.member_visibility(),
        lookup_slice::body(unit, plan),
    );
    quote! {
        /// [`Self::lookup`] for each word of `inputs`, on the widest vectors that help.
        ///
        /// # Panics
        ///
        /// If the slices differ in length.
        #[inline]
        #visibility fn lookup_slice(inputs: &[#key], outputs: &mut [#result]) {
            #body
        }
    }
}

fn unlisted(unit: &Unit) -> Option<TokenStream> {
    let (visibility, places) = (unit.scope.member_visibility(), &unit.packing.result);
    let (result, mask) = (places.word(), hex(1 << places.of(unit.function.unlisted?)));
    Some(quote! {
        /// The bit that marks an unlisted input's word, where there is no `Option` to say so.
        #visibility const UNLISTED: #result = #mask;
    })
}

fn table(unit: &Unit, plan: &Plan) -> Option<TokenStream> {
    let entries = &plan.table;
    if entries.is_empty() {
        return None;
    }
    let (result, count) = (unit.packing.result.word(), decimal(entries.len()));
    let table = static_table(quote!(TABLE), entries, result);
    let (visibility, condition) = (
        unit.scope.member_visibility(),
        narrow::condition(plan.table_bytes()),
    );
    Some(quote! {
        /// The word for every input of [`Self::lookup`]. It is in memory once, and only if used.
        #condition
        #visibility const TABLE: &'static [#result; #count] = {
            #table
            &TABLE
        };
    })
}
