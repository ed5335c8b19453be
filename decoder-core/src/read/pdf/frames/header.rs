//! Which of the lines above a table's first row are its header.

use std::ops::Range;

use super::column::{Column, PADDING, ROW_GAP, WRAP_GAP};
use super::sort::Sort;
use crate::model::area::Extent;
use crate::model::grid::Shape;
use crate::read::captions::names_a_table;
use crate::read::pdf::page::Phrase;
use crate::read::wording::is_wording;

impl Column<'_> {
    /// Names over the first row need no rule above them.
    pub fn is_bare_header(&self, own: usize, next: usize) -> bool {
        let line = &self.lines[next];
        let is_near = self.is_row(own) && line.gap(&self.lines[own]) < PADDING * self.seed.em;
        let is_prose = line.phrases.len() == 1 && self.sorter.reach(line.phrases[0]) > 1;
        (is_near || self.wraps(own))
            && !matches!(self.sorts[next], Sort::Values | Sort::Remark)
            && !names_a_table(&line.text())
            && !is_prose
    }

    /// Whether line `next`, above the header's line `own`, is part of the header and no title.
    pub fn heads(&self, own: usize, next: usize) -> bool {
        let (below, line) = (&self.lines[own], &self.lines[next]);
        let is_title = self.sorts[next] == Sort::Remark || names_a_table(&line.text());
        if self.are_walled(own, next) {
            return true;
        } else if is_title || line.gap(below) > ROW_GAP * self.seed.em {
            return false;
        }
        let has_side = line.phrases.iter().any(|own| own.shape.is_side());
        let are_headings = has_side || line.phrases.len() > 1 && line.size < 1.25 * self.seed.em;
        if self.is_ruled_off(own, next) {
            let is_inside = !self.has_wall(own) || self.are_boxed(own, next);
            return are_headings && self.is_banded(next) && self.fits_band(next) && is_inside;
        }
        let is_underlined = |x: f32| self.rules.has_floor(line.to(below), x);
        // A name of two lines is centred beside those of one.
        let is_staggered = line.gap(below) < 0.0;
        self.is_banded(own)
            || is_staggered
            || are_headings && (has_side || line.gap(below) < WRAP_GAP * self.seed.em)
            || is_underlined(line.area.x.middle())
    }

    /// Those of the lines `above` the first row that are the header. It ends at a rule once every column
    /// of values has a heading of its own, unless just the pins' names follow.
    pub fn header(&self, above: Range<usize>) -> Range<usize> {
        let ends = (above.start + 1..above.end).filter(|&own| self.is_ruled_off(own - 1, own));
        let mut start = above.start;
        for end in ends.clone() {
            let phrases =
                |lines: Range<usize>| self.lines[lines].iter().flat_map(|own| own.phrases.clone());
            let is_last = ends.clone().next_back() == Some(end);
            // A row that is spelled out, or a sub-heading across the columns.
            let reach: usize = phrases(end..above.end)
                .map(|own| self.sorter.reach(own))
                .sum();
            let is_spelled_out =
                reach > 1 && phrases(end..above.end).all(|own| is_wording(&own.text));
            let are_names =
                is_last && !is_spelled_out && phrases(end..above.end).all(could_name_a_pin);
            // A side may span columns, or be a group over a name that is still to come.
            let is_group = |own: &&Phrase| own.shape.is_side() && !is_spelled_out;
            let upper: Vec<&Phrase> = phrases(start..end).collect();
            if self.sorter.are_all_named(&upper) && !upper.iter().any(is_group) && !are_names {
                return above.start..end;
            }
            start = end;
        }
        above
    }

    /// The first rule below the lowest line that names a column of values, or else the widest gap.
    pub fn neck(&self, header: Range<usize>) -> Option<f32> {
        let first_row = &self.lines[header.end];
        let is_ruled = header.clone().any(|own| self.is_ruled_off(own, header.end));
        let names = |&own: &usize| match self.sorts[own] {
            Sort::Names => true,
            Sort::Beside => is_ruled && self.is_ruled_off(own, header.end),
            _ => !is_ruled || self.is_ruled_off(own, header.end),
        };
        let lines = &self.lines[header.clone().rfind(names)?..=header.end];
        if let Some(rule) = self
            .rules
            .floors(lines[0].to(first_row), self.seed.x.middle())
            .next()
        {
            return Some(rule.at);
        }
        let gaps = lines.windows(2).map(|pair| pair[0].to(&pair[1]));
        gaps.max_by(|a, b| a.length().total_cmp(&b.length()))
            .map(Extent::middle)
    }
}

fn could_name_a_pin(phrase: &Phrase) -> bool {
    const MOST_WORDS: usize = 3;
    phrase.words.len() <= MOST_WORDS && !phrase.shape.is_logical() && phrase.shape != Shape::Number
}
