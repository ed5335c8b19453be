//! For layouts that mark their cells: tells the title, header and footnotes from the rows.

mod header;
mod kinds;

use std::ops::Range;

use kinds::Kinds;

use super::line::is_bar;
use crate::diagnostic::Diagnostic;
use crate::model::grid::{Cell, Grid, Row, Texts};
use crate::tally::commonest;

/// Rows of cells, header and all.
#[derive(Default)]
pub struct Sheet {
    pub title: String,
    pub rows: Vec<Row>,
    /// How many rows stand above the header's rule, if there is one.
    pub rule: Option<usize>,
    /// How many rows the layout itself calls its header.
    pub stated_header: usize,
    /// Whether its layout alone shows that it is a table, though it has no rule.
    pub is_framed: bool,
    pub dividers: Vec<usize>,
    /// Whether a row with nothing but text goes on with the row above.
    pub wraps: bool,
    pub problems: Vec<Diagnostic>,
    pub lines: Range<usize>,
}

impl Sheet {
    pub fn push(&mut self, row: Row) {
        if row.filled().next().is_some() {
            self.rows.push(row);
        }
    }

    /// The number of cells that most rows have.
    pub fn width(&self) -> Option<usize> {
        commonest(self.rows.iter().map(|row| row.cells.len()).collect())
    }

    pub fn is_ragged(&self) -> bool {
        let mut pairs = self.rows.windows(2);
        pairs.any(|pair| pair[0].cells.len() != pair[1].cells.len())
    }

    /// `None` unless its frame or a column of values shows that this is a table.
    pub fn into_grid(mut self, texts: &mut Texts) -> Option<Grid> {
        self.drop_empty_columns(texts);
        let width = self.width()?;
        let kinds = Kinds::of(&self.rows, width, texts);
        if !kinds.has_values() && self.rule.is_none() && !self.is_framed {
            return None;
        }
        let titles = self.take_titles(&kinds, texts);
        let ruled = self.rule.unwrap_or(0).saturating_sub(titles);
        let stated = self.stated_header.saturating_sub(titles);
        let height = header::height(&self.rows, ruled, stated, &kinds, texts);
        let mut rows = self.rows.split_off(height);
        let headings = header::headings(&self.rows, texts);
        let notes = take_notes(&mut rows, texts);
        for row in &mut rows {
            trim_end(row, headings.len().max(width));
        }
        if self.wraps {
            rows = unwrapped(rows, &kinds, texts);
        }
        (!rows.is_empty()).then(|| Grid {
            title: self.title,
            headings,
            spans_known: true,
            dividers: self.dividers,
            rows,
            notes,
            problems: self.problems,
            lines: self.lines,
            ..Grid::default()
        })
    }

    /// A column that has nothing but bars in it, or nothing at all, is a margin or a heavier rule.
    fn drop_empty_columns(&mut self, texts: &Texts) {
        let is_written = |cell: &Cell| !texts.get(cell.text).chars().all(is_rule_sign);
        let mut used: Vec<bool> = Vec::new();
        for row in &self.rows {
            used.resize(used.len().max(row.cells.len()), false);
            for (used, cell) in used.iter_mut().zip(&row.cells) {
                *used = *used || is_written(cell);
            }
        }
        if !used.contains(&false) {
            return;
        }
        for row in &mut self.rows {
            let mut keep = used.iter();
            row.cells.retain(|_| keep.next() == Some(&true));
        }
        let kept: Vec<usize> = (0..used.len()).filter(|&index| used[index]).collect();
        let follows_rule = |&index: &usize| {
            let (left, right) = (kept[index - 1], kept[index]);
            right > left + 1 || self.dividers.binary_search(&right).is_ok()
        };
        self.dividers = (1..kept.len()).filter(follows_rule).collect();
    }

    /// Moves the banners above the header to the title, and counts them.
    fn take_titles(&mut self, kinds: &Kinds, texts: &Texts) -> usize {
        let title = |pair: &[Row]| {
            let cell = banner(&pair[0])?;
            let is_header = texts.shape(cell.text).is_side() || kinds.is_data(&pair[1], texts);
            (!is_header).then(|| texts.get(cell.text))
        };
        let pairs = self.rows.windows(2).take(header::MOST_ROWS);
        let titles: Vec<&str> = pairs.map_while(title).collect();
        self.rows.drain(..titles.len());
        for title in &titles {
            self.title.push(' ');
            self.title.push_str(title);
        }
        titles.len()
    }
}

/// The columns that follow the heaviest rules, of `weights` between each column and the next.
pub fn heaviest(weights: &[usize]) -> Vec<usize> {
    let most = weights.iter().max().filter(|&&most| most > 0);
    (1..=weights.len())
        .filter(|&column| Some(&weights[column - 1]) == most)
        .collect()
}

fn is_rule_sign(character: char) -> bool {
    is_bar(character) || character == '‖'
}

/// The one text of a row that has no other.
fn banner(row: &Row) -> Option<Cell> {
    let first = row.filled().next()?;
    row.filled()
        .all(|cell| cell.text == first.text)
        .then_some(first)
}

/// Takes the footnotes off the end of `rows`.
fn take_notes(rows: &mut Vec<Row>, texts: &Texts) -> Vec<String> {
    let note = |row: &Row| Some(texts.get(banner(row)?.text)).filter(|text| is_note(text));
    let from_last = rows.iter().rev().map_while(note);
    let mut notes: Vec<String> = from_last.map(str::to_owned).collect();
    notes.reverse();
    rows.truncate(rows.len() - notes.len());
    notes
}

fn is_note(text: &str) -> bool {
    text.contains(' ')
        && (text.contains(['=', ':'])
            || text.starts_with(['*', '†', '‡', '(', '['])
            || text.to_lowercase().starts_with("note"))
}

/// Drops the empty cells that make `row` longer than `width`.
fn trim_end(row: &mut Row, width: usize) {
    let last_filled = row.cells.iter().rposition(|cell| !cell.is_blank());
    let filled = last_filled.map_or(0, |last| last + 1);
    row.cells.truncate(filled.max(width));
}

/// Joins each row that has nothing but text to the row above.
fn unwrapped(lines: Vec<Row>, kinds: &Kinds, texts: &mut Texts) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::with_capacity(lines.len());
    for line in lines {
        match rows.last_mut() {
            Some(above) if kinds.has_only_text(&line, texts) => {
                for (first, second) in above.cells.iter_mut().zip(line.cells) {
                    *first = texts.joined(*first, second);
                }
            }
            _ => rows.push(line),
        }
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::{shape, sketches};

    /// The grid of `rows`, which semicolons part, and its sketch.
    fn grid_of(rows: &str, mut sheet: Sheet) -> (Grid, String) {
        let mut texts = Texts::new(shape);
        for row in rows.split(';') {
            let cells = row.split(',').map(|cell| texts.cell(cell, 0));
            sheet.push(Row::of(cells.collect()));
        }
        let grid = sheet.into_grid(&mut texts).unwrap();
        (grid.clone(), sketches(&[grid], &texts))
    }

    fn sketch(rows: &str) -> String {
        grid_of(rows, Sheet::default()).1
    }

    #[test]
    fn a_group_heading_reaches_over_fillers() {
        assert_eq!(
            sketch("Inputs,Col2,Output;A,B,Y;0,0,1"),
            "Inputs>A,Inputs>B,Output>Y: 0,0,1"
        );
    }

    #[test]
    fn a_first_row_is_data_only_if_it_is_written_like_the_rest() {
        assert_eq!(sketch("0,1;1,0;1,1"), ": 0,1; 1,0; 1,1");
        assert_eq!(sketch("0,1;L,H;H,L"), "0,1: L,H; H,L");
        assert_eq!(sketch("X,Z;0,1;1,0"), "X,Z: 0,1; 1,0");
    }

    #[test]
    fn banners_are_the_title_and_the_notes() {
        let (grid, sketch) = grid_of("Modes,;A,Y;0,1;1,*;* is kept,", Sheet::default());
        assert_eq!(sketch, "A,Y: 0,1; 1,*");
        assert_eq!(grid.title.trim(), "Modes");
        assert_eq!(grid.notes, ["* is kept"]);
    }

    #[test]
    fn an_empty_column_is_a_margin_or_a_divider() {
        let (grid, sketch) = grid_of(",A,B,,Y,;,0,1,,1,", Sheet::default());
        assert_eq!(sketch, "A,B,Y: 0,1,1");
        assert_eq!(grid.dividers, [2]);
    }

    #[test]
    fn text_wraps_where_the_layout_lets_it() {
        let wrapping = Sheet {
            wraps: true,
            ..Sheet::default()
        };
        let (_, sketch) = grid_of("A,Mode;0,Run;,fast;1,Stop", wrapping);
        assert_eq!(sketch, "A,Mode: 0,Run fast; 1,Stop");
    }

    #[test]
    fn a_column_of_bars_is_a_divider_and_moves_the_others() {
        let ruled = Sheet {
            dividers: vec![4],
            ..Sheet::default()
        };
        let (grid, sketch) = grid_of("A,B,|,Y,W;0,1,|,1,0", ruled);
        assert_eq!(sketch, "A,B,Y,W: 0,1,1,0");
        assert_eq!(grid.dividers, [2, 3]);
    }

    #[test]
    fn a_stated_header_may_look_like_levels_but_not_repeat_them() {
        let stated = || Sheet {
            stated_header: 1,
            ..Sheet::default()
        };
        assert_eq!(grid_of("H,L;L,H;H,L", stated()).1, "H,L: L,H; H,L");
        assert_eq!(grid_of("L,L;L,H;H,L", stated()).1, ": L,L; L,H; H,L");
    }
}
