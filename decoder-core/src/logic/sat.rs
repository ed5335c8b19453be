//! Questions put to a SAT solver, about functions too wide to enumerate.

use batsat::{Callbacks, ClauseKind, SolverInterface, SolverOpts, lbool};

use super::cube::{Cube, ones};
use super::function::Logic;
use super::work::{TooHard, Work};

/// A conflict costs these, and a step for each of the formula's literals, which it may all visit.
const STEPS_PER_CONFLICT: usize = 10_000;
const STEPS_PER_LITERAL: usize = 50;

type Solver = batsat::Solver<Meter>;

/// Stops the solver when its work is spent.
#[derive(Default)]
struct Meter {
    work: Work,
    per_conflict: usize,
}

impl Callbacks for Meter {
    fn on_new_clause(&mut self, _: &[Condition], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            let _ = self.work.spend(self.per_conflict);
        }
    }

    fn stop(&self) -> bool {
        self.work.is_spent()
    }
}

/// Something that is true of some input words. `!` negates it.
pub type Condition = batsat::Lit;

/// Where an output is specified as low, and where as high.
#[derive(Clone, Copy)]
pub struct Levels {
    pub low: Condition,
    pub high: Condition,
}

/// What one term does to one output.
#[derive(PartialEq)]
struct Case {
    cube: Cube,
    level: Option<bool>,
}

/// A formula over the variables of one input word.
pub struct Formula {
    solver: Solver,
    /// In clauses that no work has been spent on yet.
    new_literals: usize,
    old_literals: usize,
    always: Condition,
    variables: Vec<Condition>,
}

impl Formula {
    pub fn new(variables: u32) -> Self {
        let mut solver = Solver::new(SolverOpts::default(), Meter::default());
        let always = fresh(&mut solver);
        let variables = (0..variables).map(|_| fresh(&mut solver)).collect();
        solver.add_clause_reuse(&mut vec![always]);
        Self {
            solver,
            new_literals: 0,
            old_literals: 0,
            always,
            variables,
        }
    }

    pub fn always(&self) -> Condition {
        self.always
    }

    /// That each variable is high.
    pub fn variables(&self) -> &[Condition] {
        &self.variables
    }

    pub fn all(&mut self, parts: &[Condition]) -> Condition {
        let result = fresh(&mut self.solver);
        self.new_literals += 3 * parts.len() + 1;
        for &part in parts {
            self.solver.add_clause_reuse(&mut vec![!result, part]);
        }
        let mut clause = negated(parts);
        clause.push(result);
        self.solver.add_clause_reuse(&mut clause);
        result
    }

    pub fn any(&mut self, parts: &[Condition]) -> Condition {
        !self.all(&negated(parts))
    }

    pub fn differ(&mut self, a: Condition, b: Condition) -> Condition {
        let cases = [self.all(&[a, !b]), self.all(&[!a, b])];
        self.any(&cases)
    }

    pub fn levels(&mut self, logic: &Logic, output: u32) -> Levels {
        let mut levels = Levels {
            low: !self.always,
            high: !self.always,
        };
        for run in cases_backwards(logic, output).chunk_by(|a, b| a.level == b.level) {
            let hits: Vec<Condition> = run.iter().map(|case| self.cube(case.cube)).collect();
            let hit = self.any(&hits);
            levels.low = self.overridden(levels.low, hit, run[0].level == Some(false));
            levels.high = self.overridden(levels.high, hit, run[0].level == Some(true));
        }
        levels
    }

    fn cube(&mut self, cube: Cube) -> Condition {
        let literal = |bit: u32| self.variables[bit as usize] ^ (cube.get(bit) == Some(false));
        let literals: Vec<Condition> = ones(cube.mask).map(literal).collect();
        self.all(&literals)
    }

    /// `value` where `hit` holds, and `otherwise` elsewhere.
    fn overridden(&mut self, otherwise: Condition, hit: Condition, value: bool) -> Condition {
        if value {
            self.any(&[otherwise, hit])
        } else {
            self.all(&[otherwise, !hit])
        }
    }

    /// An input word for which all of `conditions` hold.
    pub fn solve(
        &mut self,
        conditions: &[Condition],
        work: &mut Work,
    ) -> Result<Option<u128>, TooHard> {
        work.spend(STEPS_PER_LITERAL * self.new_literals)?;
        self.old_literals += std::mem::take(&mut self.new_literals);
        *self.solver.cb_mut() = Meter {
            work: *work,
            per_conflict: STEPS_PER_CONFLICT + self.old_literals,
        };
        let answer = self.solver.solve_limited(conditions);
        *work = self.solver.cb().work;
        if answer == lbool::UNDEF {
            return Err(TooHard);
        }
        if answer == lbool::FALSE {
            return Ok(None);
        }
        let mut word: u128 = 0;
        for (bit, &variable) in self.variables.iter().enumerate() {
            word |= u128::from(self.solver.value_lit(variable) == lbool::TRUE) << bit;
        }
        Ok(Some(word))
    }
}

fn fresh(solver: &mut Solver) -> Condition {
    Condition::new(solver.new_var_default(), true)
}

fn negated(conditions: &[Condition]) -> Vec<Condition> {
    conditions.iter().map(|&condition| !condition).collect()
}

/// The last term first, so that each case overrides those before it.
fn cases_backwards(logic: &Logic, output: u32) -> Vec<Case> {
    let deciding = logic.terms.iter().filter(|term| term.decides.has(output));
    let mut cases: Vec<Case> = deciding
        .rev()
        .map(|term| Case {
            cube: term.cube,
            level: term.outcome.get(output),
        })
        .collect();
    cases.dedup();
    cases
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, level};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(48))]

        #[test]
        fn a_level_is_met_on_just_the_words_that_have_it(logic in any_logic(1..=4)) {
            let mut formula = Formula::new(logic.variables);
            let Levels { low, high } = formula.levels(&logic, 0);
            for word in 0..1u128 << logic.variables {
                let literal = |(bit, &variable): (usize, &Condition)| {
                    variable ^ (word >> bit & 1 == 0)
                };
                let variables = formula.variables().iter().enumerate();
                let literals: Vec<_> = variables.map(literal).collect();
                let at_word = formula.all(&literals);
                for (condition, wanted) in [(low, false), (high, true)] {
                    let expected = (level(&logic, word, 0) == Some(wanted)).then_some(word);
                    let found = formula.solve(&[at_word, condition], &mut Work::new(u64::MAX));
                    prop_assert_eq!(found, Ok(expected));
                }
            }
        }
    }

    /// Whether `holes` can hold a pigeon more, which takes a solver exponential work to deny.
    fn pigeons(holes: usize, steps: u64) -> Result<Option<u128>, TooHard> {
        let mut formula = Formula::new((holes * (holes + 1)) as u32);
        let seats = formula.variables().to_vec();
        let mut rules: Vec<_> = seats.chunks(holes).map(|own| formula.any(own)).collect();
        for (index, &seat) in seats.iter().enumerate() {
            for &rival in seats[index..].iter().step_by(holes).skip(1) {
                rules.push(formula.any(&[!seat, !rival]));
            }
        }
        let all = formula.all(&rules);
        formula.solve(&[all], &mut Work::new(steps))
    }

    #[test]
    fn a_hard_question_is_given_up_and_not_answered() {
        assert_eq!(pigeons(3, 2_000_000), Ok(None));
        assert_eq!(pigeons(10, 2_000_000), Err(TooHard));
    }
}
