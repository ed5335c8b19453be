//! Proves two tables equal, state included, or finds the shortest steps on which they differ.

mod choices;
mod names;
mod operands;
mod pairing;
mod search;
mod symbolic;
mod verdict;
mod widen;
mod widths;

pub use names::has_input;
pub use pairing::Pairing;
pub use search::answers;
pub use verdict::Verdict;
pub use widths::{Widened, match_widths};

use crate::diagnostic::Diagnostic;
use crate::logic::truth::MAX_VARIABLES;
use crate::model::function::Function;

/// With this many terms, stepping through every state is slow.
const MANY_TERMS: usize = 2000;

pub fn compare(
    first: &Function,
    second: &Function,
    pairing: &Pairing,
) -> Result<Verdict, Diagnostic> {
    let by_search = || search::compare(first, second, pairing);
    let by_proof = || symbolic::compare(first, second, pairing);
    // The search gives more examples, so it goes first wherever it is quick.
    let verdict = if is_quick_to_search(first, second) {
        by_search().or_else(by_proof)
    } else {
        by_proof().or_else(by_search)
    };
    verdict.ok_or_else(|| {
        Diagnostic::new(format!(
            "cannot decide: the tables do not keep their state alike or are too hard to prove, \
             and trying every state is over the limit of {} steps",
            search::MOST_STEPS
        ))
    })
}

fn is_quick_to_search(first: &Function, second: &Function) -> bool {
    let variables = first.input_bits() + first.state_bits().min(second.state_bits());
    let is_stateless = first.state_bits() == 0;
    variables <= MAX_VARIABLES && (is_stateless || first.logic.terms.len() < MANY_TERMS)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, level};
    use crate::logic::{Bits, Logic};
    use crate::testing::seeded;
    use crate::tools::testing::{clocked, encoding, flip_flop, function, latch, worded};

    /// The search's, and the proof's.
    fn verdicts(first: &Function, second: &Function) -> [Option<Verdict>; 2] {
        let pairing = Pairing::by_name(first, second, &[]).unwrap();
        [search::compare, symbolic::compare].map(|compare| compare(first, second, &pairing))
    }

    fn different(examples: &[&[u128]], count: Option<usize>) -> Option<Verdict> {
        let examples = examples.iter().map(|steps| steps.to_vec()).collect();
        Some(Verdict::Different { examples, count })
    }

    const EQUAL: [Option<Verdict>; 2] = [Some(Verdict::Equal), Some(Verdict::Equal)];

    fn of_logic(logic: &Logic) -> Function {
        let outputs = &"X Y Z "[..2 * logic.outputs as usize];
        Function {
            logic: logic.clone(),
            ..function("A B C D", outputs, &["- -"])
        }
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn both_methods_see_what_a_dropped_row_changes(
            logic in any_logic(4..=4),
            row in 0..16usize,
        ) {
            let mut shorter = logic.clone();
            shorter.terms.remove(row % logic.terms.len());
            let differs = |&word: &u128| {
                (0..logic.outputs).any(|bit| level(&logic, word, bit) != level(&shorter, word, bit))
            };
            let examples: Vec<_> = (0..16).filter(differs).map(|word| vec![word]).collect();
            match verdicts(&of_logic(&logic), &of_logic(&shorter)) {
                [searched, Some(Verdict::Different { examples: proved, .. })] => {
                    prop_assert!(examples.contains(&proved[0]));
                    let count = Some(examples.len());
                    prop_assert_eq!(searched, Some(Verdict::Different { examples, count }));
                }
                verdicts => prop_assert_eq!((verdicts, examples.len()), (EQUAL, 0)),
            }
        }
    }

    #[test]
    fn the_order_of_columns_and_rows_does_not_matter() {
        let first = function("A B", "X Y", &["10 10", "-- 01"]);
        let second = function("B A", "Y X", &["1- 10", "00 10", "01 01"]);
        assert_eq!(verdicts(&first, &second), EQUAL);
    }

    #[test]
    fn the_order_of_names_and_the_spare_codes_do_not_matter() {
        let first = function("S=a,b,c E", "Y", &["001 1", "10- 1", "--- 0"]);
        let second = |rows| function("E S=c,a,b", "Y", rows);
        assert_eq!(
            verdicts(&first, &second(&["001 0", "-10 0", "--- 1"])),
            EQUAL
        );
        let expected = [
            different(&[&[0b000]], Some(1)),
            different(&[&[0b000]], None),
        ];
        assert_eq!(
            verdicts(&first, &second(&["-1- 0", "--- 1", "--- 0"])),
            expected
        );
    }

    #[test]
    fn operands_are_compared_where_their_row_applies() {
        let with = |patterns: &[&str]| Function {
            encodings: patterns.iter().copied().map(encoding).collect(),
            ..function("A B C", "Y", &["--- 1"])
        };
        let first = with(&["00-", "0ab", "1aa"]);
        assert_eq!(verdicts(&first, &with(&["1aa", "00-", "-ab"])), EQUAL);
        for (other, count) in [
            (with(&["00-", "0ba", "1aa"]), 1),
            (with(&["0ab", "1aa"]), 2),
            (with(&["00-", "0ab", "1-a"]), 2),
            (with(&[]), 6),
        ] {
            let [
                Some(Verdict::Different { examples, .. }),
                Some(Verdict::Different {
                    examples: proved, ..
                }),
            ] = verdicts(&first, &other)
            else {
                panic!("no difference from {:?}", other.encodings);
            };
            assert_eq!(examples.len(), count);
            assert!(examples.contains(&proved[0]));
        }
    }

    #[test]
    fn a_floating_pin_differs_from_a_driven_one() {
        let driven = function("A", "Y", &["- 0"]);
        let floating = Function {
            floating: vec![Some(1)],
            ..function("A", "Y", &["0 00", "1 10"])
        };
        let expected = [different(&[&[1]], Some(1)), different(&[&[1]], None)];
        assert_eq!(verdicts(&driven, &floating), expected);
    }

    #[test]
    fn words_are_compared_without_case_and_glyphs_with_it() {
        let first = worded(["Blank", "b"], &["0 0", "1 1"]);
        let with_glyph = |glyph| worded([glyph, "blank"], &["0 1", "1 0"]);
        assert_eq!(verdicts(&first, &with_glyph("b")), EQUAL);
        let expected = [different(&[&[1]], Some(1)), different(&[&[1]], None)];
        assert_eq!(verdicts(&first, &with_glyph("B")), expected);
    }

    #[test]
    fn only_the_search_finds_a_difference_that_takes_several_steps() {
        let never_clears = clocked(&["-011 1", "0--- 0", "1--- 1"]);
        let steps: [&[u128]; 1] = [&[0b11, 0b00, 0b10]];
        let expected = [different(&steps, Some(1)), None];
        assert_eq!(verdicts(&flip_flop(), &never_clears), expected);

        let (first, pairing) = (
            flip_flop(),
            Pairing::by_position(&never_clears, &never_clears),
        );
        let last = answers(&first, &never_clears, &pairing.unwrap(), steps[0]).unwrap();
        assert_eq!(last.map(|answer| answer.levels), ["0", "1"]);
    }

    #[test]
    fn the_proof_needs_state_that_is_kept_alike() {
        let reordered = clocked(&["-011 1", "-010 0", "1--- 1", "---- 0"]);
        assert_eq!(verdicts(&flip_flop(), &reordered), EQUAL);
        assert_eq!(verdicts(&latch(true), &latch(true)), EQUAL);
        let starts_high = Function {
            power_on: Bits::single(0),
            ..flip_flop()
        };
        for (first, second) in [(flip_flop(), starts_high), (latch(true), latch(false))] {
            let verdicts = verdicts(&first, &second);
            assert!(matches!(verdicts, [Some(Verdict::Different { .. }), None]));
        }
    }

    #[test]
    fn one_word_is_found_among_too_many_to_try() {
        let inputs: String = (0..40).map(|bit| format!("A{bit} ")).collect();
        let rows = ["10".repeat(20) + " 1", "-".repeat(40) + " 0"];
        let first = function(&inputs, "Y", &rows);
        let second = function(&inputs, "Y", &rows[1..]);
        let pairing = Pairing::by_position(&first, &second).unwrap();
        let verdict = compare(&first, &second, &pairing).ok();
        assert_eq!(verdict, different(&[&[0xAA_AAAA_AAAA]], None));
    }
}
