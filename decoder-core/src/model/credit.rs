//! Where a table is from, and the text that was printed with it.

use std::ops::RangeInclusive;
use std::path::Path;

use super::source::{STANDARD_INPUT, Source, Span};

#[derive(Clone, Debug, Default)]
pub struct Credit {
    pub title: String,
    pub legend: Vec<String>,
    /// If it is from a PDF file.
    pub pages: Option<Pages>,
}

#[derive(Clone, Debug)]
pub struct Pages {
    /// Without its folder.
    pub file: String,
    pub numbers: RangeInclusive<usize>,
}

/// Where in a file a table stands, for the documentation of what is made from it.
#[derive(Clone, Debug)]
pub struct Location {
    /// Without its folder, which differs between machines.
    pub file: String,
    /// If the file has several.
    pub pages: Option<RangeInclusive<usize>>,
    pub title: String,
}

impl Location {
    /// `None` for a doc comment or standard input. The table's text is at `span`.
    pub fn of(source: &Source, span: Span, title: &str) -> Option<Self> {
        let path = source
            .path
            .as_deref()
            .filter(|path| *path != STANDARD_INPUT)?;
        let has_pages = source.printout.is_some() || source.page_of(source.text.len() as u32) > 1;
        let last = span.end.saturating_sub(1).max(span.start);
        Some(Self {
            file: Path::new(path).file_name()?.to_string_lossy().into(),
            pages: has_pages.then(|| source.page_of(span.start)..=source.page_of(last)),
            title: title.to_owned(),
        })
    }
}

/// Such as "page 3" or "pages 3 to 4".
pub fn page_words(numbers: &RangeInclusive<usize>) -> String {
    match (numbers.start(), numbers.end()) {
        (first, last) if first == last => format!("page {first}"),
        (first, last) => format!("pages {first} to {last}"),
    }
}
