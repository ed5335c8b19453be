//! Tells a PLA file from other texts, and its rows from its title.

use crate::read::line::{Line, is_bar, lines};

/// Keywords that only a PLA file starts with.
const OPENING: &[&str] = &[".i", ".o", ".p", ".type", ".ilb", ".ob", ".mv", ".model"];

/// Whether `text` starts with a PLA keyword, or has nothing but a title above its `.i` and `.o`.
pub fn is_pla(text: &str) -> bool {
    let mut written = lines(text)
        .map(content)
        .filter(|line| !line.is_empty())
        .peekable();
    let opens = |line: &&str| {
        line.split_whitespace()
            .take(1)
            .any(|word| OPENING.contains(&word))
    };
    if written.peek().is_some_and(opens) {
        return true;
    }
    let keywords: Vec<&str> = written
        .take_while(|line| line.starts_with('.') || !may_be_row(line))
        .filter(|line| line.starts_with('.'))
        .flat_map(str::split_whitespace)
        .collect();
    keywords.contains(&".i") && keywords.contains(&".o") || keywords.contains(&".mv")
}

/// Whether `line` could be a row of a PLA, or of a table in another layout.
pub fn may_be_row(line: &str) -> bool {
    let is_value = |word: &&str| word.chars().all(|character| "01HLX-".contains(character));
    let words = line.split([' ', '\t', ',', ';', '&', '<', '>']);
    let values = words.filter(|word| !word.is_empty()).filter(is_value);
    let has_level = values
        .clone()
        .any(|word| word.contains(char::is_alphanumeric));
    line.contains(is_bar) || has_level && values.map(str::len).sum::<usize>() >= 2
}

/// `line` without its comment. The `#` of a name such as `RD#` starts none.
pub fn content(line: Line<'_>) -> &str {
    let text = line.text.trim_end();
    let has_names = [".ilb", ".ob"]
        .iter()
        .any(|keyword| text.trim_start().starts_with(keyword));
    let starts_comment = |&at: &usize| !has_names || text[..at].ends_with([' ', '\t']);
    let end = text
        .match_indices('#')
        .map(|(at, _)| at)
        .find(starts_comment);
    text[..end.unwrap_or(text.len())].trim()
}
