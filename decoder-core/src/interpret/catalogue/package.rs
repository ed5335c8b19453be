//! A drawing of a package, whose lines of pins can pass for a header and rows.

use crate::model::grid::{Grid, Row, Texts};

/// Whether, from the header on, each line has a number that counts up one side of a package, and
/// a greater one that counts down the other. No real header is the first of such a series.
pub fn is_drawn_in(grid: &Grid, texts: &Texts) -> bool {
    let names = grid.headings.iter().map(|heading| heading.name.as_str());
    let top = numbers(names);
    let has_pins = |row: &Row, left: u16, right: u16| {
        let own = numbers(row.cells.iter().map(|cell| texts.get(cell.text)));
        left < right && own.contains(&left) && own.contains(&right)
    };
    let starts_the_sides = |left: u16, right: u16| {
        let mut sides = (left + 1..).zip((0..right).rev());
        let goes_on = |row: &Row| {
            sides
                .next()
                .is_some_and(|(left, right)| has_pins(row, left, right))
        };
        grid.rows.iter().all(goes_on)
    };
    let has_a_match = |(place, &left): (usize, &u16)| {
        top[place + 1..]
            .iter()
            .any(|&right| starts_the_sides(left, right))
    };
    !grid.rows.is_empty() && top.iter().enumerate().any(has_a_match)
}

/// The words that could number a pin. `D3` and `01` do not.
fn numbers<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<u16> {
    let words = texts.flat_map(|text| text.split(|character: char| !character.is_alphanumeric()));
    let unpadded = words.filter(|word| !word.starts_with('0'));
    unpadded
        .filter_map(|word| word.parse::<u8>().ok())
        .map(u16::from)
        .collect()
}
