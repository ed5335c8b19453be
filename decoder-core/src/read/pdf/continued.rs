//! Whether a table goes on after a page break, or after text that seemed to end it.

use super::cells::{Cell, Table};
use super::page::{Page, Phrase, TextLine};
use crate::lexicon;
use crate::model::area::{Area, Extent};
use crate::read::captions::have_same_label;
use crate::read::captions::{is_table_caption, names_a_table};
use crate::text::words::has_word;

/// The part of a page's height, at its top and its bottom, where its running titles are.
const MARGIN: f32 = 0.13;
/// The part at its bottom that a table may leave empty, or to its footnotes, before it breaks.
const SLACK: f32 = 0.25;

/// What a page shows of a table that is broken at its top or its bottom.
#[derive(Clone, Copy, Default)]
pub struct Ends {
    pub may_go_back: bool,
    pub may_go_on: bool,
}

impl Ends {
    /// `tables` are those of `page`, from the top.
    pub fn of(tables: &[Table], page: &Page) -> Self {
        let height = page.area.y.length();
        let body = page.area.y.padded(-MARGIN * height);
        let has_text = |table: &Table, y: Extent| {
            let is_there = |own: &Phrase| y.contains(own.level()) && own.x().overlaps(table.area.x);
            page.phrases.iter().any(is_there)
        };
        let may_go_back = tables.first().is_some_and(|first| {
            let above = Extent {
                end: first.area.y.start,
                ..body
            };
            let is_at_top = first.area.y.start < page.area.y.start + SLACK * height;
            says_continued(first)
                || if has_caption(first) {
                    is_at_top
                } else {
                    !has_text(first, above)
                }
        });
        let may_go_on = tables.last().is_some_and(|last| {
            let below = Extent {
                start: last.area.y.end,
                ..body
            };
            last.area.y.end > page.area.y.end - SLACK * height || !has_text(last, below)
        });
        Self {
            may_go_back,
            may_go_on,
        }
    }
}

fn says_continued(table: &Table) -> bool {
    let mut lines = table.labels.above.iter().chain([&table.labels.caption]);
    lines.any(|line| has_word(line, lexicon::CONTINUED) || line.contains(['続', '续', '續']))
}

fn has_caption(table: &Table) -> bool {
    is_table_caption(&table.labels.caption) || names_a_table(&table.labels.caption)
}

/// Whether it has a caption that does not say that it is continued.
pub fn has_own_caption(table: &Table) -> bool {
    has_caption(table) && !says_continued(table)
}

/// The box of a running title or footer would stand between the parts of a table.
pub fn drop_running_titles(tables: &mut Vec<Table>, page: &Page) {
    let body = page.area.y.padded(-MARGIN * page.area.y.length());
    tables.retain(|table| table.has_values || table.area.y.overlaps(body));
}

/// Whether `second` repeats the names of `first`, or has no header and is about as wide or starts as
/// far left. If its rows then do not fit the columns, they are errors, where leaving them out would
/// lose them in silence. A caption of its own must have the number of the first.
pub fn is_rest_of(first: &Table, second: &Table) -> bool {
    if has_own_caption(second) {
        return second.has_names_of(first)
            && have_same_label(&first.labels.caption, &second.labels.caption);
    }
    if second.has_header {
        // Without a column of values, nothing tells a first row from a header.
        let starts_with_a_row = second.has_values_for_names
            && first.headings.len() == second.headings.len()
            || !second.has_values && first.has_columns_of(second);
        return second.has_names_of(first) || starts_with_a_row;
    }
    let (ours, theirs) = (first.area.x.length(), second.area.x.length());
    let is_flush = (first.area.x.start - second.area.x.start).abs() < 2.0 * first.em;
    is_flush
        || 2.0 * ours.min(theirs) > ours.max(theirs)
        || first.headings.len() == second.headings.len()
}

/// Rows with no header, just below a table that has one, are its rest. What stands between becomes
/// ragged rows, so that nothing is lost in silence. `tables` are from the top.
pub fn rejoin(tables: Vec<Table>, page: &Page) -> Vec<Table> {
    const WIDEST_BREAK: f32 = 8.0;
    let mut whole: Vec<Table> = Vec::new();
    for table in tables {
        let is_start = |own: &&mut Table| {
            own.has_values
                && own.area.x.contains(table.area.x.middle())
                && own.area.y.gap(table.area.y) < WIDEST_BREAK * own.em
                && (own.headings.len() == table.headings.len() || !own.is_ruled && !table.is_ruled)
        };
        let is_rest = !table.has_header && !table.is_fragment;
        let Some(start) = whole.iter_mut().rfind(is_start).filter(|_| is_rest) else {
            whole.push(table);
            continue;
        };
        let between = Area {
            x: start.area.x,
            y: Extent::new(start.area.y.end, table.area.y.start),
        };
        let phrases = page
            .phrases
            .iter()
            .filter(|own| between.overlaps(own.area) && between.y.contains(own.level()));
        for line in TextLine::all(phrases) {
            start.rows.push(vec![Cell {
                text: line.text(),
                view: page.view,
                area: line.area,
            }]);
        }
        start.rows.extend(table.rows);
        start.area = start.area.to(table.area);
    }
    whole
}
