//! Random rewrites of a circuit of three-input gates, which is simulated on every input word.

use super::triples::{Triples, is_mixed, quarters, separates};
use crate::logic::each::each;
use crate::logic::order::Order;
use crate::model::circuit::{FIRST_INPUT, Op, Signal};
use crate::model::simulation::{Lanes, apply, counting_inputs};
use crate::model::ternary::{TernaryCircuit, TernaryGate};
use crate::synth::anneal::{Divisor, Wanted};
use crate::synth::random::Random;

/// How many walks go on in each stage of the search. A walk seldom leaves the structure that it
/// finds early, so the best of several is kept.
const WALKS: [usize; 4] = [8, 4, 2, 1];
/// A step may add a gate once in this many times the circuit's size.
const GROWTH_ODDS_PER_GATE: usize = 25;

/// The smallest circuit found for about `budget`. It has at most ten inputs.
pub fn shrink(start: TernaryCircuit, budget: u64, random: &mut Random) -> TernaryCircuit {
    match start.inputs {
        0..=6 => best_of_walks::<1>(start, budget, random),
        7..=8 => best_of_walks::<4>(start, budget, random),
        _ => best_of_walks::<16>(start, budget, random),
    }
}

fn best_of_walks<const N: usize>(
    start: TernaryCircuit,
    budget: u64,
    random: &mut Random,
) -> TernaryCircuit {
    let mut walks: Vec<Walk<N>> = vec![Walk::new(start); WALKS[0]];
    for count in WALKS {
        walks.truncate(count);
        for walk in &mut walks {
            walk.run(budget / (WALKS.len() * count) as u64, random);
        }
        walks.order_by_key(|walk| (walk.best.gates.len(), walk.circuit.gates.len()));
    }
    walks.swap_remove(0).best
}

#[derive(Clone)]
struct Walk<const N: usize> {
    circuit: TernaryCircuit,
    best: TernaryCircuit,
    values: Vec<Lanes<N>>,
    /// The same with the target inverted.
    flipped: Vec<Lanes<N>>,
    /// The signals that do not depend on the target.
    divisors: Vec<Divisor>,
    work: u64,
}

impl<const N: usize> Walk<N> {
    const WORK_PER_STEP: usize = 300;
    const WORK_PER_GATE: usize = 28 + 6 * N;

    fn new(circuit: TernaryCircuit) -> Self {
        let mut values: Vec<Lanes<N>> = counting_inputs(circuit.inputs, 0).collect();
        circuit.simulate(&mut values);
        Self {
            best: circuit.clone(),
            circuit,
            values,
            flipped: Vec::new(),
            divisors: Vec::new(),
            work: 0,
        }
    }

    fn run(&mut self, budget: u64, random: &mut Random) {
        self.work = 0;
        while self.work < budget && !self.circuit.gates.is_empty() {
            let size = self.circuit.gates.len();
            let may_grow = random.below(GROWTH_ODDS_PER_GATE * size) == 0;
            if let Some(next) = self.rewritten(may_grow, random)
                && next.gates.len() <= size + usize::from(may_grow)
            {
                self.circuit = next;
                self.circuit.simulate(&mut self.values);
                if self.circuit.gates.len() < self.best.gates.len() {
                    self.best.clone_from(&self.circuit);
                }
            }
            self.work += (Self::WORK_PER_STEP + Self::WORK_PER_GATE * size) as u64;
        }
    }

    /// The circuit with a random gate made in another way, of one gate or of two.
    fn rewritten(&mut self, may_grow: bool, random: &mut Random) -> Option<TernaryCircuit> {
        let index = random.below(self.circuit.gates.len());
        let target = self.circuit.first_gate() + index as Signal;
        let wanted = self.survey(index);
        if let Some(merged) = self.merged(target, &wanted) {
            return Some(merged);
        }
        let frees_a_gate = self.divisors.iter().any(|own| own.cost > 0);
        let tries_two = may_grow || frees_a_gate && random.below(3) != 0;
        let near = [(); 3].map(|()| self.near(target, random));
        let mut triples = Triples {
            divisors: &self.divisors,
            values: &self.values,
            random,
            work: 0,
        };
        let gates = if tries_two {
            two_gates(
                &mut triples,
                near,
                self.circuit.signals() as Signal,
                &wanted,
            )
        } else {
            triples.gate(near[0], &wanted).map(|gate| (gate, None))
        };
        self.work += triples.work as u64;
        let (outer, inner) = gates?;
        let mut next = self.circuit.clone();
        next.gates[index] = outer;
        next.gates.extend(inner);
        Some(next.swept())
    }

    /// Lists the divisors of the gate at `index`, and finds the levels that it must have.
    fn survey(&mut self, index: usize) -> Wanted<N> {
        let (gates, first) = (&self.circuit.gates[..], self.circuit.first_gate() as usize);
        let target = first + index;
        self.flipped.clone_from(&self.values);
        let (values, flipped) = (&self.values[..], &mut self.flipped[..]);
        let mut is_reached: Vec<bool> = vec![false; values.len()];
        flipped[target] = apply(Op::Xor, &values[target], &[u64::MAX; N]);
        is_reached[target] = true;
        for signal in target + 1..values.len() {
            let [a, b, c] = gates[signal - first].operands.map(|own| own as usize);
            if is_reached[a] | is_reached[b] | is_reached[c] {
                flipped[signal] =
                    gates[signal - first].apply([&flipped[a], &flipped[b], &flipped[c]]);
                is_reached[signal] = true;
            }
        }
        let mut matters: Lanes<N> = [0; N];
        for &output in &self.circuit.outputs {
            let (before, after) = (&values[output as usize], &flipped[output as usize]);
            each!(i < N, matters[i] |= before[i] ^ after[i]);
        }
        let is_needed = self.needed_without(index);
        self.divisors.clear();
        for signal in (FIRST_INPUT as usize..values.len()).filter(|&own| !is_reached[own]) {
            self.divisors.push(Divisor {
                signal: signal as Signal,
                cost: u32::from(signal >= first && !is_needed[signal]),
            });
        }
        Wanted {
            high: apply(Op::And, &matters, &self.values[target]),
            low: apply(Op::AndNot, &matters, &self.values[target]),
        }
    }

    /// For each signal, whether it would be alive if the gate at `index` read nothing.
    fn needed_without(&self, index: usize) -> Vec<bool> {
        let first = self.circuit.first_gate() as usize;
        let mut is_needed: Vec<bool> = vec![false; self.circuit.signals()];
        for &output in &self.circuit.outputs {
            is_needed[output as usize] = true;
        }
        for (own, gate) in self.circuit.gates.iter().enumerate().rev() {
            if own != index && is_needed[first + own] {
                each!(place < 3, is_needed[gate.operands[place] as usize] = true);
            }
        }
        is_needed
    }

    /// The circuit with a divisor, or its inverse, in place of a `target` that is no output.
    fn merged(&self, target: Signal, wanted: &Wanted<N>) -> Option<TernaryCircuit> {
        if self.circuit.outputs.contains(&target) {
            return None;
        }
        let fits = |own: &&Divisor| separates(&self.values[own.signal as usize], wanted);
        let equal = self.divisors.iter().find(fits)?.signal;
        let value = &self.values[equal as usize];
        let is_inverse = (0..N).any(|i| wanted.high[i] & !value[i] | wanted.low[i] & value[i] != 0);
        let mut next = self.circuit.clone();
        for gate in &mut next.gates {
            if is_inverse {
                *gate = gate.for_inverse_of(target);
            }
            gate.operands = gate
                .operands
                .map(|own| if own == target { equal } else { own });
        }
        Some(next.swept())
    }

    /// A random divisor, most often one that is a step or two below `target`.
    fn near(&self, target: Signal, random: &mut Random) -> Signal {
        let below = |signal: Signal, random: &mut Random| match signal
            .checked_sub(self.circuit.first_gate())
        {
            Some(index) => self.circuit.gates[index as usize].operands[random.below(3)],
            None => signal,
        };
        let operand = below(target, random);
        match random.below(6) {
            0 => self.divisors[random.below(self.divisors.len())].signal,
            1 | 2 => operand,
            _ => below(operand, random),
        }
    }
}

/// An outer gate on `a`, `b` and the signal `spare`, and an inner gate on `first` to drive that.
fn two_gates<const N: usize>(
    triples: &mut Triples<N>,
    [first, a, b]: [Signal; 3],
    spare: Signal,
    wanted: &Wanted<N>,
) -> Option<(TernaryGate, Option<TernaryGate>)> {
    let values = triples.values;
    let value = |signal: Signal| &values[signal as usize];
    // In each quarter, the outer gate may take the inner one either way up.
    let mut rest = Wanted {
        high: [0; N],
        low: [0; N],
    };
    for Wanted { high, low } in quarters(wanted, value(a), value(b))
        .into_iter()
        .filter(is_mixed)
    {
        let (high, low) = if triples.random.below(2) == 0 {
            (high, low)
        } else {
            (low, high)
        };
        rest.high = apply(Op::Or, &rest.high, &high);
        rest.low = apply(Op::Or, &rest.low, &low);
    }
    let inner = triples.gate(first, &rest)?;
    let inner_value = inner.apply(inner.operands.map(value));
    let outer = TernaryGate {
        table: triples.table([value(a), value(b), &inner_value], wanted),
        operands: [a, b, spare],
    };
    Some((outer, Some(inner)))
}
