//! A frame's rows: the bands between its horizontal rules, parted further where a column has several
//! values in one band.

use super::columns::Column;
use super::lattice::Lattice;
use crate::model::area::Extent;
use crate::model::grid::Shape;
use crate::read::pdf::frames::Frame;
use crate::read::pdf::page::{Judge, Phrase, TextLine};

/// In ems. Lines that are closer are not two rows.
const LEAST_PITCH: f32 = 0.75;

#[derive(Clone, Copy)]
pub struct Row {
    /// Its share of the table's height.
    pub slot: Extent,
    /// The height of the middle of its values.
    pub level: f32,
    /// The rows between the same two rules have the same.
    pub band: usize,
}

/// One line's cells in the columns of values.
struct Values<'a> {
    level: f32,
    cells: Vec<Option<&'a Phrase>>,
}

impl Values<'_> {
    fn filled(&self) -> usize {
        self.cells.iter().flatten().count()
    }

    /// Whether this stands between two of `rows` that are no further apart than any others, and has
    /// only cells that both lack.
    fn is_shared_by_two(&self, rows: &[Self]) -> bool {
        let below = rows.partition_point(|row| row.level < self.level);
        let Some([upper, lower]) = rows.get(below.saturating_sub(1)..=below) else {
            return false;
        };
        let lacks_these = |row: &Self| {
            let mut pairs = self.cells.iter().zip(&row.cells);
            pairs.all(|(own, other)| own.is_none() || other.is_none())
        };
        let is_usual =
            |pair: &[Self]| lower.level - upper.level < 1.25 * (pair[1].level - pair[0].level);
        lacks_these(upper) && lacks_these(lower) && rows.windows(2).all(is_usual)
    }

    /// Whether the two are not one row whose cells wrap, or are centred beside others that do.
    fn is_apart_from(&self, other: &Self, judge: &mut Judge) -> bool {
        let (upper, lower) = if self.level < other.level {
            (self, other)
        } else {
            (other, self)
        };
        let pairs = upper.cells.iter().zip(&lower.cells);
        let pairs: Vec<(&Phrase, &Phrase)> = pairs.filter_map(|(&a, &b)| a.zip(b)).collect();
        let is_full = pairs.len() > 1 && pairs.len() == self.cells.len();
        pairs.iter().any(|(first, second)| {
            let are_values = first.shape.is_value() && second.shape.is_value();
            (are_values || is_full)
                && !second.text.starts_with('(')
                && judge.shape(&format!("{} {}", first.text, second.text)) != Shape::Value
        })
    }
}

pub fn find(frame: &Frame, columns: &[Column], lattice: &Lattice, judge: &mut Judge) -> Vec<Row> {
    let bands = lattice.bands();
    let mut rows: Vec<Row> = Vec::new();
    for (index, &band) in bands.iter().enumerate() {
        // A cell that is merged with another band's says nothing of this one's rows.
        let is_closed = |column: &&Column| {
            let x = column.content.middle();
            let has_floor = |y: f32| lattice.has_floor_at(y, x);
            column.holds_values
                && (index == 0 || has_floor(band.start))
                && (index + 1 == bands.len() || has_floor(band.end))
        };
        let closed: Vec<&Column> = columns.iter().filter(is_closed).collect();
        let phrases = frame.body.iter().filter(|own| band.contains(own.level()));
        let lines = TextLine::all(phrases);
        let values = lines.iter().map(|line| values(line, &closed)).collect();
        let levels = levels(values, frame.em, judge);
        rows.extend(in_slots(band, index, &levels));
    }
    rows
}

fn values<'a>(line: &TextLine<'a>, columns: &[&Column]) -> Values<'a> {
    let cell = |column: &&Column| {
        let mut phrases = line.phrases.iter().copied();
        phrases.find(|own| own.x().overlaps(column.content))
    };
    Values {
        level: line.level(),
        cells: columns.iter().map(cell).collect(),
    }
}

/// The heights of the lines that are rows, from the top. The fullest lines are taken first.
fn levels(mut lines: Vec<Values>, em: f32, judge: &mut Judge) -> Vec<f32> {
    lines.retain(|line| line.filled() > 0);
    lines.sort_by_key(|line| std::cmp::Reverse(line.filled()));
    let mut rows: Vec<Values> = Vec::new();
    for line in lines {
        let distance = |row: &Values| (row.level - line.level).abs();
        let nearest = rows.iter().map(distance).reduce(f32::min);
        let is_row = nearest.is_none_or(|nearest| {
            nearest > LEAST_PITCH * em && rows.iter().any(|row| line.is_apart_from(row, judge))
        });
        if is_row && !line.is_shared_by_two(&rows) {
            let place = rows.partition_point(|row| row.level < line.level);
            rows.insert(place, line);
        }
    }
    rows.iter().map(|row| row.level).collect()
}

fn in_slots(whole: Extent, band: usize, levels: &[f32]) -> Vec<Row> {
    let middle = [whole.middle()];
    let levels = if levels.len() > 1 { levels } else { &middle };
    let border = |index: usize| match index {
        0 => whole.start,
        _ if index == levels.len() => whole.end,
        _ => levels[index - 1].midpoint(levels[index]),
    };
    let row = |(index, &level): (usize, &f32)| Row {
        slot: Extent::new(border(index), border(index + 1)),
        level,
        band,
    };
    levels.iter().enumerate().map(row).collect()
}
