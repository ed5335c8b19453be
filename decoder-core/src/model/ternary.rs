//! Straight-line circuits of gates that have three inputs and any truth table.

use super::circuit::{FIRST_INPUT, Signal, Sweep};
use super::simulation::Lanes;
use crate::logic::each::each;

/// The tables of the three operands themselves.
pub const OPERAND_TABLES: [u8; 3] = [0xF0, 0xCC, 0xAA];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TernaryGate {
    /// As AVX-512 has it: the operands' levels are a number, the first highest, that picks a bit.
    pub table: u8,
    /// A gate that needs fewer repeats one.
    pub operands: [Signal; 3],
}

impl TernaryGate {
    /// The gate that does this one's work once `signal` is inverted.
    pub fn for_inverse_of(self, signal: Signal) -> Self {
        let [a, b, c] = [0, 1, 2].map(|place: usize| {
            let table = OPERAND_TABLES[place];
            [u64::from(if self.operands[place] == signal {
                !table
            } else {
                table
            })]
        });
        Self {
            table: self.apply([&a, &b, &c])[0] as u8,
            ..self
        }
    }

    #[inline(always)]
    pub fn apply<const N: usize>(self, [a, b, c]: [&Lanes<N>; 3]) -> Lanes<N> {
        let mut entries = [0u64; 8];
        each!(
            bit < 8,
            entries[bit] = 0u64.wrapping_sub((self.table >> bit & 1) as u64)
        );
        let mut result = [0; N];
        each!(i < N, {
            let mut by_c = [0u64; 4];
            each!(
                pair < 4,
                by_c[pair] = select(c[i], entries[2 * pair], entries[2 * pair + 1])
            );
            let (low, high) = (
                select(b[i], by_c[0], by_c[1]),
                select(b[i], by_c[2], by_c[3]),
            );
            result[i] = select(a[i], low, high);
        });
        result
    }
}

#[inline(always)]
fn select(by: u64, low: u64, high: u64) -> u64 {
    low ^ by & (low ^ high)
}

/// Its signals are numbered as those of a circuit of two-input gates are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TernaryCircuit {
    pub inputs: u32,
    pub gates: Vec<TernaryGate>,
    pub outputs: Vec<Signal>,
}

impl TernaryCircuit {
    pub fn first_gate(&self) -> Signal {
        FIRST_INPUT + self.inputs
    }

    pub fn signals(&self) -> usize {
        self.first_gate() as usize + self.gates.len()
    }

    /// Fills in the gates of `values`, which starts with the constants and inputs.
    pub fn simulate<const N: usize>(&self, values: &mut Vec<Lanes<N>>) {
        values.resize(self.signals(), [0; N]);
        let (gates, first, values) = (&self.gates[..], self.first_gate() as usize, &mut values[..]);
        each!(index < gates.len(), {
            let [a, b, c] = gates[index].operands;
            let operands = [
                &values[a as usize],
                &values[b as usize],
                &values[c as usize],
            ];
            values[first + index] = gates[index].apply(operands);
        });
    }

    /// Without dead gates, in depth-first order. Before that, a gate may read a later one.
    pub fn swept(&self) -> Self {
        let first = self.first_gate();
        let gate = |signal: Signal| self.gates[(signal - first) as usize];
        let operands = |signal: Signal| gate(signal).operands;
        let sweep = Sweep::of(&self.outputs, first..self.signals() as Signal, operands);
        let renamed = |&signal: &Signal| TernaryGate {
            operands: operands(signal).map(|own| sweep.renamed(own)),
            ..gate(signal)
        };
        Self {
            inputs: self.inputs,
            gates: sweep.order.iter().map(renamed).collect(),
            outputs: self.outputs.iter().map(|&own| sweep.renamed(own)).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gate_on_the_operands_own_tables_gives_its_table() {
        let [a, b, c] = OPERAND_TABLES.map(|table| [u64::from(table)]);
        for table in 0..=u8::MAX {
            let gate = TernaryGate {
                table,
                operands: [0; 3],
            };
            assert_eq!(gate.apply([&a, &b, &c])[0] as u8, table);
        }
    }
}
