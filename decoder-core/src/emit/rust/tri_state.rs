//! The type of a pin that can float: the runtime's, or one that the code declares itself.

use proc_macro2::TokenStream;
use quote::quote;

use super::item::Item;

#[cfg(feature = "pretty")]
pub const NAME: &str = "TriState";

pub fn path(item: &Item) -> TokenStream {
    let runtime = &item.runtime;
    if item.mode.uses_runtime() {
        quote!(#runtime::TriState)
    } else {
        quote!(TriState)
    }
}

/// Its value, from two conditions.
pub fn value(item: &Item, is_high: TokenStream, floats: TokenStream) -> TokenStream {
    let runtime = &item.runtime;
    if item.mode.uses_runtime() {
        return quote!(#runtime::__private::three_state(#is_high, #floats));
    }
    quote! {
        if #floats { TriState::Floating } else if #is_high { TriState::High } else { TriState::Low }
    }
}

/// The type for code that needs no crate. `default` marks the first variant.
#[cfg(feature = "pretty")]
pub fn declaration(
    attributes: TokenStream,
    visibility: &TokenStream,
    default: Option<TokenStream>,
) -> TokenStream {
    quote! {
        /// The level of a pin that can float.
        #attributes
        #visibility enum TriState {
            /// Driven low.
            #default
            Low,
            /// Driven high.
            High,
            /// High impedance.
            Floating,
        }
    }
}

/// The methods of the runtime's type, for expanded code, which may call them.
#[cfg(feature = "command")]
pub fn methods(mode: &super::Mode) -> TokenStream {
    let bool = mode.primitive("bool");
    let [is_high, is_low, is_floating] = [quote!(High), quote!(Low), quote!(Floating)]
        .map(|variant| mode.matches(quote!(self), quote!(Self::#variant)));
    let (level, from) = (
        mode.optional_if(true, &bool),
        mode.prelude(quote!(convert), "From"),
    );
    let (low, high, none) = (mode.some(false), mode.some(true), mode.none());
    quote! {
        #[allow(dead_code)]
        impl TriState {
            /// Returns whether the pin is driven high.
            #[must_use]
            pub const fn is_high(self) -> #bool { #is_high }

            /// Returns whether the pin is driven low.
            #[must_use]
            pub const fn is_low(self) -> #bool { #is_low }

            /// Returns whether the pin is not driven.
            #[must_use]
            pub const fn is_floating(self) -> #bool { #is_floating }

            /// Returns the level, if the pin is driven; `true` is high.
            #[must_use]
            pub const fn level(self) -> #level {
                match self {
                    Self::Low => #low,
                    Self::High => #high,
                    Self::Floating => #none,
                }
            }
        }

        impl #from<#bool> for TriState {
            fn from(is_high: #bool) -> Self {
                if is_high { Self::High } else { Self::Low }
            }
        }
    }
}
