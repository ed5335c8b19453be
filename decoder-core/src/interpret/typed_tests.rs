//! From a grid to a table with names, operands, or pins down the side.

use super::fixtures::{interpreted, options};
use super::notation::Vocabulary::{Plain, Wide};
use crate::emit::listing;
use crate::model::choices::Level;
use crate::model::table::Table;

fn table(text: &str, flags: &str) -> Table {
    interpreted(text, Wide, &options(flags).interpret).unwrap()
}

fn error(text: &str, flags: &str) -> String {
    interpreted(text, Wide, &options(flags).interpret).unwrap_err()[0]
        .message
        .clone()
}

fn listed(table: &Table) -> String {
    let lines: Vec<_> = listing::cells(table)
        .iter()
        .map(|cells| cells.join("|"))
        .collect();
    lines.join("; ")
}

fn names(table: &Table, input: usize) -> String {
    table.inputs[input]
        .choices
        .as_ref()
        .unwrap()
        .names
        .join(" ")
}

#[test]
fn a_column_that_names_columns_of_text_is_text() {
    let routes = table(
        "S1|S0|Ref|PA|PB; 0|0|PA|sense|idle; 0|1|PB|idle|sense; 1|X|PA|idle|idle",
        "",
    );
    assert_eq!(routes.inputs.len(), 2);
    assert_eq!(routes.labels[0].texts, ["PA", "PB"]);
}

#[test]
fn a_status_flag_after_three_level_inputs_is_an_output() {
    let bridge = table(
        "Case|EN1|EN2|Status:SF|OUT; Run|H|H|H|H; Cut|Z|X|H|Z; Off|L|Z|H|Z; Hot|H|X|L|Z",
        "",
    );
    assert_eq!(bridge.outputs[0].name, "SF");
}

#[test]
fn one_word_for_a_level_among_other_words_is_text() {
    let fan = table(
        "State|Next state|Fan; A1|A2|off; A2|A3|off; A3|A4|slow; A4|A1|fast",
        "",
    );
    assert_eq!(fan.labels[1].texts, ["off", "slow", "fast"]);
}

#[test]
fn an_input_with_names_is_found_by_what_it_selects() {
    for (text, expected) in [
        (
            "AD|Address; GND|0x40; VDD|0x41; SDA|0x42; SCL|0x43",
            "GND VDD SDA SCL",
        ),
        (
            "Link|Gain (dB); Near end*|3; Not fitted|9",
            "Near end Not fitted",
        ),
        (
            "State|GO|Next state|Y; Idle|0|Idle|0; Idle|1|Run|1",
            "Idle Run",
        ),
        (
            "JP1|JP2|Address; open|open|0x20; short|open|0x21; open|short|0x22",
            "open short",
        ),
    ] {
        assert!(
            interpreted(text, Plain, &options("").interpret).is_err(),
            "{text}"
        );
        assert_eq!(names(&table(text, ""), 0), expected);
    }
}

#[test]
fn names_beside_nothing_but_text_need_a_sign_that_they_select() {
    let pin_out = "Q0|1 8|VCC; Q1|2 7|D0; EN|3 6|D1; GND|4 5|CLK";
    assert_eq!(
        error(pin_out, ""),
        "this table has no column of input levels"
    );
    for (text, flags, expected) in [
        (pin_out, "input=Q0", "Q1 EN GND"),
        ("Input|Use; Q1|Lamp; EN|Fan; GND|None", "", "Q1 EN GND"),
        ("SET|Rate; GND|Slow; VDD|Fast; REF|Auto", "", "GND VDD REF"),
        (
            "State|Next; q0|q1; q1|Busy; Busy|Done",
            "",
            "q0 q1 Busy Done",
        ),
    ] {
        assert_eq!(names(&table(text, flags), 0), expected, "{text}");
    }
}

#[test]
fn a_pin_with_a_third_level_numbers_them_as_they_appear() {
    let steps = table("M1|M0|Step; 0|Z|Half; 0|0|Full; 1|X|Fine", "");
    let choices = steps.inputs[1].choices.as_ref().unwrap();
    assert_eq!(
        choices.levels,
        Some(vec![Level::Floating, Level::Low, Level::High])
    );
    assert_eq!(listed(&steps), "M1|M0|Step; L|Z|Half; L|0|Full; H|X|Fine");
}

#[test]
fn straps_with_a_third_level_may_stand_on_the_right() {
    let straps = table(
        "B1|B0|CFG1|CFG0; 0|0|0|0; 0|1|0|Float; 1|0|Float|1; 1|1|1|1",
        "",
    );
    assert_eq!(listed(&straps).split(';').next(), Some("CFG1|CFG0|B1|B0"));
}

#[test]
fn a_slip_among_levels_or_a_pair_of_signs_is_no_name() {
    assert!(error("A|Y; L|0; H|1; Hgh|1", "input=A").contains("unknown cell `Hgh`"));
    assert!(error("A|B|Y; +|0|0; ±|1|1", "input=A input=B").contains("unknown cell `+`"));
}

#[test]
fn a_cell_may_list_names() {
    let modes = table(
        "Mode|Y; Idle|0; Run|1; Stop|0; Idle or Stop|0",
        "input=Mode",
    );
    assert_eq!(
        (names(&modes, 0).as_str(), modes.rows.len()),
        ("Idle Run Stop", 5)
    );
}

#[test]
fn columns_with_the_same_names_share_them() {
    let straps = table("P|R|Y; Left|Right|0; Right|Left|1", "input=P input=R");
    assert_eq!(straps.inputs[0].choices, straps.inputs[1].choices);
    let machine = table("State|Next state; Run|Idle; Idle|Done", "");
    assert_eq!(names(&machine, 0), "Run Idle Done");
    assert_eq!(machine.labels[0].texts, ["Run", "Idle", "Done"]);
    assert_eq!(machine.rows[0].texts, [Some(1)]);
}

#[test]
fn conditions_become_pins() {
    let machine = table(
        "State|Input|Next state; Idle|go = 1|Run; Idle|go = 0|Idle; Run|go = 0, end = 1|Idle",
        "",
    );
    assert_eq!(
        listed(&machine),
        "State|go|end|Next state; Idle|H|X|Run; Idle|L|X|Idle; Run|L|H|Idle"
    );
}

#[test]
fn an_input_across_the_top_is_unfolded() {
    let corner = table("old\\new|0|1; 0|Same|Up; 1|Down|Same", "");
    assert_eq!(
        listed(&corner),
        "old|new|Out; L|L|Same; L|H|Up; H|L|Down; H|H|Same"
    );
    let machine = table(
        "State|Next (G=0)|Next (G=1)|Y; Idle|Idle|Run|0; Run|Idle|Run|1",
        "",
    );
    assert_eq!(
        listed(&machine),
        "State|G|Y|Next; Idle|L|L|Idle; Idle|H|L|Run; Run|L|H|Idle; Run|H|H|Run"
    );
}

#[test]
fn a_table_with_a_row_for_each_pin_is_turned() {
    let expected = "A|B|Y|Pin; L|X|L|off; H|L|L|half; H|H|H|all";
    assert_eq!(
        listed(&table(
            "Pin|off|half|all; A|0|1|1; B|X|0|1; Y|0|0|1",
            "transpose=true"
        )),
        expected
    );
    assert_eq!(
        listed(&table(
            "Pin|off|half|all; A|0|1|1; B|X|0|1; Y|0|0|1",
            "input=A input=B"
        )),
        expected
    );
    assert_eq!(
        listed(&table(
            "|Pin|off|half|all; Inputs|A|0|1|1; |B|X|0|1; Outputs|Y|0|0|1",
            ""
        )),
        expected
    );
}

#[test]
fn letters_are_operands_and_the_encoding_is_the_input_wherever_it_stands() {
    let text = "Name|Code|Cycles; Add|01dd rrrr|2; Jump|1kkk kkkk|5";
    assert!(interpreted(text, Plain, &options("").interpret).is_err());
    let set = table(text, "");
    assert_eq!(set.rows[0].when.pattern(8, 'x'), "01xxxxxx");
    assert_eq!(set.rows[1].operands[0].value(0xD5), 0x55);
    assert_eq!(
        table("Op[15:0]|Name; 1NNN|Jump; 00E0|Clear", "").rows[0].operands[0].width(),
        12
    );
}

#[test]
fn columns_of_bit_ranges_are_one_word() {
    let set = table(
        "7:5|4:2|1:0|Name; rs|rd|01|Move; k[6:4,0:0,2:1]|<|10|Load; 000|X|11|Stop",
        "",
    );
    let patterns: Vec<_> = set
        .rows
        .iter()
        .map(|row| row.when.pattern(8, 'x'))
        .collect();
    assert_eq!(patterns, ["xxxxxx01", "xxxxxx10", "000xxx11"]);
    assert_eq!(set.rows[0].operands[1].value(0b0001_0101), 5);
    assert_eq!(set.rows[1].operands[0].value(0b1001_0110), 0b100_0011);
    assert!(
        error("7:5|4:0|Name; k[3:0]|00000|Load", "").contains("has 4 bits, and its columns have 3")
    );
}

#[test]
fn rows_with_no_inputs_are_left_out() {
    let status = table("P|R|code; L|X|00; -|-|01; -|-|10; H|L|11; H|H|11", "");
    assert_eq!(listed(&status), "P|R|code; L|X|0b00; H|L|0b11; H|H|0b11");
}
