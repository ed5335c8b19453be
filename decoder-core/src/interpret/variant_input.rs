//! An enum whose variants are the names of the table's only input, as a strap's connections are.

use crate::model::table::{Label, Table};
use crate::text::identifiers::VariantKeys;

/// If more of `variants` are that input's names than any column's texts, repeats the input as a
/// column of texts for them to stand for.
pub fn repeat_as_text(table: &mut Table, variants: &[String]) {
    let [input] = &table.inputs[..] else {
        return;
    };
    let Some(choices) = &input.choices else {
        return;
    };
    let keys = VariantKeys::of(variants);
    let elsewhere = table.labels.iter().map(|label| keys.count_in(&label.texts));
    if keys.count_in(&choices.names) <= elsewhere.max().unwrap_or(0) {
        return;
    }
    for row in &mut table.rows {
        let has_one_name = row.when.mask & input.mask() == input.mask();
        row.texts
            .push(has_one_name.then_some(row.when.value as u32));
    }
    table.labels.push(Label {
        texts: choices.names.clone(),
        ..Label::new(&input.name, input.span)
    });
}
