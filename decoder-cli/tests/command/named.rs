//! Named and three-level inputs, and operands.

use crate::support::{Folder, Outcome, on, run, table};

const STRAPS: &str = include_str!("../tables/straps.md");
const OPCODES: &str = include_str!("../tables/opcodes.md");
const FAN: &str = "Idle | L | L; Slow | L | H; Very fast | H | H";
const FIELDS: &str = "19:12 | 11:8 | 7:0 | Name; off[8\\|6:1\\|7] | rs | 00000001 | BRANCH; \
    imm[7:0] | rd | 0000001x | LOAD; 00000000 | 0000 | 00000000 | STOP";

fn fan(rows: &str) -> String {
    "decoder: input=Fan\n\n".to_owned() + &table(&format!("Fan | A | B; {rows}"))
}

fn diff(first: &str, second: &str, flags: &str) -> Outcome {
    let folder = Folder::with(&[("a", first.as_bytes()), ("b", second.as_bytes())]);
    folder.call(&format!("diff a b {flags}"), "")
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

#[test]
fn run_takes_a_value_for_each_column() {
    let answers = run(STRAPS, "", "0\t1\t1 GND\tZ\t1 scl\topen\tH SDA\t0\t0");
    assert_eq!(answers, "01:slow 10:fast 11:fast 00:idle");
    let folder = Folder::with(&[("t", fan(FAN).as_bytes())]);
    let names = "write one of `Idle`, `Slow`, `Very fast`";
    folder.call("run t", "11\n").fails(2, &["<stdin>:1", names]);
}

#[test]
fn run_prints_the_operands_of_the_row_that_wins() {
    let answers = run(OPCODES, "", "00100011 00000000 01101001 11111111");
    assert_eq!(answers, "1:MOVE:d=2:s=3 0:WAIT 1:LOAD:k=9:d=1 -:");
}

#[test]
fn show_has_names_and_operands() {
    let inputs = "Strap (GND, SCL, SDA */), MODE (open, H, L), EN";
    let shown = on(STRAPS, "show", "").success();
    assert_has(&shown, &[inputs, "H or L", "SDA */ or SCL"]);
    let shown = on(OPCODES, "show", "").success();
    assert_has(&shown, &["operands d, k, s", "01kd dkkk", "110- kkkk"]);
    let shown = on(table(FIELDS), "show", "--unlisted none").success();
    assert_has(&shown, &["off[8|6:1|7] rs[3:0] 00000001"]);
}

#[test]
fn diff_goes_by_names() {
    let other = |rows: &str| fan(&format!("Very fast | H | H; {rows}"));
    diff(&fan(FAN), &other("Idle | L | L; Slow | L | H"), "").success();
    let changed = diff(&fan(FAN), &other("Idle | L | L; Slow | H | L"), "");
    assert_eq!(changed.status, 1);
    assert_has(&changed.out, &["\nSlow  first: 01  second: 10\n"]);
    diff(&fan(FAN), &other("Idle | L | L; Quiet | L | H"), "").fails(1, &["`Quiet`"]);
}

#[test]
fn diff_sees_operands_in_a_word_too_wide_to_search() {
    let (first, flags) = (table(FIELDS), "--unlisted none");
    let second = first.replace("8\\|6:1\\|7", "8:1");
    let changed = diff(&first, &second, flags);
    assert_eq!(changed.status, 1);
    assert_has(&changed.out, &["first: BRANCH off="]);
}

#[test]
fn markdown_reads_back_with_names_operands_and_priority() {
    let hex = table("Opcode[15:0] | Name; 00E0 | CLEAR; 1NNN | GO; 8XY4 | ADD");
    let signs = table("M | A | B; 0 | L | L; F | L | H; 1 | H | H");
    for (text, flags) in [
        (STRAPS, ""),
        (OPCODES, ""),
        (&table(FIELDS), "unlisted=none"),
        (&hex, "unlisted=none"),
        (&signs, "symbol=F=Z"),
    ] {
        let with = |prefix: &str| {
            flags
                .split_terminator(' ')
                .map(|flag| format!("{prefix}{flag}"))
                .collect::<String>()
        };
        let again = on(text, "export", &format!("-f markdown {}", with("--"))).success();
        assert_has(&diff(text, &again, &with("--first=")).success(), &["equal"]);
    }
}

#[test]
fn formats_of_bits_give_each_name_its_code() {
    let exported = |format: &str| on(STRAPS, "export", &format!("-f {format}")).success();
    let c = [
        "T_IN_STRAP_IS_SCL 0x8u",
        "T_IN_MODE_IS_LOW 0x4u",
        "/* SDA * / */",
    ];
    assert_has(&exported("c"), &c);
    let verilog = "localparam [1:0] MODE_IS_HIGH = 2'b01;";
    assert_has(&exported("verilog"), &[verilog]);
    assert_has(&exported("blif"), &["# strap = 01: SCL\n"]);
    assert_eq!(on(fan(FAN), "export", "-f bin").bytes[..3], [0, 1, 3]);
    diff(STRAPS, &exported("pla"), "--by-position").success();
    diff(STRAPS, &exported("pla"), "").fails(1, &["--by-position"]);
}

#[test]
fn a_drawing_of_a_package_is_no_table() {
    let flip_flops = "
/*
 *        +-----------+
 *    /MR |1        16| VCC
 *     Q1 |2        15| Q6
 *     D1 |3        14| D6
 *     D2 |4  74174 13| D5
 *     Q2 |5        12| Q5
 *     D3 |6        11| D4
 *     Q3 |7        10| Q4
 *    GND |8         9| CLK
 *        +-----------+
 */";
    // Its last line alone would be a row that gives `VSS` as a level.
    let memory = "
//       ┌────────┐
//   A0  │ 1    8 │ VCC
//   A1  │ 2    7 │ WP
//   A2  │ 3    6 │ SCL
//   VSS │ 4    5 │ SDA
//       └────────┘";
    for drawing in [flip_flops, memory] {
        for flags in ["", "--unlisted none"] {
            on(drawing, "check", flags).fails(1, &["a package's pins"]);
        }
        let beside = format!("{drawing}\n\n{}", table("A | Y; 0 | 1; 1 | 0"));
        assert_eq!(run(beside, "", "0 1"), "1 0");
    }
    let counting = table("Code 1 | Level 8; 0 | 7; 1 | 6; 2 | 5; 3 | 4");
    let flags = "--input #1:2 --output #2:3";
    assert_eq!(run(counting, flags, "00 11"), "111 100");
}
