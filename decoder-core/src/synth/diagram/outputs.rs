//! A function's outputs in one decision diagram.

use super::bdd::Bdd;
use super::edge::{Edge, FALSE, INVERTED, TRUE};
use crate::logic::order::Order;
use crate::logic::truth::{BLOCK_VARIABLES, BLOCK_WORDS, Truth};
use crate::logic::{Cube, Logic};

/// Steps after which a table is taken to have no diagram of useful size.
const BUILD_LIMIT: u64 = 3_000_000;

/// Where an output is high, and where it matters.
#[derive(Clone, Copy, Default)]
pub struct Output {
    pub high: Edge,
    pub care: Edge,
}

impl Output {
    pub fn map(self, mut change: impl FnMut(Edge) -> Edge) -> Self {
        Self {
            high: change(self.high),
            care: change(self.care),
        }
    }
}

#[derive(Clone)]
pub struct Diagram {
    pub bdd: Bdd,
    pub outputs: Vec<Output>,
}

impl Diagram {
    pub fn of_truth(truth: &Truth, variables: u32) -> Self {
        let mut bdd = Bdd::new((0..variables).rev().collect(), u64::MAX);
        let tables = truth.high.iter().zip(&truth.care);
        let outputs = tables
            .map(|(high, care)| Output {
                high: of_table(&mut bdd, high, 0, variables),
                care: of_table(&mut bdd, care, 0, variables),
            })
            .collect();
        Self { bdd, outputs }
    }

    /// `None` if the diagram is too large in each order tried.
    pub fn of_terms(logic: &Logic) -> Option<Self> {
        Self::in_order(logic, logic.variables_by_use())
            .or_else(|| Self::in_order(logic, variables_by_row(logic)))
    }

    fn in_order(logic: &Logic, order: Vec<u32>) -> Option<Self> {
        let mut bdd = Bdd::new(order, BUILD_LIMIT);
        let mut outputs = vec![Output::default(); logic.outputs as usize];
        // Backwards, so that an earlier term overrides a later one.
        for term in logic.terms.iter().rev() {
            let hit = of_cube(&mut bdd, term.cube);
            for bit in term.decides.iter() {
                let level = term.outcome.get(bit);
                let output = &mut outputs[bit as usize];
                output.high = overridden(&mut bdd, output.high, hit, level == Some(true));
                output.care = overridden(&mut bdd, output.care, hit, level.is_some());
            }
            if bdd.exhausted() {
                return None;
            }
        }
        bdd.work_limit = u64::MAX;
        Some(Self { bdd, outputs })
    }
}

/// Variables that share a short row belong together, so each goes by its shortest row.
fn variables_by_row(logic: &Logic) -> Vec<u32> {
    let mut rows = logic.cubes();
    rows.order_by_key(|cube| cube.mask.count_ones());
    let first_row = |&bit: &u32| rows.iter().take_while(|cube| !cube.fixes(bit)).count();
    let mut variables = logic.variables_by_use();
    variables.order_by_key(first_row);
    variables
}

/// `value` where `hit` holds, and `otherwise` elsewhere.
fn overridden(bdd: &mut Bdd, otherwise: Edge, hit: Edge, value: bool) -> Edge {
    if value {
        bdd.or(otherwise, hit)
    } else {
        bdd.and(otherwise, hit ^ INVERTED)
    }
}

fn of_cube(bdd: &mut Bdd, cube: Cube) -> Edge {
    let mut edge = TRUE;
    for level in (0..bdd.order.len()).rev() {
        match cube.get(bdd.order[level]) {
            Some(true) => edge = bdd.node(level as u32, FALSE, edge),
            Some(false) => edge = bdd.node(level as u32, edge, FALSE),
            None => {}
        }
    }
    edge
}

/// The function of the low `variables` variables that `table` holds from word `start` on.
fn of_table(bdd: &mut Bdd, table: &[u64], start: usize, variables: u32) -> Edge {
    let words: usize = 1 << variables;
    if variables <= BLOCK_VARIABLES {
        let all = u64::MAX >> (BLOCK_WORDS - words);
        let levels = table[start / BLOCK_WORDS] >> (start % BLOCK_WORDS) & all;
        if levels == 0 {
            return FALSE;
        }
        if levels == all {
            return TRUE;
        }
    }
    let low = of_table(bdd, table, start, variables - 1);
    let high = of_table(bdd, table, start + words / 2, variables - 1);
    bdd.node(bdd.order.len() as u32 - variables, low, high)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::any_logic;
    use crate::synth::testing::misread_words;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(32))]

        #[test]
        fn each_way_of_building_gives_the_function(logic in any_logic(1..=8)) {
            let diagrams = [
                Diagram::of_truth(&Truth::of(&logic), logic.variables),
                Diagram::of_terms(&logic).unwrap(),
                Diagram::in_order(&logic, variables_by_row(&logic)).unwrap(),
            ];
            for diagram in &diagrams {
                prop_assert_eq!(misread_words(diagram, &logic), []);
            }
        }
    }
}
