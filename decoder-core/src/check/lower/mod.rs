//! Lowers a table's rows, state and defaults to the terms of one function.

mod enables;
mod layout;
mod power_on;
mod terms;
mod texts;

pub use texts::{LostText, lost_texts};

use super::specific::by_extent;
use crate::diagnostic::Diagnostic;
use crate::logic::order::Order;
use crate::model::function::Function;
use crate::model::table::{Row, Table};
use crate::options::Overlap;

pub fn lower(table: &Table) -> Result<Function, Diagnostic> {
    let rows = by_priority(table);
    let layout = layout::of(table, &rows)?;
    let mut function = terms::fill(table, &rows, layout)?;
    function.power_on = power_on::levels(&function, &rows);
    Ok(function)
}

/// The rows, each before those that it wins over.
pub fn by_priority(table: &Table) -> Vec<&Row> {
    let mut rows: Vec<&Row> = by_extent(table);
    // A level on a clock means no active edge, so the rows with edges go first.
    let yields_to_edges =
        |row: &Row| table.overlap != Overlap::First && !row.is_default && row.edges() == 0;
    rows.order_by_key(|row| (row.is_default, yields_to_edges(row)));
    rows
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::check::fixtures::{applies, table};
    use crate::logic::{Bits, Evaluator};
    use crate::options::Unlisted;
    use crate::testing::seeded;

    /// The lowest output's next level.
    fn next(function: &Function, inputs: u128, earlier: u128, stored: u128) -> Option<bool> {
        let word = function.word(inputs, earlier, Bits::at(0, stored));
        Evaluator::new(&function.logic).at(word).get(0)
    }

    #[test]
    fn a_clocked_table_holds_without_an_edge() {
        let function = lower(&table("C D : Q", &["^0 : 0", "^1 : 1"])).unwrap();
        assert_eq!(next(&function, 0b11, 0b00, 0), Some(true));
        assert_eq!(next(&function, 0b11, 0b10, 0), Some(false));
        assert_eq!(next(&function, 0b00, 0b10, 1), Some(true));
    }

    #[test]
    fn an_output_enable_does_not_stop_the_latch_behind_it() {
        let rows = ["011 : 1", "010 : 0", "00x : h", "1xx : z"];
        let function = lower(&table("OE LE D : Q", &rows)).unwrap();
        assert_eq!(next(&function, 0b111, 0, 0), Some(true));
        assert_eq!(function.state_bits(), 1);
    }

    #[test]
    fn the_second_of_a_complementary_pair_starts_high() {
        let function = lower(&table("C D : Q QN", &["^0 : 01", "^1 : 10"])).unwrap();
        assert_eq!(function.power_on, Bits::at(0, 0b01));
    }

    #[test]
    fn a_dont_care_yields_to_a_row_that_crosses_it() {
        let mut table = table("A B C : Y", &["11x : -", "xx1 : 1", "xxx : 0"]);
        table.overlap = Overlap::Specific;
        let function = lower(&table).unwrap();
        assert_eq!(next(&function, 0b111, 0, 0), Some(true));
        assert_eq!(next(&function, 0b110, 0, 0), None);
    }

    #[test]
    fn the_smaller_of_two_nested_rows_wins_wherever_it_stands() {
        let mut table = table("A B : Y", &["xx : 0", "11 : 0", "1x : 1"]);
        table.overlap = Overlap::Specific;
        let function = lower(&table).unwrap();
        assert_eq!(
            [0, 1, 2, 3].map(|word| next(&function, word, 0, 0).unwrap()),
            [false, false, true, false]
        );
    }

    #[test]
    fn a_hidden_text_is_dropped_and_each_other_has_inputs_that_give_it() {
        let mut table = table("A B : : Mode", &["0x : : a", "00 : : b", "xx : : c"]);
        table.overlap = Overlap::First;
        let function = lower(&table).unwrap();
        let values: Vec<_> = function.texts[0]
            .values
            .iter()
            .map(|value| (value.text.as_str(), value.inputs))
            .collect();
        assert_eq!(values, [("a", 0b00), ("c", 0b10)]);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_first_row_that_applies_gives_the_output(rows in prop::collection::vec("[01x]{4} : [01-]", 1..8)) {
            let mut table = table("A B C D : Y", &rows);
            (table.overlap, table.unlisted) = (Overlap::First, Unlisted::High);
            let function = lower(&table).unwrap();
            for word in 0..16 {
                let expected = match rows.iter().find(|row| applies(row, word)) {
                    Some(row) if row.ends_with('-') => None,
                    Some(row) => Some(row.ends_with('1')),
                    None => Some(true),
                };
                prop_assert_eq!(next(&function, word, 0, 0), expected);
            }
        }
    }
}
