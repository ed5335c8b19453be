//! Proves an output by multiplying it out. That is quick for thousands of unrelated rows, where
//! SAT does not finish.
//!
//! An output's rows fall into runs of one level. It has the first run's level where a row of that
//! run applies, or where the later runs give that level.

use std::collections::BTreeSet;

use crate::logic::gaps::gaps_within;
use crate::logic::order::Order;
use crate::logic::work::Work;
use crate::logic::{Bits, Cube, Logic, Term};
use crate::model::circuit::{Circuit, FIRST_INPUT, Gate, ONE, Op, Signal, ZERO};

/// The steps allowed for each literal that the rows could have.
const STEPS_PER_LITERAL: u64 = 8;
/// Copying this many needs is a step.
const NEEDS_PER_STEP: usize = 16;

pub struct Rows<'a> {
    circuit: &'a Circuit,
    logic: &'a Logic,
    needed: Vec<Bits>,
    /// For each signal, the gates on the longest path to it.
    depths: Vec<u32>,
}

impl<'a> Rows<'a> {
    pub fn new(circuit: &'a Circuit, logic: &'a Logic) -> Self {
        let mut depths: Vec<u32> = vec![0; circuit.first_gate() as usize];
        for gate in &circuit.gates {
            depths.push(1 + depths[gate.a as usize].max(depths[gate.b as usize]));
        }
        Self {
            circuit,
            logic,
            needed: logic.needed_outputs(),
            depths,
        }
    }

    /// Whether the output is just the rows that it needs, in their order. A right circuit of
    /// another shape fails this too.
    pub fn make_up(&self, output: u32) -> bool {
        let terms = self.logic.terms.iter().zip(&self.needed);
        let rows: Vec<&Term> = terms
            .filter_map(|(term, needed)| needed.has(output).then_some(term))
            .collect();
        let is_high = |term: &Term| term.outcome.ones.has(output);
        let mut high = Need {
            signal: self.circuit.outputs[output as usize],
            level: true,
        };
        let mut runs = rows.chunk_by(|a, b| is_high(a) == is_high(b)).peekable();
        while let Some(run) = runs.next() {
            let is_low = !is_high(run[0]);
            let run = Sum(run.iter().map(|term| term.cube).collect());
            let need = high.inverted_if(is_low);
            if runs.peek().is_none() {
                // Where no row applies, the output is low.
                return if is_low {
                    need.is_always()
                } else {
                    self.is_just(need, &run)
                };
            }
            if !need.is_always() {
                let Some(rest) = self.beside(need, &run) else {
                    return false;
                };
                high = rest.inverted_if(is_low);
            } else if run.holds(Cube::ALL, &mut self.allowance(&run)) {
                return true;
            }
        }
        high.inverted_if(true).is_always()
    }

    fn allowance(&self, Sum(cubes): &Sum) -> Work {
        let literals = (cubes.len() as u64 + 1) * u64::from(self.logic.variables + 1);
        Work::new(STEPS_PER_LITERAL * literals)
    }

    /// What else meets `need`, if every word of `run` does.
    fn beside(&self, need: Need, run: &Sum) -> Option<Need> {
        let gate = self.circuit.driver(need.signal);
        match gate.and_then(|gate| operands(gate, need.level)) {
            Some(Operands::Only(need)) => return self.beside(need, run),
            Some(Operands::Either(a, b)) => {
                // The later runs are the deeper operand, unless they are few.
                let mut ways = [[a, b], [b, a]];
                ways.order_by_key(|[own, _]| self.depths[own.signal as usize]);
                if let Some([_, rest]) = ways.iter().find(|[own, _]| self.is_just(*own, run)) {
                    return Some(*rest);
                }
            }
            Some(Operands::Both(..)) | None => {}
        }
        self.is_just(need, run).then_some(NEVER)
    }

    /// Whether the words that meet `need` are shown to be those of `run`.
    fn is_just(&self, need: Need, run: &Sum) -> bool {
        let work = &mut self.allowance(run);
        self.products(need, run, work)
            .is_some_and(|found| run.0.iter().all(|&cube| found.holds(cube, work)))
    }

    /// The cubes that meet `need`, if `run` holds them all and it takes no XOR to find them.
    fn products(&self, need: Need, run: &Sum, work: &mut Work) -> Option<Sum> {
        let mut found = Sum::default();
        let mut open: Vec<Product> = vec![Product {
            cube: Cube::ALL,
            needs: vec![need],
        }];
        'products: while let Some(mut product) = open.pop() {
            while let Some(need) = product.needs.pop() {
                work.spend(1).ok()?;
                let Some(gate) = self.circuit.driver(need.signal) else {
                    match narrowed(product.cube, need) {
                        Some(cube) => product.cube = cube,
                        None => continue 'products,
                    }
                    continue;
                };
                match operands(gate, need.level)? {
                    Operands::Only(need) => product.needs.push(need),
                    Operands::Both(a, b) => product.needs.extend([a, b]),
                    Operands::Either(a, b) => {
                        work.spend(product.needs.len() / NEEDS_PER_STEP).ok()?;
                        let mut other = product.clone();
                        other.needs.push(b);
                        open.push(other);
                        product.needs.push(a);
                    }
                }
            }
            found
                .0
                .insert(run.holds(product.cube, work).then_some(product.cube)?);
        }
        Some(found)
    }
}

/// The words of some cubes.
#[derive(Default)]
struct Sum(BTreeSet<Cube>);

impl Sum {
    /// Whether `work` is enough to show that it has every word of `cube`.
    fn holds(&self, cube: Cube, work: &mut Work) -> bool {
        let Self(cubes) = self;
        cubes.contains(&cube)
            || work.spend(cubes.len()).is_ok()
                && gaps_within(&Vec::from_iter(cubes.iter().copied()), cube, 1, work) == Ok(vec![])
    }
}

/// A level that a signal must have.
#[derive(Clone, Copy)]
struct Need {
    signal: Signal,
    level: bool,
}

impl Need {
    fn inverted_if(self, invert: bool) -> Self {
        Self {
            level: self.level != invert,
            ..self
        }
    }

    fn is_always(self) -> bool {
        self.signal == if self.level { ONE } else { ZERO }
    }
}

const NEVER: Need = Need {
    signal: ZERO,
    level: true,
};

/// The words of `cube` that meet all of `needs`.
#[derive(Clone)]
struct Product {
    cube: Cube,
    needs: Vec<Need>,
}

/// What it takes for a gate to have a level.
enum Operands {
    Only(Need),
    Both(Need, Need),
    Either(Need, Need),
}

/// The part of `cube`, if any, that meets a need of a constant or an input.
fn narrowed(cube: Cube, Need { signal, level }: Need) -> Option<Cube> {
    match signal {
        ZERO => (!level).then_some(cube),
        ONE => level.then_some(cube),
        input => {
            let literal = Cube::literal(input - FIRST_INPUT, level);
            cube.meets(literal).then_some(cube.and(literal))
        }
    }
}

/// `None` for an XOR, which would double the products.
fn operands(gate: Gate, level: bool) -> Option<Operands> {
    let need = |signal: Signal, level: bool| Need { signal, level };
    if let Some(signal) = gate.inverted() {
        return Some(Operands::Only(need(signal, !level)));
    }
    let a = need(gate.a, level);
    let b = need(gate.b, level != (gate.op == Op::AndNot));
    match (gate.op, level) {
        (Op::Xor, _) => None,
        (Op::And | Op::AndNot, true) | (Op::Or, false) => Some(Operands::Both(a, b)),
        (Op::And | Op::AndNot, false) | (Op::Or, true) => Some(Operands::Either(a, b)),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::synth::start::covers;
    use crate::synth::testing::{OPS, wrong_words};
    use crate::testing::seeded;

    fn is_its_rows(circuit: &Circuit, logic: &Logic, output: u32) -> bool {
        Rows::new(circuit, logic).make_up(output)
    }

    /// With each gate in turn of each kind.
    fn damaged(circuit: &Circuit) -> impl Iterator<Item = Circuit> {
        let changes = (0..circuit.gates.len()).flat_map(|gate| OPS.map(|op| (gate, op)));
        changes.map(|(gate, op)| {
            let mut damaged = circuit.clone();
            damaged.gates[gate].op = op;
            damaged
        })
    }

    #[test]
    fn a_cover_passes_and_no_wrong_change_of_a_gate_does() {
        let plain = ["110-- 1", "1-011 1", "00--0 1", "0-00- 1", "----- 0"];
        let overriding = ["110-- 0", "1--11 1", "-0-10 1", "0-11- 0", "--1-1 1"];
        for logic in [logic_of(&plain), logic_of(&overriding)] {
            for cover in covers(&logic) {
                assert!(is_its_rows(&cover, &logic, 0));
                let is_wrong = |circuit: &Circuit| !wrong_words(circuit, &logic).is_empty();
                let wrong: Vec<_> = damaged(&cover).filter(is_wrong).collect();
                assert!(wrong.len() > cover.gates.len());
                assert!(wrong.iter().all(|own| !is_its_rows(own, &logic, 0)));
            }
        }
    }

    #[test]
    fn a_cover_passes_where_its_rows_hold_or_complete_each_other() {
        let held = ["11-- 0", "111- 0", "-1-1 1"];
        let merged = ["110- 0", "111- 0", "-1-1 1"];
        let complete = ["11-- 1", "---0 0", "---1 0", "0-1- 1"];
        let one_product = ["1-1- 1", "11-- 0", "--11 1"];
        for logic in [held.as_slice(), &merged, &complete, &one_product].map(logic_of) {
            assert!(covers(&logic).iter().all(|own| is_its_rows(own, &logic, 0)));
        }
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn whatever_passes_is_right(logic in any_logic(1..=5)) {
            let logic = logic.truncated(1);
            for cover in covers(&logic) {
                for circuit in damaged(&cover).filter(|own| is_its_rows(own, &logic, 0)) {
                    prop_assert_eq!(wrong_words(&circuit, &logic), []);
                }
            }
        }
    }

    #[test]
    fn a_circuit_that_ignores_an_earlier_low_row_fails() {
        let [circuit, _] = covers(&logic_of(&["1- 1"]));
        assert!(is_its_rows(&circuit, &logic_of(&["1- 1", "11 0"]), 0));
        assert!(!is_its_rows(&circuit, &logic_of(&["11 0", "1- 1"]), 0));
    }
}
