//! The plainest circuit: a product for each row, which overrides what the rows after it give.
//!
//! It takes time in proportion to the rows and is right by construction. It is in the order of the
//! rows, so few of its values are alive at once.

use std::collections::HashMap;

use super::builder::{Builder, Literal};
use crate::logic::cube::{has_bit, low_mask, ones};
use crate::logic::{Cube, Logic};
use crate::model::circuit::Circuit;

/// All rows share the products of this many adjacent variables, which are at most 81.
const GROUP: u32 = 4;

/// `None` if it has more than `most_gates` gates.
pub fn chain(logic: &Logic, most_gates: usize) -> Option<Circuit> {
    let mut products = Products {
        builder: Builder::new(logic.variables),
        of_groups: HashMap::new(),
    };
    let mut outputs = vec![Literal::FALSE; logic.outputs as usize];
    for (term, needed) in logic.terms.iter().zip(logic.needed_outputs()).rev() {
        if needed.is_empty() {
            continue;
        }
        let hit = products.of_row(term.cube);
        let builder = &mut products.builder;
        for bit in needed.iter() {
            let output = &mut outputs[bit as usize];
            *output = if term.outcome.ones.has(bit) {
                builder.or(*output, hit)
            } else {
                builder.and(*output, !hit)
            };
        }
        if builder.gates() > most_gates {
            return None;
        }
        builder.forget();
    }
    Some(products.builder.finish_in_order(&outputs))
}

struct Products {
    builder: Builder,
    of_groups: HashMap<Cube, Literal>,
}

impl Products {
    fn of_row(&mut self, mut cube: Cube) -> Literal {
        let mut product = Literal::TRUE;
        while cube.mask != 0 {
            let group = low_mask(GROUP) << (cube.mask.trailing_zeros() / GROUP * GROUP);
            let part = self.of_group(cube.without(!group));
            product = self.builder.and(product, part);
            cube = cube.without(group);
        }
        product
    }

    fn of_group(&mut self, cube: Cube) -> Literal {
        let literal = |bit: u32| Literal::input(bit).inverted_if(!has_bit(cube.value, bit));
        *self.of_groups.entry(cube).or_insert_with(|| {
            let literals = ones(cube.mask).map(literal);
            literals.fold(Literal::TRUE, |all, own| self.builder.and(all, own))
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::synth::testing::wrong_words;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_chain_implements_its_function_with_no_dead_gate(logic in any_logic(1..=9)) {
            let circuit = chain(&logic, usize::MAX).unwrap();
            prop_assert_eq!(wrong_words(&circuit, &logic), []);
            prop_assert_eq!(circuit.swept().gates.len(), circuit.gates.len());
        }
    }

    #[test]
    fn a_chain_over_its_limit_is_given_up() {
        let logic = logic_of(&["11-- 1", "--11 1"]);
        assert_eq!(chain(&logic, 3).unwrap().gates.len(), 3);
        assert_eq!(chain(&logic, 2), None);
    }
}
