//! What a variant is said to stand for, and how like a text that is.

use crate::diagnostic::Diagnostic;
use crate::model::enumeration::{Part, Variant};
use crate::text::identifiers::variant_key;
use crate::text::wording::{quoted, quoted_list};
use crate::text::words::without_marks;

/// How a variant stands for a text, the closest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// Its `text` is the very text.
    Stated,
    StatedButForMarks,
    StatedButForSpelling,
    /// Its name is the very text.
    Named,
    NamedButForPunctuation,
    NamedButForMarks,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ground {
    Name,
    /// The name of a variant that the option `variants` gives a text, and so needs no other.
    SpareName,
    /// This one of the variant's `text`s.
    Text(usize),
    Option,
}

/// What a variant is said to stand for.
pub struct Claim {
    pub variant: usize,
    pub ground: Ground,
    pub text: String,
    /// The spelling of a `text` that no cell has exactly, or the key of a name.
    pub loose: Option<String>,
}

/// A text of the column, in each form that is compared.
pub struct Forms<'a> {
    pub whole: &'a str,
    pub unmarked: &'a str,
    pub spelling: String,
    pub key: String,
    pub unmarked_key: String,
}

impl Claim {
    pub fn likeness(&self, text: &Forms) -> Option<Likeness> {
        let is_loosely = |form: &String| self.loose.as_ref() == Some(form);
        match self.ground {
            Ground::Text(_) | Ground::Option if self.text == text.whole => Some(Likeness::Stated),
            Ground::Text(_) if self.text == text.unmarked => Some(Likeness::StatedButForMarks),
            Ground::Text(_) if is_loosely(&text.spelling) => Some(Likeness::StatedButForSpelling),
            Ground::Text(_) | Ground::Option => None,
            _ if self.text == text.whole => Some(Likeness::Named),
            _ if is_loosely(&text.key) => Some(Likeness::NamedButForPunctuation),
            _ if is_loosely(&text.unmarked_key) => Some(Likeness::NamedButForMarks),
            _ => None,
        }
    }

    fn error(&self, message: String) -> Diagnostic {
        let variant = self.variant;
        let part = match self.ground {
            Ground::Text(text) => Part::Text { variant, text },
            _ => Part::Variant(variant),
        };
        Diagnostic::of_part(part, message)
    }

    pub fn contested(&self, text: &Forms, owner: &Variant) -> Diagnostic {
        let (text, owner) = (quoted(text.whole), owner.plain_name());
        self.error(format!("the variant `{owner}` stands for {text} too"))
            .help("give each variant its own `#[decoder(text = \"...\")]`")
    }

    /// `texts` are those that it has won.
    pub fn check(&self, texts: &[&Forms]) -> Result<(), Diagnostic> {
        let name = quoted(&self.text);
        let Some(first) = texts.first() else {
            return match self.ground {
                Ground::Name | Ground::SpareName | Ground::Option => Ok(()),
                Ground::Text(_) => Err(self.error(format!("no row has the text {name}"))),
            };
        };
        if texts.iter().all(|text| text.spelling == first.spelling) {
            return Ok(());
        }
        let texts = quoted_list(texts.iter().map(|text| text.whole));
        Err(self
            .error(format!("{name} could stand for any of {texts}"))
            .help("say which with `#[decoder(text = \"...\")]`, which may repeat"))
    }
}

impl<'a> Forms<'a> {
    pub fn of(whole: &'a str) -> Self {
        let unmarked = match without_marks(whole) {
            "" => whole,
            unmarked => unmarked,
        };
        Self {
            whole,
            unmarked,
            spelling: spelling(unmarked),
            key: variant_key(whole),
            unmarked_key: variant_key(unmarked),
        }
    }
}

/// `text` without what cannot change its meaning: case, spaces but between digits, and the
/// hyphens within words.
pub fn spelling(text: &str) -> String {
    let characters: Vec<char> = text.to_lowercase().chars().collect();
    let is_between = |index: usize, test: fn(char) -> bool| {
        let before = index.checked_sub(1).map(|before| characters[before]);
        before.is_some_and(test) && characters.get(index + 1).copied().is_some_and(test)
    };
    let matters = |&index: &usize| match characters[index] {
        '-' | '_' => !is_between(index, char::is_alphabetic),
        space if space.is_whitespace() => is_between(index, char::is_numeric),
        _ => true,
    };
    let kept = (0..characters.len()).filter(matters);
    kept.map(|index| characters[index]).collect()
}
