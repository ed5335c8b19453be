//! How far up and down a table reaches from one of its rows.

use std::ops::Range;

use super::column::{Column, ROW_GAP};
use super::sort::Sort;
use crate::model::area::Extent;
use crate::model::grid::Shape;

const MOST_HEADER_LINES: usize = 9;

pub struct Reach {
    pub lines: Range<usize>,
    /// The heights that it takes, with its rules.
    pub y: Extent,
    /// The height at which the header ends.
    pub neck: f32,
    /// That of the middle of its last row.
    pub last_row: f32,
}

impl Column<'_> {
    pub fn grow(&self) -> Option<Reach> {
        let seed = self.seed.y.padded(0.5 * self.seed.em);
        let is_own_row = |&own: &usize| self.is_row(own) && seed.contains(self.lines[own].level());
        let start = (0..self.lines.len()).find(is_own_row)?;
        let top = self.top(start);
        // A first line of nothing but `X`, `Y` and `Z` is the names.
        let has_level = |own: usize| {
            self.lines[own]
                .phrases
                .iter()
                .any(|own| own.shape == Shape::Level)
        };
        let is_first_row = |&own: &usize| self.is_row(own) && (own > top || has_level(own));
        let first_row = (top..self.lines.len()).find(is_first_row)?;
        let start = start.max(first_row);
        let bottom = self.bottom(start, top..first_row);
        let last_row = (start..=bottom).rfind(|&own| self.is_row(own))?;
        let y = Extent::new(self.outer_edge(top, true), self.outer_edge(bottom, false));
        Some(Reach {
            lines: top..bottom + 1,
            neck: self.neck(self.header(top..first_row)).unwrap_or(y.start),
            last_row: self.lines[last_row].level(),
            y,
        })
    }

    fn top(&self, start: usize) -> usize {
        let (mut top, mut first_row) = (start, start);
        let mut has_names = false;
        // Whether rules between columns have gone on without a break.
        let mut is_walled = true;
        while let Some(next) = top.checked_sub(1) {
            is_walled &= self.are_walled(top, next);
            let goes_on = if !has_names {
                self.goes_on(top, next, first_row) || self.is_bare_header(top, next)
            } else if self.is_row(next) {
                // What seemed names is a row of words.
                top + 1 == first_row && self.goes_on(top, next, first_row)
            } else {
                self.heads(top, next)
            };
            if !is_walled && (!goes_on || first_row - next > MOST_HEADER_LINES) {
                break;
            }
            top = next;
            match self.sorts[top] {
                Sort::Values => (first_row, has_names) = (top, false),
                Sort::Names => has_names = true,
                Sort::Words => has_names |= self.is_ruled_off(top, first_row),
                Sort::Remark | Sort::Beside => {}
            }
        }
        top
    }

    fn bottom(&self, start: usize, header: Range<usize>) -> usize {
        let (mut bottom, mut last_row) = (start, start);
        while bottom + 1 < self.lines.len() && self.goes_on(bottom, bottom + 1, last_row) {
            if self.starts_another(bottom + 1, last_row, &header) {
                let is_own = |&own: &usize| !self.is_ruled_off(last_row, own) && self.wraps(own);
                return (last_row + 1..=bottom)
                    .take_while(is_own)
                    .last()
                    .unwrap_or(last_row);
            }
            bottom += 1;
            if self.is_row(bottom) {
                last_row = bottom;
            }
        }
        let is_own = |&own: &usize| !self.is_footnote(own, last_row);
        (last_row + 1..=bottom)
            .take_while(is_own)
            .last()
            .unwrap_or(last_row)
    }

    /// Whether the table that has line `own`, and its nearest row at `row`, has the `next` too.
    fn goes_on(&self, own: usize, next: usize, row: usize) -> bool {
        let (line, em) = (&self.lines[next], self.seed.em);
        if self.are_walled(own, next)
            || next > own && (row..next).all(|above| self.adjoins(above, above + 1))
        {
            return true;
        }
        let gap = line.gap(&self.lines[own]);
        let is_near = gap < (ROW_GAP * em).max(1.5 * self.seed.pitch() - em);
        if self.has_wall(row) {
            let is_boxed = self.is_banded(next) && self.are_boxed(own, next);
            return is_boxed || self.is_row(next) && self.fits_band(next);
        }
        if self.is_banded(next) {
            let is_next_row = self.is_row(next) && is_near && !self.is_ruled_off(own, next);
            return is_next_row || self.fits_band(next) && line.size < 1.25 * em;
        }
        let leads_to_row = || {
            let beyond = (2 * next)
                .checked_sub(own)
                .filter(|&own| own < self.lines.len());
            beyond.is_some_and(|beyond| self.is_row(beyond) && self.goes_on(next, beyond, row))
        };
        // Past the last rule of a ruled table.
        let is_outside = self.is_banded(own) && self.is_ruled_off(own, next);
        is_near
            && !is_outside
            && match self.sorts[next] {
                Sort::Values => true,
                Sort::Remark => false,
                Sort::Beside if self.wraps(next.max(own)) => true,
                Sort::Words
                    if next > own
                        && self.wraps(next)
                        && self.sorter.is_within_a_later_column(line) =>
                {
                    true
                }
                _ => line.phrases.len() > 1 && gap < self.seed.pitch() || leads_to_row(),
            }
    }

    /// Whether line `next` comes right after `row` and lines up with it. It is then a row, however it
    /// is spelled and whether or not a rule closes it.
    fn adjoins(&self, row: usize, next: usize) -> bool {
        self.sorts[next] != Sort::Remark
            && self.lines[next].follows(&self.lines[row], self.seed.pitch())
    }

    /// Whether line `index` has the names of a table that is stacked under this one.
    fn starts_another(&self, index: usize, last_row: usize, header: &Range<usize>) -> bool {
        let header = self.lines[header.clone()]
            .iter()
            .flat_map(|own| &own.phrases);
        let repeats = |text: &str| header.clone().any(|own| own.text == text);
        let is_title = |own: usize| self.sorts[own] != Sort::Beside && !self.has_wall(own);
        let has_title = (last_row + 1..index).any(is_title);
        self.sorts[index] == Sort::Names
            && self.sorter.is_mostly_named(&self.lines[index])
            && (has_title
                || self.lines[index]
                    .phrases
                    .iter()
                    .any(|own| repeats(&own.text)))
            && (index + 1..self.lines.len())
                .take(4)
                .any(|own| self.is_row(own))
    }

    /// Whether line `index`, below the last row, is a remark inside the table's frame.
    fn is_footnote(&self, index: usize, last_row: usize) -> bool {
        let line = &self.lines[index];
        let is_wide = line.phrases.iter().any(|own| self.sorter.reach(own) > 1);
        let is_apart = self.is_ruled_off(last_row, index) && line.phrases.len() == 1;
        !self.has_wall(index)
            && (self.sorts[index] == Sort::Remark || is_apart || is_wide && line.phrases.len() == 1)
    }
}
