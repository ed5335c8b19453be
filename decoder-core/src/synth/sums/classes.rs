//! A function's input words, grouped by their outputs.

use crate::logic::each::each;
use crate::logic::truth::{BLOCK_WORDS, Truth};
use crate::logic::{Bits, Cube, Term};

/// Free, low or high.
const LEVELS: usize = 3;

pub struct Classes<'a> {
    truth: &'a Truth,
    pub inputs: u32,
    /// For each input word, its class.
    pub of_word: Vec<usize>,
    /// For each class, its first word.
    examples: Vec<usize>,
}

impl<'a> Classes<'a> {
    pub fn of(truth: &'a Truth, inputs: u32) -> Self {
        const UNSEEN: usize = usize::MAX;
        let mut of_word: Vec<usize> = vec![0; 1 << inputs];
        let mut examples: Vec<usize> = vec![0];
        // Each output splits the classes of those before it.
        for (high, care) in truth.high.iter().zip(&truth.care) {
            let mut renamed: Vec<usize> = vec![UNSEEN; LEVELS * examples.len()];
            let (high, care, classes) = (&high[..], &care[..], &mut of_word[..]);
            examples.clear();
            each!(word < classes.len(), {
                let level = usize::from(lane(care, word)) + usize::from(lane(high, word));
                let class = &mut renamed[LEVELS * classes[word] + level];
                if *class == UNSEEN {
                    *class = examples.len();
                    examples.push(word);
                }
                classes[word] = *class;
            });
        }
        Self {
            truth,
            inputs,
            of_word,
            examples,
        }
    }

    pub fn count(&self) -> usize {
        self.examples.len()
    }

    pub fn outputs(&self) -> u32 {
        self.truth.high.len() as u32
    }

    /// A term that gives the words of `cube` the outputs of `class`.
    pub fn term(&self, cube: Cube, class: usize) -> Term {
        let set_in = |tables: &[Vec<u64>]| {
            let is_set = |&output: &u32| lane(&tables[output as usize], self.examples[class]);
            let outputs = (0..self.outputs()).filter(is_set);
            outputs.fold(Bits::NONE, |bits, output| bits | Bits::single(output))
        };
        Term {
            decides: Bits::first(self.outputs()),
            ..Term::setting(cube, set_in(&self.truth.care), set_in(&self.truth.high))
        }
    }
}

#[inline(always)]
fn lane(table: &[u64], word: usize) -> bool {
    table[word / BLOCK_WORDS] >> (word % BLOCK_WORDS) & 1 == 1
}
