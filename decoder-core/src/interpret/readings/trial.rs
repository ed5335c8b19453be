//! Tries a table's rows on more and more of its columns as inputs.

use std::ops::ControlFlow;

use super::header::Header;
use crate::interpret::columns::{Column, Kind, named};
use crate::interpret::notation::Meaning;
use crate::limits;
use crate::logic::Cube;
use crate::logic::cube::low_mask;
use crate::logic::gaps::gaps;
use crate::logic::overlap::each_overlap;
use crate::model::choices::Choices;
use crate::model::grid::{Row, TextId};

/// Overlapping pairs of rows tried before a reading is given up on.
const MOST_PAIRS: usize = 2_000_000;
/// Rows looked at above an empty cell, for the one that it is merged with.
const TALLEST_CELL: usize = 64;
/// Room for the inputs, and for a second bit on a few clocks.
const MOST_BITS: u32 = limits::INPUTS + 8;

/// A row, or one case of a row that has lists or ranges.
#[derive(Clone, Copy)]
struct Case {
    row: usize,
    cube: Cube,
}

pub struct Trial<'a> {
    header: &'a Header<'a>,
    bits: u32,
    /// The codes of named inputs that stand for no name.
    spare: Vec<Cube>,
    cases: Vec<Case>,
}

impl<'a> Trial<'a> {
    /// With no input yet. An `others` row is left out.
    pub fn new(header: &'a Header<'a>) -> Self {
        let is_default = |row: &Row| {
            let mut first_cells = header
                .open
                .iter()
                .take(2)
                .map(|column| row.cells[column.index]);
            first_cells.any(|cell| header.context.meaning(cell.text) == Meaning::Default)
        };
        let listed = header
            .grid
            .rows
            .iter()
            .enumerate()
            .filter(|(_, row)| !is_default(row));
        Self {
            header,
            bits: 0,
            spare: Vec::new(),
            cases: listed
                .map(|(row, _)| Case {
                    row,
                    cube: Cube::ALL,
                })
                .collect(),
        }
    }

    /// `None` if the inputs are too many.
    pub fn on(header: &'a Header<'a>, inputs: &[&Column]) -> Option<Self> {
        inputs
            .iter()
            .try_fold(Self::new(header), |trial, column| trial.widened(column))
    }

    /// With `column` as an input too, unless that makes too many. A row whose cell is no input
    /// drops out.
    pub fn widened(mut self, column: &Column) -> Option<Self> {
        if self.bits + column.width() > MOST_BITS {
            return None;
        }
        let is_ternary = column.kind == Kind::Level
            && column.has(self.header.context, |meaning| {
                meaning.is_edge() || meaning == Meaning::Floating
            });
        let mut cases: Vec<Case> = Vec::with_capacity(self.cases.len());
        for &Case { row, cube } in &self.cases {
            let text = self.filled_cell(row, column);
            let mut add = |own: Cube| {
                cases.push(Case {
                    row,
                    cube: cube.and(own.shifted(self.bits)),
                })
            };
            match (self.header.context.meaning(text), column.kind) {
                (meaning, Kind::Named) if !matches!(meaning, Meaning::Any | Meaning::Dash) => {
                    let codes = column
                        .choices
                        .as_ref()
                        .and_then(|choices| named::codes(self.header.context, choices, text));
                    codes
                        .into_iter()
                        .flatten()
                        .for_each(|code| add(Cube::new(low_mask(column.width()), code as u128)));
                }
                (meaning, Kind::Bus(format))
                    if !meaning.is_dont_care() || format.spelling.has_characters =>
                {
                    format
                        .cubes(self.header.context.text(text))
                        .into_iter()
                        .flatten()
                        .for_each(add);
                }
                (meaning, _) => {
                    if let Some(own) = level_cube(meaning, is_ternary) {
                        add(own);
                    }
                }
            }
            cases.truncate(limits::EXPANDED_ROWS);
        }
        let spare = column.choices.iter().flat_map(Choices::spare);
        self.spare.extend(spare.map(|cube| cube.shifted(self.bits)));
        Some(Self {
            cases,
            bits: self.bits + column.width() + u32::from(is_ternary),
            ..self
        })
    }

    /// The cell, or the one above that it repeats.
    fn filled_cell(&self, row: usize, column: &Column) -> TextId {
        let context = self.header.context;
        let upwards = self.header.grid.rows[..=row]
            .iter()
            .rev()
            .take(TALLEST_CELL);
        let mut texts = upwards.map(|row| row.cells[column.index].text);
        texts
            .find(|&text| !matches!(context.meaning(text), Meaning::Blank | Meaning::Ditto))
            .unwrap_or(context.any)
    }

    pub fn conflicts(&self, outputs: &[&Column]) -> bool {
        self.conflict(outputs).is_some()
    }

    /// Two cases that would not both read back. Rows that meet must agree in `outputs` and in their
    /// values. They must agree in their remarks too if there are no outputs, or if their inputs are
    /// the same.
    fn conflict(&self, outputs: &[&Column]) -> Option<[usize; 2]> {
        let context = self.header.context;
        let is_result = |column: &&Column| {
            outputs.is_empty() || column.is_next_state() || column.is_typed(context)
        };
        let (mut results, remarks): (Vec<&Column>, Vec<&Column>) =
            self.header.worded().partition(is_result);
        results.extend(outputs);
        let rows = &self.header.grid.rows;
        let mut pairs: usize = 0;
        let mut found: Option<[usize; 2]> = None;
        let _ = each_overlap(&self.cubes(), |earlier: usize, later: usize| {
            pairs += 1;
            let (a, b) = (self.cases[earlier], self.cases[later]);
            let differ = |columns: &[&Column]| self.differ(&rows[a.row], &rows[b.row], columns);
            if pairs > MOST_PAIRS || differ(&results) || a.cube == b.cube && differ(&remarks) {
                found = Some([earlier, later]);
                return ControlFlow::Break(());
            }
            ControlFlow::Continue(())
        });
        found
    }

    /// Two rows that conflict, if the opposite level in one cell of either would leave a table with
    /// no conflict and no gap.
    pub fn slip(mut self, outputs: &[&Column]) -> Option<[usize; 2]> {
        let pair = self.conflict(outputs)?;
        let [gap] = self.gaps(2)?[..] else {
            return None;
        };
        let has_others_row = self.header.grid.rows.len() > self.cases.len();
        let is_next_to_gap = |&case: &usize| {
            let cube = self.cases[case].cube;
            cube.mask == gap.mask && (cube.value ^ gap.value).is_power_of_two()
        };
        let mended = pair.into_iter().rfind(is_next_to_gap)?;
        self.cases[mended].cube = gap;
        let holds = !has_others_row && self.is_complete() && !self.conflicts(outputs);
        holds.then(|| pair.map(|case| self.cases[case].row))
    }

    fn differ(&self, a: &Row, b: &Row, outcome: &[&Column]) -> bool {
        let says_nothing = |meaning: Meaning| meaning.is_dont_care() || meaning == Meaning::Blank;
        outcome.iter().any(|column| {
            let (a, b) = (a.cells[column.index].text, b.cells[column.index].text);
            let [ours, theirs] = [a, b].map(|text| self.header.context.meaning(text));
            a != b
                && !says_nothing(ours)
                && !says_nothing(theirs)
                && (ours != theirs || ours == Meaning::Other)
        })
    }

    pub fn is_complete(&self) -> bool {
        self.gaps(1).is_some_and(|gaps| gaps.is_empty())
    }

    fn gaps(&self, most: usize) -> Option<Vec<Cube>> {
        gaps(&[&self.cubes()[..], &self.spare].concat(), Cube::ALL, most).ok()
    }

    fn cubes(&self) -> Vec<Cube> {
        self.cases.iter().map(|case| case.cube).collect()
    }
}

/// A column with edges or Z has a second bit, which is set for those and clear for a steady level.
fn level_cube(meaning: Meaning, is_ternary: bool) -> Option<Cube> {
    const UNUSUAL: u32 = 1;
    let steady = if is_ternary {
        Cube::literal(UNUSUAL, false)
    } else {
        Cube::ALL
    };
    match meaning {
        Meaning::Any | Meaning::Dash => Some(Cube::ALL),
        Meaning::Either => Some(steady),
        Meaning::Edge(level) => Some(Cube::literal(UNUSUAL, true).with(0, level)),
        Meaning::Floating => Some(Cube::literal(UNUSUAL, true).with(0, false)),
        _ => meaning.level().map(|level| steady.with(0, level)),
    }
}
