//! Compares tables too wide to enumerate. If they remember the same things and one step agrees
//! from every state, then by induction every step does.

use std::collections::BTreeMap;
use std::iter;

use super::choices::Renumbering;
use super::operands::{self, NamedBit};
use super::pairing::{Pairing, text_key};
use super::verdict::Verdict;
use crate::limits;
use crate::logic::cube::{compress, expand, ones};
use crate::logic::sat::Formula;
use crate::logic::work::{TooHard, Work};
use crate::logic::{Bits, Cube, Logic, Outcome, Term};
use crate::model::function::{Function, Text, Variable};
use crate::model::table::Latch;
use crate::tools::machine::{is_unlisted, text_in};

/// The bits that number a column's texts. Each row has at most one.
const TEXT_BITS: u32 = limits::EXPANDED_ROWS.ilog2();
/// For all outputs together.
const SAT_STEPS: u64 = 40_000_000_000;

/// `None` if this method cannot tell.
pub fn compare(first: &Function, second: &Function, pairing: &Pairing) -> Option<Verdict> {
    if !have_same_latches(first, second, pairing) {
        return None;
    }
    let variables = |cube: &Cube| cube.compressed(first.read);
    let spare: Vec<Cube> = pairing.spare.iter().map(variables).collect();
    let ours = Aligned {
        function: first,
        places: (0..first.logic.variables).collect(),
        renumberings: Vec::new(),
        spare: &spare,
    };
    let theirs = Aligned {
        function: second,
        places: places_in_first(first, second, pairing)?,
        renumberings: renumbered_variables(first, pairing)?,
        spare: &spare,
    };
    let Some(word) = differing_word(&ours, &theirs, pairing).ok()? else {
        return Some(Verdict::Equal);
    };
    if first.has_memory() {
        // The word includes a state, which the chips may never reach.
        return None;
    }
    let mut inputs = expand(word, first.read);
    for latch in &first.latches {
        inputs |= u128::from(latch.open) << latch.enable;
    }
    Some(Verdict::Different {
        examples: vec![vec![inputs]],
        count: None,
    })
}

fn have_same_latches(first: &Function, second: &Function, pairing: &Pairing) -> bool {
    let are_twins = |ours: &Latch, theirs: &Latch| {
        pairing.inputs[ours.enable as usize] == theirs.enable
            && ours.open == theirs.open
            && pairing.second_bits(ours.stored) == theirs.stored
    };
    let has_twin = |ours: &Latch| second.latches.iter().any(|theirs| are_twins(ours, theirs));
    first.latches.len() == second.latches.len() && first.latches.iter().all(has_twin)
}

/// For each variable of the second table, the first table's, if they have the same variables.
fn places_in_first(first: &Function, second: &Function, pairing: &Pairing) -> Option<Vec<u32>> {
    let twin = |variable: Variable| match variable {
        Variable::Input(bit) => Some(Variable::Input(pairing.inputs[bit as usize])),
        Variable::Earlier(bit) => Some(Variable::Earlier(pairing.inputs[bit as usize])),
        Variable::Stored(signal) => {
            let other = *pairing.outputs.get(signal as usize)?;
            let start_alike = first.power_on.has(signal) == second.power_on.has(other);
            start_alike.then_some(Variable::Stored(other))
        }
    };
    let twins: Vec<Option<Variable>> = first.variables().into_iter().map(twin).collect();
    let theirs = second.variables();
    if twins.len() != theirs.len() {
        return None;
    }
    let mut places: Vec<u32> = Vec::new();
    for variable in theirs {
        places.push(twins.iter().position(|&twin| twin == Some(variable))? as u32);
    }
    Some(places)
}

/// `None` if a renumbered input is remembered, since the tables would then start with other names.
fn renumbered_variables(first: &Function, pairing: &Pairing) -> Option<Vec<Renumbering>> {
    let remembered = first.latched() | first.earlier();
    let of_variables = |Renumbering { mask, codes }: &Renumbering| {
        (mask & remembered == 0).then(|| Renumbering {
            mask: compress(*mask, first.read),
            codes: codes.clone(),
        })
    };
    pairing.renumberings.iter().map(of_variables).collect()
}

/// Levels of the first table's variables for which some pin, text or operand differs.
fn differing_word(ours: &Aligned, theirs: &Aligned, pairing: &Pairing) -> Found {
    let work = &mut Work::new(SAT_STEPS);
    let own_bits: Vec<u32> = (0..ours.function.level_bits()).collect();
    let levels = iter::once([ours.levels(&own_bits), theirs.levels(&pairing.outputs)]);
    let texts = pairing.texts.iter().map(|pair| {
        let numbers = &mut TextNumbers::new();
        [
            ours.text(pair.first, numbers),
            theirs.text(pair.second, numbers),
        ]
    });
    let bits = operands::named_bits(ours.function, theirs.function).into_iter();
    let operands = bits.map(|bit| [ours.operand(bit), theirs.operand(bit)]);
    levels
        .chain(texts)
        .chain(operands)
        .find_map(|[first, second]| difference(&first, &second, work).transpose())
        .transpose()
}

/// A word, if there is one.
type Found = Result<Option<u128>, TooHard>;

fn difference(first: &Logic, second: &Logic, work: &mut Work) -> Found {
    if first.terms == second.terms {
        return Ok(None);
    }
    for output in 0..first.outputs {
        let formula = &mut Formula::new(first.variables);
        let ours = formula.levels(first, output);
        let theirs = formula.levels(second, output);
        for (a, b) in [(ours.low, theirs.low), (ours.high, theirs.high)] {
            let differ = formula.differ(a, b);
            if let Some(word) = formula.solve(&[differ], work)? {
                return Ok(Some(word));
            }
        }
    }
    Ok(None)
}

/// A number for each [`text_key`], which both tables share.
type TextNumbers = BTreeMap<String, u128>;

/// A function, to be restated over the first table's variables.
struct Aligned<'a> {
    function: &'a Function,
    /// Where each of its variables goes.
    places: Vec<u32>,
    /// Of the first table's variables, as `spare` is.
    renumberings: Vec<Renumbering>,
    spare: &'a [Cube],
}

impl Aligned<'_> {
    /// Two outputs for each of `bits`: its level, and whether it floats.
    fn levels(&self, bits: &[u32]) -> Logic {
        let Function {
            outputs, floating, ..
        } = self.function;
        let flag_of = |&bit: &u32| floating[outputs.partition_point(|pin| pin.offset > bit)];
        let flags: Vec<Option<u32>> = bits.iter().map(flag_of).collect();
        self.restated(2 * bits.len() as u32, |term| level_term(term, bits, &flags))
    }

    /// The number of a column's text.
    fn text(&self, column: usize, numbers: &mut TextNumbers) -> Logic {
        let column = &self.function.texts[column];
        self.restated(TEXT_BITS, |term| text_term(term, column, numbers))
    }

    fn operand(&self, bit: NamedBit) -> Logic {
        self.aligned(1, operands::terms(self.function, bit))
    }

    /// With each term's outputs remade. Where inputs are unlisted, the outputs are unspecified.
    fn restated(&self, outputs: u32, mut remake: impl FnMut(&Term) -> Term) -> Logic {
        let restate = |term: &Term| {
            let mut new = remake(term);
            if is_unlisted(self.function, term.outcome) {
                new.outcome = Outcome::default();
            }
            new
        };
        self.aligned(outputs, self.function.logic.terms.iter().map(restate))
    }

    /// `own` terms over the first table's variables. Spare codes leave the outputs unspecified.
    fn aligned(&self, outputs: u32, own: impl IntoIterator<Item = Term>) -> Logic {
        let ignored = |&cube: &Cube| unspecified(cube, Bits::first(outputs));
        let mut terms: Vec<Term> = self.spare.iter().map(ignored).collect();
        for term in own {
            let cubes = self.cubes_in_first(term.cube);
            terms.extend(cubes.into_iter().map(|cube| Term { cube, ..term }));
        }
        Logic {
            variables: self.function.logic.variables,
            outputs,
            terms,
        }
    }

    fn cubes_in_first(&self, cube: Cube) -> Vec<Cube> {
        let mut cubes = vec![Cube::new(self.moved(cube.mask), self.moved(cube.value))];
        for renumbering in &self.renumberings {
            let sources = cubes.iter().flat_map(|&cube| renumbering.sources(cube));
            cubes = sources.collect();
        }
        cubes
    }

    fn moved(&self, variables: u128) -> u128 {
        ones(variables).fold(0, |word, bit| word | 1 << self.places[bit as usize])
    }
}

/// `flags` has the signal, if there is one, that says that each of `bits` floats.
fn level_term(term: &Term, bits: &[u32], flags: &[Option<u32>]) -> Term {
    let mut new = unspecified(term.cube, Bits::NONE);
    for (place, (&bit, &flag)) in (0..).zip(bits.iter().zip(flags)) {
        let (decides, level) = (term.decides.has(bit), term.outcome.get(bit));
        set_output(&mut new, 2 * place, decides, level);
        let (decides, floats) = match flag {
            Some(flag) => (term.decides.has(flag), term.outcome.get(flag)),
            // Wherever such a pin has a level, it is known not to float.
            None => (decides, level.and(Some(false))),
        };
        set_output(&mut new, 2 * place + 1, decides, floats);
    }
    new
}

fn set_output(term: &mut Term, output: u32, decides: bool, level: Option<bool>) {
    if decides {
        term.decides |= Bits::single(output);
    }
    match level {
        Some(true) => term.outcome.ones |= Bits::single(output),
        Some(false) => term.outcome.zeros |= Bits::single(output),
        None => {}
    }
}

fn text_term(term: &Term, column: &Text, numbers: &mut TextNumbers) -> Term {
    if !term.decides.has(column.offset) {
        return unspecified(term.cube, Bits::NONE);
    }
    let all = Bits::first(TEXT_BITS);
    let Some(text) = text_in(column, term.outcome) else {
        return unspecified(term.cube, all);
    };
    let fresh = numbers.len() as u128;
    let number = *numbers.entry(text_key(text)).or_insert(fresh);
    Term::setting(term.cube, all, Bits::at(0, number))
}

fn unspecified(cube: Cube, decides: Bits) -> Term {
    Term {
        cube,
        decides,
        outcome: Outcome::default(),
    }
}
