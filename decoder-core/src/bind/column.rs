//! Which text column the variants stand for.

use super::texts::Matching;
use crate::diagnostic::Diagnostic;
use crate::model::enumeration::{Enumeration, Part};
use crate::model::table::Label;
use crate::model::typing::TypeKind;
use crate::options::{Key, Setting, TypeOptions};
use crate::text::identifiers::variant_key;
use crate::text::wording::{quoted_list, unknown};

pub fn choose(
    enumeration: &Enumeration,
    options: &TypeOptions,
    labels: &[Label],
) -> Result<usize, Diagnostic> {
    match (options.column.as_deref(), labels) {
        (_, []) => Err(no_texts()),
        (Some(name), labels) => named(name, labels),
        (None, [_]) => Ok(0),
        (None, labels) => fitting(enumeration, options, labels),
    }
}

fn no_texts() -> Diagnostic {
    let message = "this table has no column of texts for the variants to stand for";
    Diagnostic::of_part(Part::Name, message).help("add a column that names each row's variant")
}

fn named(name: &str, labels: &[Label]) -> Result<usize, Diagnostic> {
    let is_alike =
        |label: &Label| label.field == name || variant_key(&label.name) == variant_key(name);
    let exact = labels.iter().position(|label| label.name == name);
    exact.or(labels.iter().position(is_alike)).ok_or_else(|| {
        let names: Vec<&str> = labels.iter().map(|label| label.name.as_str()).collect();
        Diagnostic::of_option(Key::Column, unknown("column of texts", name, &names))
    })
}

/// The only column that fits, or else the nearest, whose errors are then reported.
fn fitting(
    enumeration: &Enumeration,
    options: &TypeOptions,
    labels: &[Label],
) -> Result<usize, Diagnostic> {
    let matching = |label: &Label| Matching::of(&enumeration.variants, label, options);
    let matchings: Vec<Matching> = labels.iter().map(matching).collect();
    let columns = 0..labels.len();
    let is_whole = |&column: &usize| matchings[column].is_whole(&labels[column], options);
    let mut whole: Vec<usize> = columns.clone().filter(is_whole).collect();
    if whole
        .iter()
        .any(|&column| !matchings[column].is_paraphrased)
    {
        whole.retain(|&column| !matchings[column].is_paraphrased);
    }
    // In order, the variants fit any column that has as many texts. One with a type is a method.
    let has_no_type = |&column: &usize| labels[column].typing.kind == TypeKind::Generated;
    if options.by_order == Some(true) && whole.iter().any(has_no_type) {
        whole.retain(has_no_type);
    }
    match whole[..] {
        [] => {
            let nearest = columns.rev().max_by_key(|&own| matchings[own].matched());
            Ok(nearest.unwrap_or(0))
        }
        [only] => Ok(only),
        [first, ..] => {
            let names = quoted_list(whole.iter().map(|&column| &labels[column].name));
            let option = Setting::Column(labels[first].name.clone());
            let message = format!("the variants fit each of the columns {names}");
            Err(Diagnostic::of_part(Part::Name, message)
                .advise("say which they stand for, as with", [option]))
        }
    }
}
