//! The section of an item's documentation that says what was assumed in reading its table.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::{self, code_span};
use super::mode::Mode;
use crate::model::table::{Assumption, Table};
use crate::options::Syntax;

/// `None` if nothing was assumed.
pub fn docs(table: &Table, mode: &Mode) -> Option<TokenStream> {
    let syntax = match mode {
        Mode::Standalone => Syntax::Flags,
        _ => Syntax::Attribute,
    };
    let paragraphs = table.assumptions.iter().map(|own| paragraph(own, syntax));
    (!table.assumptions.is_empty()).then(|| {
        quote! {
            /// # Assumptions
            #(
                ///
                #paragraphs
            )*
        }
    })
}

fn paragraph(Assumption { text, settings }: &Assumption, syntax: Syntax) -> TokenStream {
    let mut text = format!("It is assumed that {}.", docs::message(text));
    if !settings.is_empty() {
        text += &format!(" To state it, add {}.", code_span(&syntax.spell(settings)));
    }
    docs::paragraph(&text)
}
