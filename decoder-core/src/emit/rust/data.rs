//! The evaluators of code that needs no crate: an array with an entry for each key, rows to search,
//! or gates.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::evaluator::index;
use super::field::{self, initializer};
use super::literal::{decimal, hex, hex_array, ident};
use super::outputs::number_in_word;
use super::unit::{Unit, text_evaluator};
use super::{docs, gates, phrases};
use crate::diagnostic::Diagnostic;
use crate::emit::plan::{Plan, Planner};
use crate::emit::word::{Places, Word};
use crate::logic::truth::{MAX_VARIABLES, Truth, words_of};
use crate::logic::{Logic, Term};
use crate::options::{Key, Lookup};

/// An array is taken if it has no more entries than this for each row, which is four words.
const ENTRIES_FOR_A_ROW: usize = 8;

/// The private functions that `packed` calls: `outputs`, `evaluate`, and one for each text column
/// that is not in the word.
pub fn functions(unit: &Unit, planner: &mut Planner) -> Result<TokenStream, Diagnostic> {
    let (function, packing) = (unit.function, unit.packing);
    let logic = function.logic.truncated(function.word_signals());
    let mut functions = outputs(unit);
    functions.extend(docs::line(
        "The packed outputs for a word that `lookup` takes.",
    ));
    functions.extend(evaluator(
        unit,
        planner,
        &ident("evaluate"),
        &logic,
        &packing.result,
    )?);
    if !function.outputs.is_empty() {
        for (index, text) in function.texts.iter().enumerate() {
            let logic = function.logic.slice(text.offset, text.width());
            let (name, places) = (text_evaluator(index), Places::in_order(text.width()));
            functions.extend(docs::line(&format!(
                "The number of {} for such a word.",
                phrases::text(text)
            )));
            functions.extend(evaluator(unit, planner, &name, &logic, &places)?);
        }
    }
    Ok(functions)
}

fn outputs(unit: &Unit) -> TokenStream {
    let (scope, name) = (unit.scope, &unit.names.outputs);
    let (key, word) = (unit.packing.key.word(), unit.packing.result.word());
    let pins = field::of_outputs(scope, &unit.packing.result);
    let mut fields: TokenStream = pins.iter().map(|pin| pin.unpacked(scope, word)).collect();
    for (index, (text, kind)) in scope.texts().enumerate() {
        let (evaluator, in_word) = (
            text_evaluator(index),
            pins.is_empty().then(|| number_in_word(unit, text)),
        );
        let number = in_word.map_or(quote!(Self::#evaluator(key)), |number| quote!(#number));
        let value = kind.of_number(unit.mode, number, text.is_optional);
        fields.extend(initializer(ident(&text.field), value));
    }
    let key = unit.has_texts_beside_pins().then(|| quote!(, key: #key));
    quote! {
        /// Unpacks the outputs.
        const fn outputs(word: #word #key) -> #name {
            #name { #fields }
        }
    }
}

/// The function `name`, from a key to the outputs of `logic` at the places `result`.
fn evaluator(
    unit: &Unit,
    planner: &mut Planner,
    name: &Ident,
    logic: &Logic,
    result: &Places,
) -> Result<TokenStream, Diagnostic> {
    let packed = unit.packing.packed(logic, result);
    let (key, word) = (unit.packing.key.word(), result.word());
    let body = if planner.lookup == Lookup::Logic {
        circuit(unit, &planner.alone(logic, result.clone())?)?
    } else if is_array(unit, &packed)? {
        array(unit, &packed, word)
    } else {
        search(unit, &packed, word)
    };
    Ok(quote!(const fn #name(word: #key) -> #word { #body }))
}

fn circuit(unit: &Unit, plan: &Plan) -> Result<TokenStream, Diagnostic> {
    if gates::is_inline(&plan.circuit) {
        return Ok(gates::inline_on_word(unit, plan));
    }
    let count = plan.circuit.gates.len();
    let message = format!("a circuit of {count} gates is too large for code that needs no crate");
    Err(Diagnostic::of_option(Key::Lookup, message)
        .help("leave out `lookup`, for a table in memory"))
}

fn array(unit: &Unit, logic: &Logic, result: Word) -> TokenStream {
    let (key, words) = (
        &unit.packing.key,
        words_of(&Truth::of(logic).high, logic.variables),
    );
    let count = decimal(words.len());
    let entries = constant(
        unit,
        quote!(ENTRIES),
        quote!([#result; #count]),
        hex_array(&words),
    );
    let index = index(0..key.span(), key.word());
    quote!(#entries ENTRIES[#index])
}

fn is_array(unit: &Unit, logic: &Logic) -> Result<bool, Diagnostic> {
    let is_wanted = unit.scope.options.lookup == Some(Lookup::Table);
    match logic.variables {
        bits @ ..=MAX_VARIABLES => {
            Ok(is_wanted || 1 << bits <= ENTRIES_FOR_A_ROW * logic.terms.len())
        }
        bits if is_wanted => Err(Diagnostic::of_option(
            Key::Lookup,
            format!(
                "a table in memory takes up to {MAX_VARIABLES} input bits, and this has {bits}"
            ),
        )),
        _ => Ok(false),
    }
}

fn search(unit: &Unit, logic: &Logic, result: Word) -> TokenStream {
    let rows = logic.terms.iter().map(
        |Term {
             cube,
             decides,
             outcome,
         }| {
            let (decided, levels) = (
                decides.field(0, u128::BITS),
                outcome.ones.field(0, u128::BITS),
            );
            let numbers = [cube.mask, cube.value, decided, levels].map(hex);
            quote!((#(#numbers),*))
        },
    );
    let (key, count) = (unit.packing.key.word(), decimal(logic.terms.len()));
    let kind = quote!([(#key, #key, #result, #result); #count]);
    let rows = constant(unit, quote!(ROWS), kind, quote!([#(#rows),*]));
    quote! {
        /// The bits that a row tests, their value, the bits that it decides, and their levels. The
        /// first row to decide a bit wins.
        #rows
        let mut result = 0;
        let mut index = ROWS.len();
        while index > 0 {
            index -= 1;
            let (mask, value, decided, levels) = ROWS[index];
            if word & mask == value {
                result = (result & !decided) | levels;
            }
        }
        result
    }
}

/// A `static`, which is in memory once, if a `const fn` can read one.
fn constant(unit: &Unit, name: TokenStream, kind: TokenStream, value: TokenStream) -> TokenStream {
    if unit.mode.has_old_rust() {
        quote!(const #name: &#kind = &#value;)
    } else {
        quote!(static #name: #kind = #value;)
    }
}
