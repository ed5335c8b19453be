//! ASCII identifiers made from a table's text, so that no text reaches generated code as code.

use super::paraphrase;
use super::words::is_reserved;
use std::collections::HashMap;

use super::name::unbarred;
use super::spelling::words;
use super::wording::quoted;
use super::words::glossed;

const RUST_KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self Self static struct super trait true try type typeof unsafe unsized \
    use virtual where while yield";

const MOST_WORDS: usize = 5;

pub fn is_rust_keyword(word: &str) -> bool {
    RUST_KEYWORDS.split(' ').any(|keyword| keyword == word)
}

pub fn is_identifier(word: &str) -> bool {
    let is_part = |character: char| character.is_ascii_alphanumeric() || character == '_';
    word.chars().all(is_part)
        && word.starts_with(|first: char| !first.is_ascii_digit())
        && word != "_"
}

/// Whether a name given as text can be a generated struct's.
pub fn check_type_name(name: &str) -> Result<(), String> {
    let is_capitalised = name.starts_with(|first: char| first.is_ascii_uppercase());
    if is_identifier(name) && is_capitalised && !is_rust_keyword(name) {
        Ok(())
    } else {
        Err(format!("{} is not a type name such as `Lcd`", quoted(name)))
    }
}

/// The first few words of `head`, or of `whole` if `head` has none.
fn leading_words(head: &str, whole: &str) -> Vec<String> {
    let mut found = words(head);
    if found.is_empty() {
        found = words(whole);
    }
    found.truncate(MOST_WORDS);
    found
}

/// A field for the column `name`; `fallback` is for a name that starts with no ASCII letter.
pub fn snake_case(name: &str, fallback: &str) -> String {
    let (plain, is_barred) = unbarred(name);
    let mut words = leading_words(glossed(&plain).map_or(&plain, |(head, _)| head), &plain);
    if is_barred {
        words.push("n".to_owned());
    }
    match words.join("_") {
        field if is_rust_keyword(&field) => field + "_",
        field if field.starts_with(|first: char| first.is_ascii_alphabetic()) => field,
        field => format!("{fallback}{field}"),
    }
}

/// A variant stands for a text if their keys are equal: they differ only in case, spaces and punctuation.
pub fn variant_key(text: &str) -> String {
    text.chars()
        .filter(|character| character.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The names and stated texts of an enum's variants, to tell which column they stand for.
pub struct VariantKeys<'a> {
    variants: &'a [String],
    keys: Vec<String>,
}

impl<'a> VariantKeys<'a> {
    pub fn of(variants: &'a [String]) -> Self {
        Self {
            variants,
            keys: variants.iter().map(|text| variant_key(text)).collect(),
        }
    }

    /// How well the variants fit `texts`: two for each that one stands for, and one for each that a
    /// name only paraphrases.
    pub fn fit(&self, texts: impl IntoIterator<Item = impl AsRef<str>>) -> usize {
        /// A column with more texts than this for each variant is something else.
        const MOST_TEXTS: usize = 16;
        let texts: Vec<_> = texts.into_iter().collect();
        let all: Vec<&str> = texts.iter().map(AsRef::as_ref).collect();
        let (exact, others): (Vec<&str>, Vec<&str>) = all
            .iter()
            .partition(|text| self.keys.contains(&variant_key(text)));
        if all.len() > MOST_TEXTS * self.keys.len() {
            return 2 * exact.len();
        }
        let names: Vec<&str> = self.variants.iter().map(String::as_str).collect();
        let telling: Vec<&str> = all
            .iter()
            .copied()
            .filter(|text| !is_reserved(text))
            .collect();
        2 * exact.len()
            + paraphrase::pairs(&names, &others, &telling)
                .iter()
                .flatten()
                .count()
    }
}

pub fn camel_case(name: &str) -> String {
    camel(&words(name))
}

/// Words run together in CamelCase.
fn camel(words: &[String]) -> String {
    let capitalised = |word: &String| word[..1].to_ascii_uppercase() + &word[1..];
    words
        .iter()
        .map(capitalised)
        .fold(String::new(), |name, word| joined(&name, &word))
}

/// An underscore keeps two numbers apart.
fn joined(start: &str, end: &str) -> String {
    let is_digit = |character: char| character.is_ascii_digit();
    let separator = if start.ends_with(is_digit) && end.starts_with(is_digit) {
        "_"
    } else {
        ""
    };
    [start, separator, end].concat()
}

/// A variant for each of a column's texts, as short as keeps it apart from the others.
pub fn variants(texts: &[String]) -> Vec<String> {
    let before_remark =
        |text: &String| leading_words(text.split(['(', ';', '—']).next().unwrap_or(text), text);
    let mut parts: Vec<Vec<String>> = texts.iter().map(before_remark).collect();
    drop_shared_endings(&mut parts);
    let short: Vec<String> = parts
        .iter()
        .zip(texts)
        .map(|(words, text)| variant(words, text))
        .collect();
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for name in &short {
        *uses.entry(name).or_default() += 1;
    }
    let apart = |(name, text): (&String, &String)| match uses[name.as_str()] {
        1 => name.clone(),
        _ => variant(&words(text), text),
    };
    let mut names: Vec<String> = short.iter().zip(texts).map(apart).collect();
    make_distinct(names.iter_mut().collect(), |name, number| {
        joined(name, &number.to_string())
    });
    names
}

/// `Full Step` and `Half Step` are `Full` and `Half`.
fn drop_shared_endings(texts: &mut [Vec<String>]) {
    while texts.len() > 1
        && texts
            .iter()
            .all(|words| words.len() > 1 && words.last() == texts[0].last())
    {
        for words in &mut *texts {
            words.pop();
        }
    }
}

fn variant(words: &[String], text: &str) -> String {
    let name = camel(words);
    match name.as_str() {
        "" if matches!(text, "-" | "–" | "—") => "Dash".to_owned(),
        "" => "Text".to_owned(),
        "Self" => "Itself".to_owned(),
        _ if name.starts_with(|first: char| first.is_ascii_digit()) => format!("N{name}"),
        _ => name,
    }
}

/// Numbers the second and later uses of each name.
pub fn make_distinct(names: Vec<&mut String>, numbered: impl Fn(&str, usize) -> String) {
    // Every name that is taken, with its last number.
    let mut uses: HashMap<String, usize> = names.iter().map(|name| ((*name).clone(), 0)).collect();
    for name in names {
        let mut count = uses[name] + 1;
        while count > 1 && uses.contains_key(&numbered(name, count)) {
            count += 1;
        }
        uses.insert(name.clone(), count);
        if count > 1 {
            *name = numbered(name, count);
            uses.insert(name.clone(), 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn variants_of(texts: &[&str]) -> Vec<String> {
        variants(
            &texts
                .iter()
                .map(|text| text.to_string())
                .collect::<Vec<_>>(),
        )
    }

    #[test]
    fn fields_spell_their_names() {
        let names = [
            "ALUSrc",
            "/OE",
            "D-",
            "A>B",
            "type",
            "7",
            "Größe (mm)",
            "Вход",
        ];
        let expected = [
            "alu_src", "oe_n", "d_minus", "a_gt_b", "type_", "in7", "grose", "vkhod",
        ];
        assert_eq!(names.map(|name| snake_case(name, "in")), expected);
    }

    #[test]
    fn variants_are_as_short_as_keeps_them_apart() {
        assert_eq!(variants_of(&["Full step", "1/2 step"]), ["Full", "N1Over2"]);
        assert_eq!(
            variants_of(&["Stop (fast)", "Stop (slow)", "Run (any)"]),
            ["StopFast", "StopSlow", "Run"]
        );
        assert_eq!(
            variants_of(&["self", "-", "高", "低"]),
            ["Itself", "Dash", "Text", "Text2"]
        );
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn any_texts_give_distinct_identifiers(texts in prop::collection::vec("[aA1_ (/é高-]{0,4}", 1..8)) {
            let mut names = variants(&texts);
            prop_assert!(names.iter().all(|name| is_one_identifier(name)), "{names:?}");
            names.sort();
            names.dedup();
            prop_assert_eq!(names.len(), texts.len());
        }
    }

    fn is_one_identifier(name: &str) -> bool {
        let tokens: Vec<_> = name
            .parse::<proc_macro2::TokenStream>()
            .unwrap()
            .into_iter()
            .collect();
        matches!(tokens[..], [proc_macro2::TokenTree::Ident(_)])
    }
}
