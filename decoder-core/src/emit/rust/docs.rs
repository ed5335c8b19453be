//! Documentation that holds a table's text.

use proc_macro2::TokenStream;
use quote::quote;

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
    let mut lines: Vec<String> = Vec::new();
    for (index, cells) in rows.iter().enumerate() {
        let cells: Vec<String> = cells.iter().map(|cell| cell.replace('|', "\\|")).collect();
        lines.push(format!("| {} |", cells.join(" | ")));
        if index == 0 {
            lines.push(format!("|{}", "---|".repeat(cells.len())));
        }
    }
    lines.iter().map(|text| line(text)).collect()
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
pub fn harmless(text: &str) -> String {
    text.replace('`', "'").replace(is_invisible, " ")
}

/// Several code spans, with commas between.
pub fn code_spans(texts: impl Iterator<Item = String>) -> String {
    let spans: Vec<String> = texts.map(|text| code_span(&text)).collect();
    spans.join(", ")
}

fn is_invisible(character: char) -> bool {
    let is_directional = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    character.is_control() || is_directional
}

pub fn wrapped(text: &str) -> Vec<String> {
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
    fn text_cannot_leave_its_code_span() {
        assert_eq!(code_span("a`\n\u{202E}b"), "`a'  b`");
    }
}
