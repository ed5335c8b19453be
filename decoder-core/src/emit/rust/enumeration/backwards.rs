//! `to_word` and `inputs`, or with operands `encode`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::bound::{Bound, pattern, with_fields};
use crate::emit::rust::docs::{self, code_span};
use crate::emit::rust::expression::{Expression, word_is};
use crate::emit::rust::literal::ident;
use crate::emit::rust::sections::LOCALS;
use crate::emit::rust::{phrases, pins};
use crate::model::binding::Template;
use crate::model::enumeration::Variant;
use crate::model::table::Pin;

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
        return bound
            .wants("encode")
            .then(|| encode(bound))
            .into_token_stream();
    }
    // That is less code in flash, but more to read.
    let spells_inputs = bound.mode.uses_runtime() && bound.binding.encodings.len() <= MOST_SPELLED;
    let inputs = bound.wants("inputs").then(|| inputs(bound, spells_inputs));
    let is_called = inputs.is_some() && !spells_inputs;
    let to_word = (bound.wants("to_word") || is_called).then(|| to_word(bound));
    quote!(#inputs #to_word)
}

/// Such as "Returns `M1` and `M0` for this `Gain`".
fn summary(bound: &Bound) -> String {
    format!(
        "Returns {} for this {}",
        phrases::inputs(bound.scope),
        bound.subject()
    )
}

fn inputs(bound: &Bound, is_spelled: bool) -> TokenStream {
    let (scope, receiver, inputs) = (bound.scope, bound.receiver(), &bound.scope.names.inputs);
    let body = if is_spelled {
        let value = |templates: &Vec<Template>| pins::value(scope, templates[0].fixed);
        bound.by_variant(bound.binding.encodings.iter().map(value))
    } else {
        quote!(#inputs::from_word(self.to_word()))
    };
    // The struct's own page is missing where the enum is re-exported without it.
    let fields = scope
        .function
        .inputs
        .iter()
        .map(|pin: &Pin| code_span(&pin.field));
    let fields = docs::listed(fields.collect());
    let noun = if scope.function.inputs.len() == 1 {
        "field"
    } else {
        "fields"
    };
    let doc = docs::paragraph(&format!("{}, in the {noun} {fields}.", summary(bound)));
    let qualifiers = bound.qualifiers("inputs");
    quote! {
        #doc
        #qualifiers fn inputs(#receiver) -> #inputs {
            #body
        }
    }
}

fn to_word(bound: &Bound) -> TokenStream {
    let (receiver, word, places) = (bound.receiver(), bound.word(), bound.places());
    let scatter = places.scatterer();
    let code = |templates: &Vec<Template>| bound.whole_code(scatter(templates[0].fixed));
    let codes = bound.binding.encodings.iter().map(code);
    let body = bound.by_variant(codes.map(ToTokens::into_token_stream));
    let (doc, layout) = (
        docs::paragraph(&format!("{}, as a word.", summary(bound))),
        bound.layout(),
    );
    let qualifiers = bound.qualifiers("to_word");
    quote! {
        #doc
        ///
        #layout
        #qualifiers fn to_word(#receiver) -> #word {
            #body
        }
    }
}

fn encode(bound: &Bound) -> TokenStream {
    let (receiver, word) = (bound.receiver(), bound.mode.optional_if(true, bound.word()));
    let formats = formats(bound);
    let body = bound.match_self(formats.iter().map(|format| arm(bound, format)));
    let doc = docs::paragraph(&format!(
        "Returns the word for this {}, or `None` if its operands fit no word that decodes to it.",
        bound.subject()
    ));
    let (casts, qualifiers) = (bound.allow_casts(), bound.qualifiers("encode"));
    quote! {
        #doc
        #casts
        #qualifiers fn encode(#receiver) -> #word {
            #body
        }
    }
}

/// The locals that hold the fields of `variant`: their own names, if those can serve.
pub fn locals(variant: &Variant) -> Vec<String> {
    let can_serve = |name: &String| {
        let is_plain =
            |letter: char| letter.is_ascii_lowercase() || letter.is_ascii_digit() || letter == '_';
        name.chars().all(is_plain)
            && !name.starts_with('_')
            && LOCALS.split(' ').all(|local| local != name)
    };
    let names = variant.fields.iter().flat_map(|field| &field.name);
    let names: Vec<String> = names.map(ToString::to_string).filter(can_serve).collect();
    if names.len() == variant.fields.len() {
        return names;
    }
    (0..variant.fields.len())
        .map(|index| format!("operand_{index}"))
        .collect()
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

/// The statement that leaves the local `fixed`: the bits by which the variants of `format` differ.
fn fixed_bits(bound: &Bound, format: &[Encoded]) -> TokenStream {
    let scatter = bound.places().scatterer();
    let has_others = format.len() < bound.enumeration.variants.len();
    let arms = format.iter().enumerate().map(|(index, encoded)| {
        let bits = bound.whole_code(scatter(encoded.templates[0].fixed));
        let is_wildcard = has_others && index + 1 == format.len();
        let pattern = if is_wildcard {
            quote!(_)
        } else {
            pattern(encoded.variant)
        };
        quote!(#pattern => #bits)
    });
    let value = bound.match_self(arms);
    quote!(let fixed = #value;)
}

fn arm(bound: &Bound, format: &[Encoded]) -> TokenStream {
    let Encoded { variant, templates } = format[0];
    let (mode, places) = (bound.mode, bound.places());
    let values: Vec<TokenStream> = locals(variant)
        .iter()
        .map(|name| ident(name).into_token_stream())
        .collect();
    let is_shared = format.len() > 1;
    let mut attempts = is_shared
        .then(|| fixed_bits(bound, format))
        .into_token_stream();
    let mut last = mode.none();
    for template in templates {
        let Attempt { terms, conditions } = Attempt::of(bound, variant, template, &values);
        let fixed = match places.scatterer()(template.fixed) {
            _ if is_shared => Some(Expression::simple(quote!(fixed))),
            0 => None,
            bits => Some(Expression::simple(bound.whole_code(bits))),
        };
        let word = Expression::any_of(fixed.into_iter().chain(terms));
        if conditions.is_empty() {
            last = mode.some(word);
            break;
        }
        let (key, found) = (bound.word(), mode.some(quote!(word)));
        attempts.extend(quote! {
            let word: #key = #word;
            if #(#conditions)&&* {
                return #found;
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
            conditions.push(word_is(bound.word(), bound.placed(cube), false));
        }
        Self { terms, conditions }
    }
}
