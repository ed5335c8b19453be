//! Parse, compile, emit.

use std::env;
use std::path::{Path, PathBuf};

use decoder_core::__private::{
    Arguments, Declaration, Derive, Generated, Invocation, Mode, Setting,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::LitStr;

use crate::fallback::{self, Refusal};
use crate::{blame, conditions};

pub fn expand(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let declaration = match Declaration::parse(item.clone(), Mode::Attribute) {
        Ok(declaration) => declaration,
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), item]),
    };
    try_expand(arguments, &declaration).unwrap_or_else(|refusal| match declaration.own_enum() {
        Some(own) => fallback::enum_stubs(&declaration.item, &own, refusal),
        None => fallback::stubs(&declaration, refusal),
    })
}

fn try_expand(tokens: TokenStream, declaration: &Declaration) -> Result<TokenStream, Refusal> {
    let arguments = with_features(syn::parse2(tokens.clone())?);
    let runtime = match &arguments.runtime {
        Some(runtime) => runtime.to_token_stream(),
        None => declaration.item.runtime.clone(),
    };
    if let Some(both) =
        conditions::split(&declaration.input, &quote!(#[#runtime::decoder(#tokens)]))
    {
        return Ok(both);
    }
    let (invocation, root) = (Invocation::new(declaration, arguments)?, crate_root());
    let Generated { docs, items } = invocation
        .generate(&root)
        .map_err(|rejection| blame::refusal(&invocation, rejection))?;
    let mut own_enum = declaration.own_enum();
    own_enum.iter_mut().for_each(|own| own.attrs.clear());
    let attributes = &declaration.input.attrs;
    let dependency = invocation
        .arguments
        .file
        .as_ref()
        .map(|file| dependency(&root, file));
    Ok(quote!(#(#attributes)* #docs #own_enum #items #dependency))
}

/// With the derives that this crate's features turn on.
fn with_features(mut arguments: Arguments) -> Arguments {
    if cfg!(feature = "serde") {
        arguments.options.apply(Setting::Derive(Derive::Serde));
    }
    if cfg!(feature = "defmt") {
        arguments.options.apply(Setting::Derive(Derive::Defmt));
    }
    arguments
}

fn crate_root() -> PathBuf {
    match env::var_os("CARGO_MANIFEST_DIR") {
        Some(root) => PathBuf::from(root),
        None => env::current_dir().unwrap_or_default(),
    }
}

/// Cargo rebuilds a crate when a file that it includes has changed.
fn dependency(root: &Path, file: &LitStr) -> TokenStream {
    let path = root.join(file.value());
    let path = path.to_string_lossy();
    quote! {
        const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
    }
}
