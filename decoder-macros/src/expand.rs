//! Parse, compile, emit.

use std::env;
use std::fs::File;
use std::path::PathBuf;

use decoder_core::__private::{
    Diagnostic, Failure, Item, Key, Purpose, Scope, Source, compile, generate, generate_for_enum,
    load,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Data, LitStr};

use crate::arguments::Arguments;
use crate::blame::Blame;
use crate::conditions;
use crate::declaration::Declaration;
use crate::fallback::{self, Refusal};
use crate::variants::Variants;

pub fn expand(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let mut declaration = match Declaration::parse(item.clone()) {
        Ok(declaration) => declaration,
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), item]),
    };
    try_expand(arguments, &mut declaration).unwrap_or_else(|refusal| match declaration.own_enum() {
        Some(own) => fallback::enum_stubs(&declaration.item, &own, refusal),
        None => fallback::stubs(&declaration.item, refusal),
    })
}

fn try_expand(tokens: TokenStream, declaration: &mut Declaration) -> Result<TokenStream, Refusal> {
    let arguments: Arguments = syn::parse2(tokens.clone())?;
    declaration.item.shows_table = arguments.file.is_none();
    if let Some(runtime) = &arguments.runtime {
        declaration.item.runtime = runtime.to_token_stream();
    }
    let (input, runtime) = (&declaration.input, &declaration.item.runtime);
    if let Some(both) = conditions::split(input, &quote!(#[#runtime::decoder(#tokens)])) {
        return Ok(both);
    }
    let variants = match &input.data {
        Data::Enum(data) => Some(Variants::parse(input, data)?),
        _ => None,
    };
    let source = source(&Blame {
        declaration,
        arguments: &arguments,
        variants: None,
    })?;
    if arguments.file.is_none() {
        let spans = declaration.lines.iter().map(|line| line.span);
        declaration.item.locate(&source, spans);
    }
    let blame = Blame {
        declaration,
        arguments: &arguments,
        variants: variants.as_ref(),
    };
    let (options, item) = (&arguments.options, &declaration.item);
    let items = match &variants {
        Some(variants) => generate_for_enum(&source, options, item, &variants.enumeration),
        None => generate_for_struct(&source, &arguments, item),
    };
    let items = items.map_err(|failure| blame.refusal(failure, Some(&source)))?;
    let (own_enum, dependency) = (
        declaration.own_enum(),
        arguments.file.as_ref().map(dependency),
    );
    Ok(quote!(#own_enum #items #dependency))
}

fn generate_for_struct(
    source: &Source,
    arguments: &Arguments,
    item: &Item,
) -> Result<TokenStream, Failure> {
    let mut for_enums = Key::within(&[Scope::Enum]).into_iter();
    if let Some(key) = for_enums.find(|&key| arguments.span_of(key).is_some()) {
        let message = format!(
            "the option `{}` is for an enum, whose variants stand for its texts",
            key.attribute()
        );
        return Err(Diagnostic::of_option(key, message).into());
    }
    Ok(generate(
        &compile(source, &arguments.options)?,
        item,
        &mut |_| {},
    )?)
}

fn source(blame: &Blame) -> Result<Source, Refusal> {
    let Some(file) = &blame.arguments.file else {
        return Ok(Source::new(None, &blame.declaration.comment()?));
    };
    let (stream, options) = (File::open(path_of(file)), &blame.arguments.options);
    let is_missing = stream.is_err();
    load(&file.value(), stream, options, Purpose::OneTable).map_err(|mut error| {
        if is_missing {
            error = error.note("a relative path starts at the crate's `Cargo.toml`");
        }
        blame.refusal(error.into(), None)
    })
}

fn path_of(file: &LitStr) -> PathBuf {
    let root = match env::var_os("CARGO_MANIFEST_DIR") {
        Some(root) => PathBuf::from(root),
        None => env::current_dir().unwrap_or_default(),
    };
    root.join(file.value())
}

/// Cargo rebuilds a crate when a file that it includes has changed.
fn dependency(file: &LitStr) -> TokenStream {
    let path = path_of(file);
    let path = path.to_string_lossy();
    quote! {
        const _: &[u8] = ::core::include_bytes!(#path);
    }
}
