//! Any text as lower-case ASCII words, for identifiers to be made of.

use super::markup::SUPERSCRIPTS;
use super::name::translated;

/// Characters of a text that are looked at.
const LONGEST: usize = 200;

const ACCENTED: &str = "àáâãäåąçćčèéêëęěìíîïłñńòóôõöøřśšßùúûüýźżžµμΩωφ";
const UNACCENTED: &str = "aaaaaaaccceeeeeeiiiilnnoooooorsssuuuuyzzzuuoof";
const CYRILLIC: &str = "абвгдеёжзийклмнопрстуфхцчшщыэюя";
const ROMANISED: &str = "a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch y e yu ya";

/// Longer signs come before their parts.
#[rustfmt::skip]
const SIGNS: &[(&str, &str)] = &[
    ("&&", "and"), ("||", "or"), ("∧", "and"), ("&", "and"), ("∨", "or"), ("|", "or"),
    ("⊕", "xor"), ("↔", "iff"), ("->", "to"), ("→", "to"),
    ("<=", "le"), (">=", "ge"), ("!=", "ne"), ("<", "lt"), (">", "gt"), ("=", "eq"),
    ("+", "plus"), ("±", "plus minus"), ("¬", "not"), ("%", "percent"),
];

/// The words of `text`, with its signs spelled out.
pub fn words(text: &str) -> Vec<String> {
    let characters: Vec<char> = text.chars().take(LONGEST).collect();
    let mut spelled = String::new();
    for index in 0..characters.len() {
        let place = Place {
            characters: &characters,
            index,
        };
        if place.starts_a_word() {
            spelled.push(' ');
        }
        spelled += &place.spelled();
    }
    for (sign, word) in SIGNS {
        if spelled.contains(sign) {
            spelled = spelled.replace(sign, &format!(" {word} "));
        }
    }
    let words = spelled.split(|character: char| !character.is_ascii_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// A character among its neighbours.
struct Place<'a> {
    characters: &'a [char],
    index: usize,
}

impl Place<'_> {
    /// A space, past either end.
    fn at(&self, distance: isize) -> char {
        let index = self.index.checked_add_signed(distance);
        index
            .and_then(|index| self.characters.get(index).copied())
            .unwrap_or(' ')
    }

    /// `RegWrite` and `ALUSrc` are two words each; `QEn` and `ALUs` are one.
    fn starts_a_word(&self) -> bool {
        let has_room = self.index > 1 && self.index + 2 < self.characters.len();
        let ends_capitals = self.at(-1).is_uppercase() && self.at(1).is_lowercase() && has_room;
        self.at(0).is_uppercase() && (self.at(-1).is_lowercase() || ends_capitals)
    }

    /// The sign of `-5` or of `IN-`, as against a hyphen.
    fn is_minus(&self) -> bool {
        let is_last = self.index > 0 && self.index + 1 == self.characters.len();
        self.at(-1) == ' ' && self.at(1).is_ascii_digit() || is_last
    }

    fn spelled(&self) -> String {
        let is_in_a_number = self.at(-1).is_ascii_digit() && self.at(1).is_ascii_digit();
        match self.at(0) {
            '/' if is_in_a_number => " over ".to_owned(),
            '.' if is_in_a_number => " point ".to_owned(),
            '-' | '−' if self.is_minus() => " minus ".to_owned(),
            'ъ' | 'ь' | '\'' | '’' | '\u{300}'..='\u{36F}' => String::new(),
            character => match SUPERSCRIPTS.iter().position(|&raised| raised == character) {
                Some(digit) => format!(" {digit}"),
                None => in_latin(character.to_lowercase().next().unwrap_or(character)),
            },
        }
    }
}

fn in_latin(letter: char) -> String {
    if letter.is_ascii() {
        return letter.into();
    }
    match CYRILLIC
        .chars()
        .zip(ROMANISED.split(' '))
        .find(|&(own, _)| own == letter)
    {
        Some((_, latin)) => latin.to_owned(),
        None => translated(letter, ACCENTED, UNACCENTED)
            .unwrap_or(letter)
            .into(),
    }
}
