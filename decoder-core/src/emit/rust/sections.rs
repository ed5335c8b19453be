//! Puts the types and their `impl`s together, out of reach of the user's names.
//!
//! A local cannot be named like a `static`, a constant or an imported variant, and a type of the
//! user's may be named `u8`. So where such a name may be in scope, the `impl`s go in a block that
//! imports a function for each local, which a local may hide, and each primitive type.

use proc_macro2::TokenStream;
use quote::quote;

use super::item::Item;
use super::literal::ident;
use super::mode::Mode;

/// The fixed names of parameters and locals, those in the runtime's macros among them.
pub const LOCALS: &str = "_state before bus bytes chip costs decided fixed formatter hash \
    high index inputs key levels low mask number other outputs pins planes rest result row sample \
    state text value word words";
const PRIMITIVES: &str =
    "bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize";

/// What the user's item gains.
#[derive(Debug, Default)]
pub struct Generated {
    /// It goes after the item's own documentation.
    pub docs: TokenStream,
    /// They follow an enum. For a struct, the first is the struct itself.
    pub items: TokenStream,
}

/// A type and the items that follow it.
#[derive(Default)]
pub struct Section {
    pub declaration: Option<TokenStream>,
    /// One item each: an `impl`, a macro that writes some, or a constant with no name.
    pub impls: Vec<TokenStream>,
    /// The locals that are named after the table.
    pub locals: Vec<String>,
}

impl Section {
    pub fn new(declaration: TokenStream, impls: impl IntoIterator<Item = TokenStream>) -> Self {
        Self {
            declaration: Some(declaration),
            ..Self::of_impls(impls)
        }
    }

    pub fn of_impls(impls: impl IntoIterator<Item = TokenStream>) -> Self {
        Self {
            impls: impls.into_iter().collect(),
            ..Self::default()
        }
    }

    /// Names `items`, so that code that calls the runtime needs no `allow` for dead code.
    pub fn marking_used(mode: &Mode, items: &[TokenStream]) -> Self {
        let is_needed = mode.uses_runtime() && !items.is_empty();
        Self::of_impls(is_needed.then(|| quote!(const _: () = { let _ = (#(#items,)*); };)))
    }
}

pub fn joined(item: &Item, sections: &[Section]) -> TokenStream {
    let attributes = &item.shared_attributes;
    let imports = imports(item, sections);
    let (mut items, mut apart) = (TokenStream::new(), TokenStream::new());
    for (
        index,
        Section {
            declaration, impls, ..
        },
    ) in sections.iter().enumerate()
    {
        // Expanded code has copied them from the user's item, whose section is the first.
        let has_them = index == 0 && !item.mode.uses_runtime();
        let shared = (declaration.is_some() && !has_them).then_some(attributes);
        items.extend(quote!(#shared #declaration));
        match imports {
            Some(_) => apart.extend(quote!(#(#impls)*)),
            None => items.extend(quote!(#(#attributes #impls)*)),
        }
    }
    items.extend(imports.map(|imports| quote!(#attributes const _: () = { #imports #apart };)));
    items
}

/// `None` if no name may be hidden.
fn imports(item: &Item, sections: &[Section]) -> Option<TokenStream> {
    let may_be_hidden = |name: &&str| item.mode.may_hide(name) && item.name != name;
    let mut locals: Vec<&str> = LOCALS.split(' ').collect();
    for name in sections.iter().flat_map(|section| &section.locals) {
        if !locals.contains(&name.as_str()) {
            locals.push(name);
        }
    }
    let mut names = TokenStream::new();
    for local in locals.into_iter().filter(may_be_hidden).map(ident) {
        names.extend(quote!(mem::drop as #local,));
    }
    for primitive in PRIMITIVES.split(' ').filter(may_be_hidden).map(ident) {
        names.extend(quote!(primitive::#primitive,));
    }
    let allow = item.mode.allow(quote!(unused_imports));
    (!names.is_empty()).then(|| quote!(#allow use ::core::{#names};))
}

#[cfg(all(test, feature = "command"))]
mod tests {
    use std::collections::BTreeSet;

    use syn::visit::Visit;

    use super::*;

    #[derive(Default)]
    struct Bindings(BTreeSet<String>);

    impl Visit<'_> for Bindings {
        fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
            self.0.insert(pattern.ident.to_string());
        }

        fn visit_macro(&mut self, call: &syn::Macro) {
            call.parse_body()
                .iter()
                .for_each(|function| self.visit_item_fn(function));
        }
    }

    /// The snapshots have each form of generated code.
    #[test]
    fn every_local_is_listed() {
        let mut bindings = Bindings::default();
        for entry in
            std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/snapshots")).unwrap()
        {
            let snapshot = std::fs::read_to_string(entry.unwrap().path()).unwrap();
            let code = snapshot.splitn(3, "---\n").last().unwrap();
            bindings.visit_file(&syn::parse_file(code).unwrap());
        }
        assert!(bindings.0.contains("word"));
        let is_of_the_table =
            |name: &str| name.len() == 1 || name.starts_with(['_', 'N']) || name == "text0";
        bindings
            .0
            .retain(|name| !is_of_the_table(name) && LOCALS.split(' ').all(|local| local != name));
        assert_eq!(bindings.0, BTreeSet::new());
    }
}
