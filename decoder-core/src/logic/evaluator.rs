//! A function's outputs for one input word at a time.

use super::bits::Bits;
use super::cube::low_mask;
use super::function::Logic;
use super::order::Order;
use super::outcome::Outcome;
use super::term::Term;

/// Evaluates a [`Logic`] without scanning the terms that hold a single word each.
pub struct Evaluator<'a> {
    terms: &'a [Term],
    /// In order of their words.
    points: Vec<Point>,
    /// The places of the terms that hold several words.
    others: Vec<usize>,
}

/// A term that holds a single word.
struct Point {
    word: u128,
    place: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(logic: &'a Logic) -> Self {
        let mut points: Vec<Point> = Vec::new();
        let mut others: Vec<usize> = Vec::new();
        for (place, term) in logic.terms.iter().enumerate() {
            if term.cube.mask == low_mask(logic.variables) {
                let word = term.cube.value;
                points.push(Point { word, place });
            } else {
                others.push(place);
            }
        }
        points.order_by_key(|point| point.word);
        Self {
            terms: &logic.terms,
            points,
            others,
        }
    }

    pub fn at(&self, word: u128) -> Outcome {
        let mut outcome = Outcome::default();
        let mut settled = Bits::NONE;
        for place in self.terms_holding(word) {
            let term = &self.terms[place];
            outcome = outcome.or(term.outcome.within(!settled));
            settled |= term.decides;
        }
        outcome
    }

    /// Their places, in order.
    fn terms_holding(&self, word: u128) -> Vec<usize> {
        let first = self.points.partition_point(|point| point.word < word);
        let mut places: Vec<usize> = self.points[first..]
            .iter()
            .take_while(|point| point.word == word)
            .map(|point| point.place)
            .collect();
        let holds = |&&place: &&usize| self.terms[place].cube.holds(word);
        places.extend(self.others.iter().filter(holds));
        places.sort_unstable();
        places
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, level};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn the_first_term_that_decides_an_output_gives_its_level(logic in any_logic(1..=5)) {
            let evaluator = Evaluator::new(&logic);
            for word in 0..1 << logic.variables {
                let outcome = evaluator.at(word);
                for output in 0..logic.outputs {
                    prop_assert_eq!(outcome.get(output), level(&logic, word, output));
                }
            }
        }
    }
}
