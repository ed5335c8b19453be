//! Where tables and their cells are.

use proptest::prelude::*;
use proptest::sample::select;

use super::writer::{PITCH, Page, Ruling, Style};
use super::{found, grids};
use crate::testing::seeded;

const RULINGS: [Ruling; 5] = [
    Ruling::Full,
    Ruling::Rows,
    Ruling::Columns,
    Ruling::Outline,
    Ruling::None,
];
const GATE: &str = "A|B|Y;L|X|H;H|L|H;H|H|L";
const GATE_READ: &str = "A,B,Y: L,X,H; H,L,H; H,H,L";
const PROSE: &str = "The part keeps its last state until";

fn two_rows_of_header(ruling: Ruling) -> Style {
    Style {
        header_rows: 2,
        ..ruling.into()
    }
}

#[test]
fn a_first_row_of_words_is_no_part_of_the_header() {
    for names in ["A|B|Y", "Input|B|Output"] {
        let table = format!("{names};zero|zero|one;L|H|H;H|L|H;H|H|L");
        assert_eq!(
            found(Page::with_table(&table, Ruling::Full)),
            names.replace('|', ",") + ": zero,zero,one; L,H,H; H,L,H; H,H,L"
        );
    }
}

/// Two levels, then other values, then a text.
fn random_rows() -> impl Strategy<Value = Vec<Vec<&'static str>>> {
    let values = ["L", "H", "X", "Z", "Q0", "no change", "H or L"];
    let texts = ["Run", "Fast decay", "Sleep\\mode", "1/8 step", "Set"];
    (0..5usize).prop_flat_map(move |width| {
        let row = (
            select(values[..2].to_vec()),
            prop::collection::vec(select(values.to_vec()), width),
            select(texts.to_vec()),
        );
        prop::collection::vec(row, 2..12).prop_map(|rows| {
            let rows = rows.into_iter().enumerate();
            rows.map(|(index, (level, values, text))| {
                [&[["L", "H"][index % 2], level], &values[..], &[text]].concat()
            })
            .collect()
        })
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_ruling_gives_the_cells_back(rows in random_rows(), ruling in select(RULINGS.to_vec()), is_flush_left: bool) {
        let names = &["A", "EN", "CLR", "D0", "X", "Out 1", "Y"][..rows[0].len()];
        let lines: Vec<_> = rows.iter().map(|row| row.join("|")).collect();
        let mut page = Page::new();
        page.text(60.0, 160.0, PROSE).text(60.0, 190.0, "Table 1. Modes");
        let style = Style { is_flush_left, ..ruling.into() };
        let foot = page.table(60.0, 200.0, &format!("{};{}", names.join("|"), lines.join(";")), style);
        page.text(60.0, foot + 14.0, "H = high, L = low").text(60.0, foot + 40.0, PROSE);
        let expected = format!("{}: {}", names.join(","), lines.join("; ").replace('|', ",").replace('\\', " "));
        prop_assert_eq!(found(page), expected);
    }
}

#[test]
fn a_merged_cell_is_in_each_place_that_it_covers() {
    let rows = "A|B|Q|R|Mode;L|L|H|L|Set;^|H|L|H|Slow\\clear;H|X|no change|<|^";
    let expected =
        "A,B,Q,R,Mode: L,L,H,L,Set; L,H,L,H,Slow clear; H,X,no change,no change,Slow clear";
    assert_eq!(found(Page::with_table(rows, Ruling::Full)), expected);
}

#[test]
fn a_cell_that_is_centred_on_rows_with_no_rules_covers_them() {
    let rows = "A|B|Y;L|L|H;^|H|H;H|L|H;^|H|L;^|X|L";
    for ruling in [Ruling::Columns, Ruling::Outline] {
        assert_eq!(
            found(Page::with_table(rows, ruling)),
            "A,B,Y: L,L,H; L,H,H; H,L,H; H,H,L; H,X,L"
        );
    }
}

#[test]
fn an_empty_cell_stays_empty() {
    let rows = "A|B|Y|Note;L|L|H|;|H|H|Fast;H|L|H|;|H|L|";
    for ruling in RULINGS {
        assert_eq!(
            found(Page::with_table(rows, ruling)),
            "A,B,Y,Note: L,L,H,; ,H,H,Fast; H,L,H,; ,H,L,"
        );
    }
}

#[test]
fn headings_of_several_rows_keep_their_spans() {
    let rows = "Inputs|<|Outputs|<|Use;A|Chip\\enable|Y|W|^;L|H|H|L|Run;H|L|L|H|Stop";
    for ruling in [Ruling::Full, Ruling::Columns] {
        let expected =
            "Inputs>A,Inputs>Chip enable,Outputs>Y,Outputs>W,Use: L,H,H,L,Run; H,L,L,H,Stop";
        assert_eq!(
            found(Page::with_table(rows, two_rows_of_header(ruling))),
            expected
        );
    }
}

#[test]
fn a_heading_with_no_rules_shows_its_span_by_its_place() {
    let rows = "Inputs|<|<|Outputs|<;A|B|C|Y|W;L|H|L|H|L;H|L|H|L|H";
    let centred = two_rows_of_header(Ruling::Outline);
    let (tables, _) = grids([Page::with_table(rows, centred)]);
    assert_eq!(
        (tables[0].spans_known, tables[0].likely_split),
        (false, Some(3))
    );
    let flush = found(Page::with_table(
        rows,
        Style {
            is_flush_left: true,
            ..centred
        },
    ));
    assert!(
        flush.starts_with("Inputs>A,Inputs>B,Inputs>C,Outputs>Y,Outputs>W:"),
        "{flush}"
    );
}

#[test]
fn a_first_row_of_words_is_no_header() {
    let rows = "A|B|Use;PWM|0|Forward with fast decay;1|PWM|Back;0|1|Stop;1|0|Go";
    let expected = "A,B,Use: PWM,0,Forward with fast decay; 1,PWM,Back; 0,1,Stop; 1,0,Go";
    assert_eq!(found(Page::with_table(rows, Ruling::Full)), expected);
}

#[test]
fn prose_and_drawings_beside_a_table_stay_out() {
    for ruling in RULINGS {
        let mut page = Page::with_table(GATE, ruling);
        for line in 0..12 {
            page.text(190.0, 163.0 + PITCH * line as f32, PROSE);
        }
        page.line(&[(20.0, 190.0), (45.0, 230.0), (20.0, 270.0)]);
        assert_eq!(found(page), GATE_READ, "{ruling:?}");
    }
}

#[test]
fn tables_that_touch_are_told_apart() {
    let mut page = Page::with_table(GATE, Ruling::Full);
    page.table(152.0, 200.0, "C|W;0|1;1|0", Ruling::Full);
    page.table(
        60.0,
        400.0,
        "Part 1|<;A|Y;L|H;H|L;Part 2|<;A|W;L|L;H|H",
        Ruling::Full,
    );
    assert_eq!(
        found(page),
        format!("{GATE_READ}\nC,W: 0,1; 1,0\nA,Y: L,H; H,L\nA,W: L,L; H,H")
    );
}

#[test]
fn a_table_inside_a_cell_is_one_of_its_own() {
    let mut page = Page::new();
    page.table(
        20.0,
        150.0,
        "Bits|Use;1:0|Sets the gain, as below\\\\\\\\\\\\\\\\",
        Ruling::Full,
    );
    page.table(64.0, 206.0, GATE, Ruling::Full);
    assert_eq!(found(page), GATE_READ);
}

#[test]
fn a_table_on_its_side_is_read_upright() {
    let mut page = Page::new();
    page.content.transform([0.0, 1.0, -1.0, 0.0, 800.0, 0.0]);
    page.text(60.0, 380.0, PROSE)
        .table(60.0, 400.0, GATE, Ruling::Full);
    assert_eq!(found(page), GATE_READ);
}

#[test]
fn a_table_goes_on_after_a_page_break() {
    let rests = ["A|B|Y;X|X|Z;L|L|L", "X|X|Z;L|L|L", "A|B|Y;L|L|L", "L|L|L"];
    for (ruling, rest) in RULINGS
        .into_iter()
        .flat_map(|own| rests.map(|rest| (own, rest)))
    {
        let (mut first, mut second) = (Page::new(), Page::new());
        first.table(60.0, 660.0, GATE, ruling);
        first.text(60.0, 780.0, "Page 1");
        second
            .text(60.0, 30.0, "XY12 gate")
            .table(60.0, 70.0, rest, ruling);
        let rows = rest
            .trim_start_matches("A|B|Y;")
            .replace('|', ",")
            .replace(';', "; ");
        assert_eq!(
            grids([first, second]).1,
            format!("{GATE_READ}; {rows}"),
            "{ruling:?}"
        );
    }
}

#[test]
fn a_table_with_its_own_caption_goes_on_with_none() {
    let (mut first, mut second) = (Page::new(), Page::new());
    first.table(60.0, 660.0, GATE, Ruling::Full);
    second
        .text(60.0, 62.0, "Table 2. Another")
        .table(60.0, 70.0, GATE, Ruling::Full);
    assert_eq!(grids([first, second]).0.len(), 2);
}

#[test]
fn text_that_interrupts_the_rows_is_kept_as_a_row() {
    let mut page = Page::new();
    let foot = page.table(60.0, 200.0, GATE, Ruling::None);
    page.text(60.0, foot + 20.0, "Note: only if cold");
    page.table(60.0, foot + 30.0, "L|L|L;H|X|Z", Ruling::None);
    assert_eq!(
        found(page),
        format!("{GATE_READ}; Note: only if cold; L,L,L; H,X,Z")
    );
}

#[test]
fn a_caption_may_be_above_or_below_and_a_legend_follows() {
    let mut page = Page::new();
    let foot = page
        .text(60.0, 190.0, "Table 1. One")
        .table(60.0, 200.0, GATE, Ruling::Full);
    page.text(60.0, foot + 12.0, "H = high")
        .text(60.0, foot + 23.0, "* if cold");
    page.text(60.0, foot + 60.0, PROSE);
    let foot = page.table(60.0, 450.0, GATE, Ruling::Rows);
    page.text(60.0, foot + 12.0, "Table 2. Two");
    let (tables, _) = grids([page]);
    let captions: Vec<_> = tables
        .iter()
        .map(|own| own.title.lines().next().unwrap())
        .collect();
    assert_eq!(captions, ["Table 1. One", "Table 2. Two"]);
    assert_eq!(tables[0].notes, ["H = high", "* if cold"]);
    assert!(tables[1].notes.is_empty());
}

#[test]
fn one_heavier_rule_is_a_divider() {
    let mut page = Page::with_table(GATE, Ruling::Full);
    assert!(
        grids([Page::with_table(GATE, Ruling::Full)]).0[0]
            .dividers
            .is_empty()
    );
    page.line(&[(117.5, 200.0), (117.5, 264.0)]);
    assert_eq!(grids([page]).0[0].dividers, [2]);
}

#[test]
fn a_ruled_table_is_found_whatever_its_cells_say() {
    for ruling in [Ruling::Full, Ruling::Rows] {
        let page = Page::with_table("Strap|Port;north|near;south|far", ruling);
        assert_eq!(
            found(page),
            "Strap,Port: north,near; south,far",
            "{ruling:?}"
        );
    }
}

#[test]
fn a_line_that_adjoins_the_last_rule_and_lines_up_is_a_row() {
    let mut page = Page::with_table("A|Y;L|H;H|L", Ruling::Rows);
    page.text(68.0, 259.0, "up").text(96.0, 259.0, "no");
    assert_eq!(found(page), "A,Y: L,H; H,L; up,no");
}

#[test]
fn names_that_a_spreadsheet_sets_flush_left_belong_to_the_numbers_on_their_right() {
    let mut page = Page::new();
    page.text(60.0, 200.0, "P")
        .text(120.0, 200.0, "R")
        .text(180.0, 200.0, "W");
    for (baseline, row) in [(213.0, "001"), (226.0, "010"), (239.0, "111")] {
        for (x, cell) in [110.0, 170.0, 230.0].into_iter().zip(row.chars()) {
            page.text(x, baseline, &cell.to_string());
        }
    }
    assert_eq!(found(page), "P,R,W: 0,0,1; 0,1,0; 1,1,1");
}

#[test]
fn a_table_goes_on_under_its_repeated_caption_and_keeps_both_numbers() {
    let part = |top: f32, caption: &str, rows: &str| {
        let mut page = Page::new();
        page.text(60.0, top - 8.0, caption)
            .table(60.0, top, rows, Ruling::Full);
        page
    };
    let parts = |second| {
        grids([
            part(660.0, "Table 4. Gate", "A|Y;L|H;H|L"),
            part(90.0, second, "A|Y;L|L;H|H"),
        ])
        .1
    };
    assert_eq!(
        parts("Table 4. Gate"),
        ["A,Y: L,H; H,L; L,L; H,H"; 2].join("\n")
    );
    assert_eq!(parts("Table 5. Gate"), "A,Y: L,H; H,L\nA,Y: L,L; H,H");
}

#[test]
fn a_table_of_words_keeps_a_last_row_that_no_rule_closes() {
    let mut page = Page::with_table("Strap|Port;north|near;south|far", Ruling::Rows);
    page.text(68.0, 259.0, "east").text(114.0, 259.0, "none");
    assert_eq!(found(page), "Strap,Port: north,near; south,far; east,none");
}
