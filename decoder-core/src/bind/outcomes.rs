//! What the other columns hold for each variant.

use super::reach::{Applying, is_reached};
use crate::logic::cube::low_mask;
use crate::logic::index::Index;
use crate::logic::order::groups;
use crate::logic::work::{TooHard, Work};
use crate::logic::{Bits, Cube, Outcome, Term};
use crate::model::binding::Case;
use crate::model::function::{Function, Text};
use crate::model::table::{Label, spare_codes};
use crate::model::typing::{TypeKind, Typing, Value};

/// For each of `count` variants, every level that its inputs give each signal. There is a case
/// for each of `rows`.
pub fn of(
    count: usize,
    labels: &[Label],
    function: &Function,
    rows: &[Applying],
    cases: &[Case],
    work: &mut Work,
) -> Result<Vec<Outcome>, TooHard> {
    let mut outcomes = vec![Outcome::default(); count];
    let mut terms = function.logic.terms.clone();
    for (text, label) in function.texts.iter().zip(labels) {
        merge_equal_values(text, &label.typing, &mut terms);
    }
    let index = Index::of(&function.logic.cubes());
    let spare = spare_codes(&function.inputs);
    for (row, case) in rows.iter().zip(cases) {
        if let Some(variant) = case.variant {
            let mut hiding = spare.clone();
            hiding.extend(row.earlier.iter().map(|&earlier| cases[earlier].when));
            let meeting = index.meeting(case.when, 0..terms.len());
            let own: Vec<&Term> = meeting.map(|place| &terms[place]).collect();
            add_levels(&own, case.when, &hiding, &mut outcomes[variant], work)?;
        }
    }
    Ok(outcomes)
}

/// Texts that have one value, as `0.5` and `1/2` do, all get the number of the first.
fn merge_equal_values(text: &Text, typing: &Typing, terms: &mut [Term]) {
    if typing.kind == TypeKind::Generated {
        return;
    }
    let values: Vec<Option<&Value>> = text
        .values
        .iter()
        .map(|own| typing.values.get(&own.text))
        .collect();
    let mut numbers: Vec<usize> = vec![0; values.len()];
    for group in groups(&values) {
        group.iter().for_each(|&number| numbers[number] = group[0]);
    }
    let signals = Bits::at(text.offset, low_mask(text.width()));
    for Term { outcome, .. } in terms {
        let number = outcome.ones.field(text.offset, text.width()) as usize;
        if let Some(&first) = numbers.get(number).filter(|&&first| first != number) {
            let ones = Bits::at(text.offset, first as u128);
            outcome.ones = outcome.ones & !signals | ones;
            outcome.zeros = outcome.zeros & !signals | signals & !ones;
        }
    }
}

/// Adds to `seen` the levels that `terms`, which meet `region`, give in it outside `hiding`.
fn add_levels(
    terms: &[&Term],
    region: Cube,
    hiding: &[Cube],
    seen: &mut Outcome,
    work: &mut Work,
) -> Result<(), TooHard> {
    work.spend(terms.len())?;
    // The signals that a term has decided in all of the region.
    let mut settled = Bits::NONE;
    for (index, term) in terms.iter().enumerate() {
        let within = term.cube.and(region);
        let unseen = term.outcome.ones & !seen.ones | term.outcome.zeros & !seen.zeros;
        for signal in (unseen & !settled).iter() {
            let deciding = terms[..index].iter().filter(|own| own.decides.has(signal));
            let mut hiding = hiding.to_vec();
            hiding.extend(deciding.map(|earlier| earlier.cube));
            work.spend(index + hiding.len())?;
            if is_reached(within, &hiding, work)? {
                seen.ones |= term.outcome.ones & Bits::single(signal);
                seen.zeros |= term.outcome.zeros & Bits::single(signal);
            }
        }
        if within == region {
            settled |= term.decides;
        }
    }
    Ok(())
}
