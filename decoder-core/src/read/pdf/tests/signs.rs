//! What a cell's ink says.

use pdf_writer::types::TextRenderingMode;

use super::writer::{HEIGHT, Page, Ruling, file};
use super::{found, source};

/// How `cell` is read, in a table with rules and in one without.
#[track_caller]
fn read(cell: &str) -> String {
    let [ruled, unruled] = [Ruling::Full, Ruling::None].map(|ruling| {
        let table = found(Page::with_table(
            &format!("A|Clock|Y;L|{cell}|H;H|X|L"),
            ruling,
        ));
        let cell = table
            .strip_prefix("A,Clock,Y: L,")
            .and_then(|rest| rest.strip_suffix(",H; H,X,L"));
        cell.unwrap_or(&table).to_owned()
    });
    assert_eq!(ruled, unruled);
    ruled
}

#[test]
fn an_overbar_is_over_its_own_letters() {
    assert_eq!(read("~Q_0"), "Q\u{305}0");
    assert_eq!(read("R/~W"), "R/W\u{305}");
    let names = found(Page::with_table("~O~E|~0|Y;L|L|H;H|H|L", Ruling::Columns));
    assert_eq!(names, "O\u{305}E\u{305},0\u{305},Y: L,L,H; H,H,L");
}

#[test]
fn a_subscript_joins_its_name_and_a_footnote_mark_does_not() {
    assert_eq!(read("Q_n+1"), "Qn+1");
    assert_eq!(read("0'1"), "0⁽¹⁾");
    assert_eq!(read("Q'(1)(2)"), "Q⁽¹,²⁾");
    assert_eq!(read("2'3"), "2³");
}

#[test]
fn arrows_and_edges_go_by_their_shapes() {
    assert_eq!(["↑", "▼", "⌐", "¬"].map(read), ["↑", "↓", "↑", "↓"]);
    assert_eq!(["v", "T", "1", "Y"].map(read), ["v", "T", "1", "Y"]);
}

#[test]
fn other_shapes_are_never_dropped() {
    let [pulse, diamond] = ["∩", "◆"].map(read);
    assert!(pulse.starts_with("<glyph ") && diamond.starts_with("<glyph "));
    assert_ne!(pulse, diamond);
}

#[test]
fn rules_and_overbars_may_be_in_a_picture_under_the_text() {
    let mut page = Page::new();
    page.backdrop = Some(vec![255; 600 * 800]);
    page.table(60.0, 200.0, "A|B|Y;L|L|~Q;^|H|Q;H|X|L;L|L|L", Ruling::Full);
    assert_eq!(found(page), "A,B,Y: L,L,Q\u{305}; L,H,Q; H,X,L; L,L,L");
}

#[test]
fn what_cannot_be_seen_is_not_read() {
    let mut page = Page::with_table("A|Y;L|H;H|X", Ruling::Full);
    page.content.set_fill_gray(1.0);
    page.text(78.0, 227.0, "1");
    page.content
        .rect(92.0, HEIGHT - 246.0, 20.0, 12.0)
        .fill_nonzero()
        .set_fill_gray(0.0);
    page.text(99.0, 243.0, "L");
    page.content
        .save_state()
        .transform([0.8, 0.6, -0.6, 0.8, 360.0, 70.0]);
    page.text(60.0, 240.0, "OBSOLETE").content.restore_state();
    assert_eq!(found(page), "A,Y: L,H; H,L");
}

#[test]
fn printing_inks_are_seen_unless_they_are_absent_or_clear() {
    for (opacity, last) in [
        (None, "L"),
        (Some(0.0), "L"),
        (Some(0.01), "L"),
        (Some(0.8), "L0"),
    ] {
        let mut page = Page::with_table("A|Y;L|;H|", Ruling::Full);
        page.faint_state = opacity;
        page.content.set_fill_cmyk(0.0, 0.0, 0.0, 0.0);
        page.text(105.0, 227.0, "1");
        page.content.set_fill_cmyk(0.0, 0.0, 0.0, 1.0);
        page.text(99.0, 227.0, "H");
        page.content.set_fill_cmyk(0.9, 0.0, 0.0, 0.0);
        page.text(99.0, 243.0, "L");
        if opacity.is_some() {
            page.content.set_parameters(pdf_writer::Name(b"Faint"));
            page.text(105.0, 243.0, "0");
        }
        assert_eq!(found(page), format!("A,Y: L,H; H,{last}"));
    }
}

#[test]
fn bold_type_that_is_printed_twice_is_read_once() {
    let mut page = Page::with_table("EN|Y;L|H;H|L", Ruling::Full);
    page.table(60.3, 200.2, "EN|Y", Ruling::None);
    assert_eq!(found(page), "EN,Y: L,H; H,L");
}

#[test]
fn a_scan_is_one_whatever_text_has_been_guessed_for_it() {
    let mut page = Page::new();
    page.content
        .set_text_rendering_mode(TextRenderingMode::Invisible);
    page.table(60.0, 200.0, "A|Y;L|H;H|L", Ruling::None);
    page.backdrop = Some(vec![128; 600 * 800]);
    let printout = source(file([Page::new(), page])).unwrap().printout.unwrap();
    assert_eq!((printout.tables.len(), printout.scans), (0, vec![2]));
}
