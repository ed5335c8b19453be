//! What `list`, `check` and `show` say of tables that compile.

use crate::support::{Outcome, PART_4543, on, run, table};

const FONT: [u8; 16] = [
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71,
];

#[track_caller]
fn warns(outcome: &Outcome, with: &[&str]) {
    assert_eq!(outcome.status, 0, "{}", outcome.err);
    assert_eq!(
        outcome.err.matches("warning: ").count(),
        1,
        "{}",
        outcome.err
    );
    for words in with {
        assert!(
            outcome.err.contains(words),
            "no {words:?} in:\n{}",
            outcome.err
        );
    }
}

fn packed(font: [u8; 16]) -> String {
    let rows = font
        .iter()
        .enumerate()
        .map(|(code, glyph)| format!("; {code:X} | {glyph:#04X}"));
    table(&format!("code | pattern {}", rows.collect::<String>()))
}

fn on_pins(font: [u8; 16]) -> String {
    let levels = |glyph: u8| {
        (0..7)
            .map(|segment| format!("| {}", glyph >> segment & 1))
            .collect::<String>()
    };
    let rows = font
        .iter()
        .enumerate()
        .map(|(code, &glyph)| format!("; {code:04b} {}", levels(glyph)));
    table(&format!(
        "code | a | b | c | d | e | f | g {}",
        rows.collect::<String>()
    ))
}

#[test]
fn list_gives_number_page_title_and_names_even_for_a_table_with_errors() {
    let text = format!(
        "Table 1. Inverter\n\n{}\n\x0cTable 2. Broken\n\n{}",
        table("A | Y; L | H; H | L"),
        table("P | R | Y; L | L | H; H | H | L; H | H | H; L | H | K")
    );
    let expected = "1\t1\tTable 1. Inverter\tA\tY\n2\t2\tTable 2. Broken\tP\tR\tY\n";
    assert_eq!(on(&text, "list", "").success(), expected);
    assert_eq!(run(&text, "--page 1", "0 1"), "1 0");
    on(&text, "check", "").fails(1, &["--table 'Table 1. Inverter'"]);
    on("No table here.\n", "list", "").fails(1, &["no truth table"]);
    on(&text, "check", "--page 0").fails(2, &["page"]);
}

#[test]
fn check_says_what_it_assumed() {
    let text = table("n | Y; 10 | H; 20 | L; others | L");
    assert!(
        on(&text, "check", "")
            .success()
            .contains("are decimal; to state it, add `--radix n=10`")
    );
    assert!(
        !on(&text, "check", "--radix n=10")
            .success()
            .contains("assumed")
    );
    assert_eq!(run(&text, "--radix n=16", "00010000 00001010"), "1 0");
    assert_eq!(
        run(format!("decoder: radix=n=16\n\n{text}"), "", "00010000"),
        "1"
    );
}

#[test]
fn a_row_that_can_never_apply_is_a_warning() {
    let text = table("A | B | Y; H | X | H; H | L | L; L | X | L");
    warns(
        &on(text, "check", "--output Y --overlap first"),
        &["never apply", "t:4:", "t:3:"],
    );
    warns(
        &on(table("A | Y; L | H; H | L; others | L"), "show", ""),
        &["never apply", "t:5:"],
    );
}

#[test]
fn two_edges_in_one_step_are_a_warning_if_their_rows_disagree() {
    let counter = |down: &str| {
        table(&format!(
            "UP | DOWN | Q; ↑ | H | H; H | ↑ | {down}; ↑ | L | H; L | ↑ | {down}"
        ))
    };
    warns(
        &on(counter("L"), "check", "--output Q"),
        &["`UP` and `DOWN`", "`Q`"],
    );
    on(counter("H"), "check", "--output Q").success();
}

#[test]
fn a_wrong_letter_or_a_wrong_packed_glyph_is_a_warning() {
    for layout in [packed, on_pins] {
        on(layout(FONT), "check", "").success();
        let mut font = FONT;
        font[15] = 0x47;
        warns(&on(layout(font), "check", ""), &["stands for `F`", "t:18:"]);
        on(layout(font), "check", "--no-segments").success();
    }
    let mut font = FONT.map(|glyph| !glyph);
    font[4] ^= 0x40;
    warns(
        &on(packed(font), "check", ""),
        &["`4`, but segment g differs"],
    );
}

#[test]
fn show_labels_a_glyph_with_what_it_stands_for() {
    for layout in [packed, on_pins] {
        let shown = on(layout(FONT), "show", "").success();
        let labels: String = shown.lines().last().unwrap().split_whitespace().collect();
        assert_eq!(labels, "0123456789AbCdEF");
    }
}

#[test]
fn values_are_given_as_the_table_writes_them() {
    let map = |rows: &str| table(&format!("addr | bank; $0000-$2FFF | 0x1; {rows}"));
    on(map("$C000-$FFFF | 0x2"), "check", "").fails(1, &["$3000..$BFFF"]);
    on(map("$2000-$FFFF | 0x2"), "check", "").fails(1, &["addr = $2000"]);
    let shown = on(map("$3000-$FFFF | 0xA"), "show", "").success();
    assert!(shown.contains("2    $3000..$FFFF  |  0xA\n"), "{shown}");
}

#[test]
fn show_and_rustdoc_have_the_rows_of_a_4543_as_written() {
    let shown = on(PART_4543, "show", "").success();
    for line in [
        "rows     15",
        "1    X   H   L   X  X  X  X  |  L   L   L   L   L   L   L   |  blank",
        "14   L   L   L   X  X  X  X  |  **  **  **  **  **  **  **  |",
        "15           H               |  inverse of above",
        "`**`: what the other rows give for the latched inputs.",
    ] {
        assert!(shown.lines().any(|own| own == line), "{line}:\n{shown}");
    }
    let code = on(PART_4543, "export", "-f rust --no-batch").success();
    assert!(code.contains("/// | L  | L  | L  | X | X | X | X | `**` "));
    assert!(code.contains("/// |    |    | H  |   |   |   |   | inverse of above |"));
}

#[test]
fn a_flip_flop_printed_as_two_tables_is_one() {
    let text = format!(
        "Direct\n\n{}\nClocked\n\n{}",
        table("CLR | CLK | D | Q; L | X | L | L; L | X | H | L"),
        table("CLR | CLK | D | Qn+1; H | ↑ | L | L; H | ↑ | H | H")
    );
    assert_eq!(run(text, "", "101 111 011"), "0 1 0");
}
