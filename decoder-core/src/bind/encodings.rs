//! The ways back from a variant to a word.

use super::reach::Applying;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::logic::Cube;
use crate::logic::cube::low_mask;
use crate::logic::gaps::gaps_within;
use crate::logic::order::Order;
use crate::logic::work::{TooHard, Work};
use crate::model::binding::{Case, Template};
use crate::model::enumeration::{Enumeration, Part};
use crate::model::table::{Pin, Table, spare_codes};

/// The most settings of a row's don't-care bits that are tried, to keep clear of other rows.
const MOST_SETTINGS: usize = 256;
/// A cube that a template keeps clear of becomes code, so it costs far more than a visit.
const STEPS_PER_KEPT_CUBE: usize = 200;

/// For each variant, the templates to try in order. There is a case for each of `rows`.
pub fn of(
    enumeration: &Enumeration,
    table: &Table,
    rows: &[Applying],
    cases: &[Case],
    work: &mut Work,
    errors: &mut Diagnostics,
) -> Result<Vec<Vec<Template>>, TooHard> {
    let encoder = Encoder {
        enumeration,
        inputs: &table.inputs,
        spare: spare_codes(&table.inputs),
        rows,
        cases,
    };
    let mut encodings: Vec<Vec<Template>> = Vec::new();
    for (number, variant) in enumeration.variants.iter().enumerate() {
        let chosen = variant.word.map(|word| encoder.chosen(number, word));
        let chosen = chosen.and_then(|chosen| errors.take(chosen));
        let templates = encoder.templates(number, chosen, work)?;
        if templates.is_empty() {
            errors.push(no_code(number));
        }
        encodings.push(templates);
    }
    Ok(encodings)
}

fn no_code(variant: usize) -> Diagnostic {
    let message = "the rows overlap in too many ways to find this variant's code";
    Diagnostic::of_part(Part::Variant(variant), message)
        .help("give one with `#[decoder(word = ...)]`")
}

struct Encoder<'a> {
    enumeration: &'a Enumeration,
    inputs: &'a [Pin],
    spare: Vec<Cube>,
    rows: &'a [Applying<'a>],
    cases: &'a [Case],
}

impl Encoder<'_> {
    /// The one `chosen` by the variant's `word` comes first, and then its rows as they are written.
    fn templates(
        &self,
        variant: usize,
        chosen: Option<Template>,
        work: &mut Work,
    ) -> Result<Vec<Template>, TooHard> {
        let mut templates: Vec<Template> = chosen.into_iter().collect();
        let mut own: Vec<usize> = (0..self.cases.len())
            .filter(|&case| self.cases[case].variant == Some(variant))
            .collect();
        own.order_by_key(|&case| self.rows[case].row.span);
        for case in own {
            self.add_templates(case, &mut templates, work)?;
        }
        Ok(templates)
    }

    /// Don't-care bits are low, unless another row would then take the word.
    fn add_templates(
        &self,
        case: usize,
        templates: &mut Vec<Template>,
        work: &mut Work,
    ) -> Result<(), TooHard> {
        let Case { when, operands, .. } = &self.cases[case];
        // After a template that nothing takes from, one with the same operands is never tried.
        let is_final = |old: &Template| old.taken.is_empty() && old.operands == *operands;
        if templates.iter().any(is_final) {
            return Ok(());
        }
        let most = if operands.is_empty() {
            1
        } else {
            MOST_SETTINGS
        };
        let clear = gaps_within(&self.rivals(case), *when, most, work)?;
        for cube in [when].into_iter().chain(&clear) {
            let template = self.template(case, cube.value);
            let kept = STEPS_PER_KEPT_CUBE * template.taken.len();
            work.spend(self.rows[case].earlier.len() + templates.len() + kept)?;
            let is_possible = !template.taken.contains(&Cube::ALL);
            if is_possible && !templates.contains(&template) && !templates.iter().any(is_final) {
                templates.push(template);
            }
        }
        Ok(())
    }

    /// The inputs on which `case` is not what a word decodes to.
    fn rivals(&self, case: usize) -> Vec<Cube> {
        let earlier = self.rows[case].earlier.iter().map(|&own| &self.cases[own]);
        let others = earlier.filter(|other| !other.is_like(&self.cases[case]));
        let spare = self.spare.iter().copied();
        others.map(|other| other.when).chain(spare).collect()
    }

    /// `case`, with every bit but its operands' as in `inputs`.
    fn template(&self, case: usize, inputs: u128) -> Template {
        let fixed = Cube::new(!self.cases[case].operand_bits(), inputs);
        let rivals = self.rivals(case).into_iter();
        Template {
            fixed: fixed.value,
            operands: self.cases[case].operands.clone(),
            taken: rivals
                .filter(|rival| rival.meets(fixed))
                .map(|rival| rival.without(fixed.mask))
                .collect(),
        }
    }

    fn chosen(&self, variant: usize, word: u128) -> Result<Template, Diagnostic> {
        let wrong = |reason: &str| {
            let name = self.enumeration.variants[variant].plain_name();
            let message = format!("{word:#b} is not a code of `{name}`: {reason}");
            Diagnostic::of_part(Part::Word { variant }, message)
        };
        let inputs =
            unwired(word, self.inputs).ok_or_else(|| wrong("it has a bit that is no input's"))?;
        if self.spare.iter().any(|spare| spare.holds(inputs)) {
            return Err(wrong("it gives an input a number that no name has"));
        }
        let case = self.cases.iter().position(|case| case.when.holds(inputs));
        match case.and_then(|case| Some((case, self.cases[case].variant?))) {
            Some((case, own)) if own == variant => Ok(self.template(case, inputs)),
            Some((_, other)) => {
                let other = self.enumeration.variants[other].plain_name();
                Err(wrong(&format!("it decodes to `{other}`")))
            }
            None => Err(wrong("no row gives it a variant")),
        }
    }
}

/// A packed `word` in column order, unless it has a bit that is no pin's.
pub fn unwired(word: u128, pins: &[Pin]) -> Option<u128> {
    let mut inputs: u128 = 0;
    for pin in pins {
        inputs |= (word >> pin.wire.unwrap_or(pin.offset) & low_mask(pin.width)) << pin.offset;
    }
    (inputs.count_ones() == word.count_ones()).then_some(inputs)
}
