//! Decision trees that switch on whole fields, as a hand-written instruction decoder does.

use super::bits::Bits;
use super::cube::{Cube, low_mask, ones};
use super::function::Logic;
use super::order::{Order, groups};
use super::term::Term;

/// How many terms a tree may look at for each node that it is allowed.
const VISITS_PER_NODE: usize = 200;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tree {
    /// The output word.
    Leaf(u128),
    /// Goes on by the value of `word & mask`.
    Switch {
        mask: u128,
        /// In order of their values.
        arms: Vec<Arm>,
        otherwise: Box<Tree>,
    },
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Arm {
    value: u128,
    tree: Tree,
}

/// The values of a switch that all lead to one tree.
pub struct MergedArm<'a> {
    pub values: Vec<u128>,
    pub tree: &'a Tree,
}

impl Tree {
    /// The tree of a function with at most 128 outputs, unless it outgrows `most` nodes.
    /// An unspecified output is low.
    pub fn of(logic: &Logic, most: usize) -> Option<Self> {
        let mut budget = Budget {
            nodes: most,
            visits: VISITS_PER_NODE * most,
        };
        budget.grow(Remainder {
            terms: logic.terms.clone(),
            open: Bits::first(logic.outputs),
            high: Bits::NONE,
        })
    }

    /// One switch on the whole word, for a `table` of a power of two entries.
    pub fn flat(table: &[u128]) -> Self {
        let last = table.last().copied().unwrap_or_default();
        let entries = (0..).zip(table).filter(|&(_, &entry)| entry != last);
        let arm = |(value, &entry): (u128, &u128)| Arm {
            value,
            tree: Self::Leaf(entry),
        };
        let arms: Vec<Arm> = entries.map(arm).collect();
        if arms.is_empty() {
            return Self::Leaf(last);
        }
        Self::Switch {
            mask: table.len() as u128 - 1,
            arms,
            otherwise: Box::new(Self::Leaf(last)),
        }
    }

    pub fn at(&self, word: u128) -> u128 {
        match self {
            Self::Leaf(result) => *result,
            Self::Switch {
                mask,
                arms,
                otherwise,
            } => match arms.binary_search_by_key(&(word & mask), |arm| arm.value) {
                Ok(index) => arms[index].tree.at(word),
                Err(_) => otherwise.at(word),
            },
        }
    }

    /// The switches on the longest path.
    pub fn depth(&self) -> usize {
        match self {
            Self::Leaf(_) => 0,
            Self::Switch {
                arms, otherwise, ..
            } => {
                let depths = arms.iter().map(|arm| arm.tree.depth());
                1 + depths.fold(otherwise.depth(), usize::max)
            }
        }
    }
}

/// Each distinct tree among `arms`, in order of its first value.
pub fn merged(arms: &[Arm]) -> Vec<MergedArm<'_>> {
    let trees: Vec<&Tree> = arms.iter().map(|arm| &arm.tree).collect();
    let merge = |places: &Vec<usize>| MergedArm {
        values: places.iter().map(|&place| arms[place].value).collect(),
        tree: trees[places[0]],
    };
    let mut merged: Vec<MergedArm> = groups(&trees).iter().map(merge).collect();
    merged.order_by_key(|arm| arm.values[0]);
    merged
}

/// What is left of the function at one node.
struct Remainder {
    /// The terms that can still apply, less the bits that have been tested.
    terms: Vec<Term>,
    /// The outputs that are not yet known.
    open: Bits,
    /// The outputs that are known to be high.
    high: Bits,
}

impl Remainder {
    /// Applies the terms that test nothing more, and drops those that can decide nothing.
    fn settle(&mut self) {
        // A term before this one may yet decide a contested output.
        let mut contested = Bits::NONE;
        let mut reachable = self.open;
        self.terms.retain_mut(|term| {
            let decides = term.decides & reachable;
            if term.cube == Cube::ALL {
                let settled = decides & !contested;
                self.high |= term.outcome.ones & settled;
                self.open = self.open & !settled;
                reachable = reachable & !decides;
            } else {
                contested |= decides;
            }
            term.decides = decides & self.open;
            !term.decides.is_empty()
        });
    }

    /// What is left once the bits `tested` have ruled out all terms but those at `indices`.
    fn narrowed(&self, mut indices: Vec<usize>, tested: u128) -> Self {
        indices.sort_unstable();
        let narrow = |index: usize| Term {
            cube: self.terms[index].cube.without(tested),
            ..self.terms[index]
        };
        Self {
            terms: indices.into_iter().map(narrow).collect(),
            ..*self
        }
    }
}

/// The work that a tree may still take.
struct Budget {
    nodes: usize,
    visits: usize,
}

impl Budget {
    fn grow(&mut self, mut rest: Remainder) -> Option<Tree> {
        self.nodes = self.nodes.checked_sub(1)?;
        self.visits = self.visits.checked_sub(rest.terms.len())?;
        rest.settle();
        match field_to_test(&rest.terms) {
            Some(mask) => self.switch(&rest, mask),
            None => Some(Tree::Leaf(rest.high.field(0, u128::BITS))),
        }
    }

    fn switch(&mut self, rest: &Remainder, mask: u128) -> Option<Tree> {
        let (shared, mut testing): (Vec<usize>, Vec<usize>) =
            (0..rest.terms.len()).partition(|&index| rest.terms[index].cube.mask & mask == 0);
        let value = |index: &usize| rest.terms[*index].cube.value & mask;
        testing.order_by_key(value);
        let mut groups: Vec<&[usize]> = testing.chunk_by(|a, b| value(a) == value(b)).collect();

        // Where every value has an arm, the last one stands for "otherwise".
        let is_exhaustive = 1usize.checked_shl(mask.count_ones()) == Some(groups.len());
        let last = if is_exhaustive { groups.pop()? } else { &[] };
        let otherwise = self.grow(rest.narrowed([last, &shared].concat(), mask))?;

        let mut arms: Vec<Arm> = Vec::new();
        for group in groups {
            let tree = self.grow(rest.narrowed([group, &shared].concat(), mask))?;
            if tree != otherwise {
                let value = value(&group[0]);
                arms.push(Arm { value, tree });
            }
        }
        if arms.is_empty() {
            return Some(otherwise);
        }
        Some(Tree::Switch {
            mask,
            arms,
            otherwise: Box::new(otherwise),
        })
    }
}

/// Bits that every term either fixes whole or leaves free. `None` if no term tests anything.
fn field_to_test(terms: &[Term]) -> Option<u128> {
    let cubes: Vec<Cube> = terms
        .iter()
        .map(|term| term.cube)
        .filter(|cube| cube.mask != 0)
        .collect();
    let first = cubes.first()?;
    let mut always_fixed = u128::MAX;
    let mut varying: u128 = 0;
    for cube in &cubes {
        always_fixed &= cube.mask;
        varying |= cube.value ^ first.value;
    }
    if always_fixed == 0 {
        let bit = ones(first.mask).max_by_key(|&bit| times_fixed(&cubes, bit))?;
        return Some(1 << bit);
    }
    // A run of adjacent bits compiles to a jump table; scattered bits compile to comparisons.
    Some(match ones(varying & always_fixed).next() {
        Some(bit) => run_around(bit, always_fixed),
        None => always_fixed,
    })
}

fn times_fixed(cubes: &[Cube], bit: u32) -> usize {
    cubes.iter().filter(|cube| cube.get(bit).is_some()).count()
}

/// The adjacent ones of `bits` that include `bit`.
fn run_around(bit: u32, bits: u128) -> u128 {
    let gaps_below = !bits & low_mask(bit);
    let start = u128::BITS - gaps_below.leading_zeros();
    low_mask((bits >> start).trailing_ones()) << start
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of, result_at};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_tree_gives_what_the_first_matching_term_gives(logic in any_logic(1..=7)) {
            let tree = Tree::of(&logic, 1000).unwrap();
            for word in 0..1 << logic.variables {
                prop_assert_eq!(tree.at(word), result_at(&logic, word));
            }
        }
    }

    fn opcodes() -> Logic {
        logic_of(&["0001-- 01", "0010-- 10", "1000-- 01"])
    }

    #[test]
    fn a_field_is_one_switch_whose_equal_arms_merge() {
        let tree = Tree::of(&opcodes(), 10).unwrap();
        let Tree::Switch { mask, arms, .. } = &tree else {
            panic!("{tree:?}");
        };
        assert_eq!((*mask, tree.depth()), (0x3C, 1));
        let values: Vec<_> = merged(arms).into_iter().map(|arm| arm.values).collect();
        assert_eq!(values, [vec![0x04, 0x20], vec![0x08]]);
    }

    #[test]
    fn a_tree_over_its_budget_is_given_up() {
        assert!(Tree::of(&opcodes(), 5).is_some());
        assert!(Tree::of(&opcodes(), 4).is_none());
    }
}
