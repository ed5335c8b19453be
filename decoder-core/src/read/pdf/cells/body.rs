//! Puts each phrase of a frame's body in the cells that it covers: here across, then downwards.

use std::ops::Range;

use super::columns::Column;
use super::downwards::{self, Merge};
use super::lattice::Lattice;
use super::rows::{self, Row};
use super::table::{Cell, text_of};
use crate::model::area::{Area, Extent};
use crate::model::printout::View;
use crate::read::pdf::frames::Frame;
use crate::read::pdf::page::{Judge, Phrase};

/// In ems. How far from the middle of its columns a centred text may be.
const OFF_CENTRE: f32 = 1.0;

struct Placed<'a> {
    phrase: &'a Phrase,
    columns: Range<usize>,
}

pub fn cells(
    frame: &Frame,
    columns: &[Column],
    lattice: &Lattice,
    view: View,
    judge: &mut Judge,
) -> Vec<Vec<Cell>> {
    let rows = rows::find(frame, columns, lattice, judge);
    let placed = place(frame, &rows, columns, lattice);
    let blank = |row: &Row, column: &Column| Cell {
        text: String::new(),
        view,
        area: Area {
            x: column.slot,
            y: row.slot,
        },
    };
    let blank_row = |row: &Row| columns.iter().map(|column| blank(row, column)).collect();
    let mut cells: Vec<Vec<Cell>> = rows.iter().map(blank_row).collect();
    for (index, column) in columns.iter().enumerate() {
        let own: Vec<&Placed> = placed
            .iter()
            .filter(|own| own.columns.contains(&index))
            .collect();
        let phrases: Vec<&Phrase> = own.iter().map(|own| own.phrase).collect();
        for Merge {
            phrases,
            rows: covered,
        } in downwards::merges(&phrases, column, &rows, lattice)
        {
            let first = own.iter().find(|own| std::ptr::eq(own.phrase, phrases[0]));
            let area = Area {
                x: first.map_or(column.slot, |first| slots(&columns[first.columns.clone()])),
                y: rows[covered.start].slot.to(rows[covered.end - 1].slot),
            };
            let text = text_of(&phrases);
            for row in &mut cells[covered] {
                row[index] = Cell {
                    text: text.clone(),
                    view,
                    area,
                };
            }
        }
    }
    cells
}

pub fn slots(columns: &[Column]) -> Extent {
    columns[0].slot.to(columns[columns.len() - 1].slot)
}

/// The columns that stand between the walls around `phrase`. There is at least one.
pub fn room_of(phrase: &Phrase, columns: &[Column], lattice: &Lattice) -> Range<usize> {
    let room = lattice.room(phrase.x().middle(), phrase.level());
    let before = |x: f32| columns.partition_point(|own| own.slot.middle() < x);
    let start = before(room.start).min(columns.len() - 1);
    start..before(room.end).max(start + 1)
}

/// Those of the columns `room` whose text `phrase` is in line with. If there are none, the empty
/// range is where it stands.
pub fn overlapped(phrase: &Phrase, room: &Range<usize>, columns: &[Column]) -> Range<usize> {
    let own = &columns[room.clone()];
    let start = room.start + own.partition_point(|own| own.content.end <= phrase.x().start);
    let end = room.start + own.partition_point(|own| own.content.start < phrase.x().end);
    start..end.max(start)
}

pub fn nearest(phrase: &Phrase, room: Range<usize>, columns: &[Column]) -> Range<usize> {
    let distance = |own: usize| columns[own].content.gap(phrase.x());
    let start = room.start;
    let index = room.min_by(|&a, &b| distance(a).total_cmp(&distance(b)));
    let index = index.unwrap_or(start);
    index..index + 1
}

fn place<'a>(
    frame: &'a Frame,
    rows: &[Row],
    columns: &[Column],
    lattice: &Lattice,
) -> Vec<Placed<'a>> {
    let mut by_row: Vec<Vec<&Phrase>> = vec![Vec::new(); rows.len()];
    for phrase in &frame.body {
        let row = rows.partition_point(|own| own.slot.end < phrase.level());
        by_row[row.min(rows.len() - 1)].push(phrase);
    }
    let mut placed: Vec<Placed> = Vec::with_capacity(frame.body.len());
    for phrases in &by_row {
        let row = Across {
            phrases,
            columns,
            lattice,
        };
        placed.extend(phrases.iter().map(|&phrase| Placed {
            phrase,
            columns: row.columns_of(phrase),
        }));
    }
    placed
}

/// One row's phrases.
struct Across<'a> {
    phrases: &'a [&'a Phrase],
    columns: &'a [Column],
    lattice: &'a Lattice,
}

impl Across<'_> {
    fn columns_of(&self, phrase: &Phrase) -> Range<usize> {
        let room = room_of(phrase, self.columns, self.lattice);
        let own = overlapped(phrase, &room, self.columns);
        if room.len() == 1 || self.is_merged_by_rules(phrase, &room, &own) {
            room
        } else if own.len() == 1 {
            own
        } else {
            self.straddled(phrase, room, own)
        }
    }

    /// Whether `phrase` is the one text between columns that other rows have walls between, and is
    /// set as theirs together.
    fn is_merged_by_rules(&self, phrase: &Phrase, room: &Range<usize>, own: &Range<usize>) -> bool {
        let columns = &self.columns[room.clone()];
        let whole = slots(columns);
        let is_beside =
            |other: &&Phrase| whole.contains(other.x().middle()) && !other.x().overlaps(phrase.x());
        let is_centred = (whole.middle() - phrase.x().middle()).abs() < OFF_CENTRE * phrase.size;
        columns[1..]
            .iter()
            .all(|own| self.lattice.has_wall_in_body(own.slot.start))
            && !self.phrases.iter().any(is_beside)
            && (is_centred || own.len() != 1 || own.start == room.start)
    }

    /// The empty columns that `phrase` is centred on, or else reaches over.
    fn straddled(&self, phrase: &Phrase, room: Range<usize>, own: Range<usize>) -> Range<usize> {
        let is_empty = |&index: &usize| {
            let content = self.columns[index].content;
            let is_in =
                |other: &&Phrase| other.x().overlaps(content) && !other.x().overlaps(phrase.x());
            !self.phrases.iter().any(is_in)
        };
        if !own.clone().all(|index| is_empty(&index)) {
            return nearest(phrase, room, self.columns);
        }
        let first = (room.start..own.start).rev().take_while(is_empty).last();
        let last = (own.end..room.end).take_while(is_empty).last();
        let (starts, ends) = (
            first.unwrap_or(own.start),
            last.map_or(own.end, |last| last + 1),
        );
        let is_centred = |range: &Range<usize>| {
            let (first, last) = (self.columns[range.start], self.columns[range.end - 1]);
            let middle = first.content.middle().midpoint(last.content.middle());
            (middle - phrase.x().middle()).abs() < OFF_CENTRE * phrase.size
        };
        let ranges =
            (starts..=own.start).flat_map(|start| (own.end..=ends).map(move |end| start..end));
        let centred = ranges.filter(|range| range.len() > 1 && is_centred(range));
        match centred.max_by_key(Range::len) {
            Some(range) => range,
            None if own.is_empty() => nearest(phrase, room, self.columns),
            None => own,
        }
    }
}
