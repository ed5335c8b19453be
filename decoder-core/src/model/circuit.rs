//! Straight-line circuits of two-input gates.

/// A constant, an input or a gate, numbered in that order.
pub type Signal = u32;

pub const ZERO: Signal = 0;
pub const ONE: Signal = 1;
pub const FIRST_INPUT: Signal = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    And,
    Or,
    Xor,
    /// `a & !b`
    AndNot,
}

/// NOT is an XOR with [`ONE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gate {
    pub op: Op,
    pub a: Signal,
    pub b: Signal,
}

impl Gate {
    /// The signal that this gate inverts, if it is a NOT.
    pub fn inverted(self) -> Option<Signal> {
        match (self.op, self.a, self.b) {
            (Op::Xor, signal, ONE) | (Op::Xor | Op::AndNot, ONE, signal) => Some(signal),
            _ => None,
        }
    }
}

/// Each gate reads only signals before its own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Circuit {
    pub inputs: u32,
    pub gates: Vec<Gate>,
    pub outputs: Vec<Signal>,
}

impl Circuit {
    pub fn first_gate(&self) -> Signal {
        FIRST_INPUT + self.inputs
    }

    /// How many signals there are, constants and inputs included.
    pub fn signals(&self) -> usize {
        self.first_gate() as usize + self.gates.len()
    }

    /// The gate that drives `signal`, unless that is a constant or an input.
    pub fn driver(&self, signal: Signal) -> Option<Gate> {
        let index = signal.checked_sub(self.first_gate())?;
        Some(self.gates[index as usize])
    }

    /// The gates with the signals that they drive.
    pub fn numbered_gates(&self) -> impl Iterator<Item = (Signal, Gate)> {
        (self.first_gate()..).zip(self.gates.iter().copied())
    }

    /// Without dead gates, and otherwise in the same order.
    pub fn pruned(mut self) -> Self {
        let first = self.first_gate() as usize;
        let mut is_live = vec![false; self.signals()];
        for &signal in &self.outputs {
            is_live[signal as usize] = true;
        }
        for (index, gate) in self.gates.iter().enumerate().rev() {
            if is_live[first + index] {
                is_live[gate.a as usize] = true;
                is_live[gate.b as usize] = true;
            }
        }
        let mut renamed: Vec<Signal> = (0..first as Signal).collect();
        let mut next = first as Signal;
        self.gates.retain_mut(|gate| {
            let is_kept = is_live[renamed.len()];
            (gate.a, gate.b) = (renamed[gate.a as usize], renamed[gate.b as usize]);
            renamed.push(next);
            next += Signal::from(is_kept);
            is_kept
        });
        for signal in &mut self.outputs {
            *signal = renamed[*signal as usize];
        }
        self
    }

    /// Without dead gates, in depth-first order, which keeps few values alive at once.
    pub fn swept(&self) -> Self {
        const UNPLACED: Signal = Signal::MAX;
        let first = self.first_gate();
        let mut renamed: Vec<Signal> = (0..first).collect();
        renamed.resize(self.signals(), UNPLACED);
        let mut gates: Vec<Gate> = Vec::new();
        let mut stack: Vec<Signal> = self.outputs.iter().rev().copied().collect();
        while let Some(signal) = stack.pop() {
            if renamed[signal as usize] != UNPLACED {
                continue;
            }
            let gate = self.gates[(signal - first) as usize];
            let (a, b) = (renamed[gate.a as usize], renamed[gate.b as usize]);
            if a == UNPLACED || b == UNPLACED {
                stack.extend([signal, gate.b, gate.a]);
            } else {
                renamed[signal as usize] = first + gates.len() as Signal;
                gates.push(Gate { op: gate.op, a, b });
            }
        }
        let outputs = self.outputs.iter().map(|&signal| renamed[signal as usize]);
        Self {
            inputs: self.inputs,
            gates,
            outputs: outputs.collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gate(op: Op, a: Signal, b: Signal) -> Gate {
        Gate { op, a, b }
    }

    #[test]
    fn sweeping_drops_dead_gates_and_follows_the_outputs() {
        let circuit = Circuit {
            inputs: 2,
            gates: vec![
                gate(Op::And, 2, 3),
                gate(Op::Or, 2, 3),
                gate(Op::Xor, 2, 3),
                gate(Op::AndNot, 6, 2),
            ],
            outputs: vec![7, ONE, 5],
        };
        let swept = circuit.swept();
        assert_eq!(
            swept.gates,
            [
                gate(Op::Xor, 2, 3),
                gate(Op::AndNot, 4, 2),
                gate(Op::Or, 2, 3)
            ]
        );
        assert_eq!(swept.outputs, [5, ONE, 6]);
    }

    #[test]
    fn a_not_is_known_in_each_of_its_forms() {
        assert_eq!(gate(Op::Xor, 5, ONE).inverted(), Some(5));
        assert_eq!(gate(Op::Xor, ONE, 5).inverted(), Some(5));
        assert_eq!(gate(Op::AndNot, ONE, 5).inverted(), Some(5));
        assert_eq!(gate(Op::AndNot, 5, ONE).inverted(), None);
    }
}
