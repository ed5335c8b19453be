//! A spreadsheet sets names flush left and numbers flush right. Printed with no borders, each name
//! then stands left of its column, and closer to the column before.

use super::phrase::Phrase;
use super::rules::Rules;
use crate::model::area::Extent;

/// Moves such names over their columns. `phrases` are in the order of their baselines.
pub fn align_names(phrases: &mut [Phrase], rules: &Rules) {
    let mut lines: Vec<Vec<&mut Phrase>> = phrases
        .chunk_by_mut(|a, b| a.shares_line_with(b))
        .map(|line| line.iter_mut().collect())
        .collect();
    for line in &mut lines {
        line.sort_by(|a, b| a.x().start.total_cmp(&b.x().start));
    }
    for index in 0..lines.len().saturating_sub(2) {
        let [names, first, second] = &mut lines[index..index + 3] else {
            continue;
        };
        let is_walled = || {
            rules.has_wall(
                names[0].x().to(names[names.len() - 1].x()),
                names[0].level(),
            )
        };
        if !stand_left_of(names, first) || !are_flush(first, second) || is_walled() {
            continue;
        }
        for (name, cell) in names.iter_mut().zip(first) {
            if !name.x().overlaps(cell.x()) {
                shift(name, cell.x().end - name.x().end);
            }
        }
    }
}

/// Whether each name starts after the cell before its own, and two or more end before their own.
fn stand_left_of(names: &[&mut Phrase], cells: &[&mut Phrase]) -> bool {
    let pairs = || names.iter().zip(cells);
    let outdented =
        pairs().filter(|(name, cell)| cell.shape.is_value() && name.x().end < cell.x().start);
    names.len() == cells.len()
        && outdented.count() > 1
        && names.iter().filter(|name| name.shape.is_value()).count() * 2 < names.len()
        && pairs().all(|(name, cell)| name.x().start < cell.x().end)
        && names[1..]
            .iter()
            .zip(cells)
            .all(|(name, before)| name.x().start > before.x().end)
}

fn are_flush(first: &[&mut Phrase], second: &[&mut Phrase]) -> bool {
    let is_flush = |a: f32, b: f32| (a - b).abs() < 0.5;
    first.len() == second.len()
        && first
            .iter()
            .zip(second)
            .all(|(a, b)| is_flush(a.x().end, b.x().end) || is_flush(a.x().start, b.x().start))
}

fn shift(phrase: &mut Phrase, by: f32) {
    let words = phrase.words.iter_mut().map(|word| &mut word.x);
    for x in words.chain([&mut phrase.area.x]) {
        *x = Extent::new(x.start + by, x.end + by);
    }
}
