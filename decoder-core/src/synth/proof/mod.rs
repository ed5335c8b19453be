//! Exact answers to whether a circuit implements its function.
//!
//! A [`Judge`] is quick enough to ask while annealing, and names a word on which the circuit is
//! wrong. [`implements`] is the last resort.

mod equality;
mod exhaustive;
mod judge;
mod rows;
mod sat;
mod symbolic;

pub use equality::are_equal;
pub use exhaustive::Exhaustive;
pub use judge::{Judge, Verdict};
pub use symbolic::Symbolic;

use crate::logic::Logic;
use crate::logic::work::{TooHard, Work};
use crate::model::circuit::Circuit;
use rows::Rows;

/// For all of a circuit's outputs together.
const SAT_STEPS: u64 = 2_000_000_000;

/// Whether the circuit gives every level that `logic` specifies. It may be too wide to enumerate
/// and have no small diagram.
pub fn implements(circuit: &Circuit, logic: &Logic) -> Result<bool, TooHard> {
    let (rows, work) = (Rows::new(circuit, logic), &mut Work::new(SAT_STEPS));
    for output in 0..logic.outputs {
        if !rows.make_up(output) && !sat::implements(circuit, logic, output, work)? {
            return Ok(false);
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::{Index, select};

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::logic::truth::Truth;
    use crate::model::circuit::{ONE, ZERO};
    use crate::synth::diagram::Diagram;
    use crate::synth::random::Random;
    use crate::synth::start::covers;
    use crate::synth::testing::{OPS, wrong_words};
    use crate::testing::seeded;

    /// The exhaustive judge's, and the diagram's.
    fn verdicts(circuit: &Circuit, logic: &Logic) -> [Verdict; 2] {
        let (truth, diagram) = (Truth::of(logic), Diagram::of_terms(logic).unwrap());
        let random = &mut Random::new(7);
        [
            Exhaustive::new(&truth, logic.variables).verdict(circuit, random, &mut 0),
            Symbolic::new(&diagram).verdict(circuit, random, &mut 0),
        ]
    }

    fn by_sat(circuit: &Circuit, logic: &Logic, output: u32) -> bool {
        sat::implements(circuit, logic, output, &mut Work::new(SAT_STEPS)).unwrap()
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_damaged_circuit_passes_only_if_it_is_still_right(
            logic in any_logic(1..=7),
            damaged: Index,
            op in select(&OPS),
        ) {
            let [mut circuit, _] = covers(&logic);
            if !circuit.gates.is_empty() {
                damaged.get_mut(&mut circuit.gates).op = op;
            }
            let wrong = wrong_words(&circuit, &logic);
            for verdict in verdicts(&circuit, &logic) {
                match verdict {
                    Verdict::WrongAt(word) => {
                        prop_assert!(wrong.contains(&(word % (1 << logic.variables))));
                    }
                    other => prop_assert_eq!((other, wrong.len()), (Verdict::Right, 0)),
                }
            }
            let all_by_sat = (0..logic.outputs).all(|output| by_sat(&circuit, &logic, output));
            prop_assert_eq!(all_by_sat, wrong.is_empty());
            prop_assert_eq!(implements(&circuit, &logic), Ok(wrong.is_empty()));
        }
    }

    #[test]
    fn one_wrong_word_in_thousands_fails_every_proof() {
        const WORD: u128 = 0b1101_0110_1001;
        for (rows, constant) in [
            (["110101101001 1", "------------ 0"], ZERO),
            (["110101101001 0", "------------ 1"], ONE),
        ] {
            let logic = logic_of(&rows);
            let circuit = Circuit {
                inputs: logic.variables,
                gates: Vec::new(),
                outputs: vec![constant],
            };
            for verdict in verdicts(&circuit, &logic) {
                assert!(matches!(verdict, Verdict::WrongAt(word) if word & 0xFFF == WORD));
            }
            assert!(!by_sat(&circuit, &logic, 0));
            assert!(!Rows::new(&circuit, &logic).make_up(0));
        }
    }
}
