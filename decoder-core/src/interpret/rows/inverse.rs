//! The row "as above ... inverse of above", which repeats the rows above it with one pin flipped.

use super::place::Place;
use crate::diagnostic::Diagnostic;
use crate::interpret::notation::Meaning;
use crate::logic::cube::has_bit;
use crate::model::grid;
use crate::model::table::{Mirror, Row};
use crate::text::wording::quoted;

/// Adds to `rows` what the row `source` stands for.
pub fn mirror(
    source: &grid::Row,
    inputs: &[Place],
    outputs: &[&Place],
    rows: &mut Vec<Row>,
) -> Result<Mirror, Diagnostic> {
    let inverted = inverted_bits(source, outputs)?;
    let (bit, level) = flipped_pin(source, inputs)?;
    if rows.iter().any(|row| row.drive.outputs_read() != 0) {
        let message = "a row above keeps its outputs, and the inverse of that has no one meaning";
        return Err(Diagnostic::at(source.span, message)
            .help("if that row stores the inputs, write `**` in its outputs"));
    }
    let mut mirrored: Vec<Row> = rows
        .iter()
        .filter(|row| row.when.get(bit) != Some(level))
        .cloned()
        .collect();
    for row in &mut mirrored {
        row.span = source.span;
        row.when = row.when.with(bit, level);
        row.is_mirrored = true;
        if !row.is_latched {
            row.spellings.clear();
        }
        let swapped = (row.drive.high | row.drive.low) & inverted;
        row.drive.high ^= swapped;
        row.drive.low ^= swapped;
        for link in &mut row.drive.links {
            link.inverted ^= has_bit(inverted, link.bit);
        }
    }
    rows.extend(mirrored);
    Ok(Mirror {
        span: source.span,
        bit,
        level,
        inverted,
    })
}

fn is_stated(place: &Place, source: &grid::Row) -> bool {
    !matches!(
        place.meaning(place.cell(source)),
        Meaning::Blank
            | Meaning::Mark
            | Meaning::Ditto
            | Meaning::AsAbove
            | Meaning::InverseOfAbove
    )
}

/// The one input that has a level, and that level.
fn flipped_pin(source: &grid::Row, inputs: &[Place]) -> Result<(u32, bool), Diagnostic> {
    let stated: Vec<&Place> = inputs
        .iter()
        .filter(|place| is_stated(place, source))
        .collect();
    if let [place] = stated[..]
        && place.pin.width == 1
        && let Some(level) = place.meaning(place.cell(source)).level()
    {
        return Ok((place.pin.offset, level));
    }
    Err(Diagnostic::at(
        source.span,
        "this row does not say which pin inverts the outputs",
    )
    .help("give exactly one input a level, and leave the others \"as above\""))
}

/// Every output's bits, but for those whose own cell says "as above".
fn inverted_bits(source: &grid::Row, outputs: &[&Place]) -> Result<u128, Diagnostic> {
    if let Some(place) = outputs.iter().find(|place| is_stated(place, source)) {
        let cell = place.cell(source);
        let (text, column) = (
            quoted(place.context.text(cell.text)),
            quoted(&place.pin.name),
        );
        return Err(Diagnostic::at(
            cell.span,
            format!("unknown cell {text} in column {column} of an \"inverse of above\" row"),
        ));
    }
    // Beside empty cells, "as above" has drifted in from the text column.
    let is_explicit = outputs.iter().all(|place| !place.cell(source).is_blank());
    let is_kept =
        |place: &Place| is_explicit && place.meaning(place.cell(source)) == Meaning::AsAbove;
    Ok(outputs
        .iter()
        .filter(|place| !is_kept(place))
        .fold(0, |bits, place| bits | place.pin.mask()))
}
