//! A circuit's wiring in a form that is cheap to change.

use crate::logic::each::each;
use crate::model::circuit::{Circuit, FIRST_INPUT, Gate, Op, Signal, ZERO};
use crate::synth::random::Random;

/// Fills the slot of a signal that no gate drives.
const NO_GATE: Gate = Gate {
    op: Op::And,
    a: ZERO,
    b: ZERO,
};

/// Each signal has a slot. Slots are reused, so `order` and not the numbering is topological.
#[derive(Default)]
pub struct Netlist {
    pub first_gate: Signal,
    /// For each slot.
    pub gates: Vec<Gate>,
    /// For each slot, how many live gates and outputs read it. A gate with no reader is dead.
    pub readers: Vec<u32>,
    pub order: Vec<Signal>,
    pub outputs: Vec<Signal>,
    vacant: Vec<Signal>,
}

impl Netlist {
    /// `circuit` has no dead gates.
    pub fn of(circuit: &Circuit) -> Self {
        let first_gate = circuit.first_gate();
        let mut gates = vec![NO_GATE; first_gate as usize];
        gates.extend(&circuit.gates);
        let mut readers: Vec<u32> = vec![0; gates.len()];
        for gate in &circuit.gates {
            readers[gate.a as usize] += 1;
            readers[gate.b as usize] += 1;
        }
        for &output in &circuit.outputs {
            readers[output as usize] += 1;
        }
        Self {
            first_gate,
            order: (first_gate..gates.len() as Signal).collect(),
            gates,
            readers,
            outputs: circuit.outputs.clone(),
            vacant: Vec::new(),
        }
    }

    pub fn circuit(&self) -> Circuit {
        let mut renamed: Vec<Signal> = (0..self.gates.len() as Signal).collect();
        let mut gates: Vec<Gate> = Vec::with_capacity(self.order.len());
        for &signal in &self.order {
            let gate = self.gates[signal as usize];
            renamed[signal as usize] = self.first_gate + gates.len() as Signal;
            gates.push(Gate {
                op: gate.op,
                a: renamed[gate.a as usize],
                b: renamed[gate.b as usize],
            });
        }
        let outputs = self.outputs.iter().map(|&signal| renamed[signal as usize]);
        Circuit {
            inputs: self.first_gate - FIRST_INPUT,
            gates,
            outputs: outputs.collect(),
        }
    }

    /// A random signal two or three gates below `signal`, or an input that is reached sooner.
    pub fn near(&self, mut signal: Signal, random: &mut Random) -> Signal {
        for _ in 0..[2, 2, 3][random.below(3)] {
            if signal >= self.first_gate {
                let gate = self.gates[signal as usize];
                signal = if random.below(2) == 0 { gate.a } else { gate.b };
            }
        }
        signal
    }

    /// Takes `gate` from the readers of its operands, and returns how many gates die.
    pub fn release(&mut self, gate: Gate) -> u32 {
        self.drop_reader(gate.a) + self.drop_reader(gate.b)
    }

    /// Adds `gate` to the readers of its operands, and returns how many gates come alive.
    pub fn acquire(&mut self, gate: Gate) -> u32 {
        self.add_reader(gate.a) + self.add_reader(gate.b)
    }

    fn drop_reader(&mut self, signal: Signal) -> u32 {
        let readers = &mut self.readers[signal as usize];
        *readers -= 1;
        if signal < self.first_gate || *readers > 0 {
            return 0;
        }
        1 + self.release(self.gates[signal as usize])
    }

    fn add_reader(&mut self, signal: Signal) -> u32 {
        let readers = &mut self.readers[signal as usize];
        *readers += 1;
        if signal < self.first_gate || *readers > 1 {
            return 0;
        }
        1 + self.acquire(self.gates[signal as usize])
    }

    /// Gives the released `target` a new gate, unless more than `allowed` others would come alive.
    pub fn adopt(&mut self, target: Signal, gate: Gate, allowed: u32) -> bool {
        if self.acquire(gate) > allowed {
            self.release(gate);
            return false;
        }
        self.gates[target as usize] = gate;
        true
    }

    /// Makes every reader of the released `target` read `equal`. `fanout` has those that are gates.
    pub fn redirect(&mut self, target: Signal, equal: Signal, fanout: &[Signal]) {
        for _ in 0..std::mem::take(&mut self.readers[target as usize]) {
            self.add_reader(equal);
        }
        let replace = |signal: &mut Signal| {
            if *signal == target {
                *signal = equal;
            }
        };
        self.outputs.iter_mut().for_each(replace);
        for &reader in fanout {
            let gate = &mut self.gates[reader as usize];
            replace(&mut gate.a);
            replace(&mut gate.b);
        }
        self.vacant.push(target);
    }

    /// A vacant slot, which may be new. It stays vacant until [`Self::take_spare_slot`].
    pub fn spare_slot(&mut self) -> Signal {
        if let Some(&spare) = self.vacant.last() {
            return spare;
        }
        let spare = self.gates.len() as Signal;
        self.vacant.push(spare);
        self.gates.push(NO_GATE);
        self.readers.push(0);
        spare
    }

    pub fn take_spare_slot(&mut self) {
        self.vacant.pop();
    }

    /// Takes from the order the gates that are marked in `is_moved`, and the dead gates before
    /// `position`, whose slots fall vacant.
    pub fn prune(&mut self, position: usize, is_moved: &[bool]) {
        let (order, readers) = (&mut self.order[..], &self.readers[..]);
        let mut kept = 0;
        each!(i < order.len(), {
            let signal = order[i];
            if i < position && readers[signal as usize] == 0 {
                self.vacant.push(signal);
            } else if !is_moved[signal as usize] {
                order[kept] = signal;
                kept += 1;
            }
        });
        self.order.truncate(kept);
    }
}
