//! Straight-line circuits of two-input gates.

use std::ops::Range;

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

impl Op {
    #[inline(always)]
    pub fn of(self, [a, b]: [bool; 2]) -> bool {
        match self {
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::AndNot => a & !b,
        }
    }
}

/// NOT is an XOR with [`ONE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gate {
    pub op: Op,
    pub a: Signal,
    pub b: Signal,
}

impl Gate {
    /// The gate that does this one's work on operands that are `inverted`. Its own output is
    /// inverted if `self.op.of(inverted)`.
    pub fn for_inverses(self, inverted: [bool; 2]) -> Self {
        let Self { a, b, .. } = self;
        let (op, a, b) = match (self.op, inverted) {
            (Op::Xor, _) | (_, [false, false]) => return self,
            (Op::And, [true, false]) | (Op::Or, [false, true]) => (Op::AndNot, b, a),
            (Op::AndNot, [true, true]) => (Op::AndNot, b, a),
            (Op::And, [false, true]) | (Op::Or, [true, false]) => (Op::AndNot, a, b),
            (Op::And, [true, true]) | (Op::AndNot, [true, false]) => (Op::Or, a, b),
            (Op::Or, [true, true]) | (Op::AndNot, [false, true]) => (Op::And, a, b),
        };
        Self { op, a, b }
    }

    /// The signal that this gate inverts, if it is a NOT.
    pub fn inverted(self) -> Option<Signal> {
        match (self.op, self.a, self.b) {
            (Op::Xor, signal, ONE) | (Op::Xor | Op::AndNot, ONE, signal) => Some(signal),
            _ => None,
        }
    }
}

/// Of two circuits with as many gates, that with more NOTs is cheaper: a processor often has an
/// instruction that takes one in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    gates: usize,
    two_input_gates: usize,
}

impl Cost {
    pub fn of(gates: impl ExactSizeIterator<Item = Gate>) -> Self {
        Self {
            gates: gates.len(),
            two_input_gates: gates.filter(|gate| gate.inverted().is_none()).count(),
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
    /// With no gates, and each output low.
    pub fn blank(inputs: u32, outputs: u32) -> Self {
        Self {
            inputs,
            gates: Vec::new(),
            outputs: vec![ZERO; outputs as usize],
        }
    }

    pub fn first_gate(&self) -> Signal {
        FIRST_INPUT + self.inputs
    }

    /// How many signals there are, constants and inputs included.
    pub fn signals(&self) -> usize {
        self.first_gate() as usize + self.gates.len()
    }

    pub fn cost(&self) -> Cost {
        Cost::of(self.gates.iter().copied())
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
        let first = self.first_gate();
        let gate = |signal: Signal| self.gates[(signal - first) as usize];
        let operands = |signal: Signal| [gate(signal).a, gate(signal).b];
        let sweep = Sweep::of(&self.outputs, first..self.signals() as Signal, operands);
        let renamed = |&signal: &Signal| {
            let Gate { op, a, b } = gate(signal);
            let (a, b) = (sweep.renamed(a), sweep.renamed(b));
            Gate { op, a, b }
        };
        Self {
            inputs: self.inputs,
            gates: sweep.order.iter().map(renamed).collect(),
            outputs: self.outputs.iter().map(|&own| sweep.renamed(own)).collect(),
        }
    }
}

/// A circuit's live gates in depth-first order, and the signals that they then drive.
pub struct Sweep {
    /// By their old signals.
    pub order: Vec<Signal>,
    renamed: Vec<Signal>,
}

impl Sweep {
    /// `gates` are the signals that gates drive.
    pub fn of<const N: usize>(
        outputs: &[Signal],
        gates: Range<Signal>,
        operands: impl Fn(Signal) -> [Signal; N],
    ) -> Self {
        const UNPLACED: Signal = Signal::MAX;
        let mut renamed: Vec<Signal> = (0..gates.start).collect();
        renamed.resize(gates.end as usize, UNPLACED);
        let mut order: Vec<Signal> = Vec::with_capacity(gates.len());
        let mut stack: Vec<Signal> = outputs.iter().rev().copied().collect();
        while let Some(signal) = stack.pop() {
            let is_unplaced = |&own: &Signal| renamed[own as usize] == UNPLACED;
            if !is_unplaced(&signal) {
                continue;
            }
            if let Some(operand) = operands(signal).into_iter().find(is_unplaced) {
                stack.extend([signal, operand]);
            } else {
                renamed[signal as usize] = gates.start + order.len() as Signal;
                order.push(signal);
            }
        }
        Self { order, renamed }
    }

    pub fn renamed(&self, signal: Signal) -> Signal {
        self.renamed[signal as usize]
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
    fn a_gate_for_inverses_gives_the_same_levels_or_their_inverses() {
        let pairs = [[false, false], [false, true], [true, false], [true, true]];
        let level = |gate: Gate, levels: [bool; 2]| {
            gate.op.of([gate.a, gate.b].map(|own| levels[own as usize]))
        };
        for op in [Op::And, Op::Or, Op::Xor, Op::AndNot] {
            for (inverted, [a, b]) in pairs
                .into_iter()
                .flat_map(|own| pairs.map(|levels| (own, levels)))
            {
                let given = level(
                    gate(op, 0, 1).for_inverses(inverted),
                    [a != inverted[0], b != inverted[1]],
                );
                assert_eq!(
                    given != op.of(inverted),
                    op.of([a, b]),
                    "{op:?} on {inverted:?}"
                );
            }
        }
    }

    #[test]
    fn a_not_is_known_in_each_of_its_forms() {
        assert_eq!(gate(Op::Xor, 5, ONE).inverted(), Some(5));
        assert_eq!(gate(Op::Xor, ONE, 5).inverted(), Some(5));
        assert_eq!(gate(Op::AndNot, ONE, 5).inverted(), Some(5));
        assert_eq!(gate(Op::AndNot, 5, ONE).inverted(), None);
    }
}
