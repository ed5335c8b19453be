//! The variants of the user's enum, and our attributes on them and on their fields.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Attribute, DataEnum, DeriveInput, Error, Fields, LitInt, LitStr, Result, Token, Type};

use super::discriminant;
use super::syntax::{Value, all_ok, separated};
use crate::model::enumeration::{Enumeration, Field, FieldType, Part, Shape, Variant};
use crate::text::wording::unknown;

const GENERIC: &str = "`#[decoder]` cannot go on a generic enum";
const EMPTY: &str = "this enum has no variants to stand for the table's texts";
const NOT_AN_INTEGER: &str =
    "an operand's type is `bool` or an integer type by its own name, such as `u8` or `i32`";
const NO_BITS: &str = "a field with no name needs its operand's, as in `#[decoder(bits = \"k\")]`";

#[derive(Default)]
pub struct Variants {
    pub enumeration: Enumeration,
    /// Where each part is written.
    spans: Vec<(Part, Span)>,
}

/// One setting within `#[decoder(...)]`.
enum Mark {
    Text(LitStr),
    Word(LitInt),
    Bits(LitStr),
}

impl Variants {
    pub fn parse(input: &DeriveInput, data: &DataEnum) -> Result<Self> {
        if !input.generics.params.is_empty() || input.generics.where_clause.is_some() {
            return Err(Error::new(input.ident.span(), GENERIC));
        }
        if data.variants.is_empty() {
            return Err(Error::new(input.ident.span(), EMPTY));
        }
        let mut this = Self::default();
        this.spans.push((Part::Name, input.ident.span()));
        let variants = data.variants.iter().enumerate();
        this.enumeration.variants = all_ok(variants.map(|(index, own)| this.variant(index, own)))?;
        let mut next: Option<u128> = Some(0);
        for (variant, declared) in this.enumeration.variants.iter_mut().zip(&data.variants) {
            variant.discriminant = declared
                .discriminant
                .as_ref()
                .map_or(next, |(_, written)| discriminant::value(written));
            next = variant.discriminant.and_then(|value| value.checked_add(1));
        }
        Ok(this)
    }

    pub fn span_of(&self, part: Part) -> Option<Span> {
        let found = self.spans.iter().find(|(own, _)| *own == part);
        found.map(|&(_, span)| span)
    }

    fn variant(&mut self, index: usize, declared: &syn::Variant) -> Result<Variant> {
        self.spans
            .push((Part::Variant(index), declared.ident.span()));
        let fields = declared.fields.iter().enumerate();
        let fields = all_ok(fields.map(|(position, own)| self.field(index, position, own)));
        let mut variant = Variant {
            name: declared.ident.clone(),
            texts: Vec::new(),
            word: None,
            discriminant: None,
            shape: match declared.fields {
                Fields::Unit => Shape::Unit,
                Fields::Unnamed(_) => Shape::Tuple,
                Fields::Named(_) => Shape::Named,
            },
            fields: fields?,
        };
        for mark in marks(&declared.attrs, &["text", "word"])? {
            match mark {
                Mark::Text(text) => {
                    let part = Part::Text {
                        variant: index,
                        text: variant.texts.len(),
                    };
                    self.spans.push((part, text.span()));
                    variant.texts.push(text.value());
                }
                Mark::Word(word) if variant.word.is_none() => {
                    self.spans
                        .push((Part::Word { variant: index }, word.span()));
                    variant.word = Some(word.base10_parse()?);
                }
                other => return Err(other.repeated()),
            }
        }
        Ok(variant)
    }

    fn field(&mut self, variant: usize, position: usize, declared: &syn::Field) -> Result<Field> {
        let name = declared.ident.as_ref();
        let span = name.map_or(declared.ty.span(), Ident::span);
        let operand = match (&marks(&declared.attrs, &["bits"])?[..], name) {
            ([_, second, ..], _) => return Err(second.repeated()),
            ([Mark::Bits(bits)], _) => bits.value(),
            (_, Some(name)) => name.unraw().to_string(),
            (_, None) => return Err(Error::new(span, NO_BITS)),
        };
        let part = Part::Field {
            variant,
            field: position,
        };
        self.spans.push((part, span));
        Ok(Field {
            name: name.cloned(),
            operand,
            kind: field_type(&declared.ty)
                .ok_or_else(|| Error::new_spanned(&declared.ty, NOT_AN_INTEGER))?,
        })
    }
}

/// Takes our attributes off the variants and their fields.
pub fn strip(data: &mut DataEnum) {
    for variant in &mut data.variants {
        variant.attrs.retain(|attribute| !is_mark(attribute));
        for field in &mut variant.fields {
            field.attrs.retain(|attribute| !is_mark(attribute));
        }
    }
}

/// Whether it is our attribute on a variant or a field.
pub fn is_mark(attribute: &Attribute) -> bool {
    attribute.path().is_ident("decoder")
}

/// The settings of our attributes, each of which must be among `known`.
fn marks(attributes: &[Attribute], known: &[&str]) -> Result<Vec<Mark>> {
    let parse = |attribute: &Attribute| {
        attribute.parse_args_with(|input: ParseStream| {
            separated(input, |input| Mark::parse(input, known))
        })
    };
    let lists = all_ok(attributes.iter().filter(|own| is_mark(own)).map(parse))?;
    Ok(lists.into_iter().flatten().flatten().collect())
}

impl Mark {
    /// `text` may have a list.
    fn parse(input: ParseStream, known: &[&str]) -> Result<Vec<Self>> {
        let name = &Ident::parse_any(input)?;
        let key = name.to_string();
        if !known.contains(&key.as_str()) {
            return Err(Error::new(name.span(), unknown("option", &key, known)));
        }
        let value = Value { name, input };
        match key.as_str() {
            "text" => value.list(|word| Ok(Self::Text(word.into_literal()))),
            "bits" => value.word(|word| Ok(Self::Bits(word.into_literal()))),
            _ => {
                input.parse::<Token![=]>()?;
                Ok(vec![Self::Word(input.parse()?)])
            }
        }
    }

    fn repeated(&self) -> Error {
        let (key, span) = match self {
            Self::Text(text) => ("text", text.span()),
            Self::Word(word) => ("word", word.span()),
            Self::Bits(bits) => ("bits", bits.span()),
        };
        Error::new(span, format!("the option `{key}` is given twice"))
    }
}

/// A macro cannot see through an alias, so the type must have a primitive's name.
fn field_type(declared: &Type) -> Option<FieldType> {
    match declared {
        Type::Group(group) => field_type(&group.elem),
        Type::Paren(inner) => field_type(&inner.elem),
        Type::Path(path) => FieldType::named(&path.path.segments.last()?.ident.to_string()),
        _ => None,
    }
}
