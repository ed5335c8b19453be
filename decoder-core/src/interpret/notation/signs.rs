//! Cells that are recognised by their form, and whose meaning depends on their column.

use crate::lexicon::{Meaning, Vocabulary, cells};

/// A letter of another script that looks like a level.
pub struct Lookalike {
    pub script: &'static str,
    pub meant: char,
}

pub fn lookalike(text: &str) -> Option<Lookalike> {
    let (script, meant) = match text {
        "Н" | "н" => ("Cyrillic", 'H'),
        "Х" | "х" => ("Cyrillic", 'X'),
        "Т" => ("Cyrillic", 'T'),
        "О" | "о" => ("Cyrillic", '0'),
        "Η" => ("Greek", 'H'),
        "Χ" | "χ" => ("Greek", 'X'),
        "Ζ" => ("Greek", 'Z'),
        "Τ" => ("Greek", 'T'),
        "Ο" | "ο" => ("Greek", '0'),
        _ => return None,
    };
    Some(Lookalike { script, meant })
}

/// `A>B`
pub struct Relation<'a> {
    pub names: [&'a str; 2],
    pub order: std::cmp::Ordering,
}

pub fn relation(text: &str) -> Option<Relation<'_>> {
    let at = text.find(['<', '>', '='])?;
    let [left, right] = [text[..at].trim(), text[at + 1..].trim()];
    let is_name = |side: &str| {
        side.starts_with(|first: char| first.is_ascii_uppercase())
            && side.len() <= 3
            && side.chars().all(char::is_alphanumeric)
    };
    // `<`, `=` and `>` are in that order in ASCII.
    let order = text.as_bytes()[at].cmp(&b'=');
    (is_name(left) && is_name(right) && left.len() == right.len()).then_some(Relation {
        names: [left, right],
        order,
    })
}

/// `true` for a tick, and `false` for a cross or an empty box.
pub fn tick(text: &str) -> Option<bool> {
    match text.trim_end_matches('\u{FE0F}') {
        "✓" | "✔" | "☑" | "✅" | "√" | "●" | "■" => Some(true),
        "✗" | "✘" | "❌" | "☐" | "□" => Some(false),
        _ => None,
    }
}

/// The value in `H1`, `X 2`, `L3)` or `Z#`, where a footnote's mark has come down to the line.
pub fn footnoted(text: &str) -> Option<&str> {
    let is_mark = |character: char| character.is_ascii_digit() || "#°^,) ".contains(character);
    let value = text.trim_end_matches(is_mark);
    let mut numbers = text[value.len()..].split(|character: char| !character.is_ascii_digit());
    let has_mark =
        value.len() < text.len() && numbers.all(|number| number.len() <= 1 && number != "0");
    let is_value = || {
        matches!(
            cells::meaning(value, Vocabulary::Wide),
            Meaning::Level(_) | Meaning::Any | Meaning::Floating | Meaning::Edge(_) | Meaning::Hold
        )
    };
    (has_mark && is_value()).then_some(value)
}

/// `1,600`
pub fn has_thousands(text: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    text.split_once(',').is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && is_digits(first)
            && !first.starts_with('0')
            && rest
                .split(',')
                .all(|group| group.len() == 3 && is_digits(group))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_footnote_is_one_digit_or_a_sign() {
        for (text, value) in [
            ("H1", "H"),
            ("X 2", "X"),
            ("Low3)", "Low"),
            ("Hi-Z#", "Hi-Z"),
            ("L1,2", "L"),
        ] {
            assert_eq!(footnoted(text), Some(value));
        }
        for text in ["H", "H0", "X12", "11", "D1"] {
            assert_eq!(footnoted(text), None, "{text}");
        }
    }

    #[test]
    fn thousands_come_in_threes() {
        assert!(has_thousands("1,600") && has_thousands("12,345,678"));
        assert!(!has_thousands("1,60") && !has_thousands("001,010") && !has_thousands("1, 600"));
    }
}
