//! Circuits for the search to start from, of several structures.

mod builder;
mod chain;
mod expand;
mod factor;

pub use builder::{Builder, Literal};
pub use chain::chain;
pub use factor::affordable_covers;
#[cfg(test)]
pub use factor::covers;

use super::budget::WORK_PER_SWAPPED_NODE;
use super::diagram::Layers;
use super::random::Random;
use crate::logic::Logic;
use crate::logic::order::Order;
use crate::model::circuit::Circuit;

/// Factoring more rows than this takes long and never wins over a diagram.
const MOST_FACTORED_TERMS: usize = 2000;
const MOST_ORDERS: usize = 256;
/// With more variables than this, a shaken order is sifted before it is used.
const MOST_UNSIFTED_VARIABLES: u32 = 6;
/// Sifting one order may visit a node for this much of the budget.
const BUDGET_PER_SIFTED_NODE: u64 = 100;
/// One order's expansions may rebuild a node for this much of the budget.
const BUDGET_PER_REBUILT_NODE: u64 = 400;
const MOST_TRIES_PER_VARIABLE: u64 = 3;
/// Each variable that is moved can double a diagram, so shaking may visit only this many nodes.
const MOST_SHAKEN_NODES: u64 = 10_000_000;

const WORK_PER_ORDER: u64 = 3000;
const WORK_PER_EXPANSION_STEP: u64 = 30;

/// At least one circuit, the likeliest first, for about `budget`.
pub fn circuits(logic: &Logic, layers: &Layers, budget: u64, random: &mut Random) -> Vec<Circuit> {
    let mut circuits = of_orders(layers.clone(), logic.variables, budget, random);
    circuits.order_by_key(|circuit| circuit.gates.len());
    if logic.terms.len() <= MOST_FACTORED_TERMS {
        for cover in affordable_covers(logic) {
            // A cover shrinks further than a diagram of its size, so it ranks as two thirds of it.
            let is_better = |other: &Circuit| 3 * other.gates.len() < 2 * cover.gates.len();
            circuits.insert(circuits.partition_point(is_better), cover);
        }
    }
    circuits
}

/// A circuit from the order of `best`, and then from each of several orders near the best so far.
fn of_orders(mut best: Layers, variables: u32, budget: u64, random: &mut Random) -> Vec<Circuit> {
    let mut circuits: Vec<Circuit> = Vec::new();
    let mut best_size = best.size();
    let mut layers = best.clone();
    let mut work: u64 = 0;
    loop {
        let affordable = budget / BUDGET_PER_REBUILT_NODE / (best_size as u64 + 1);
        let tries = affordable.min(MOST_TRIES_PER_VARIABLE * u64::from(variables));
        let expanded = expand::smallest(layers.diagram(), tries as usize, random);
        circuits.push(expanded.circuit);
        work += WORK_PER_ORDER
            + WORK_PER_EXPANSION_STEP * expanded.steps
            + WORK_PER_SWAPPED_NODE * (layers.work - best.work);
        if work >= budget || circuits.len() == MOST_ORDERS {
            return circuits;
        }
        if layers.size() <= best_size {
            best_size = layers.size();
            best = layers;
        }
        layers = best.clone();
        let moves = 1 + random.below(variables as usize);
        if layers.shake(moves, MOST_SHAKEN_NODES, random).is_err() {
            return circuits;
        }
        if variables > MOST_UNSIFTED_VARIABLES {
            layers.sift(budget / BUDGET_PER_SIFTED_NODE);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::any_logic;
    use crate::synth::diagram::Diagram;
    use crate::synth::testing::wrong_words;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(12))]

        #[test]
        fn every_start_implements_its_function(logic in any_logic(1..=7), seed: u64) {
            let layers = Layers::of(&Diagram::of_terms(&logic).unwrap()).unwrap();
            let starts = circuits(&logic, &layers, 60_000, &mut Random::new(seed));
            prop_assert!(starts.len() >= 3);
            for circuit in &starts {
                prop_assert_eq!(wrong_words(circuit, &logic), []);
            }
        }
    }
}
