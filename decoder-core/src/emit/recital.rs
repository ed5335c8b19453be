//! A table as its author would recognise it: a line for each row that was written, with numbers,
//! holds and references as the table has them.

use super::listing::{Listing, are_cases_of_one_row};
use crate::logic::Cube;
use crate::model::describe::{fit_one_row, input_cells, level_cell};
use crate::model::numerals::Numerals;
use crate::model::table::{EARLIER, Latch, Mirror, Pin, Row, Spelling, Table};

pub struct Line {
    /// One for each column; or for each input, if there is a remark.
    pub cells: Vec<String>,
    pub remark: Option<Remark>,
}

/// What stands across the outputs of a line that refers to the others.
pub enum Remark {
    /// It inverts all outputs but these.
    Inverse { kept: Vec<String> },
    /// The latch on these inputs is closed.
    Latched { stored: Vec<String> },
}

impl Remark {
    /// `quote` marks a pin's name.
    pub fn words(&self, quote: fn(&str) -> String) -> String {
        let (words, names) = match self {
            Self::Inverse { kept } if kept.is_empty() => return "inverse of above".to_owned(),
            Self::Inverse { kept } => ("inverse of above, but for", kept),
            Self::Latched { stored } => ("as above, with the latched", stored),
        };
        let names: Vec<String> = names.iter().map(|name| quote(name)).collect();
        format!("{words} {}", names.join(", "))
    }
}

/// The lines, and then one for each latch that only an option gives. `None` if the table has more
/// than `most` rows.
pub fn lines_up_to(table: &Table, most: usize) -> Option<Vec<Line>> {
    let listing = Listing::of_rows(table, table.written_rows());
    let rows = written(table, &listing);
    if rows.len() > most {
        return None;
    }
    let line = |cases: &Vec<&[Row]>| match mirror_of(table, &cases[0][0]) {
        Some(mirror) => mirror_line(table, mirror),
        None => row_line(table, &listing, cases),
    };
    let unwritten = table.latches.iter().filter(|own| !has_row(table, own));
    let latches = unwritten.map(|latch| latch_line(table, latch));
    Some(rows.iter().map(line).chain(latches).collect())
}

/// How many rows were written.
#[cfg(feature = "command")]
pub fn count(table: &Table) -> usize {
    written(table, &Listing::of_rows(table, table.written_rows())).len()
}

/// The lines of `listing` for each written row. A range or an "inverse of above" has several.
fn written<'a>(table: &Table, listing: &Listing<'a>) -> Vec<Vec<&'a [Row]>> {
    let are_twins =
        |(a, b): (&Row, &Row)| are_cases_of_one_row(a, b) && fit_one_row(table, a.when, b.when);
    let is_same_row = |a: &&[Row], b: &&[Row]| match mirror_of(table, &a[0]) {
        Some(mirror) => mirror.span == b[0].span,
        None => a.len() == b.len() && a.iter().zip(*b).all(are_twins),
    };
    let lines = listing.lines();
    lines.chunk_by(is_same_row).map(<[_]>::to_vec).collect()
}

/// `None` too if its pin has been tied, so that the rows above it are gone.
fn mirror_of<'a>(table: &'a Table, row: &Row) -> Option<&'a Mirror> {
    table.mirrors.iter().find(|mirror| mirror.span == row.span)
}

/// Whether some row says what the closed `latch` gives.
fn has_row(table: &Table, latch: &Latch) -> bool {
    table.written_rows().iter().any(|row| {
        let reads_stored = row.is_latched || row.when.mask >> EARLIER & latch.stored != 0;
        row.when.get(latch.enable) == Some(!latch.open) && reads_stored
    })
}

fn mirror_line(table: &Table, mirror: &Mirror) -> Line {
    let kept = names(&table.outputs, !mirror.inverted);
    Line {
        cells: one_level(table, Cube::literal(mirror.bit, mirror.level), ""),
        remark: Some(Remark::Inverse { kept }),
    }
}

fn latch_line(table: &Table, latch: &Latch) -> Line {
    let stored = names(&table.inputs, latch.stored);
    Line {
        cells: one_level(table, Cube::literal(latch.enable, !latch.open), "X"),
        remark: Some(Remark::Latched { stored }),
    }
}

fn names(pins: &[Pin], bits: u128) -> Vec<String> {
    let own = pins.iter().filter(|pin| pin.mask() & bits != 0);
    own.map(|pin| pin.name.clone()).collect()
}

/// Input cells that have the one level of `literal`, and `otherwise` beside it.
fn one_level(table: &Table, literal: Cube, otherwise: &str) -> Vec<String> {
    let cell = |pin: &Pin| match pin.mask() & literal.mask {
        0 => otherwise.to_owned(),
        _ => level_cell(pin, literal, levels(table)).to_owned(),
    };
    table.inputs.iter().map(cell).collect()
}

/// Low and high. Any words but digits are shown as the levels that they were taken for.
fn levels(table: &Table) -> [&'static str; 2] {
    if table.levels == ["0", "1"] {
        ["0", "1"]
    } else {
        ["L", "H"]
    }
}

fn row_line(table: &Table, listing: &Listing, cases: &[&[Row]]) -> Line {
    let row = &cases[0][0];
    let mut cells = listing.cells(cases[0], levels(table));
    let cubes: Vec<Cube> = cases.iter().map(|line| line[0].when).collect();
    for (index, written) in input_cells(table, &cubes).into_iter().enumerate() {
        let pin = &table.inputs[index];
        let is_number = pin.width > 1 && pin.choices.is_none() && !listing.has_operands(index);
        if is_number && row.when.mask & pin.mask() != 0 {
            cells[index] = written;
        }
    }
    let outputs = &mut cells[table.inputs.len()..];
    for (pin, cell) in table.outputs.iter().zip(outputs.iter_mut()) {
        if let Some(number) = output_number(pin, row) {
            *cell = number;
        }
    }
    for Spelling { output, text } in &row.spellings {
        // A tie turns a reference to its pin into a level.
        if row.is_latched || row.drive.linked() & table.outputs[*output].mask() != 0 {
            outputs[*output].clone_from(text);
        }
    }
    Line {
        cells,
        remark: None,
    }
}

/// What `row` gives `pin`, if that is a bus and gets a value.
fn output_number(pin: &Pin, row: &Row) -> Option<String> {
    let levels = Cube::new(row.drive.high | row.drive.low, row.drive.high);
    if pin.width == 1 || levels.mask & pin.mask() == 0 {
        return None;
    }
    let is_whole = levels.mask & pin.mask() == pin.mask();
    let numerals = if is_whole {
        pin.numerals
    } else {
        Numerals::Binary
    };
    Some(numerals.write(&[levels.compressed(pin.mask())], pin.width))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::compiled;

    fn recited(table: &str, flags: &[(&str, &str)]) -> Vec<String> {
        let lines = lines_up_to(&compiled(table, flags).table, usize::MAX).unwrap();
        let text = |Line { mut cells, remark }| {
            cells.extend(remark.map(|remark| remark.words(str::to_owned)));
            cells.join(",")
        };
        lines.into_iter().map(text).collect()
    }

    /// Its rows are recited as they stand.
    #[track_caller]
    fn assert_unchanged(table: &str, flags: &[(&str, &str)]) {
        assert_eq!(recited(table, flags), Vec::from_iter(table.lines().skip(1)));
    }

    const DRIVER: &str = "LE,BI,PH,D,Y,W\n\
        L,L,L,X,**,**\n\
        X,H,L,X,L,L\n\
        H,L,L,L,L,H\n\
        H,L,L,H,H,L\n\
        ,,H,,inverse of above,";

    #[test]
    fn the_latch_row_and_the_inverse_stand_where_they_were_written() {
        let expected = DRIVER.trim_end_matches(',').lines().skip(1);
        assert_eq!(recited(DRIVER, &[]), Vec::from_iter(expected));
    }

    #[test]
    fn a_tie_leaves_the_rows_that_can_apply() {
        let inverted = ["L,L,X,**,**", "X,H,X,H,H", "H,L,L,H,L", "H,L,H,L,H"];
        assert_eq!(recited(DRIVER, &[("tie", "PH=1")]), inverted);
        let open = ["L,L,L,H", "L,H,H,L", "H,,inverse of above"];
        assert_eq!(recited(DRIVER, &[("tie", "LE=1"), ("tie", "BI=0")]), open);
        let follower = "EN,D,Y\nH,X,/D\nL,X,Z";
        assert_eq!(recited(follower, &[("tie", "D=1")]), ["H,L", "L,Z"]);
    }

    #[test]
    fn holds_edges_and_references_keep_their_spelling() {
        assert_unchanged("CLK,D,Q,/Q\n↑,H,H,L\n↑,L,L,H\nL,X,Q0,/Q0", &[]);
        assert_unchanged("CLK,S,QA,QB\n↑,X,S,QAn\n↓,X,QA0,QB0", &[]);
        assert_unchanged("LE,D,Q\n1,0,0\n1,1,1\n0,X,hold", &[]);
        assert_unchanged("LE,D,Q\nL,X,NC\nH,L,L\nH,H,H", &[("latch", "LE=D")]);
    }

    #[test]
    fn earlier_levels_are_one_row_each() {
        assert_unchanged("LE,D,Q\nH,L,L\nH,H,H\nL,l,L\nL,h,H", &[]);
        assert_unchanged("CP,E,D,Q\n↑,l,l,L\n↑,l,h,H\nX,h,X,no change", &[]);
    }

    #[test]
    fn a_latch_that_only_an_option_gives_has_a_line() {
        let rows = recited("A,B,Y\nL,X,L\nH,X,B", &[("latch", "!G=A")]);
        let latched = "H,X,X,as above, with the latched A";
        assert_eq!(rows, ["L,L,X,L", "L,H,X,B", latched]);
    }
}
