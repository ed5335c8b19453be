//! Rows that can never apply, because others always come first.

use std::ops::ControlFlow;

use super::specific::by_extent;
use crate::logic::Cube;
use crate::logic::gaps::{SHARED_BUDGET, gaps_within};
use crate::logic::order::Order;
use crate::logic::overlap::each_overlap;
use crate::logic::work::Work;
use crate::model::table::{Row, Table, spare_codes};

/// Overlapping pairs of rows looked at before the search is given up.
const MOST_PAIRS: usize = 200_000;

/// The rows that would never apply if the first that fits won, or the most specific if the table
/// says so, with `others` rows last. `None` if the table is too tangled to tell.
pub fn rows(table: &Table) -> Option<Vec<&Row>> {
    let mut rows: Vec<&Row> = by_extent(table);
    rows.order_by_key(|row| row.is_default);
    let earlier = earlier_rows(&rows)?;
    let spare = spare_codes(&table.inputs);
    let work = &mut Work::new(SHARED_BUDGET);
    let mut is_hidden = |index: usize| {
        let cubes: Vec<Cube> = earlier[index]
            .iter()
            .map(|&other| rows[other].when)
            .chain(spare.iter().copied())
            .collect();
        !earlier[index].is_empty()
            && gaps_within(&cubes, rows[index].when, 1, work).is_ok_and(|gaps| gaps.is_empty())
    };
    let indices: Vec<usize> = (0..rows.len()).collect();
    // A row with a list or a range is several, and applies if any of those does.
    let written = indices.chunk_by(|&a, &b| rows[a].span == rows[b].span);
    let hidden = written.filter(|cases| cases.iter().all(|&case| is_hidden(case)));
    Some(hidden.map(|cases| rows[cases[0]]).collect())
}

/// For each row, those before it that it meets.
fn earlier_rows(rows: &[&Row]) -> Option<Vec<Vec<usize>>> {
    let cubes: Vec<Cube> = rows.iter().map(|row| row.when).collect();
    let mut earlier: Vec<Vec<usize>> = vec![Vec::new(); rows.len()];
    let mut pairs: usize = 0;
    let search = each_overlap(&cubes, |first, second| {
        earlier[second].push(first);
        pairs += 1;
        if pairs > MOST_PAIRS {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });

    search.is_continue().then_some(earlier)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::check::fixtures::{applies, table};
    use crate::testing::seeded;

    #[test]
    fn where_the_specific_row_wins_its_parts_hide_a_row() {
        let hidden = |written: &[&str]| {
            let mut table = table("A B : Y", written);
            table.overlap = crate::options::Overlap::Specific;
            rows(&table)
                .unwrap()
                .iter()
                .map(|row| row.span.start)
                .collect::<Vec<_>>()
        };
        assert_eq!(hidden(&["1x : 0", "10 : 1", "11 : 1"]), [1]);
        assert!(hidden(&["1x : 0", "10 : 1"]).is_empty());
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_row_is_hidden_if_it_is_never_the_first_to_apply(written in prop::collection::vec("[01x]{3} : 1", 1..7)) {
            let winners: Vec<_> = (0..8).filter_map(|word| written.iter().position(|row| applies(row, word))).collect();
            let expected: Vec<_> = (0..written.len()).filter(|row| !winners.contains(row)).collect();
            let table = table("A B C : Y", &written);
            let found = rows(&table).unwrap();
            prop_assert_eq!(found.iter().map(|row| row.span.start as usize - 1).collect::<Vec<_>>(), expected);
        }
    }
}
