//! Names that have a text's words and numbers, but not in its order: `Sps128` for `128 SPS`.

use std::collections::HashMap;

use super::words::{without_marks, without_remark};
use crate::logic::order::{Order, groups};

/// For each of `names`, the one of `texts` that it fits and that no other name does. `all` are the
/// texts of their column, whose shared words a name may leave out.
pub fn pairs(names: &[&str], texts: &[&str], all: &[&str]) -> Vec<Option<usize>> {
    let of_names: Vec<Phrase> = names.iter().map(|name| Phrase::of_name(name)).collect();
    let names_share = shared_words(&of_names);
    let texts_share = shared_words(
        &all.iter()
            .map(|text| Phrase::of_text(without_remark(text)))
            .collect::<Vec<Phrase>>(),
    );
    let mut by_key: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, text) in texts.iter().enumerate() {
        let phrases = [without_marks(text), without_remark(text)].map(Phrase::of_text);
        for key in phrases.iter().flat_map(|phrase| phrase.keys(&texts_share)) {
            by_key.entry(key).or_default().push(index);
        }
    }
    let fitting = |name: &Phrase| -> Vec<usize> {
        let keys = name.keys(&names_share);
        let mut texts: Vec<usize> = keys
            .iter()
            .filter_map(|key| by_key.get(key))
            .flatten()
            .copied()
            .collect();
        texts.sort_unstable();
        texts.dedup();
        texts
    };
    let fits: Vec<Vec<usize>> = of_names.iter().map(fitting).collect();
    let is_uncontested =
        |text: &usize| fits.iter().filter(|others| others.contains(text)).count() == 1;
    fits.iter()
        .map(|texts| {
            texts
                .first()
                .copied()
                .filter(|text| texts.len() == 1 && is_uncontested(text))
        })
        .collect()
}

/// For each of `names`, the one of `texts` that has its numbers, if the numbers pair them all.
pub fn by_numbers(names: &[&str], texts: &[&str]) -> Option<Vec<usize>> {
    let of_texts: Vec<String> = texts
        .iter()
        .map(|text| Phrase::of_text(without_remark(text)).figures())
        .collect();
    let place = |name: &&str| {
        let figures = Phrase::of_name(name).figures();
        of_texts.iter().position(|other| *other == figures)
    };
    let places: Vec<usize> = names.iter().map(place).collect::<Option<_>>()?;
    (groups(&places).len() == texts.len()).then_some(places)
}

/// Whether `text` has each word and each number of `name`.
pub fn is_within(name: &str, text: &str) -> bool {
    let (name, text) = (Phrase::of_name(name), Phrase::of_text(text));
    name.words.iter().all(|word| text.words.contains(word))
        && name
            .numbers
            .iter()
            .all(|number| text.numbers.contains(number))
}

fn shared_words(phrases: &[Phrase]) -> Vec<String> {
    let [first, _, ..] = phrases else {
        return Vec::new();
    };
    let is_shared = |word: &&String| phrases.iter().all(|phrase| phrase.words.contains(word));
    first.words.iter().filter(is_shared).cloned().collect()
}

#[derive(Default)]
struct Phrase {
    /// In lower case.
    words: Vec<String>,
    /// Their order matters: `1/2` is not `2/1`.
    numbers: Vec<String>,
}

impl Phrase {
    /// An underscore between digits is a decimal point.
    fn of_name(name: &str) -> Self {
        Self::of(name, '_')
    }

    fn of_text(text: &str) -> Self {
        Self::of(
            &text
                .replace('×', "x")
                .replace(['µ', 'μ'], "u")
                .replace('%', " percent"),
            '.',
        )
    }

    fn of(text: &str, point: char) -> Self {
        let mut phrase = Self::default();
        let characters: Vec<char> = text.chars().collect();
        for (index, &character) in characters.iter().enumerate() {
            let before = index
                .checked_sub(1)
                .map_or(' ', |before| characters[before]);
            let precedes_digit = characters.get(index + 1).is_some_and(char::is_ascii_digit);
            let follows_point =
                before == point && index > 1 && characters[index - 2].is_ascii_digit();
            if character.is_ascii_digit() {
                extend(
                    &mut phrase.numbers,
                    character,
                    before.is_ascii_digit() || follows_point,
                );
            } else if character == point && before.is_ascii_digit() && precedes_digit {
                extend(&mut phrase.numbers, '.', true);
            } else if matches!(character, '-' | '−' | '–')
                && precedes_digit
                && !before.is_alphanumeric()
            {
                phrase.words.push("minus".to_owned());
            } else if character.is_alphabetic() {
                // A capital starts a word, but not after a unit's prefix, as in `dB`.
                let follows_word =
                    before.is_lowercase() && phrase.words.last().is_some_and(|word| word.len() > 1);
                let goes_on = before.is_alphabetic() && !(follows_word && character.is_uppercase());
                extend(&mut phrase.words, character, goes_on);
            }
        }
        phrase
    }

    fn figures(&self) -> String {
        let numbers: Vec<&str> = self
            .numbers
            .iter()
            .map(|number| without_spare_zeros(number))
            .collect();
        numbers.join(" ")
    }

    /// What it has in common with a phrase of the same meaning, with and without the words `shared`.
    /// Its letters also count in one run, since `Powerdown` and `PowerDown` break into words differently.
    fn keys(&self, shared: &[String]) -> Vec<String> {
        let figures = self.figures();
        let mut keys: Vec<String> = Vec::new();
        for left_out in [&[], shared] {
            let kept = self
                .words
                .iter()
                .filter(|word| !left_out.contains(word) || *word == "minus");
            let mut words: Vec<&str> = kept.map(String::as_str).collect();
            if !words.is_empty() || !figures.is_empty() {
                keys.push(format!("{} {}", words.concat(), figures));
                words.order();
                keys.push(format!("{} {}", words.concat(), figures));
            }
        }
        keys
    }
}

fn extend(parts: &mut Vec<String>, character: char, goes_on: bool) {
    match parts.last_mut().filter(|_| goes_on) {
        Some(last) => last.extend(character.to_lowercase()),
        None => parts.push(character.to_lowercase().collect()),
    }
}

fn without_spare_zeros(number: &str) -> &str {
    if number.contains('.') {
        number.trim_end_matches('0').trim_end_matches('.')
    } else {
        number
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paired<'a>(names: &[&str], texts: &[&'a str]) -> Vec<&'a str> {
        let found = pairs(names, texts, texts).into_iter();
        found
            .map(|text| text.map_or("", |text| texts[text]))
            .collect()
    }

    #[test]
    fn a_name_fits_the_same_words_and_numbers_in_another_order() {
        for (name, text) in [
            ("Sps128", "128 SPS"),
            ("Hz1_5", "1.5 Hz"),
            ("X16", "×16"),
            ("Khz4", "4.0 kHz (default)"),
            ("Us140", "140 µs"),
            ("PowerLow", "Low power*"),
            ("DbMinus6", "-6 dB"),
        ] {
            assert_eq!(paired(&[name], &[text, "Other"]), [text]);
        }
    }

    #[test]
    fn words_that_all_share_may_be_left_out() {
        let texts = ["Comparator mode: window", "Comparator mode: plain"];
        assert_eq!(paired(&["Plain", "Window"], &texts), [texts[1], texts[0]]);
        assert_eq!(
            paired(&["Within2V", "Within4V"], &["FSR = ±2 V", "FSR = ±4 V"]),
            ["FSR = ±2 V", "FSR = ±4 V"]
        );
    }

    #[test]
    fn other_numbers_signs_or_units_do_not_fit() {
        for (name, text) in [
            ("Hz15", "1.5 Hz"),
            ("Db6", "-6 dB"),
            ("Hz4", "4 kHz"),
            ("X1_2", "x1/2"),
            ("Hz10", "1 Hz"),
        ] {
            assert_eq!(paired(&[name], &[text, "Other"]), [""], "{name}");
        }
    }

    #[test]
    fn a_name_that_fits_two_texts_or_shares_one_fits_none() {
        assert_eq!(paired(&["Hz8"], &["8 Hz (fast)", "8 Hz (quiet)"]), [""]);
        assert_eq!(paired(&["Hz8", "_8Hz"], &["8 Hz", "Other"]), ["", ""]);
    }
}
