//! How overbars, subscripts and superscripts are written in plain text.

pub const OVERBAR: char = '\u{305}';
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub const RAISED_LETTERS: [char; 7] = ['ᵃ', 'ᵇ', 'ᶜ', 'ᵈ', 'ᵉ', 'ᶠ', 'ᵍ'];
/// Stands for a break within a cell, until the cell is given single spaces.
pub const LINE_BREAK: &str = "\u{2028}";

pub fn barred(text: &str) -> String {
    let mut barred = String::new();
    for character in text.chars() {
        barred.push(character);
        if character.is_alphabetic() {
            barred.push(OVERBAR);
        }
    }
    barred
}

pub fn lowered(text: &str) -> String {
    format!("_{}", text.trim())
}

/// A number or a footnote's letter is raised, and a list of numbers is put in brackets. Anything else,
/// such as the `n+1` of a next state, stays as it is.
pub fn raised(text: &str) -> String {
    let raise = |digit: char| Some(SUPERSCRIPTS[digit.to_digit(10)? as usize]);
    match text.as_bytes() {
        &[letter @ b'a'..=b'g'] => RAISED_LETTERS[usize::from(letter - b'a')].to_string(),
        [b'1'..=b'9', ..] if text.contains(',') => format!("({text})"),
        _ => text
            .chars()
            .map(raise)
            .collect::<Option<String>>()
            .unwrap_or_else(|| text.to_owned()),
    }
}

/// `text` with single spaces. Numbers on two lines stay two, where a space would part thousands.
pub fn single_spaced(text: &str) -> String {
    let mut spaced = String::with_capacity(text.len());
    for line in text.split(LINE_BREAK) {
        for (index, word) in line.split_whitespace().enumerate() {
            if index == 0 && would_be_thousands(&spaced, word) {
                spaced.push(';');
            }
            if !spaced.is_empty() {
                spaced.push(' ');
            }
            spaced += word;
        }
    }
    spaced
}

/// The two lines of a binary pattern are one, though.
fn would_be_thousands(before: &str, after: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let first = &before[before.trim_end_matches(is_digit).len()..];
    let second = &after[..after.len() - after.trim_start_matches(is_digit).len()];
    let are_bits = first
        .chars()
        .chain(second.chars())
        .all(|digit| matches!(digit, '0' | '1'));
    let starts_number = !before[..before.len() - first.len()].ends_with(char::is_alphabetic);
    (1..=3).contains(&first.len()) && second.len() == 3 && starts_number && !are_bits
}
