//! The words of a cell or a heading, apart from its remarks and footnote marks.

use super::markup::RAISED_LETTERS;
use crate::lexicon;

const FOOTNOTE_SIGNS: [char; 5] = ['*', '†', '‡', '§', '¶'];

/// Whether `text` has one of the space-separated lower-case `words`.
pub fn has_word(text: &str, words: &str) -> bool {
    text.split(|character: char| !character.is_alphabetic())
        .any(|own| words.split(' ').any(|word| own.eq_ignore_ascii_case(word)))
}

/// `head (gloss)` taken apart.
pub fn glossed(text: &str) -> Option<(&str, &str)> {
    let (head, gloss) = text.strip_suffix(')')?.split_once('(')?;
    Some((head.trim_end(), gloss.trim()))
}

/// The same, or `head [gloss]`.
pub fn bracketed(text: &str) -> Option<(&str, &str)> {
    glossed(text).or_else(|| {
        let (head, gloss) = text.strip_suffix(']')?.split_once('[')?;
        Some((head.trim_end(), gloss.trim()))
    })
}

/// `text` without footnote marks, and without a remark in brackets at its end.
pub fn without_remark(text: &str) -> &str {
    let text = without_marks(text);
    bracketed(text)
        .map(|(head, _)| head)
        .filter(|head| !head.is_empty())
        .unwrap_or(text)
}

/// Whether a remark makes a value hold only sometimes, as in `1xx (except 111)` or `00 (or 11)`.
pub fn is_exception(remark: &str) -> bool {
    let Some((first, rest)) = remark.split_once(' ') else {
        return false;
    };
    // `L (or open)` and `H (or 5 V)` tell of another way to wire the same level.
    let is_code = || {
        !rest.contains(' ')
            && rest
                .trim_start_matches(['x', 'X'])
                .chars()
                .next()
                .is_none_or(|digit| digit.is_ascii_digit())
    };
    has_word(first, lexicon::EXCEPTIONS) || first == "or" && is_code()
}

/// Whether `text` says only that its code is not for use, as `Reserved (do not use)` does.
pub fn is_reserved(text: &str) -> bool {
    let text = without_marks(text);
    let head = bracketed(text).map(|(head, inside)| if head.is_empty() { inside } else { head });
    let first = head
        .unwrap_or(text)
        .split([',', ';', ':'])
        .next()
        .unwrap_or_default();
    let words = first.trim_matches(|sign: char| !sign.is_alphanumeric());
    lexicon::RESERVED
        .iter()
        .any(|phrase| words.eq_ignore_ascii_case(phrase))
}

/// The items of `1, 2 or 3`.
pub fn listed(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(',')
        .flat_map(|part| part.split(" or "))
        .map(str::trim)
}

/// `text` without the footnote marks after it: `*`, `†`, `(1)`, `[1]`, `(Note 1)`, `⁽¹⁾`.
pub fn without_marks(mut text: &str) -> &str {
    while !text
        .as_bytes()
        .last()
        .is_some_and(u8::is_ascii_alphanumeric)
    {
        text = text
            .trim_end_matches(FOOTNOTE_SIGNS)
            .trim_end_matches(RAISED_LETTERS)
            .trim_end();
        match before_bracketed_mark(text) {
            Some(before) => text = before.trim_end(),
            None => break,
        }
    }
    text
}

fn before_bracketed_mark(text: &str) -> Option<&str> {
    [('(', ')'), ('[', ']'), ('⁽', '⁾')]
        .into_iter()
        .find_map(|(open, close)| {
            let (before, inside) = text.strip_suffix(close)?.rsplit_once(open)?;
            numbers_footnotes(inside).then_some(before)
        })
}

/// `1`, `1, 12` or `see note 3`. No footnote is numbered 0.
fn numbers_footnotes(text: &str) -> bool {
    let lower = text.trim().to_lowercase();
    let numbers = ["see ", "notes", "note", "^"]
        .into_iter()
        .fold(lower.as_str(), str::trim_start_matches)
        .trim();
    let is_number =
        |part: &str| (1..=2).contains(&part.chars().count()) && part.chars().all(char::is_numeric);
    numbers != "0" && numbers.split(',').map(str::trim).all(is_number)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_go_and_other_brackets_stay() {
        for text in ["H*", "H (1)†", "H[1, 2]", "H (See Note 3)", "H⁽¹⁾"] {
            assert_eq!(without_marks(text), "H");
        }
        for text in ["Q(0)", "D[7:0]", "H (100)", "Q(t)"] {
            assert_eq!(without_marks(text), text);
        }
    }
}
