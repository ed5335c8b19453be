//! The user's enum or struct, and the table in its doc comment.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{
    Attribute, Data, DeriveInput, Error, Expr, Fields, Lit, LitStr, Meta, Path, Result, Token,
};

use super::syntax::all_ok;
use super::variants;
use crate::emit::rust::{Item, Mode};

const WRONG_ITEM: &str =
    "`#[decoder]` goes on an enum, or on a unit struct such as `pub struct Lcd;`";
const NOT_A_LITERAL: &str = "\
`#[decoder]` cannot read this documentation, which may hold part of the table
 = help: put the table in a file, and name it with `file = \"table.md\"`";

pub struct Declaration {
    /// As the user wrote it.
    pub input: DeriveInput,
    pub item: Item,
    /// The lines of the doc comment that can be read.
    pub lines: Vec<Line>,
    /// The doc attributes that cannot: rustc expands their macros only after this one.
    unreadable: Vec<Attribute>,
}

pub struct Line {
    pub text: String,
    pub span: Span,
    /// Whether it is one of several in a block comment or a string, which rustc shows whole.
    pub shares_span: bool,
}

impl Declaration {
    pub fn parse(tokens: TokenStream, mode: Mode) -> Result<Self> {
        let input: DeriveInput =
            syn::parse2(tokens).map_err(|_| Error::new(Span::call_site(), WRONG_ITEM))?;
        if !is_unit_struct(&input) && !matches!(input.data, Data::Enum(_)) {
            return Err(Error::new(input.ident.span(), WRONG_ITEM));
        }
        let attributes = input.attrs.clone();
        let mut this = Self {
            item: item(&input, mode),
            input,
            lines: Vec::new(),
            unreadable: Vec::new(),
        };
        for attribute in attributes {
            let Some(value) = doc_value(&attribute) else {
                continue;
            };
            this.item.is_documented = true;
            match string_literal(value) {
                Some(literal) => this.lines.extend(lines(literal)),
                None => this.unreadable.push(attribute),
            }
        }
        Ok(this)
    }

    /// The item without our attributes on its variants and fields, if it is an enum.
    pub fn own_enum(&self) -> Option<DeriveInput> {
        let mut input = self.input.clone();
        let Data::Enum(data) = &mut input.data else {
            return None;
        };
        variants::strip(data);
        Some(input)
    }

    /// The whole doc comment, a line for each of [`Self::lines`].
    pub fn comment(&self) -> Result<String> {
        let refuse = |attribute| Err::<(), _>(Error::new_spanned(attribute, NOT_A_LITERAL));
        all_ok(self.unreadable.iter().map(refuse))?;
        let lines: Vec<&str> = self.lines.iter().map(|line| line.text.as_str()).collect();
        Ok(lines.join("\n"))
    }
}

fn item(input: &DeriveInput, mode: Mode) -> Item {
    let derived: Vec<String> = input.attrs.iter().flat_map(derived).collect();
    // Only then, since an `allow` is at odds with the user's `forbid`.
    let allow = speaks_of_deprecation(input).then(|| quote!(#[allow(deprecated)]));
    Item {
        visibility: input.vis.to_token_stream(),
        shared_attributes: allow.unwrap_or_default(),
        is_copy: derived.iter().any(|name| name == "Copy"),
        derived,
        ..Item::new(input.ident.clone(), mode)
    }
}

/// Whether the item or a part of it is `#[deprecated]`, or it has `#[allow(deprecated)]`.
fn speaks_of_deprecation(input: &DeriveInput) -> bool {
    let mut attributes: Vec<&Attribute> = input.attrs.iter().collect();
    if let Data::Enum(data) = &input.data {
        for variant in &data.variants {
            attributes.extend(&variant.attrs);
            variant
                .fields
                .iter()
                .for_each(|field| attributes.extend(&field.attrs));
        }
    }
    let is_the_word =
        |token: TokenTree| matches!(token, TokenTree::Ident(word) if word == "deprecated");
    attributes
        .into_iter()
        .any(|attribute| match &attribute.meta {
            meta if meta.path().is_ident("deprecated") => true,
            Meta::List(list) => list.tokens.clone().into_iter().any(is_the_word),
            _ => false,
        })
}

fn is_unit_struct(input: &DeriveInput) -> bool {
    let is_generic = !input.generics.params.is_empty() || input.generics.where_clause.is_some();
    matches!(&input.data, Data::Struct(data) if matches!(data.fields, Fields::Unit)) && !is_generic
}

/// The last segment of each trait, if `attribute` is a derive. rustc reports a malformed one.
pub fn derived(attribute: &Attribute) -> Vec<String> {
    if !attribute.path().is_ident("derive") {
        return Vec::new();
    }
    let paths = attribute
        .parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated)
        .unwrap_or_default();
    let names = paths.iter().filter_map(|path| path.segments.last());
    names.map(|name| name.ident.to_string()).collect()
}

fn doc_value(attribute: &Attribute) -> Option<&Expr> {
    match &attribute.meta {
        Meta::NameValue(doc) if doc.path.is_ident("doc") => Some(&doc.value),
        _ => None,
    }
}

fn string_literal(value: &Expr) -> Option<&LitStr> {
    match value {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Str(literal) => Some(literal),
            _ => None,
        },
        Expr::Group(group) => string_literal(&group.expr),
        _ => None,
    }
}

fn lines(literal: &LitStr) -> Vec<Line> {
    let text = literal.value().replace('\r', "");
    let shares_span = text.contains('\n');
    let line = |text: &str| Line {
        text: text.to_owned(),
        span: literal.span(),
        shares_span,
    };
    text.split('\n').map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn docs_and_derives_are_taken_from_the_attributes() {
        let declaration = Declaration::parse(
            quote! {
                /// A
                #[derive(Clone, ::serde::Serialize,)]
                #[doc(alias = "other")]
                #[doc = "B\r\nC"]
                pub(crate) struct Chip;
            },
            Mode::Attribute,
        )
        .unwrap();
        assert_eq!(declaration.comment().unwrap(), " A\nB\nC");
        assert_eq!(declaration.item.derived, ["Clone", "Serialize"]);
    }

    #[test]
    fn only_an_enum_or_a_plain_unit_struct_will_do() {
        for item in [
            "struct Chip();",
            "struct Chip<const N: usize>;",
            "struct Chip where u8: Copy;",
            "union Chip { a: u8 }",
            "fn chip() {}",
        ] {
            let error = Declaration::parse(item.parse().unwrap(), Mode::Attribute)
                .err()
                .unwrap();
            assert_eq!(error.to_string(), WRONG_ITEM, "{item}");
        }
    }
}
