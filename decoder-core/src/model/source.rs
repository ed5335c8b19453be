//! The text of a table's document: normalised, and addressed by spans.

use super::printout::Printout;
pub use super::span::Span;

/// The path of a source that is no file.
pub const STANDARD_INPUT: &str = "<stdin>";

#[derive(Debug)]
pub struct Source {
    /// The path as the user wrote it; `None` for a doc comment.
    pub path: Option<String>,
    pub text: String,
    /// If it is a PDF file. `text` is then a transcript of its tables.
    pub printout: Option<Printout>,
    line_starts: Vec<u32>,
    page_starts: Vec<u32>,
}

impl Source {
    pub fn new(path: Option<&str>, raw: &str) -> Self {
        let mut text = String::with_capacity(raw.len());
        let mut page_starts: Vec<u32> = Vec::new();
        for page in raw.split(FORM_FEED) {
            page_starts.push(text.len() as u32);
            push_normalised(&mut text, page);
        }
        let breaks = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        Self {
            path: path.map(str::to_owned),
            line_starts: [0].into_iter().chain(breaks).collect(),
            page_starts,
            printout: None,
            text,
        }
    }

    /// The number, from 1, of the line that holds the byte at `offset`.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// The number, from 1, of the page that holds the byte at `offset`. Form feeds part the pages.
    pub fn page_of(&self, offset: u32) -> usize {
        self.page_starts.partition_point(|&start| start <= offset)
    }

    /// What the user would count to find the byte at `offset`: its line, or in a PDF file its row as
    /// `show` numbers it. A header is then row 0.
    pub fn row_of(&self, offset: u32) -> usize {
        let line = self.line_of(offset);
        let tables = self.printout.as_ref().map_or(&[][..], |own| &own.tables);
        let before = tables.partition_point(|table| table.lines.start < line);
        let header_end = |own: usize| tables[own].lines.end - tables[own].rows.len();
        line.saturating_sub(before.checked_sub(1).map_or(0, header_end))
    }

    /// The word for what [`row_of`](Self::row_of) counts.
    pub fn row_word(&self) -> &'static str {
        match self.printout {
            Some(_) => "row",
            None => "line",
        }
    }

    /// `path:line:column`, as editors link it; or a row of a PDF file.
    pub fn place(&self, span: Span) -> String {
        if self.printout.is_some() {
            return match self.row_of(span.start) {
                0 => "the header".to_owned(),
                row => format!("row {row}"),
            };
        }
        let (before, _) = self.line_around(span.start);
        let path = self.path.as_deref().unwrap_or_default();
        format!(
            "{path}:{}:{}",
            self.line_of(span.start),
            before.chars().count() + 1
        )
    }

    /// The line that has this number, from 1, or else the last.
    #[cfg(feature = "command")]
    pub fn line(&self, number: usize) -> Span {
        let start = self.line_starts[number.clamp(1, self.line_starts.len()) - 1];
        Span::new(start as usize, self.line_around(start).1.len())
    }

    /// The line that holds the byte at `offset`, split there.
    pub fn line_around(&self, offset: u32) -> (&str, &str) {
        let start = self.line_starts[self.line_of(offset) - 1] as usize;
        let (before, after) = self
            .text
            .split_at_checked(offset as usize)
            .unwrap_or(self.text.split_at(start));
        (&before[start..], after.split('\n').next().unwrap_or(""))
    }
}

/// Stands for text in a code page that cannot be known. It is an error only inside the table.
pub const UNKNOWN_ENCODING: char = '\u{FFFF}';

const FORM_FEED: char = '\x0C';
/// Ends a text file of DOS.
const SUBSTITUTE: char = '\x1A';
/// How far the full-width forms of ASCII lie from it.
const FULL_WIDTH_SHIFT: u32 = 0xFEE0;

/// Appends `page` with one kind of line end and one kind of space, and nothing invisible.
fn push_normalised(text: &mut String, page: &str) {
    if page.is_ascii() && !page.contains('\r') && !page.contains(SUBSTITUTE) {
        text.push_str(page);
    } else {
        let page = page.replace("\r\r\n", "\n").replace("\r\n", "\n");
        text.extend(page.chars().filter_map(normalised));
    }
}

/// `text` as a source would have it, on one line.
#[cfg(feature = "pdf")]
pub fn normalised_line(text: &str) -> String {
    let on_one_line = |own: char| if own.is_control() { ' ' } else { own };
    text.chars()
        .map(on_one_line)
        .filter_map(normalised)
        .collect()
}

fn normalised(character: char) -> Option<char> {
    match character {
        '\r' => Some('\n'),
        '\u{FEFF}'
        | '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{2069}'
        | '\u{AD}'
        | SUBSTITUTE => None,
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(character) - FULL_WIDTH_SHIFT),
        '\n' | '\t' => Some(character),
        _ if character.is_whitespace() => Some(' '),
        _ => Some(character),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn form_feeds_part_pages_and_leave_the_text() {
        let source = Source::new(None, "a\r\n\x0Cb\n\x0C\x0Cc");
        assert_eq!(source.text, "a\nb\nc");
        let pages = [0, 1, 2, 3, 4].map(|offset| source.page_of(offset));
        assert_eq!(pages, [1, 1, 2, 2, 4]);
    }

    #[test]
    fn text_is_normalised() {
        let source = Source::new(None, "\u{FEFF}Ａ\u{A0}B\rC\r\r\nD\x1A");
        assert_eq!(source.text, "A B\nC\nD");
    }

    #[test]
    fn a_place_counts_characters() {
        let source = Source::new(Some("t.txt"), "a\né b");
        assert_eq!(source.place(Span::new(5, 1)), "t.txt:2:3");
    }
}
