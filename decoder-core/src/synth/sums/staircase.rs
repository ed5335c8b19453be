//! Finds weights for the inputs such that each class of words has its own range of sums.

use super::classes::Classes;
use super::ellipsoid::{Ellipsoid, dot};
use super::sum::Sum;
use crate::logic::cube::{low_mask, ones};
use crate::logic::each::each;
use crate::logic::order::Order;
use crate::logic::truth::MAX_VARIABLES;
use crate::logic::{Cube, Logic, Term};

const MOST_CLASSES: usize = 64;
/// Rounds of ranking the classes by some weights, and taking new weights from the ranks.
const RANKINGS: usize = 3;
const MOST_CUTS: usize = 8000;
/// In words weighed, for each of the two searches.
const MOST_SCANNED: usize = 4 << 20;
/// Cutting ends when the best gap is this much of the widest that there could be.
const GOOD_GAP: f64 = 0.9;
/// Each scale at which weights are rounded is this many times the last.
const SCALE_STEP: f64 = 1.002;

/// The sum, and the function of it.
pub fn weighted_sum(classes: &Classes) -> Option<(Vec<Sum>, Logic)> {
    if classes.inputs < 2 || !(2..=MOST_CLASSES).contains(&classes.count()) {
        return None;
    }
    let mut stairs = Stairs::of(classes)?;
    let weights = stairs.widest_weights()?;
    let sum = stairs.cheapest_rounding(&weights)?;
    let rest = stairs.thresholds(&sum);
    Some((vec![sum], rest))
}

struct Stairs<'a> {
    classes: &'a Classes<'a>,
    /// The classes, from the lowest sum up.
    order: Vec<usize>,
    /// Differences between a word and one of the class below, which have been the narrowest.
    risers: Vec<Vec<f64>>,
    scanned: usize,
}

/// The words of a class with the least and the greatest sum.
#[derive(Clone, Copy)]
struct Tread {
    least: usize,
    greatest: usize,
}

impl<'a> Stairs<'a> {
    /// Orders the classes by their mean words. `None` if an input then moves both up and down.
    fn of(classes: &'a Classes) -> Option<Self> {
        let (totals, sizes) = totals(classes);
        let mut weights = totals
            .iter()
            .max_by(|a, b| dot(a, a).total_cmp(&dot(b, b)))?
            .clone();
        let mut order: Vec<usize> = (0..classes.count()).collect();
        let mut ranks: Vec<usize> = order.clone();
        for _ in 0..RANKINGS {
            let mean = |class: usize| dot(&totals[class], &weights) / sizes[class];
            order.order_by(|&a, &b| mean(a).total_cmp(&mean(b)));
            for (rank, &class) in order.iter().enumerate() {
                ranks[class] = rank;
            }
            let ranked = |input: usize| {
                order
                    .iter()
                    .map(|&class| ranks[class] as f64 * totals[class][input])
                    .sum()
            };
            weights = (0..weights.len()).map(ranked).collect();
        }
        let moves_one_way = |(input, &weight): (usize, &f64)| {
            let rank = |word: usize| ranks[classes.of_word[word]];
            let lower: usize = usize::from(weight < 0.0) << input;
            let mut words = (0..classes.of_word.len()).filter(|word| word & 1 << input == lower);
            words.all(|word| rank(word) <= rank(word ^ 1 << input))
        };
        weights
            .iter()
            .enumerate()
            .all(moves_one_way)
            .then_some(Self {
                classes,
                order,
                risers: Vec::new(),
                scanned: 0,
            })
    }

    /// Weights of length 1 at most, that leave about the widest gaps between the classes.
    fn widest_weights(&mut self) -> Option<Vec<f64>> {
        let mut ellipsoid = Ellipsoid::ball(self.classes.inputs as usize);
        let (mut best, mut best_gap): (Option<Vec<f64>>, f64) = (None, 0.0);
        for _ in 0..MOST_CUTS {
            let centre = ellipsoid.centre.clone();
            if dot(&centre, &centre) > 1.0 {
                ellipsoid.keep_half(&Vec::from_iter(centre.iter().map(|own| -own)));
                continue;
            }
            let Some(riser) = self.narrow_riser(&centre, best_gap) else {
                break;
            };
            let gap = dot(riser, &centre);
            let widest = gap + ellipsoid.keep_half(riser);
            if gap > best_gap {
                (best, best_gap) = (Some(centre), gap);
            }
            if widest.is_nan() || GOOD_GAP * widest <= best_gap {
                break;
            }
        }
        best
    }

    /// Of the roundings to integers that keep the classes apart, that with the least to add.
    fn cheapest_rounding(&mut self, weights: &[f64]) -> Option<Sum> {
        // An addend takes a full adder, and a bit of the sum about as much in its comparisons.
        let cost = |sum: &Sum| sum.addends.len() + sum.width() as usize;
        let mut best: Option<Sum> = None;
        self.scanned = 0;
        for scale in std::iter::successors(Some(1.0), |scale| Some(scale * SCALE_STEP)) {
            let rounded: Vec<f64> = weights.iter().map(|own| (own * scale).round()).collect();
            let sum = Sum::weighted(&Vec::from_iter(rounded.iter().map(|&own| own as i32)));
            if sum.width() > MAX_VARIABLES {
                break;
            }
            if best.as_ref().is_none_or(|best| cost(&sum) < cost(best))
                && self
                    .narrow_riser(&rounded, 0.0)
                    .is_some_and(|riser| dot(riser, &rounded) > 0.0)
            {
                best = Some(sum);
            }
        }
        best
    }

    /// A riser of at most `enough` by `weights`, or else the narrowest of all. `None` past the budget.
    fn narrow_riser(&mut self, weights: &[f64], enough: f64) -> Option<&[f64]> {
        let narrowest = |risers: &[Vec<f64>]| {
            let gaps = risers.iter().map(|riser| dot(riser, weights)).enumerate();
            gaps.min_by(|(_, a), (_, b)| a.total_cmp(b))
        };
        if let Some((known, gap)) = narrowest(&self.risers)
            && gap <= enough
        {
            return Some(&self.risers[known]);
        }
        self.scanned += self.classes.of_word.len();
        if self.scanned > MOST_SCANNED {
            return None;
        }
        let riser = |pair: &[Tread]| {
            let level = |word: usize, input: usize| (word >> input & 1) as f64;
            let rise = |input: usize| level(pair[1].least, input) - level(pair[0].greatest, input);
            (0..weights.len()).map(rise).collect()
        };
        let mut risers: Vec<Vec<f64>> = self.treads(weights).windows(2).map(riser).collect();
        let found = risers.swap_remove(narrowest(&risers)?.0);
        self.risers.retain(|known| *known != found);
        self.risers.push(found);
        self.risers.last().map(Vec::as_slice)
    }

    /// From the lowest up.
    fn treads(&self, weights: &[f64]) -> Vec<Tread> {
        let mut sums: Vec<f64> = vec![0.0; self.classes.of_word.len()];
        let mut treads: Vec<Option<Tread>> = vec![None; self.order.len()];
        let (sums, of_word) = (&mut sums[..], &self.classes.of_word[..]);
        each!(word < sums.len(), {
            if word > 0 {
                sums[word] = sums[word & (word - 1)] + weights[word.trailing_zeros() as usize];
            }
            let tread = treads[of_word[word]].get_or_insert(Tread {
                least: word,
                greatest: word,
            });
            if sums[word] < sums[tread.least] {
                tread.least = word;
            } else if sums[word] > sums[tread.greatest] {
                tread.greatest = word;
            }
        });
        self.order
            .iter()
            .filter_map(|&class| treads[class])
            .collect()
    }

    /// From the top, each class takes the sums from the roundest number above the class below.
    fn thresholds(&self, sum: &Sum) -> Logic {
        let weight = |input: u32| sum.at(1 << input) as f64 - sum.at(0) as f64;
        let treads = self.treads(&Vec::from_iter((0..self.classes.inputs).map(weight)));
        let mut terms: Vec<Term> = Vec::new();
        for (pair, &class) in treads.windows(2).zip(&self.order[1..]).rev() {
            let (below, least) = (
                sum.at(pair[0].greatest) as u128,
                sum.at(pair[1].least) as u128,
            );
            let threshold = least & !low_mask((least ^ below).ilog2());
            let cubes = at_least(threshold, sum.width());
            terms.extend(cubes.map(|cube| self.classes.term(cube, class)));
        }
        terms.push(self.classes.term(Cube::ALL, self.order[0]));
        Logic {
            variables: sum.width(),
            outputs: self.classes.outputs(),
            terms,
        }
    }
}

/// For each class: the sum of its words, with -1 for a low input and 1 for a high one; its size.
fn totals(classes: &Classes) -> (Vec<Vec<f64>>, Vec<f64>) {
    let mut totals: Vec<Vec<f64>> = vec![vec![0.0; classes.inputs as usize]; classes.count()];
    let mut sizes: Vec<f64> = vec![0.0; classes.count()];
    for (word, &class) in classes.of_word.iter().enumerate() {
        let total = &mut totals[class][..];
        each!(
            input < total.len(),
            total[input] += (2 * (word >> input & 1)) as f64 - 1.0
        );
        sizes[class] += 1.0;
    }
    (totals, sizes)
}

/// The numbers of `width` bits from `threshold` up: those with all its ones, or with its ones down to
/// one of its zeros and that too.
fn at_least(threshold: u128, width: u32) -> impl Iterator<Item = Cube> {
    let zeros =
        ones(!threshold & low_mask(width)).filter(move |&bit| bit > threshold.trailing_zeros());
    let greater = zeros.map(move |bit| threshold & !low_mask(bit) | 1 << bit);
    greater.chain([threshold]).map(|high| Cube::new(high, high))
}
