//! `#[cfg]` on variants and fields, and `#[cfg_attr]` around our attributes there.
//!
//! A macro cannot tell whether a condition holds, so the enum is
//! given back once for each answer, and rustc keeps the right one.

use std::mem;

use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DataEnum, DeriveInput, Fields, Meta, Token};

/// The enum with its first condition settled each way, under `attribute`. `None` if it has none.
pub fn split(input: &DeriveInput, attribute: &TokenStream) -> Option<TokenStream> {
    let Data::Enum(data) = &input.data else {
        return None;
    };
    let condition = data.variants.iter().find_map(|variant| {
        let of_fields = variant.fields.iter().flat_map(|field| &field.attrs);
        variant.attrs.iter().chain(of_fields).find_map(condition)
    })?;
    let [holding, failing] = [true, false].map(|holds| {
        let answer = Answer {
            condition: condition.to_string(),
            holds,
        };
        DeriveInput {
            data: Data::Enum(answer.applied(data.clone())),
            ..input.clone()
        }
    });
    Some(quote! {
        #[cfg(all(#condition))]
        #attribute
        #holding

        #[cfg(not(all(#condition)))]
        #attribute
        #failing
    })
}

fn condition(attribute: &Attribute) -> Option<TokenStream> {
    match &attribute.meta {
        Meta::List(list) if list.path.is_ident("cfg") => Some(list.tokens.clone()),
        _ => conditional(attribute).map(|(condition, _)| condition),
    }
}

/// The condition and the attributes of a `#[cfg_attr]` that has one of ours.
fn conditional(attribute: &Attribute) -> Option<(TokenStream, Vec<Meta>)> {
    let parts = attribute.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
    let mut parts = parts
        .ok()
        .filter(|_| attribute.path().is_ident("cfg_attr"))?
        .into_iter();
    let (condition, inner) = (parts.next()?, parts.collect::<Vec<Meta>>());
    inner
        .iter()
        .any(|meta| meta.path().is_ident("decoder"))
        .then(|| (quote!(#condition), inner))
}

struct Answer {
    condition: String,
    holds: bool,
}

impl Answer {
    fn applied(&self, mut data: DataEnum) -> DataEnum {
        self.filter(&mut data.variants, |variant| &mut variant.attrs);
        for variant in &mut data.variants {
            match &mut variant.fields {
                Fields::Named(fields) => self.filter(&mut fields.named, |own| &mut own.attrs),
                Fields::Unnamed(fields) => self.filter(&mut fields.unnamed, |own| &mut own.attrs),
                Fields::Unit => {}
            }
        }
        data
    }

    /// A part under the condition goes if that does not hold, and so does an attribute.
    fn filter<T>(
        &self,
        parts: &mut Punctuated<T, Token![,]>,
        attributes_of: fn(&mut T) -> &mut Vec<Attribute>,
    ) {
        for mut part in mem::take(parts) {
            let attributes = attributes_of(&mut part);
            let mut is_kept = true;
            for attribute in mem::take(attributes) {
                if condition(&attribute).is_none_or(|own| own.to_string() != self.condition) {
                    attributes.push(attribute);
                } else if let Some((_, inner)) = conditional(&attribute) {
                    let unwrapped = |meta: Meta| Attribute {
                        meta,
                        ..attribute.clone()
                    };
                    attributes.extend(inner.into_iter().filter(|_| self.holds).map(unwrapped));
                } else {
                    is_kept = self.holds;
                }
            }
            if is_kept {
                parts.push(part);
            }
        }
    }
}
