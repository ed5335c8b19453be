//! A workbook's sheets as Markdown, which is then read as any text is.

mod ods;
mod sheet;
mod xlsx;

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use crate::diagnostic::Diagnostic;
use sheet::{Sheet, damaged};

/// Of all its parts together, once they are unpacked.
const MOST_BYTES: u64 = 128 << 20;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Each visible sheet of `file`, under its name. Messages will call the file `path`.
pub fn markdown(path: &str, file: &[u8]) -> Result<String, Diagnostic> {
    let sheets =
        sheets(file).map_err(|cause| Diagnostic::new(format!("cannot read `{path}`: {cause}")))?;
    Ok(sheets
        .iter()
        .map(Sheet::markdown)
        .collect::<Vec<String>>()
        .join("\n"))
}

/// The error is the cause.
fn sheets(file: &[u8]) -> Result<Vec<Sheet>, String> {
    let mut archive = ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    check_size(&mut archive)?;
    let kind = part(&mut archive, "mimetype").unwrap_or_default();
    if kind.contains("spreadsheet") {
        ods::sheets(&part(&mut archive, "content.xml").ok_or("it is damaged: it has no content")?)
    } else if archive.index_for_name("xl/workbook.xml").is_some() {
        xlsx::sheets(
            file,
            &part(&mut archive, "xl/sharedStrings.xml").unwrap_or_default(),
        )
    } else if kind.contains("text") || archive.index_for_name("word/document.xml").is_some() {
        Err("it is a word processor's document; save it as a PDF file or a web page".to_owned())
    } else {
        Err("it is a ZIP archive, but no .xlsx or .ods workbook".to_owned())
    }
}

/// The sizes that an archive states may be false, so its parts are unpacked to be measured.
fn check_size(archive: &mut Archive) -> Result<(), String> {
    let mut left = MOST_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        left -= io::copy(&mut part.take(left), &mut io::sink()).map_err(damaged)?;
        if left == 0 {
            return Err(format!(
                "it is over the limit of {} MiB when unpacked",
                MOST_BYTES >> 20
            ));
        }
    }
    Ok(())
}

fn part(archive: &mut Archive, name: &str) -> Option<String> {
    io::read_to_string(archive.by_name(name).ok()?).ok()
}
