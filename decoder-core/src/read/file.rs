//! A file as a source of tables.

use std::io::{self, Read};

use super::encoding::decoded;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::model::source::Source;

const PDF_SIGNATURE: &[u8] = b"%PDF-";
/// Viewers look this far for it, since mail and web servers put lines in front.
const PDF_PREAMBLE: usize = 1024;
/// How a workbook starts.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

#[derive(Debug)]
pub enum Contents {
    Text(Source),
    Pdf(Vec<u8>),
}

/// Reads a file or stream that messages will call `path`, and decodes it if it is text.
pub fn contents(path: &str, stream: io::Result<impl Read>) -> Result<Contents, Diagnostic> {
    let bytes = stream
        .and_then(read_past_limit)
        .map_err(|error| unreadable(path, &error))?;
    let over = |limit: &str| {
        Err(Diagnostic::new(format!(
            "`{path}` is over the limit of {limit}"
        )))
    };
    if is_pdf(&bytes) {
        if bytes.len() > limits::PDF_BYTES {
            return over("64 MiB for a PDF file");
        }
        return Ok(Contents::Pdf(bytes));
    }
    if bytes.len() > limits::TEXT_BYTES {
        return over("16 MiB of text");
    }
    if bytes.starts_with(ZIP_SIGNATURE) {
        return Err(Diagnostic::new(format!("`{path}` is not text"))
            .help("copy the table out of it, or save it as text or CSV"));
    }
    Ok(Contents::Text(Source::new(Some(path), &decoded(bytes))))
}

/// A text may mention the signature, but has no object after it.
fn is_pdf(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(2 * PDF_PREAMBLE)];
    let mut lines = start.split(|byte| matches!(byte, b'\n' | b'\r'));
    bytes.starts_with(PDF_SIGNATURE)
        || lines.any(|line| line.trim_ascii_start().starts_with(PDF_SIGNATURE))
            && lines.any(|line| line.windows(6).any(|word| word == b" 0 obj"))
}

/// At most one byte more than is allowed.
fn read_past_limit(mut stream: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes: Vec<u8> = Vec::new();
    let most = limits::TEXT_BYTES as u64 + 1;
    stream.by_ref().take(most).read_to_end(&mut bytes)?;
    if bytes.len() > limits::TEXT_BYTES && is_pdf(&bytes) {
        let more = limits::PDF_BYTES - limits::TEXT_BYTES;
        stream.take(more as u64).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

fn unreadable(path: &str, error: &io::Error) -> Diagnostic {
    Diagnostic::new(match error.kind() {
        io::ErrorKind::NotFound => format!("cannot read `{path}`: there is no such file"),
        _ => format!("cannot read `{path}`: {error}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_no_text_is_refused() {
        let workbook = contents("t", Ok(&b"PK\x03\x04"[..])).unwrap_err();
        assert_eq!(workbook.message, "`t` is not text");
        let endless = contents("t", Ok(io::repeat(b'0'))).unwrap_err();
        assert!(endless.message.contains("over the limit of 16 MiB"));
        let endless = contents("t", Ok(PDF_SIGNATURE.chain(io::repeat(0)))).unwrap_err();
        assert!(endless.message.contains("over the limit of 64 MiB"));
    }

    #[test]
    fn a_pdf_file_may_have_lines_in_front() {
        assert!(is_pdf(b"Content-Type: x\r\n\r\n%PDF-1.4\n1 0 obj\n"));
        assert!(!is_pdf(b"It starts with\n%PDF-1.4\n\nA,Y\n0,1\n"));
    }
}
