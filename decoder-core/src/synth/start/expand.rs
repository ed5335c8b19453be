//! Starting circuits from decision diagrams, by Shannon and Davio expansion.

use super::builder::{Builder, Literal};
use crate::model::circuit::Circuit;
use crate::synth::diagram::edge::{Edge, FALSE, Halves, INVERTED, TRUE, node_of};
use crate::synth::diagram::{Bdd, Diagram, Output};
use crate::synth::random::Random;

/// Davio expansion adds nodes. A try may take this many diagram steps for each gate of the best
/// circuit, and [`SPARE_STEPS`] more.
const STEPS_PER_GATE: u64 = 200;
const SPARE_STEPS: u64 = 1000;
/// A try is abandoned at this many times the gates of the best circuit.
const MOST_GROWTH: usize = 2;
/// Diagram steps after which don't-cares are left low.
const MOST_RESTRICTING_STEPS: u64 = 6_000_000;

/// How a function is made from its halves `low` and `high` on a variable `x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Expansion {
    /// `!x & low | x & high`
    Shannon,
    /// `low ^ x & (low ^ high)`
    PositiveDavio,
    /// `high ^ !x & (low ^ high)`
    NegativeDavio,
}

impl Expansion {
    const ALL: [Self; 3] = [Self::Shannon, Self::PositiveDavio, Self::NegativeDavio];

    fn another(self, random: &mut Random) -> Self {
        let step = 1 + random.below(Self::ALL.len() - 1);
        Self::ALL[(self as usize + step) % Self::ALL.len()]
    }
}

pub struct Expanded {
    pub circuit: Circuit,
    /// Gates built and diagram steps taken, in all tries.
    pub steps: u64,
}

/// The smallest circuit met in `tries` changes to the choice of expansion at each level.
pub fn smallest(mut diagram: Diagram, tries: usize, random: &mut Random) -> Expanded {
    let roots = roots(&mut diagram, MOST_RESTRICTING_STEPS);
    let bdd = &mut diagram.bdd;
    // An operation that gave up has left wrong results in the cache, which Davio expansion reads.
    let tries = if bdd.exhausted() { 0 } else { tries };
    let mut choice = vec![Expansion::Shannon; bdd.order.len()];
    let mut best = build(bdd, &roots, &choice, usize::MAX);
    let mut gates_built = best.gates.len();
    for attempt in 0..tries {
        let mut changed = choice.clone();
        if attempt == 0 {
            changed.fill(Expansion::Shannon.another(random));
        } else {
            let level = random.below(changed.len());
            changed[level] = changed[level].another(random);
        }
        bdd.work_limit = bdd.work + STEPS_PER_GATE * best.gates.len() as u64 + SPARE_STEPS;
        let circuit = build(bdd, &roots, &changed, MOST_GROWTH * best.gates.len());
        gates_built += circuit.gates.len();
        if bdd.exhausted() {
            break;
        }
        let is_whole = circuit.outputs.len() == roots.len();
        if is_whole && circuit.gates.len() <= best.gates.len() {
            (best, choice) = (circuit, changed);
        }
    }
    Expanded {
        circuit: best,
        steps: gates_built as u64 + bdd.work,
    }
}

/// A small function for each output, right wherever that matters.
fn roots(Diagram { bdd, outputs }: &mut Diagram, most_steps: u64) -> Vec<Edge> {
    bdd.work_limit = bdd.work + most_steps;
    let root = |output: &Output| match bdd.restrict(output.high, output.care) {
        _ if bdd.exhausted() => output.high,
        restricted => restricted,
    };
    outputs.iter().map(root).collect()
}

/// Past `most_gates` this stops short, and the circuit lacks outputs.
fn build(bdd: &mut Bdd, roots: &[Edge], choice: &[Expansion], most_gates: usize) -> Circuit {
    let mut expander = Expander {
        builder: Builder::new(bdd.order.len() as u32),
        bdd,
        choice,
        built: vec![Some(Literal::FALSE)],
        most_gates,
    };
    let outputs: Vec<Literal> = roots
        .iter()
        .map_while(|&root| expander.literal(root))
        .collect();
    expander.builder.finish(&outputs)
}

struct Expander<'a> {
    bdd: &'a mut Bdd,
    /// For each level.
    choice: &'a [Expansion],
    builder: Builder,
    /// For each node.
    built: Vec<Option<Literal>>,
    most_gates: usize,
}

impl Expander<'_> {
    fn literal(&mut self, edge: Edge) -> Option<Literal> {
        let node = node_of(edge);
        if self.built.len() <= node {
            self.built.resize(self.bdd.size(), None);
        }
        if self.built[node].is_none() && self.builder.gates() <= self.most_gates {
            self.built[node] = self.expand(edge & !INVERTED);
        }
        Some(self.built[node]?.inverted_if(edge & INVERTED != 0))
    }

    fn expand(&mut self, edge: Edge) -> Option<Literal> {
        let level = self.bdd.level(edge);
        let Halves { low, high } = self.bdd.halves(edge, level);
        let variable = Literal::input(self.bdd.order[level as usize]);
        let is_one_gate = low == FALSE || high <= TRUE || low == high ^ INVERTED;
        match self.choice[level as usize] {
            Expansion::PositiveDavio if !is_one_gate => self.davio(variable, low, high),
            Expansion::NegativeDavio if !is_one_gate => self.davio(!variable, high, low),
            _ => {
                let (low, high) = (self.literal(low)?, self.literal(high)?);
                Some(self.builder.select(variable, low, high))
            }
        }
    }

    /// `base`, changed to `other` where `condition` holds.
    fn davio(&mut self, condition: Literal, base: Edge, other: Edge) -> Option<Literal> {
        let difference = self.bdd.xor(base, other);
        let (base, difference) = (self.literal(base)?, self.literal(difference)?);
        let change = self.builder.and(condition, difference);
        Some(self.builder.xor(base, change))
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::synth::testing::wrong_words;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(48))]

        #[test]
        fn each_expansion_and_any_mix_implements_the_function(
            logic in any_logic(1..=6),
            mix in vec(select(&Expansion::ALL), 6),
        ) {
            let mut diagram = Diagram::of_terms(&logic).unwrap();
            let roots = roots(&mut diagram, MOST_RESTRICTING_STEPS);
            let uniform = Expansion::ALL.map(|expansion| vec![expansion; 6]);
            for choice in uniform.iter().chain([&mix]) {
                let circuit = build(&mut diagram.bdd, &roots, choice, usize::MAX);
                prop_assert_eq!(wrong_words(&circuit, &logic), []);
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(48))]

        #[test]
        fn roots_are_right_wherever_restricting_gives_up(logic in any_logic(3..=6), most in 0..12u64) {
            let mut diagram = Diagram::of_terms(&logic).unwrap();
            let roots = roots(&mut diagram, most);
            let circuit = build(&mut diagram.bdd, &roots, &[Expansion::Shannon; 6], usize::MAX);
            prop_assert_eq!(wrong_words(&circuit, &logic), []);
        }
    }

    #[test]
    fn a_build_over_its_limit_lacks_outputs() {
        let logic = logic_of(&["11-- 1.", "--11 .1", "---- 00"]);
        let mut diagram = Diagram::of_terms(&logic).unwrap();
        let roots = roots(&mut diagram, MOST_RESTRICTING_STEPS);
        let circuit = build(&mut diagram.bdd, &roots, &[Expansion::Shannon; 4], 0);
        assert_eq!(circuit.outputs.len(), 1);
    }
}
