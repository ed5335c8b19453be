//! Finds three signals from which one gate can give wanted levels.

use crate::logic::each::each;
use crate::model::circuit::Signal;
use crate::model::simulation::Lanes;
use crate::model::ternary::TernaryGate;
use crate::synth::anneal::{Divisor, Wanted};
use crate::synth::random::Random;

/// For the pairs of one search, so that a step's cost stays near linear.
const MOST_WORK: usize = 10_000;
/// The distances at which a [`Sieve`] pairs words.
const TURNS: usize = 6;

/// The wanted levels where two signals are both low, only the second is high, and so on.
pub type Quarters<const N: usize> = [Wanted<N>; 4];

#[inline(always)]
pub fn quarters<const N: usize>(wanted: &Wanted<N>, a: &Lanes<N>, b: &Lanes<N>) -> Quarters<N> {
    let mut quarters = [*wanted; 4];
    each!(i < N, {
        let words = [!a[i] & !b[i], !a[i] & b[i], a[i] & !b[i], a[i] & b[i]];
        each!(quarter < 4, {
            quarters[quarter].high[i] &= words[quarter];
            quarters[quarter].low[i] &= words[quarter];
        });
    });
    quarters
}

/// Whether it has both levels, so that a third signal has to tell them apart.
#[inline(always)]
pub fn is_mixed<const N: usize>(wanted: &Wanted<N>) -> bool {
    let (mut high, mut low) = (0, 0);
    each!(i < N, {
        high |= wanted.high[i];
        low |= wanted.low[i];
    });
    high != 0 && low != 0
}

/// Whether `value` has the wanted levels, or their opposites.
#[inline(always)]
pub fn separates<const N: usize>(value: &Lanes<N>, wanted: &Wanted<N>) -> bool {
    let (mut same, mut opposite) = (0, 0);
    each!(i < N, {
        same |= wanted.high[i] & value[i] | wanted.low[i] & !value[i];
        opposite |= wanted.high[i] & !value[i] | wanted.low[i] & value[i];
        if same != 0 && opposite != 0 {
            return false;
        }
    });
    true
}

pub struct Triples<'a, const N: usize> {
    pub divisors: &'a [Divisor],
    pub values: &'a [Lanes<N>],
    pub random: &'a mut Random,
    pub work: usize,
}

impl<const N: usize> Triples<'_, N> {
    const WORK_PER_DIVISOR: usize = 4 + 3 * N;
    const WORK_PER_FIT: usize = 10 + 14 * N;

    /// Of the gates on `first` that fit, one of the cheapest.
    pub fn gate(&mut self, first: Signal, wanted: &Wanted<N>) -> Option<TernaryGate> {
        let (divisors, values) = (self.divisors, self.values);
        let value = |signal: Signal| &values[signal as usize];
        let sieve = Sieve::new(wanted, value(first), self.random);
        let missed: Vec<u64> = divisors
            .iter()
            .map(|own| sieve.missed_by(value(own.signal)))
            .collect();
        let (mut best, mut best_rank): (Option<[Signal; 3]>, u64) = (None, u64::MAX);
        let (missed, start, mut tried) = (&missed[..], self.random.below(divisors.len()), 0);
        each!(turn < divisors.len(), {
            let index = (start + turn) % divisors.len();
            // If two operands will do, the second is repeated.
            each!(other < index + 1, {
                if missed[index] & missed[other] != 0 {
                    continue;
                }
                let (second, third) = (divisors[index], divisors[other]);
                let rank = ((second.cost + third.cost) as u64) << 32 | self.random.next() >> 32;
                let operands = [first, second.signal, third.signal];
                if rank < best_rank {
                    tried += Self::WORK_PER_FIT;
                    if fits(
                        [value(first), value(second.signal), value(third.signal)],
                        wanted,
                    ) {
                        (best, best_rank) = (Some(operands), rank);
                    }
                }
            });
            tried += index / 2;
            if tried > MOST_WORK {
                break;
            }
        });
        self.work += tried + Self::WORK_PER_DIVISOR * divisors.len();
        let operands = best?;
        let table = self.table(operands.map(value), wanted);
        Some(TernaryGate { table, operands })
    }

    /// An entry that no wanted word picks is left to chance.
    pub fn table(&mut self, [a, b, c]: [&Lanes<N>; 3], wanted: &Wanted<N>) -> u8 {
        let mut table = self.random.next() as u8;
        for (quarter, own) in quarters(wanted, a, b).iter().enumerate() {
            let picked = |words: &Lanes<N>| {
                let entries = |i: usize| {
                    u8::from(words[i] & !c[i] != 0) | u8::from(words[i] & c[i] != 0) << 1
                };
                (0..N).fold(0, |all, i| all | entries(i)) << (2 * quarter)
            };
            table = table & !picked(&own.low) | picked(&own.high);
        }
        table
    }
}

#[inline(always)]
fn fits<const N: usize>([a, b, c]: [&Lanes<N>; 3], wanted: &Wanted<N>) -> bool {
    let quarters = quarters(wanted, a, b);
    each!(quarter < 4, {
        if is_mixed(&quarters[quarter]) && !separates(c, &quarters[quarter]) {
            return false;
        }
    });
    true
}

/// Some pairs of words that are wanted at different levels, and that the first operand does not
/// tell apart. One of the other two must. A word's partner is some lanes further round its block.
struct Sieve<const N: usize> {
    turns: [u32; TURNS],
    /// For each turn, the words that are paired. No lane is in two, so all fit one `u64`.
    paired: [Lanes<N>; TURNS],
}

impl<const N: usize> Sieve<N> {
    fn new(wanted: &Wanted<N>, first: &Lanes<N>, random: &mut Random) -> Self {
        let turns = [(); TURNS].map(|()| 1 + random.below(63) as u32);
        let (mut paired, mut taken) = ([[0; N]; TURNS], 0);
        each!(turn < TURNS, {
            each!(i < N, {
                let (high, low, by) = (wanted.high[i], wanted.low[i], turns[turn]);
                let differ = high & low.rotate_right(by) | low & high.rotate_right(by);
                paired[turn][i] = differ & !(first[i] ^ first[i].rotate_right(by)) & !taken;
                taken |= paired[turn][i];
            });
        });
        Self { turns, paired }
    }

    /// The pairs that `value` does not tell apart.
    #[inline(always)]
    fn missed_by(&self, value: &Lanes<N>) -> u64 {
        let mut missed = 0;
        each!(turn < TURNS, {
            let (paired, by) = (&self.paired[turn], self.turns[turn]);
            each!(
                i < N,
                missed |= paired[i] & !(value[i] ^ value[i].rotate_right(by))
            );
        });
        missed
    }
}
