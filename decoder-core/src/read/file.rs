//! A file as a source of tables.

use std::io::{self, Read};

use super::encoding::decoded;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::model::source::Source;

const PDF_SIGNATURE: &[u8] = b"%PDF-";
/// Viewers look this far for it, since mail and web servers put lines in front.
const PDF_PREAMBLE: usize = 1024;
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// That of Microsoft Office's files before 2007.
const COMPOUND_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";

#[derive(Debug)]
pub enum Contents {
    Text(Source),
    Pdf(Vec<u8>),
    /// A ZIP archive, as a workbook is.
    Archive(Vec<u8>),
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
        return Ok(Contents::Archive(bytes));
    }
    if let Some((kind, help)) = other_format(&bytes) {
        return Err(Diagnostic::new(format!("`{path}` is {kind}, which is not read")).help(help));
    }
    Ok(Contents::Text(Source::new(Some(path), &decoded(bytes))))
}

/// What a file is that holds tables in a format that is not read, and what to do with it.
fn other_format(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    const EXPORT: &str = "save it as a PDF file or a web page, or copy the table out of it";
    let has_stream = |name: &str| {
        let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
        bytes.windows(name.len()).any(|own| own == name)
    };
    if bytes.starts_with(br"{\rtf") {
        Some(("a Rich Text (.rtf) document", EXPORT))
    } else if !bytes.starts_with(COMPOUND_SIGNATURE) {
        None
    } else if has_stream("WordDocument") {
        Some(("a Word 97-2003 (.doc) document", EXPORT))
    } else if has_stream("EncryptedPackage") {
        Some(("an encrypted Office file", "save it without its password"))
    } else {
        Some((
            "an Excel 97-2003 (.xls) workbook or a file of its time",
            "save it as .xlsx, .ods or CSV",
        ))
    }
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
        for (start, kind) in [(&br"{\rtf1"[..], ".rtf"), (COMPOUND_SIGNATURE, ".xls")] {
            assert!(contents("t", Ok(start)).unwrap_err().message.contains(kind));
        }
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
