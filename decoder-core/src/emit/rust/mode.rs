//! Where generated code will stand, which decides what it may call and how it spells a name.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::literal::ident;

#[derive(Clone, Debug)]
pub enum Mode {
    /// In place of the attribute, among names that a macro cannot see.
    Attribute,
    /// In a file of its own, which calls the runtime crate.
    Export,
    /// In a file of its own, which needs no crate.
    Standalone,
    /// In the user's source file, which needs no crate.
    Expanded(Surroundings),
}

#[derive(Clone, Debug, Default)]
pub struct Surroundings {
    /// The names that the file declares or imports, and that could hide one of ours.
    pub names: Vec<String>,
    /// Whether the crate may be built by a Rust before 1.83, whose `const fn`s cannot take `&mut`,
    /// read a `static` or compare floats.
    pub has_old_rust: bool,
}

impl Mode {
    pub fn uses_runtime(&self) -> bool {
        matches!(self, Self::Attribute | Self::Export)
    }

    pub fn has_old_rust(&self) -> bool {
        matches!(self, Self::Expanded(around) if around.has_old_rust)
    }

    /// Whether `name` may mean something of the user's where the code stands.
    pub fn may_hide(&self, name: &str) -> bool {
        match self {
            Self::Attribute => true,
            Self::Export | Self::Standalone => false,
            Self::Expanded(around) => around.names.iter().any(|known| known == name),
        }
    }

    /// An item of the prelude, which is in `module` of `core`. Code for people has its plain name.
    pub fn prelude(&self, module: TokenStream, name: &str) -> TokenStream {
        let is_plain = !self.uses_runtime() && !self.may_hide(name);
        let name = ident(name);
        if is_plain {
            quote!(#name)
        } else {
            quote!(::core::#module::#name)
        }
    }

    /// A primitive type in a declaration. Within an `impl`, `sections` keeps its name clear.
    pub fn primitive(&self, name: impl ToString) -> TokenStream {
        let name = name.to_string();
        let module = self.may_hide(&name).then(|| quote!(::core::primitive::));
        let name = ident(&name);
        quote!(#module #name)
    }

    /// The type `inner`, or an `Option` of it.
    pub fn optional_if(&self, is_optional: bool, inner: impl ToTokens) -> TokenStream {
        if !is_optional {
            return inner.into_token_stream();
        }
        let option = self.prelude(quote!(option), "Option");
        quote!(#option<#inner>)
    }

    pub fn some(&self, value: impl ToTokens) -> TokenStream {
        self.some_if(true, value)
    }

    /// `value`, or `Some` of it.
    pub fn some_if(&self, is_optional: bool, value: impl ToTokens) -> TokenStream {
        if !is_optional {
            return value.into_token_stream();
        }
        let some = self.prelude(quote!(option::Option), "Some");
        quote!(#some(#value))
    }

    pub fn none(&self) -> TokenStream {
        self.prelude(quote!(option::Option), "None")
    }

    pub fn matches(&self, value: TokenStream, pattern: TokenStream) -> TokenStream {
        let is_plain = !self.uses_runtime() && !self.may_hide("matches");
        let core = (!is_plain).then(|| quote!(::core::));
        quote!(#core matches!(#value, #pattern))
    }

    /// The attribute that quiets `lints`. Code that calls the runtime has none, since the user may
    /// forbid them: lints pass over what a macro writes, and the rest is written to draw none.
    pub fn allow(&self, lints: TokenStream) -> Option<TokenStream> {
        (!self.uses_runtime()).then(|| quote!(#[allow(#lints)]))
    }
}
