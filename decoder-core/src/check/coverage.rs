//! Inputs that no row covers.

use crate::diagnostic::Diagnostic;
use crate::logic::Cube;
use crate::logic::gaps::{SHARED_BUDGET, gaps_within};
use crate::logic::work::{TooHard, Work};
use crate::model::describe::input_rows;
use crate::model::source::Span;
use crate::model::table::{EARLIER, Edge, Table, spare_codes};
use crate::options::{Setting, Unlisted};
use crate::text::wording::quoted;

const MOST_SHOWN: usize = 8;

pub fn check(table: &Table) -> Result<(), Diagnostic> {
    let problem = match uncovered(table, MOST_SHOWN + 1) {
        Ok(missing) if missing.is_empty() => return Ok(()),
        Ok(missing) => missing_rows(table, &missing),
        Err(TooHard) => Diagnostic::at(
            table.span,
            "this table is over the limit of work for proving that its rows cover every input",
        ),
    };
    // `unlisted` would hide a row that fell outside the table, so what stands there comes first.
    let note = |problem: Diagnostic, line: &String| {
        problem.note(format!(
            "just outside the table, and not read as a row: {}",
            quoted(line)
        ))
    };
    Err(table
        .outside
        .iter()
        .fold(problem, note)
        .advise(
            "add the rows, or say what such inputs give, as with",
            [Setting::Unlisted(Unlisted::None)],
        )
        .help("instead of `none` they can give `dont_care`, `low`, `high` or `hold`"))
}

/// The inputs that a table must cover. Where a clocked one is silent about no edge, it holds.
pub fn regions(table: &Table) -> Vec<Cube> {
    let edges = table.edges();
    if edges.is_empty() {
        vec![Cube::ALL]
    } else {
        edges.into_iter().map(Edge::cube).collect()
    }
}

/// Up to `most` cubes that no row covers.
pub fn uncovered(table: &Table, most: usize) -> Result<Vec<Cube>, TooHard> {
    let clocks = table.clocks();
    let spare = spare_codes(&table.inputs);
    let covered = table
        .rows
        .iter()
        .map(|row| &row.when)
        .chain(&table.excused)
        .chain(&spare);
    let cubes: Vec<Cube> = covered.filter_map(|&cube| steadied(cube, clocks)).collect();
    let work = &mut Work::new(SHARED_BUDGET);
    // A row missing from a mirrored table is missing twice; it is enough to show the original.
    for part in unmirrored_half(table).into_iter().chain([Cube::ALL]) {
        let mut found: Vec<Cube> = Vec::new();
        for region in regions(table)
            .into_iter()
            .filter(|region| region.meets(part))
        {
            let wanted = most - found.len();
            found.extend(gaps_within(&cubes, region.and(part), wanted, work)?);
        }
        if !found.is_empty() {
            return Ok(found);
        }
    }
    Ok(Vec::new())
}

/// `cube` where only the `clocks` change. An input that changes together with the clock is covered
/// if it is covered when steady.
fn steadied(cube: Cube, clocks: u128) -> Option<Cube> {
    let earlier = Cube::new(cube.mask >> EARLIER & !clocks, cube.value >> EARLIER);
    cube.meets(earlier)
        .then(|| cube.without(earlier.mask << EARLIER).and(earlier))
}

/// The level that sets the written rows apart from those of an "inverse of above" row.
fn unmirrored_half(table: &Table) -> Option<Cube> {
    let shared = |is_mirrored: bool| {
        let rows = table
            .rows
            .iter()
            .filter(|row| row.is_mirrored == is_mirrored);
        rows.map(|row| row.when).reduce(Cube::shared)
    };
    let (mirrored, written) = (shared(true)?, shared(false)?);
    let flipped = mirrored.mask & (mirrored.value ^ written.value);
    Some(written.without(!flipped))
}

fn missing_rows(table: &Table, missing: &[Cube]) -> Diagnostic {
    let rows = input_rows(table, &missing[..missing.len().min(MOST_SHOWN)]);
    let note = match missing.len() {
        1 => format!("the missing row is\n{rows}"),
        ..=MOST_SHOWN => format!("the missing rows are\n{rows}"),
        _ => format!("the missing rows are\n{rows}\nand more"),
    };
    Diagnostic::at(
        place_for(table, missing[0]),
        "uncovered inputs: no row applies to some of them",
    )
    .note(note)
}

/// In a table that counts up, the row before the missing one; in any other, the header.
fn place_for(table: &Table, missing: Cube) -> Span {
    let alike = table
        .rows
        .iter()
        .filter(|row| row.when.mask == missing.mask && !row.is_mirrored);
    let counts_up = alike.clone().is_sorted_by_key(|row| row.when.value);
    let before = alike.take_while(|row| counts_up && row.when.value < missing.value);
    before.last().map_or(table.span, |row| row.span)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::check::fixtures::{applies, table};
    use crate::testing::seeded;

    #[test]
    fn a_gap_is_reported_at_the_row_before_it() {
        let error = check(&table("A B : Y", &["00 : 0", "01 : 1", "11 : 0"])).unwrap_err();
        assert_eq!(error.span().unwrap().start, 2);
    }

    #[test]
    fn a_clocked_table_need_cover_only_its_edges() {
        assert!(check(&table("C D : Q", &["^0 : 0", "^1 : 1"])).is_ok());
        assert!(check(&table("C D : Q", &["^0 : 0", "0x : h"])).is_err());
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_gaps_are_the_words_that_no_row_holds(rows in prop::collection::vec("[01x]{4} : 1", 1..8)) {
            let found = uncovered(&table("A B C D : Y", &rows), 16).unwrap();
            for word in 0..16 {
                let is_covered = rows.iter().any(|row| applies(row, word));
                prop_assert_eq!(found.iter().any(|gap| gap.holds(word)), !is_covered);
            }
        }
    }
}
