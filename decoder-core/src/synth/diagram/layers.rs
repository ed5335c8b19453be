//! A diagram in the form in which its variables are reordered.

use super::bdd::Bdd;
use super::edge::{Edge, FALSE, Halves, INVERTED, edge_to, node_of};
use super::outputs::{Diagram, Output};
use crate::logic::work::{TooHard, Work};
use crate::synth::pairs::PairMap;
use crate::synth::random::Random;

/// What a swap costs besides its nodes, in nodes visited.
const SWAP_COST: usize = 8;
/// An edge has a node on each level that it passes. Any function of 16 variables has fewer.
const MOST_NODES: u64 = 16_000_000;
const MOST_MOVES: usize = 12;
/// In a row.
const MOST_FAILED_SHAKES: usize = 20;

/// A diagram in which every edge goes down exactly one level, so that swapping two levels
/// touches nothing else and leaves no garbage. Nodes are numbered within their level.
#[derive(Clone)]
pub struct Layers {
    order: Vec<u32>,
    levels: Vec<Vec<Halves>>,
    outputs: Vec<Output>,
    /// Nodes visited by swaps so far.
    pub work: u64,
}

/// Numbers the distinct nodes of one level as they are first met.
struct Level {
    nodes: Vec<Halves>,
    numbers: PairMap,
}

impl Level {
    fn new(capacity: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(capacity),
            numbers: PairMap::with_capacity(capacity),
        }
    }

    fn edge(&mut self, low: Edge, high: Edge) -> Edge {
        let invert = low & INVERTED;
        let (low, high) = (low ^ invert, high ^ invert);
        let fresh = self.nodes.len() as u32;
        let number = self.numbers.get_or_insert(low, high, fresh);
        if number == fresh {
            self.nodes.push(Halves { low, high });
        }
        edge_to(number) | invert
    }

    /// Numbers a function of a [`Bdd`] that has yet to be split. Both halves hold it.
    fn unsplit(&mut self, function: Edge) -> Edge {
        self.edge(function, function)
    }
}

/// Where a sifted variable has been. The smallest diagram is best, and then the highest level.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    growth: isize,
    level: usize,
}

impl Layers {
    pub fn of(Diagram { bdd, outputs }: &Diagram) -> Result<Self, TooHard> {
        let mut room = Work::new(MOST_NODES);
        let mut frontier = Level::new(outputs.len());
        let mut outputs = outputs.clone();
        for output in &mut outputs {
            *output = output.map(|function| frontier.unsplit(function));
        }
        let mut levels: Vec<Vec<Halves>> = Vec::new();
        for level in 0..bdd.order.len() as u32 {
            room.spend(frontier.nodes.len())?;
            let mut below = Level::new(frontier.nodes.len());
            for node in &mut frontier.nodes {
                let Halves { low, high } = bdd.halves(node.low, level);
                node.low = below.unsplit(low);
                node.high = below.unsplit(high);
            }
            levels.push(frontier.nodes);
            frontier = below;
        }
        Ok(Self {
            order: bdd.order.clone(),
            levels,
            outputs,
            work: 0,
        })
    }

    pub fn diagram(&self) -> Diagram {
        let mut bdd = Bdd::new(self.order.clone(), u64::MAX);
        let mut below: Vec<Edge> = vec![FALSE];
        for (level, nodes) in self.levels.iter().enumerate().rev() {
            let rebuild = |&Halves { low, high }: &Halves| {
                bdd.node(level as u32, follow(&below, low), follow(&below, high))
            };
            below = nodes.iter().map(rebuild).collect();
        }
        let mut outputs = self.outputs.clone();
        for output in &mut outputs {
            *output = output.map(|edge| follow(&below, edge));
        }
        Diagram { bdd, outputs }
    }

    /// How many nodes the reduced diagram has.
    pub fn size(&self) -> usize {
        (0..self.levels.len()).map(|level| self.tests(level)).sum()
    }

    /// How many nodes of `level` depend on its variable.
    fn tests(&self, level: usize) -> usize {
        let nodes = self.levels[level].iter();
        nodes.filter(|node| node.low != node.high).count()
    }

    /// Swaps `level` with the one below and returns the growth in size.
    fn swap(&mut self, level: usize) -> isize {
        let before = self.tests(level) + self.tests(level + 1);
        let old = std::mem::take(&mut self.levels[level + 1]);
        let mut new = Level::new(old.len());
        for node in &mut self.levels[level] {
            let (low, high) = (old[node_of(node.low)], old[node_of(node.high)]);
            let invert = node.high & INVERTED;
            node.low = new.edge(low.low, high.low ^ invert);
            node.high = new.edge(low.high, high.high ^ invert);
        }
        self.work += (self.levels[level].len() + old.len() + SWAP_COST) as u64;
        self.levels[level + 1] = new.nodes;
        self.order.swap(level, level + 1);
        let after = self.tests(level) + self.tests(level + 1);
        after as isize - before as isize
    }

    /// Moves `count` random variables to random levels, unless that visits over `budget` nodes.
    pub fn shake(&mut self, count: usize, budget: u64, random: &mut Random) -> Result<(), TooHard> {
        let limit = self.work + budget;
        for _ in 0..count {
            let from = random.below(self.order.len());
            let to = random.below(self.order.len());
            for level in swaps(from, to) {
                self.swap(level);
                if self.work > limit {
                    return Err(TooHard);
                }
            }
        }
        Ok(())
    }

    /// Sifting stops at an order that no one move improves. This shakes that and sifts again, for
    /// about `budget` nodes visited, and keeps the smallest.
    pub fn reorder(&mut self, budget: u64, random: &mut Random) {
        let limit = self.work + budget;
        let mut failures: usize = 0;
        while self.work < limit && failures < MOST_FAILED_SHAKES {
            let mut trial = self.clone();
            let moves = 1 + random.below(self.order.len().min(MOST_MOVES));
            if trial.shake(moves, limit - self.work, random).is_ok() {
                trial.sift(limit.saturating_sub(trial.work));
            }
            self.work = trial.work;
            failures = if trial.size() < self.size() {
                0
            } else {
                failures + 1
            };
            if trial.size() <= self.size() {
                *self = trial;
            }
        }
    }

    /// Rudell's sifting: moves each variable to its best level, until none gains or `budget` is
    /// spent.
    pub fn sift(&mut self, budget: u64) {
        let limit = self.work + budget;
        loop {
            let size = self.size();
            for variable in self.order.clone() {
                if self.work > limit {
                    return;
                }
                self.sift_one(variable, slack(size));
            }
            if self.size() >= size {
                return;
            }
        }
    }

    /// Tries `variable` downwards and then upwards, each until the diagram grows by `slack`.
    fn sift_one(&mut self, variable: u32, slack: isize) {
        let above = self.order.iter().take_while(|&&other| other != variable);
        let start = above.count();
        let mut place = Place {
            growth: 0,
            level: start,
        };
        let mut best = place;
        while place.level + 1 < self.order.len() && place.growth <= slack {
            place.growth += self.swap(place.level);
            place.level += 1;
            best = best.min(place);
        }
        while place.level > 0 && (place.level > start || place.growth <= slack) {
            place.level -= 1;
            place.growth += self.swap(place.level);
            best = best.min(place);
        }
        for level in swaps(place.level, best.level) {
            self.swap(level);
        }
    }
}

/// The levels to swap to move the variable at level `from` to level `to`.
fn swaps(from: usize, to: usize) -> impl Iterator<Item = usize> {
    let (downwards, upwards) = (from..to, (to..from).rev());
    downwards.chain(upwards)
}

/// The function of `edge`, given those of the nodes of the level that it goes to.
fn follow(functions: &[Edge], edge: Edge) -> Edge {
    functions[node_of(edge)] ^ (edge & INVERTED)
}

/// The growth past which moving a variable further seldom pays: an eighth, and a few nodes.
fn slack(size: usize) -> isize {
    size as isize / 8 + 4
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::synth::testing::misread_words;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(32))]

        #[test]
        fn reordering_keeps_the_function(logic in any_logic(1..=7), seed: u64) {
            let mut layers = Layers::of(&Diagram::of_terms(&logic).unwrap()).unwrap();
            layers.shake(5, 100_000, &mut Random::new(seed)).unwrap();
            prop_assert_eq!(misread_words(&layers.diagram(), &logic), []);

            let shaken_size = layers.size();
            layers.sift(100_000);
            prop_assert_eq!(misread_words(&layers.diagram(), &logic), []);
            prop_assert!(layers.size() <= shaken_size);
        }
    }

    #[test]
    fn shaking_gives_up_before_it_parts_the_variables_of_many_products() {
        let row = |pair: usize| format!("{}11{} 1", "--".repeat(pair), "--".repeat(59 - pair));
        let logic = logic_of(&Vec::from_iter((0..60).map(row)));
        let mut layers = Layers::of(&Diagram::of_terms(&logic).unwrap()).unwrap();
        let outcome = layers.shake(120, 100_000, &mut Random::new(1));
        assert_eq!(outcome, Err(TooHard));
        assert!(layers.size() < 100_000);
    }

    #[test]
    fn sifting_brings_the_variables_of_a_product_together() {
        let logic = logic_of(&["1--1-- 1", "-1--1- 1", "--1--1 1", "------ 0"]);
        let mut layers = Layers::of(&Diagram::of_terms(&logic).unwrap()).unwrap();
        assert_eq!(layers.size(), 14);
        layers.sift(100_000);
        assert_eq!(layers.size(), 6);
    }
}
