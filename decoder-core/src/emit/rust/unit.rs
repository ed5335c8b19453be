//! Everything that the writers of a chip's parts share.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::column_type::ColumnType;
use super::item::TypeNames;
use super::literal::hex;
use super::mode::Mode;
use super::scope::Scope;
use crate::emit::packing::Packing;
use crate::model::function::Function;

pub struct Unit<'a> {
    pub scope: &'a Scope<'a>,
    pub mode: &'a Mode,
    pub runtime: &'a TokenStream,
    pub names: &'a TypeNames,
    pub function: &'a Function,
    pub packing: &'a Packing<'a>,
}

impl<'a> Unit<'a> {
    pub fn new(scope: &'a Scope<'a>, packing: &'a Packing<'a>) -> Self {
        Self {
            scope,
            mode: scope.mode,
            runtime: scope.runtime,
            names: &scope.names,
            function: scope.function,
            packing,
        }
    }

    /// Whether an unlisted input gives `None`.
    pub fn is_partial(&self) -> bool {
        self.function.unlisted.is_some()
    }

    /// Whether the texts have evaluators of their own, since the packed word does not hold them.
    pub fn has_texts_beside_pins(&self) -> bool {
        !self.function.outputs.is_empty() && !self.function.texts.is_empty()
    }

    /// The type `inner`, or an `Option` of it where unlisted inputs give `None`.
    pub fn or_none(&self, inner: impl ToTokens) -> TokenStream {
        self.mode.optional_if(self.is_partial(), inner)
    }

    /// `value` as that type: `None` if the local `result` is flagged as unlisted.
    pub fn unless_unlisted(&self, value: TokenStream) -> TokenStream {
        let Some(flag) = self.function.unlisted else {
            return value;
        };
        let mask = hex(1 << self.packing.result.of(flag));
        let (some, none) = (self.mode.some(value), self.mode.none());
        quote!(if result & #mask == 0 { #some } else { #none })
    }

    /// `const`, unless the crate's Rust may be too old for a function that steps or compares floats.
    pub fn constness(&self) -> Option<TokenStream> {
        let has_floats = self.scope.text_types.iter().any(ColumnType::is_float);
        let needs_new_rust = has_floats || self.function.has_memory();
        (!needs_new_rust || !self.mode.has_old_rust()).then(|| quote!(const))
    }

    /// The attributes of an `impl` that has such functions, or spells the texts' values.
    pub fn allowances(&self) -> TokenStream {
        let (unused, near) = (self.scope.allow_unused(), self.scope.allow_near_constants());
        // clippy offers `From` and `map`, which a `const fn` cannot call, in any other.
        let not_const = self
            .mode
            .has_old_rust()
            .then(|| quote!(#[allow(clippy::cast_lossless, clippy::manual_map)]));
        let has_state = !self.packing.memory.is_empty();
        let not_const = not_const.filter(|_| has_state || self.constness().is_none());
        quote!(#unused #near #not_const)
    }
}

/// The private function from a key to the number of its text, in the text column at `index`.
pub fn text_evaluator(index: usize) -> Ident {
    format_ident!("text_{index}")
}
