//! Finds the words that no cube covers, by splitting cubes rather than listing words.

use super::cube::{Cube, ones};
use super::work::{TooHard, Work};

/// Cube visits before the search gives up. Covering is NP-hard, so some tables need more.
pub const BUDGET: u64 = 40_000_000;
/// The same for all the searches that are made on one table's rows.
pub const SHARED_BUDGET: u64 = 5 * BUDGET;
/// What a region costs besides its cubes, in cube visits.
const REGION_COST: usize = 4;
/// How many cubes are asked which bit is the commonest.
const SAMPLED_CUBES: usize = 64;

/// Up to `most` disjoint cubes inside `region` that no cube of `cubes` meets, low levels first.
pub fn gaps(cubes: &[Cube], region: Cube, most: usize) -> Result<Vec<Cube>, TooHard> {
    gaps_within(cubes, region, most, &mut Work::new(BUDGET))
}

/// The same, for `work` in cube visits.
pub fn gaps_within(
    cubes: &[Cube],
    region: Cube,
    most: usize,
    work: &mut Work,
) -> Result<Vec<Cube>, TooHard> {
    let mut search = Search {
        found: Vec::new(),
        most,
        work,
    };
    search.explore(region, &inside(cubes, region))?;
    Ok(search.found)
}

/// The cubes that meet `region`, less the bits that it fixes.
fn inside(cubes: &[Cube], region: Cube) -> Vec<Cube> {
    cubes
        .iter()
        .filter(|cube| cube.meets(region))
        .map(|cube| cube.without(region.mask))
        .collect()
}

struct Search<'a> {
    found: Vec<Cube>,
    most: usize,
    work: &'a mut Work,
}

impl Search<'_> {
    fn explore(&mut self, region: Cube, cubes: &[Cube]) -> Result<(), TooHard> {
        self.work.spend(cubes.len() + REGION_COST)?;
        if self.found.len() >= self.most || cubes.contains(&Cube::ALL) {
            return Ok(());
        }
        if cubes.is_empty() {
            self.found.push(region);
            return Ok(());
        }
        let bit = splitting_bit(cubes);
        for level in [false, true] {
            let half = inside(cubes, Cube::literal(bit, level));
            self.explore(region.with(bit, level), &half)?;
        }
        Ok(())
    }
}

/// A bit that all cubes fix, or else the commonest bit of the largest cube.
fn splitting_bit(cubes: &[Cube]) -> u32 {
    let masks = cubes.iter().map(|cube| cube.mask);
    let always_fixed = masks.clone().fold(u128::MAX, |always, mask| always & mask);
    if let Some(highest) = always_fixed.checked_ilog2() {
        return highest;
    }
    let largest = masks.min_by_key(|mask| mask.count_ones()).unwrap_or(0);
    let sample = &cubes[..cubes.len().min(SAMPLED_CUBES)];
    let uses = |&bit: &u32| sample.iter().filter(|cube| cube.fixes(bit)).count();
    ones(largest).max_by_key(uses).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_cube, cube_of, holds};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn each_uncovered_word_is_in_one_gap(
            cubes in vec(any_cube(6), 0..24),
            region in any_cube(2),
        ) {
            let found = gaps(&cubes, region, usize::MAX).unwrap();
            for word in 0..64 {
                let is_covered = cubes.iter().any(|&cube| holds(cube, word));
                let count = found.iter().filter(|&&gap| holds(gap, word)).count();
                prop_assert_eq!(count, usize::from(holds(region, word) && !is_covered));
            }
        }
    }

    #[test]
    fn the_lowest_gaps_are_listed_up_to_the_limit() {
        let cubes = ["001", "011", "101", "111"].map(cube_of);
        let found = gaps(&cubes, Cube::ALL, 2).unwrap();
        assert_eq!(found, ["000", "010"].map(cube_of));
    }

    #[test]
    fn a_search_gives_up_when_its_budget_is_spent() {
        let work = &mut Work::new(10 * REGION_COST as u64);
        let mut search = |row: &str| gaps_within(&[cube_of(row)], Cube::ALL, usize::MAX, work);
        assert_eq!(search("0"), Ok(vec![cube_of("1")]));
        assert_eq!(search("0000"), Err(TooHard));
        assert_eq!(search("0"), Err(TooHard));
    }
}
