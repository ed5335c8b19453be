//! Rows whose remarks would never come out, because earlier rows with other remarks take all of
//! their inputs.

use std::cell::LazyCell;

use super::lower::{LostText, by_priority, lost_texts};
use super::specific::Extents;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::model::describe::inputs_named;
use crate::model::table::{Assumption, Row, Table};
use crate::options::{Overlap, Setting};
use crate::text::wording::quoted;

pub fn check(table: &Table, errors: &mut Diagnostics) {
    for lost in lost(table, false) {
        errors.push(problem(table, &lost));
    }
}

/// A row that is a special case of a much broader one, with the same outputs, only explains it: a
/// display is blanked, and ripple blanking is one way to get there.
pub fn assumptions(table: &Table) -> Vec<Assumption> {
    let assumption = |lost: &LostText| {
        let text = format!(
            "{} in {} never comes out, because its row is a special case of an earlier one",
            quoted(lost.text),
            quoted(lost.column)
        );
        // With a clock, `first` would also put levels before edges.
        Assumption::new(
            text,
            (table.clocks() == 0).then_some(Setting::Overlap(Overlap::First)),
        )
    };
    lost(table, true).iter().map(assumption).collect()
}

fn lost(table: &Table, as_special_case: bool) -> Vec<LostText<'_>> {
    if table.overlap != Overlap::Error {
        return Vec::new();
    }
    let extents = LazyCell::new(|| Extents::of(table));
    // A row for a closed latch says what was stored, and so repeats one for the open latch.
    let is_for_closed_latch = |row: &Row| {
        let mut written = table.unresolved_rows.iter();
        written.any(|own| own.span == row.span && !own.when.meets(table.latches_open()))
    };
    // With just one more don't-care, the earlier row could as well have a slip.
    let is_special_case = |own: &LostText| {
        let is_much_narrower = extents.is_inside(own.row, own.winner)
            && (own.row.when.mask & !own.winner.when.mask).count_ones() > 1;
        // Exported Markdown has the rows for a closed latch as rows for the open one.
        is_much_narrower || !table.latches.is_empty()
    };
    let mut lost = lost_texts(table, &by_priority(table));
    lost.retain(|own| !is_for_closed_latch(own.row) && is_special_case(own) == as_special_case);
    lost
}

fn problem(table: &Table, lost: &LostText) -> Diagnostic {
    let message = format!(
        "conflicting rows: {} in {} would never come out",
        quoted(lost.text),
        quoted(lost.column)
    );
    let inputs = inputs_named(table, lost.row.when.and(lost.winner.when));
    Diagnostic::at(lost.row.span, message)
        .related(lost.winner.span, "this row comes first")
        .note(format!("both apply when {inputs}"))
        .help("correct one of them, name the column that tells them apart as an input, or say with `overlap` which wins")
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::check::fixtures::{applies, errors_of, table};
    use crate::testing::seeded;

    fn errors(rows: &[impl AsRef<str>]) -> Vec<Diagnostic> {
        errors_of(crate::check::read_back, &table("A B C : Y : Mode", rows))
    }

    #[test]
    fn rows_may_share_inputs_if_each_remark_comes_out_somewhere() {
        assert!(errors(&["1xx : 0 : Reset", "x1x : 0 : Idle", "00x : 1 : Run"]).is_empty());
    }

    #[test]
    fn a_row_with_the_inputs_of_an_earlier_one_is_an_error() {
        for hidden in ["1xx : 0 : Idle", "11x : 0 : Idle"] {
            let found = errors(&["1xx : 0 : Reset", hidden, "0xx : 1 : Run"]);
            assert!(
                found[0]
                    .message
                    .contains("`Idle` in `Mode` would never come out")
            );
        }
    }

    #[test]
    fn a_special_case_of_an_earlier_row_is_an_assumption() {
        let rows = ["1xx : 0 : Reset", "111 : 0 : Idle", "0xx : 1 : Run"];
        assert!(errors(&rows).is_empty());
        let assumed = assumptions(&table("A B C : Y : Mode", &rows));
        assert!(
            assumed[0]
                .text
                .starts_with("`Idle` in `Mode` never comes out")
        );
    }

    #[test]
    fn two_values_conflict_wherever_their_rows_meet() {
        let found = errors(&["1xx : 0 : 4 V", "x1x : 0 : 8 V", "00x : 1 : 2 V"]);
        assert!(found[0].message.ends_with("different values for `Mode`"));
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn nothing_is_said_exactly_if_every_row_reads_back(
            mut rows in prop::collection::vec("[01x]{3} : 0 : (Off|On|Idle)", 1..6),
        ) {
            rows.push("xxx : 0 : Rest".to_owned());
            let remark = |row: &String| row.rsplit(' ').next().unwrap().to_owned();
            let first = |word| rows.iter().find(|row| applies(row, word)).unwrap();
            let reads_back = |row: &String| {
                (0..8).any(|word| applies(row, word) && remark(first(word)) == remark(row))
            };
            let assumed = assumptions(&table("A B C : Y : Mode", &rows));
            prop_assert_eq!(errors(&rows).is_empty() && assumed.is_empty(), rows.iter().all(reads_back));
        }
    }
}
