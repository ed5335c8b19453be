//! A sum of inputs, and the adders that compute it.

use std::collections::VecDeque;

use crate::logic::cube::width_of;
use crate::synth::start::{Builder, Literal};

/// An input or its inverse, at a binary place.
#[derive(Clone, Copy)]
pub struct Addend {
    pub variable: u32,
    pub is_inverted: bool,
    pub place: u32,
}

pub struct Sum {
    pub addends: Vec<Addend>,
}

impl Sum {
    /// Each variable times its weight, plus a constant. A weight is written in the digits -1, 0
    /// and 1, with as many zeros as can be; a negative digit adds the variable's inverse.
    pub fn weighted(weights: &[i32]) -> Self {
        let mut addends: Vec<Addend> = Vec::new();
        for (variable, &weight) in (0..).zip(weights) {
            let mut left = weight;
            while left != 0 {
                let place = left.trailing_zeros();
                let is_inverted = left >> place & 0b10 != 0;
                left -= if is_inverted { -1 } else { 1 } << place;
                addends.push(Addend {
                    variable,
                    is_inverted,
                    place,
                });
            }
        }
        Self { addends }
    }

    pub fn at(&self, word: usize) -> usize {
        let value =
            |own: &Addend| (word >> own.variable & 1 ^ usize::from(own.is_inverted)) << own.place;
        self.addends.iter().map(value).sum()
    }

    pub fn width(&self) -> u32 {
        width_of(self.addends.iter().map(|own| 1 << own.place).sum())
    }

    /// From the lowest up.
    pub fn bits(&self, builder: &mut Builder) -> Vec<Literal> {
        let mut carries: Vec<Literal> = Vec::new();
        let bit = |place: u32| {
            let addends = self.addends.iter().filter(|own| own.place == place);
            let literals =
                addends.map(|own| Literal::input(own.variable).inverted_if(own.is_inverted));
            let mut column: VecDeque<Literal> = literals.chain(carries.drain(..)).collect();
            let mut sum = column.pop_front().unwrap_or(Literal::FALSE);
            while let Some(first) = column.pop_front() {
                let second = column.pop_front().unwrap_or(Literal::FALSE);
                let carry: Literal;
                [sum, carry] = add(builder, [sum, first, second]);
                carries.push(carry);
            }
            sum
        };
        (0..self.width()).map(bit).collect()
    }
}

/// A full adder's sum and carry, in five gates; in two if the last literal is false.
fn add(builder: &mut Builder, [a, b, c]: [Literal; 3]) -> [Literal; 2] {
    let differ = builder.xor(a, b);
    if c == Literal::FALSE {
        return [differ, builder.and(a, b)];
    }
    let sum = builder.xor(differ, c);
    let others_differ = builder.xor(b, c);
    let any_differ = builder.or(differ, others_differ);
    [sum, builder.xor(sum, any_differ)]
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::synth::testing::evaluate;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(48))]

        #[test]
        fn the_adders_give_the_weighted_sum_and_a_constant(weights in proptest::collection::vec(-300..300i32, 5)) {
            let (sum, mut builder) = (Sum::weighted(&weights), Builder::new(5));
            let bits = sum.bits(&mut builder);
            let circuit = builder.finish(&bits);
            for word in 0..32 {
                let levels = evaluate(&circuit, word as u128).into_iter().rev();
                let added = levels.fold(0, |value, level| 2 * value + usize::from(level));
                let expected: i32 = (0..5).map(|bit| weights[bit] * (word >> bit & 1) as i32).sum();
                prop_assert_eq!(added, sum.at(word));
                prop_assert_eq!(added as i32 - sum.at(0) as i32, expected);
            }
        }
    }

    #[test]
    fn a_run_of_ones_takes_two_addends() {
        assert_eq!(Sum::weighted(&[0b111_1100]).addends.len(), 2);
    }
}
