//! A circuit again in three-input gates, each of which is one instruction on AVX-512.
//!
//! It must agree with the first circuit on every input, don't-cares included.

mod anneal;
mod map;
mod triples;

use super::random::Random;
use super::start::{Builder, Literal};
use super::{SEED, budget, proof};
use crate::model::circuit::Circuit;
use crate::model::ternary::TernaryCircuit;
use crate::options::Effort;

/// `None` if it would be no smaller, or if it cannot be proved equal to `circuit`.
pub fn ternary(circuit: &Circuit, effort: Effort) -> Option<TernaryCircuit> {
    let mut ternary = map::mapped(circuit);
    let budget = budget::for_ternary(circuit.inputs, circuit.gates.len(), effort);
    if budget > 0 {
        ternary = anneal::shrink(ternary, budget, &mut Random::new(SEED));
    }
    let is_smaller = ternary.gates.len() < circuit.gates.len();
    (is_smaller && proof::are_equal(circuit, &expanded(&ternary))).then_some(ternary)
}

/// In two-input gates, which the proofs take.
fn expanded(ternary: &TernaryCircuit) -> Circuit {
    let mut builder = Builder::new(ternary.inputs);
    let mut literals: Vec<Literal> = vec![Literal::FALSE, Literal::TRUE];
    literals.extend((0..ternary.inputs).map(Literal::input));
    for gate in &ternary.gates {
        let entry = |bit: u8| Literal::FALSE.inverted_if(gate.table >> bit & 1 == 1);
        let mut entries: Vec<Literal> = (0..8).map(entry).collect();
        for &operand in gate.operands.iter().rev() {
            let select =
                |pair: &[Literal]| builder.select(literals[operand as usize], pair[0], pair[1]);
            entries = entries.chunks(2).map(select).collect();
        }
        literals.extend(entries);
    }
    let outputs = ternary.outputs.iter().map(|&own| literals[own as usize]);
    builder.finish(&Vec::from_iter(outputs))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::logic_of;
    use crate::synth::synthesize;
    use crate::synth::testing::{any_circuit, evaluate, evaluate_ternary};
    use crate::testing::seeded;

    #[test]
    fn a_full_adder_takes_two_gates() {
        let row = |word: u32| format!("{word:03b} {:02b}", word.count_ones());
        let adder = logic_of(&Vec::from_iter((0..8).map(row)));
        let circuit = synthesize(&adder, Effort::Default, &mut |_| {}).unwrap();
        assert_eq!(ternary(&circuit, Effort::Default).unwrap().gates.len(), 2);
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn mapping_annealing_and_expanding_keep_the_function(circuit in any_circuit(2..=9), seed: u64) {
            let mapped = map::mapped(&circuit);
            let annealed = anneal::shrink(mapped.clone(), 200_000, &mut Random::new(seed));
            let again = expanded(&annealed);
            prop_assert!(annealed.gates.len() <= mapped.gates.len());
            for word in 0..1 << circuit.inputs {
                let expected = evaluate(&circuit, word);
                prop_assert_eq!(&evaluate_ternary(&mapped, word), &expected);
                prop_assert_eq!(&evaluate_ternary(&annealed, word), &expected);
                prop_assert_eq!(&evaluate(&again, word), &expected);
            }
        }
    }
}
