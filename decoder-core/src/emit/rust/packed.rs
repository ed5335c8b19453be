//! A table as a function on packed words, with its state in one word.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::chip::{Body, StateField};
use super::derives::Typed;
use super::expression::{Expression, moved, placed, word_has};
use super::literal::{hex, ident};
use super::unit::{Unit, text_evaluator};
use super::{docs, pins, typed};
use crate::emit::moves::{Move, moves};
use crate::emit::step::{LatchStep, Step, key_from_open_pins};
use crate::emit::word::Word;
use crate::model::table::{Pin, pin_at};

/// Up to this many combinations of inputs, `decode` may list them.
const MOST_LISTED: usize = 16;

/// Where a step finds the pins.
#[derive(Clone, Copy)]
enum Pins {
    /// In `inputs`. Reading each field where it is needed makes smaller code than packing first.
    Fields,
    /// In `word`.
    Packed,
}

/// It calls `evaluate` and the texts' evaluators, which are not among its members.
pub fn body<'a>(unit: &Unit) -> Body<'a> {
    let step = Step::of(unit.packing);
    let by_fields = by_fields(unit);
    let step_word = unit.mode.uses_runtime().then(|| step_word(unit, &step));
    let lookup = if unit.is_partial() {
        let result = unit.unless_unlisted(quote!(result));
        quote!(let result = Self::evaluate(word); #result)
    } else {
        quote!(Self::evaluate(word))
    };
    Body {
        state: Vec::from_iter(state(unit)),
        decode: match by_fields {
            Some(_) => quote!(Self::by_fields(inputs)),
            None => decode(unit),
        },
        step: typed_step(unit, &step),
        lookup,
        members: quote!(#step_word #by_fields),
    }
}

fn state<'a>(unit: &Unit) -> Option<StateField<'a>> {
    let packing = unit.packing;
    (!packing.memory.is_empty()).then(|| StateField {
        doc: "From bit 0 up: latched inputs, earlier levels and stored outputs.".to_owned(),
        typed: Typed {
            name: ident("state"),
            kind: unit.mode.primitive(packing.state_word()),
            is_bool: false,
            column: None,
        },
        initial: hex(packing.power_on()).into_token_stream(),
    })
}

fn decode(unit: &Unit) -> TokenStream {
    let packing = unit.packing;
    let (from, to) = (packing.pins.word(), packing.key.word());
    let moves = key_from_open_pins(packing);
    let key = Expression::any_of(moved(quote!(inputs.to_word()), from, to, &moves));
    let outputs = typed_outputs(unit);
    quote! {
        let key = #key;
        let result = Self::evaluate(key);
        #outputs
    }
}

fn step_word(unit: &Unit, step: &Step) -> TokenStream {
    let (inputs, pins) = (&unit.names.inputs, unit.packing.pins.word());
    let doc = docs::line(&format!(
        "[`Self::step`] on packed words, as [`{inputs}::to_word`] packs them."
    ));
    let (visibility, body) = (unit.scope.member_visibility(), word_step(unit, step));
    let result = unit.or_none(unit.packing.result.word());
    quote! {
        #doc
        #[inline]
        #visibility const fn step_word(&mut self, word: #pins) -> #result {
            #body
        }
    }
}

/// The private functions that `match` on the inputs, for a small table from named inputs to texts.
/// Each arm folds to its values, which is less code than numbering the inputs and then the texts.
fn by_fields(unit: &Unit) -> Option<TokenStream> {
    let (scope, packing) = (unit.scope, unit.packing);
    let gives_only_texts = unit.function.outputs.is_empty() && packing.memory.is_empty();
    let has_names = scope.named_inputs().next().is_some();
    if !unit.mode.uses_runtime() || !gives_only_texts || !has_names || !pins::have_patterns(scope) {
        return None;
    }
    let combinations = pins::combinations(scope, MOST_LISTED)?;
    let (&last, listed) = combinations.split_last()?;
    let scatter = packing.pins.scatterer();
    let patterns = listed.iter().map(|&inputs| pins::value(scope, inputs));
    let keys = listed.iter().map(|&inputs| hex(scatter(inputs)));
    let (last, outputs) = (hex(scatter(last)), typed_outputs(unit));
    let (runtime, inputs, key) = (unit.runtime, &unit.names.inputs, packing.key.word());
    let answer = unit.or_none(&unit.names.outputs);
    Some(quote! {
        #runtime::__private::long_function! {
            const fn by_fields(inputs: #inputs) -> #answer {
                match inputs {
                    #(#patterns => Self::by_key(#keys),)*
                    _ => Self::by_key(#last),
                }
            }
        }

        #[inline]
        const fn by_key(key: #key) -> #answer {
            let result = Self::evaluate(key);
            #outputs
        }
    })
}

fn typed_step(unit: &Unit, step: &Step) -> TokenStream {
    let load_key = if unit.scope.named_inputs().next().is_some() {
        let load_key = load_key(unit, step, Pins::Packed);
        quote! {
            let word = inputs.to_word();
            #load_key
        }
    } else {
        load_key(unit, step, Pins::Fields)
    };
    let renewal = renewal(unit, step);
    let outputs = typed_outputs(unit);
    quote! {
        #load_key
        let result = Self::evaluate(key);
        #renewal
        #outputs
    }
}

fn word_step(unit: &Unit, step: &Step) -> TokenStream {
    if unit.packing.memory.is_empty() {
        return quote! {
            let _ = self;
            Self::lookup(word)
        };
    }
    let load_key = load_key(unit, step, Pins::Packed);
    let Some(renewal) = renewal(unit, step) else {
        return quote! {
            #load_key
            Self::lookup(key)
        };
    };
    let result = unit.unless_unlisted(quote!(result));
    quote! {
        #load_key
        let result = Self::evaluate(key);
        #renewal
        #result
    }
}

/// The typed outputs for the locals `key` and `result`.
fn typed_outputs(unit: &Unit) -> TokenStream {
    let outputs = &unit.names.outputs;
    if !unit.mode.uses_runtime() {
        let key = unit.has_texts_beside_pins().then(|| quote!(, key));
        return unit.unless_unlisted(quote!(Self::outputs(result #key)));
    }
    if unit.function.outputs.is_empty() {
        return unit.unless_unlisted(quote!(#outputs::numbered(result)));
    }
    let texts = unit.scope.texts();
    let values = texts.map(|(text, kind)| typed::numbered(unit, text, kind));
    let evaluators = (0..unit.function.texts.len()).map(text_evaluator);
    unit.unless_unlisted(quote! {
        #outputs::from_word(result #(, #values(Self::#evaluators(key)))*)
    })
}

/// The statements that load the open latches and leave the local `key`.
fn load_key(unit: &Unit, step: &Step, pins: Pins) -> TokenStream {
    let (key, state) = (unit.packing.key.word(), unit.packing.state_word());
    let loads = step.latches.iter().map(|latch| {
        let is_open = pins.open(unit, latch);
        let mut terms = from_state(unit, &latch.kept, state);
        terms.extend(pins.moved(unit, &latch.load, state));
        let loaded = Expression::any_of(terms);
        quote! {
            if #is_open {
                self.state = #loaded;
            }
        }
    });
    let mut terms = pins.moved(unit, &step.key_from_pins, key);
    terms.extend(from_state(unit, &step.key_from_state, key));
    let key = Expression::any_of(terms);
    quote! {
        #(#loads)*
        let key = #key;
    }
}

/// The statement that renews the state from the locals `key` and `result`, if it is not all latches.
fn renewal(unit: &Unit, step: &Step) -> Option<TokenStream> {
    if !unit.function.has_memory() {
        return None;
    }
    let packing = unit.packing;
    let (key, result) = (packing.key.word(), packing.result.word());
    let state = packing.state_word();
    let mut terms = from_state(unit, &step.state_kept, state);
    terms.extend(moved(quote!(key), key, state, &step.state_from_key));
    terms.extend(moved(
        quote!(result),
        result,
        state,
        &step.state_from_result,
    ));
    let renewed = Expression::any_of(terms);
    Some(quote!(self.state = #renewed;))
}

fn from_state(unit: &Unit, moves: &[Move], to: Word) -> Vec<Expression> {
    moved(quote!(self.state), unit.packing.state_word(), to, moves)
}

impl Pins {
    /// The condition that `latch` is open.
    fn open(self, unit: &Unit, latch: &LatchStep) -> TokenStream {
        let field = ident(&pin_at(&unit.function.inputs, latch.enable).field);
        match self {
            Self::Fields if latch.open => quote!(inputs.#field),
            Self::Fields => quote!(!inputs.#field),
            Self::Packed => word_has(unit.packing.pins.of(latch.enable), latch.open),
        }
    }

    /// The terms for what `moves` take out of the packed pins.
    fn moved(self, unit: &Unit, moves: &[Move], to: Word) -> Vec<Expression> {
        match self {
            Self::Fields => {
                let pins = unit.function.inputs.iter();
                pins.flat_map(|pin| from_field(unit, pin, moves, to))
                    .collect()
            }
            Self::Packed => moved(quote!(word), unit.packing.pins.word(), to, moves),
        }
    }
}

/// The terms for what `from_pins` take of one pin.
fn from_field(unit: &Unit, pin: &Pin, from_pins: &[Move], to: Word) -> Vec<Expression> {
    let field = ident(&pin.field);
    let lowest = unit.packing.pins.of(pin.offset);
    let target = |bit: u32| from_pins.iter().find_map(|part| part.target(lowest + bit));
    let pairs = (0..pin.width).filter_map(|bit| Some((bit, target(bit)?)));
    if pin.width == 1 {
        let term = |(_, place): (u32, u32)| placed(quote!(inputs.#field), to, place);
        pairs.map(term).collect()
    } else {
        let from = Word::holding(pin.width);
        moved(quote!(inputs.#field), from, to, &moves(pairs))
    }
}
