//! A function made ready for the search: its truth table if it has one, and its diagram.

use super::diagram::{Diagram, Layers};
use super::proof::{self, Exhaustive, Judge, Symbolic, Verdict};
use super::random::Random;
use super::search::{self, Progress};
use super::sums::Summed;
use super::{anneal, budget, start};
use crate::logic::Logic;
use crate::logic::order::Order;
use crate::logic::truth::Truth;
use crate::logic::work::TooHard;
use crate::model::circuit::Circuit;
use crate::options::Effort;

/// Annealing a larger circuit would spend the whole budget on a few rewrites.
const MOST_ANNEALED_GATES: usize = 5000;
/// Of a larger one, the whole budget would buy few more starts.
const MOST_RESTARTED_GATES: usize = 20_000;
const MOST_UNRIVALLED_GATES: usize = 200_000;

pub struct Task<'a> {
    logic: &'a Logic,
    truth: Option<&'a Truth>,
    effort: Effort,
    layers: Layers,
}

impl<'a> Task<'a> {
    pub fn new(
        logic: &'a Logic,
        truth: Option<&'a Truth>,
        effort: Effort,
    ) -> Result<Self, TooHard> {
        let mut layers = Layers::of(&match truth {
            Some(truth) => Diagram::of_truth(truth, logic.variables),
            None => Diagram::of_terms(logic).ok_or(TooHard)?,
        })?;
        layers.sift(budget::for_sifting(effort));
        Ok(Self {
            logic,
            truth,
            effort,
            layers,
        })
    }

    /// The size of its diagram.
    pub fn nodes(&self) -> usize {
        self.layers.size()
    }

    /// The smallest circuit found for `budget`. It is yet to be proved.
    pub fn search(
        &mut self,
        mut budget: u64,
        random: &mut Random,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Circuit, TooHard> {
        budget -= self.reorder(budget, random);
        let mut starts = self.starts(budget, random);
        budget -= budget::for_starts(budget);
        if self.is_worth_restarting(&starts[0]) {
            // What annealing would have had goes to more starts.
            starts.extend(start::circuits(
                self.logic,
                &self.layers,
                budget / 2,
                random,
            ));
            starts.order_by_key(|start| start.gates.len());
        }
        if self.truth.is_none() && self.is_outdone_by_rows(&starts[0]) {
            return Err(TooHard);
        }
        let share = budget::for_rest_of_sums(budget);
        if let Some(start) = self.on_sums(starts[0].gates.len(), share, random) {
            starts.insert(0, start);
            budget -= share;
        }
        Ok(self.annealed(starts, budget, random, progress))
    }

    /// Whether `circuit` implements the function.
    pub fn is_implemented_by(
        &self,
        circuit: &Circuit,
        random: &mut Random,
    ) -> Result<bool, TooHard> {
        let verdict = match self.truth {
            Some(truth) => {
                Exhaustive::new(truth, self.logic.variables).verdict(circuit, random, &mut 0)
            }
            None => Symbolic::patient(&self.layers.diagram()).verdict(circuit, random, &mut 0),
        };
        match verdict {
            Verdict::Right => Ok(true),
            Verdict::WrongAt(_) => Ok(false),
            Verdict::Unknown => proof::implements(circuit, self.logic),
        }
    }

    /// Spends some of `budget` on a better order of the variables, and returns how much.
    fn reorder(&mut self, budget: u64, random: &mut Random) -> u64 {
        let (before, share) = (
            self.layers.work,
            budget::for_reordering(self.nodes(), budget),
        );
        self.layers
            .reorder(share / budget::WORK_PER_SWAPPED_NODE, random);
        ((self.layers.work - before) * budget::WORK_PER_SWAPPED_NODE).min(budget)
    }

    fn starts(&self, budget: u64, random: &mut Random) -> Vec<Circuit> {
        start::circuits(self.logic, &self.layers, budget::for_starts(budget), random)
    }

    /// Whether `best` is too large to anneal, and another circuit of the diagram could be smaller.
    fn is_worth_restarting(&self, best: &Circuit) -> bool {
        let gates = best.gates.len();
        (MOST_ANNEALED_GATES + 1..=MOST_RESTARTED_GATES).contains(&gates) && self.nodes() < gates
    }

    /// Whether a circuit is huge, and the rows give one of half its size with no search at all.
    fn is_outdone_by_rows(&self, circuit: &Circuit) -> bool {
        let gates = circuit.gates.len();
        gates > MOST_UNRIVALLED_GATES && start::chain(self.logic, gates / 2).is_some()
    }

    /// A circuit that adds inputs up first, if that starts below `rival_gates`. What follows the
    /// adders is annealed alone, which is quicker.
    fn on_sums(&self, rival_gates: usize, budget: u64, random: &mut Random) -> Option<Circuit> {
        let summed = Summed::of(self.truth?, self.logic.variables, rival_gates)?;
        let truth = Truth::of(&summed.rest);
        let rest = Task::new(&summed.rest, Some(&truth), self.effort).ok()?;
        let starts = rest.starts(budget, random);
        if summed.around(&starts[0]).gates.len() >= rival_gates {
            return None;
        }
        Some(summed.around(&rest.annealed(starts, budget, random, &mut |_| {})))
    }

    fn annealed(
        &self,
        mut starts: Vec<Circuit>,
        budget: u64,
        random: &mut Random,
        progress: &mut dyn FnMut(Progress),
    ) -> Circuit {
        if starts[0].gates.len() > MOST_ANNEALED_GATES {
            return starts.swap_remove(0);
        }
        let diagram: Diagram;
        let judge: Box<dyn Judge> = match self.truth {
            Some(truth) => Box::new(Exhaustive::new(truth, self.logic.variables)),
            None => {
                diagram = self.layers.diagram();
                Box::new(Symbolic::new(&diagram))
            }
        };
        let mut annealer = anneal::annealer(judge, self.logic, random);
        search::shrink(annealer.as_mut(), starts, budget, random, progress).swept()
    }
}
