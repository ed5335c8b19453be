//! Finds the lines that say what each table is.

use std::ops::Range;

use super::bounds::holds_values;
use super::captions::{is_bare_label, is_caption, is_table_caption, names_a_table};
use super::line::{Line, is_bar};
use super::page::Page;
use crate::model::grid::{Grid, Texts};
use crate::text::markup;

/// How many lines above a table its title is looked for in.
const REACH: usize = 12;
/// Of those that are written, how many are part of the title whatever they say, and how many may
/// be its caption.
const NEAR_LINES: usize = 3;
const CAPTION_LINES: usize = 7;
/// How many lines below a table its caption may stand.
const REACH_BELOW: usize = 4;
const LONGEST_LINE: usize = 200;
const MOST_WORDS: usize = 12;
/// What parts the texts of two columns on one line.
const GAP: &str = "   ";
/// The most spaces between a caption's number and its words.
const WIDEST_TAB: usize = 20;

/// Gives each of `grids`, which are in order, its title.
pub fn assign(page: &Page, grids: &mut [Grid], texts: &mut Texts) {
    let below = captions_below(page, grids, texts);
    // The line below the last table, if that is its caption.
    let mut claimed: Option<usize> = None;
    for (grid, below) in grids.iter_mut().zip(below) {
        let above = lines_above(page, grid, claimed);
        let own = grid.title.trim().to_owned();
        let reach = reach(page, grid);
        let phrases: Vec<&str> = above
            .iter()
            .filter_map(|&line| phrase_over(line, &reach))
            .collect();
        let caption = caption_among(&phrases);
        let has_caption =
            !own.is_empty() || caption.first().is_some_and(|first| is_table_caption(first));
        claimed = below.filter(|_| !has_caption);
        let likeliest: Vec<&str> = match claimed {
            Some(index) => phrase_over(page.lines[index], &reach).into_iter().collect(),
            None if !own.is_empty() => Vec::new(),
            None if caption.is_empty() => heading_among(&phrases, texts).into_iter().collect(),
            None => caption,
        };
        let mut near: Vec<String> = vec![own];
        near.extend(above.iter().take(NEAR_LINES).map(|line| shown(line.text)));
        grid.near_title = joined(near.iter().cloned());
        grid.title = joined(likeliest.into_iter().map(shown).chain(near));
    }
}

/// The written lines above `grid` and below the line `claimed`, nearest first.
fn lines_above<'a>(page: &Page<'a>, grid: &Grid, claimed: Option<usize>) -> Vec<Line<'a>> {
    page.free_above(grid.lines.start)
        .take(REACH)
        .take_while(|&index| Some(index) != claimed)
        .map(|index| page.lines[index])
        .filter(|line| !line.is_blank() && !line.is_rule() && line.text.trim().len() < LONGEST_LINE)
        .take(CAPTION_LINES)
        .collect()
}

/// Each of `lines` once, but for empty ones.
fn joined(lines: impl Iterator<Item = String>) -> String {
    let mut distinct: Vec<String> = Vec::new();
    for line in lines {
        if !line.is_empty() && !distinct.contains(&line) {
            distinct.push(line);
        }
    }
    distinct.join("\n")
}

fn shown(text: &str) -> String {
    let text = text.trim_start_matches(['#', ' ']);
    markup::clean(text).into_owned()
}

/// The character columns that the first row of `grid` takes.
fn reach(page: &Page, grid: &Grid) -> Range<usize> {
    let spans = grid.rows.iter().take(1).flat_map(|row| row.filled());
    let bytes = spans
        .map(|cell| cell.span)
        .reduce(|a, b| a.to(b))
        .unwrap_or_default()
        .bytes();
    let line = page.lines[page.lines_of(bytes.clone()).start];
    let column = |at: usize| {
        let before = page
            .text
            .get(line.offset..at.min(line.offset + 4 * LONGEST_LINE));
        before.map_or(usize::MAX, |before| before.chars().count())
    };
    column(bytes.start)..column(bytes.end)
}

/// What `line` has for a table across the columns `reach`: all of it, unless wide gaps part it.
fn phrase_over<'a>(line: Line<'a>, reach: &Range<usize>) -> Option<&'a str> {
    let text = line.text;
    let mut phrases: Vec<Range<usize>> = Vec::new();
    let mut end = 0;
    while let Some(indent) = text[end..].find(|character: char| !character.is_whitespace()) {
        let start = end + indent;
        end = text[start..]
            .find(GAP)
            .map_or(text.len(), |length| start + length);
        match phrases.last_mut() {
            Some(last) if indent <= WIDEST_TAB && is_label(&text[last.clone()]) => last.end = end,
            _ => phrases.push(start..end),
        }
    }
    if phrases.len() > 1 {
        let column = |at: usize| text[..at].chars().count();
        phrases.retain(|phrase| {
            column(phrase.start) <= reach.end && reach.start <= column(phrase.end)
        });
    }
    let mut phrases = phrases.into_iter().map(|phrase| text[phrase].trim_end());
    let only = phrases.clone().next().filter(|_| phrases.len() == 1);
    phrases.find(|phrase| is_table_caption(phrase)).or(only)
}

/// `Table 3.`, or the number of a section.
fn is_label(text: &str) -> bool {
    is_bare_label(text)
        || text.contains('.')
            && text
                .chars()
                .all(|sign| sign.is_ascii_digit() || sign == '.')
}

/// The nearest of `phrases` that calls itself a table, and the next two below it, in which it may
/// go on. A Markdown heading ends the search.
fn caption_among<'a>(phrases: &[&'a str]) -> Vec<&'a str> {
    for (index, &phrase) in phrases.iter().enumerate() {
        if let Some(argument) = phrase.strip_prefix(".. table::") {
            return vec![argument];
        }
        let text = shown(phrase);
        let is_numbered = is_table_caption(&text) && !is_bare_sentence_end(&text);
        if is_numbered || is_heading(&text) && names_a_table(&text) {
            return phrases[..=index]
                .iter()
                .rev()
                .take(NEAR_LINES)
                .copied()
                .collect();
        }
        if phrase.starts_with("# ") || phrase.starts_with("##") {
            break;
        }
    }
    Vec::new()
}

/// `Table 3.` alone is more often the end of a sentence than a caption.
fn is_bare_sentence_end(text: &str) -> bool {
    is_bare_label(text) && text.ends_with('.')
}

/// The nearest of `phrases` that reads like a heading, above those that head the table's columns.
fn heading_among<'a>(phrases: &[&'a str], texts: &mut Texts) -> Option<&'a str> {
    let near = &phrases[..phrases.len().min(NEAR_LINES)];
    let top = near
        .iter()
        .rposition(|phrase| texts.shape_of(phrase).is_side());
    let mut above = phrases[top.map_or(0, |top| top + 1)..]
        .iter()
        .take(NEAR_LINES);
    above.find(|phrase| is_heading(&shown(phrase))).copied()
}

/// Whether `text` is short, and no part of a sentence.
pub fn is_heading(text: &str) -> bool {
    text.split(' ').count() <= MOST_WORDS
        && text.chars().filter(|letter| letter.is_alphabetic()).count() > 2
        && !text.starts_with(|first: char| first.is_lowercase() || first == '(')
        && !text.ends_with(['.', ',', ';', '。'])
        && !text.contains(" = ")
        && !is_caption(text)
}

/// For each of `grids`, the line below it that is its caption unless it has one above.
fn captions_below(page: &Page, grids: &[Grid], texts: &mut Texts) -> Vec<Option<usize>> {
    let mut captions: Vec<Option<usize>> = vec![None; grids.len()];
    let mut next_has_one = false;
    for (grid, caption) in grids.iter().zip(&mut captions).rev() {
        *caption = caption_below(page, grid, next_has_one, texts);
        next_has_one = caption.is_some();
    }
    captions
}

/// A caption between two tables belongs to the nearer, and else to the lower if that has no other.
fn caption_below(page: &Page, grid: &Grid, next_has_one: bool, texts: &mut Texts) -> Option<usize> {
    let is_written = |&index: &usize| !page.lines[index].is_blank() && !page.lines[index].is_rule();
    let index = page
        .free_from(grid.lines.end)
        .take(REACH_BELOW)
        .find(is_written)?;
    let line = page.lines[index];
    if line.text.trim().len() >= LONGEST_LINE || line.text.starts_with('#') {
        return None;
    }
    phrase_over(line, &reach(page, grid)).filter(|phrase| is_table_caption(&shown(phrase)))?;
    let mut below = (index + 1..page.lines.len()).take(REACH);
    let starts_table = |&below: &usize| {
        let text = page.lines[below].text.trim();
        page.is_taken(below)
            || text.contains(is_bar)
            || holds_values(text, texts)
            || text.contains(GAP)
    };
    let Some(next) = below.find(starts_table) else {
        return Some(index);
    };
    let blank = |lines: Range<usize>| lines.filter(|&index| page.lines[index].is_blank()).count();
    let has_own_caption = page.lines[index + 1..next]
        .iter()
        .any(|line| is_table_caption(line.text));
    let (gap_above, gap_below) = (blank(grid.lines.end..index), blank(index + 1..next));
    (has_own_caption || gap_above < gap_below || gap_above == gap_below && next_has_one)
        .then_some(index)
}
