//! `to_word` and `inputs`, or with operands `encode`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::bound::{Bound, with_fields};
use crate::emit::rust::expression::Expression;
use crate::emit::rust::literal::hex;
use crate::emit::rust::pins;
use crate::model::binding::Template;
use crate::model::enumeration::Variant;

/// Up to this many variants, `inputs` spells out each one's fields.
const MOST_SPELLED: usize = 16;

pub fn names(bound: &Bound) -> &'static [&'static str] {
    if bound.enumeration.has_operands() {
        &["encode"]
    } else {
        &["inputs", "to_word"]
    }
}

pub fn methods(bound: &Bound) -> TokenStream {
    if bound.enumeration.has_operands() {
        encode(bound)
    } else {
        codes(bound)
    }
}

fn codes(bound: &Bound) -> TokenStream {
    let (receiver, word, inputs) = (bound.receiver(), bound.word(), &bound.scope.names.inputs);
    let scatter = bound.places().scatterer();
    let code = |templates: &Vec<Template>| hex(scatter(templates[0].fixed)).into_token_stream();
    let encodings = &bound.binding.encodings;
    let body = bound.by_variant(encodings.iter().map(code));
    let levels = if encodings.len() <= MOST_SPELLED {
        let value = |templates: &Vec<Template>| pins::value(bound.scope, templates[0].fixed);
        bound.by_variant(encodings.iter().map(value))
    } else {
        quote!(#inputs::from_word(Self::to_word(self)))
    };
    quote! {
        /// Inputs that decode to this variant.
        #[inline]
        #[must_use]
        pub const fn inputs(#receiver) -> #inputs {
            #levels
        }

        /// A word that decodes to this variant.
        #[inline]
        #[must_use]
        pub const fn to_word(#receiver) -> #word {
            #body
        }
    }
}

fn encode(bound: &Bound) -> TokenStream {
    let (receiver, word) = (bound.receiver(), bound.word());
    let variants = bound.enumeration.variants.iter();
    let encodings = variants.zip(&bound.binding.encodings);
    let body = bound.match_self(encodings.map(|(variant, own)| arm(bound, variant, own)));
    quote! {
        /// A word that decodes to this value; `None` if its operands fit no such word.
        #[inline]
        #[must_use]
        pub const fn encode(#receiver) -> ::core::option::Option<#word> {
            #body
        }
    }
}

fn arm(bound: &Bound, variant: &Variant, templates: &[Template]) -> TokenStream {
    let values: Vec<TokenStream> = (0..variant.fields.len())
        .map(|index| format_ident!("operand_{index}").into_token_stream())
        .collect();
    let mut attempts = TokenStream::new();
    let mut last = quote!(::core::option::Option::None);
    for template in templates {
        let Attempt { word, conditions } = Attempt::of(bound, variant, template, &values);
        if conditions.is_empty() {
            last = quote!(::core::option::Option::Some(#word));
            break;
        }
        let key = bound.word();
        attempts.extend(quote! {
            let word: #key = #word;
            if #(#conditions)&&* {
                return ::core::option::Option::Some(word);
            }
        });
    }
    let pattern = with_fields(variant, &values);
    quote!(#pattern => { #attempts #last })
}

/// A template with the operands put in.
struct Attempt {
    word: Expression,
    /// On which it decodes to the same value. They may read it as the local `word`.
    conditions: Vec<TokenStream>,
}

impl Attempt {
    fn of(bound: &Bound, variant: &Variant, template: &Template, values: &[TokenStream]) -> Self {
        let mut terms: Vec<Expression> = Vec::new();
        if template.fixed != 0 {
            let fixed = bound.places().scatterer()(template.fixed);
            terms.push(Expression::simple(hex(fixed)));
        }
        let mut conditions: Vec<TokenStream> = Vec::new();
        for (taken, value) in bound.taken(variant, &template.operands).iter().zip(values) {
            terms.extend(taken.inserted(value));
            conditions.extend(taken.conditions(value));
        }
        for &cube in &template.taken {
            let cube = bound.placed(cube);
            let (mask, value) = (hex(cube.mask), hex(cube.value));
            conditions.push(quote!(word & #mask != #value));
        }
        Self {
            word: Expression::any_of(terms),
            conditions,
        }
    }
}
