//! Each row's variant, and each field's operand.

use super::leftovers;
use super::reach::Applying;
use super::texts::Matching;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::model::binding::Case;
use crate::model::enumeration::{Enumeration, Field, Part};
use crate::model::operand::Operand;
use crate::model::table::{Label, Row, Table};
use crate::options::TypeOptions;
use crate::options::{Setting, Unlisted};
use crate::text::wording::{counted, quoted, quoted_list};

/// A case for each of `rows`. They are of no use if there are errors.
pub fn of(
    enumeration: &Enumeration,
    table: &Table,
    column: usize,
    matching: &Matching,
    options: &TypeOptions,
    rows: &[Applying],
    errors: &mut Diagnostics,
) -> Vec<Case> {
    let label = &table.labels[column];
    let mut cases: Vec<Case> = Vec::new();
    let mut open_texts: Vec<leftovers::Text> = Vec::new();
    for Applying { row, .. } in rows {
        let text = row.texts[column].map(|text| text as usize);
        let variant = text.and_then(|text| matching.variants[text]);
        let mut operands: Vec<Operand> = Vec::new();
        match (text, variant) {
            (Some(text), Some(variant)) => {
                operands = operands_of(enumeration, variant, row, &label.texts[text], errors);
            }
            (Some(text), None) if !options.skips(&label.texts[text]) => {
                let text = label.texts[text].as_str();
                if open_texts.iter().all(|&(other, _)| other != text) {
                    open_texts.push((text, row.span));
                }
            }
            (Some(text), None) if table.unlisted != Unlisted::None => {
                errors.push(skipped(row, &label.texts[text], label))
            }
            (None, _) if table.unlisted != Unlisted::None => errors.push(no_text(row, label)),
            _ => {}
        }
        cases.push(Case {
            when: row.when,
            variant,
            operands,
        });
    }
    // With `verify`, a row needs no variant.
    if options.verify.is_some() && matching.leftover.is_empty() {
        open_texts.clear();
    }
    // With `by_order`, leftovers have had their error.
    if options.by_order != Some(true)
        && let Some(error) =
            leftovers::error(&enumeration.variants, &matching.leftover, &open_texts)
    {
        errors.push(error);
    }
    for error in &matching.errors {
        errors.push(error.clone());
    }
    for &variant in matching.variants.iter().flatten() {
        if cases.iter().all(|case| case.variant != Some(variant)) {
            errors.push(never_decoded(enumeration, variant));
        }
    }
    cases
}

fn skipped(row: &Row, text: &str, label: &Label) -> Diagnostic {
    Diagnostic::at(
        row.span,
        format!(
            "this row is unlisted, since {} has no variant",
            quoted(text)
        ),
    )
    .advise(
        "decode such rows to `None` with",
        [Setting::Unlisted(Unlisted::None)],
    )
    .caused_by(format!("the unlisted rows of {}", label.name))
}

fn no_text(row: &Row, label: &Label) -> Diagnostic {
    let message = format!("this row has no text in the column {}", quoted(&label.name));
    Diagnostic::at(row.span, message).advise(
        "name its variant, or decode it to `None` with",
        [Setting::Unlisted(Unlisted::None)],
    )
}

fn never_decoded(enumeration: &Enumeration, variant: usize) -> Diagnostic {
    let name = enumeration.variants[variant].plain_name();
    Diagnostic::of_part(Part::Variant(variant), format!("no input gives `{name}`"))
        .note("other rows take all the inputs of its rows, or a tied pin rules them out")
}

/// The operand of each field of `variant`, in the `row` that has `text`.
fn operands_of(
    enumeration: &Enumeration,
    variant: usize,
    row: &Row,
    text: &str,
    errors: &mut Diagnostics,
) -> Vec<Operand> {
    let mut operands: Vec<Operand> = Vec::new();
    for (index, field) in enumeration.variants[variant].fields.iter().enumerate() {
        let part = Part::Field {
            variant,
            field: index,
        };
        match operand_of(field, part, row, text) {
            Ok(operand) if operands.contains(operand) => {
                let message = format!("another field takes {} too", quoted(&operand.name));
                errors.push(Diagnostic::of_part(part, message));
            }
            Ok(operand) => operands.push(operand.clone()),
            Err(error) => errors.push(error),
        }
    }
    operands
}

fn operand_of<'a>(
    field: &Field,
    part: Part,
    row: &'a Row,
    text: &str,
) -> Result<&'a Operand, Diagnostic> {
    let name = quoted(&field.operand);
    let Some(operand) = row.operands.iter().find(|own| own.name == field.operand) else {
        let message = format!("the row of {} has no operand {name}", quoted(text));
        let error = Diagnostic::of_part(part, message);
        if row.operands.is_empty() {
            return Err(error.note("it has no operands"));
        }
        let names = quoted_list(row.operands.iter().map(|own| &own.name));
        return Err(error.help(format!(
            "it has {names}; name the field so, or mark it with `#[decoder(bits = \"...\")]`"
        )));
    };
    if operand.width() <= field.kind.bits {
        return Ok(operand);
    }
    let (kind, bits) = (&field.kind.name, counted(operand.width() as usize, "bit"));
    let message = format!("`{kind}` is too narrow for the operand {name}, which has {bits}");
    let mut error = Diagnostic::of_part(part, message);
    if field.kind.is_pointer_sized() {
        error = error.note(format!("`{kind}` has 16 bits on some targets"));
    }
    let sign = if field.kind.is_signed { 'i' } else { 'u' };
    let enough = operand.width().next_power_of_two().max(u8::BITS);
    Err(error.help(format!("`{sign}{enough}` holds it")))
}
