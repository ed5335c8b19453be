//! A function of a few variables as its level for each word, and its sum of products.

use std::ops::{BitAnd, BitOr, Not};

use crate::logic::Cube;
use crate::logic::cube::ones;

/// There is a level for each word, so their number is a power of two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Levels(Vec<bool>);

impl Levels {
    pub fn of(variables: usize, level: impl Fn(u128) -> bool) -> Self {
        Self((0..1 << variables).map(level).collect())
    }

    pub fn is_always(&self, level: bool) -> bool {
        !self.0.contains(&!level)
    }

    /// The variables that matter, as a mask.
    pub fn support(&self) -> u128 {
        let variables = 0..self.0.len().ilog2();
        let mattering = variables.filter(|&bit| self.given(bit, false) != self.given(bit, true));
        mattering.fold(0, |mask, bit| mask | 1 << bit)
    }

    /// With `variable` held at `level`.
    pub fn given(&self, variable: u32, level: bool) -> Self {
        let held = |word: usize| word & !(1 << variable) | usize::from(level) << variable;
        Self((0..self.0.len()).map(|word| self.0[held(word)]).collect())
    }

    /// High where some levels of `variables` make it so.
    pub fn for_some(&self, variables: u128) -> Self {
        ones(variables).fold(self.clone(), |levels, bit| {
            &levels.given(bit, false) | &levels.given(bit, true)
        })
    }

    /// High where all levels of `variables` make it so.
    pub fn for_all(&self, variables: u128) -> Self {
        !&(!self).for_some(variables)
    }

    pub fn products(&self) -> Vec<Cube> {
        cover(self, self)
    }

    /// Products that agree with it wherever `care` is high.
    pub fn products_within(&self, care: &Self) -> Vec<Cube> {
        cover(&(self & care), &(self | &!care))
    }

    /// With the highest variable low, and with it high.
    fn halves(&self) -> [Self; 2] {
        let (low, high) = self.0.split_at(self.0.len() / 2);
        [low, high].map(|half| Self(half.to_vec()))
    }

    fn without(&self, products: &[Cube]) -> Self {
        let is_covered = |word: u128| products.iter().any(|product| product.holds(word));
        self & &!&Self::of(self.0.len().ilog2() as usize, is_covered)
    }

    fn zip(&self, other: &Self, join: fn(bool, bool) -> bool) -> Self {
        let pairs = self.0.iter().zip(&other.0);
        Self(pairs.map(|(&ours, &theirs)| join(ours, theirs)).collect())
    }
}

/// An irredundant sum that holds all of `least` and lies within `most`, by Minato and Morreale's
/// method.
fn cover(least: &Levels, most: &Levels) -> Vec<Cube> {
    if least.is_always(false) {
        return Vec::new();
    }
    if most.is_always(true) {
        return vec![Cube::ALL];
    }
    let top = least.0.len().ilog2() - 1;
    let ([least_low, least_high], [most_low, most_high]) = (least.halves(), most.halves());
    let low = cover(&(&least_low & &!&most_high), &most_low);
    let high = cover(&(&least_high & &!&most_low), &most_high);
    let rest = &least_low.without(&low) | &least_high.without(&high);
    let either = cover(&rest, &(&most_low & &most_high));
    let high = high.into_iter().map(|product| product.with(top, true));
    let low = low.into_iter().map(|product| product.with(top, false));
    high.chain(low).chain(either).collect()
}

impl BitAnd for &Levels {
    type Output = Levels;

    fn bitand(self, other: Self) -> Levels {
        self.zip(other, bool::bitand)
    }
}

impl BitOr for &Levels {
    type Output = Levels;

    fn bitor(self, other: Self) -> Levels {
        self.zip(other, bool::bitor)
    }
}

impl Not for &Levels {
    type Output = Levels;

    fn not(self) -> Levels {
        Levels(self.0.iter().map(|level| !level).collect())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::holds;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn products_agree_where_it_matters_and_each_is_needed(high: u32, care: u32) {
            let levels = |bits: u32| Levels::of(5, |word| bits >> word & 1 == 1);
            let products = levels(high).products_within(&levels(care));
            let bits = |product| (0..32).map(|word| u32::from(holds(product, word)) << word).sum();
            let mut covered: Vec<u32> = products.into_iter().map(bits).collect();
            let sum = |covered: &[u32]| covered.iter().fold(0, |sum, bits| sum | bits) & care;
            prop_assert_eq!(sum(&covered), high & care);
            for _ in 0..covered.len() {
                covered.rotate_left(1);
                prop_assert_ne!(sum(&covered[1..]), high & care);
            }
        }
    }
}
