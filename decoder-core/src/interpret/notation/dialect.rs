//! The notation of one table: a vocabulary, and the user's own symbols.

use super::signs::{footnoted, lookalike, relation, tick};
use super::{bus, encoding};
use crate::interpret::names;
use crate::lexicon::{Meaning, Vocabulary, cells};
use crate::model::grid::Shape;
use crate::options::{Symbol, SymbolSpec};
use crate::text::markup::{self, SUPERSCRIPTS};
use crate::text::name::Name;
use crate::text::words::{glossed, is_exception, without_marks};

/// In bytes. Anything longer is prose.
const LONGEST_VALUE: usize = 200;

#[derive(Clone, Copy)]
pub struct Notation<'a> {
    pub vocabulary: Vocabulary,
    pub symbols: &'a [SymbolSpec],
}

impl Notation<'_> {
    pub const PLAIN: Self = Self {
        vocabulary: Vocabulary::Plain,
        symbols: &[],
    };
    pub const WIDE: Self = Self {
        vocabulary: Vocabulary::Wide,
        symbols: &[],
    };

    pub fn is_wide(self) -> bool {
        self.vocabulary == Vocabulary::Wide
    }

    pub fn meaning(self, text: &str) -> Meaning {
        let bare = without_marks(text).trim_end_matches(SUPERSCRIPTS);
        if let Some(symbol) = self.symbol(text, bare) {
            return symbol.into();
        }
        match bare {
            "" if text.is_empty() => Meaning::Blank,
            "" => Meaning::Mark,
            "h" | "l" => Meaning::Earlier(bare == "h"),
            _ if text.len() > LONGEST_VALUE => Meaning::Other,
            _ => match glossed(bare) {
                Some((head, remark)) => self.with_remark(head, remark),
                None => match cells::meaning(bare, self.vocabulary) {
                    Meaning::Other => with_its_word(bare).unwrap_or(Meaning::Other),
                    meaning => meaning,
                },
            },
        }
    }

    fn symbol(self, text: &str, bare: &str) -> Option<Symbol> {
        let is_for_cell = |symbol: &&SymbolSpec| {
            let cell = markup::clean(&symbol.cell);
            cell == text || cell == bare && !bare.is_empty()
        };
        self.symbols
            .iter()
            .find(is_for_cell)
            .map(|symbol| symbol.meaning)
    }

    /// `head (remark)`. A remark may explain its head, but not contradict or limit it.
    fn with_remark(self, head: &str, remark: &str) -> Meaning {
        let alternative = remark.strip_prefix("or ").map(|other| self.meaning(other));
        match (self.meaning(head), self.meaning(remark)) {
            (Meaning::Level(level), _) if alternative == Some(Meaning::Level(!level)) => {
                Meaning::Other
            }
            (Meaning::Blank, inside)
            | (Meaning::Switch(_), inside @ (Meaning::Level(_) | Meaning::Floating)) => inside,
            (Meaning::Level(level), Meaning::Level(other)) if level != other => Meaning::Other,
            (Meaning::Level(_), Meaning::Floating | Meaning::Edge(_)) => Meaning::Other,
            _ if is_exception(remark) => Meaning::Other,
            (head, _) => head,
        }
    }

    /// How a layout should weigh `text` when it looks for a table.
    pub fn shape(self, text: &str) -> Shape {
        match self.meaning(text) {
            Meaning::Blank => Shape::Blank,
            Meaning::Level(_)
            | Meaning::Switch(_)
            | Meaning::Truth(_)
            | Meaning::Earlier(_)
            | Meaning::Edge(_) => Shape::Level,
            Meaning::Mark => Shape::Mark,
            Meaning::Verb(_) => Shape::Word,
            Meaning::Other => self.shape_by_form(text),
            _ => Shape::Value,
        }
    }

    fn shape_by_form(self, text: &str) -> Shape {
        if text.len() > LONGEST_VALUE {
            Shape::Word
        } else if lookalike(text).is_some()
            || self.is_wide() && (tick(text).is_some() || is_encoding(text))
        {
            Shape::Level
        } else if relation(text).is_some() || before_others(text).is_some() {
            Shape::Value
        } else if Name::of(text).is_state_word() {
            Shape::Mark
        } else {
            let marked = || {
                footnoted(text)
                    .filter(|_| self.is_wide())
                    .map(|_| Shape::Mark)
            };
            bus::shape(text, self.vocabulary)
                .or_else(|| names::side(text, self.vocabulary == Vocabulary::Wide))
                .or_else(marked)
                .unwrap_or(Shape::Word)
        }
    }
}

/// The shape of any text, for a layout that finds its cells once for both vocabularies.
#[cfg(feature = "pdf")]
pub fn shapes(symbols: &[SymbolSpec]) -> impl Fn(&str) -> Shape + use<> {
    let symbols = symbols.to_vec();
    move |text: &str| {
        let notation = Notation {
            symbols: &symbols,
            ..Notation::WIDE
        };
        notation.shape(text)
    }
}

/// A shorter pattern with letters could be a figure with its unit.
fn is_encoding(text: &str) -> bool {
    encoding::length(text) >= 8 && encoding::has_letters(text)
}

/// A flip-flop's output beside the word for it: `0 reset`, `Q0 no change`, `/Q0 toggle`.
fn with_its_word(text: &str) -> Option<Meaning> {
    let (value, word) = text.split_once(' ')?;
    match (
        cells::meaning(value, Vocabulary::Plain),
        cells::meaning(word, Vocabulary::Plain),
    ) {
        (Meaning::Level(level), Meaning::Verb(verb)) if level == verb && value.len() == 1 => {
            Some(Meaning::Level(level))
        }
        (_, state @ (Meaning::Hold | Meaning::Toggle)) if Name::of(value).is_state_word() => {
            Some(state)
        }
        _ => None,
    }
}

/// The code of `100, others`.
pub fn before_others(text: &str) -> Option<&str> {
    let (code, rest) = [",", " or ", " and "]
        .into_iter()
        .find_map(|sign| text.rsplit_once(sign))?;
    let is_code = || bus::shape(code, Vocabulary::Plain).is_some();
    (cells::meaning(rest.trim(), Vocabulary::Plain) == Meaning::Default && is_code())
        .then_some(code)
}

impl From<Symbol> for Meaning {
    fn from(symbol: Symbol) -> Self {
        match symbol {
            Symbol::Low => Self::Level(false),
            Symbol::High => Self::Level(true),
            Symbol::Rise => Self::Edge(true),
            Symbol::Fall => Self::Edge(false),
            Symbol::Any => Self::Any,
            Symbol::Floating => Self::Floating,
            Symbol::Hold => Self::Hold,
            Symbol::Toggle => Self::Toggle,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_and_remarks_change_no_level() {
        for text in [
            "H*",
            "H(1)",
            "H [2]",
            "H¹",
            "High (3.3 V)",
            "(H)",
            "ON (High)",
            "H (or open)",
            "H (or 5 V)",
        ] {
            assert_eq!(
                Notation::PLAIN.meaning(text),
                Meaning::Level(true),
                "{text}"
            );
        }
    }

    #[test]
    fn a_remark_that_limits_a_value_is_not_dropped() {
        for text in [
            "H (L)",
            "L (Z)",
            "X (except 0)",
            "H (if A = 0)",
            "L (unless reset)",
            "0 (or 1)",
            "Low (or High)",
            "L (or X)",
        ] {
            assert_eq!(Notation::PLAIN.meaning(text), Meaning::Other, "{text}");
        }
    }

    #[test]
    fn a_symbol_wins_over_a_word() {
        let symbols = [SymbolSpec {
            cell: "F".into(),
            meaning: Symbol::Fall,
        }];
        let notation = Notation {
            symbols: &symbols,
            ..Notation::PLAIN
        };
        assert_eq!(notation.meaning("F*"), Meaning::Edge(false));
        assert_eq!(notation.meaning("*"), Meaning::Mark);
    }
}
