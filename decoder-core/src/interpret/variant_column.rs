//! The column whose texts are the variants of the user's enum.

use crate::model::table::{Label, Table};
use crate::text::identifiers::VariantKeys;

/// Marks the text column that has the most of `variants`. If the table's only input has more, as a
/// strap's connections may, it is repeated as a column of texts for them to stand for.
pub fn mark(table: &mut Table, variants: &[String]) {
    let keys = VariantKeys::of(variants);
    let count = |label: &Label| keys.fit(&label.texts);
    let most = table.labels.iter().map(count).max().unwrap_or(0);
    if let [input] = &table.inputs[..]
        && let Some(choices) = &input.choices
        && keys.fit(&choices.names) > most
    {
        for row in &mut table.rows {
            let has_one_name = row.when.mask & input.mask() == input.mask();
            row.texts
                .push(has_one_name.then_some(row.when.value as u32));
        }
        table.labels.push(Label {
            texts: choices.names.clone(),
            ..Label::new(&input.name, input.span)
        });
    } else if let Some(label) = table
        .labels
        .iter_mut()
        .find(|label| most > 0 && count(label) == most)
    {
        label.is_result = true;
    }
}
