//! A function on packed words as data: an array with an entry for each word, or rows to search.

use super::layout::{self, spelled};
use super::shape::Shape;
use super::spelling::{decimal, hex};
use super::syntax::{Method, doc};
use crate::diagnostic::Diagnostic;
use crate::emit::rust::evaluator::index;
use crate::emit::word::Places;
use crate::logic::truth::{MAX_VARIABLES, Truth, words_of};
use crate::logic::{Bits, Logic, Term};
use crate::options::Lookup;
use crate::text::identifiers::snake_case;

/// An array is taken if it has no more entries than this for each row, which is four words.
const ENTRIES_FOR_A_ROW: usize = 8;
/// Of the chip's name in a static's, whose type must fit on the same line.
const MOST_LETTERS: usize = 32;

const SEARCH: &str = "\
let mut word = 0;
let mut index = ROWS.len();
while index > 0 {
    index -= 1;
    let (mask, value, decided, levels) = ROWS[index];
    if key & mask == value {
        word = (word & !decided) | levels;
    }
}
word";

pub struct Evaluator {
    pub method: Method,
    pub data: String,
}

/// The function `name`, from a key to the outputs of `logic` at the places `result`.
pub fn evaluator(
    shape: &Shape,
    name: &str,
    subject: &str,
    logic: &Logic,
    result: &Places,
) -> Result<Evaluator, Diagnostic> {
    let key = &shape.packing.key;
    let logic = shape.packing.packed(logic, result);
    let mut chip = snake_case(&shape.scope.names.chip.to_string(), "table");
    chip.truncate(MOST_LETTERS);
    let constant = format!("{}_{name}", chip.trim_end_matches('_')).to_uppercase();
    let (statement, data) = if is_array(shape, &logic)? {
        let index = spelled(index(0..key.span(), key.word())).replace("word", "key");
        (
            format!("{constant}[{index}]"),
            array(&constant, &logic, result),
        )
    } else {
        (
            SEARCH.replace("ROWS", &constant),
            rows(&constant, &logic, key, result),
        )
    };
    let signature = format!("{name}(key: {}) -> {}", key.word(), result.word());
    let doc = format!("{subject} for a word that `lookup` takes.");
    Ok(Evaluator {
        method: Method::private(&doc, &signature, vec![statement]),
        data,
    })
}

fn is_array(shape: &Shape, logic: &Logic) -> Result<bool, Diagnostic> {
    let is_wanted = shape.scope.options.lookup == Some(Lookup::Table);
    match logic.variables {
        bits @ ..=MAX_VARIABLES => {
            Ok(is_wanted || 1 << bits <= ENTRIES_FOR_A_ROW * logic.terms.len())
        }
        bits if is_wanted => Err(Diagnostic::new(format!(
            "a table in memory takes up to {MAX_VARIABLES} input bits, and this has {bits}"
        ))),
        _ => Ok(false),
    }
}

fn array(name: &str, logic: &Logic, result: &Places) -> String {
    let words = words_of(&Truth::of(logic).high, logic.variables);
    let entries: Vec<String> = words.iter().map(|&own| hex(own, result.span())).collect();
    let kind = format!("[{}; {}]", result.word(), decimal(entries.len() as u128));
    table("An entry for each key.", name, &kind, &entries)
}

fn rows(name: &str, logic: &Logic, key: &Places, result: &Places) -> String {
    let in_key = |bits: u128| hex(bits, key.span());
    let in_result = |bits: Bits| hex(bits.field(0, u128::BITS), result.span());
    let row = |term: &Term| {
        let (mask, value) = (in_key(term.cube.mask), in_key(term.cube.value));
        let (decided, levels) = (in_result(term.decides), in_result(term.outcome.ones));
        format!("({mask}, {value}, {decided}, {levels})")
    };
    let entries: Vec<String> = logic.terms.iter().map(row).collect();
    let (key, result, count) = (key.word(), result.word(), decimal(entries.len() as u128));
    let kind = format!("[({key}, {key}, {result}, {result}); {count}]");
    let doc = "The bits that a row tests, their value, the bits that it decides, and their levels. \
        The first row to decide a bit wins.";
    table(doc, name, &kind, &entries)
}

fn table(summary: &str, name: &str, kind: &str, entries: &[String]) -> String {
    let code = format!("static {name}: {kind} = [{}];", entries.join(", "));
    doc(summary) + &layout::statements(&code, 0)
}
