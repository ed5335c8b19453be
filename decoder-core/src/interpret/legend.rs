//! Signs that a table's own legend explains, as in `M = left floating`.

use super::notation::{Meaning, Notation};
use crate::lexicon;
use crate::model::grid::{Grid, Texts};
use crate::model::table::Assumption;
use crate::options::{Setting, Symbol, SymbolSpec};
use crate::text::wording::quoted;
use crate::text::words::has_word;

/// In characters. A longer text is a word that speaks for itself.
const LONGEST_SIGN: usize = 3;
const MOST_WORDS: usize = 6;

/// The symbols that `notes` give to those cells of `grid` that `notation` does not know.
pub fn symbols(
    grid: &Grid,
    texts: &Texts,
    notes: &[String],
    notation: Notation,
) -> Vec<SymbolSpec> {
    let is_unknown_cell = |sign: &str| {
        let mut cells = grid.rows.iter().flat_map(|row| &row.cells);
        sign.chars().count() <= LONGEST_SIGN
            && notation.meaning(sign) == Meaning::Other
            && cells.any(|cell| texts.get(cell.text) == sign)
    };
    let symbol = |entry: &str| {
        let (sign, explanation) = entry.split_once(['=', ':'])?;
        let (cell, meaning) = (sign.trim().to_owned(), meaning(explanation.trim())?);
        is_unknown_cell(&cell).then_some(SymbolSpec { cell, meaning })
    };
    let entries = notes.iter().flat_map(|line| line.split([';', ',']));
    entries.filter_map(symbol).collect()
}

pub fn assumption(symbol: &SymbolSpec) -> Assumption {
    let text = format!("{} means what the legend says", quoted(&symbol.cell));
    Assumption::new(text, [Setting::Symbol(symbol.clone())])
}

/// Only what cannot be taken in two ways: a level's name may depend on the pin.
fn meaning(explanation: &str) -> Option<Symbol> {
    let explanation = explanation.trim_end_matches('.');
    let is_plain = explanation.split(' ').count() <= MOST_WORDS
        && !has_word(explanation, lexicon::RESERVATIONS);
    let is_open = has_word(explanation, lexicon::UNCONNECTED)
        || explanation.eq_ignore_ascii_case("open circuit");
    match Notation::WIDE.meaning(explanation) {
        Meaning::Floating | Meaning::Open => Some(Symbol::Floating),
        Meaning::Any => Some(Symbol::Any),
        Meaning::Hold => Some(Symbol::Hold),
        _ => (is_plain && is_open).then_some(Symbol::Floating),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_plain_explanation_counts() {
        assert_eq!(meaning("leave it unconnected."), Some(Symbol::Floating));
        assert_eq!(meaning("Don't care"), Some(Symbol::Any));
        for other in ["high or floating", "not floating", "high", "middle level"] {
            assert_eq!(meaning(other), None, "{other}");
        }
    }
}
