//! The variant that each text stands for.

use std::collections::{BTreeMap, HashMap};

use super::column::Column;
use crate::diagnostic::Diagnostic;
use crate::logic::order::groups;
use crate::model::typing::{TypeKind, Value};
use crate::options::{Key, VariantSpec};
use crate::text::identifiers::variants;
use crate::text::wording::{nearest, quoted};
use crate::text::words::without_marks;

fn is_for(spec: &VariantSpec, text: &str) -> bool {
    spec.text == text || spec.text == without_marks(text)
}

/// Each text that the user names must be some enum's.
pub fn check_texts(columns: &[Column], specs: &[VariantSpec]) -> Result<(), Diagnostic> {
    let is_enum = |column: &&Column| !matches!(column.typing.kind, TypeKind::Primitive(_));
    let texts = || columns.iter().filter(is_enum).flat_map(Column::texts);
    for (index, spec) in specs.iter().enumerate() {
        let text = quoted(&spec.text);
        if specs[..index].iter().any(|other| other.text == spec.text) {
            let message = format!("the text {text} is given a variant twice");
            return Err(Diagnostic::of_option(Key::Variant, message));
        }
        if !texts().any(|text| is_for(spec, text)) {
            let message = format!("no column of variants has the text {text}");
            let error = Diagnostic::of_option(Key::Variant, message);
            return Err(match nearest(&spec.text, texts().map(String::as_str)) {
                Some(meant) => error.help(format!("did you mean {}?", quoted(meant))),
                None => error,
            });
        }
    }
    Ok(())
}

/// The variants that the user names and, in the user's enum, all the others too.
pub fn name(column: &Column, specs: &[VariantSpec]) -> BTreeMap<String, Value> {
    let texts: Vec<&String> = column.texts().collect();
    let is_foreign = matches!(column.typing.kind, TypeKind::Enum(_));
    let by_rule = if is_foreign {
        by_rule(&texts)
    } else {
        Vec::new()
    };
    let mut values: BTreeMap<String, Value> = BTreeMap::new();
    for (place, text) in texts.into_iter().enumerate() {
        let exact = specs.iter().find(|spec| spec.text == *text);
        let stated = exact.or_else(|| specs.iter().find(|spec| is_for(spec, text)));
        if let Some(name) = stated.map(|spec| &spec.variant).or(by_rule.get(place)) {
            values.insert(text.clone(), Value::Variant(name.clone()));
        }
    }
    values
}

/// As in a generated enum, but texts that differ only in footnote marks are one variant.
fn by_rule(texts: &[&String]) -> Vec<String> {
    let plain: Vec<&str> = texts.iter().map(|text| without_marks(text)).collect();
    let groups = groups(&plain);
    let distinct: Vec<String> = groups
        .iter()
        .map(|group| plain[group[0]].to_owned())
        .collect();
    let mut names: Vec<String> = vec![String::new(); texts.len()];
    for (group, name) in groups.iter().zip(variants(&distinct)) {
        group
            .iter()
            .for_each(|&place| names[place].clone_from(&name));
    }
    names
}

/// A generated enum and an input both need a variant for each text.
pub fn check_distinct(column: &Column) -> Result<(), Diagnostic> {
    let texts: Vec<String> = column.texts().cloned().collect();
    let mut owners: HashMap<String, &str> = HashMap::new();
    for (cell, variant) in column.cells.iter().zip(column.typing.variants(&texts)) {
        if let Some(other) = owners.insert(variant.clone(), &cell.text) {
            let message = format!(
                "{} and {} would both be the variant `{variant}`",
                quoted(other),
                quoted(&cell.text)
            );
            return Err(Diagnostic::at(cell.row, message));
        }
    }
    Ok(())
}
