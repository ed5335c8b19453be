use proc_macro2::{Ident, Span};

use super::texts::Matching;
use super::*;
use crate::check::by_priority;
use crate::logic::Bits;
use crate::model::enumeration::{Shape, Variant};
use crate::model::table::Label;
use crate::testing::compiled;

/// Each is `Name`, or `Name=text`.
fn variants(specs: &[&str]) -> Vec<Variant> {
    let variant = |spec: &&str| {
        let mut parts = spec.split('=');
        Variant {
            name: Ident::new(parts.next().unwrap(), Span::call_site()),
            texts: parts.map(str::to_owned).collect(),
            word: None,
            discriminant: None,
            shape: Shape::Unit,
            fields: Vec::new(),
        }
    };
    specs.iter().map(variant).collect()
}

/// The variant of each text, if there is no error.
fn matched(specs: &[&str], texts: &[&str]) -> Option<Vec<usize>> {
    let mut label = Label::new("Mode", Default::default());
    label.texts = texts.iter().map(|text| text.to_string()).collect();
    let matching = Matching::of(&variants(specs), &label, &TypeOptions::default());
    matching
        .is_whole(&label, &TypeOptions::default())
        .then(|| matching.variants.into_iter().flatten().collect())
}

#[test]
fn a_name_ignores_case_spaces_punctuation_and_marks() {
    let texts = ["POWER DOWN", "Power-down (1)", "r/w†"];
    assert_eq!(matched(&["Rw", "PowerDown"], &texts), Some(vec![1, 1, 0]));
    assert_eq!(
        matched(&["Bank2", "Bank1"], &["Bank (1)", "Bank (2)"]),
        Some(vec![1, 0])
    );
}

#[test]
fn a_name_does_not_take_two_texts_that_may_differ_in_meaning() {
    for texts in [
        ["x1/2", "x12"],
        ["x-12", "x+12"],
        ["x1 2", "x12"],
        ["x1.2", "X12"],
    ] {
        assert_eq!(matched(&["X12"], &texts), None, "{texts:?}");
    }
    assert_eq!(
        matched(&["X12", "Half=x1/2"], &["x1/2", "x12"]),
        Some(vec![1, 0])
    );
}

#[test]
fn a_stated_text_keeps_its_signs() {
    assert_eq!(matched(&["Up=+1"], &["-1"]), None);
    assert_eq!(matched(&["Twelve=12"], &["1/2"]), None);
    assert_eq!(matched(&["Milli=m"], &["m", "M"]), None);
    assert_eq!(
        matched(&["Add=add rd,rr"], &["ADD Rd, Rr (2)"]),
        Some(vec![0])
    );
}

#[test]
fn a_row_that_another_hides_in_part_gives_its_variant_only_the_rest() {
    let table = "A,B,Y,Z,Mode\n0,0,1,0,First\n0,X,B,1,Second\n1,X,B,0,Third\n";
    let compiled = compiled(
        table,
        &[("overlap", "first"), ("input", "A"), ("input", "B")],
    );
    let enumeration = Enumeration {
        variants: variants(&["First", "Second", "Third"]),
    };
    let (table, errors) = (&compiled.table, &mut Diagnostics::default());
    let binding = bind(
        &enumeration,
        &TypeOptions::default(),
        table,
        &by_priority(table),
        &compiled.function,
        errors,
    )
    .unwrap();
    let codes: Vec<_> = binding.encodings.iter().map(|own| own[0].fixed).collect();
    assert_eq!(codes, [0b00, 0b01, 0b10]);
    assert_eq!(binding.unsettled(Bits::single(1)), Some(2));
    assert_eq!(binding.unsettled(Bits::single(0)), None);
}

#[test]
fn all_rows_share_one_budget() {
    let rows: String = (0..16).map(|row| format!("{row},One\n")).collect();
    let text = format!("decoder: input=A:4; overlap=first\n\nA,Mode\n{rows}{rows}");
    let table = compiled(&text, &[]).table;
    let applying = |steps| reach::applying(&table, &by_priority(&table), 0, &mut Work::new(steps));
    assert_eq!(applying(1000).map(|rows| rows.len()), Ok(16));
    assert!(applying(50).is_err());
}
