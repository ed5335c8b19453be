//! Every verb on a PDF file.

#[path = "../../../decoder-core/src/read/pdf/tests/writer.rs"]
mod writer;

use std::fs;

use writer::{Page, Ruling, Style, file};

use crate::support::{Folder, on, run, table};

const FLIP_FLOP: &str =
    "Inputs|<|<|Outputs|<;~C~L~R|CLK|D|Q|~Q;L|X|X|L|H;H|⌐|H|H|L;^|⌐|L|L|H;^|¬|X|Q_0|~Q_0";
const MODES: &str = "M1|M0|Mode;L|L|Sleep;L|H|Slow;H|X|Fast";

fn datasheet() -> Vec<u8> {
    let (mut first, mut second) = (Page::new(), Page::new());
    first
        .text(60.0, 60.0, "XY74: an example flip-flop")
        .text(60.0, 190.0, "Table 1. Limits");
    first.table(
        60.0,
        200.0,
        "Symbol|Condition|Min|Max|Unit;V_O|VCC|0|5|V;I_I|GND|1|8|mA",
        Ruling::Rows,
    );
    first
        .text(60.0, 390.0, "Table 2. Speed")
        .table(60.0, 400.0, MODES, Ruling::Outline);
    second.text(60.0, 190.0, "Table 3. Function table");
    let foot = second.table(
        60.0,
        200.0,
        FLIP_FLOP,
        Style {
            header_rows: 2,
            ..Ruling::Full.into()
        },
    );
    second.text(60.0, foot + 12.0, "X = any level; Q_0").text(
        172.0,
        foot + 12.0,
        "= the level before",
    );
    file([first, second])
}

fn one_table(rows: &str) -> Vec<u8> {
    file([Page::with_table(rows, Ruling::Full)])
}

/// `WRITE_EXAMPLES=1` writes it again.
#[test]
fn the_example_is_this_datasheet() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../examples/tables/datasheet.pdf"
    );
    if std::env::var_os("WRITE_EXAMPLES").is_some() {
        fs::write(path, datasheet()).unwrap();
    }
    let folder = Folder::with(&[("stored", &fs::read(path).unwrap()), ("new", &datasheet())]);
    for flags in ["--page 1", "--page 2"] {
        folder
            .call(&format!("diff stored new {flags}"), "")
            .success();
    }
}

#[test]
fn a_table_has_one_number_whatever_the_page() {
    let second = "2\t2\tTable 3. Function table\tC̅L̅R̅\tCLK\tD\tQ\tQ̅\n";
    let listed = on(datasheet(), "list", "").success();
    assert_eq!(
        listed,
        format!("1\t1\tTable 2. Speed\tM1\tM0\tMode\n{second}")
    );
    assert_eq!(on(datasheet(), "list", "--page 2").success(), second);
    on(datasheet(), "check", "--page 2 --table 2").success();
    on(datasheet(), "check", "--page 2 --table 1").fails(1, &["for table 2, on page 2"]);
    on(datasheet(), "check", "--page 2 --table speed").fails(1, &["for table 2, on page 2"]);
    on(datasheet(), "check", "").fails(1, &["this file holds 2 truth tables"]);
    on(datasheet(), "check", "--page 3").fails(1, &["it has 2 pages"]);
}

#[test]
fn edges_overbars_and_merged_cells_make_the_chip() {
    let steps = "101 111 100 110 101 111 011";
    assert_eq!(run(datasheet(), "--page 2", steps), "01 10 10 01 01 10 01");
    assert_eq!(run(datasheet(), "--table speed", "01 10"), ":Slow :Fast");
}

#[test]
fn any_ruling_will_do() {
    for ruling in [
        Ruling::Full,
        Ruling::Rows,
        Ruling::Columns,
        Ruling::Outline,
        Ruling::None,
    ] {
        assert_eq!(
            run(file([Page::with_table(MODES, ruling)]), "", "00 01 10"),
            ":Sleep :Slow :Fast"
        );
    }
}

#[test]
fn an_error_names_the_page_and_draws_the_row() {
    let pages = [
        Page::new(),
        Page::with_table("A|B|Y;L|X|H;H|L|H;H|H|K", Ruling::Full),
    ];
    on(file(pages), "check", "").fails(
        1,
        &["unknown cell `K`", "--> t, page 2\n", "3 | | H | H | K |"],
    );
}

#[test]
fn a_glyph_with_no_name_is_an_error_that_a_symbol_settles() {
    let pdf = one_table("A|B|Y|Note;L|◆|H|;H|L|H|Cold ∩;H|H|L|");
    let refused = on(&pdf, "check", "");
    refused.fails(1, &["has a sign that cannot be named", "`Cold <glyph "]);
    let start = refused.err.find("<glyph ").unwrap();
    let symbol = format!(
        "--symbol {}=x",
        refused.err[start..start + 12].replace(' ', "~")
    );
    on(&pdf, "check", &symbol).fails(1, &["`Cold <glyph "]);
    assert_eq!(
        run(&pdf, &format!("{symbol} --ignore Note"), "00 01 11"),
        "1 1 0"
    );
    on(one_table("A|◆|Y;L|X|H;H|L|H;H|H|L"), "check", "").fails(1, &["the heading `<glyph "]);
}

#[test]
fn an_export_keeps_the_title_the_legend_and_the_page() {
    let folder = Folder::with(&[("part.pdf", &datasheet())]);
    for how in ["--format markdown", "--as-printed"] {
        folder
            .call(&format!("export part.pdf --table 2 {how} -o t.md"), "")
            .success();
        let text = fs::read_to_string(folder.0.join("t.md")).unwrap();
        for kept in [
            "## Table 3. Function table",
            "Q0 = the level before",
            "Source: part.pdf, page 2.",
        ] {
            assert!(text.contains(kept), "{text}");
        }
        folder
            .call("diff part.pdf t.md --first page=2", "")
            .success();
    }
    folder
        .call("export part.pdf --as-printed --format c", "")
        .fails(2, &["writes Markdown"]);
}

#[test]
fn a_table_with_errors_can_be_mended_as_printed() {
    let slip = "A|B|Y;L|X|H;H|L|H;H|H|K";
    for source in [one_table(slip), table(slip).into_bytes()] {
        let printed = on(source, "export", "--as-printed").success();
        assert_eq!(run(printed.replace('K', "L"), "", "10 11"), "1 0");
    }
}

#[test]
fn a_header_of_two_rows_reads_back_as_printed() {
    let rows = "Code|<|<|Lamps|<;D6-D4|D1|D0|E|F;X|0|0|1|0;X|0|1|0|1;X|1|X|1|1";
    let style = Style {
        header_rows: 2,
        ..Ruling::Full.into()
    };
    let printed = on(
        file([Page::with_table(rows, style)]),
        "export",
        "--as-printed",
    )
    .success();
    assert_eq!(run(printed, "", "101 010"), "01 11");
}

#[test]
fn a_legend_stays_text() {
    let mut page = Page::new();
    let foot = page.table(60.0, 200.0, MODES, Ruling::Full);
    page.text(60.0, foot + 12.0, "decoder: ignore=M0")
        .text(60.0, foot + 23.0, "| H | H | <b>");
    let printed = on(file([page]), "export", "--as-printed").success();
    assert!(
        printed.contains("ignore=M0") && !printed.contains("<b>"),
        "{printed}"
    );
    assert_eq!(run(printed, "", "01 11"), ":Slow :Fast");
}

#[test]
fn a_picture_marks_errors_in_red() {
    let red_pixels = |rows: &str, status: i32| {
        let folder = Folder::with(&[("t.pdf", &one_table(rows))]);
        assert_eq!(folder.call("show t.pdf --picture t.png", "").status, status);
        let picture = image::open(folder.0.join("t.png")).unwrap().into_rgb8();
        assert!(picture.pixels().any(|own| own.0 == [0; 3]));
        picture
            .pixels()
            .filter(|own| own[0] > 240 && own[2] < 200)
            .count()
    };
    assert_eq!(red_pixels("A|Y;L|H;H|L", 0), 0);
    assert!(red_pixels("A|B|Y;L|X|H;H|L|H;H|H|K", 1) > 1000);
    on(table("A|Y;L|H;H|L"), "show", "--picture t.png").fails(1, &["`t` is text"]);
    on(datasheet(), "show", "--picture t").fails(2, &["the table itself"]);
}

#[test]
fn a_picture_holds_a_legend_that_is_wider_than_its_table() {
    let width = |legend: &str| {
        let mut page = Page::new();
        let foot = page.table(60.0, 200.0, "A|Y;L|H;H|L", Ruling::Full);
        page.text(60.0, foot + 12.0, legend);
        let folder = Folder::with(&[("t.pdf", &file([page]))]);
        assert_eq!(folder.call("show t.pdf --picture t.png", "").status, 0);
        image::open(folder.0.join("t.png")).unwrap().width()
    };
    let long = "H = high level; L = low level, which is any voltage below a third of the supply";
    assert!(width(long) > 2 * width("H = high"));
}

#[test]
fn a_scan_is_called_one() {
    let mut scan = Page::new();
    scan.backdrop = Some(vec![128; 600 * 800]);
    on(file([scan]), "list", "").fails(1, &["page 1 is a scan"]);
}
