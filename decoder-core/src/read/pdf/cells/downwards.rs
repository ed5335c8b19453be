//! Which rows each text of one column covers.

use std::ops::Range;

use super::columns::Column;
use super::lattice::Lattice;
use super::rows::Row;
use crate::read::pdf::page::{Phrase, TextLine};

/// In ems. The most white space between the lines of one text.
const WRAP_GAP: f32 = 0.8;
/// As a part of the distance between two rows. A text that is further from one is not on it.
const OFF_ROW: f32 = 0.3;

/// One cell's text.
pub struct Merge<'a> {
    pub phrases: Vec<&'a Phrase>,
    pub rows: Range<usize>,
}

pub fn merges<'a>(
    phrases: &[&'a Phrase],
    column: &Column,
    rows: &[Row],
    lattice: &Lattice,
) -> Vec<Merge<'a>> {
    let is_open = |upper: &Row, lower: &Row| {
        upper.band == lower.band || !lattice.has_floor_at(upper.slot.end, column.content.middle())
    };
    let mut lines = TextLine::all(phrases.iter().copied());
    let mut merges: Vec<Merge> = Vec::new();
    let mut start: usize = 0;
    for own in rows.chunk_by(is_open) {
        let end = start + own.len();
        let count = if end == rows.len() {
            lines.len()
        } else {
            lines.partition_point(|line| line.level() < own[own.len() - 1].slot.end)
        };
        let shaft = Shaft {
            lines: lines.drain(..count).collect(),
            rows: own,
            is_whole_column: own.len() == rows.len(),
        };
        merges.extend(shaft.merges().into_iter().map(|merge| Merge {
            rows: start + merge.rows.start..start + merge.rows.end,
            ..merge
        }));
        start = end;
    }
    merges
}

/// A column's rows between two of its rules, and its text there.
struct Shaft<'a, 'r> {
    lines: Vec<TextLine<'a>>,
    rows: &'r [Row],
    is_whole_column: bool,
}

impl<'a> Shaft<'a, '_> {
    fn merges(&self) -> Vec<Merge<'a>> {
        if self.lines.is_empty() {
            return Vec::new();
        }
        if self.rows.len() == 1 || self.is_one_cell() {
            return vec![merge(&self.lines, 0..self.rows.len())];
        }
        let mut merges = self.by_rows();
        if let Some(centred) = self.centred(&merges) {
            for (merge, rows) in merges.iter_mut().zip(centred) {
                merge.rows = rows;
            }
        }
        merges
    }

    fn is_one_cell(&self) -> bool {
        let is_value = |line: &TextLine| line.phrases.iter().all(|own| own.shape.is_value());
        let (first, rest) = (&self.lines[0], &self.lines[1..]);
        let wraps = |pair: &[TextLine]| pair[0].gap(&pair[1]) < WRAP_GAP * pair[0].size;
        let are_values = !rest.is_empty() && self.lines.iter().all(is_value) && !goes_on(&rest[0]);
        let are_rows_ruled = self
            .rows
            .windows(2)
            .all(|pair| pair[0].band != pair[1].band);
        if are_rows_ruled {
            return !are_values && (!self.is_whole_column || self.lines.windows(2).all(wraps));
        }
        // Rules around a few rows make them a group, which one text may name.
        let last = &self.lines[self.lines.len() - 1];
        let is_at_top = first.level() < self.rows[0].slot.end;
        let is_centred = self.is_centred(first.to(last).middle(), 0..self.rows.len());
        let is_one_text = self.lines.windows(2).all(wraps)
            && rest
                .iter()
                .all(|line| goes_on(line) || !self.is_on_a_row(line.level()))
            && (rest.is_empty() || self.lines.len() < self.rows.len());
        !self.is_whole_column && !are_values && is_one_text && (is_at_top || is_centred)
    }

    fn pitch(&self) -> f32 {
        let steps = self
            .rows
            .windows(2)
            .map(|pair| pair[1].level - pair[0].level);
        steps.fold(f32::MAX, f32::min)
    }

    fn is_on_a_row(&self, level: f32) -> bool {
        let reach = OFF_ROW * self.pitch();
        let next = self.rows.partition_point(|row| row.level < level - reach);
        self.rows
            .get(next)
            .is_some_and(|row| row.level < level + reach)
    }

    fn is_centred(&self, level: f32, rows: Range<usize>) -> bool {
        let middle = self.rows[rows.start]
            .level
            .midpoint(self.rows[rows.end - 1].level);
        (level - middle).abs() < OFF_ROW * self.pitch()
    }

    /// Each line goes to a row. Between two rows, the widest gap parts their texts.
    fn by_rows(&self) -> Vec<Merge<'a>> {
        let mut merges: Vec<Merge> = Vec::new();
        let mut rest = &self.lines[..];
        for (index, row) in self.rows.iter().enumerate() {
            let count = match self.rows.get(index + 1) {
                Some(next) => {
                    let cut = cut(row, next, rest);
                    rest.partition_point(|line| line.level() < cut)
                }
                None => rest.len(),
            };
            if count > 0 {
                merges.push(merge(&rest[..count], index..index + 1));
            }
            rest = &rest[count..];
        }
        merges
    }

    /// The rows of each of `merges`, if they are centred on runs of rows that fill the shaft. Only
    /// an empty first row or a text between two rows shows that they are.
    fn centred(&self, merges: &[Merge]) -> Option<Vec<Range<usize>>> {
        let level = |merge: &Merge| {
            let (first, last) = (merge.phrases[0], merge.phrases[merge.phrases.len() - 1]);
            first.level().midpoint(last.level())
        };
        let is_between =
            |merge: &Merge| merge.phrases.len() == 1 && !self.is_on_a_row(level(merge));
        if !merges.iter().any(is_between) && (merges[0].rows.start == 0 || merges.len() == 1) {
            return None;
        }
        let mut start: usize = 0;
        let mut runs: Vec<Range<usize>> = Vec::new();
        for merge in merges {
            let mut ends = start + 1..=self.rows.len();
            let end = ends.find(|&end| self.is_centred(level(merge), start..end))?;
            runs.push(start..end);
            start = end;
        }
        (start == self.rows.len()).then_some(runs)
    }
}

fn merge<'a>(lines: &[TextLine<'a>], rows: Range<usize>) -> Merge<'a> {
    Merge {
        phrases: lines.iter().flat_map(|line| line.phrases.clone()).collect(),
        rows,
    }
}

/// Whether `line` starts as no text of its own would.
fn goes_on(line: &TextLine) -> bool {
    let first = line.phrases[0];
    first.text.starts_with('(')
        || !first.shape.is_value() && first.text.starts_with(char::is_lowercase)
}

/// The height that parts the text of `upper` from that of `lower`, the next row.
fn cut(upper: &Row, lower: &Row, lines: &[TextLine]) -> f32 {
    if upper.band != lower.band {
        return upper.slot.end;
    }
    let levels = lines.iter().map(TextLine::level);
    let between = levels.take_while(|&level| level < lower.level);
    let mut levels: Vec<f32> = vec![upper.level];
    levels.extend(between.filter(|&level| level > upper.level));
    levels.push(lower.level);
    let widest = levels
        .windows(2)
        .map(|pair| pair[1] - pair[0])
        .fold(0.0, f32::max);
    // Of equal gaps the last, since most text wraps downwards.
    let gap = levels
        .windows(2)
        .rfind(|pair| pair[1] - pair[0] > 0.95 * widest);
    gap.map_or(upper.slot.end, |pair| pair[0].midpoint(pair[1]))
}
