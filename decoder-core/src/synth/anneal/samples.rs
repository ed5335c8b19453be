//! The input words that a network is simulated on.

use super::choice::Wanted;
use crate::logic::Logic;
use crate::logic::cube::has_bit;
use crate::logic::truth::BLOCK_WORDS;
use crate::model::circuit::FIRST_INPUT;
use crate::model::simulation::{Lanes, counting_inputs};
use crate::synth::proof::Judge;
use crate::synth::random::Random;

pub struct Samples<const N: usize> {
    /// The constants and the inputs.
    pub inputs: Vec<Lanes<N>>,
    /// For each output, the words on which it matters.
    pub care: Vec<Lanes<N>>,
    /// Whether these are all the input words.
    pub are_complete: bool,
    oldest: usize,
}

impl<const N: usize> Samples<N> {
    const COUNT: usize = N * BLOCK_WORDS;

    /// Every word if they fit, and otherwise random ones.
    pub fn new(logic: &Logic, judge: &dyn Judge, random: &mut Random) -> Self {
        let mut samples = Self {
            inputs: counting_inputs(logic.variables, 0).collect(),
            care: vec![[0; N]; logic.outputs as usize],
            are_complete: logic.variables <= Self::COUNT.ilog2(),
            oldest: 0,
        };
        for counted in 0..Self::COUNT as u128 {
            let word = if samples.are_complete {
                counted
            } else {
                random.wide()
            };
            samples.replace_oldest(word, judge);
        }
        samples
    }

    /// Whether a gate matters on so few samples that nearly every rewrite that fits them would be
    /// wrong. Counterexamples put that right in time, unless there are more `gates` than samples.
    pub fn are_too_few_for(&self, gates: usize, wanted: &Wanted<N>) -> bool {
        const FEWEST_TELLING: u32 = 96;
        let blocks = wanted.high.iter().chain(&wanted.low);
        !self.are_complete
            && gates > Self::COUNT
            && blocks.map(|block| block.count_ones()).sum::<u32>() < FEWEST_TELLING
    }

    pub fn replace_oldest(&mut self, word: u128, judge: &dyn Judge) {
        let (block, lane) = (self.oldest / BLOCK_WORDS, self.oldest % BLOCK_WORDS);
        self.oldest = (self.oldest + 1) % Self::COUNT;
        let set = |lanes: &mut Lanes<N>, level: bool| {
            lanes[block] = lanes[block] & !(1 << lane) | u64::from(level) << lane;
        };
        let variables = &mut self.inputs[FIRST_INPUT as usize..];
        for (variable, lanes) in variables.iter_mut().enumerate() {
            set(lanes, has_bit(word, variable as u32));
        }
        for (output, lanes) in self.care.iter_mut().enumerate() {
            set(lanes, judge.matters(output, word));
        }
    }
}
