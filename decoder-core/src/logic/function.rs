//! A function as an ordered list of terms.

use std::cmp::Reverse;
use std::ops::ControlFlow;

use super::bits::Bits;
use super::cube::Cube;
use super::order::Order;
use super::outcome::Outcome;
use super::overlap::each_overlap;
use super::term::Term;

/// Overlapping pairs of terms looked at before every term is taken to meet every other.
const MOST_PAIRS: usize = 5_000_000;

/// A function of up to 128 variables. An output that no term settles may take any level.
#[derive(Clone, Debug)]
pub struct Logic {
    pub variables: u32,
    pub outputs: u32,
    pub terms: Vec<Term>,
}

impl Logic {
    /// The same function with only the `width` outputs from `offset` up; at most 128.
    pub fn slice(&self, offset: u32, width: u32) -> Self {
        self.mapped(width, |bits| Bits::at(0, bits.field(offset, width)))
    }

    /// The same function with only its first `count` outputs.
    pub fn truncated(&self, count: u32) -> Self {
        let kept = Bits::first(count);
        self.mapped(count, |bits| bits & kept)
    }

    /// The same function with each set of outputs passed through `map`.
    pub fn mapped(&self, outputs: u32, map: impl Fn(Bits) -> Bits) -> Self {
        let terms = self.terms.iter().map(|term| Term {
            cube: term.cube,
            decides: map(term.decides),
            outcome: Outcome {
                ones: map(term.outcome.ones),
                zeros: map(term.outcome.zeros),
            },
        });
        Self {
            variables: self.variables,
            outputs,
            terms: terms.filter(|term| !term.decides.is_empty()).collect(),
        }
    }

    /// The variables, those that most terms fix first.
    pub fn variables_by_use(&self) -> Vec<u32> {
        let mut variables: Vec<u32> = (0..self.variables).rev().collect();
        variables.order_by_key(|&bit| Reverse(self.uses_of(bit)));
        variables
    }

    fn uses_of(&self, variable: u32) -> usize {
        let fixes = |term: &&Term| term.cube.fixes(variable);
        self.terms.iter().filter(fixes).count()
    }

    /// For each term, the outputs that need it if they are otherwise low: those that it makes high,
    /// and those that it may make low over a later term's high.
    pub fn needed_outputs(&self) -> Vec<Bits> {
        self.needed_within(MOST_PAIRS)
    }

    fn needed_within(&self, most_pairs: usize) -> Vec<Bits> {
        let terms = &self.terms[..];
        let mut high_later = vec![Bits::NONE; terms.len()];
        let mut pairs: usize = 0;
        let search = each_overlap(&self.cubes(), |earlier, later| {
            high_later[earlier] |= terms[later].outcome.ones;
            pairs += 1;
            if pairs > most_pairs {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        if search.is_break() {
            for place in (1..terms.len()).rev() {
                high_later[place - 1] = high_later[place] | terms[place].outcome.ones;
            }
        }
        let needed = |(term, high): (&Term, Bits)| term.outcome.ones | term.outcome.zeros & high;
        terms.iter().zip(high_later).map(needed).collect()
    }

    pub fn cubes(&self) -> Vec<Cube> {
        self.terms.iter().map(|term| term.cube).collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::logic::testing::{any_logic, level, logic_of};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn a_slice_keeps_the_levels_of_its_outputs(logic in any_logic(1..=5)) {
            let offset = logic.outputs / 2;
            let slice = logic.slice(offset, logic.outputs - offset);
            for word in 0..1 << logic.variables {
                for output in offset..logic.outputs {
                    let moved = level(&slice, word, output - offset);
                    prop_assert_eq!(moved, level(&logic, word, output));
                }
            }
        }
    }

    #[test]
    fn a_low_row_is_needed_over_a_high_one_that_it_meets_or_may_meet() {
        let logic = logic_of(&["00 0", "11 0", "1- 1", "-- 0"]);
        let needed = |most_pairs| {
            let outputs = logic.needed_within(most_pairs).into_iter();
            Vec::from_iter(outputs.map(|outputs| outputs.has(0)))
        };
        assert_eq!(needed(100), [false, true, true, false]);
        assert_eq!(needed(0), [true, true, true, false]);
    }

    #[test]
    fn the_most_used_variable_comes_first_and_then_the_highest() {
        let logic = logic_of(&["--1- 1", "1-0- 0", "--11 1"]);
        assert_eq!(logic.variables_by_use(), [1, 3, 0, 2]);
    }
}
