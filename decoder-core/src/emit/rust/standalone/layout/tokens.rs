//! Tokens on one line.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

/// What is an operator of one operand, where none stands before it.
const PREFIXES: [&str; 4] = ["!", "-", "*", "#"];

/// A short expression, pattern or statement, with the spaces that rustfmt gives it.
pub fn spelled(tokens: impl ToTokens) -> String {
    let mut text = String::new();
    let (mut is_after_operand, mut holds_next) = (false, true);
    for word in words(tokens.into_token_stream()) {
        let is_applied = is_after_operand && (word.starts_with(['(', '[']) || word == "!");
        let clings = matches!(word.as_str(), "." | "," | ";" | ":");
        if !(holds_next || is_applied || clings || is_after_operand && word == "::") {
            text.push(' ');
        }
        text += &word;
        let is_prefix = !is_after_operand && PREFIXES.contains(&word.as_str());
        holds_next = is_prefix || matches!(word.as_str(), "." | "::" | "!");
        is_after_operand =
            word.ends_with(|last: char| last.is_alphanumeric() || "_)]".contains(last));
    }
    text
}

/// Each name, literal, operator and group.
fn words(tokens: TokenStream) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut is_joined = false;
    for token in tokens {
        let text = match &token {
            TokenTree::Group(own) => group(own),
            other => other.to_string(),
        };
        match words.last_mut() {
            Some(operator) if is_joined => *operator += &text,
            _ => words.push(text),
        }
        is_joined = matches!(token, TokenTree::Punct(own) if own.spacing() == Spacing::Joint);
    }
    words
}

fn group(group: &Group) -> String {
    let inside = spelled(group.stream());
    match group.delimiter() {
        Delimiter::Parenthesis => format!("({inside})"),
        Delimiter::Bracket => format!("[{inside}]"),
        Delimiter::Brace => format!("{{ {inside} }}"),
        Delimiter::None => inside,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spaces_are_rustfmts() {
        let lines = [
            "const L: bool = false;",
            "type M = ::other::Mode;",
            "!inputs.type_ & -1 != (word >> 2) as u8",
            "Self::new().step(ROWS[index], \" . , :: \")",
            "#[allow(a::b)]",
            "[(u8, u16); 3]",
        ];
        for line in lines {
            assert_eq!(spelled(line.parse::<TokenStream>().unwrap()), line);
        }
    }
}
