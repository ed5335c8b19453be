//! The search: several starting circuits, annealed in rounds; now and then the worse half is dropped.

use super::anneal::{Anneal, Chain};
use super::random::Random;
use crate::logic::order::Order;
use crate::model::circuit::Circuit;

/// Enough to halve the most chains down to one.
const ROUNDS: u64 = 12;

/// A circuit that starts no larger settles early, so that many short tries beat a few long ones.
const MOST_SMALL_GATES: usize = 64;
const MOST_SMALL_CHAINS: u64 = 32;
const MOST_LARGE_CHAINS: u64 = 6;
/// A small chain that ends a round this far above its best goes back to that.
const MOST_DRIFT: usize = 3;

/// How far a search has come.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    pub percent: u64,
    pub gates: usize,
}

/// The smallest circuit found for `budget` from `starts`, of which the likeliest come first.
pub fn shrink(
    annealer: &mut dyn Anneal,
    starts: Vec<Circuit>,
    budget: u64,
    random: &mut Random,
    progress: &mut dyn FnMut(Progress),
) -> Circuit {
    let is_small = starts[0].gates.len() <= MOST_SMALL_GATES;
    let most = if is_small {
        MOST_SMALL_CHAINS
    } else {
        MOST_LARGE_CHAINS
    };
    let count = affordable_chains(starts[0].gates.len(), budget).clamp(1, most) as usize;
    let mut chains: Vec<Chain> = starts.into_iter().take(count).map(Chain::new).collect();
    let rounds_between_halvings = ROUNDS / u64::from(count.next_power_of_two().ilog2() + 1);
    for round in 1..=ROUNDS {
        let share = budget / ROUNDS / chains.len() as u64;
        for chain in &mut chains {
            annealer.run(chain, share, heat(chain.best.gates.len(), budget), random);
            if is_small && chain.current.gates.len() > chain.best.gates.len() + MOST_DRIFT {
                chain.current.clone_from(&chain.best);
            }
        }
        chains.order_by_key(|chain| (chain.best_cost, chain.current.gates.len()));
        progress(Progress {
            percent: 100 * round / ROUNDS,
            gates: chains[0].best.gates.len(),
        });
        if round % rounds_between_halvings == 0 {
            chains.truncate(chains.len().div_ceil(2));
        }
    }
    chains.swap_remove(0).best
}

/// A chain needs work in proportion to the square of its size to get anywhere.
fn affordable_chains(gates: usize, budget: u64) -> u64 {
    const OVERHEAD_IN_GATES: u64 = 10;
    const WORK_PER_SIZE_SQUARED: u64 = 1500;
    let size = gates as u64 + OVERHEAD_IN_GATES;
    budget / (WORK_PER_SIZE_SQUARED * size * size)
}

/// The same chance of growth swells a large circuit by more gates, so that starts cooler. A search
/// with work to spare starts hotter, since it has the time to settle into another structure.
fn heat(gates: usize, budget: u64) -> usize {
    const LEAST_FOR_ALL_GATES: u64 = 12_000;
    const MOST_FOR_ALL_GATES: u64 = 40_000;
    const FOR_AN_AFFORDABLE_CHAIN: u64 = 75;
    const HOTTEST: usize = 1000;
    let for_all = LEAST_FOR_ALL_GATES + FOR_AN_AFFORDABLE_CHAIN * affordable_chains(gates, budget);
    (for_all.min(MOST_FOR_ALL_GATES) as usize / (gates + 1)).min(HOTTEST)
}
