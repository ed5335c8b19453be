//! Rewrites a circuit while keeping it right.
//!
//! A small function is simulated on every input word. A wider one is simulated on samples, so
//! its rewrites are judged in batches; a wrong batch is undone, and the word that showed it wrong
//! becomes a sample.

use super::network::Network;
use super::samples::Samples;
use crate::logic::Logic;
use crate::model::circuit::{Circuit, Cost};
use crate::synth::proof::{Judge, Verdict};
use crate::synth::random::Random;

const WORK_PER_COMMIT: u64 = 100;
const WORK_PER_COMMITTED_SIGNAL: u64 = 4;

/// A right circuit being worked on, and the smallest that it has been.
#[derive(Clone)]
pub struct Chain {
    pub current: Circuit,
    pub best: Circuit,
    pub best_cost: Cost,
}

impl Chain {
    pub fn new(start: Circuit) -> Self {
        Self {
            current: start.clone(),
            best_cost: start.cost(),
            best: start,
        }
    }
}

/// Hides the number of samples, which is a constant so that loops over them unroll.
pub trait Anneal {
    /// Spends `budget` on `chain`, cooling from `heat` (see [`Network::step`]) to nothing.
    fn run(&mut self, chain: &mut Chain, budget: u64, heat: usize, random: &mut Random);
}

/// An annealer with the fewest blocks of samples that hold every input word, or else the most.
pub fn annealer<'a>(
    judge: Box<dyn Judge + 'a>,
    logic: &Logic,
    random: &mut Random,
) -> Box<dyn Anneal + 'a> {
    match logic.variables {
        0..=6 => Box::new(Annealer::<1>::new(judge, logic, random)),
        7..=8 => Box::new(Annealer::<4>::new(judge, logic, random)),
        _ => Box::new(Annealer::<16>::new(judge, logic, random)),
    }
}

/// How many rewrites go between verdicts. It grows slowly while they are right.
struct Batch {
    sixteenths: usize,
}

impl Batch {
    const ONE_REWRITE: usize = 16;
    const MOST: usize = 256 * Self::ONE_REWRITE;

    fn is_filled_by(&self, rewrites: usize) -> bool {
        rewrites * Self::ONE_REWRITE >= self.sixteenths
    }

    fn grow(&mut self) {
        self.sixteenths = (self.sixteenths + self.sixteenths / 16).min(Self::MOST);
    }

    fn shrink(&mut self) {
        self.sixteenths = (self.sixteenths - self.sixteenths / 4).max(Self::ONE_REWRITE);
    }
}

struct Annealer<'a, const N: usize> {
    judge: Box<dyn Judge + 'a>,
    network: Network<N>,
    samples: Samples<N>,
    batch: Batch,
}

impl<'a, const N: usize> Annealer<'a, N> {
    fn new(judge: Box<dyn Judge + 'a>, logic: &Logic, random: &mut Random) -> Self {
        Self {
            samples: Samples::new(logic, judge.as_ref(), random),
            judge,
            network: Network::default(),
            batch: Batch {
                sixteenths: Batch::ONE_REWRITE,
            },
        }
    }

    /// Keeps the rewrites since the last verdict if they are right, and undoes them if not.
    fn commit(&mut self, chain: &mut Chain, random: &mut Random, work: &mut u64) {
        let circuit = self.network.circuit();
        *work += WORK_PER_COMMIT + WORK_PER_COMMITTED_SIGNAL * circuit.signals() as u64;
        let verdict = if self.samples.are_complete {
            Verdict::Right
        } else {
            self.judge.verdict(&circuit, random, work)
        };
        match verdict {
            Verdict::Right => self.keep(circuit, chain),
            Verdict::WrongAt(word) => {
                self.samples.replace_oldest(word, self.judge.as_ref());
                self.undo(chain);
            }
            Verdict::Unknown => self.undo(chain),
        }
    }

    fn keep(&mut self, circuit: Circuit, chain: &mut Chain) {
        if circuit.cost() <= chain.best_cost {
            chain.best_cost = circuit.cost();
            chain.best.clone_from(&circuit);
        }
        chain.current = circuit;
        self.batch.grow();
    }

    fn undo(&mut self, chain: &Chain) {
        self.network.load(&chain.current, &self.samples);
        self.batch.shrink();
    }
}

impl<const N: usize> Anneal for Annealer<'_, N> {
    fn run(&mut self, chain: &mut Chain, budget: u64, heat: usize, random: &mut Random) {
        self.network.load(&chain.current, &self.samples);
        let mut work: u64 = 0;
        let mut unjudged: usize = 0;
        while work < budget && self.network.size() > 0 {
            let cooled = heat - (heat as u64 * work / budget) as usize;
            let is_changed = self.network.step(&self.samples, cooled, random);
            unjudged += usize::from(is_changed);
            work += self.network.take_work();
            let is_due = if self.samples.are_complete {
                is_changed
                    && self.network.size() <= chain.best.gates.len()
                    && self.network.cost() < chain.best_cost
            } else {
                self.batch.is_filled_by(unjudged)
            };
            if is_due {
                self.commit(chain, random, &mut work);
                unjudged = 0;
            }
        }
        self.commit(chain, random, &mut work);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::logic::truth::Truth;
    use crate::synth::diagram::Diagram;
    use crate::synth::proof::{Exhaustive, Symbolic};
    use crate::synth::start::covers;
    use crate::synth::testing::wrong_words;
    use crate::testing::seeded;

    const BUDGET: u64 = 200_000;
    const HEAT: usize = 500;

    proptest! {
        #![proptest_config(seeded(16))]

        #[test]
        fn a_chain_stays_right_at_each_width_of_samples(logic in any_logic(4..=9), seed: u64) {
            let (truth, random) = (Truth::of(&logic), &mut Random::new(seed));
            let judge = Box::new(Exhaustive::new(&truth, logic.variables));
            let [_, start] = covers(&logic);
            let mut chain = Chain::new(start.clone());
            annealer(judge, &logic, random).run(&mut chain, BUDGET, HEAT, random);
            prop_assert_eq!(wrong_words(&chain.current, &logic), []);
            prop_assert_eq!(wrong_words(&chain.best, &logic), []);
            prop_assert!(chain.best.gates.len() <= start.gates.len());
        }
    }

    /// One with its nine highest inputs high.
    fn samples_a_rare_word(annealer: &Annealer<1>) -> bool {
        let highest = annealer.samples.inputs.iter().rev().take(9);
        highest.fold(u64::MAX, |lanes, [input]| lanes & input) != 0
    }

    #[test]
    fn rewrites_that_only_the_samples_allow_are_undone() {
        // So few words are high that 64 random samples make the output look constant.
        let logic = logic_of(&["11111111110 1", "11111111101 1", "----------- 0"]);
        let (truth, diagram) = (Truth::of(&logic), Diagram::of_terms(&logic).unwrap());
        let judges: [Box<dyn Judge>; 2] = [
            Box::new(Exhaustive::new(&truth, logic.variables)),
            Box::new(Symbolic::new(&diagram)),
        ];
        for judge in judges {
            let random = &mut Random::new(1);
            let [_, start] = covers(&logic);
            let mut chain = Chain::new(start);
            let mut annealer = Annealer::<1>::new(judge, &logic, random);
            assert!(!samples_a_rare_word(&annealer));
            annealer.run(&mut chain, BUDGET, HEAT, random);
            assert!(samples_a_rare_word(&annealer));
            assert_eq!(wrong_words(&chain.current, &logic), []);
            assert_eq!(wrong_words(&chain.best, &logic), []);
        }
    }
}
