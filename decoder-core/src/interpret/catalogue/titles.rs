//! Finds tables by words of their titles.

use super::entry::{Entry, keep_best};
use crate::text::markup;

/// The tables whose titles have all of `words`: as they are written, or failing that in any spelling.
pub fn having<'a>(entries: &[&'a Entry], words: &str) -> Vec<&'a Entry> {
    let mut found = entries.to_vec();
    found.retain(|entry| has_tokens(&entry.title, words) || has_as_written(&entry.title, words));
    let is_better =
        |entry: &Entry| has_as_written(&entry.title, words) || has_in_a_row(entry.caption(), words);
    keep_best(&mut found, is_better);
    found
}

/// Whether `words` are in the table's own caption, and do not just stand near it.
pub fn is_in_caption(entry: &Entry, words: &str) -> bool {
    has_as_written(entry.caption(), words) || has_tokens(entry.caption(), words)
}

/// Keeps the tables that have `words` most exactly, and nearest to the table.
pub fn keep_closest(entries: &mut Vec<&Entry>, words: &str) {
    keep_best(entries, |entry| has_as_written(&entry.title, words));
    keep_best(entries, |entry| tokens(entry.caption()) == tokens(words));
    keep_best(entries, |entry| has_in_a_row(entry.caption(), words));
    keep_best(entries, |entry| has_as_written(&entry.near_title, words));
    keep_best(entries, |entry| {
        entry.title.lines().any(|line| has_in_a_row(line, words))
    });
}

fn has_tokens(title: &str, words: &str) -> bool {
    let (present, wanted) = (tokens(title), tokens(words));
    !wanted.is_empty() && wanted.iter().all(|word| present.contains(word))
}

fn has_in_a_row(line: &str, words: &str) -> bool {
    let wanted = tokens(words);
    let present = tokens(line);
    let mut runs = present.windows(wanted.len().max(1));
    runs.any(|run| run == wanted)
}

/// Whether each space-separated word is in `title`, with its signs, and not as part of a longer one.
fn has_as_written(title: &str, words: &str) -> bool {
    let title = title.to_lowercase();
    let is_part = |character: char| character.is_ascii_alphanumeric();
    let stands_alone = |at: usize, word: &str| {
        !title[..at].ends_with(is_part) && !title[at + word.len()..].starts_with(is_part)
    };
    let has = |word: &str| {
        title
            .match_indices(word)
            .any(|(at, _)| stands_alone(at, word))
    };
    words.to_lowercase().split_whitespace().all(has)
}

/// The words and numbers of a text, whatever its markup, case and punctuation.
fn tokens(text: &str) -> Vec<String> {
    let lower = markup::clean(text).to_lowercase();
    let words = lower.split(|character: char| !character.is_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}
