//! A lookup with one branch for a wide table of disjoint rows: a hash of a few bits picks the only
//! row that can apply, and one comparison says whether it does.

use std::ops::RangeInclusive;

use super::cube::{Cube, expand, ones};
use super::evaluator::Evaluator;
use super::function::Logic;
use super::order::Order;
use super::term::Term;

/// Fewer rows compile to a few comparisons anyway; choosing bits takes time in the square of more.
const ROWS: RangeInclusive<usize> = 8..=128;
/// The most bits that are hashed, and the most in a hash.
const MOST_BITS: u32 = 12;
const MULTIPLIERS_TRIED: u64 = 300;
/// 2^64 over the golden ratio, whose multiples are spread evenly.
const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;

pub struct Sieve {
    /// The bits that tell every row from every other.
    pub bits: u64,
    /// The top bits of `(word & bits) * multiplier` are an index into `candidates`.
    pub multiplier: u64,
    /// For each index, a row.
    pub candidates: Vec<u128>,
    pub rows: Vec<Row>,
    pub otherwise: u128,
}

pub struct Row {
    pub cube: Cube,
    pub result: u128,
}

/// A value of the hashed bits, and the row that it belongs to.
struct Key {
    value: u64,
    row: u8,
}

impl Sieve {
    /// For a function of at most 128 outputs. An unspecified output is low.
    pub fn of(logic: &Logic) -> Option<Self> {
        let mut cubes = logic.cubes();
        cubes.retain(|&cube| cube != Cube::ALL);
        cubes.order();
        cubes.dedup();
        if !ROWS.contains(&cubes.len()) || logic.variables > u64::BITS {
            return None;
        }
        let bits = separating_bits(&cubes)?;
        let (multiplier, candidates) = smallest_hash(&keys(&cubes, bits))?;
        let evaluator = Evaluator::new(logic);
        let row = |cube: Cube| Row {
            cube,
            result: high_outputs(&evaluator, cube.value),
        };
        Some(Self {
            bits: bits as u64,
            multiplier,
            candidates,
            rows: cubes.into_iter().map(row).collect(),
            otherwise: default_result(logic),
        })
    }

    /// How far down the product is shifted to leave an index.
    pub fn shift(&self) -> u32 {
        u64::BITS - self.candidates.len().ilog2()
    }
}

fn high_outputs(evaluator: &Evaluator, word: u128) -> u128 {
    evaluator.at(word).ones.field(0, u128::BITS)
}

/// What the terms that test nothing give.
fn default_result(logic: &Logic) -> u128 {
    let is_default = |term: &Term| term.cube == Cube::ALL;
    let defaults = Logic {
        terms: logic.terms.iter().copied().filter(is_default).collect(),
        ..*logic
    };
    high_outputs(&Evaluator::new(&defaults), 0)
}

/// Every value that `bits` have in some cube.
fn keys(cubes: &[Cube], bits: u128) -> Vec<Key> {
    let mut keys: Vec<Key> = Vec::new();
    for (row, cube) in (0..).zip(cubes) {
        let free = bits & !cube.mask;
        for choice in 0..1 << free.count_ones() {
            let value = ((cube.value & bits) | expand(choice, free)) as u64;
            keys.push(Key { value, row });
        }
    }
    keys
}

/// A multiplier that keeps the rows apart in the fewest bits, and its candidates.
fn smallest_hash(keys: &[Key]) -> Option<(u64, Vec<u128>)> {
    for size in keys.len().ilog2()..=MOST_BITS {
        for attempt in 1..=MULTIPLIERS_TRIED {
            // A power, since successive multiples would hash much alike.
            let multiplier = attempt.pow(5).wrapping_mul(GOLDEN) | 1;
            if let Some(candidates) = hashed(keys, size, multiplier) {
                return Some((multiplier, candidates));
            }
        }
    }
    None
}

/// The row for each index of `size` bits, unless two rows would share one.
fn hashed(keys: &[Key], size: u32, multiplier: u64) -> Option<Vec<u128>> {
    // Rows count from 1 here, since an unoptimised build fills a vector quickly only with zeros.
    let mut rows = vec![0_u8; 1 << size];
    let slots = rows.as_mut_slice();
    for key in keys {
        let index = key.value.wrapping_mul(multiplier) >> (u64::BITS - size);
        let slot = &mut slots[index as usize];
        if *slot != 0 && *slot != key.row + 1 {
            return None;
        }
        *slot = key.row + 1;
    }
    Some(
        rows.iter()
            .map(|row| row.saturating_sub(1).into())
            .collect(),
    )
}

/// Greedily, the bit that parts the most pairs not yet parted.
fn separating_bits(cubes: &[Cube]) -> Option<u128> {
    // For each pair of cubes, the bits that part them.
    let mut pairs: Vec<u128> = Vec::new();
    for (index, a) in cubes.iter().enumerate() {
        for b in &cubes[..index] {
            pairs.push((a.value ^ b.value) & a.mask & b.mask);
        }
    }
    if pairs.contains(&0) {
        return None;
    }
    // A pair that one bit alone parts leaves no choice.
    let forced = pairs.iter().filter(|pair| pair.is_power_of_two());
    let mut bits: u128 = forced.fold(0, |bits, pair| bits | pair);
    while bits.count_ones() <= MOST_BITS {
        pairs.retain(|pair| pair & bits == 0);
        if pairs.is_empty() {
            return Some(bits);
        }
        bits |= 1 << commonest_bit(&pairs)?;
    }
    None
}

fn commonest_bit(words: &[u128]) -> Option<u32> {
    let mut counts = [0usize; u128::BITS as usize];
    for bit in words.iter().copied().flat_map(ones) {
        counts[bit as usize] += 1;
    }
    (0..u128::BITS).max_by_key(|&bit| counts[bit as usize])
}

#[cfg(test)]
mod tests {
    use proptest::collection::btree_map;
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{logic_of, result_at};
    use crate::testing::seeded;

    /// As generated code reads a sieve.
    fn sift(sieve: &Sieve, word: u128) -> u128 {
        let hash = (word as u64 & sieve.bits).wrapping_mul(sieve.multiplier) >> sieve.shift();
        let row = &sieve.rows[sieve.candidates[hash as usize] as usize];
        if row.cube.holds(word) {
            row.result
        } else {
            sieve.otherwise
        }
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn a_sieve_gives_what_the_first_matching_term_gives(
            opcodes in btree_map(0..64u8, "[-01]{3} [01]{4}", 8..40),
        ) {
            let rows = opcodes.iter().map(|(opcode, rest)| format!("{opcode:06b}{rest}"));
            let rows: Vec<_> = rows.chain(["--------- 1010".to_owned()]).collect();
            let logic = logic_of(&rows);
            let sieve = Sieve::of(&logic).unwrap();
            for word in 0..1 << logic.variables {
                prop_assert_eq!(sift(&sieve, word), result_at(&logic, word));
            }
        }
    }

    #[test]
    fn rows_that_overlap_have_no_sieve() {
        let mut rows: Vec<_> = (0..8).map(|row| format!("{row:04b} {row:03b}")).collect();
        assert!(Sieve::of(&logic_of(&rows)).is_some());
        rows.push("---1 000".to_owned());
        assert!(Sieve::of(&logic_of(&rows)).is_none());
    }
}
