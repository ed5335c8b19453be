//! Functions that depend on some inputs only through their sum: counts, majorities, thermometer
//! codes and thresholds of weighted sums. Adders do that in far fewer gates than a diagram shows.

mod classes;
mod ellipsoid;
mod staircase;
mod sum;
mod symmetry;

use super::start::{Builder, Literal};
use crate::logic::Logic;
use crate::logic::truth::Truth;
use crate::model::circuit::Circuit;
use classes::Classes;
use sum::Sum;

/// For each input, about the least gates that counting it takes, and that weighing it takes.
const GATES_TO_COUNT: usize = 3;
const GATES_TO_WEIGH: usize = 10;

/// A function as some sums of its inputs, and the rest.
pub struct Summed {
    inputs: u32,
    sums: Vec<Sum>,
    /// A function of the sums' bits, the first sum's lowest first.
    pub rest: Logic,
}

impl Summed {
    /// `None` if it has no sums, or none that could take fewer than `rival_gates`.
    pub fn of(truth: &Truth, inputs: u32, rival_gates: usize) -> Option<Self> {
        let could_win = |gates_for_each: usize| rival_gates > gates_for_each * inputs as usize;
        let classes = could_win(GATES_TO_COUNT).then(|| Classes::of(truth, inputs))?;
        let (sums, rest) = match symmetry::counts(&classes) {
            Some(counts) => counts,
            None if could_win(GATES_TO_WEIGH) => staircase::weighted_sum(&classes)?,
            None => return None,
        };
        Some(Self { inputs, sums, rest })
    }

    /// The whole function's circuit, from one for the rest.
    pub fn around(&self, rest: &Circuit) -> Circuit {
        let mut builder = Builder::new(self.inputs);
        let sums = self.sums.iter();
        let bits: Vec<Literal> = sums.flat_map(|sum| sum.bits(&mut builder)).collect();
        let outputs = builder.copy(rest, &bits);
        builder.finish(&outputs)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::synth::start::covers;
    use crate::synth::testing::wrong_words;
    use crate::testing::seeded;

    fn tabulated(inputs: usize, function: impl Fn(u32) -> u32) -> Logic {
        let row = |word: u32| format!("{word:0inputs$b} {:03b}", function(word) % 8);
        logic_of(&Vec::from_iter((0..1 << inputs).map(row)))
    }

    /// If it has sums, they are checked to make up the function.
    fn summed(logic: &Logic) -> Option<Summed> {
        let summed = Summed::of(&Truth::of(logic), logic.variables, usize::MAX)?;
        let [rest, _] = covers(&summed.rest);
        assert_eq!(wrong_words(&summed.around(&rest), logic), []);
        Some(summed)
    }

    proptest! {
        #![proptest_config(seeded(24))]

        #[test]
        fn two_counts_are_found_whichever_inputs_are_inverted(inverted in 0..512u32, codes: [u32; 32]) {
            let function = |word: u32| {
                let count = |group: u32| ((word ^ inverted) & group).count_ones();
                let counts = 4 * count(0b1_0101_0101) + count(0b0_0010_1010);
                codes[counts as usize] >> (word >> 7 & 1)
            };
            let summed = summed(&tabulated(9, function)).unwrap();
            prop_assert_eq!((summed.sums.len(), summed.rest.variables), (3, 3 + 2 + 1));
        }

        #[test]
        fn steps_of_a_weighted_sum_are_found_in_any_code(
            weights in vec(prop_oneof![-90..-9i32, 9..90i32], 8),
            codes in Just([0, 1, 2, 3, 4, 5, 6, 7]).prop_shuffle(),
        ) {
            let function = |word: u32| {
                let signed = |(bit, weight): (u32, &i32)| if word >> bit & 1 == 1 { *weight } else { -weight };
                let sum: i32 = (0..).zip(&weights).map(signed).sum();
                codes[(sum.div_euclid(100) + 3).clamp(0, 5) as usize]
            };
            let logic = tabulated(8, function);
            let (sums, rest) = staircase::weighted_sum(&Classes::of(&Truth::of(&logic), 8)).unwrap();
            let summed = Summed { inputs: 8, sums, rest };
            let [rest, _] = covers(&summed.rest);
            prop_assert_eq!(wrong_words(&summed.around(&rest), &logic), []);
        }
    }

    #[test]
    fn whatever_is_found_makes_up_the_function() {
        let found = std::cell::Cell::new(0);
        proptest!(seeded(200), |(logic in any_logic(2..=6))| {
            found.set(found.get() + usize::from(summed(&logic).is_some()));
        });
        assert!(found.get() >= 10, "{found:?}");
    }

    #[test]
    fn a_function_that_only_rises_need_not_be_a_sum() {
        let has = |word: u32, pair: u32| word & pair == pair;
        let two_pairs = tabulated(4, |word| (has(word, 0b0011) || has(word, 0b1100)).into());
        assert!(summed(&two_pairs).is_none());
    }
}
