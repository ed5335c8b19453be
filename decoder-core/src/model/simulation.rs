//! Runs a circuit on many input words at once, for the search and for emitted tables.

use super::circuit::{Circuit, Gate, Op};
use crate::logic::each::each;
use crate::logic::truth::{block_count, variable_block};

/// How many blocks are simulated at once on the way through every input word.
pub const STRIDE: usize = 16;

/// A signal's levels on `N` blocks of input words.
pub type Lanes<const N: usize> = [u64; N];

#[inline(always)]
pub fn apply<const N: usize>(op: Op, a: &Lanes<N>, b: &Lanes<N>) -> Lanes<N> {
    let mut result = *a;
    match op {
        Op::And => each!(i < N, result[i] &= b[i]),
        Op::Or => each!(i < N, result[i] |= b[i]),
        Op::Xor => each!(i < N, result[i] ^= b[i]),
        Op::AndNot => each!(i < N, result[i] &= !b[i]),
    }
    result
}

/// The constants and inputs over consecutive input words from block `start` on.
pub fn counting_inputs<const N: usize>(
    inputs: u32,
    start: usize,
) -> impl Iterator<Item = Lanes<N>> {
    let constants = [[0; N], [u64::MAX; N]];
    let variables = (0..inputs).map(move |variable| variable_lanes(variable, start));
    constants.into_iter().chain(variables)
}

fn variable_lanes<const N: usize>(variable: u32, start: usize) -> Lanes<N> {
    std::array::from_fn(|block| variable_block(variable, start + block))
}

impl Circuit {
    /// Fills in the gates of `values`, which starts with the constants and inputs.
    pub fn simulate<const N: usize>(&self, values: &mut Vec<Lanes<N>>) {
        values.resize(self.signals(), [0; N]);
        let (gates, first, values) = (&self.gates[..], self.first_gate() as usize, &mut values[..]);
        each!(index < gates.len(), {
            let (Gate { op, a, b }, (before, own)) =
                (gates[index], values.split_at_mut(first + index));
            let (a, b, result) = (&before[a as usize], &before[b as usize], &mut own[0]);
            match op {
                Op::And => each!(i < N, result[i] = a[i] & b[i]),
                Op::Or => each!(i < N, result[i] = a[i] | b[i]),
                Op::Xor => each!(i < N, result[i] = a[i] ^ b[i]),
                Op::AndNot => each!(i < N, result[i] = a[i] & !b[i]),
            }
        });
    }

    /// Each output's whole truth table.
    pub fn truth_tables(&self) -> Vec<Vec<u64>> {
        let blocks = block_count(self.inputs);
        let mut tables: Vec<Vec<u64>> = vec![Vec::with_capacity(blocks); self.outputs.len()];
        let mut values: Vec<Lanes<STRIDE>> = Vec::with_capacity(self.signals());
        for start in (0..blocks).step_by(STRIDE) {
            values.clear();
            values.extend(counting_inputs(self.inputs, start));
            self.simulate(&mut values);
            for (table, &signal) in tables.iter_mut().zip(&self.outputs) {
                table.extend_from_slice(&values[signal as usize][..STRIDE.min(blocks)]);
            }
        }
        tables
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::circuit::FIRST_INPUT;

    #[test]
    fn each_gate_has_its_truth_table_at_any_width() {
        for inputs in [2, 7, 11] {
            let (a, b) = (FIRST_INPUT, FIRST_INPUT + inputs - 1);
            let ops = [Op::And, Op::Or, Op::Xor, Op::AndNot];
            let circuit = Circuit {
                inputs,
                gates: ops.map(|op| Gate { op, a, b }).to_vec(),
                outputs: (b + 1..=b + 4).collect(),
            };
            let tables = circuit.truth_tables();
            for word in 0..1usize << inputs {
                let (a, b) = (word & 1 == 1, word >> (inputs - 1) == 1);
                let level = |table: &Vec<u64>| table[word / 64] >> (word % 64) & 1 == 1;
                let levels: Vec<_> = tables.iter().map(level).collect();
                assert_eq!(levels, [a && b, a || b, a != b, a && !b]);
            }
        }
    }
}
