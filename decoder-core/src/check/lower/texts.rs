//! Text columns: which of their texts can occur, and inputs that give each.

use std::ops::ControlFlow;

use crate::diagnostic::Diagnostic;
use crate::logic::Cube;
use crate::logic::cube::low_mask;
use crate::logic::gaps::{BUDGET, gaps_within};
use crate::logic::index::Index;
use crate::logic::overlap::each_overlap;
use crate::logic::work::{TooHard, Work};
use crate::model::function::{Text, TextValue};
use crate::model::table::{EARLIER, Row, Table, spare_codes};
use crate::options::{Overlap, Unlisted};
use crate::text::wording::quoted;

/// The new number of each of a column's texts.
pub type Numbers = Vec<Option<u32>>;

/// Each text column, not yet placed, and its numbers. `rows` are in order of priority.
pub fn resolve(table: &Table, rows: &[&Row]) -> Result<(Vec<Text>, Vec<Numbers>), Diagnostic> {
    let overlaps = overlaps(table, rows);
    (0..table.labels.len())
        .map(|index| {
            let column = TextColumn {
                table,
                rows,
                index,
                overlaps: overlaps.as_ref(),
            };
            column.resolve().map_err(|TooHard| column.too_hard())
        })
        .collect()
}

/// A row's text that comes out on none of the row's inputs.
pub struct LostText<'a> {
    pub row: &'a Row,
    /// The first row that takes some of those inputs.
    pub winner: &'a Row,
    pub column: &'a str,
    pub text: &'a str,
}

/// `rows` are in order of priority.
pub fn lost_texts<'a>(table: &'a Table, rows: &[&'a Row]) -> Vec<LostText<'a>> {
    let Some(overlaps) = overlaps(table, rows) else {
        return Vec::new();
    };
    let positions: Vec<usize> = (0..rows.len()).collect();
    let mut lost: Vec<LostText> = Vec::new();
    // A row with a list or a range is several, and comes out if any of those does.
    for cases in positions.chunk_by(|&a, &b| rows[a].span == rows[b].span) {
        let row = rows[cases[0]];
        if row.is_default || row.is_mirrored {
            continue;
        }
        lost.extend(table.labels.iter().enumerate().find_map(|(index, label)| {
            let column = TextColumn {
                table,
                rows,
                index,
                overlaps: Some(&overlaps),
            };
            let text = &label.texts[row.texts[index]? as usize];
            let winner = rows[column.hidden_by(cases)?];
            Some(LostText {
                row,
                winner,
                column: &label.name,
                text,
            })
        }));
    }
    lost
}

/// An index of the rows, if they have texts and any two meet.
fn overlaps(table: &Table, rows: &[&Row]) -> Option<Index> {
    let cubes: Vec<Cube> = rows.iter().map(|row| row.when).collect();
    let has_overlaps =
        !table.labels.is_empty() && each_overlap(&cubes, |_, _| ControlFlow::Break(())).is_break();
    has_overlaps.then(|| Index::of(&cubes))
}

struct TextColumn<'a> {
    table: &'a Table,
    rows: &'a [&'a Row],
    index: usize,
    /// Of the rows, if any two meet.
    overlaps: Option<&'a Index>,
}

impl TextColumn<'_> {
    fn resolve(&self) -> Result<(Text, Numbers), TooHard> {
        let label = &self.table.labels[self.index];
        let mut values: Vec<TextValue> = Vec::new();
        let mut numbers: Numbers = vec![None; label.texts.len()];
        // A column that shares an input's names keeps them all, and so their numbers.
        let is_shared = self
            .table
            .inputs
            .iter()
            .filter_map(|pin| pin.choices.as_ref())
            .any(|choices| choices.names == label.texts);
        for (number, inputs) in self.inputs_for_each_text(BUDGET)?.into_iter().enumerate() {
            if inputs.is_some() || is_shared {
                numbers[number] = Some(values.len() as u32);
                values.push(TextValue {
                    text: label.texts[number].clone(),
                    inputs: inputs.unwrap_or(0),
                    is_given: inputs.is_some(),
                });
            }
        }
        let text = Text {
            name: label.name.clone(),
            field: label.field.clone(),
            is_optional: values.is_empty() || self.can_be_silent(),
            values,
            offset: 0,
        };
        Ok((text, numbers))
    }

    fn too_hard(&self) -> Diagnostic {
        let name = quoted(&self.table.labels[self.index].name);
        let message = format!(
            "this table is over the limit of work for finding inputs that give each text of {name}"
        );
        Diagnostic::at(self.table.span, message).note("too many rows overlap the rows after them")
    }

    fn can_be_silent(&self) -> bool {
        self.table.clocks() != 0
            || matches!(
                self.table.unlisted,
                Unlisted::Low | Unlisted::High | Unlisted::Hold
            )
            || self.rows.iter().any(|row| row.texts[self.index].is_none())
    }

    /// `None` for a text whose rows are all hidden by others. Each row has `budget` to itself, since a
    /// total would refuse large tables for their number of rows alone.
    fn inputs_for_each_text(&self, budget: u64) -> Result<Vec<Option<u128>>, TooHard> {
        let mut inputs: Vec<Option<u128>> = vec![None; self.table.labels[self.index].texts.len()];
        for (position, row) in self.rows.iter().enumerate() {
            if let Some(text) = row.texts[self.index]
                && inputs[text as usize].is_none()
            {
                inputs[text as usize] =
                    self.inputs_reaching(position, Cube::ALL, &mut Work::new(budget))?;
            }
        }
        Ok(inputs)
    }

    /// The position of a row that hides the text of those at `cases`, if it never comes out there.
    fn hidden_by(&self, cases: &[usize]) -> Option<usize> {
        let row = self.rows[cases[0]];
        let mut earlier = self.overlaps?.meeting(row.when, 0..cases[0]);
        let winner = earlier.find(|&other| self.hides(self.rows[other], row))?;
        (!cases.iter().any(|&case| self.comes_out(case))).then_some(winner)
    }

    /// Whether the row at `position`, or an earlier one with its text, gives that text on some of its
    /// inputs. So it is taken to be, if that is too hard to tell.
    fn comes_out(&self, position: usize) -> bool {
        let row = self.rows[position];
        let work = &mut Work::new(BUDGET);
        let earlier = self
            .overlaps
            .into_iter()
            .flat_map(|index| index.meeting(row.when, 0..position));
        let mut alike = [position]
            .into_iter()
            .chain(earlier)
            .filter(|&other| self.rows[other].texts[self.index] == row.texts[self.index]);
        alike.any(|other| !matches!(self.inputs_reaching(other, row.when, work), Ok(None)))
    }

    /// Inputs of `within` on which the row at `position` gives the text.
    fn inputs_reaching(
        &self,
        position: usize,
        within: Cube,
        work: &mut Work,
    ) -> Result<Option<u128>, TooHard> {
        let row = self.rows[position];
        let when = row.when.and(within);
        let overlaps = self.overlaps.into_iter();
        let mut cubes: Vec<Cube> = Vec::new();
        for earlier in overlaps.flat_map(|index| index.meeting(when, 0..position)) {
            work.spend(1)?;
            let earlier = self.rows[earlier];
            if !self.hides(earlier, row) {
                continue;
            }
            if earlier.when.and(when) == when {
                return Ok(None);
            }
            cubes.push(earlier.when);
        }
        cubes.extend(spare_codes(&self.table.inputs));
        Ok(gaps_within(&cubes, when, 1, work)?.first().map(|cube| {
            let only_before_the_edge = cube.value >> EARLIER & !cube.mask;
            (cube.value | only_before_the_edge | self.table.latches_open().value)
                & low_mask(EARLIER)
        }))
    }

    /// An empty cell yields to the text of another row of the same priority.
    fn hides(&self, earlier: &Row, row: &Row) -> bool {
        let text = earlier.texts[self.index];
        let decides = text.is_some() || self.table.overlap != Overlap::Error || row.is_default;
        decides && text != row.texts[self.index]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::fixtures::table;

    #[test]
    fn a_search_that_gives_up_names_no_inputs() {
        let mut table = table("A B : : Mode", &["00 : : a", "0x : : b"]);
        table.overlap = Overlap::First;
        let rows: Vec<&Row> = table.rows.iter().collect();
        let column = TextColumn {
            table: &table,
            rows: &rows,
            index: 0,
            overlaps: Some(&Index::of(&[rows[0].when, rows[1].when])),
        };
        let inputs = |steps| column.inputs_for_each_text(steps);
        assert_eq!(inputs(100), Ok(vec![Some(0b00), Some(0b01)]));
        assert_eq!(inputs(8), Err(TooHard));
    }

    #[test]
    fn many_easy_rows_do_not_use_up_the_budget() {
        let table = table(
            "A B : : Mode",
            &["00 : : a", "01 : : b", "10 : : c", "11 : : d"],
        );
        let rows: Vec<&Row> = table.rows.iter().collect();
        let column = TextColumn {
            table: &table,
            rows: &rows,
            index: 0,
            overlaps: None,
        };
        assert_eq!(
            column.inputs_for_each_text(8),
            Ok([0, 1, 2, 3].map(Some).to_vec())
        );
    }
}
