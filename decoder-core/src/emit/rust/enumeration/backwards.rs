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
    let formats = formats(bound);
    let body = bound.match_self(formats.iter().map(|format| arm(bound, format)));
    quote! {
        /// A word that decodes to this value; `None` if its operands fit no such word.
        #[inline]
        #[must_use]
        pub const fn encode(#receiver) -> ::core::option::Option<#word> {
            #body
        }
    }
}

/// A variant, and its ways back in the order to try them.
struct Encoded<'a> {
    variant: &'a Variant,
    templates: &'a [Template],
}

impl Encoded<'_> {
    /// Whether each has one way back, and those differ only in their fixed bits.
    fn has_format_of(&self, other: &Self) -> bool {
        let ([own], [others]) = (self.templates, other.templates) else {
            return false;
        };
        let mut fields = self.variant.fields.iter().zip(&other.variant.fields);
        own.operands == others.operands
            && own.taken == others.taken
            && fields.all(|(own, others)| own.kind == others.kind)
    }
}

/// The variants, grouped by format. An instruction set has few, so it is far less code.
fn formats<'a>(bound: &Bound<'a>) -> Vec<Vec<Encoded<'a>>> {
    let mut formats: Vec<Vec<Encoded>> = Vec::new();
    let variants = bound.enumeration.variants.iter();
    for (variant, templates) in variants.zip(&bound.binding.encodings) {
        let encoded = Encoded { variant, templates };
        match formats
            .iter_mut()
            .find(|own| own[0].has_format_of(&encoded))
        {
            Some(format) => format.push(encoded),
            None => formats.push(vec![encoded]),
        }
    }
    formats
}

/// The fixed bits of the receiver's template at `index`, unless they are sure to be 0.
fn fixed_bits(bound: &Bound, format: &[Encoded], index: usize) -> Option<Expression> {
    let scatter = bound.places().scatterer();
    let fixed = |encoded: &Encoded| scatter(encoded.templates[index].fixed);
    let (last, others) = format.split_last()?;
    if others.is_empty() {
        return (fixed(last) != 0).then(|| Expression::simple(hex(fixed(last))));
    }
    let arms = others.iter().map(|encoded| {
        let (name, bits) = (&encoded.variant.name, hex(fixed(encoded)));
        quote!(Self::#name { .. } => #bits)
    });
    let last = hex(fixed(last));
    let arms = arms.chain([quote!(_ => #last)]);
    Some(Expression::compound(bound.match_self(arms)))
}

fn arm(bound: &Bound, format: &[Encoded]) -> TokenStream {
    let Encoded { variant, templates } = format[0];
    let values: Vec<TokenStream> = (0..variant.fields.len())
        .map(|index| format_ident!("operand_{index}").into_token_stream())
        .collect();
    let mut attempts = TokenStream::new();
    let mut last = quote!(::core::option::Option::None);
    for (index, template) in templates.iter().enumerate() {
        let Attempt { terms, conditions } = Attempt::of(bound, variant, template, &values);
        let word = Expression::any_of(fixed_bits(bound, format, index).into_iter().chain(terms));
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
    let patterns = format.iter().map(|own| with_fields(own.variant, &values));
    quote!(#(#patterns)|* => { #attempts #last })
}

/// A template with the operands put in.
struct Attempt {
    /// The word is these, and the fixed bits.
    terms: Vec<Expression>,
    /// On which it decodes to the same value. They may read it as the local `word`.
    conditions: Vec<TokenStream>,
}

impl Attempt {
    fn of(bound: &Bound, variant: &Variant, template: &Template, values: &[TokenStream]) -> Self {
        let mut terms: Vec<Expression> = Vec::new();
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
        Self { terms, conditions }
    }
}
