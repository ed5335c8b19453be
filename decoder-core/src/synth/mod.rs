//! Synthesis: from a function to a small circuit that implements it.
//!
//! The function becomes a decision [`diagram`], which gives circuits to [`start`] from. The
//! [`search`] shares its budget among them as they [`anneal`], and the best goes to [`proof`].
//! Each step has a budget. Past one, the rows are factored instead, and that is proved. Past the
//! budget for that, they are only chained, which is right by construction.
//!
//! Effort is counted in abstract work from a fixed seed, never in seconds, so a table gives the
//! same circuit on every machine and in every build profile. A unit of work is about a nanosecond
//! in an optimised build, and five without optimisation. Changing what a step is charged, or the
//! order of random draws, changes the circuits.

mod anneal;
mod budget;
mod diagram;
mod pairs;
mod proof;
mod random;
mod search;
mod start;
#[cfg(test)]
mod testing;

pub use search::Progress;

use crate::limits;
use crate::logic::Logic;
use crate::logic::truth::{MAX_VARIABLES, Truth};
use crate::logic::work::TooHard;
use crate::model::circuit::Circuit;
use crate::options::Effort;
use diagram::{Diagram, Layers};
use proof::{Exhaustive, Judge, Symbolic, Verdict};
use random::Random;

const SEED: u64 = 1;
/// Annealing a larger circuit would spend the whole budget on a few rewrites.
const MOST_ANNEALED_GATES: usize = 5000;
const MOST_UNRIVALLED_GATES: usize = 200_000;

/// Why there is no circuit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// It would have over [`limits::GATES`] gates.
    TooLarge,
    /// A proof found it wrong, which is a fault of ours.
    Disproved,
}

/// A circuit that implements `logic`.
pub fn synthesize(
    logic: &Logic,
    effort: Effort,
    progress: &mut dyn FnMut(Progress),
) -> Result<Circuit, Failure> {
    let outcome = by_search(logic, effort, progress).or_else(|TooHard| by_factoring(logic));
    match outcome {
        Ok(proved) => proved.ok_or(Failure::Disproved),
        Err(TooHard) => start::chain(logic, limits::GATES).ok_or(Failure::TooLarge),
    }
}

/// `None` if the circuit fails its proof.
type Proved = Option<Circuit>;

fn by_search(
    logic: &Logic,
    effort: Effort,
    progress: &mut dyn FnMut(Progress),
) -> Result<Proved, TooHard> {
    let truth = (logic.variables <= MAX_VARIABLES).then(|| Truth::of(logic));
    let mut layers = Layers::of(&match &truth {
        Some(truth) => Diagram::of_truth(truth, logic.variables),
        None => Diagram::of_terms(logic).ok_or(TooHard)?,
    })?;
    let random = &mut Random::new(SEED);
    layers.sift(budget::for_sifting(effort));
    let sifted = layers.diagram();
    let exhaustive = || -> Option<Box<dyn Judge>> {
        Some(Box::new(Exhaustive::new(truth.as_ref()?, logic.variables)))
    };

    let budget = budget::for_annealing(layers.size(), effort);
    let mut starts = start::circuits(logic, &layers, budget::for_starts(budget), random);
    if truth.is_none() && is_outdone_by_rows(&starts[0], logic) {
        return Err(TooHard);
    }
    let circuit = if starts[0].gates.len() > MOST_ANNEALED_GATES {
        starts.swap_remove(0)
    } else {
        let judge = exhaustive().unwrap_or_else(|| Box::new(Symbolic::new(&sifted)));
        let mut annealer = anneal::annealer(judge, logic, random);
        search::shrink(annealer.as_mut(), starts, budget, random, progress).swept()
    };

    let mut judge = exhaustive().unwrap_or_else(|| Box::new(Symbolic::patient(&sifted)));
    let is_right = match judge.verdict(&circuit, random, &mut 0) {
        Verdict::Right => true,
        Verdict::WrongAt(_) => false,
        Verdict::Unknown => proof::implements(&circuit, logic)?,
    };
    Ok(is_right.then_some(circuit))
}

/// Whether a circuit is huge, and the rows give one of half its size with no search at all.
fn is_outdone_by_rows(circuit: &Circuit, logic: &Logic) -> bool {
    let gates = circuit.gates.len();
    gates > MOST_UNRIVALLED_GATES && start::chain(logic, gates / 2).is_some()
}

/// With no diagram, no judge is quick enough for annealing.
fn by_factoring(logic: &Logic) -> Result<Proved, TooHard> {
    let covers = start::affordable_covers(logic).into_iter();
    let circuit = covers
        .min_by_key(|cover| cover.gates.len())
        .ok_or(TooHard)?;
    Ok(proof::implements(&circuit, logic)?.then_some(circuit))
}

#[cfg(test)]
mod tests {
    use super::testing::{evaluate, wrong_words};
    use super::*;
    use crate::logic::cube::low_mask;
    use crate::logic::testing::{level, logic_of};
    use crate::logic::{Bits, Cube, Term};

    fn synthesized(logic: &Logic) -> Circuit {
        synthesize(logic, Effort::Default, &mut |_| {}).unwrap()
    }

    #[test]
    fn a_full_adder_takes_five_gates_and_the_same_five_each_time() {
        let row = |word: u32| format!("{word:03b} {:02b}", word.count_ones());
        let adder = logic_of(&(0..8).map(row).collect::<Vec<_>>());
        let circuit = synthesized(&adder);
        assert_eq!(wrong_words(&circuit, &adder), []);
        assert_eq!(circuit.gates.len(), 5);
        assert_eq!(circuit, synthesized(&adder));
    }

    #[test]
    fn constant_and_unspecified_outputs_take_no_gates() {
        let logic = logic_of(&["-- 10-"]);
        let circuit = synthesized(&logic);
        assert_eq!(wrong_words(&circuit, &logic), []);
        assert_eq!(circuit.gates, []);
    }

    /// Half of their bits are free, and the first that applies wins.
    fn overlapping_rows(count: usize, random: &mut Random) -> Logic {
        let term = |_| {
            let cube = Cube::new(random.wide() & low_mask(32), random.wide());
            Term::setting(cube, Bits::first(4), Bits::at(0, random.wide()))
        };
        Logic {
            variables: 32,
            outputs: 4,
            terms: (0..count).map(term).collect(),
        }
    }

    #[test]
    fn rows_that_sat_cannot_prove_are_factored_or_chained() {
        let random = &mut Random::new(3);
        let logic = overlapping_rows(1500, random);
        let factored = by_factoring(&logic).unwrap().unwrap();
        for circuit in [factored, start::chain(&logic, limits::GATES).unwrap()] {
            // The last rows are the ones that others override most.
            for Term { cube, .. } in logic.terms.iter().rev().take(40) {
                let word = cube.value | random.wide() & !cube.mask;
                let expected = [0, 1, 2, 3].map(|output| level(&logic, word, output).unwrap());
                assert_eq!(evaluate(&circuit, word), expected);
            }
        }
    }

    #[test]
    fn a_function_too_wide_to_list_is_searched_or_factored() {
        let logic = logic_of(&[
            "1------------------0 10",
            "---------1---------1 01",
            "-------------------- 00",
        ]);
        let random = &mut Random::new(2);
        for circuit in [synthesized(&logic), by_factoring(&logic).unwrap().unwrap()] {
            for word in (0..100).map(|_| random.wide()) {
                let expected = [0, 1].map(|output| level(&logic, word, output).unwrap());
                assert_eq!(evaluate(&circuit, word), expected);
            }
        }
    }
}
