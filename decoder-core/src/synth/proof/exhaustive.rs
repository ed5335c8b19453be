//! Judges a circuit by simulating it on every input word.

use super::judge::{Judge, Verdict};
use crate::logic::each::each;
use crate::logic::truth::{BLOCK_VARIABLES, BLOCK_WORDS, Truth};
use crate::model::circuit::Circuit;
use crate::model::simulation::{Lanes, STRIDE, counting_inputs};
use crate::synth::random::Random;

/// For each part simulated.
const WORK_PER_SIGNAL: u64 = 5;

pub struct Exhaustive<'a> {
    truth: &'a Truth,
    /// The constants and inputs, over each [`STRIDE`] blocks of input words.
    parts: Vec<Vec<Lanes<STRIDE>>>,
    /// Every signal, over the part simulated last.
    values: Vec<Lanes<STRIDE>>,
}

impl<'a> Exhaustive<'a> {
    pub fn new(truth: &'a Truth, variables: u32) -> Self {
        let parts = (0..truth.blocks)
            .step_by(STRIDE)
            .map(|start| counting_inputs(variables, start).collect())
            .collect();
        Self {
            truth,
            parts,
            values: Vec::new(),
        }
    }

    /// The words of `part` on which some output is wrong.
    fn wrong_lanes(&mut self, circuit: &Circuit, part: usize) -> Lanes<STRIDE> {
        let inputs = &self.parts[part];
        self.values.resize(circuit.signals(), [0; STRIDE]);
        self.values[..inputs.len()].copy_from_slice(inputs);
        circuit.simulate(&mut self.values);
        let mut wrong = [0; STRIDE];
        for (output, &signal) in circuit.outputs.iter().enumerate() {
            let high = &self.truth.high[output][part * STRIDE..];
            let care = &self.truth.care[output][part * STRIDE..];
            let actual = &self.values[signal as usize];
            each!(i < STRIDE.min(high.len()), {
                wrong[i] |= (actual[i] ^ high[i]) & care[i];
            });
        }
        wrong
    }
}

impl Judge for Exhaustive<'_> {
    fn matters(&self, output: usize, word: u128) -> bool {
        let block = (word >> BLOCK_VARIABLES) as usize % self.truth.blocks;
        self.truth.care[output][block] >> (word as usize % BLOCK_WORDS) & 1 == 1
    }

    fn verdict(&mut self, circuit: &Circuit, random: &mut Random, work: &mut u64) -> Verdict {
        for part in from_random_start(self.parts.len(), random) {
            *work += WORK_PER_SIGNAL * (circuit.signals() + circuit.outputs.len()) as u64;
            if let Some(lane) = any_lane(&self.wrong_lanes(circuit, part), random) {
                return Verdict::WrongAt((part * STRIDE * BLOCK_WORDS + lane) as u128);
            }
        }
        Verdict::Right
    }
}

/// Each number below `end`, going round.
fn from_random_start(end: usize, random: &mut Random) -> impl Iterator<Item = usize> + use<> {
    let first = random.below(end);
    (first..end).chain(0..first)
}

/// One of the lanes that are set, at random.
fn any_lane(lanes: &Lanes<STRIDE>, random: &mut Random) -> Option<usize> {
    if *lanes == [0; STRIDE] {
        return None;
    }
    let block = from_random_start(STRIDE, random).find(|&block| lanes[block] != 0)?;
    let turn = random.below(BLOCK_WORDS);
    let skipped = lanes[block].rotate_right(turn as u32).trailing_zeros() as usize;
    Some(block * BLOCK_WORDS + (turn + skipped) % BLOCK_WORDS)
}
