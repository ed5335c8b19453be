//! `decode` and `from_word`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::bound::{Bound, with_fields};
use crate::emit::moves::gathering;
use crate::emit::rust::evaluator::{sieve_body, tree_body};
use crate::emit::rust::expression::{from_word, matching, word_is};
use crate::emit::rust::literal::{decimal, numbers_pattern};
use crate::emit::rust::{docs, phrases, pins};
use crate::emit::selection::{Choice, Selection, Slow};
use crate::emit::word::Word;
use crate::logic::Cube;
use crate::logic::cube::ones;
use crate::logic::order::{Order, groups};
use crate::logic::sieve::Sieve;
use crate::model::binding::Case;

pub const NAMES: &[&str] = &["decode", "from_word"];

/// Up to this many rows, `decode` matches the inputs' fields and does not pack them.
const MOST_ROWS_OF_LEVELS: usize = 6;
/// The same with a named input, which costs more to pack.
const MOST_ROWS_OF_NAMES: usize = 16;

pub fn methods(bound: &Bound) -> TokenStream {
    let by_fields = by_fields(bound);
    let is_called = bound.wants("decode") && by_fields.is_none();
    let decode = bound.wants("decode").then(|| decode(bound, by_fields));
    let from_word = (bound.wants("from_word") || is_called).then(|| from_word_method(bound));
    quote!(#decode #from_word)
}

/// `source` says where the inputs are.
fn summary(bound: &Bound, source: &str) -> TokenStream {
    let (subject, inputs) = (bound.subject(), phrases::inputs(bound.scope));
    let unlisted = phrases::unlisted(bound.scope);
    docs::paragraph(&format!(
        "Returns the {subject} for {inputs}{source}{unlisted}."
    ))
}

fn decode(bound: &Bound, by_fields: Option<TokenStream>) -> TokenStream {
    let (inputs, doc) = (&bound.scope.names.inputs, summary(bound, ""));
    let answer = bound.mode.optional_if(is_optional(bound), quote!(Self));
    let body = by_fields.unwrap_or_else(|| quote!(Self::from_word(inputs.to_word())));
    let qualifiers = bound.qualifiers("decode");
    quote! {
        #doc
        #qualifiers fn decode(inputs: #inputs) -> #answer {
            #body
        }
    }
}

fn from_word_method(bound: &Bound) -> TokenStream {
    let (word, doc, layout) = (
        bound.word(),
        summary(bound, ", given as a word"),
        bound.layout(),
    );
    let has_spare_bits = bound.places().count() < word.bits as usize;
    let spare = has_spare_bits.then(|| docs::line("Other bits are ignored."));
    let answer = bound.mode.optional_if(is_optional(bound), quote!(Self));
    let (casts, qualifiers, body) = (
        bound.allow_casts(),
        bound.qualifiers("from_word"),
        body(bound),
    );
    quote! {
        #doc
        ///
        #layout
        #spare
        #casts
        #qualifiers fn from_word(word: #word) -> #answer {
            #body
        }
    }
}

fn is_optional(bound: &Bound) -> bool {
    bound.scope.function.unlisted.is_some()
}

/// A `match` on the local `inputs`, if that is the less code in flash. It is more to read.
fn by_fields(bound: &Bound) -> Option<TokenStream> {
    let (scope, cases) = (bound.scope, &bound.binding.cases[..]);
    let most_rows = match scope.named_inputs().next() {
        Some(_) => MOST_ROWS_OF_NAMES,
        None => MOST_ROWS_OF_LEVELS,
    };
    let is_small = cases.len() <= most_rows && !bound.enumeration.has_operands();
    if !is_small || !pins::have_patterns(scope) || !bound.mode.uses_runtime() {
        return None;
    }
    let (listed, otherwise) = match cases.split_last() {
        Some((last, listed)) if !is_optional(bound) => (listed, answer(bound, last)),
        _ => (cases, bound.mode.none()),
    };
    let patterns = listed.iter().map(|case| pins::pattern(scope, case.when));
    let answers = listed.iter().map(|case| answer(bound, case));
    Some(quote! {
        match inputs {
            #(#patterns => #answers,)*
            _ => #otherwise,
        }
    })
}

fn body(bound: &Bound) -> TokenStream {
    // In the order of the variants, so that the optimiser sees a number as the discriminant.
    let mut kinds: Vec<&Case> = Vec::new();
    let mut cases: Vec<&Case> = bound.binding.cases.iter().collect();
    cases.retain(|case| case.variant.is_some());
    cases.order_by_key(|case| case.variant);
    for case in cases {
        let mut same_variant = kinds
            .iter()
            .rev()
            .take_while(|own| own.variant == case.variant);
        if !same_variant.any(|kind| kind.is_like(case)) {
            kinds.push(case);
        }
    }
    let mut answers: Vec<TokenStream> = kinds.iter().map(|kind| answer(bound, kind)).collect();
    if is_optional(bound) {
        answers.push(bound.mode.none());
    }
    let last = answers.len() - 1;
    let choice = |case: &Case| Choice {
        when: bound.placed(case.when),
        answer: kinds
            .iter()
            .position(|kind| kind.is_like(case))
            .unwrap_or(last),
    };
    let choices: Vec<Choice> = bound.binding.cases.iter().map(choice).collect();
    let bits = bound.places().span();
    if !bound.mode.uses_runtime() {
        return slow(
            bound,
            &Slow::as_written(&choices, last, bits),
            &choices,
            &answers,
            quote!(return),
        );
    }
    let selection = Selection::of(&choices, last, bits);
    match &selection.sieve {
        Some(sieve) => sifted(bound, sieve, &selection.slow, &choices, &answers),
        None => slow(bound, &selection.slow, &choices, &answers, quote!(return)),
    }
}

/// What a word of `case` decodes to.
fn answer(bound: &Bound, case: &Case) -> TokenStream {
    let Some(variant) = case.variant else {
        return bound.mode.none();
    };
    let variant = &bound.enumeration.variants[variant];
    let fields = bound.taken(variant, &case.operands);
    let values: Vec<TokenStream> = fields.iter().map(|field| field.extracted()).collect();
    bound
        .mode
        .some_if(is_optional(bound), with_fields(variant, &values))
}

/// `exit` stands before an answer that is found early.
fn slow(
    bound: &Bound,
    form: &Slow,
    choices: &[Choice],
    answers: &[TokenStream],
    exit: TokenStream,
) -> TokenStream {
    match form {
        Slow::Flat {
            tested,
            answers: numbers,
        } => flat(bound, *tested, numbers, answers),
        Slow::Tree(tree) => tree_body(tree, bound.word(), &|answer| {
            answers[answer as usize].clone()
        }),
        Slow::Chain => chain(bound, choices, answers, &exit),
    }
}

/// `numbers` has an answer's for each value of the bits `tested`.
fn flat(bound: &Bound, tested: u128, numbers: &[usize], answers: &[TokenStream]) -> TokenStream {
    let mut groups = groups(numbers);
    groups.order_by_key(|values| numbers[values[0]]);
    let answer = |values: &[usize]| &answers[numbers[values[0]]];
    let otherwise = groups.pop().map(|values| answer(&values).clone());
    let spell = |value: u128| bound.code(value, tested.count_ones());
    let mut arms = TokenStream::new();
    for values in &groups {
        let codes: Vec<u128> = values.iter().map(|&value| value as u128).collect();
        let (pattern, answer) = (numbers_pattern(&codes, &spell), answer(values));
        arms.extend(quote!(#pattern => #answer,));
    }
    let field = from_word(bound.word(), bound.word(), &gathering(ones(tested)));
    matching(field, arms, otherwise.unwrap_or_default())
}

fn chain(
    bound: &Bound,
    choices: &[Choice],
    answers: &[TokenStream],
    exit: &TokenStream,
) -> TokenStream {
    let tests = choices.iter().take_while(|own| own.when != Cube::ALL);
    let otherwise = match choices.get(tests.clone().count()) {
        Some(choice) => answers.get(choice.answer),
        None => answers.last(),
    };
    let arms = tests.map(|choice| {
        let (applies, answer) = (
            word_is(bound.word(), choice.when, true),
            &answers[choice.answer],
        );
        quote!(if #applies { #exit #answer; })
    });
    quote!(#(#arms)* #otherwise)
}

/// One jump, by the number that the sieve gives, or on a microcontroller the `form` that is slow.
/// They share the answers, which are most of the code.
fn sifted(
    bound: &Bound,
    sieve: &Sieve,
    form: &Slow,
    choices: &[Choice],
    answers: &[TokenStream],
) -> TokenStream {
    let (runtime, key) = (bound.scope.runtime, bound.word());
    let number = |number: usize| decimal(number).into_token_stream();
    let numbers: Vec<TokenStream> = (0..answers.len()).map(number).collect();
    let slow = slow(bound, form, choices, &numbers, quote!(break 'rows));
    let fast = sieve_body(sieve, key, Word::U8);
    let (listed, otherwise) = (&numbers[..numbers.len() - 1], answers.last());
    quote! {
        let number: u8 = if #runtime::__private::PREFERS_SMALL { 'rows: { #slow } } else { #fast };
        match number {
            #(#listed => #answers,)*
            _ => #otherwise,
        }
    }
}
