//! What every generated enum has: its variants and `text`, and in the attribute `ALL` and `Display`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::column_type::{ColumnType, Member};
use super::derives::{self, Traits};
use super::docs::{self, code_span};
use super::literal::{decimal, string, string_array};
use super::scope::Scope;
use super::sections::Section;

/// Whether an enum has `ALL` and `Display`. A chip that needs no crate does without them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Interface {
    Whole,
    #[cfg(feature = "pretty")]
    Short,
}

/// `members` are more items for its `impl`.
pub fn section(
    scope: &Scope,
    kind: &ColumnType,
    interface: Interface,
    doc: &str,
    members: TokenStream,
) -> Section {
    let (visibility, name, variants) = (scope.visibility(), &kind.path, variants(kind));
    let Traits { attributes, impls } = derives::of_enum(scope, name, &variants);
    let (doc, default) = (
        docs::line(doc),
        derives::default_mark(&scope.options.derives),
    );
    let docs = kind
        .members
        .iter()
        .map(|member| docs::line(&code_span(&member.text)));
    // The table chooses the names.
    let allow = scope.mode.allow(quote!(clippy::enum_variant_names));
    let allow = allow.filter(|_| scope.may_be_private() && variants.len() > 2);
    let declaration = quote! {
        #doc
        #attributes
        #allow
        #visibility enum #name {
            #default
            #(#docs #variants,)*
        }
    };
    let is_whole = interface == Interface::Whole;
    let all = is_whole.then(|| all(scope, &variants));
    let (unused, text) = (scope.allow_unused(), text(scope, kind, &variants));
    let inherent = quote!(#unused impl #name { #all #text #members });
    let display = is_whole.then(|| display(scope, name));
    Section::new(
        declaration,
        [inherent].into_iter().chain(display).chain(impls),
    )
}

pub fn variants(kind: &ColumnType) -> Vec<Ident> {
    kind.members.iter().filter_map(Member::variant).collect()
}

fn all(scope: &Scope, variants: &[Ident]) -> TokenStream {
    let (visibility, count) = (scope.member_visibility(), decimal(variants.len()));
    quote! {
        /// Every variant, in the order of the table.
        #visibility const ALL: [Self; #count] = [#(Self::#variants),*];
    }
}

fn text(scope: &Scope, kind: &ColumnType, variants: &[Ident]) -> TokenStream {
    let texts = kind.members.iter().map(|member| member.text.as_str());
    let (table, body) = if scope.mode.uses_runtime() {
        let (count, texts) = (decimal(variants.len()), string_array(texts));
        // The texts are outside `text`, where in a file they would draw a lint about its length.
        let table = quote! {
            const __TEXTS: &'static [&'static str; #count] = {
                static TEXTS: [&str; #count] = #texts;
                &TEXTS
            };
        };
        (Some(table), quote!(Self::__TEXTS[self as usize]))
    } else {
        let texts = texts.map(string);
        (None, quote!(match self { #(Self::#variants => #texts,)* }))
    };
    let visibility = scope.member_visibility();
    quote! {
        #table

        /// Returns the text as the table has it.
        #[must_use]
        #visibility const fn text(self) -> &'static str {
            #body
        }
    }
}

fn display(scope: &Scope, name: &TokenStream) -> TokenStream {
    let inline = scope.inline();
    quote! {
        impl ::core::fmt::Display for #name {
            #inline
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                formatter.pad(self.text())
            }
        }
    }
}
