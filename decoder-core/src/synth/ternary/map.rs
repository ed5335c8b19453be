//! Covers a circuit with three-input gates.
//!
//! A cut of a gate is up to three signals that decide it. Each gate takes the cut with the least
//! share of other gates, and then, with the rest of the cover known, that which adds the fewest.

use crate::logic::order::Order;
use crate::model::circuit::{Circuit, Gate, Signal};
use crate::model::simulation::apply;
use crate::model::ternary::{OPERAND_TABLES, TernaryCircuit, TernaryGate};
use crate::synth::start::{Builder, Literal};

const MOST_CUTS: usize = 8;
const RECOVERIES: usize = 2;
/// One gate, in the units of shares.
const WHOLE: u64 = 1 << 16;

/// In rising order.
type Cut = Vec<Signal>;

pub fn mapped(circuit: &Circuit) -> TernaryCircuit {
    // This leaves NOTs at the outputs alone.
    let mut builder = Builder::new(circuit.inputs);
    let outputs = builder.copy(
        circuit,
        &Vec::from_iter((0..circuit.inputs).map(Literal::input)),
    );
    let circuit = &builder.finish(&outputs);
    let mut cover = Cover::of(circuit);
    for _ in 0..RECOVERIES {
        cover.recover();
    }
    cover.ternary()
}

struct Cover<'a> {
    circuit: &'a Circuit,
    /// For each signal, the chosen one first. Inputs and NOTs have none.
    cuts: Vec<Vec<Cut>>,
    /// For each signal, how many outputs and cuts of the cover read it.
    readers: Vec<u32>,
}

impl<'a> Cover<'a> {
    fn of(circuit: &'a Circuit) -> Self {
        let mut fanouts: Vec<u64> = vec![0; circuit.signals()];
        let operands = circuit.gates.iter().flat_map(|gate| [gate.a, gate.b]);
        for signal in operands.chain(circuit.outputs.iter().copied()) {
            fanouts[signal as usize] += 1;
        }
        let mut cover = Self {
            circuit,
            cuts: vec![Vec::new(); circuit.signals()],
            readers: vec![0; circuit.signals()],
        };
        let mut shares: Vec<u64> = vec![0; circuit.signals()];
        for (signal, gate) in circuit
            .numbered_gates()
            .filter(|(_, own)| own.inverted().is_none())
        {
            let share = |cut: &Cut| cut.iter().map(|&leaf| shares[leaf as usize]).sum::<u64>();
            let mut cuts = cover.cuts_of(gate);
            cuts.order_by_key(|cut| (share(cut), cut.len()));
            cuts.truncate(MOST_CUTS);
            shares[signal as usize] = (WHOLE + share(&cuts[0])) / fanouts[signal as usize];
            cover.cuts[signal as usize] = cuts;
        }
        for &output in &circuit.outputs {
            cover.read(&[cover.inverted(output).unwrap_or(output)], 1);
        }
        cover
    }

    fn inverted(&self, signal: Signal) -> Option<Signal> {
        self.circuit.driver(signal)?.inverted()
    }

    fn cuts_of(&self, gate: Gate) -> Vec<Cut> {
        let with_own = |signal: Signal| [&[vec![signal]], &self.cuts[signal as usize][..]].concat();
        let (firsts, seconds) = (with_own(gate.a), with_own(gate.b));
        let mut cuts: Vec<Cut> = Vec::new();
        for first in &firsts {
            for second in &seconds {
                let mut cut: Cut = [&first[..], second].concat();
                cut.sort_unstable();
                cut.dedup();
                if cut.len() <= OPERAND_TABLES.len() && !cuts.contains(&cut) {
                    cuts.push(cut);
                }
            }
        }
        cuts
    }

    /// Adds `change`, 1 or -1, to the readers of `leaves`. Returns how many gates come or go.
    fn read(&mut self, leaves: &[Signal], change: i32) -> usize {
        let (mut pending, mut gates): (Vec<Signal>, usize) = (leaves.to_vec(), 0);
        while let Some(leaf) = pending.pop() {
            let before = self.readers[leaf as usize];
            let after = before.wrapping_add_signed(change);
            self.readers[leaf as usize] = after;
            if let (0, Some(cut)) = (before.min(after), self.cuts[leaf as usize].first()) {
                pending.extend(cut);
                gates += 1;
            }
        }
        gates
    }

    fn recover(&mut self) {
        for signal in 0..self.cuts.len() {
            if self.readers[signal] == 0 || self.cuts[signal].len() < 2 {
                continue;
            }
            let mut cuts = std::mem::take(&mut self.cuts[signal]);
            self.read(&cuts[0], -1);
            cuts.order_by_key(|cut| {
                self.read(cut, 1);
                self.read(cut, -1)
            });
            self.read(&cuts[0], 1);
            self.cuts[signal] = cuts;
        }
    }

    /// A gate whose inverse alone is an output gives that, which saves the NOT.
    fn ternary(&self) -> TernaryCircuit {
        let Circuit {
            inputs, outputs, ..
        } = self.circuit;
        let is_flipped = |signal: Signal| {
            !self.cuts[signal as usize].is_empty()
                && !outputs.contains(&signal)
                && outputs
                    .iter()
                    .any(|&own| self.inverted(own) == Some(signal))
        };
        let flips: Vec<bool> = (0..self.cuts.len() as Signal).map(is_flipped).collect();
        let flip = |signal: Signal, table: u8| {
            if flips[signal as usize] {
                !table
            } else {
                table
            }
        };
        let gate = |(signal, gate): (Signal, Gate)| {
            let of_not = Vec::from_iter(gate.inverted());
            let cut = self.cuts[signal as usize].first().unwrap_or(&of_not);
            let operands = [0, 1, 2].map(|place: usize| cut[place.min(cut.len() - 1)]);
            let tables = [0, 1, 2].map(|place: usize| flip(operands[place], OPERAND_TABLES[place]));
            let table = flip(signal, self.table(signal, operands, tables));
            TernaryGate { table, operands }
        };
        let source = |&output: &Signal| {
            self.inverted(output)
                .filter(|&own| flips[own as usize])
                .unwrap_or(output)
        };
        let whole = TernaryCircuit {
            inputs: *inputs,
            gates: self.circuit.numbered_gates().map(gate).collect(),
            outputs: outputs.iter().map(source).collect(),
        };
        whole.swept()
    }

    /// The table of `signal`, where the `leaves` of one of its cuts have `tables`.
    fn table(&self, signal: Signal, leaves: [Signal; 3], tables: [u8; 3]) -> u8 {
        let mut known: Vec<(Signal, u8)> = leaves.into_iter().zip(tables).collect();
        self.evaluate(signal, &mut known)
    }

    fn evaluate(&self, signal: Signal, known: &mut Vec<(Signal, u8)>) -> u8 {
        if let Some(&(_, table)) = known.iter().find(|(own, _)| *own == signal) {
            return table;
        }
        // Only the constant of a NOT is neither a leaf nor a gate.
        let table = self.circuit.driver(signal).map_or(u8::MAX, |gate| {
            let [a, b] = [gate.a, gate.b].map(|own| [u64::from(self.evaluate(own, known))]);
            apply(gate.op, &a, &b)[0] as u8
        });
        known.push((signal, table));
        table
    }
}
