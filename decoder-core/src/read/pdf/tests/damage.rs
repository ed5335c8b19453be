//! Files that are cut off, damaged, locked or too much.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::{Name, Rect};
use proptest::prelude::*;

use super::source;
use super::writer::{Page, Ruling, file, file_with};
use crate::testing::seeded;

fn sound() -> Vec<u8> {
    file([Page::with_table(
        "~E|Clock|Q_0;L|⌐|H;H|▼|◆;^|↑|L",
        Ruling::Full,
    )])
}

fn refusal(file: Vec<u8>) -> String {
    source(file).unwrap_err().message
}

fn deflated(data: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(data).unwrap();
    encoder.finish().unwrap()
}

/// A page that draws one form, whose stream is `data` under so many layers of Flate.
fn with_form(data: &[u8], layers: usize) -> Vec<u8> {
    let mut page = Page::new();
    page.content.x_object(Name(b"Form"));
    file_with([page], |pdf, id| {
        let mut form = pdf.form_xobject(id, data);
        form.bbox(Rect::new(0.0, 0.0, 600.0, 800.0));
        form.insert(Name(b"Filter"))
            .array()
            .items(vec![Name(b"FlateDecode"); layers]);
    })
}

#[test]
fn a_file_that_is_cut_off_says_so() {
    let whole = sound();
    for length in (8..whole.len()).step_by(211) {
        assert_eq!(
            refusal(whole[..length].to_vec()),
            "`t.pdf` is cut off: its end is missing"
        );
    }
    let cut_update = [&whole[..], b"\n3 0 obj\n<< /Type"].concat();
    assert!(refusal(cut_update).contains("cut off"));
}

#[test]
fn a_stream_that_fails_its_checksum_is_not_half_read() {
    let table = Page::with_table("A|Y;L|H;H|L", Ruling::Full)
        .content
        .finish();
    let mut packed = deflated(&table);
    assert_eq!(
        source(with_form(&packed, 1))
            .unwrap()
            .printout
            .unwrap()
            .tables
            .len(),
        1
    );
    *packed.last_mut().unwrap() ^= 1;
    assert_eq!(
        refusal(with_form(&packed, 1)),
        "page 1 of `t.pdf` is damaged"
    );
    assert_eq!(
        refusal(b"%PDF-1.4\nnothing\n%%EOF".to_vec()),
        "`t.pdf` is damaged"
    );
}

#[test]
fn a_password_is_asked_for_by_name() {
    let key = "00".repeat(32);
    let lock = format!(
        "trailer\n<</ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{key}>/U<{key}>>>"
    );
    let locked = String::from_utf8(sound())
        .unwrap()
        .replace("trailer\n<<", &lock);
    assert_eq!(refusal(locked.into_bytes()), "`t.pdf` needs a password");
}

#[test]
fn too_many_pages_are_refused_before_any_is_read() {
    let message = refusal(file((0..5001).map(|_| Page::new())));
    assert_eq!(
        message,
        "`t.pdf` has 5001 pages, which is over the limit of 5000"
    );
}

#[test]
fn a_small_file_cannot_unpack_or_draw_without_end() {
    const OVER: &str = "page 1 of `t.pdf` is over the limit of what a page may unpack to or draw";
    assert_eq!(
        refusal(with_form(&deflated(&deflated(&vec![b' '; 65 << 20])), 2)),
        OVER
    );
    assert_eq!(refusal(with_form(&b"q ".repeat(300_000), 0)), OVER);
    assert_eq!(refusal(with_form(b"/Form Do /Form Do", 0)), OVER);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_changed_file_is_read_or_refused(changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..6)) {
        let mut file = sound();
        for (place, byte) in changes {
            *place.get_mut(&mut file) = byte;
        }
        match source(file) {
            Ok(source) => {
                let tables = &source.printout.as_ref().unwrap().tables;
                let mut cells = tables.iter().flat_map(|table| table.rows.iter().flatten());
                prop_assert!(cells.all(|cell| source.text.get(cell.span.bytes()).is_some()));
            }
            Err(error) => prop_assert!(error.message.contains("`t.pdf`")),
        }
    }
}
