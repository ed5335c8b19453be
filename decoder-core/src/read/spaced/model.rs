//! The row that a table's other lines are measured against.

use std::ops::Range;

use super::extent::Extent;
use super::pieces::pieces;
use super::survey::{Likeness, Survey};
use super::words::{Piece, whole_phrases};
use crate::model::grid::Texts;
use crate::read::captions::is_caption;
use crate::read::line::Line;
use crate::read::page::Page;

/// The first of the rows that have the most values.
pub struct Model {
    pub pieces: Vec<Piece>,
    pub survey: Survey,
    /// Where its run of values stands, and each of those.
    pub reach: Extent,
    pub values: Vec<Extent>,
}

impl Model {
    pub fn of(page: &Page, surveys: &[Survey], block: Range<usize>, texts: &mut Texts) -> Self {
        let fullness = |&index: &usize| (surveys[index].likeness, surveys[index].values);
        let line = block.clone().rev().max_by_key(fullness);
        let line = line.unwrap_or(block.start);
        let pieces = pieces(page.lines[line], None, texts);
        let reach = surveys[line].extent;
        let values = pieces
            .iter()
            .filter(|piece| piece.is_value() && piece.extent.overlaps(reach))
            .map(|piece| piece.extent)
            .collect();
        Self {
            pieces,
            survey: surveys[line],
            reach,
            values,
        }
    }

    pub fn is_weak(&self) -> bool {
        self.survey.likeness == Likeness::Weak
    }

    /// The phrases of `line`, each with the number of the piece that it stands under, if they stand
    /// like a row's cells: one under each value, and none under two pieces.
    pub fn lined_up(&self, line: Line, texts: &mut Texts) -> Option<Vec<(usize, Piece)>> {
        let mut cells: Vec<(usize, Piece)> = Vec::new();
        for phrase in whole_phrases(line, texts) {
            let is_over = |&index: &usize| self.pieces[index].extent.distance(phrase.extent) <= 1;
            let mut over = (0..self.pieces.len()).filter(is_over);
            match (over.next(), over.next()) {
                (Some(index), None) if cells.last().is_none_or(|&(last, _)| last < index) => {
                    cells.push((index, phrase));
                }
                (None, _) => {}
                // Two spaces within a text.
                (Some(index), None)
                    if !self.pieces[index].is_value()
                        && cells.last().is_some_and(|&(last, _)| last == index) => {}
                _ => return None,
            }
        }
        let is_under = |value: &Extent| {
            cells
                .iter()
                .any(|&(index, _)| self.pieces[index].extent == *value)
        };
        let is_remark = line.text.trim_start().starts_with('(') || is_caption(line.text);
        (cells.len() > 1 && self.values.iter().all(is_under) && !is_remark).then_some(cells)
    }

    /// The cells of another row.
    pub fn cut(&self, line: Line, texts: &mut Texts) -> Vec<Piece> {
        pieces(line, self.values.first().copied(), texts)
    }
}
