//! Keeps large arrays from 16-bit targets, where rustc refuses them even if they are unused.

use proc_macro2::TokenStream;
use quote::quote;

/// No object is larger than `isize::MAX`.
const MOST_BYTES: usize = i16::MAX as usize;

/// The attribute for code that names an array of `bytes`, if it needs one.
pub fn condition(bytes: usize) -> Option<TokenStream> {
    (bytes > MOST_BYTES).then(|| quote!(#[cfg(not(target_pointer_width = "16"))]))
}

/// The item `usual`, and `otherwise` in its place where an array of `bytes` cannot be.
pub fn either(
    bytes: usize,
    usual: TokenStream,
    otherwise: impl FnOnce() -> TokenStream,
) -> TokenStream {
    let Some(condition) = condition(bytes) else {
        return usual;
    };
    let otherwise = otherwise();
    quote! {
        #condition
        #usual

        #[cfg(target_pointer_width = "16")]
        #otherwise
    }
}

/// An expression that stops the build, since `what` takes `bytes`.
pub fn refusal(what: &str, bytes: usize, advice: &str) -> TokenStream {
    let message = format!(
        "{what} takes {bytes} bytes, over a 16-bit target's limit of {MOST_BYTES}; {advice}"
    );
    quote!(::core::compile_error!(#message))
}
