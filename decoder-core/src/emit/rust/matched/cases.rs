//! A function as cases that each settle every output, of which the first that applies wins.
//!
//! A term may settle only some outputs, and a reference to a signal is a pair of terms.

use crate::logic::cube::{compress, expand};
use crate::logic::gaps::gaps;
use crate::logic::{Cube, Term};
use crate::model::function::{Function, Variable};
use crate::model::table::{EARLIER, Link, Origin, Table, spare_codes};

/// A `match` with more is not read by anyone, and is slow to compile.
const MOST_CASES: usize = 512;
/// Rows that settle different outputs multiply. Past this, the cases are no longer like the rows.
const MOST_CASES_FOR_A_ROW: usize = 4;
const MOST_RULES: usize = 8 * MOST_CASES;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    Free,
    Level(bool),
    Follows { variable: u32, inverted: bool },
}

pub struct Case {
    /// Over the function's variables.
    pub cube: Cube,
    pub signals: Vec<Signal>,
}

/// A term, or the pair for a reference.
pub struct Rule {
    pub cube: Cube,
    settings: Vec<Setting>,
}

#[derive(Clone, Copy)]
struct Setting {
    output: usize,
    signal: Signal,
}

/// `None` if there are too many.
pub fn rules(table: &Table, function: &Function) -> Option<Vec<Rule>> {
    if function.logic.terms.len() > MOST_RULES {
        return None;
    }
    let variables = function.variables();
    let links: Vec<&Link> = table.rows.iter().flat_map(|row| &row.drive.links).collect();
    // Two plain rows can look like a reference too.
    let is_written = |variable: u32, output: u32| {
        let origin = match variables[variable as usize] {
            Variable::Input(bit) => Origin::Input(bit),
            Variable::Earlier(bit) => Origin::Input(bit + EARLIER),
            Variable::Stored(_) => return true,
        };
        links
            .iter()
            .any(|own| own.origin == origin && own.bit == output)
    };
    let mut rules: Vec<Rule> = Vec::new();
    let mut terms = &function.logic.terms[..];
    while let [first, rest @ ..] = terms {
        let paired = rest
            .first()
            .and_then(|next| reference(first, next, is_written));
        terms = &rest[usize::from(paired.is_some())..];
        rules.push(paired.unwrap_or_else(|| plain(first)));
    }
    let named = function.inputs.iter().filter(|pin| pin.choices.is_some());
    let masks = named.map(|pin| compress(pin.mask(), function.read));
    Some(masks.fold(rules, by_name))
}

/// A pattern cannot test some bits of a name's code, as an output's enable may. A rule that does so
/// on the variables `mask` becomes one for each code.
fn by_name(rules: Vec<Rule>, mask: u128) -> Vec<Rule> {
    let mut whole: Vec<Rule> = Vec::new();
    for rule in rules {
        let free = match rule.cube.mask & mask {
            0 => 0,
            fixed => mask & !fixed,
        };
        whole.extend((0..1 << free.count_ones()).map(|code| Rule {
            cube: rule.cube.and(Cube::new(free, expand(code, free))),
            settings: rule.settings.clone(),
        }));
    }
    whole
}

fn plain(term: &Term) -> Rule {
    let setting = |output: u32| Setting {
        output: output as usize,
        signal: term.outcome.get(output).map_or(Signal::Free, Signal::Level),
    };
    Rule {
        cube: term.cube,
        settings: term.decides.iter().map(setting).collect(),
    }
}

/// The rule, if one output is at one level in `low` and at the other in `high`, which differ in one
/// variable.
fn reference(low: &Term, high: &Term, is_written: impl Fn(u32, u32) -> bool) -> Option<Rule> {
    let [output] = low.decides.iter().collect::<Vec<u32>>()[..] else {
        return None;
    };
    let differing = low.cube.value ^ high.cube.value;
    let variable = differing.checked_ilog2()?;
    let inverted = low.outcome.get(output)?;
    let is_pair = low.cube.get(variable) == Some(false)
        && high.cube == low.cube.with(variable, true)
        && high.decides == low.decides
        && high.outcome.get(output) == Some(!inverted);
    (is_pair && is_written(variable, output)).then(|| Rule {
        cube: low.cube.without(differing),
        settings: vec![Setting {
            output: output as usize,
            signal: Signal::Follows { variable, inverted },
        }],
    })
}

/// The codes that stand for no name, over the function's variables.
pub fn impossible(function: &Function) -> Vec<Cube> {
    let spare = spare_codes(&function.inputs).into_iter();
    spare.map(|cube| cube.compressed(function.read)).collect()
}

/// Whether `cubes` hold every word of `region`. `None` if that is too hard to tell.
pub fn covers(cubes: &[Cube], region: Cube) -> Option<bool> {
    Some(gaps(cubes, region, 1).ok()?.is_empty())
}

/// Each can apply. Where none does, any outputs will do. `None` if there are too many.
pub fn cases(table: &Table, function: &Function, rules: &[Rule]) -> Option<Vec<Case>> {
    let mut search = Search {
        cases: Vec::new(),
        taken: impossible(function),
        most: MOST_CASES.min(MOST_CASES_FOR_A_ROW * (table.rows.len() + 1)),
    };
    search.complete(
        rules,
        Cube::ALL,
        &vec![None; function.logic.outputs as usize],
    )?;
    let is_idle = |case: &mut Case| case.signals.iter().all(|&own| own == Signal::Free);
    while search.cases.len() > 1 && search.cases.pop_if(is_idle).is_some() {}
    Some(search.cases)
}

struct Search {
    cases: Vec<Case>,
    /// The cubes of the cases, and the impossible ones.
    taken: Vec<Cube>,
    most: usize,
}

impl Search {
    /// Adds the cases for `region`, where the rules before `rules` have left `settled`.
    fn complete(&mut self, rules: &[Rule], region: Cube, settled: &[Option<Signal>]) -> Option<()> {
        for (index, rule) in rules.iter().enumerate() {
            let open = rule
                .settings
                .iter()
                .filter(|own| settled[own.output].is_none());
            let inside = region.and(rule.cube);
            if !rule.cube.meets(region) || open.clone().next().is_none() {
                continue;
            }
            if !covers(&self.taken, inside)? {
                let mut settled = settled.to_vec();
                open.for_each(|own| settled[own.output] = Some(own.signal));
                self.complete(&rules[index + 1..], inside, &settled)?;
            }
            if inside == region {
                return Some(());
            }
        }
        if !covers(&self.taken, region)? {
            let signals = settled.iter().map(|own| own.unwrap_or(Signal::Free));
            self.taken.push(region);
            self.cases.push(Case {
                cube: region,
                signals: signals.collect(),
            });
        }
        (self.cases.len() <= self.most).then_some(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::logic::Evaluator;
    use crate::logic::cube::has_bit;
    use crate::testing::{compiled, seeded};

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn the_first_case_gives_what_the_terms_do(
            rows in vec("([01X],){3}([01X~]|A|/B|hold),([01X~]|C|hold)", 1..7),
        ) {
            let header = "decoder: overlap=first; unlisted=low\n\n|A|B|C|P|Q|\n|-|-|-|-|-|\n|0|0|0|0|1|";
            let text = format!("{header}\n|{}|", rows.join("|\n|").replace(',', "|"));
            let flags = [("input", "A"), ("input", "B"), ("input", "C"), ("output", "P"), ("output", "Q")];
            let compiled = compiled(&text, &flags);
            let (table, function) = (&compiled.table, &compiled.function);
            let cases = cases(table, function, &rules(table, function).unwrap()).unwrap();
            for word in 0..1 << function.logic.variables {
                let expected = Evaluator::new(&function.logic).at(word);
                let case = cases.iter().find(|case| case.cube.holds(word));
                for output in 0..2 {
                    let level = match case.map(|case| case.signals[output as usize]) {
                        None | Some(Signal::Free) => None,
                        Some(Signal::Level(level)) => Some(level),
                        Some(Signal::Follows { variable, inverted }) => {
                            Some(has_bit(word, variable) != inverted)
                        }
                    };
                    prop_assert_eq!(level, expected.get(output));
                }
            }
        }
    }
}
