//! The inputs' fields as values and patterns. For a small table, that is less code than packing them.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::column_type::ColumnType;
use super::literal::{hex, ident};
use super::scope::Scope;
use crate::logic::Cube;
use crate::logic::cube::{has_bit, low_mask};
use crate::model::table::Pin;

/// The struct of inputs that has the levels `inputs`, in which each named input has a name.
pub fn value(scope: &Scope, inputs: u128) -> TokenStream {
    let fields = each(scope).map(|(pin, kind)| {
        let (name, code) = (
            ident(&pin.field),
            inputs >> pin.offset & low_mask(pin.width),
        );
        let value = match kind {
            Some(kind) => kind.members[code as usize].expression.clone(),
            None if pin.width == 1 => has_bit(code, 0).into_token_stream(),
            None => hex(code).into_token_stream(),
        };
        quote!(#name: #value)
    });
    let name = &scope.names.inputs;
    quote!(#name { #(#fields),* })
}

/// Whether [`pattern`] can say what a row asks of each input, as it cannot of a bus.
pub fn have_patterns(scope: &Scope) -> bool {
    each(scope).all(|(pin, kind)| kind.is_some() || pin.width == 1)
}

/// A pattern for the structs of inputs that `when` holds, which are at least one.
pub fn pattern(scope: &Scope, when: Cube) -> TokenStream {
    let tested = each(scope).filter(|(pin, _)| when.mask & pin.mask() != 0);
    let fields = tested.map(|(pin, kind)| {
        let (name, own) = (ident(&pin.field), when.compressed(pin.mask()));
        let Some(kind) = kind else {
            let is_high = own.holds(1);
            return quote!(#name: #is_high);
        };
        let held = (0..)
            .zip(&kind.members)
            .filter(|&(code, _)| own.holds(code));
        let values = held.map(|(_, member)| &member.expression);
        quote!(#name: #(#values)|*)
    });
    let name = &scope.names.inputs;
    quote!(#name { #(#fields,)* .. })
}

/// The levels of every struct of inputs, unless there are more than `most`.
pub fn combinations(scope: &Scope, most: usize) -> Option<Vec<u128>> {
    let mut all: Vec<u128> = vec![0];
    for (pin, kind) in each(scope) {
        let count = match kind {
            Some(kind) => kind.members.len(),
            None => 1_usize.checked_shl(pin.width)?,
        };
        if count > most / all.len() {
            return None;
        }
        let with_each =
            |inputs: u128| (0..count as u128).map(move |code| inputs | code << pin.offset);
        all = all.into_iter().flat_map(with_each).collect();
    }
    Some(all)
}

fn each<'a>(scope: &'a Scope) -> impl Iterator<Item = (&'a Pin, &'a Option<ColumnType>)> {
    scope.function.inputs.iter().zip(&scope.input_types)
}
