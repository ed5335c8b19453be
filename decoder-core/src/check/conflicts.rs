//! Rows that give different outputs for the same inputs.

use std::cell::LazyCell;
use std::ops::ControlFlow;

use super::hidden;
use super::specific::Extents;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::logic::Cube;
use crate::logic::overlap::each_overlap;
use crate::model::describe::inputs_named;
use crate::model::table::{Row, Table, pin_at};
use crate::options::{Overlap, Setting};
use crate::text::wording::quoted;

/// Overlapping pairs of rows compared before the table is refused as too tangled.
const MOST_PAIRS: usize = 20_000_000;
const FIRST_WINS: [Setting; 1] = [Setting::Overlap(Overlap::First)];

pub fn check(table: &Table, errors: &mut Diagnostics) {
    // Beside other errors, priority is not what the table lacks.
    let may_advise = errors.count() == 0 && table.overlap == Overlap::Error;
    let advice = LazyCell::new(|| if may_advise { priority(table) } else { None });
    let advised = |problem: Diagnostic| match *advice {
        Some(overlap @ Overlap::Specific) => problem.advise(
            "correct one of them, or let a row win over one that contains it with",
            [Setting::Overlap(overlap)],
        ),
        Some(_) => problem.advise("correct one of them, or let the first win with", FIRST_WINS),
        None => problem.help("correct one of them"),
    };
    each_conflict(table, table.overlap, &mut |problem| {
        errors.push(problem.map_or_else(|| too_tangled(table), advised));
        if errors.is_full() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    let is_catch_all = |row: &&Row| row.is_default && row.when == Cube::ALL;
    let defaults: Vec<&Row> = table.rows.iter().filter(is_catch_all).collect();
    for pair in defaults.windows(2) {
        if let Some(problem) = conflict(table, pair[0], pair[1]) {
            errors.push(problem.help("correct one of them"));
        }
    }
}

/// The priority under which no rows conflict, and every row still applies.
fn priority(table: &Table) -> Option<Overlap> {
    let all_apply = |table: &Table| hidden::rows(table).is_none_or(|hidden| hidden.is_empty());
    if all_apply(table) {
        return Some(Overlap::First);
    }
    let mut is_settled = true;
    each_conflict(table, Overlap::Specific, &mut |_| {
        is_settled = false;
        ControlFlow::Break(())
    });
    let by_extent = Table {
        overlap: Overlap::Specific,
        ..table.clone()
    };
    (is_settled && all_apply(&by_extent)).then_some(Overlap::Specific)
}

/// Calls `visit` with the error for each row that conflicts with an earlier one, or with `None` if
/// there are too many pairs to compare.
fn each_conflict(
    table: &Table,
    overlap: Overlap,
    visit: &mut dyn FnMut(Option<Diagnostic>) -> ControlFlow<()>,
) {
    let rows: Vec<&Row> = table.rows.iter().filter(|row| !row.is_default).collect();
    let cubes: Vec<Cube> = rows.iter().map(|row| row.when).collect();
    let extents = (overlap == Overlap::Specific).then(|| Extents::of(table));
    let mut reported: Vec<bool> = vec![false; rows.len()];
    let mut pairs: usize = 0;
    let _ = each_overlap(&cubes, |earlier, later| {
        pairs += 1;
        if pairs > MOST_PAIRS {
            visit(None)?;
            return ControlFlow::Break(());
        }
        let (a, b) = (rows[earlier], rows[later]);
        // Two mirrored rows conflict only as the rows above them do.
        let is_known = reported[later] || a.is_mirrored && b.is_mirrored;
        if !is_known
            && let Some(problem) = conflict(table, a, b)
            && !extents
                .as_ref()
                .is_some_and(|extents| extents.are_nested(a, b))
        {
            reported[later] = true;
            visit(Some(problem))?;
        }
        ControlFlow::Continue(())
    });
}

fn too_tangled(table: &Table) -> Diagnostic {
    let message = format!("this table is over the limit of {MOST_PAIRS} overlapping pairs of rows");
    Diagnostic::at(table.span, message).advise("let the first row that fits win with", FIRST_WINS)
}

/// The error for two rows that meet, if they disagree.
fn conflict(table: &Table, a: &Row, b: &Row) -> Option<Diagnostic> {
    let column = quoted(disagreement(table, a, b)?);
    let message = format!("conflicting rows: they give different values for {column}");
    let inputs = inputs_named(table, a.when.and(b.when));
    let problem =
        Diagnostic::at(a.span.max(b.span), message).related(a.span.min(b.span), "the other row");
    Some(problem.note(format!("both apply when {inputs}")))
}

/// The name of a column in which two rows that meet differ.
fn disagreement<'a>(table: &'a Table, a: &Row, b: &Row) -> Option<&'a str> {
    // A level on a clock means that it has no active edge.
    if a.edges() & b.steady != 0 || b.edges() & a.steady != 0 {
        return None;
    }
    differing_column(table, a, b)
}

/// The name of a column in which two rows differ, on the inputs that both have.
pub fn differing_column<'a>(table: &'a Table, a: &Row, b: &Row) -> Option<&'a str> {
    differing_pin(table, a, b).or_else(|| differing_text(table, a, b))
}

fn differing_pin<'a>(table: &'a Table, a: &Row, b: &Row) -> Option<&'a str> {
    let both = a.when.and(b.when);
    let (a, b) = (a.drive.given(both), b.drive.given(both));
    let same_links = a.linked_if(|link| b.links.contains(&link));
    let agreed = a.high & b.high | a.low & b.low | a.floating & b.floating | same_links;
    let stated = (a.driven() | a.floating) & (b.driven() | b.floating);
    let leftmost = (stated & !agreed).checked_ilog2()?;
    Some(&pin_at(&table.outputs, leftmost).name)
}

/// In a table without output pins, every text is a result.
fn differing_text<'a>(table: &'a Table, a: &Row, b: &Row) -> Option<&'a str> {
    let mut columns = table.labels.iter().zip(a.texts.iter().zip(&b.texts));
    let (label, _) = columns.find(|(label, texts)| match *texts {
        (&Some(a), &Some(b)) => a != b && (table.outputs.is_empty() || label.contradict(a, b)),
        _ => false,
    })?;
    Some(&label.name)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::check::fixtures::{applies, errors_of, table};
    use crate::testing::seeded;

    #[test]
    fn a_conflict_names_its_column_and_both_rows() {
        let errors = errors_of(
            check,
            &table("A B : Y W", &["0x : 00", "1x : 11", "x1 : -0"]),
        );
        assert_eq!(errors.len(), 1);
        assert!(errors[0].message.ends_with("for `W`"));
        assert_eq!(
            (
                errors[0].span().unwrap().start,
                errors[0].related[0].span.start
            ),
            (3, 2)
        );
    }

    #[test]
    fn a_priority_is_offered_only_if_every_row_would_still_apply() {
        let advice = |rows: &[&str]| {
            errors_of(check, &table("A B : Y", rows))[0]
                .advice()
                .next()
                .map(|advice| advice[0].clone())
        };
        assert_eq!(
            advice(&["11 : 1", "xx : 0"]),
            Some(Setting::Overlap(Overlap::First))
        );
        assert_eq!(
            advice(&["xx : 0", "11 : 1"]),
            Some(Setting::Overlap(Overlap::Specific))
        );
        assert_eq!(advice(&["11 : 0", "11 : 1"]), None);
        assert_eq!(advice(&["0x : 0", "1x : 1", "xx : 1"]), None);
    }

    #[test]
    fn the_specific_row_wins_only_over_one_that_wholly_contains_it() {
        let conflicts = |rows: &[&str]| {
            errors_of(
                check,
                &Table {
                    overlap: Overlap::Specific,
                    ..table("A B : Y", rows)
                },
            )
            .len()
        };
        assert_eq!(conflicts(&["xx : 0", "1x : 1", "11 : 0"]), 0);
        assert_eq!(conflicts(&["x1 : 0", "1x : 1"]), 1);
    }

    #[test]
    fn a_level_on_a_clock_does_not_meet_its_edge() {
        assert!(errors_of(check, &table("C D : Q", &["^1 : 1", "1x : h"])).is_empty());
        assert_eq!(
            errors_of(check, &table("C D : Q", &["^1 : 1", "xx : h"])).len(),
            1
        );
    }

    #[test]
    fn texts_conflict_only_where_there_are_no_pins() {
        assert_eq!(
            errors_of(check, &table("A : : M", &["x : : on", "1 : : off"])).len(),
            1
        );
        assert!(errors_of(check, &table("A : Y : M", &["x : 1 : on", "1 : 1 : off"])).is_empty());
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_conflict_is_found_exactly_where_there_is_one(rows in prop::collection::vec("[01x]{4} : [01z-]", 1..6)) {
            let says = |word, output| rows.iter().any(|row| applies(row, word) && row.ends_with(output));
            let has_conflict = (0..16).any(|word| ['0', '1', 'z'].into_iter().filter(|&output| says(word, output)).count() > 1);
            prop_assert_eq!(!errors_of(check, &table("A B C D : Y", &rows)).is_empty(), has_conflict);
        }
    }
}
