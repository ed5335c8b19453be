//! Splits a function into parts that share no input. Each has fewer input words to simulate.

use crate::logic::cube::ones;
use crate::logic::truth::{BLOCK_VARIABLES, Truth, variable_block};
use crate::logic::{Bits, Logic, Term};
use crate::model::circuit::{Circuit, FIRST_INPUT, Gate, ONE, Signal, ZERO};

/// Some outputs, and the variables that they depend on.
#[derive(Debug, PartialEq, Eq)]
pub struct Part {
    variables: u128,
    outputs: Vec<u32>,
}

impl Part {
    /// As many parts as there can be.
    pub fn all(truth: &Truth, variables: u32) -> Vec<Self> {
        let mut parts: Vec<Self> = Vec::new();
        for (output, (high, care)) in (0..).zip(truth.high.iter().zip(&truth.care)) {
            let matters = |&bit: &u32| depends_on(high, bit) || depends_on(care, bit);
            let support: u128 = (0..variables).filter(matters).map(|bit| 1 << bit).sum();
            let mut joined = Self {
                variables: support,
                outputs: vec![output],
            };
            for other in parts.extract_if(.., |part| part.variables & support != 0) {
                joined.variables |= other.variables;
                joined.outputs.extend(other.outputs);
            }
            joined.outputs.sort_unstable();
            parts.push(joined);
        }
        parts
    }

    pub fn is_all_of(&self, whole: &Logic) -> bool {
        self.variables.count_ones() == whole.variables && self.outputs.len() as u32 == whole.outputs
    }

    /// The other variables make no difference, so the terms that hold where they are low will do.
    pub fn logic(&self, whole: &Logic) -> Logic {
        let own = |term: &&Term| term.cube.value & !self.variables == 0;
        let narrowed = |term: &Term| Term {
            cube: term.cube.compressed(self.variables),
            ..*term
        };
        let narrow = Logic {
            variables: self.variables.count_ones(),
            outputs: whole.outputs,
            terms: whole.terms.iter().filter(own).map(narrowed).collect(),
        };
        narrow.mapped(self.outputs.len() as u32, |bits| self.own_outputs(bits))
    }

    fn own_outputs(&self, bits: Bits) -> Bits {
        let mut own = Bits::NONE;
        for (place, &output) in (0..).zip(&self.outputs) {
            if bits.has(output) {
                own |= Bits::single(place);
            }
        }
        own
    }

    /// Makes `circuit`, which implements this part, drive its outputs in `whole`.
    pub fn wire(&self, circuit: &Circuit, whole: &mut Circuit) {
        let mut signals: Vec<Signal> = vec![ZERO, ONE];
        signals.extend(ones(self.variables).map(|variable| FIRST_INPUT + variable));
        for gate in &circuit.gates {
            signals.push(whole.signals() as Signal);
            whole.gates.push(Gate {
                op: gate.op,
                a: signals[gate.a as usize],
                b: signals[gate.b as usize],
            });
        }
        for (&output, &signal) in self.outputs.iter().zip(&circuit.outputs) {
            whole.outputs[output as usize] = signals[signal as usize];
        }
    }
}

fn depends_on(table: &[u64], variable: u32) -> bool {
    match variable.checked_sub(BLOCK_VARIABLES) {
        None => {
            let (low_lanes, distance) = (!variable_block(variable, 0), 1 << variable);
            let differs = |block: &u64| (block ^ block >> distance) & low_lanes != 0;
            table.iter().any(differs)
        }
        Some(bit) => {
            let half: usize = 1 << bit;
            let differs = |blocks: &[u64]| blocks[..half] != blocks[half..];
            table.chunks(2 * half).any(differs)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::synth::start::covers;
    use crate::synth::testing::wrong_words;
    use crate::testing::seeded;

    #[test]
    fn outputs_are_together_if_a_chain_of_inputs_joins_them() {
        let logic = logic_of(&[
            "-------1 ...1",
            "1-1----- ..1.",
            "------1- .1..",
            "------11 1...",
            "-------- 0000",
        ]);
        let part = |variables, outputs: &[u32]| Part {
            variables,
            outputs: outputs.to_vec(),
        };
        let expected = [part(0b1010_0000, &[1]), part(0b11, &[0, 2, 3])];
        assert_eq!(Part::all(&Truth::of(&logic), 8), expected);
    }

    proptest! {
        #![proptest_config(seeded(48))]

        #[test]
        fn the_parts_make_up_the_function(low in any_logic(1..=4), high in any_logic(1..=4)) {
            let mut logic = high.mapped(high.outputs + low.outputs, |bits| Bits::at(low.outputs, bits.field(0, 64)));
            logic.variables += low.variables;
            logic.terms.iter_mut().for_each(|term| term.cube = term.cube.shifted(low.variables));
            logic.terms.extend(low.terms);
            let parts = Part::all(&Truth::of(&logic), logic.variables);
            prop_assert!(parts.len() >= 2);
            let mut whole = Circuit::blank(logic.variables, logic.outputs);
            for part in parts {
                let [circuit, _] = covers(&part.logic(&logic));
                part.wire(&circuit, &mut whole);
            }
            prop_assert_eq!(wrong_words(&whole, &logic), []);
        }
    }
}
