//! Starting circuits from the rows themselves, for sparse tables and ones with no small diagram.

use super::builder::{Builder, Literal};
use crate::limits;
use crate::logic::cube::{has_bit, ones};
use crate::logic::{Bits, Cube, Logic, Term};
use crate::model::circuit::Circuit;

/// Factoring and its proof visit each row's literals for each output that needs the row.
const MOST_LITERALS: u64 = 4_000_000;

/// None if that would take too long, and otherwise [`covers`].
pub fn affordable_covers(logic: &Logic) -> Vec<Circuit> {
    let needed = logic.needed_outputs();
    let literals = |(term, outputs): (&Term, &Bits)| {
        term.cube.mask.count_ones() as u64 * outputs.iter().count() as u64
    };
    if logic.terms.iter().zip(&needed).map(literals).sum::<u64>() > MOST_LITERALS {
        return Vec::new();
    }
    covers(logic).into()
}

/// Two circuits for `logic`. In the first, each output pulls out its own common literals. In the
/// second, each row's product is built once, for all outputs.
pub fn covers(logic: &Logic) -> [Circuit; 2] {
    let needed = logic.needed_outputs();
    [
        factored(logic, &needed),
        with_shared_products(logic, &needed),
    ]
}

fn factored(logic: &Logic, needed: &[Bits]) -> Circuit {
    Cover::new(logic).finish(needed, &|cover, rows| {
        cover.factored_sum(rows.iter().map(|&row| logic.terms[row].cube).collect())
    })
}

fn with_shared_products(logic: &Logic, needed: &[Bits]) -> Circuit {
    let mut cover = Cover::new(logic);
    let terms = logic.terms.iter();
    let products: Vec<Literal> = terms.map(|term| cover.product(term.cube)).collect();
    cover.finish(needed, &|cover, rows| {
        let mut sum = Literal::FALSE;
        for &row in rows {
            sum = cover.builder.or(sum, products[row]);
        }
        sum
    })
}

/// Builds the signal that one of some rows applies.
type AnyRow<'a> = &'a dyn Fn(&mut Cover, &[usize]) -> Literal;

struct Cover<'a> {
    terms: &'a [Term],
    outputs: u32,
    builder: Builder,
    /// Variables, commonest first, so that products share their beginnings.
    by_use: Vec<u32>,
}

impl<'a> Cover<'a> {
    fn new(logic: &'a Logic) -> Self {
        Self {
            terms: &logic.terms,
            outputs: logic.outputs,
            builder: Builder::new(logic.variables),
            by_use: logic.variables_by_use(),
        }
    }

    fn finish(mut self, needed: &[Bits], any_row: AnyRow) -> Circuit {
        let outputs: Vec<Literal> = (0..self.outputs)
            .map(|output| self.output(output, needed, any_row))
            .collect();
        self.builder.finish(&outputs)
    }

    /// From the last row up, each run of rows with one level overrides what is below it.
    fn output(&mut self, output: u32, needed: &[Bits], any_row: AnyRow) -> Literal {
        let terms = self.terms;
        let is_high = |row: usize| terms[row].outcome.ones.has(output);
        let backwards = (0..terms.len()).rev();
        let rows: Vec<usize> = backwards.filter(|&row| needed[row].has(output)).collect();
        let mut level = Literal::FALSE;
        for run in rows.chunk_by(|&a, &b| is_high(a) == is_high(b)) {
            let hit = any_row(self, run);
            level = if is_high(run[0]) {
                self.builder.or(level, hit)
            } else {
                self.builder.and(level, !hit)
            };
        }
        level
    }

    fn product(&mut self, cube: Cube) -> Literal {
        let mut product = Literal::TRUE;
        for &bit in &self.by_use {
            if let Some(level) = cube.get(bit) {
                let literal = Literal::input(bit).inverted_if(!level);
                product = self.builder.and(product, literal);
            }
        }
        product
    }

    /// Takes the cubes that have the commonest literal, pulls out all that they share, and repeats.
    fn factored_sum(&mut self, mut cubes: Vec<Cube>) -> Literal {
        if cubes.contains(&Cube::ALL) {
            return Literal::TRUE;
        }
        let mut sum = Literal::FALSE;
        while !cubes.is_empty() {
            let (bit, level) = commonest_literal(&cubes);
            let group: Vec<Cube> = cubes
                .extract_if(.., |cube| cube.get(bit) == Some(level))
                .collect();
            let common = group.iter().copied().fold(group[0], Cube::shared);
            let factor = self.product(common);
            let remainders = group.iter().map(|cube| cube.without(common.mask));
            let rest = self.factored_sum(remainders.collect());
            let part = self.builder.and(factor, rest);
            sum = self.builder.or(sum, part);
        }
        sum
    }
}

/// A variable and its level; of several that are as common, the highest.
fn commonest_literal(cubes: &[Cube]) -> (u32, bool) {
    // A literal's place is twice its variable, plus its level.
    let mut uses = [0usize; 2 * limits::VARIABLES as usize];
    for cube in cubes {
        for bit in ones(cube.mask) {
            uses[2 * bit as usize + usize::from(has_bit(cube.value, bit))] += 1;
        }
    }
    let commonest = (0..uses.len())
        .max_by_key(|&place| uses[place])
        .unwrap_or(0);
    (commonest as u32 / 2, commonest % 2 == 1)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::synth::testing::wrong_words;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn both_covers_implement_the_function(logic in any_logic(1..=6)) {
            for cover in covers(&logic) {
                prop_assert_eq!(wrong_words(&cover, &logic), []);
            }
        }
    }

    #[test]
    fn factoring_pulls_out_a_common_literal() {
        let [factored, shared] = covers(&logic_of(&["11- 1", "1-1 1", "--- 0"]));
        assert_eq!((factored.gates.len(), shared.gates.len()), (2, 3));
    }
}
