//! The lines of a document, and which of them a layout has taken.

use std::ops::Range;

use super::line::{Line, lines};
use super::sheet::Sheet;
use crate::model::grid::{Grid, Texts};

pub struct Page<'a> {
    pub text: &'a str,
    /// A taken line reads as a blank one.
    pub lines: Vec<Line<'a>>,
    taken: Vec<bool>,
    pub grids: Vec<Grid>,
}

impl<'a> Page<'a> {
    pub fn new(text: &'a str) -> Self {
        let lines: Vec<Line> = lines(text).collect();
        Self {
            text,
            taken: vec![false; lines.len()],
            lines,
            grids: Vec::new(),
        }
    }

    pub fn take(&mut self, grid: Grid) {
        for index in grid.lines.clone() {
            self.lines[index].text = "";
            self.taken[index] = true;
        }
        self.grids.push(grid);
    }

    /// Takes the lines of `sheet`, if it is a table.
    pub fn take_sheet(&mut self, sheet: Sheet, texts: &mut Texts) {
        if let Some(grid) = sheet.into_grid(texts) {
            self.take(grid);
        }
    }

    /// Rows without a header may have theirs in the line above, parted by spaces. They are then
    /// left for that layout.
    pub fn take_if_headed(&mut self, grid: Grid) {
        if !grid.headings.is_empty() || self.is_clear_above(grid.lines.start) {
            self.take(grid);
        }
    }

    pub fn is_clear_above(&self, index: usize) -> bool {
        index == 0 || self.lines[index - 1].is_blank()
    }

    pub fn is_taken(&self, index: usize) -> bool {
        self.taken[index]
    }

    /// The lines from `start` down to the next table.
    pub fn free_from(&self, start: usize) -> impl Iterator<Item = usize> + Clone {
        (start..self.lines.len()).take_while(|&index| !self.taken[index])
    }

    /// The lines above `end` up to the last table, nearest first.
    pub fn free_above(&self, end: usize) -> impl Iterator<Item = usize> + Clone {
        (0..end).rev().take_while(|&index| !self.taken[index])
    }

    /// The line that touches `lines` from above, and the first close below them, if they say anything.
    pub fn written_beside(&self, lines: &Range<usize>) -> Vec<String> {
        const MOST_BLANK: usize = 3;
        let written = |index: usize| {
            Some(self.lines[index].text.trim()).filter(|text| text.contains(char::is_alphanumeric))
        };
        let above = self.free_above(lines.start).take(1).find_map(written);
        let below = self
            .free_from(lines.end)
            .take(MOST_BLANK + 1)
            .find_map(written);
        above.into_iter().chain(below).map(str::to_owned).collect()
    }

    /// The lines that hold the bytes `range`.
    pub fn lines_of(&self, range: Range<usize>) -> Range<usize> {
        let after = |offset: usize| self.lines.partition_point(|line| line.offset <= offset);
        after(range.start) - 1..after(range.end.saturating_sub(1))
    }
}
