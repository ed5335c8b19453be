//! The `#[decoder]` attribute. Use it through the `truth-decoder` crate, which documents it.

mod blame;
mod conditions;
mod expand;
mod fallback;

use proc_macro::TokenStream;

/// Compiles the truth table in the doc comment of an enum or a unit struct,
/// or in `file = "..."`.
///
/// The `truth-decoder` crate's documentation lists the options and the generated items.
#[proc_macro_attribute]
pub fn decoder(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand::expand(arguments.into(), item.into()).into()
}
