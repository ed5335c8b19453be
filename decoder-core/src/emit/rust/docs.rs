//! Documentation that holds a table's text.

use proc_macro2::TokenStream;
use quote::quote;
use unicode_width::UnicodeWidthStr;

use crate::text::width::aligned;

/// The width at which a paragraph is wrapped.
const LINE_WIDTH: usize = 86;
/// What can start markup, a link or a web address within a line.
const MARKUP_SIGNS: &str = r"\*_[]<>&~/";

/// One line, as `/// text` would give it.
pub fn line(text: &str) -> TokenStream {
    let text = format!(" {text}");
    let text = text.trim_end();
    quote!(#[doc = #text])
}

/// Lines, wrapped at spaces.
pub fn paragraph(text: &str) -> TokenStream {
    wrapped(text).iter().map(|text| line(text)).collect()
}

/// A Markdown table whose first row is its header.
pub fn table(rows: &[Vec<String>]) -> TokenStream {
    let mut escaped: Vec<Vec<String>> = rows.to_vec();
    for cell in escaped.iter_mut().flatten() {
        *cell = cell.replace('|', "\\|");
    }
    let mut lines = TokenStream::new();
    for (index, cells) in aligned(&escaped).iter().enumerate() {
        lines.extend(line(&format!("| {} |", cells.join(" | "))));
        if index == 0 {
            let rule = |cell: &String| "-".repeat(cell.width() + 2) + "|";
            lines.extend(line(&format!(
                "|{}",
                String::from_iter(cells.iter().map(rule))
            )));
        }
    }
    lines
}

/// A table's text as inline code, in which nothing is markup.
pub fn code_span(text: &str) -> String {
    let text = harmless(text);
    if text.trim().is_empty() {
        String::new()
    } else {
        format!("`{text}`")
    }
}

/// A table's cell. One of plain words and numbers needs no code span, and reads better without.
pub fn cell(text: &str) -> String {
    let is_plain = |word: &str| {
        let has_one_case = |case: fn(&u8) -> bool| {
            word.bytes()
                .skip(1)
                .all(|byte| case(&byte) || byte.is_ascii_digit())
        };
        let starts_plainly = word.starts_with(|first: char| first.is_ascii_alphanumeric());
        starts_plainly
            && (has_one_case(u8::is_ascii_lowercase)
                || word == word.to_uppercase() && has_one_case(u8::is_ascii_uppercase))
    };
    if text.split(' ').all(is_plain) {
        text.to_owned()
    } else {
        code_span(text)
    }
}

/// A message that has a table's text between backticks. That text may have backticks of its own, so
/// what seems to be outside them is escaped too.
pub fn message(text: &str) -> String {
    let mut markdown = String::new();
    for (index, part) in text.split('`').enumerate() {
        if index % 2 == 1 {
            markdown += &code_span(part);
            continue;
        }
        for character in harmless(part).chars() {
            markdown.extend(MARKUP_SIGNS.contains(character).then_some('\\'));
            markdown.push(character);
        }
    }
    markdown
}

/// With nothing that could end a code span, a code block or its line.
fn harmless(text: &str) -> String {
    text.replace('`', "'").replace(is_invisible, " ")
}

/// Several code spans, with commas between.
pub fn code_spans(texts: impl Iterator<Item = String>) -> String {
    let spans: Vec<String> = texts.map(|text| code_span(&text)).collect();
    spans.join(", ")
}

/// A column as a sentence names it: by its heading, or by its field if it has none.
pub fn column(heading: &str, field: &str) -> String {
    code_span(if heading.trim().is_empty() {
        field
    } else {
        heading
    })
}

/// `parts` with commas between, and `and` before the last.
pub fn listed(mut parts: Vec<String>) -> String {
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() {
        last
    } else {
        format!("{} and {last}", parts.join(", "))
    }
}

fn is_invisible(character: char) -> bool {
    let is_directional = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    character.is_control() || is_directional
}

fn wrapped(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut is_in_code = false;
    for word in text.split(' ') {
        // Only before a plain word or a code span, neither of which can start a list or a block.
        let is_plain = word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '`');
        let may_break = is_plain && !is_in_code;
        match lines.last_mut() {
            Some(line) if !may_break || line.len() + word.len() <= LINE_WIDTH => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.to_owned()),
        }
        is_in_code ^= word.matches('`').count() % 2 == 1;
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_breaks_neither_in_code_nor_before_markup() {
        let long = "a".repeat(LINE_WIDTH);
        let lines = wrapped(&format!("`{long} b` - 1. then"));
        assert_eq!(lines, [format!("`{long} b` - 1."), "then".to_owned()]);
    }

    #[test]
    fn a_backtick_in_a_name_lets_no_markup_into_a_message() {
        assert_eq!(message("the input is `A[0]`"), "the input is `A[0]`");
        assert_eq!(message("of `a`<b>[c]`"), r"of `a`\<b\>\[c\]");
    }

    #[test]
    fn only_plain_words_are_cells_with_no_code_span() {
        assert_eq!(
            ["H", "8 SPS", "Half step"].map(cell),
            ["H", "8 SPS", "Half step"]
        );
        assert_eq!(
            ["mV", "PowerOn", "a_b", "<b>"].map(cell),
            ["`mV`", "`PowerOn`", "`a_b`", "`<b>`"]
        );
    }

    #[test]
    fn text_cannot_leave_its_code_span() {
        assert_eq!(code_span("a`\n\u{202E}b"), "`a'  b`");
    }
}
