//! `--strict`: an assumption is an error that gives the options that state it.

use crate::support::{on, run, table};

#[test]
fn an_inferred_split_must_be_stated() {
    let gates = table("A|B|Y|W; L|L|L|H; L|H|L|H; H|L|L|H; H|H|H|L");
    on(&gates, "check", "--strict").fails(1, &["allows no assumption", "--input"]);
    assert_eq!(run(&gates, "--strict --input=A --input=B", "11"), "10");
}

#[test]
fn a_table_that_leaves_no_choice_passes() {
    assert_eq!(run(table("A|Y; L|H; H|L"), "--strict", "0"), "1");
}

#[test]
fn a_table_s_own_text_may_ask_for_it() {
    let merged = table("A|B|Y; L|L|L; |H|H; H|X|H");
    on(format!("decoder: strict\n{merged}"), "check", "").fails(1, &["write it out"]);
}

#[test]
fn a_range_that_was_joined_from_two_columns_can_be_named() {
    let map = table("Start|End|CS|RW; 0x00|0x7F|L|H; 0x80|0xFF|H|L");
    assert_eq!(run(&map, "--strict --input=Address", "10000000"), "10");
}
