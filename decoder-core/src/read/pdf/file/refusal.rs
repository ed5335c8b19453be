//! Why a PDF file is not read.

use crate::diagnostic::Diagnostic;
use crate::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    CutOff,
    NeedsPassword,
    UnknownEncryption,
    Damaged,
    TooManyPages(usize),
    /// It unpacks to too much, draws too much or takes too long.
    TooComplex,
}

impl Refusal {
    /// `page` is the one that was being read, if any.
    pub fn of(self, path: &str, page: Option<usize>) -> Diagnostic {
        const FETCH_AGAIN: &str = "download or copy it again";
        const SAVE_A_COPY: &str = "open it in a viewer, and save a copy with no encryption";
        let subject = match page {
            Some(page) => format!("page {page} of `{path}`"),
            None => format!("`{path}`"),
        };
        let (cause, help): (String, &str) = match self {
            Self::CutOff => ("is cut off: its end is missing".into(), FETCH_AGAIN),
            Self::NeedsPassword => ("needs a password".into(), SAVE_A_COPY),
            Self::UnknownEncryption => ("is encrypted in an unknown way".into(), SAVE_A_COPY),
            Self::Damaged => ("is damaged".into(), FETCH_AGAIN),
            Self::TooManyPages(count) => (
                format!(
                    "has {count} pages, which is over the limit of {}",
                    limits::PDF_PAGES
                ),
                "save the table's pages as a file of their own",
            ),
            Self::TooComplex => (
                "is over the limit of what a page may unpack to or draw".into(),
                "copy the table out of it as text",
            ),
        };
        let error = Diagnostic::new(format!("{subject} {cause}")).help(help);
        match page {
            Some(_) => {
                error.help("if the table is on another page, give that as the option `page`")
            }
            None => error,
        }
    }
}
