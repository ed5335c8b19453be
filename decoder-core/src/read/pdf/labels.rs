//! The text around a table that belongs to it: its caption and its legend.

use super::cells::Table;
use super::page::{Page, Phrase, TextLine};
use crate::model::area::{Area, Extent};
use crate::model::printout::{Labels, LegendLine, View};
use crate::read::captions::{is_caption, is_table_caption, names_a_table};
use crate::read::titles::is_heading;

/// In ems, as are the next. How far from a table its caption and its legend may end.
const REACH_ABOVE: f32 = 12.0;
const REACH_BELOW: f32 = 30.0;
/// The most white space between a table and its legend, and between the legend's lines.
const LEGEND_GAP: f32 = 2.5;
const LINE_GAP: f32 = 1.3;
/// The same between the lines of one caption.
const WRAP_GAP: f32 = 0.6;
/// Lines that are kept as part of the title whatever they say.
const NEAR_LINES: usize = 3;

const SUBTITLE_WORDS: usize = 4;
/// In ems. A line that starts further right than a legend's first is no part of it.
const INDENT: f32 = 6.0;

struct Around<'a> {
    table: &'a Table,
    /// Nearest first, up to the next table.
    above: Vec<TextLine<'a>>,
    below: Vec<TextLine<'a>>,
    /// The heights between the tables above and below it.
    clear: Extent,
}

/// `others` are the areas of all the tables of `page`.
pub fn of(table: &Table, others: &[Area], page: &Page) -> Labels {
    let around = Around::of(table, others, page);
    let below = around.caption_below();
    let caption = around
        .caption_above()
        .or(below)
        .or_else(|| around.heading());
    let above = around.above.iter().take(NEAR_LINES);
    Labels {
        caption: caption.unwrap_or_default(),
        above: above.map(TextLine::text).collect(),
        legend: around.legend(page.view),
    }
}

impl<'a> Around<'a> {
    fn of(table: &'a Table, others: &[Area], page: &'a Page) -> Self {
        let (Area { x, y }, em) = (table.area, table.em);
        let mut clear = Extent::new(f32::MIN, f32::MAX);
        for other in others
            .iter()
            .filter(|own| own.x.overlaps(x) && **own != table.area)
        {
            if other.y.middle() < y.middle() {
                clear.start = clear.start.max(other.y.end);
            } else {
                clear.end = clear.end.min(other.y.start);
            }
        }
        // A heading at the margin is over a centred table too, if nothing stands between.
        let is_on_left = |own: &Phrase| own.x().end < x.start && y.contains(own.level());
        let mut over = x;
        if !page.phrases.iter().any(is_on_left) {
            over.start = page.area.x.start;
        }
        let lines = |x: Extent, y: Extent| {
            let is_there = |own: &&Phrase| {
                let is_free = || !others.iter().any(|other| other.has_middle_of(own.area));
                own.x().overlaps(x) && y.within(clear).contains(own.level()) && is_free()
            };
            TextLine::all(page.phrases.iter().filter(is_there))
        };
        let mut above = lines(over, Extent::new(y.start - REACH_ABOVE * em, y.start));
        above.reverse();
        Self {
            table,
            above,
            below: lines(x, Extent::new(y.end, y.end + REACH_BELOW * em)),
            clear,
        }
    }

    /// The nearest line that calls itself a table, with those that it wraps to. A caption between
    /// two tables belongs to the nearer.
    fn caption_above(&self) -> Option<String> {
        let is_own_caption = |line: &TextLine| {
            let text = line.text();
            is_table_caption(&text) || is_heading(&text) && names_a_table(&text)
        };
        let index = self.above.iter().position(is_own_caption)?;
        let line = &self.above[index];
        let between = self.above[..index].iter().rev();
        let mut wrapped = wrapped(line, between.clone());
        // `Function tables` may head several, each with the name of its part.
        let is_subtitle = |own: &TextLine| {
            own.text().split(' ').count() <= SUBTITLE_WORDS && !own.text().contains(['=', ':'])
        };
        if wrapped == line.text() && index < NEAR_LINES && between.clone().all(is_subtitle) {
            between.for_each(|own| wrapped += &format!(" {}", own.text()));
        }
        let to_own = self.table.area.y.start - self.above[0].area.y.end;
        let is_anothers =
            index + 1 == self.above.len() && line.area.y.start - self.clear.start < to_own;
        let yields = !is_table_caption(&wrapped) || index >= NEAR_LINES || is_anothers;
        let has_yielded = yields && self.caption_below().is_some();
        (!is_anothers && !has_yielded).then_some(wrapped)
    }

    fn caption_below(&self) -> Option<String> {
        let (line, rest) = self.below.split_first()?;
        let to_own = line.area.y.start - self.table.area.y.end;
        let to_next = self.clear.end - self.below[self.below.len() - 1].area.y.end;
        let is_own =
            to_own < LEGEND_GAP * self.table.em && (rest.len() > NEAR_LINES || to_own < to_next);
        (is_own && is_table_caption(&line.text())).then(|| wrapped(line, rest.iter()))
    }

    /// The nearest line that reads like a heading, or else just the nearest.
    fn heading(&self) -> Option<String> {
        let texts = self.above.iter().map(TextLine::text);
        let nearest = texts.clone().next().filter(|text| !is_caption(text));
        texts.into_iter().find(|text| is_heading(text)).or(nearest)
    }

    /// The block of lines right below the table, if it explains anything.
    fn legend(&self, view: View) -> Vec<LegendLine> {
        let em = self.table.em;
        let mut lines: Vec<LegendLine> = Vec::new();
        let (mut end, mut widest) = (self.table.area.y.end, LEGEND_GAP);
        for line in &self.below {
            let text = line.text();
            let is_own_caption = lines.is_empty() && is_table_caption(&text);
            let starts_more = line.size > 1.3 * em
                || is_caption(&text)
                || names_a_table(&text) && is_heading(&text);
            let is_footer = !lines.is_empty()
                && line.area.x.start > self.below[0].area.x.start + INDENT * em
                && !explains(&text);
            let heads_next = self.clear.end - line.area.y.end < line.area.y.start - end;
            if line.area.y.start - end > widest * em
                || is_footer
                || heads_next
                || starts_more && !is_own_caption
            {
                break;
            }
            (end, widest) = (line.area.y.end, LINE_GAP);
            if !is_own_caption {
                let area = line.area;
                lines.push(LegendLine { text, view, area });
            }
        }
        let mut first_texts = lines.iter().take(2).map(|line| &line.text);
        if first_texts.any(|text| explains(text) && !(text.starts_with('(') && text.ends_with(')')))
        {
            lines
        } else {
            Vec::new()
        }
    }
}

/// The text of `first`, and of those of the `next` lines that go on with it.
fn wrapped<'l>(first: &'l TextLine, next: impl Iterator<Item = &'l TextLine<'l>>) -> String {
    let (mut text, mut last) = (first.text(), first);
    for line in next.take(NEAR_LINES) {
        let is_alike = (line.size - first.size).abs() < 0.1 * first.size;
        let more = line.text();
        if !is_alike
            || line.gap(last) > WRAP_GAP * first.size
            || explains(&more) && !more.starts_with('(')
        {
            break;
        }
        (text, last) = (format!("{text} {more}"), line);
    }
    text
}

/// Whether `line` is one of a legend or a footnote.
fn explains(line: &str) -> bool {
    line.contains(['=', ':'])
        || line.starts_with(|first: char| first.is_numeric() || "*†‡([⁽".contains(first))
        || line.to_lowercase().starts_with("note")
}
