//! Chooses how a word selects one of an enum's answers. No form needs a circuit.

use crate::logic::cube::{expand, width_of};
use crate::logic::sieve::Sieve;
use crate::logic::tree::Tree;
use crate::logic::{Bits, Cube, Logic, Term};

/// Up to this many bits, one `match` lists every value, and compiles to a small table or less.
const MOST_FLAT_BITS: u32 = 4;
/// Up to this many rows, a test for each is less code than a tree.
const MOST_CHAINED: usize = 3;
/// The nodes that a tree may have for each row. A larger one repeats its answers too often.
const NODES_FOR_A_ROW: usize = 16;

/// The words of `when` have the answer of this number, unless an earlier choice takes them.
pub struct Choice {
    pub when: Cube,
    pub answer: usize,
}

pub struct Selection {
    pub slow: Slow,
    /// For processors with caches, if the other form has branches that are hard to predict.
    pub sieve: Option<Sieve>,
}

/// The form for microcontrollers, and for any processor if there is no sieve.
pub enum Slow {
    /// An answer for each value of the bits `tested`.
    Flat {
        tested: u128,
        answers: Vec<usize>,
    },
    Tree(Tree),
    /// Each choice is tried in turn.
    Chain,
}

impl Slow {
    /// The form that a person would write: one `match` if that can do, and else nested ones.
    pub fn as_written(choices: &[Choice], last: usize, bits: u32) -> Self {
        Self::flat(choices, last).unwrap_or_else(|| {
            let logic = logic(choices, last, bits);
            match Tree::of(&logic, NODES_FOR_A_ROW * logic.terms.len()) {
                Some(tree) if tree.depth() <= 1 || choices.len() > MOST_CHAINED => Self::Tree(tree),
                _ => Self::Chain,
            }
        })
    }

    fn flat(choices: &[Choice], last: usize) -> Option<Self> {
        let tested = choices.iter().fold(0, |bits, own| bits | own.when.mask);
        let answer = |value: u128| {
            let word = expand(value, tested);
            let choice = choices.iter().find(|choice| choice.when.holds(word));
            choice.map_or(last, |choice| choice.answer)
        };
        (1..=MOST_FLAT_BITS)
            .contains(&tested.count_ones())
            .then(|| Self::Flat {
                tested,
                answers: (0..1 << tested.count_ones()).map(answer).collect(),
            })
    }
}

impl Selection {
    /// A word of `bits` bits that no choice takes has the `last` answer.
    pub fn of(choices: &[Choice], last: usize, bits: u32) -> Self {
        let only = |slow: Slow| Self { slow, sieve: None };
        if let Some(flat) = Slow::flat(choices, last) {
            return only(flat);
        }
        if choices.len() <= MOST_CHAINED && choices.iter().any(|own| own.when != Cube::ALL) {
            return only(Slow::Chain);
        }
        let logic = logic(choices, last, bits);
        match Tree::of(&logic, NODES_FOR_A_ROW * logic.terms.len()) {
            Some(tree) if tree.depth() <= 1 => only(Slow::Tree(tree)),
            tree => Self {
                slow: tree.map_or(Slow::Chain, Slow::Tree),
                sieve: Sieve::of(&logic),
            },
        }
    }
}

/// From a word to the number of its answer.
fn logic(choices: &[Choice], last: usize, variables: u32) -> Logic {
    let outputs = width_of(last as u128);
    let term = |when: Cube, answer: usize| {
        Term::setting(when, Bits::first(outputs), Bits::at(0, answer as u128))
    };
    let listed = choices.iter().map(|own| term(own.when, own.answer));
    Logic {
        variables,
        outputs,
        terms: listed.chain([term(Cube::ALL, last)]).collect(),
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::logic::cube::compress;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn each_form_gives_the_first_choice_that_holds(
            rows in vec((0..64u128, 0..64u128, 0..5usize), 4..8),
            tested in 0..64u128,
        ) {
            let choice = |&(mask, value, answer)| Choice { when: Cube::new(tested & mask, value), answer };
            let choices: Vec<_> = rows.iter().map(choice).collect();
            let form = Selection::of(&choices, 5, 6).slow;
            for word in 0..64 {
                let row = rows.iter().find(|(mask, value, _)| (word ^ value) & mask & tested == 0);
                let answer = match &form {
                    Slow::Flat { tested, answers } => answers[compress(word, *tested) as usize],
                    Slow::Tree(tree) => tree.at(word) as usize,
                    Slow::Chain => return Err(TestCaseError::reject("a chain is the choices")),
                };
                prop_assert_eq!(answer, row.map_or(5, |row| row.2));
            }
        }
    }
}
