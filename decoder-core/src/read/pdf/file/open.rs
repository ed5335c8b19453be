//! Opens a file that is whole and within the limits.

use std::sync::Arc;

use hayro_interpret::hayro_syntax::{DecryptionError, LoadPdfError, Pdf};
use memchr::memmem;

use super::refusal::Refusal;
use super::streams::Allowance;
use crate::limits;

pub fn open(file: &Arc<Vec<u8>>) -> Result<Pdf, Refusal> {
    if is_cut_off(file) {
        return Err(Refusal::CutOff);
    }
    check_object_streams(file)?;
    let pdf = Pdf::new(Arc::clone(file)).map_err(|error| match error {
        LoadPdfError::Decryption(DecryptionError::PasswordProtected) => Refusal::NeedsPassword,
        LoadPdfError::Decryption(DecryptionError::UnsupportedAlgorithm) => {
            Refusal::UnknownEncryption
        }
        LoadPdfError::Decryption(_) | LoadPdfError::Invalid => Refusal::Damaged,
    })?;
    match pdf.pages().len() {
        0 => Err(Refusal::Damaged),
        count if count > limits::PDF_PAGES => Err(Refusal::TooManyPages(count)),
        _ => Ok(pdf),
    }
}

/// Whether an object follows the last end mark. The parser would make do with what is left.
fn is_cut_off(file: &[u8]) -> bool {
    memmem::rfind(file, b"%%EOF").is_none_or(|end| memmem::find(&file[end..], b" obj").is_some())
}

/// The streams that hold the file's index and objects are unpacked while it is opened, so they have
/// to be found without the parser.
fn check_object_streams(file: &[u8]) -> Result<(), Refusal> {
    let mut allowance = Allowance::default();
    for kind in ["/ObjStm", "/XRef"] {
        let mut rest = file;
        while let Some(data) = after(rest, kind).and_then(|rest| after(rest, "stream")) {
            let length = memmem::find(data, b"endstream").unwrap_or(data.len());
            allowance.charge_deflated(data[..length].trim_ascii_start())?;
            rest = &data[length..];
        }
    }
    Ok(())
}

fn after<'a>(bytes: &'a [u8], word: &str) -> Option<&'a [u8]> {
    Some(&bytes[memmem::find(bytes, word.as_bytes())? + word.len()..])
}
