//! The words that a caption starts with.

use crate::lexicon;

/// Whether `text` starts like `Table 3.` or `Fig. 2-1`.
pub fn is_caption(text: &str) -> bool {
    after_label(text, lexicon::TABLES)
        .or_else(|| after_label(text, lexicon::ILLUSTRATIONS))
        .is_some()
}

/// Whether `text` is a table's caption, and not a sentence such as `Table 3 shows them`.
pub fn is_table_caption(text: &str) -> bool {
    after_label(text, lexicon::TABLES).is_some_and(|rest| {
        let word = rest.strip_prefix(' ').unwrap_or("");
        !word.starts_with(|first: char| first.is_ascii_lowercase())
    })
}

/// Whether `text` is nothing but `Table 3.`, so that the caption's words are still to come.
pub fn is_bare_label(text: &str) -> bool {
    after_label(text, lexicon::TABLES).is_some_and(|rest| !rest.contains(char::is_alphanumeric))
}

/// Whether two captions start with the same `Table 3`.
#[cfg(feature = "pdf")]
pub fn have_same_label(a: &str, b: &str) -> bool {
    let label = |text: &str| {
        Some(text[..text.len() - after_label(text, lexicon::TABLES)?.len()].to_owned())
    };
    label(a).is_some_and(|own| Some(own) == label(b))
}

/// Whether one of the words of `text` is that for a table.
pub fn names_a_table(text: &str) -> bool {
    let lower = text.to_lowercase();
    let is_table = |word: &str| {
        let word = word.strip_suffix('s').unwrap_or(word);
        lexicon::TABLES.contains(&word) || word.ends_with("tabelle") || word.ends_with('表')
    };
    lower
        .split(|character: char| !character.is_alphabetic())
        .any(is_table)
}

/// What follows one of `words` and its number at the start of `text`.
fn after_label<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    let text = text.trim_start_matches([' ', '\t', '#', '*', '_']);
    let rest = text.trim_start_matches(char::is_alphabetic);
    let word = &text[..text.len() - rest.len()];
    // Most lines are rows, and start with a single letter or none.
    if word.len() < 2 || !words.contains(&word.to_lowercase().as_str()) {
        return None;
    }
    // Pandoc's captions have no number.
    if word == "Table" && rest.starts_with(':') {
        return Some(rest);
    }
    let numbered = rest
        .strip_prefix('.')
        .unwrap_or(rest)
        .trim_start_matches(' ');
    let is_roman = |digit: char| matches!(digit, 'I' | 'V' | 'X');
    let after = match numbered.as_bytes() {
        [b'0'..=b'9', ..] => numbered,
        [b'A'..=b'Z', b'-' | b'.', b'0'..=b'9', ..] => &numbered[2..],
        [b'A'..=b'Z', b'0'..=b'9', ..] => &numbered[1..],
        _ => {
            let after = numbered.trim_start_matches(is_roman);
            let is_number = after.len() < numbered.len() && !after.starts_with(char::is_alphabetic);
            return is_number.then_some(after);
        }
    };
    let rest = after.trim_start_matches(|sign: char| sign.is_ascii_digit() || ".-–".contains(sign));
    // A full stop after the number belongs to what follows.
    let number = after[..after.len() - rest.len()].trim_end_matches('.');
    Some(&after[number.len()..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_caption_has_a_word_and_a_number() {
        for text in [
            "Table 3. modes",
            "**TABLE 5-3: Bits**",
            "Tab.A-1 Pins",
            "Table IV",
            "表4 模式",
        ] {
            assert!(is_table_caption(text), "{text}");
        }
        for text in [
            "Table 3 shows them",
            "Table Inputs",
            "Table mode",
            "Figure 1. Pins",
        ] {
            assert!(!is_table_caption(text), "{text}");
        }
        assert!(is_caption("Fig.4 Pins") && !is_caption("Figure eight"));
    }
}
