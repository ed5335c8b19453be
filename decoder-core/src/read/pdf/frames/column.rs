//! The lines of text within a table's width, and the rules around each.

use super::sort::{Sort, Sorter};
use super::stacks::Stack;
use super::width::with_neighbours;
use crate::model::area::Extent;
use crate::read::pdf::marks::Line;
use crate::read::pdf::page::{Rules, TOUCH, TextLine};

/// In ems, as are the next. The most white space between two rows, unless the table's own is more.
pub const ROW_GAP: f32 = 2.2;
/// The same between the lines of one cell.
pub const WRAP_GAP: f32 = 0.8;
/// How far a table's first or last line may be from the rule that closes it.
pub const PADDING: f32 = 3.0;
/// The same for a band that has no values to show that it is the table's.
const BAND_PADDING: f32 = 1.5;

/// The lines of a page, cut to one table's width.
pub struct Column<'a> {
    pub lines: Vec<TextLine<'a>>,
    pub sorts: Vec<Sort>,
    pub sorter: Sorter<'a>,
    pub seed: &'a Stack<'a>,
    pub width: Extent,
    pub rules: &'a Rules,
}

impl Column<'_> {
    pub fn is_row(&self, index: usize) -> bool {
        self.sorts[index] == Sort::Values
    }

    pub fn wraps(&self, index: usize) -> bool {
        index > 0 && self.lines[index].gap(&self.lines[index - 1]) < WRAP_GAP * self.seed.em
    }

    fn inner(&self) -> Extent {
        self.width.padded(-2.0 * TOUCH)
    }

    pub fn has_wall(&self, index: usize) -> bool {
        self.rules.has_wall(self.inner(), self.lines[index].level())
    }

    /// Whether a rule between two columns passes line `next`, and comes from the cell of line `own`.
    pub fn are_walled(&self, own: usize, next: usize) -> bool {
        let (own, next) = (&self.lines[own], &self.lines[next]);
        let floors = self.rules.floors(own.to(next), self.seed.x.middle());
        let floors: Vec<f32> = floors.map(|rule| rule.at).collect();
        let shared = floors.first().zip(floors.last());
        let shared = shared.filter(|&(first, last)| last - first < 2.0 * TOUCH);
        self.rules.walls(self.inner(), next.level()).any(|wall| {
            wall.along.contains(own.level())
                || shared.is_some_and(|(&floor, _)| wall.along.padded(2.0 * TOUCH).contains(floor))
        })
    }

    /// Whether the rules at both sides pass both lines.
    pub fn are_boxed(&self, own: usize, next: usize) -> bool {
        let both = self.lines[own].to(&self.lines[next]);
        [self.width.start, self.width.end].into_iter().all(|side| {
            let mut walls = self
                .rules
                .walls(Extent::at(side).padded(2.0 * TOUCH), both.start);
            walls.any(|wall| wall.along.covers(both))
        })
    }

    fn is_full(&self, rule: &Line) -> bool {
        let whole = with_neighbours(rule, self.seed.em, self.rules);
        whole.padded(3.0 * TOUCH).covers(self.width)
    }

    /// Whether a rule across the whole table parts the two lines.
    pub fn is_ruled_off(&self, a: usize, b: usize) -> bool {
        let between = self.lines[a].to(&self.lines[b]);
        let mut floors = self.rules.floors(between, self.seed.x.middle());
        floors.any(|rule| self.is_full(rule))
    }

    /// The nearest rule across the whole table, above or below line `index`.
    fn rule_beyond(&self, index: usize, is_above: bool) -> Option<&Line> {
        let (y, x) = (self.lines[index].level(), self.seed.x.middle());
        if is_above {
            let mut above = self.rules.floors(Extent::new(f32::MIN, y), x);
            above.rfind(|rule| self.is_full(rule))
        } else {
            let mut below = self.rules.floors(Extent::new(y, f32::MAX), x);
            below.find(|rule| self.is_full(rule))
        }
    }

    /// The heights between the rules around line `index`, if both are the table's.
    fn band(&self, index: usize) -> Option<Extent> {
        let own = |rule: &Line| {
            let whole = with_neighbours(rule, self.seed.em, self.rules);
            (whole.mismatch(self.width) < 3.0 * TOUCH).then_some(rule.at)
        };
        let above = self.rule_beyond(index, true).and_then(own)?;
        let below = self.rule_beyond(index, false).and_then(own)?;
        Some(Extent::new(above, below))
    }

    pub fn is_banded(&self, index: usize) -> bool {
        self.band(index).is_some()
    }

    /// Whether the band of line `index` is filled as a table's are, and is not the space between two.
    pub fn fits_band(&self, index: usize) -> bool {
        let Some(band) = self.band(index) else {
            return false;
        };
        let above = |y: f32| self.lines.partition_point(|own| own.level() < y);
        let own = above(band.start).min(index)..above(band.end).max(index + 1);
        let text = self.lines[own.start]
            .area
            .y
            .to(self.lines[own.end - 1].area.y);
        let sorts = &self.sorts[own];
        let has_row = sorts.contains(&Sort::Values);
        let padding = if has_row { ROW_GAP } else { BAND_PADDING };
        self.sorts[index] != Sort::Remark
            && text.padded(padding * self.seed.em).covers(band)
            && (has_row || !sorts.contains(&Sort::Remark))
    }

    /// The rule that closes the table beyond line `index`, or else the edge of that line.
    pub fn outer_edge(&self, index: usize, is_top: bool) -> f32 {
        let line = &self.lines[index];
        let (beyond, edge) = if is_top {
            (index.checked_sub(1), line.area.y.start)
        } else {
            (Some(index + 1), line.area.y.end)
        };
        let beyond = beyond.and_then(|own| self.lines.get(own));
        let rule = self.rule_beyond(index, is_top).filter(|rule| {
            (rule.at - edge).abs() < PADDING * self.seed.em
                && beyond.is_none_or(|beyond| line.to(beyond).contains(rule.at))
        });
        rule.map_or(edge, |rule| rule.at)
    }
}
