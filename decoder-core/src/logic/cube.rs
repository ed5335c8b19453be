//! Cubes: sets of input words in which some bits are fixed and the rest are free.

/// The words `w` with `w & mask == value`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cube {
    pub mask: u128,
    pub value: u128,
}

impl Cube {
    /// Every word.
    pub const ALL: Self = Self { mask: 0, value: 0 };

    pub fn new(mask: u128, value: u128) -> Self {
        Self {
            mask,
            value: value & mask,
        }
    }

    pub fn literal(bit: u32, level: bool) -> Self {
        Self::ALL.with(bit, level)
    }

    /// The level of `bit`, if it is fixed.
    pub fn get(self, bit: u32) -> Option<bool> {
        has_bit(self.mask, bit).then(|| has_bit(self.value, bit))
    }

    pub fn fixes(self, bit: u32) -> bool {
        has_bit(self.mask, bit)
    }

    pub fn with(self, bit: u32, level: bool) -> Self {
        Self {
            mask: self.mask | 1 << bit,
            value: self.value & !(1 << bit) | u128::from(level) << bit,
        }
    }

    pub fn without(self, bits: u128) -> Self {
        Self::new(self.mask & !bits, self.value)
    }

    pub fn shifted(self, by: u32) -> Self {
        Self {
            mask: self.mask << by,
            value: self.value << by,
        }
    }

    pub fn holds(self, word: u128) -> bool {
        word & self.mask == self.value
    }

    pub fn meets(self, other: Self) -> bool {
        (self.value ^ other.value) & self.mask & other.mask == 0
    }

    /// The intersection of two cubes that meet.
    pub fn and(self, other: Self) -> Self {
        Self {
            mask: self.mask | other.mask,
            value: self.value | other.value,
        }
    }

    /// The smallest cube that holds both.
    pub fn shared(self, other: Self) -> Self {
        self.without(!other.mask | (self.value ^ other.value))
    }

    /// Disjoint cubes that make up `self` less `other`.
    pub fn minus(mut self, other: Self) -> Vec<Self> {
        if !self.meets(other) {
            return vec![self];
        }
        let mut parts: Vec<Self> = Vec::new();
        for bit in ones(other.mask & !self.mask) {
            let level = has_bit(other.value, bit);
            parts.push(self.with(bit, !level));
            self = self.with(bit, level);
        }
        parts
    }

    /// The cube over only the bits in `kept`, moved down to close the gaps.
    pub fn compressed(self, kept: u128) -> Self {
        Self {
            mask: compress(self.mask, kept),
            value: compress(self.value, kept),
        }
    }

    /// The low `width` bits, highest first, with `free` for a bit that is not fixed.
    pub fn pattern(self, width: u32, free: char) -> String {
        (0..width)
            .rev()
            .map(|bit| self.get(bit).map_or(free, digit))
            .collect()
    }
}

pub fn digit(level: bool) -> char {
    if level { '1' } else { '0' }
}

pub fn has_bit(word: u128, bit: u32) -> bool {
    word >> bit & 1 == 1
}

pub fn low_mask(width: u32) -> u128 {
    if width >= u128::BITS {
        u128::MAX
    } else {
        (1 << width) - 1
    }
}

/// How many bits hold every number up to `largest`; at least one.
pub fn width_of(largest: u128) -> u32 {
    (u128::BITS - largest.leading_zeros()).max(1)
}

/// The positions of the set bits, lowest first.
pub fn ones(mut word: u128) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let bit = word.trailing_zeros();
        word &= word.wrapping_sub(1);
        (bit < u128::BITS).then_some(bit)
    })
}

/// The bits of `word` that `kept` selects, packed at the bottom.
pub fn compress(word: u128, kept: u128) -> u128 {
    let is_low_mask = kept & kept.wrapping_add(1) == 0;
    if is_low_mask {
        return word & kept;
    }
    ones(kept)
        .enumerate()
        .fold(0, |packed, (to, from)| packed | (word >> from & 1) << to)
}

/// The inverse of [`compress`].
pub fn expand(packed: u128, kept: u128) -> u128 {
    ones(kept)
        .enumerate()
        .fold(0, |word, (from, to)| word | (packed >> from & 1) << to)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_cube, cube_of, holds};
    use crate::testing::seeded;

    const VARIABLES: u32 = 5;

    fn words(cube: Cube) -> BTreeSet<u128> {
        let all = 0..1 << VARIABLES;
        all.filter(|&word| holds(cube, word)).collect()
    }

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn cubes_meet_in_their_common_words(a in any_cube(VARIABLES), b in any_cube(VARIABLES)) {
            let common = &words(a) & &words(b);
            prop_assert_eq!(a.meets(b), !common.is_empty());
            if a.meets(b) {
                prop_assert_eq!(words(a.and(b)), common);
            }
        }

        #[test]
        fn a_difference_has_each_word_once(a in any_cube(VARIABLES), b in any_cube(VARIABLES)) {
            let mut found: Vec<_> = a.minus(b).into_iter().flat_map(words).collect();
            found.sort_unstable();
            prop_assert_eq!(found, Vec::from_iter(&words(a) - &words(b)));
        }

        #[test]
        fn a_shared_cube_fixes_the_bits_that_never_change(
            a in any_cube(VARIABLES),
            b in any_cube(VARIABLES),
        ) {
            let either = &words(a) | &words(b);
            for bit in 0..VARIABLES {
                let levels: BTreeSet<_> = either.iter().map(|word| word >> bit & 1 == 1).collect();
                let only_level = levels.first().copied().filter(|_| levels.len() == 1);
                prop_assert_eq!(a.shared(b).get(bit), only_level);
            }
        }

        #[test]
        fn compressing_keeps_the_chosen_bits_in_order(word: u128, kept: u128, width in 0..=128u32) {
            for kept in [kept, low_mask(width)] {
                let chosen = (0..128).rev().filter(|bit| kept >> bit & 1 == 1);
                let packed = chosen.fold(0, |packed, bit| packed << 1 | word >> bit & 1);
                prop_assert_eq!(compress(word, kept), packed);
                prop_assert_eq!(expand(packed, kept), word & kept);
            }
        }
    }

    #[test]
    fn a_pattern_has_its_highest_bit_first() {
        assert_eq!(Cube::new(0b1010, 0b1001).pattern(4, 'x'), "1x0x");
        assert_eq!(cube_of("1-0-").with(3, false), cube_of("0-0-"));
    }

    #[test]
    fn the_ends_of_a_word_do_not_overflow() {
        assert_eq!([0, 1, 128].map(low_mask), [0, 1, u128::MAX]);
        assert_eq!([0, 1, 2, u128::MAX].map(width_of), [1, 1, 2, 128]);
        assert_eq!(Vec::from_iter(ones(1 << 127 | 1)), [0, 127]);
    }
}
