//! What a search for a gate looks for, and how it picks among what it finds.

use crate::model::circuit::{Gate, Op, Signal};
use crate::model::simulation::Lanes;
use crate::synth::random::Random;

/// Pairs tried for one kind of gate, so that a step's cost stays near linear.
pub const MOST_PAIRS: usize = 2000;

/// The input words on which a signal must be high, and those on which it must be low.
#[derive(Clone, Copy)]
pub struct Wanted<const N: usize> {
    pub high: Lanes<N>,
    pub low: Lanes<N>,
}

impl<const N: usize> Wanted<N> {
    /// With no don't-cares.
    pub fn exactly(levels: &Lanes<N>) -> Self {
        Self {
            high: *levels,
            low: levels.map(|block| !block),
        }
    }
}

/// A signal that may be an operand.
#[derive(Clone, Copy)]
pub struct Divisor {
    pub signal: Signal,
    /// 1 if using it would keep a gate alive, and otherwise 0.
    pub cost: u32,
}

/// The work of one pass over `divisors`, with `N` blocks of samples.
#[inline(always)]
pub fn work_of_pass<const N: usize>(divisors: &[Divisor]) -> usize {
    divisors.len() * (3 + N / 4)
}

/// Picks among the gates that fit: the cheapest, and at random among equals.
pub struct Choice<'a> {
    pub best: Option<Gate>,
    /// The best gate's cost, above a random number.
    rank: u64,
    /// The gate that is there now, which would be no move.
    current: Option<Gate>,
    pub random: &'a mut Random,
}

impl<'a> Choice<'a> {
    pub fn new(current: Option<Gate>, random: &'a mut Random) -> Self {
        Self {
            best: None,
            rank: u64::MAX,
            current,
            random,
        }
    }

    pub fn offer(&mut self, op: Op, a: Divisor, b: Divisor) {
        let cost = a.cost + b.cost;
        let (a, b) = (a.signal, b.signal);
        if self.is_current(op, a, b) {
            return;
        }
        let rank = (cost as u64) << 32 | self.random.next() >> 32;
        if rank < self.rank {
            self.best = Some(Gate { op, a, b });
            self.rank = rank;
        }
    }

    fn is_current(&self, op: Op, a: Signal, b: Signal) -> bool {
        let Some(current) = self.current else {
            return false;
        };
        let is_same = current.a == a && current.b == b;
        let is_swapped = current.a == b && current.b == a && op != Op::AndNot;
        (is_same || is_swapped) && current.op == op
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chosen(current: Option<Gate>, op: Op, offers: &[[(Signal, u32); 2]]) -> Option<[Signal; 2]> {
        let random = &mut Random::new(1);
        let mut choice = Choice::new(current, random);
        for offer in offers {
            let [a, b] = offer.map(|(signal, cost)| Divisor { signal, cost });
            choice.offer(op, a, b);
        }
        choice.best.map(|gate| [gate.a, gate.b])
    }

    #[test]
    fn the_cheapest_gate_wins() {
        let offers = [[(2, 1), (3, 1)], [(4, 0), (5, 0)], [(6, 0), (7, 1)]];
        assert_eq!(chosen(None, Op::And, &offers), Some([4, 5]));
    }

    #[test]
    fn the_current_gate_is_no_move_but_an_and_not_reversed_is() {
        let both_ways = [[(2, 0), (3, 0)], [(3, 0), (2, 0)]];
        let instead_of = |op| chosen(Some(Gate { op, a: 2, b: 3 }), op, &both_ways);
        assert_eq!(instead_of(Op::And), None);
        assert_eq!(instead_of(Op::AndNot), Some([3, 2]));
    }
}
