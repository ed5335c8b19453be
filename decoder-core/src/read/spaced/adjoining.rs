//! Lines that adjoin a table's rows and line up with its columns, but were not taken for rows.
//!
//! However such a line is spelled, it is not left out in silence.

use std::ops::Range;

use super::extent::Extent;
use super::header::Header;
use super::legends::{defines_a_value, is_legend};
use super::model::Model;
use super::survey::{Likeness, Survey};
use super::words::{Piece, whole_phrases, words};
use crate::diagnostic::Diagnostic;
use crate::model::grid::Texts;
use crate::model::source::Span;
use crate::read::captions::is_caption;
use crate::read::line::Line;
use crate::read::page::Page;
use crate::read::wording::is_wording;

/// How far beside the cell above a cell may stand.
const MOST_DRIFT: usize = 3;
/// How far above the next table's rows a line may be its header.
const HEADER_LINES: usize = 3;

pub struct Adjoining<'a> {
    pub page: &'a Page<'a>,
    pub surveys: &'a [Survey],
    pub model: &'a Model,
    pub header: Option<&'a Header>,
    /// From the first row to the last.
    pub rows: Range<usize>,
}

pub fn unread_row(span: Span) -> Diagnostic {
    Diagnostic::at(
        span,
        "this line stands like a row of the table, but its cells are not known",
    )
    .help("correct it; if it is no row, remove it or set it apart with two blank lines")
}

impl Adjoining<'_> {
    /// `end` is the line after the table's last.
    pub fn problems(&self, end: usize, texts: &mut Texts) -> Vec<Diagnostic> {
        let lines = [self.above(texts), self.below(end, texts)]
            .into_iter()
            .flatten();
        lines.map(|line| unread_row(line.span())).collect()
    }

    /// A header's last line is a row if it names none of the columns of values, or has ordinary words
    /// under the names of pins.
    fn above(&self, texts: &mut Texts) -> Option<Line<'_>> {
        let [.., before, last] = self.header?.lines[..] else {
            return None;
        };
        let line = self.page.lines[last];
        let cells = self.cells(line, self.rows.start, texts)?;
        let names = self.cells(self.page.lines[before], self.rows.start, texts);
        let is_name = |cell: &Piece| cell.text(texts).contains(char::is_alphanumeric);
        let is_word = |cell: &Piece| is_wording(cell.text(texts)) && !cell.shape.is_side();
        let is_pin = |cell: &Piece| !is_wording(cell.text(texts)) && !cell.shape.is_side();
        let is_spelled_out = cells.iter().all(is_word)
            && names.is_some_and(|names| names.len() == cells.len() && names.iter().all(is_pin));
        (is_spelled_out || !cells.iter().any(is_name)).then_some(line)
    }

    /// It is hardly further from the last row than the rows are from each other, and heads no rows itself.
    fn below(&self, end: usize, texts: &mut Texts) -> Option<Line<'_>> {
        let is_row = |index: &usize| self.surveys[*index].likeness != Likeness::None;
        let rows: Vec<usize> = self.rows.clone().filter(is_row).collect();
        let pitch = rows
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .max()
            .unwrap_or(1);
        let last = self.rows.end - 1;
        let mut near = self
            .page
            .free_from(end)
            .take_while(|&index| index <= end.max(last + 3 * pitch / 2));
        let index =
            near.find(|&index| self.cells(self.page.lines[index], last, texts).is_some())?;
        let line = self.page.lines[index];
        let is_blank = |index: usize| {
            self.page
                .lines
                .get(index)
                .is_none_or(|line| line.is_blank())
        };
        let is_set_off = index == end && pitch == 1 && is_blank(index + 1);
        let heads_rows = !is_set_off
            && (index + 1..self.surveys.len())
                .take(HEADER_LINES)
                .any(|index| is_row(&index));
        let mut header = self.header.iter().flat_map(|header| &header.lines);
        let is_header_again =
            header.any(|&own| self.page.lines[own].text.trim() == line.text.trim());
        (!heads_rows && !is_header_again).then_some(line)
    }

    /// What `line` has in the columns of values, if it stands like the model or like the line `row`.
    fn cells(&self, line: Line, row: usize, texts: &mut Texts) -> Option<Vec<Piece>> {
        let is_remark =
            line.text.trim_start().starts_with('(') || is_caption(line.text) || is_legend(line);
        if is_remark || line.is_rule() || defines_a_value(line, texts) {
            return None;
        }
        let row = self.model.cut(self.page.lines[row], texts);
        let cuts = [words(line, texts), whole_phrases(line, texts)];
        let mut pairs = cuts
            .iter()
            .flat_map(|cut| [(cut, &row), (cut, &self.model.pieces)]);
        pairs.find_map(|(cut, row)| under_values(cut, row, self.model.reach))
    }
}

/// Those of `pieces` that stand among the values of `row` within `reach`, if each has a value of its
/// own above it, and most values have one below. Beside a lone value, a text must line up too.
fn under_values(pieces: &[Piece], row: &[Piece], reach: Extent) -> Option<Vec<Piece>> {
    let is_value = |piece: &&Piece| piece.is_value() && piece.extent.distance(reach) <= MOST_DRIFT;
    let values: Vec<Extent> = row
        .iter()
        .filter(is_value)
        .map(|piece| piece.extent)
        .collect();
    let all = values.first()?.to(*values.last()?);
    let is_among =
        |piece: &Piece| piece.extent.distance(all) <= if piece.close { 0 } else { MOST_DRIFT };
    let (cells, others): (Vec<Piece>, Vec<Piece>) =
        pieces.iter().partition(|piece| is_among(piece));
    let value_over = |cell: &Piece| {
        let nearest = (0..values.len()).min_by_key(|&index| values[index].distance(cell.extent))?;
        let covered = values
            .iter()
            .filter(|value| value.overlaps(cell.extent))
            .count();
        (values[nearest].distance(cell.extent) <= MOST_DRIFT && covered <= 1).then_some(nearest)
    };
    let columns: Vec<usize> = cells
        .iter()
        .map(value_over)
        .collect::<Option<Vec<usize>>>()?;
    let starts_alike = |piece: &Piece| {
        !piece.close && row.iter().any(|own| own.extent.start == piece.extent.start)
    };
    let is_enough =
        2 * cells.len() > values.len() && (cells.len() > 1 || others.iter().any(starts_alike));
    (is_enough && columns.is_sorted_by(|a, b| a < b)).then_some(cells)
}
