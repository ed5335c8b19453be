//! Resubstitution: ways to make a wanted function from existing signals with up to two gates.

use super::choice::{Choice, Divisor, Wanted, work_of_pass};
use super::unate::Unate;
use super::xors::Xors;
use crate::model::circuit::{Gate, ONE, Op, Signal, ZERO};
use crate::model::simulation::{Lanes, apply};
use crate::synth::random::Random;

/// Where a divisor could stand for the inner gate, one try in this many builds that gate anyway.
const REDUNDANT_ODDS: usize = 4;

/// An XOR seldom fits in place of another kind of gate, so one try in this many looks for it.
const NEW_XOR_ODDS: usize = 4;
/// An XOR can take any operand. Where another gate could too, it is one try in this many.
const NEAR_XOR_ODDS: usize = 4;

/// `outer` reads `inner`.
pub struct TwoGates {
    pub inner: Gate,
    pub outer: Gate,
}

/// How the outer of two gates joins the inner one and a divisor, its operand.
#[derive(Clone, Copy, Debug)]
enum Outer {
    And,
    OperandAndNotInner,
    InnerAndNotOperand,
    Or,
    Xor,
    /// An XOR whose operand is [`ONE`].
    Not,
}

impl Outer {
    const ALL: [Self; 6] = [
        Self::And,
        Self::OperandAndNotInner,
        Self::InnerAndNotOperand,
        Self::Or,
        Self::Xor,
        Self::Not,
    ];

    fn random(random: &mut Random) -> Self {
        // Each has this many tickets, but for the last, which has one.
        const TICKETS: usize = 4;
        const ALL_TICKETS: usize = TICKETS * (Outer::ALL.len() - 1) + 1;
        Self::ALL[random.below(ALL_TICKETS) / TICKETS]
    }

    /// A random one with which `operand` can give the wanted levels.
    fn for_operand<const N: usize>(
        operand: &Lanes<N>,
        wanted: &Wanted<N>,
        random: &mut Random,
    ) -> Self {
        let is_none = |op: Op, words: &Lanes<N>| apply(op, words, operand) == [0; N];
        if random.below(NEAR_XOR_ODDS) == 0 {
            Self::Xor
        } else if is_none(Op::AndNot, &wanted.high) {
            [Self::And, Self::OperandAndNotInner][random.below(2)]
        } else if is_none(Op::And, &wanted.high) {
            Self::InnerAndNotOperand
        } else if is_none(Op::And, &wanted.low) {
            Self::Or
        } else {
            Self::Xor
        }
    }

    fn gate(self, inner: Signal, operand: Signal) -> Gate {
        let (op, a, b) = match self {
            Self::And => (Op::And, inner, operand),
            Self::OperandAndNotInner => (Op::AndNot, operand, inner),
            Self::InnerAndNotOperand => (Op::AndNot, inner, operand),
            Self::Or => (Op::Or, inner, operand),
            Self::Xor | Self::Not => (Op::Xor, inner, operand),
        };
        Gate { op, a, b }
    }

    /// What is wanted of the inner gate, for this one to give `wanted`.
    fn rest<const N: usize>(self, wanted: &Wanted<N>, operand: &Lanes<N>) -> Wanted<N> {
        let Wanted { high, low } = wanted;
        let (high, low) = match self {
            Self::And => (*high, apply(Op::And, low, operand)),
            Self::OperandAndNotInner => (apply(Op::And, low, operand), *high),
            Self::InnerAndNotOperand => (*high, apply(Op::AndNot, low, operand)),
            Self::Or => (apply(Op::AndNot, high, operand), *low),
            Self::Xor | Self::Not => {
                let flipped = &apply(Op::And, &apply(Op::Or, high, low), operand);
                (apply(Op::Xor, high, flipped), apply(Op::Xor, low, flipped))
            }
        };
        Wanted { high, low }
    }
}

/// It is kept from step to step so that its vectors are allocated once.
#[derive(Default)]
pub struct Resub {
    pub divisors: Vec<Divisor>,
    pub work: usize,
    /// Sorted for the wanted function.
    outer: Unate,
    /// Sorted for the inner of two gates.
    inner: Unate,
    xors: Xors,
}

impl Resub {
    /// Starts a search, and returns a signal that fits as it is. If there is none,
    /// [`Self::one_gate`] and [`Self::two_gates`] go on with the same arguments.
    pub fn begin<const N: usize>(
        &mut self,
        values: &[Lanes<N>],
        wanted: &Wanted<N>,
    ) -> Option<Signal> {
        if wanted.high == [0; N] {
            return Some(ZERO);
        }
        let divisors = &self.divisors[..];
        self.work += work_of_pass::<N>(divisors);
        self.outer.sort(divisors, values, wanted)
    }

    /// One gate other than `current` that fits.
    pub fn one_gate<const N: usize>(
        &mut self,
        values: &[Lanes<N>],
        wanted: &Wanted<N>,
        current: Gate,
        random: &mut Random,
    ) -> Option<Gate> {
        let mut choice = Choice::new(Some(current), random);
        self.work += self.outer.offer_pairs(values, wanted, &mut choice);
        if current.op == Op::Xor || choice.random.below(NEW_XOR_ODDS) == 0 {
            self.work += self.xors.offer(&self.divisors, values, wanted, &mut choice);
        }
        choice.best
    }

    /// One try at two gates, of which the inner is to drive the signal `spare`. The outer reads
    /// the divisor `near`, or else a random one.
    pub fn two_gates<const N: usize>(
        &mut self,
        values: &[Lanes<N>],
        wanted: &Wanted<N>,
        spare: Signal,
        near: Option<Signal>,
        random: &mut Random,
    ) -> Option<TwoGates> {
        let (outer, operand) = match near {
            Some(operand) => (
                Outer::for_operand(&values[operand as usize], wanted, random),
                operand,
            ),
            None => {
                let outer = Outer::random(random);
                (outer, self.operand(outer, random)?)
            }
        };
        let rest = outer.rest(wanted, &values[operand as usize]);
        Some(TwoGates {
            inner: self.inner_gate(values, &rest, random)?,
            outer: outer.gate(spare, operand),
        })
    }

    /// A random divisor with which `outer` can give the wanted levels.
    fn operand(&self, outer: Outer, random: &mut Random) -> Option<Signal> {
        let candidates = match outer {
            Outer::And | Outer::OperandAndNotInner => &self.outer.covers_high,
            Outer::InnerAndNotOperand => &self.outer.avoids_high,
            Outer::Or => &self.outer.avoids_low,
            Outer::Xor => &self.divisors,
            Outer::Not => return Some(ONE),
        };
        Some(candidates.get(random.below(candidates.len()))?.signal)
    }

    fn inner_gate<const N: usize>(
        &mut self,
        values: &[Lanes<N>],
        wanted: &Wanted<N>,
        random: &mut Random,
    ) -> Option<Gate> {
        let divisors = &self.divisors[..];
        self.work += work_of_pass::<N>(divisors);
        let is_redundant = self.inner.sort(divisors, values, wanted).is_some();
        if is_redundant && random.below(REDUNDANT_ODDS) != 0 {
            return None;
        }
        let mut choice = Choice::new(None, random);
        self.work += self.inner.offer_pairs(values, wanted, &mut choice);
        self.work += self.xors.offer(divisors, values, wanted, &mut choice);
        choice.best
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::circuit::{Circuit, FIRST_INPUT};
    use crate::model::simulation::counting_inputs;
    use crate::synth::testing::{OPS, evaluate};

    const INPUTS: u32 = 7;
    const A: Signal = FIRST_INPUT;
    const B: Signal = FIRST_INPUT + 3;
    /// It changes only between the two blocks.
    const C: Signal = FIRST_INPUT + 6;
    const SPARE: Signal = FIRST_INPUT + INPUTS;
    const UNRELATED: Gate = gate(Op::Xor, ONE, ONE);

    const fn gate(op: Op, a: Signal, b: Signal) -> Gate {
        Gate { op, a, b }
    }

    /// The last gate's levels on every word.
    fn table_of(gates: &[Gate]) -> u128 {
        let circuit = Circuit {
            inputs: INPUTS,
            gates: gates.to_vec(),
            outputs: vec![SPARE + gates.len() as Signal - 1],
        };
        let high_words = (0..128).filter(|&word| evaluate(&circuit, word)[0]);
        high_words.map(|word| 1 << word).sum()
    }

    /// A search among the inputs for `table`, on the words of `care`.
    fn search(table: u128, care: u128) -> (Resub, Vec<Lanes<2>>, Wanted<2>) {
        let lanes = |words: u128| [words as u64, (words >> 64) as u64];
        let resub = Resub {
            divisors: (ONE..SPARE)
                .map(|signal| Divisor { signal, cost: 0 })
                .collect(),
            ..Resub::default()
        };
        let wanted = Wanted {
            high: lanes(table & care),
            low: lanes(!table & care),
        };
        (resub, counting_inputs(INPUTS, 0).collect(), wanted)
    }

    #[test]
    fn a_signal_fits_if_it_is_right_wherever_that_matters() {
        let both = table_of(&[gate(Op::And, A, C)]);
        let c_is_high = table_of(&[gate(Op::And, C, C)]);
        for (care, expected) in [
            (u128::MAX, None),
            (c_is_high, Some(A)),
            (!c_is_high, Some(ZERO)),
            (both, Some(ONE)),
        ] {
            let (mut resub, values, wanted) = search(both, care);
            assert_eq!(resub.begin(&values, &wanted), expected);
        }
    }

    #[test]
    fn each_kind_of_gate_is_found_unless_it_is_there_already() {
        let random = &mut Random::new(1);
        for hidden in OPS.map(|op| gate(op, A, C)) {
            let table = table_of(&[hidden]);
            let (mut resub, values, wanted) = search(table, u128::MAX);
            assert_eq!(resub.begin(&values, &wanted), None);
            let found = resub.one_gate(&values, &wanted, UNRELATED, random).unwrap();
            assert_eq!(table_of(&[found]), table, "{found:?} for {hidden:?}");
            assert_eq!(resub.one_gate(&values, &wanted, hidden, random), None);
        }
    }

    #[test]
    fn each_kind_of_two_gates_is_found_and_all_that_is_found_fits() {
        let random = &mut Random::new(1);
        for (kind, op) in Outer::ALL
            .into_iter()
            .flat_map(|kind| OPS.map(|op| (kind, op)))
        {
            let operand = if let Outer::Not = kind { ONE } else { B };
            let hidden = kind.gate(SPARE, operand);
            let table = table_of(&[gate(op, A, C), hidden]);
            let (mut resub, values, wanted) = search(table, u128::MAX);
            assert_eq!(resub.begin(&values, &wanted), None);
            let mut is_found = false;
            for near in [None, Some(B)].into_iter().cycle().take(600) {
                if let Some(TwoGates { inner, outer }) =
                    resub.two_gates(&values, &wanted, SPARE, near, random)
                {
                    assert_eq!(table_of(&[inner, outer]), table, "{inner:?} into {outer:?}");
                    is_found |= outer == hidden;
                }
            }
            assert!(is_found, "{op:?} into {kind:?}");
        }
    }
}
