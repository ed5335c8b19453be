//! The user's struct, and the traits that it implements.

use proc_macro2::TokenStream;
use quote::quote;

use super::item::TypeNames;
use super::literal::hex;
use super::unit::Unit;
use super::{derives, docs, lookup, overview, sliced, step, typed};
use crate::diagnostic::Diagnostic;

pub fn items(unit: &Unit) -> Result<TokenStream, Diagnostic> {
    let TypeNames {
        chip,
        inputs,
        outputs,
        ..
    } = unit.names;
    let runtime = unit.runtime;
    let answer = unit.or_none(outputs);
    let (declaration, new) = (declaration(unit), new(unit));
    let steps = step::methods(unit);
    let lookups = lookup::methods(unit)?;
    let ways_back = typed::ways_back(unit);
    let planes = unit.has_batch().then(|| sliced::methods(unit));
    let default = default(unit)?;
    Ok(quote! {
        #declaration

        impl #chip {
            #new
            #steps
            #ways_back
            #lookups
            #planes
        }

        #default

        impl #runtime::Decoder for #chip {
            type Inputs = #inputs;
            type Outputs = #answer;

            #[inline]
            fn step(&mut self, inputs: #inputs) -> #answer {
                Self::step(self, inputs)
            }
        }
    })
}

fn declaration(unit: &Unit) -> TokenStream {
    let (attributes, visibility) = (&unit.item.attributes, &unit.item.visibility);
    let chip = &unit.names.chip;
    let (docs, derives) = (overview::docs(unit), derives::of_chip(unit.scope));
    let state = unit.packing.state_word();
    let fields = if unit.packing.memory.is_empty() {
        quote!(;)
    } else {
        quote!({ state: #state })
    };
    quote! {
        #attributes
        #docs
        #derives
        #visibility struct #chip #fields
    }
}

fn new(unit: &Unit) -> TokenStream {
    let power_on = hex(unit.packing.power_on());
    let fields = (!unit.packing.memory.is_empty()).then(|| quote!({ state: #power_on }));
    let doc = docs::line(if unit.packing.memory.is_empty() {
        "A chip, which only [`Self::step`] and [`Self::step_word`] need."
    } else {
        "A chip whose inputs have all been low since power-on."
    });
    quote! {
        #doc
        #[must_use]
        pub const fn new() -> Self {
            Self #fields
        }
    }
}

/// `None` if the user derives it.
fn default(unit: &Unit) -> Result<Option<TokenStream>, Diagnostic> {
    let chip = &unit.names.chip;
    if !unit.item.derives("Default") {
        return Ok(Some(quote! {
            impl ::core::default::Default for #chip {
                fn default() -> Self {
                    Self::new()
                }
            }
        }));
    }
    if unit.packing.power_on() != 0 {
        let error =
            Diagnostic::new("a derived `Default` would not be this chip's state at power-on");
        return Err(error.help("remove the derive; `Default` is implemented for you"));
    }
    Ok(None)
}
