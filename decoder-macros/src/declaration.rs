//! The user's struct, and the table in its doc comment.

use decoder_core::__private::Item;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, Error, Expr, Fields, Ident, Lit, Meta, Path, Result, Token, Visibility};

pub struct Declaration {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    /// Each line of the doc comment, with its own span.
    pub lines: Vec<(String, Span)>,
}

impl Declaration {
    pub fn parse(item: TokenStream) -> Result<Self> {
        let expected = |span: Span| Error::new(span, "`#[decoder]` goes on a unit struct, such as `pub struct Lcd;`");
        let input: DeriveInput = syn::parse2(item).map_err(|error| expected(error.span()))?;
        let is_unit = matches!(&input.data, Data::Struct(data) if matches!(data.fields, Fields::Unit));
        if !is_unit || !input.generics.params.is_empty() {
            return Err(expected(input.ident.span()));
        }
        let lines = input.attrs.iter().filter_map(doc_text).flat_map(|(text, span)| {
            text.replace('\r', "").split('\n').map(|line| (line.to_owned(), span)).collect::<Vec<(String, Span)>>()
        });
        Ok(Self { lines: lines.collect(), attributes: input.attrs, visibility: input.vis, name: input.ident })
    }

    pub fn item(&self, shows_table: bool) -> Item {
        let derives = self.attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
        let paths = derives
            .filter_map(|derive| derive.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated).ok())
            .flatten();
        Item {
            name: self.name.to_string(),
            visibility: self.visibility.to_token_stream().to_string(),
            derived: paths.filter_map(|path| Some(path.segments.last()?.ident.to_string())).collect(),
            shows_table,
            is_documented: self.attributes.iter().any(|attribute| attribute.path().is_ident("doc")),
        }
    }
}

fn doc_text(attribute: &Attribute) -> Option<(String, Span)> {
    match &attribute.meta {
        Meta::NameValue(doc) if doc.path.is_ident("doc") => match &doc.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => Some((text.value(), text.span())),
            _ => None,
        },
        _ => None,
    }
}
