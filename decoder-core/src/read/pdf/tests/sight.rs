//! A page is read as its reader sees it.

use pdf_writer::{Name, Rect, Ref};

use super::writer::{HEIGHT, Page, Ruling, file_with};
use super::{found, source};

const TABLE: &str = "A|Y;L|D;H|~D";
const READ: &str = "A,Y: L,D; H,D\u{305}";
/// The inside of the last cell: left, top, right and bottom.
const LAST_CELL: [f32; 4] = [92.0, 233.0, 112.0, 247.0];

/// The last row of `page`, whose form has the instructions `form`.
fn last_row(page: Page, form: &str) -> String {
    let file = file_with([page], |pdf, id| {
        let mut writer = pdf.form_xobject(id, form.as_bytes());
        writer.bbox(Rect::new(0.0, 0.0, 20.0, 14.0));
        writer.group().transparency();
        writer
            .resources()
            .fonts()
            .pair(Name(b"Courier"), Ref::new(3));
    });
    source(file)
        .unwrap()
        .text
        .trim_end()
        .lines()
        .last()
        .unwrap()
        .to_owned()
}

#[test]
fn light_text_on_a_dark_ground_keeps_its_overbar() {
    let mut page = Page::new();
    page.content
        .rect(50.0, HEIGHT - 260.0, 100.0, 70.0)
        .fill_nonzero();
    page.content.set_fill_gray(1.0).set_stroke_gray(1.0);
    page.table(60.0, 200.0, TABLE, Ruling::Full);
    assert_eq!(found(page), READ);
}

#[test]
fn a_line_that_cannot_be_seen_is_no_overbar() {
    let mut page = Page::with_table(TABLE, Ruling::Full);
    page.content
        .set_fill_gray(1.0)
        .rect(92.0, HEIGHT - 247.0, 20.0, 14.0)
        .fill_nonzero();
    page.content.set_fill_gray(0.0);
    page.text(99.0, 243.0, "D");
    assert_eq!(found(page), "A,Y: L,D; H,D");

    for (opacity, row) in [(0.0, "| H | D |"), (1.0, "| H | D\u{305} |")] {
        let mut page = Page::with_table("A|Y;L|D;H|D", Ruling::Full);
        page.faint_state = Some(opacity);
        page.content.set_parameters(Name(b"Faint")).transform([
            1.0,
            0.0,
            0.0,
            1.0,
            92.0,
            HEIGHT - 247.0,
        ]);
        page.content.x_object(Name(b"Form"));
        assert_eq!(last_row(page, "7 12 6 0.5 re f"), row);
    }
}

#[test]
fn an_underline_is_not_the_next_row_s_overbar() {
    let mut page = Page::new();
    for (baseline, [input, output]) in [
        (200.0, ["A", "Y"]),
        (212.0, ["L", "D"]),
        (224.0, ["H", "D"]),
    ] {
        page.text(60.0, baseline, input)
            .text(90.0, baseline, output);
    }
    page.line(&[(90.0, 213.0), (96.0, 213.0)]);
    assert_eq!(found(page), "A,Y: L,D; H,D");
}

#[test]
fn an_annotation_corrects_a_cell_or_makes_it_unreadable() {
    let annotated = |subtype| Page {
        annotation: Some((subtype, LAST_CELL)),
        ..Page::with_table(TABLE, Ruling::Full)
    };
    let correction = "1 g 0 0 20 14 re f 0 g BT /Courier 10 Tf 7 4 Td (Z) Tj ET";
    assert_eq!(last_row(annotated("FreeText"), correction), "| H | Z |");
    assert!(last_row(annotated("StrikeOut"), "").contains("<glyph annotation>"));
    assert_eq!(found(annotated("Link")), READ);
}

#[test]
fn a_page_may_have_its_own_unit_or_little_text_on_its_side() {
    assert_eq!(
        found(Page {
            user_unit: 10.0,
            ..Page::with_table(TABLE, Ruling::Full)
        }),
        READ
    );
    let mut page = Page::new();
    page.content.transform([0.0, 1.0, -1.0, 0.0, 800.0, 0.0]);
    page.table(60.0, 300.0, TABLE, Ruling::Full);
    assert_eq!(found(page), READ);
}
