//! Finds the pairs of cubes that meet, without trying every pair.

use std::ops::ControlFlow;

use super::cube::{Cube, ones};
use super::index::Index;

/// Below this many pairs, trying them all is quicker than splitting.
const FEW_PAIRS: usize = 64;
/// Two sets of at least this many cubes are worth an [`Index`].
const MANY_CUBES: usize = 256;
/// How many cubes of each set are asked which bit is the commonest.
const SAMPLED_CUBES: usize = 8;

/// Calls `visit(earlier, later)` once for each pair of cubes that meet, until it breaks.
pub fn each_overlap(
    cubes: &[Cube],
    mut visit: impl FnMut(usize, usize) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let all: Vec<u32> = (0..cubes.len() as u32).collect();
    let mut search = Search {
        cubes,
        visit: &mut visit,
    };
    search.within(&all)
}

/// A set of cubes, by the level that they give one bit.
#[derive(Default)]
struct Split {
    low: Vec<u32>,
    high: Vec<u32>,
    free: Vec<u32>,
}

impl Split {
    fn len(&self) -> u64 {
        (self.low.len() + self.high.len() + self.free.len()) as u64
    }

    /// Whether the sets are large and the bit parts under a third of their pairs. Splitting on and
    /// on would then take longer than an index.
    fn is_poor(&self, other: &Self) -> bool {
        let pairs = |a: &[u32], b: &[u32]| a.len() as u64 * b.len() as u64;
        let parted = pairs(&self.low, &other.high) + pairs(&self.high, &other.low);
        self.len().min(other.len()) >= MANY_CUBES as u64 && 3 * parted < self.len() * other.len()
    }
}

/// The bits that a set of cubes fixes.
struct Fixed {
    sometimes_low: u128,
    sometimes_high: u128,
    always: u128,
}

/// A set of cubes is a list of their places in `cubes`.
struct Search<'a> {
    cubes: &'a [Cube],
    visit: &'a mut dyn FnMut(usize, usize) -> ControlFlow<()>,
}

impl Search<'_> {
    /// Visits the pairs that have both cubes in `set`.
    fn within(&mut self, set: &[u32]) -> ControlFlow<()> {
        let Some(bit) = self.separating_bit(set, set) else {
            return (1..set.len()).try_for_each(|end| self.try_all(&set[..end], &set[end..=end]));
        };
        let split = self.split(set, bit);
        if split.is_poor(&split) {
            return self.by_index(set, set, |place| place);
        }
        let Split { low, high, free } = split;
        self.within(&low)?;
        self.within(&high)?;
        self.within(&free)?;
        self.across(&low, &free)?;
        self.across(&high, &free)
    }

    /// Visits the pairs that have one cube in each set.
    fn across(&mut self, left: &[u32], right: &[u32]) -> ControlFlow<()> {
        let Some(bit) = self.separating_bit(left, right) else {
            return self.try_all(left, right);
        };
        let (ours, theirs) = (self.split(left, bit), self.split(right, bit));
        if ours.is_poor(&theirs) {
            return self.by_index(left, right, |_| left.len());
        }
        self.across(&ours.free, right)?;
        self.across(&ours.low, &theirs.low)?;
        self.across(&ours.high, &theirs.high)?;
        self.across(&ours.low, &theirs.free)?;
        self.across(&ours.high, &theirs.free)
    }

    /// Tries the cube at each place in `right` with the first `count(place)` of `left`.
    fn by_index(
        &mut self,
        left: &[u32],
        right: &[u32],
        count: impl Fn(usize) -> usize,
    ) -> ControlFlow<()> {
        let cubes: Vec<Cube> = left.iter().map(|&a| self.cubes[a as usize]).collect();
        let index = Index::of(&cubes);
        for (place, &b) in right.iter().enumerate() {
            for found in index.meeting(self.cubes[b as usize], 0..count(place)) {
                let a = left[found];
                (self.visit)(a.min(b) as usize, a.max(b) as usize)?;
            }
        }
        ControlFlow::Continue(())
    }

    fn try_all(&mut self, left: &[u32], right: &[u32]) -> ControlFlow<()> {
        for &b in right {
            let cube = self.cubes[b as usize];
            for &a in left {
                if cube.meets(self.cubes[a as usize]) {
                    (self.visit)(a.min(b) as usize, a.max(b) as usize)?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// A bit that is low in one set and high in the other; one fixed in many cubes if possible.
    fn separating_bit(&self, left: &[u32], right: &[u32]) -> Option<u32> {
        if left.len() * right.len() <= FEW_PAIRS {
            return None;
        }
        let (ours, theirs) = (self.fixed(left), self.fixed(right));
        let separating =
            ours.sometimes_low & theirs.sometimes_high | ours.sometimes_high & theirs.sometimes_low;
        let always_fixed = separating & ours.always & theirs.always;
        let uses = |&bit: &u32| self.sampled_uses(left, bit) + self.sampled_uses(right, bit);
        always_fixed
            .checked_ilog2()
            .or_else(|| ones(separating).max_by_key(uses))
    }

    fn fixed(&self, set: &[u32]) -> Fixed {
        let mut fixed = Fixed {
            sometimes_low: 0,
            sometimes_high: 0,
            always: u128::MAX,
        };
        for &index in set {
            let cube = self.cubes[index as usize];
            fixed.sometimes_low |= cube.mask & !cube.value;
            fixed.sometimes_high |= cube.value;
            fixed.always &= cube.mask;
        }
        fixed
    }

    fn sampled_uses(&self, set: &[u32], bit: u32) -> usize {
        set.iter()
            .take(SAMPLED_CUBES)
            .filter(|&&index| self.cubes[index as usize].fixes(bit))
            .count()
    }

    fn split(&self, set: &[u32], bit: u32) -> Split {
        let mut split = Split::default();
        for &index in set {
            match self.cubes[index as usize].get(bit) {
                Some(false) => split.low.push(index),
                Some(true) => split.high.push(index),
                None => split.free.push(index),
            }
        }
        split
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_cube, holds};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(32))]

        #[test]
        fn each_pair_that_shares_a_word_is_visited_once(cubes in vec(any_cube(5), 0..80)) {
            let mut visited = Vec::new();
            let flow = each_overlap(&cubes, |earlier, later| {
                visited.push((later, earlier));
                ControlFlow::Continue(())
            });
            visited.sort_unstable();

            let mut expected = Vec::new();
            for (later, &a) in cubes.iter().enumerate() {
                for (earlier, &b) in cubes[..later].iter().enumerate() {
                    if (0..32).any(|word| holds(a, word) && holds(b, word)) {
                        expected.push((later, earlier));
                    }
                }
            }
            prop_assert!(flow.is_continue());
            prop_assert_eq!(visited, expected);
        }
    }

    proptest! {
        #![proptest_config(seeded(2))]

        #[test]
        fn so_it_is_in_sets_large_enough_for_an_index(mut cubes in vec(any_cube(12), 1800)) {
            // A bit that parts the cubes well, and leaves enough free to be tried across sets.
            for (number, cube) in cubes.iter_mut().enumerate().skip(8 + MANY_CUBES) {
                *cube = cube.with(12, number % 2 == 0);
            }
            cubes.reverse();
            let mut visited = Vec::new();
            let _ = each_overlap(&cubes, |earlier, later| {
                visited.push((later, earlier));
                ControlFlow::Continue(())
            });
            visited.sort_unstable();
            let pairs = (0..cubes.len()).flat_map(|later| (0..later).map(move |own| (later, own)));
            let expected: Vec<_> = pairs.filter(|&(a, b)| cubes[a].meets(cubes[b])).collect();
            prop_assert!(visited == expected);
        }
    }

    #[test]
    fn a_break_ends_the_search() {
        let mut visits = 0;
        let flow = each_overlap(&[Cube::ALL; 20], |_, _| {
            visits += 1;
            ControlFlow::Break(())
        });
        assert_eq!((flow, visits), (ControlFlow::Break(()), 1));
    }
}
