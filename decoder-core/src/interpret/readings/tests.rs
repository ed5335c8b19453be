use proptest::prelude::*;

use super::header::Header;
use super::reading::{Reading, Rule};
use super::split::{Verdict, by_rank, decide, try_rows};
use super::{doubts, evidence, exclusions};
use crate::interpret::fixtures::{interpreted, options, with_columns};
use crate::interpret::notation::Vocabulary;
use crate::options::Options;
use crate::testing::seeded;

fn inputs(reading: &Reading) -> String {
    let names: Vec<_> = reading
        .inputs()
        .iter()
        .map(|column| column.name.as_str())
        .collect();
    names.join(" ")
}

/// `samples` has, for each of `rules` in order: a table, the inputs of a reading that the rule holds
/// for, and those of one that it does not.
#[track_caller]
fn assert_rules(rules: &[Rule], samples: &[(&str, &str, &str)]) {
    assert_eq!(rules.len(), samples.len());
    for (rule, &(table, holding, other)) in rules.iter().zip(samples) {
        with_columns(table, |context, grid, columns| {
            let header = Header::new(context, grid, columns);
            let all = Reading::all(&header);
            let holds = |wanted| {
                (rule.holds)(
                    all.iter()
                        .find(|reading| inputs(reading) == wanted)
                        .unwrap(),
                )
            };
            assert_eq!(
                (holds(holding), holds(other)),
                (true, false),
                "{}",
                rule.says
            );
        });
    }
}

/// The inputs that are taken, and why; or those of each reading that is left.
fn verdict(table: &str) -> Result<(String, &'static str), Vec<String>> {
    with_columns(table, |context, grid, columns| {
        match decide(&Header::new(context, grid, columns)) {
            Verdict::Taken { reading, because } => {
                Ok((inputs(&reading), because.unwrap_or("forced")))
            }
            Verdict::Conflicting(reading) => Ok((inputs(&reading), "conflicts")),
            Verdict::Slip { reading, .. } => Ok((inputs(&reading), "slip")),
            Verdict::Undecided(readings) => Err(readings.iter().map(inputs).collect()),
            Verdict::Impossible(_) => Err(Vec::new()),
        }
    })
}

#[test]
#[rustfmt::skip]
fn each_exclusion_rules_out_its_reading() {
    assert_rules(exclusions::RULES, &[
        ("A|B; 0|1; 1|0", "A B", "A"),
        ("Inputs:A|Inputs:B|C; 0|1|0; 1|0|1", "A", "A B"),
        ("A|B|C; 0|Z|0; 1|1|1", "A B", "A"),
        ("A|B|C; 0|↑|0; 1|↑|1", "A", "A B"),
        ("S|D|W; 0|X|D; 1|X|0", "S", "S D"),
        ("N|a|b|c|d|e|f|g; 0|1|1|1|1|1|1|0; 1|0|1|1|0|0|0|0", "N a", "N"),
        ("Addr|A|B; 0..3|0|1; 4..7|1|0", "A B", "Addr"),
        ("Named:M|Flag|Y; 0|1|0; Z|0|1", "M Flag", "M"),
    ]);
}

#[test]
#[rustfmt::skip]
fn each_doubt_falls_on_its_reading() {
    assert_rules(doubts::STRONG, &[
        ("P|R|T; 0|1|0; 1|1|1", "P", "P R"),
        ("P|R|T; 0|X|0; 1|1|1", "P", "P R"),
        ("S1|S0|T; 0|1|0; 1|0|1", "S1", "S1 S0"),
        ("P|R|Y; 0|1|0; 1|0|1", "P", "P R"),
        ("P|R|~T; 0|1|0; 1|0|1", "P", "P R"),
        ("P|Cout|T; 0|1|0; 1|0|1", "P Cout", "P"),
        ("N|P|R; 1|0|1; 2|1|0; 3|1|1", "N", "N P"),
    ]);
    assert_rules(doubts::WEAK, &[
        ("N|P|R; 4|0|1; 9|1|0", "P", "N"),
        ("P|Cin|T; 0|1|0; 1|0|1", "P", "P Cin"),
        ("P|R|T; 0|1|0; 1|0|1", "P R", "P"),
    ]);
}

#[test]
#[rustfmt::skip]
fn each_piece_of_evidence_decides_a_table() {
    let samples = [
        ("M1|M0|Mode; 0|0|Off; 1|1|Run", "M1 M0"),
        ("Address|A1|A0; 0x48|0|0; 0x49|0|1; 0x4A|1|0; 0x4B|1|1", "A1 A0"),
        ("P|R|Y|T; 0|0|0|1; 0|1|1|1; 1|0|1|0", "P R"),
        ("P|R|T|V; 0|0|0|1; 0|1|1|1; 1|0|1|0; 1|1|0|0", "P R"),
        ("P|R|T; 0|0|0; 0|1|1; 1|0|1", "P R"),
        ("P|R|T1|T2; 0|0|0|1; 0|1|1|1; 1|0|1|0", "P R"),
        ("fn|T|V|Name; 0001|0|1|Add; 0110|1|1|Sub; 1001|1|0|Load", "fn"),
        ("P|R|T|V|W; 0|X|X|0|1; 1|0|1|1|1; 1|1|0|1|0; 1|0|0|0|0; 1|0|0|0|0", "P R T"),
        ("Keys:P|Keys:R|Lamps:T|Lamps:V; 0|0|0|1; 0|1|1|1; 1|0|1|0", "P R"),
        ("S1|S0|S1+|S0+|Name; 0|0|0|1|Idle; 0|1|1|0|Run; 1|0|0|0|Stop", "S1 S0"),
        ("P|R|P ∧ R|P ∨ R; 0|0|0|0; 0|1|0|1; 1|1|1|1", "P R"),
        ("P|R|J|K; 0|0|X|0; 0|1|1|X; 1|0|0|1; 1|1|1|0", "P R"),
        ("Digit|bits|Name; 3|0001|Add; 5|0110|Sub; 9|1001|Load", "Digit"),
        ("Step|Hall A|Hall B|Coil A|Coil B; 5|0|1|0|1; 6|1|0|1|0; 7|1|1|1|1", "Hall A Hall B"),
        ("P|EN|Y|Name; 0|1|0|Add; 1|1|1|Sub; 1|1|1|Sub", "P EN"),
        ("G1|G0|Gain|Name; 0|0|5|Low gain; 0|1|20|Middle; 1|0|80|Top", "G1 G0"),
        ("CE|OE|WE|Mode; 1|X|X|Idle; 0|0|1|Read; 0|1|0|Write", "CE OE WE"),
        ("P|R|Variants:Mode; 0|X|Slow; 1|X|Fast", "P R"),
        ("P|C8|C4|C2|C1|Loss; 0|0|0|0|0|None; 0|0|0|0|1|One; 0|0|0|1|0|Two; 0|0|0|1|1|Three; \
            0|0|1|0|0|Four; 0|1|0|0|0|Eight; 0|1|1|0|0|Twelve; 0|1|1|1|1|All", "P C8 C4 C2 C1"),
    ];
    let mut reasons = Vec::new();
    for (table, inputs) in samples {
        let (taken, reason) = verdict(table).unwrap_or_else(|left| panic!("{table}: {left:?}"));
        assert_eq!(taken, inputs, "{table}");
        reasons.push(reason);
    }
    for rule in evidence::INFERRED.concat() {
        assert!(reasons.contains(&rule.says), "no table needs: {}", rule.says);
    }
}

#[test]
fn headings_and_rules_decide_even_where_the_rows_conflict() {
    let rows = "; 0|0|0; 0|1|1; 1|0|1";
    assert_eq!(
        verdict(&format!("Inputs:P|Outputs:R|Outputs:T{rows}")),
        Ok(("P".into(), "forced"))
    );
    assert_eq!(
        verdict(&format!("P|#R|T{rows}")),
        Ok(("P".into(), evidence::DRAWN[0].says))
    );
}

#[test]
fn where_several_readings_are_left_each_is_given() {
    let left = verdict("P|R|T|V; 0|0|1|0; 0|1|1|1; 1|0|0|0").unwrap_err();
    assert_eq!(left, ["P R", "P R T"]);
}

#[test]
fn only_on_an_enum_is_an_idle_column_before_the_texts_an_input() {
    let rows = "; 0|X|Slow|0; 1|X|Fast|1";
    let on_enum = verdict(&format!("P|R|Variants:Mode|T{rows}"));
    assert_eq!(on_enum.unwrap().0, "P R");
    assert!(verdict(&format!("P|R|Mode|T{rows}")).is_err());
}

#[test]
fn where_none_is_left_the_likeliest_reports_its_conflict() {
    assert_eq!(
        verdict("P|R|Y|T; 0|0|0|0; 0|0|0|1; 1|X|1|1"),
        Ok(("P R".into(), "conflicts"))
    );
}

#[test]
fn a_key_is_not_taken_for_what_its_pins_select() {
    assert_eq!(
        verdict("Code|Len|Name; 0x21|2|Load; 0x35|3|Jump; 0x7A|2|Stop")
            .unwrap()
            .0,
        "Code"
    );
    let rows = "; 1|0|0; 2|0|1; 3|1|1; 4|1|0";
    assert_eq!(verdict(&format!("Step|C1|C0{rows}")).unwrap().0, "Step");
    assert_eq!(
        verdict(&format!("Unit|SW1|SW2{rows}")).unwrap().0,
        "SW1 SW2"
    );
}

#[test]
fn rules_of_one_rank_that_choose_differently_leave_both_readings() {
    let left =
        verdict("Hall A|Hall B|Coil A|Coil B|Cout; 0|1|0|1|1; 1|0|1|0|0; 1|1|1|1|0").unwrap_err();
    assert_eq!(left, ["Hall A Hall B", "Hall A Hall B Coil A Coil B"]);
}

#[test]
fn a_slip_in_a_full_table_is_shown_before_any_wider_reading() {
    let slipped = "P|R|T|V|W; 0|0|0|1|0; 0|1|1|1|1; 1|0|1|0|0; 1|0|0|0|1";
    assert_eq!(verdict(slipped), Ok(("P R".into(), "slip")));
}

#[test]
fn names_that_tell_rows_apart_are_inputs() {
    let inputs = |table| {
        let table = interpreted(table, Vocabulary::Wide, &options("").interpret).unwrap();
        table
            .inputs
            .into_iter()
            .map(|pin| pin.name)
            .collect::<Vec<_>>()
    };
    let door = "Door|Button|Next door|Lamp; Shut|Up|Ajar|L; Shut|Down|Shut|L; Ajar|Up|Ajar|H; Ajar|Down|Shut|H";
    assert_eq!(inputs(door), ["Door", "Button"]);
    assert_eq!(
        inputs("EN|Mode|Y; 0|Near|0; 0|Far|1; 1|Near|1; 1|Far|0"),
        ["EN", "Mode"]
    );
    assert_eq!(inputs("EN|Range|Y; 0|Near|0; 1|Far|1"), ["EN"]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_order_of_the_rules_in_a_rank_changes_nothing(
        names in prop::sample::subsequence(&["P", "EN", "S1", "S0", "Hall A", "Hall B", "Q", "Q+", "T1", "T2", "OUT"][..], 5),
        rows in prop::collection::vec("[01X](\\|[01]){4}", 3..6),
        orders in evidence::INFERRED.map(|rank| Just(rank.to_vec()).prop_shuffle()),
    ) {
        with_columns(&format!("{};{}", names.join("|"), rows.join(";")), |context, grid, columns| {
            let header = Header::new(context, grid, columns);
            let mut readings = Reading::all(&header);
            try_rows(&mut readings);
            let outcome = |rank: &[Rule]| match by_rank(&readings, rank)? {
                Verdict::Taken { reading, because } => Some((vec![inputs(&reading)], because)),
                Verdict::Undecided(left) => Some((left.iter().map(inputs).collect(), None)),
                _ => unreachable!(),
            };
            for (rank, shuffled) in evidence::INFERRED.iter().zip(&orders) {
                assert_eq!(outcome(rank), outcome(shuffled));
            }
        });
    }

    #[test]
    fn advice_selects_the_reading_that_it_describes(
        names in prop::collection::vec(prop::sample::select(&["P", "R", "R", "T", "S1", "S2", "EN", "op:1x", "Y"][..]), 4),
        rows in prop::collection::vec("[01X](\\|[01X]){3}", 3..6),
    ) {
        // With one name for all, the advice is to transpose.
        prop_assume!(names.iter().any(|name| *name != names[0]));
        let table = format!("{};{}", names.join("|"), rows.join(";"));
        let Err(left) = verdict(&table) else { return Ok(()) };
        let errors = interpreted(&table, Vocabulary::Wide, &options("").interpret).unwrap_err();
        for (expected, advice) in left.iter().zip(errors[0].advice()) {
            let mut options = Options::default();
            advice.iter().for_each(|setting| options.apply(setting.clone()));
            let pins = interpreted(&table, Vocabulary::Wide, &options.interpret).unwrap();
            prop_assert_eq!(pins.inputs.len(), expected.split(' ').count());
            prop_assert!(pins.inputs.iter().all(|input| pins.outputs.iter().all(|output| input.span < output.span)));
        }
    }
}
