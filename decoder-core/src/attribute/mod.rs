//! `#[decoder]` and the item that it stands on, as syn parses them. The macro and `decoder expand`
//! both start here.

mod arguments;
mod declaration;
mod discriminant;
mod syntax;
mod variants;

use std::fs::File;
use std::path::Path;

use proc_macro2::Span;
use quote::ToTokens;
use syn::{Data, LitStr};

use crate::compile::{Failure, compile};
use crate::diagnostic::{Culprit, Diagnostic};
use crate::emit::rust::{Generated, Item};
use crate::enumeration::generate_for_enum;
use crate::generate::generate;
use crate::loading::{Purpose, load};
use crate::model::source::Source;
use crate::options::{Key, Scope};
pub use arguments::Arguments;
pub use declaration::{Declaration, Line};
use variants::Variants;
#[cfg(feature = "command")]
pub use {declaration::derived, variants::is_mark};

/// One use of the attribute.
pub struct Invocation<'a> {
    pub declaration: &'a Declaration,
    pub arguments: Arguments,
    /// If the item is an enum.
    variants: Option<Variants>,
    /// The doc comment, unless the table is in a file.
    comment: String,
}

/// The errors of a table, and its text if that could be read.
pub struct Rejection {
    pub failure: Failure,
    pub source: Option<Box<Source>>,
}

impl<'a> Invocation<'a> {
    pub fn new(declaration: &'a Declaration, arguments: Arguments) -> syn::Result<Self> {
        let input = &declaration.input;
        let variants = match &input.data {
            Data::Enum(data) => Some(Variants::parse(input, data)?),
            _ => None,
        };
        let comment = match arguments.file {
            Some(_) => String::new(),
            None => declaration.comment()?,
        };
        Ok(Self {
            declaration,
            arguments,
            variants,
            comment,
        })
    }

    /// A relative `file` starts at `root`.
    pub fn generate(&self, root: &Path) -> Result<Generated, Rejection> {
        let source = self.source(root).map_err(|error| Rejection {
            failure: error.into(),
            source: None,
        })?;
        let (item, options) = (self.item(&source), &self.arguments.options);
        let generated = match &self.variants {
            Some(variants) => generate_for_enum(&source, options, &item, &variants.enumeration),
            None => self.for_struct(&source, &item),
        };
        generated.map_err(|failure| Rejection {
            failure,
            source: Some(Box::new(source)),
        })
    }

    /// Where an error points, unless that is in the table: the option or the part of the enum, the
    /// file's path, or else the item's name.
    pub fn span_of(&self, culprit: Culprit) -> Span {
        let part = match culprit {
            Culprit::Option(key) => self.arguments.span_of(key),
            Culprit::Part(part) => self.variants.as_ref().and_then(|all| all.span_of(part)),
            Culprit::Text(_) | Culprit::Whole => None,
        };
        let file = self.arguments.file.as_ref().map(LitStr::span);
        part.or(file).unwrap_or(self.declaration.item.name.span())
    }

    fn source(&self, root: &Path) -> Result<Source, Diagnostic> {
        let Some(file) = self.arguments.file.as_ref().map(LitStr::value) else {
            return Ok(Source::new(None, &self.comment));
        };
        let stream = File::open(root.join(&file));
        let is_missing = stream.is_err();
        load(&file, stream, &self.arguments.options, Purpose::OneTable).map_err(|error| {
            if is_missing {
                error.note("a relative path starts at the crate's `Cargo.toml`")
            } else {
                error
            }
        })
    }

    fn item(&self, source: &Source) -> Item {
        let mut item = self.declaration.item.clone();
        item.shows_table = self.arguments.file.is_none();
        if item.shows_table {
            item.locate(source, self.declaration.lines.iter().map(|line| line.span));
        }
        if let Some(runtime) = &self.arguments.runtime {
            item.runtime = runtime.to_token_stream();
        }
        item
    }

    fn for_struct(&self, source: &Source, item: &Item) -> Result<Generated, Failure> {
        let mut for_enums = Key::within(&[Scope::Enum]).into_iter();
        if let Some(key) = for_enums.find(|&key| self.arguments.span_of(key).is_some()) {
            let message = format!(
                "the option `{}` is for an enum, whose variants stand for its texts",
                key.attribute()
            );
            return Err(Diagnostic::of_option(key, message).into());
        }
        let compiled = compile(source, &self.arguments.options)?;
        Ok(generate(&compiled, item, &mut |_| {})?)
    }
}
