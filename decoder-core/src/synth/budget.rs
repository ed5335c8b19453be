//! The work that each phase may spend.

use std::ops::Range;

use crate::options::Effort;

const DEFAULT_BASE: u64 = 8_000_000;
const DEFAULT_PER_NODE: u64 = 500_000;
const DEFAULT_MOST: u64 = 300_000_000;
/// A tiny function is at its best long before the base is spent.
const DEFAULT_MOST_PER_NODE_SQUARED: u64 = 40_000;
const HIGH_PER_NODE_SQUARED: u64 = 3_000_000;
const HIGH_MOST: u64 = 3_600_000_000;

/// The search for three-input gates simulates every input word.
const MOST_TERNARY_INPUTS: u32 = 10;
/// Where there is such a search, it gets one part in this many.
const PARTS_FOR_TERNARY: u64 = 4;
const PARTS_FOR_STARTS: u64 = 8;
const PARTS_FOR_REST_OF_SUMS: u64 = 6;

/// A smaller diagram is reordered often enough while starting circuits are sought, and a larger one
/// cannot be sifted once more within the budget.
const REORDERED_NODES: Range<usize> = 30..20_000;
/// The larger a diagram, the less annealing can do, and so the more its order matters.
const NODES_FOR_A_REORDERING_PERCENT: usize = 30;
const LEAST_REORDERING_PERCENT: usize = 5;
const MOST_REORDERING_PERCENT: usize = 50;

pub const WORK_PER_SWAPPED_NODE: u64 = 15;

/// In nodes visited.
pub fn for_sifting(effort: Effort) -> u64 {
    match effort {
        Effort::Default => 400_000,
        Effort::High => 20_000_000,
    }
}

/// For the two-input circuit of a function whose diagram has `nodes` nodes.
pub fn for_search(inputs: u32, nodes: usize, effort: Effort) -> u64 {
    for_both_circuits(nodes, effort) - for_ternary(inputs, nodes, effort)
}

/// For its three-input circuit. `size` is that of the diagram, or of the two-input circuit.
pub fn for_ternary(inputs: u32, size: usize, effort: Effort) -> u64 {
    match effort {
        Effort::High if inputs <= MOST_TERNARY_INPUTS => {
            for_both_circuits(size, effort) / PARTS_FOR_TERNARY
        }
        _ => 0,
    }
}

fn for_both_circuits(nodes: usize, effort: Effort) -> u64 {
    let nodes = nodes as u64 + 1;
    let for_pairs_of_nodes = |each: u64| each.saturating_mul(nodes * nodes);
    match effort {
        Effort::Default => (DEFAULT_BASE + DEFAULT_PER_NODE * nodes)
            .min(for_pairs_of_nodes(DEFAULT_MOST_PER_NODE_SQUARED))
            .min(DEFAULT_MOST),
        Effort::High => for_pairs_of_nodes(HIGH_PER_NODE_SQUARED).min(HIGH_MOST),
    }
}

pub fn for_reordering(nodes: usize, for_search: u64) -> u64 {
    if !REORDERED_NODES.contains(&nodes) {
        return 0;
    }
    let percent = nodes / NODES_FOR_A_REORDERING_PERCENT;
    for_search / 100 * percent.clamp(LEAST_REORDERING_PERCENT, MOST_REORDERING_PERCENT) as u64
}

pub fn for_starts(for_search: u64) -> u64 {
    for_search / PARTS_FOR_STARTS
}

/// For what follows a function's adders.
pub fn for_rest_of_sums(for_search: u64) -> u64 {
    for_search / PARTS_FOR_REST_OF_SUMS
}
