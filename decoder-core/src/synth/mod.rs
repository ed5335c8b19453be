//! Synthesis: from a function to a small circuit that implements it.
//!
//! Each of the function's [`parts`] becomes a decision [`diagram`], which gives circuits to [`start`]
//! from, as do any [`sums`] in it. The [`search`] shares its budget among them as they [`anneal`],
//! and the best goes to [`proof`]. Each step has a budget. Past one, the rows are factored instead,
//! and that is proved. Past the budget for that, they are only chained, which is right by
//! construction.
//!
//! Effort is counted in abstract work from a fixed seed, never in seconds, so a table gives the
//! same circuit on every machine and in every build profile. A unit of work is about a nanosecond
//! in an optimised build, and five without optimisation. Changing what a step is charged, or the
//! order of random draws, changes the circuits.

mod anneal;
mod budget;
mod diagram;
mod pairs;
mod parts;
mod proof;
mod random;
mod search;
mod start;
mod sums;
mod task;
mod ternary;
#[cfg(test)]
mod testing;

pub use search::Progress;
pub use ternary::ternary;

use crate::limits;
use crate::logic::Logic;
use crate::logic::truth::{MAX_VARIABLES, Truth};
use crate::logic::work::TooHard;
use crate::model::circuit::Circuit;
use crate::options::Effort;
use parts::Part;
use proof::{Exhaustive, Judge, Verdict};
use random::Random;
use task::Task;

const SEED: u64 = 1;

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
    let random = &mut Random::new(SEED);
    let truth = (logic.variables <= MAX_VARIABLES).then(|| Truth::of(logic));
    if let Some(truth) = &truth {
        let parts = Part::all(truth, logic.variables);
        if !parts.iter().all(|part| part.is_all_of(logic)) {
            let circuit = by_parts(logic, &parts, effort, random, progress)?;
            let verdict = Exhaustive::new(truth, logic.variables).verdict(&circuit, random, &mut 0);
            return Ok((verdict == Verdict::Right).then_some(circuit));
        }
    }
    let mut task = Task::new(logic, truth.as_ref(), effort)?;
    let budget = budget::for_search(logic.variables, task.nodes(), effort);
    let circuit = task.search(budget, random, progress)?;
    Ok(task.is_implemented_by(&circuit, random)?.then_some(circuit))
}

/// The parts share one budget, by the sizes of their diagrams.
fn by_parts(
    logic: &Logic,
    parts: &[Part],
    effort: Effort,
    random: &mut Random,
    progress: &mut dyn FnMut(Progress),
) -> Result<Circuit, TooHard> {
    let logics: Vec<Logic> = parts.iter().map(|part| part.logic(logic)).collect();
    let truths: Vec<Truth> = logics.iter().map(Truth::of).collect();
    let task = |(logic, truth)| Task::new(logic, Some(truth), effort);
    let tasks: Vec<Task> = logics
        .iter()
        .zip(&truths)
        .map(task)
        .collect::<Result<_, _>>()?;
    let all_nodes = tasks.iter().map(Task::nodes).sum::<usize>().max(1);
    let budget_of_node = budget::for_search(logic.variables, all_nodes, effort) / all_nodes as u64;
    let mut whole = Circuit::blank(logic.variables, logic.outputs);
    let mut nodes_done: u64 = 0;
    for (part, mut task) in parts.iter().zip(tasks) {
        let (nodes, gates_done) = (task.nodes() as u64, whole.gates.len());
        let mut of_whole = |own: Progress| {
            progress(Progress {
                percent: (100 * nodes_done + own.percent * nodes) / all_nodes as u64,
                gates: gates_done + own.gates,
            });
        };
        let circuit = task.search(budget_of_node * nodes, random, &mut of_whole)?;
        part.wire(&circuit, &mut whole);
        nodes_done += nodes;
    }
    Ok(whole)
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
