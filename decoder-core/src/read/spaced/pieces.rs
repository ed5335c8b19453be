//! Cuts a line into the pieces that may be cells.

use super::extent::Extent;
use super::words::{Piece, merged, phrases, words};
use crate::model::grid::{Shape, Texts};
use crate::read::line::Line;

/// The most words in one value, as in `inverse of output combinations above`.
const LONGEST_VALUE: usize = 5;
/// How far from its column a value may stand at the end of a text.
const SLACK: usize = 4;

/// The cells of a row. `first_value` is where values are known to start.
pub fn pieces(line: Line, first_value: Option<Extent>, texts: &mut Texts) -> Vec<Piece> {
    let words = words(line, texts);
    // A level that is a word may end a text, as in `sample rising`.
    let stands_alone =
        |word: &Piece| !word.close || word.shape == Shape::Level && !is_small_word(word, texts);
    if words.iter().all(stands_alone) {
        return words;
    }
    let mut pieces: Vec<Piece> = Vec::with_capacity(words.len());
    for phrase in phrases(&words) {
        let is_all_values = phrase.iter().all(Piece::is_value);
        // Two may be a value and its gloss.
        if is_all_values && phrase.len() != 2 {
            pieces.extend(phrase);
            continue;
        }
        let is_whole_line = phrase.len() == words.len();
        let is_tight = is_whole_line || is_all_values || has_adjacent_values(phrase, texts);
        let whole = merged(line, phrase, texts);
        let is_one_value = whole.shape == Shape::Value || whole.is_value() && !is_tight;
        if is_one_value && !is_whole_line {
            pieces.push(whole);
        } else if is_tight {
            split_tight(line, phrase, &mut pieces, texts);
        } else if let [text @ .., last] = phrase
            && first_value.is_some_and(|column| runs_into(phrase, column, &words))
        {
            pieces.extend([merged(line, text, texts), *last]);
        } else {
            pieces.push(whole);
        }
    }
    pieces
}

fn is_small_word(word: &Piece, texts: &Texts) -> bool {
    let text = word.text(texts);
    text.len() > 1 && text.chars().all(char::is_lowercase)
}

/// In `sample on rising edge`, they are just words of a sentence.
fn has_adjacent_values(phrase: &[Piece], texts: &Texts) -> bool {
    phrase.windows(2).any(|pair| {
        pair.iter().all(Piece::is_value)
            && pair[0].shape != Shape::Mark
            && !pair.iter().all(|word| is_small_word(word, texts))
    })
}

/// Whether `phrase` is a text that reaches up to the value in `column`, with one space between.
fn runs_into(phrase: &[Piece], column: Extent, words: &[Piece]) -> bool {
    let [first, .., last] = phrase else {
        return false;
    };
    let distance = column.distance(last.extent);
    last.is_value()
        && distance <= SLACK
        && !words
            .iter()
            .any(|word| column.distance(word.extent) < distance)
        && first.extent.end + SLACK < column.start
}

/// With single spaces throughout: leading text, then a piece for each value, then trailing text.
fn split_tight(line: Line, mut words: &[Piece], pieces: &mut Vec<Piece>, texts: &mut Texts) {
    let mut has_seen_value = false;
    while !words.is_empty() {
        let value = value_length(line, words, texts);
        let length = value.unwrap_or_else(|| text_length(words, has_seen_value));
        has_seen_value |= value.is_some();
        pieces.push(merged(line, &words[..length], texts));
        words = &words[length..];
    }
}

/// How many words the value takes that `words` start with, if they start with one.
fn value_length(line: Line, words: &[Piece], texts: &mut Texts) -> Option<usize> {
    (2..=LONGEST_VALUE.min(words.len()))
        .find(|&length| is_one_value(line, &words[..length], texts))
        .or(words[0].is_value().then_some(1))
}

fn is_one_value(line: Line, words: &[Piece], texts: &mut Texts) -> bool {
    let is_glossed =
        words[1].text(texts).starts_with('(') && words[words.len() - 1].text(texts).ends_with(')');
    let has_text = !words.iter().all(Piece::is_value);
    // In `1 1 b`, the letter is a cell of its own and no radix mark.
    let (last, before) = (words[words.len() - 1], &words[..words.len() - 1]);
    let ends_in_letter = last.text(texts).len() == 1 && before.iter().all(Piece::is_value);
    (has_text && !ends_in_letter || is_glossed) && merged(line, words, texts).is_value()
}

/// Text runs on to the next two values in a row, or to the first value of all.
fn text_length(words: &[Piece], has_seen_value: bool) -> usize {
    let resumes = |&at: &usize| {
        words[at].shape == Shape::Level
            && words.get(at + 1).map_or(!has_seen_value, Piece::is_value)
    };
    (1..words.len()).find(resumes).unwrap_or(words.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::shape;

    fn cut(text: &str) -> String {
        let mut texts = Texts::new(shape);
        let pieces = pieces(Line::new(text, 0), None, &mut texts);
        let cells: Vec<&str> = pieces.iter().map(|piece| piece.text(&texts)).collect();
        cells.join(",")
    }

    #[test]
    fn wide_gaps_part_cells_and_single_spaces_part_values() {
        assert_eq!(cut("H or L   H L\tfull step"), "H or L,H,L,full step");
    }

    #[test]
    fn with_single_spaces_text_runs_up_to_the_values() {
        assert_eq!(
            cut("power down H L no change stays low"),
            "power down,H,L,no change,stays low"
        );
    }

    #[test]
    fn a_letter_after_levels_is_no_radix_mark() {
        assert_eq!(cut("1 0 1 1 b"), "1,0,1,1,b");
    }

    #[test]
    fn a_text_gives_up_its_last_word_only_to_an_empty_column() {
        let count = |text| {
            let column = Extent { start: 11, end: 12 };
            pieces(Line::new(text, 0), Some(column), &mut Texts::new(shape)).len()
        };
        assert_eq!(
            (count("Mode three 0   H"), count("Mode no 0  L   H")),
            (3, 3)
        );
    }
}
