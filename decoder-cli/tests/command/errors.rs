//! Bad tables: the cause, and the line.

use crate::support::{PART_4543, on, run, table};

#[track_caller]
fn refused(text: &str, flags: &str, with: &[&str]) {
    on(text, "check", flags).fails(1, with);
}

#[test]
fn all_errors_come_at_once() {
    refused(
        &table("A | B | Y; L | L | L; L | H | Q7; H | L; H | H | H"),
        "--output Y",
        &["t:4:", "`Q7`", "t:5:"],
    );
}

#[test]
fn a_conflict_shows_both_rows() {
    refused(
        &table("A | B | Y; L | X | L; H | X | H; X | H | L"),
        "--output Y",
        &["t:5:", "| H | X | H |", "| X | H | L |"],
    );
}

#[test]
fn a_gap_is_written_as_the_table_would_write_it() {
    refused(
        &table("A | B | Y; Low | X | Low; High | High | High"),
        "--output Y",
        &["High", "Low", "--unlisted"],
    );
}

#[test]
fn a_wrong_segment_is_found_unless_the_font_is_your_own() {
    let damaged = PART_4543.replace(
        "| H  | H  | H  | L  | L  | L  | L  | 7",
        "| H  | L  | H  | L  | L  | L  | L  | 7",
    );
    refused(&damaged, "", &["t:13:", "--no-segments"]);
    on(&damaged, "check", "--no-segments").success();
}

#[test]
fn damage_from_extraction_is_named() {
    refused(
        &table("CLK | D | Q;  | L | L;  | H | H; L | X | Q0"),
        "",
        &["t:3:", "CLK"],
    );
    refused("A,Y\nL,L,H\nH,L,L\nH,H,L\n", "", &["t:1:", "header"]);
    refused(
        &table("A | B | Y; L | L | L; ... | ... | ...; H | H | H"),
        "",
        &["t:4:", "ellipsis"],
    );
    refused(&table("A | Y; L | Н; H | L"), "", &["t:3:", "Cyrillic"]);
}

#[test]
fn an_unclear_split_prints_the_option_to_add() {
    refused(
        &table("A | B | C | D; L | L | H | L; L | H | H | H; H | L | L | L"),
        "--unlisted none",
        &["--input"],
    );
}

#[test]
fn text_with_no_table_is_refused() {
    for text in [
        "",
        "\n\n",
        "Nothing here but words.\nAnd more of them.\n",
        "A,B,Y\n",
    ] {
        refused(text, "", &["table"]);
    }
}

#[test]
fn each_limit_is_named() {
    refused(
        &table(&format!("a | y; {} | 1", "x".repeat(65))),
        "--input a:65 --output y",
        &["limit of 64"],
    );
    refused(
        &table("a | y | z; x | 0 | 1"),
        "--input a --output y:128 --output z",
        &["limit of 128"],
    );
    refused(
        &format!("a,y\n{}", "0,1\n".repeat(65_537)),
        "",
        &["limit of 65536"],
    );
    refused(&" ".repeat((16 << 20) + 1), "", &["limit of 16 MiB"]);
}

#[test]
fn a_stray_digit_does_not_turn_a_pin_into_a_bus() {
    refused(
        &table("EN | A | Y; 0 | X | Z; 1 | 0 | 8; 1 | 1 | 1"),
        "--output Y",
        &["t:4:", "`8`"],
    );
    let mostly_levels: String = (0..16)
        .map(|word| {
            format!(
                "{word:04b},{}\n",
                ["8", "H", "L"][usize::from(word > 1) + word / 9]
            )
        })
        .collect();
    refused(&format!("code,Y\n{mostly_levels}"), "", &["t:2:6", "t:3:6"]);
}

#[test]
fn a_damaged_last_row_is_not_taken_for_a_remark() {
    refused(
        "EN   A    B    Mode\nH    L    H    left\nH    H    L    right\nK    X    X    off\n",
        "--unlisted none --input EN --input A --input B",
        &["t:4:1", "`K`"],
    );
}

#[test]
fn enables_that_follow_outputs_are_not_taken_for_outputs() {
    let dual = "<table><tr><th>Input<th>Output<th colspan=2>Enable b<th>Output b<tr><th>A<th>Y<th>E<th>G<th>W\
        <tr><td>L<td>H<td>H<td>X<td>H<tr><td>H<td>L<td>L<td>L<td>L</table>";
    on(dual, "check", "").fails(1, &["`G` stands after some outputs"]);
}

#[test]
fn a_first_row_of_words_is_not_taken_for_the_names() {
    let text = table("Input A|Input B|Output; zero|zero|one; 0|1|0; 1|0|0; 1|1|1");
    refused(&text, "--unlisted none", &["unknown cell `zero`"]);
    let levels = "--symbol zero=0 --symbol one=1";
    assert_eq!(run(&text, levels, "00 01 10 11"), "1 0 0 1");
    let spaced = "A     B     Y\nzero  zero  one\n0     1     0\n1     X     0";
    refused(spaced, "--unlisted none", &["stands like a row"]);
    let names = table("Input|Speed; Red|Slow; Green|Fast");
    assert_eq!(run(names, "--input Input", "Red Green"), ":Slow :Fast");
}

#[test]
fn a_last_row_of_words_is_a_row_after_a_blank_line_too() {
    let markdown = table("A|B|Y; 0|0|1; 0|1|0; 1|0|0") + "\n| one | one | one |";
    for text in [&markdown, "A,B,Y\n0,0,1\n0,1,0\n1,0,0\n\none,one,one"] {
        refused(text, "--unlisted none", &["unknown cell `one`"]);
        assert_eq!(run(text, "--symbol one=1", "10 11"), "0 1");
    }
    let two = table("A|B|Y; 0|0|1; 0|1|0") + "\n| one | nil | nil |\n| one | one | one |";
    refused(&two, "--unlisted none", &["`nil`"]);
}

#[test]
fn a_note_in_the_frame_is_shown_before_unlisted_is_offered() {
    let text = table("A|B|Y; 0|0|1; 0|1|0; 1|0|0; otherwise: low||");
    refused(&text, "", &["not read as a row: `otherwise: low`"]);
}

#[test]
fn an_output_after_a_text_is_not_taken_for_the_input() {
    let text = table("Condition|Output; V1>V2|High; V1<V2|Low");
    refused(&text, "", &["name the inputs with `--input`"]);
    assert_eq!(run(&text, "--input Condition", "V1>V2 V1<V2"), "1 0");
}
