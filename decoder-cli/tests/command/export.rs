//! `decoder export`. The C, Verilog and BLIF are judged by real tools in `.ci/run`.

use std::fs;

use crate::support::{Folder, PART_4543, on, table};

const AWKWARD: &str = include_str!("../tables/awkward.csv");
const BRIDGE: &str = include_str!("../tables/bridge.md");
const REGISTER: &str = include_str!("../tables/register.md");
const WIDE: &str = include_str!("../tables/wide.md");

#[test]
fn markdown_and_pla_read_back_to_an_equal_table() {
    let markdown = [
        AWKWARD,
        BRIDGE,
        REGISTER,
        WIDE,
        PART_4543,
        include_str!("../tables/toggle.md"),
    ]
    .map(|text| (text, "markdown"));
    for (text, format) in markdown
        .into_iter()
        .chain([(AWKWARD, "pla"), (WIDE, "pla")])
    {
        let folder = Folder::with(&[("t", text.as_bytes())]);
        folder
            .call(&format!("export t --format {format} -o again"), "")
            .success();
        assert!(
            folder
                .call("diff t again", "")
                .success()
                .contains("the tables are equal"),
            "{format} of:\n{text}"
        );
    }
}

#[test]
fn a_rom_image_has_each_word_low_byte_first() {
    let text = table("a | y; 0 | 0x102; 1 | 0x304; others | 0");
    assert_eq!(
        on(text, "export", "-f bin --input a:2 --output y:12").bytes,
        [2, 1, 4, 3, 0, 0, 0, 0]
    );
}

#[test]
fn wiring_moves_the_bits_of_the_image() {
    let text = table("A | Y | W; L | H | L; H | L | H");
    assert_eq!(
        on(text, "export", "-f bin --input A --wire Y=0 --wire W=7").bytes,
        [0x01, 0x80]
    );
}

#[test]
fn a_format_that_cannot_hold_the_table_says_why() {
    on(BRIDGE, "export", "-f pla").fails(1, &["three-state"]);
    on(REGISTER, "export", "-f bin").fails(1, &["remembers"]);
    on(PART_4543, "export", "-f pla").fails(1, &["--tie LD=1"]);
    on(WIDE, "export", "-f bin").fails(1, &["25 address bits"]);
}

#[test]
fn a_failed_export_leaves_the_file_as_it_was() {
    let folder = Folder::with(&[
        ("t", BRIDGE.as_bytes()),
        ("bad", b"A,Y\n0,1\n1,Q7\n"),
        ("out", b"precious"),
    ]);
    folder.call("export t -f pla -o out", "").fails(1, &[]);
    folder.call("export bad -f c -o out", "").fails(1, &[]);
    folder
        .call("export t -f c -o t", "")
        .fails(2, &["the table itself"]);
    folder
        .call("export t -f c -o nowhere/out", "")
        .fails(1, &["cannot write"]);
    assert_eq!(fs::read(folder.0.join("out")).unwrap(), b"precious");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 3);
}

#[test]
fn the_same_table_gives_the_same_code() {
    assert_eq!(
        on(PART_4543, "export", "-f rust").success(),
        on(PART_4543, "export", "-f rust").success()
    );
}

#[test]
fn check_passes_only_on_what_would_be_written_and_writes_nothing() {
    let inverter = table("A | Y; L | H; H | L");
    let buffer = table("A | Y; L | L; H | H");
    for format in ["rust", "c", "verilog", "blif", "pla", "markdown", "bin"] {
        let folder = Folder::with(&[("t", inverter.as_bytes())]);
        let check = || folder.call(&format!("export t -f {format} -o out --check"), "");
        check().fails(1, &["`out` does not exist", "without `--check`"]);
        assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1);

        folder
            .call(&format!("export t -f {format} -o out"), "")
            .success();
        let written = fs::read(folder.0.join("out")).unwrap();
        assert_eq!(check().success(), "");

        fs::write(folder.0.join("t"), &buffer).unwrap();
        check().fails(1, &["`out` is out of date", "first differs at"]);
        assert_eq!(fs::read(folder.0.join("out")).unwrap(), written);
    }
}

#[test]
fn check_says_what_differs() {
    let exported = on(BRIDGE, "export", "-f markdown").success();
    let check = |file: &str| {
        Folder::with(&[("t", BRIDGE.as_bytes()), ("out", file.as_bytes())])
            .call("export t -f markdown -o out --check", "")
    };
    check(&exported.replace("Brake", "Break")).fails(1, &["line 8", "Break", "Brake"]);
    check(&exported.replace('\n', "\r\n")).fails(1, &["only its line ends"]);
    check(exported.trim_end()).fails(1, &["line 8", "no line end"]);
    check(&(exported + "more\n")).fails(1, &["line 9", "`more`", "no such line"]);
    check("\0").fails(1, &["offset 0x0"]);
}

#[test]
fn check_needs_a_file() {
    on(BRIDGE, "export", "-f c --check").fails(2, &["--out"]);
    on(BRIDGE, "export", "-f c --check -o -").fails(2, &["needs a file"]);
    on(BRIDGE, "export", "-f c --check -o .").fails(1, &["not a file"]);
}

#[test]
fn a_ragged_table_is_exported_as_printed_with_every_cell() {
    let text = "A,B,Y\nL,L,H\nL,H\nH,L,L,spare\nH,H,L\n";
    let markdown = on(text, "export", "--as-printed").success();
    assert!(
        markdown.contains("| L | H |\n") && markdown.contains("| H | L | L | spare |"),
        "{markdown}"
    );
    assert_eq!(on(markdown, "check", "").status, 1);
}
