//! Finds the cubes of a list that meet a given one, 128 at a time.

use std::ops::Range;

use super::cube::{Cube, has_bit, ones};
use super::each::each;

/// A block is a `u128` with a lane for each of this many cubes.
const LANES: usize = u128::BITS as usize;
/// The fewest literals that are looked at before asking whether any cube is left.
const LITERALS_AT_ONCE: usize = 8;

pub struct Index {
    /// The bits that some cube fixes.
    fixed: u128,
    /// For each block, and in it for each [`place`], the cubes that contradict that literal.
    contradicting: Vec<u128>,
    literals: usize,
}

impl Index {
    pub fn of(cubes: &[Cube]) -> Self {
        let fixed: u128 = cubes.iter().fold(0, |fixed, cube| fixed | cube.mask);
        let literals = place(u128::BITS - fixed.leading_zeros(), false);
        let mut contradicting: Vec<u128> = vec![0; literals * cubes.len().div_ceil(LANES)];
        for (number, cube) in cubes.iter().enumerate() {
            let block = &mut contradicting[number / LANES * literals..];
            for bit in ones(cube.mask) {
                block[place(bit, !has_bit(cube.value, bit))] |= 1 << (number % LANES);
            }
        }
        Self {
            fixed,
            contradicting,
            literals,
        }
    }

    /// The numbers in `range` of the cubes that meet `cube`, in order.
    pub fn meeting(&self, cube: Cube, range: Range<usize>) -> impl Iterator<Item = usize> {
        let own = |bit: u32| place(bit, has_bit(cube.value, bit));
        let places: Vec<usize> = ones(cube.mask & self.fixed).map(own).collect();
        (range.start / LANES..range.end.div_ceil(LANES))
            .flat_map(move |block| {
                ones(self.lanes(block, &places)).map(move |lane| block * LANES + lane as usize)
            })
            .filter(move |number| range.contains(number))
    }

    /// The cubes of `block` that contradict none of the literals at `places`.
    fn lanes(&self, block: usize, places: &[usize]) -> u128 {
        let contradicting = &self.contradicting[block * self.literals..];
        let mut apart: u128 = 0;
        for some in places.chunks(LITERALS_AT_ONCE) {
            each!(i < some.len(), apart |= contradicting[some[i]]);
            if apart == u128::MAX {
                break;
            }
        }
        !apart
    }
}

fn place(bit: u32, level: bool) -> usize {
    2 * bit as usize + usize::from(level)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_cube, holds};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(16))]

        #[test]
        fn the_cubes_found_are_those_in_range_that_share_a_word(
            cubes in vec(any_cube(4), 300),
            cube in any_cube(5),
            start in 0..200usize,
            end in 100..=300usize,
        ) {
            let shares_a_word = |&number: &usize| {
                (0..32).any(|word| holds(cube, word) && holds(cubes[number], word))
            };
            prop_assert_eq!(
                Vec::from_iter(Index::of(&cubes).meeting(cube, start..end)),
                Vec::from_iter((start..end).filter(shares_a_word))
            );
        }
    }
}
