//! The lines `decoder: KEY=VALUE; ...` by which a text sets its own options.

use super::line::{Line, lines};
use crate::model::source::Span;

const KEYWORD: &str = "decoder:";

/// Each such line, with what follows its colon. It may stand in a comment.
pub fn directives(text: &str) -> Vec<(Span, &str)> {
    if !text.contains(KEYWORD) {
        return Vec::new();
    }
    lines(text)
        .filter_map(|line| Some((line.span(), settings(line)?)))
        .collect()
}

/// Turns those lines to spaces, so that no table takes them in.
pub fn blank_out(text: &mut String) {
    let spans: Vec<Span> = directives(text).into_iter().map(|(span, _)| span).collect();
    for span in spans {
        text.replace_range(span.bytes(), &" ".repeat(span.bytes().len()));
    }
}

fn settings(line: Line<'_>) -> Option<&str> {
    let settings = line
        .text
        .trim_start_matches([' ', '\t', '<', '!', '+', '-', '#', '/', '*', ';', '%'])
        .strip_prefix(KEYWORD)?
        .trim_end()
        .trim_end_matches("-->")
        .trim_end_matches("*/");
    let is_key = |key: &str| key.trim().bytes().all(|byte| byte.is_ascii_lowercase());
    let starts_with_strict = settings
        .split(';')
        .next()
        .is_some_and(|first| first.trim() == "strict");
    (starts_with_strict || settings.split_once('=').is_some_and(|(key, _)| is_key(key)))
        .then_some(settings)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_directive_may_stand_in_a_comment_but_not_in_prose() {
        let text = "<!-- decoder: input=A -->\ndecoder: with A = 1\nthe decoder: a=1";
        assert_eq!(directives(text), [(Span::new(0, 25), " input=A ")]);
    }

    #[test]
    fn blanking_keeps_every_byte_in_its_place() {
        let mut text = "# decoder: text=é\nA".to_owned();
        blank_out(&mut text);
        assert_eq!(text, " ".repeat(18) + "\nA");
    }
}
