//! Builds a circuit from literals, sharing equal gates and pushing inversions to the outputs.

use std::ops::Not;

use crate::model::circuit::{Circuit, FIRST_INPUT, Gate, ONE, Op, Signal, ZERO};
use crate::synth::pairs::PairMap;

const FIRST_CAPACITY: usize = 64;

/// A signal or its inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    signal: Signal,
    inverted: bool,
}

impl Literal {
    pub const FALSE: Self = Self::of(ZERO);
    pub const TRUE: Self = Self::FALSE.inverted_if(true);

    const fn of(signal: Signal) -> Self {
        Self {
            signal,
            inverted: false,
        }
    }

    pub fn input(variable: u32) -> Self {
        Self::of(FIRST_INPUT + variable)
    }

    pub const fn inverted_if(self, invert: bool) -> Self {
        Self {
            signal: self.signal,
            inverted: self.inverted != invert,
        }
    }
}

impl Not for Literal {
    type Output = Self;
    fn not(self) -> Self {
        self.inverted_if(true)
    }
}

pub struct Builder {
    circuit: Circuit,
    /// Each gate's signal, by its operation and operands.
    known: PairMap,
}

impl Builder {
    pub fn new(inputs: u32) -> Self {
        Self {
            circuit: Circuit::blank(inputs, 0),
            known: PairMap::with_capacity(FIRST_CAPACITY),
        }
    }

    pub fn gates(&self) -> usize {
        self.circuit.gates.len()
    }

    fn gate(&mut self, op: Op, a: Signal, b: Signal) -> Literal {
        let is_symmetric = op != Op::AndNot;
        let (a, b) = if is_symmetric && a < b {
            (b, a)
        } else {
            (a, b)
        };
        let fresh = self.circuit.signals() as Signal;
        let a_and_op = a << 2 | op as u32;
        let signal = self.known.get_or_insert(a_and_op, b, fresh);
        if signal == fresh {
            self.circuit.gates.push(Gate { op, a, b });
        }
        Literal::of(signal)
    }

    pub fn and(&mut self, a: Literal, b: Literal) -> Literal {
        if a == Literal::FALSE || b == Literal::FALSE || a == !b {
            return Literal::FALSE;
        }
        if a == Literal::TRUE || a == b {
            return b;
        }
        if b == Literal::TRUE {
            return a;
        }
        match (a.inverted, b.inverted) {
            (false, false) => self.gate(Op::And, a.signal, b.signal),
            (false, true) => self.gate(Op::AndNot, a.signal, b.signal),
            (true, false) => self.gate(Op::AndNot, b.signal, a.signal),
            (true, true) => !self.gate(Op::Or, a.signal, b.signal),
        }
    }

    pub fn or(&mut self, a: Literal, b: Literal) -> Literal {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Literal, b: Literal) -> Literal {
        let plain = match (a.signal, b.signal) {
            (left, right) if left == right => Literal::FALSE,
            (ZERO, signal) | (signal, ZERO) => Literal::of(signal),
            (left, right) => self.gate(Op::Xor, left, right),
        };
        plain.inverted_if(a.inverted != b.inverted)
    }

    /// `low` where `by` is low, and `high` where it is high.
    pub fn select(&mut self, by: Literal, low: Literal, high: Literal) -> Literal {
        if low == !high {
            return self.xor(by, low);
        }
        // A false half takes no gates, and a true half is a false one of the inverse.
        let invert = low == Literal::TRUE || high == Literal::TRUE;
        let low = self.and(!by, low.inverted_if(invert));
        let high = self.and(by, high.inverted_if(invert));
        self.or(low, high).inverted_if(invert)
    }

    /// The outputs of `circuit` on `inputs`.
    pub fn copy(&mut self, circuit: &Circuit, inputs: &[Literal]) -> Vec<Literal> {
        let mut literals: Vec<Literal> = [&[Literal::FALSE, Literal::TRUE], inputs].concat();
        for gate in &circuit.gates {
            let (a, b) = (literals[gate.a as usize], literals[gate.b as usize]);
            literals.push(match gate.op {
                Op::And => self.and(a, b),
                Op::AndNot => self.and(a, !b),
                Op::Or => self.or(a, b),
                Op::Xor => self.xor(a, b),
            });
        }
        let outputs = circuit.outputs.iter();
        outputs.map(|&signal| literals[signal as usize]).collect()
    }

    /// Shares no gate that has been built so far, so that none is kept alive for a chance use.
    pub fn forget(&mut self) {
        self.known = PairMap::with_capacity(FIRST_CAPACITY);
    }

    pub fn finish(self, outputs: &[Literal]) -> Circuit {
        self.with_outputs(outputs).swept()
    }

    /// The same, with the gates in the order in which they were built.
    pub fn finish_in_order(self, outputs: &[Literal]) -> Circuit {
        self.with_outputs(outputs).pruned()
    }

    fn with_outputs(mut self, outputs: &[Literal]) -> Circuit {
        for output in outputs {
            let signal = match (output.signal, output.inverted) {
                (signal, false) => signal,
                (ZERO, true) => ONE,
                (signal, true) => self.gate(Op::Xor, signal, ONE).signal,
            };
            self.circuit.outputs.push(signal);
        }
        self.circuit
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::synth::testing::evaluate;

    /// The constants and three inputs, each both ways, with their truth tables.
    fn literals() -> Vec<(Literal, u8)> {
        let inputs = (0..).map(Literal::input).zip([0xAA, 0xCC, 0xF0]);
        let plain = inputs.chain([(Literal::FALSE, 0)]);
        plain
            .flat_map(|(literal, table)| [(literal, table), (!literal, !table)])
            .collect()
    }

    fn table_of(build: impl FnOnce(&mut Builder) -> Literal) -> u8 {
        let mut builder = Builder::new(3);
        let output = build(&mut builder);
        let circuit = builder.finish(&[output]);
        let high_words = (0..8).filter(|&word| evaluate(&circuit, word)[0]);
        high_words.map(|word| 1 << word).sum()
    }

    #[test]
    fn each_operation_is_right_for_every_kind_of_operand() {
        for (a, x) in literals() {
            for (b, y) in literals() {
                assert_eq!(table_of(|builder| builder.and(a, b)), x & y);
                assert_eq!(table_of(|builder| builder.or(a, b)), x | y);
                assert_eq!(table_of(|builder| builder.xor(a, b)), x ^ y);
                for (c, z) in literals() {
                    assert_eq!(table_of(|builder| builder.select(a, b, c)), !x & y | x & z);
                }
            }
        }
    }

    #[test]
    fn equal_gates_are_built_once() {
        let (mut builder, a, b) = (Builder::new(2), Literal::input(0), Literal::input(1));
        assert_eq!(builder.and(a, b), !builder.or(!b, !a));
        assert_eq!(builder.gates(), 1);
    }
}
