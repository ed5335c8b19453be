//! Lookups that go from words to planes, through a circuit, and back.

use super::kernels;
use super::level::Vectors;
use super::packing::{LANES, Packing};
use super::planes::{from_planes, sliced, to_planes};
use crate::circuit::Circuit;
use crate::word::Word;

/// Elements of each plane that [`through_planes`] keeps on the stack.
const BLOCK: usize = 32;
const BLOCK_WORDS: usize = BLOCK * LANES;
/// The lanes of the widest vector. Fewer words are left to the scalar loop.
const FEWEST_WORDS: usize = 512;
/// What each instruction of a scalar lookup costs, over 64 words.
const CYCLES_PER_INSTRUCTION: usize = 23;

/// A block of each of `N` planes, on cache lines of its own.
#[repr(align(64))]
struct Block<const N: usize>([[u64; BLOCK]; N]);

impl<const N: usize> Block<N> {
    #[inline(always)]
    fn planes(&self, length: usize) -> [&[u64]; N] {
        self.0.each_ref().map(|plane| &plane[..length])
    }

    #[inline(always)]
    fn planes_mut(&mut self, length: usize) -> [&mut [u64]; N] {
        self.0.each_mut().map(|plane| &mut plane[..length])
    }
}

/// What the two ways to look up a table cost.
#[derive(Clone, Copy)]
pub struct Costs {
    /// The size of its circuit.
    pub gates: usize,
    /// The instructions in one scalar lookup.
    pub lookup: usize,
}

impl Costs {
    /// Whether planes clearly beat the scalar loop. The weights are cycles for 64 words, as
    /// `cargo bench -- larger` measures them.
    #[inline]
    fn favour_planes(self, inputs: usize, outputs: usize, word_bytes: usize) -> bool {
        let planes = inputs + outputs;
        let by_planes = match kernels::current() {
            Vectors::Avx512 => 2 * planes + 2 * word_bytes + self.gates / 12,
            Vectors::Avx2 => 8 * planes / 3 + 3 * word_bytes + self.gates / 8,
            Vectors::Bits128 => 5 * planes + 3 * word_bytes + self.gates / 3,
            // With no byte shuffle, spreading a plane over words is slow.
            Vectors::Sse2 => 10 * inputs + 115 * outputs + self.gates / 2,
            Vectors::None => return false,
        };
        by_planes < CYCLES_PER_INSTRUCTION * self.lookup
    }
}

/// Looks words up by transposing them to planes and back, where that is the faster way, and
/// leaves the others to `rest`.
#[inline]
#[track_caller]
pub fn through_planes<
    C: Circuit<I, 0, O> + Packing,
    T: Word,
    U: Word,
    const I: usize,
    const O: usize,
>(
    costs: Costs,
    inputs: &[T],
    outputs: &mut [U],
    rest: impl Fn(&[T], &mut [U]),
) {
    let is_worthwhile = inputs.len() == outputs.len()
        && inputs.len() >= FEWEST_WORDS
        && costs.favour_planes(I, O, size_of::<T>() + size_of::<U>());
    let whole = if is_worthwhile {
        inputs.len() - inputs.len() % FEWEST_WORDS
    } else {
        0
    };
    if whole > 0 {
        let mut keys = Block([[0; BLOCK]; I]);
        let mut results = Block([[0; BLOCK]; O]);
        let input_blocks = inputs[..whole].chunks(BLOCK_WORDS);
        for (inputs, outputs) in input_blocks.zip(outputs[..whole].chunks_mut(BLOCK_WORDS)) {
            let length = inputs.len() / LANES;
            to_planes::<C, T, I>(inputs, keys.planes_mut(length));
            sliced::<C, I, 0, O>(keys.planes(length), [], results.planes_mut(length));
            from_planes::<C, U, O>(results.planes(length), outputs);
        }
    }
    rest(&inputs[whole..], &mut outputs[whole..]);
}
