//! Judges a circuit by building it in the function's decision diagram.

use super::judge::{Judge, Verdict};
use crate::model::circuit::{Circuit, FIRST_INPUT, ONE, Op};
use crate::synth::diagram::edge::{Edge, FALSE, INVERTED, TRUE};
use crate::synth::diagram::{Bdd, Diagram};
use crate::synth::random::Random;

/// Diagram steps allowed for one verdict.
const VERDICT_LIMIT: u64 = 200_000;
const LAST_VERDICT_LIMIT: u64 = 4_000_000;
/// Dead nodes pile up; past this many the working diagram starts afresh.
const GARBAGE_LIMIT: usize = 100_000;

const WORK_PER_STEP: u64 = 25;
const WORK_PER_SIGNAL: u64 = 8;

pub struct Symbolic<'a> {
    function: &'a Diagram,
    /// The function's nodes, and those of the circuits judged lately.
    working: Bdd,
    most_steps: u64,
}

impl<'a> Symbolic<'a> {
    pub fn new(function: &'a Diagram) -> Self {
        Self {
            function,
            working: function.bdd.clone(),
            most_steps: VERDICT_LIMIT,
        }
    }

    /// For one last verdict, on a circuit that may be as large as the diagram.
    pub fn patient(function: &'a Diagram) -> Self {
        Self {
            most_steps: LAST_VERDICT_LIMIT,
            ..Self::new(function)
        }
    }

    fn compare(&mut self, circuit: &Circuit, random: &mut Random) -> Verdict {
        let bdd = &mut self.working;
        let signals = signal_functions(circuit, bdd);
        for (&signal, output) in circuit.outputs.iter().zip(&self.function.outputs) {
            let differs = bdd.xor(signals[signal as usize], output.high);
            let wrong = bdd.and(differs, output.care);
            if bdd.exhausted() {
                return Verdict::Unknown;
            }
            if wrong != FALSE {
                return Verdict::WrongAt(bdd.witness(wrong, random));
            }
        }
        Verdict::Right
    }
}

impl Judge for Symbolic<'_> {
    fn matters(&self, output: usize, word: u128) -> bool {
        let Diagram { bdd, outputs } = self.function;
        bdd.holds(outputs[output].care, word)
    }

    fn verdict(&mut self, circuit: &Circuit, random: &mut Random, work: &mut u64) -> Verdict {
        let clean = &self.function.bdd;
        // An operation that gave up has left wrong results in the cache.
        if self.working.exhausted() || self.working.size() > clean.size() + GARBAGE_LIMIT {
            self.working.clone_from(clean);
        }
        let before = self.working.work;
        self.working.work_limit = before + self.most_steps;
        let verdict = self.compare(circuit, random);
        let steps = self.working.work - before;
        *work += WORK_PER_STEP * steps + WORK_PER_SIGNAL * circuit.signals() as u64;
        verdict
    }
}

pub fn signal_functions(circuit: &Circuit, bdd: &mut Bdd) -> Vec<Edge> {
    let mut signals: Vec<Edge> = vec![FALSE; circuit.first_gate() as usize];
    signals[ONE as usize] = TRUE;
    for level in 0..bdd.order.len() {
        let input = FIRST_INPUT + bdd.order[level];
        signals[input as usize] = bdd.node(level as u32, FALSE, TRUE);
    }
    for gate in &circuit.gates {
        let (a, b) = (signals[gate.a as usize], signals[gate.b as usize]);
        signals.push(match gate.op {
            Op::And => bdd.and(a, b),
            Op::AndNot => bdd.and(a, b ^ INVERTED),
            Op::Or => bdd.or(a, b),
            Op::Xor => bdd.xor(a, b),
        });
    }
    signals
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::testing::logic_of;
    use crate::model::circuit::{Gate, ZERO};

    #[test]
    fn a_circuit_with_a_huge_diagram_is_unknown_and_spoils_no_later_verdict() {
        const PAIRS: u32 = 20;
        let always_low = logic_of(&["-".repeat(2 * PAIRS as usize) + " 0"]);
        let diagram = Diagram::of_terms(&always_low).unwrap();
        let constant = Circuit {
            inputs: 2 * PAIRS,
            gates: Vec::new(),
            outputs: vec![ZERO],
        };
        // Products of variables that are far apart: each one doubles the diagram.
        let mut huge = constant.clone();
        for a in FIRST_INPUT..FIRST_INPUT + PAIRS {
            let (sum, product) = (huge.outputs[0], huge.signals() as u32);
            let gates = [(Op::And, a, a + PAIRS), (Op::Or, sum, product)];
            huge.gates.extend(gates.map(|(op, a, b)| Gate { op, a, b }));
            huge.outputs[0] = product + 1;
        }
        let (mut judge, random) = (Symbolic::new(&diagram), &mut Random::new(1));
        assert_eq!(judge.verdict(&huge, random, &mut 0), Verdict::Unknown);
        assert_eq!(judge.verdict(&constant, random, &mut 0), Verdict::Right);
    }
}
