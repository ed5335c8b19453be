//! `decoder diff`

use crate::support::{Folder, Outcome, PART_4056, PART_4543, table};

fn diff(first: &str, second: &str, flags: &str) -> Outcome {
    Folder::with(&[("a", first.as_bytes()), ("b", second.as_bytes())])
        .call(&format!("diff a b {flags}"), "")
}

/// The steps of each difference that is listed.
#[track_caller]
fn differences(outcome: &Outcome) -> Vec<&str> {
    assert_eq!((outcome.status, outcome.err.as_str()), (1, ""));
    outcome
        .out
        .lines()
        .filter_map(|line| Some(line.split_once("  first: ")?.0))
        .collect()
}

#[test]
fn a_4543_and_a_4056_differ_on_the_codes_10_to_14() {
    let outcome = diff(
        PART_4543,
        PART_4056,
        "--tie BI=0 --map LD=STROBE --map PH=DF",
    );
    let expected: Vec<String> = (0..2)
        .flat_map(|phase| (10..=14).map(move |code| format!("1{phase}{code:04b}")))
        .collect();
    assert_eq!(differences(&outcome), expected);
}

#[test]
fn pins_pair_by_name_in_any_order() {
    let first = table("A | B | Y; H | L | H; L | X | L; H | H | L");
    let second = table("B | A | Y; L | H | H; H | X | L; L | L | L");
    assert!(diff(&first, &second, "").success().contains("equal"));
    assert_eq!(
        differences(&diff(&first, &second, "--by-position")),
        ["01", "10"]
    );
    diff(&first, &second.replace('B', "C"), "").fails(1, &["`B`", "`C`", "--map"]);
    let renamed = diff(&first, &first.replace('B', "C"), "").success();
    assert!(
        renamed.starts_with("paired by column: B = C\nthe tables are equal"),
        "{renamed}"
    );
}

#[test]
fn state_is_compared_and_the_shortest_steps_are_given() {
    let stores_inputs = table("LE | BI | D | Q; H | L | L | L; H | L | H | H; H | H | X | L");
    let stores_outputs = stores_inputs.clone() + "| L | L | X | Q0 |\n| L | H | X | L |\n";
    let outcome = diff(
        &stores_inputs,
        &stores_outputs,
        "--output Q --first latch=LE=D",
    );
    let found = differences(&outcome);
    assert!(
        found.contains(&"111 then 000")
            && found.iter().all(|steps| steps.matches("then").count() == 1),
        "{found:?}"
    );
}

#[test]
fn wide_tables_are_proved_and_a_single_input_is_found() {
    let flags = "--input a:48 --output y";
    let whole = table("a | y; 0x100..0x2FFFFFFFF | 1; others | 0");
    let halves = table("a | y; 0x100..0x12344 | 1; 0x12345..0x2FFFFFFFF | 1; others | 0");
    assert!(diff(&whole, &halves, flags).success().contains("equal"));
    assert_eq!(
        differences(&diff(&whole, &halves.replace("0x12345", "0x12346"), flags)),
        [format!("{:048b}", 0x12345)]
    );
}

#[test]
fn an_output_that_has_grown_is_compared_by_value() {
    let first = table("A | B | gain; L | L | 2; L | H | 4; H | L | 6; H | H | 7");
    let outcome = diff(&first, &first.replace('7', "12"), "--output gain");
    assert_eq!(differences(&outcome), ["11"]);
    let lines = [
        "compared by value: gain (3 and 4 bits)",
        "0111  second: 1100",
    ];
    assert!(lines.iter().all(|line| outcome.out.contains(line)));
    let stated = diff(&first, &first, "--first output=gain:9 --second output=gain");
    assert!(stated.success().contains("the tables are equal"));
}

#[test]
fn an_input_that_has_grown_is_compared_by_value() {
    let first = table("E | n | Y; H | 0..2 | L; H | 3 | H; L | X | L");
    let grown = |rows: &str| first.clone() + rows;
    let outcome = diff(&first, &grown("| H | 4..7 | L |\n"), "--output Y");
    assert_eq!(differences(&outcome), ["1100", "1101", "1110", "1111"]);
    assert!(outcome.out.contains("1100  first: -  second: 0"));

    let open_ended = table("n | Y; 3 | H; others | L");
    let same = table("n | Y; 3 | H; 9 | L; others | L");
    let flags = "--output Y --radix n=10";
    assert!(diff(&open_ended, &same, flags).success().contains("equal"));
    let other = same.replace("9 | L", "9 | H");
    assert_eq!(differences(&diff(&other, &open_ended, flags)), ["1001"]);
}

#[test]
fn a_range_of_all_the_old_values_does_not_take_the_new_ones() {
    let first = table("E | n | Y; H | 0..3 | H; L | 0..3 | L");
    let outcome = diff(
        &first,
        &first.replace("L | 0..3", "L | 0..4"),
        "--output Y --unlisted high",
    );
    assert_eq!(differences(&outcome), ["0100"]);
}

#[test]
fn grown_columns_pair_by_name_by_map_and_by_place() {
    let rows = "1 | 2 | 3; others | X | 0";
    let first = table(&format!("a[1:0] | b[4:0] | y[1:0]; {rows}"));
    for (header, flags) in [
        ("a[4:0] | b[1:0] | y[7:0]", ""),
        ("a[39:0] | b[4:0] | y[1:0]", ""),
        ("p[3:0] | b[4:0] | q[2:0]", ""),
        ("b[2:0] | a[5:0] | y[2:0]", "--by-position"),
        ("b[4:0] | a[1:0] | y[1:0]", "--map a=b --map b=a"),
    ] {
        let second = table(&format!("{header}; {rows}"));
        let flags = format!("--input #1 --input #2 --output #3 {flags}");
        let said = diff(&first, &second, &flags).success();
        assert!(said.contains("the tables are equal"), "{header}: {said}");
    }
}

#[test]
fn a_grown_input_stays_latched() {
    let first = table("n | Y; 2 | H; others | L");
    let flags = "--output Y --latch LE=n --first input=n:2 --second input=n:3";
    assert!(diff(&first, &first, flags).success().contains("equal"));
}

#[test]
fn a_bus_is_still_compared_with_its_pins() {
    let pins = table("A | B | Y; H | L | H; others | X | L");
    let bus = table("A[1:0] | Y; 10 | H; others | L");
    let said = diff(&pins, &bus, "--output Y").success();
    assert!(said.starts_with("paired by column"), "{said}");
}
