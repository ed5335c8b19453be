//! `decode` and `from_word`.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::bound::{Bound, with_fields};
use crate::emit::moves::gathering;
use crate::emit::rust::docs;
use crate::emit::rust::evaluator::{sieve_body, tree_body};
use crate::emit::rust::expression::from_word;
use crate::emit::rust::literal::{decimal, hex, numbers_pattern};
use crate::emit::rust::pins;
use crate::emit::rust::unit::optional_if;
use crate::emit::selection::{Choice, Selection, Slow};
use crate::emit::word::Word;
use crate::logic::Cube;
use crate::logic::cube::ones;
use crate::logic::sieve::Sieve;
use crate::model::binding::Case;
use crate::model::table::Pin;

pub const NAMES: &[&str] = &["decode", "from_word"];

/// Up to this many rows, `decode` matches the inputs' fields and does not pack them.
const MOST_ROWS_OF_LEVELS: usize = 6;
/// The same with a named input, which costs more to pack.
const MOST_ROWS_OF_NAMES: usize = 16;

pub fn methods(bound: &Bound) -> TokenStream {
    let (word, inputs) = (bound.word(), &bound.scope.names.inputs);
    let answer = optional_if(is_optional(bound), quote!(Self));
    let (layout, body) = (layout(bound), body(bound));
    let decoded = by_fields(bound).unwrap_or_else(|| quote!(Self::from_word(inputs.to_word())));
    let unlisted = is_optional(bound).then(|| docs::line("It is `None` if no row gives one."));
    quote! {
        /// The variant for `inputs`.
        #unlisted
        #[inline]
        #[must_use]
        pub const fn decode(inputs: #inputs) -> #answer {
            #decoded
        }

        /// The variant for packed inputs.
        #unlisted
        ///
        #layout
        #[inline]
        #[must_use]
        pub const fn from_word(word: #word) -> #answer {
            #body
        }
    }
}

fn is_optional(bound: &Bound) -> bool {
    bound.scope.function.unlisted.is_some()
}

/// A `match` on the local `inputs`, if that is the less code.
fn by_fields(bound: &Bound) -> Option<TokenStream> {
    let (scope, cases) = (bound.scope, &bound.binding.cases[..]);
    let most_rows = match scope.named_inputs().next() {
        Some(_) => MOST_ROWS_OF_NAMES,
        None => MOST_ROWS_OF_LEVELS,
    };
    if cases.len() > most_rows || bound.enumeration.has_operands() || !pins::have_patterns(scope) {
        return None;
    }
    let (listed, otherwise) = match cases.split_last() {
        Some((last, listed)) if !is_optional(bound) => (listed, answer(bound, last)),
        _ => (cases, quote!(::core::option::Option::None)),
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

fn layout(bound: &Bound) -> TokenStream {
    let placed = |pin: &Pin| {
        let (name, lowest) = (docs::code_span(&pin.field), bound.places().of(pin.offset));
        match pin.width {
            1 => format!("{name} at bit {lowest}"),
            width => format!("{name} at bits {}:{lowest}", lowest + width - 1),
        }
    };
    let pins: Vec<String> = bound.scope.function.inputs.iter().map(placed).collect();
    let pins = pins.join(", ");
    docs::paragraph(&format!("The word has {pins}. Other bits are ignored."))
}

fn body(bound: &Bound) -> TokenStream {
    // In the order of the variants, so that the optimiser sees a number as the discriminant.
    let mut kinds: Vec<&Case> = Vec::new();
    let mut cases: Vec<&Case> = bound.binding.cases.iter().collect();
    cases.retain(|case| case.variant.is_some());
    cases.sort_by_key(|case| case.variant);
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
        answers.push(quote!(::core::option::Option::None));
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
    let selection = Selection::of(&choices, last, bound.places().span());
    match &selection.sieve {
        Some(sieve) => sifted(bound, sieve, &selection.slow, &choices, &answers),
        None => slow(&selection.slow, &choices, &answers, bound.word()),
    }
}

/// What a word of `case` decodes to.
fn answer(bound: &Bound, case: &Case) -> TokenStream {
    let Some(variant) = case.variant else {
        return quote!(::core::option::Option::None);
    };
    let variant = &bound.enumeration.variants[variant];
    let fields = bound.taken(variant, &case.operands);
    let values: Vec<TokenStream> = fields.iter().map(|field| field.extracted()).collect();
    let value = with_fields(variant, &values);
    if is_optional(bound) {
        quote!(::core::option::Option::Some(#value))
    } else {
        value
    }
}

fn slow(form: &Slow, choices: &[Choice], answers: &[TokenStream], key: Word) -> TokenStream {
    match form {
        Slow::Flat {
            tested,
            answers: numbers,
        } => flat(*tested, numbers, answers, key),
        Slow::Tree(tree) => tree_body(tree, key, &|answer| answers[answer as usize].clone()),
        Slow::Chain => chain(choices, answers),
    }
}

/// `numbers` has an answer's for each value of the bits `tested`.
fn flat(tested: u128, numbers: &[usize], answers: &[TokenStream], key: Word) -> TokenStream {
    let mut values: BTreeMap<usize, Vec<u128>> = BTreeMap::new();
    for (value, &number) in (0..).zip(numbers) {
        values.entry(number).or_default().push(value);
    }
    let otherwise = values.pop_last().map(|(number, _)| &answers[number]);
    let patterns = values.values().map(|values| numbers_pattern(values));
    let listed = values.keys().map(|&number| &answers[number]);
    let field = from_word(key, key, &gathering(ones(tested)));
    quote! {
        match #field {
            #(#patterns => #listed,)*
            _ => #otherwise,
        }
    }
}

fn chain(choices: &[Choice], answers: &[TokenStream]) -> TokenStream {
    let tests = choices.iter().take_while(|own| own.when != Cube::ALL);
    let otherwise = match choices.get(tests.clone().count()) {
        Some(choice) => answers.get(choice.answer),
        None => answers.last(),
    };
    let arms = tests.map(|choice| {
        let (mask, value) = (hex(choice.when.mask), hex(choice.when.value));
        let answer = &answers[choice.answer];
        quote!(if let #value = word & #mask { break 'rows #answer; })
    });
    quote!('rows: { #(#arms)* #otherwise })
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
    let slow = slow(form, choices, &numbers, key);
    let fast = sieve_body(sieve, key, Word::U8);
    let (listed, otherwise) = (&numbers[..numbers.len() - 1], answers.last());
    quote! {
        let number: u8 = if #runtime::__private::PREFERS_SMALL { #slow } else { #fast };
        match number {
            #(#listed => #answers,)*
            _ => #otherwise,
        }
    }
}
