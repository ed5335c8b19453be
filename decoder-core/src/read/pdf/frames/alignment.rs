//! How far to the left and the right a table with no rules reaches.

use super::stacks::Stack;
use crate::model::area::Extent;
use crate::read::pdf::page::Phrase;

/// In ems, as are the next. How far above its first value a column's name may be.
const NAME_REACH: f32 = 5.0;
const WIDEST_GUTTER: f32 = 20.0;
/// How far off a line a text on it may be.
const OFF_LINE: f32 = 0.35;
/// A line of prose is at least so long, or has so many words.
const PROSE_LENGTH: f32 = 14.0;
const PROSE_WORDS: usize = 5;

/// The heights of the middles of a table's lines, as far as they are known.
pub struct Lines {
    pub names: Option<Extent>,
    /// From the top. There is at least one.
    pub rows: Vec<f32>,
}

impl Lines {
    /// `free` is the text that is in no table.
    pub fn of(stack: &Stack, free: &[&Phrase]) -> Self {
        let above = Extent::new(
            stack.y.start - NAME_REACH * stack.em,
            stack.y.start - 0.5 * stack.em,
        );
        let name = free
            .iter()
            .rfind(|own| above.contains(own.level()) && stack.is_under(own));
        Self {
            names: name.map(|name| Extent::at(name.level())),
            rows: stack.values.iter().map(|own| own.level()).collect(),
        }
    }

    fn body(&self) -> Extent {
        let levels = self.rows.iter().copied().map(Extent::at);
        levels.reduce(Extent::to).unwrap_or_default()
    }
}

/// What stands in one place on those lines.
struct Track<'a> {
    x: Extent,
    cells: Vec<&'a Phrase>,
    name: Option<&'a Phrase>,
}

/// The width of the columns that line up with `stack`.
pub fn width(stack: &Stack, lines: &Lines, free: &[&Phrase]) -> Extent {
    let em = stack.em;
    let tracks = tracks(lines, em, free);
    let own = tracks.iter().position(|track| track.x.overlaps(stack.x));
    let (left, right) = tracks.split_at(own.unwrap_or(0));
    let mut width = stack.x;
    let sides: [Vec<&Track>; 2] = [right.iter().collect(), left.iter().rev().collect()];
    for side in sides {
        for track in side {
            if width.gap(track.x) > WIDEST_GUTTER * em || track.is_prose(em, free) {
                break;
            } else if track.is_column(lines, em) {
                width = width.to(track.x);
            }
        }
    }
    width.padded(0.5 * em)
}

/// From the left.
fn tracks<'a>(lines: &Lines, em: f32, free: &[&'a Phrase]) -> Vec<Track<'a>> {
    let names = lines.names.map(|own| own.padded(OFF_LINE * em));
    let is_name = |own: &Phrase| names.is_some_and(|names| names.contains(own.level()));
    // A cell of two lines is centred on its row.
    let body = lines.body().padded(0.7 * em);
    let mut phrases: Vec<&Phrase> = free.to_vec();
    phrases.retain(|own| is_name(own) || body.contains(own.level()));
    phrases.sort_by(|a, b| a.x().start.total_cmp(&b.x().start));
    let mut tracks: Vec<Track> = Vec::new();
    for phrase in phrases {
        let overlapped = tracks.pop_if(|last| last.x.overlaps(phrase.x()));
        let mut track = overlapped.unwrap_or(Track {
            x: phrase.x(),
            cells: Vec::new(),
            name: None,
        });
        track.x = track.x.to(phrase.x());
        if is_name(phrase) {
            track.name.get_or_insert(phrase);
        } else {
            track.cells.push(phrase);
        }
        tracks.push(track);
    }
    tracks
}

impl Track<'_> {
    /// It has a name and cells, or something in most rows and nothing between them.
    fn is_column(&self, lines: &Lines, em: f32) -> bool {
        let is_in_row = |cell: &&&Phrase| {
            lines
                .rows
                .iter()
                .any(|row| (row - cell.level()).abs() < OFF_LINE * em)
        };
        let in_rows = self.cells.iter().filter(is_in_row).count();
        self.name.is_some() && !self.cells.is_empty()
            || 2 * in_rows > lines.rows.len() && in_rows == self.cells.len()
    }

    /// Long lines under no name, or under a line that is just one more of them.
    fn is_prose(&self, em: f32, free: &[&Phrase]) -> bool {
        let is_long =
            |own: &Phrase| own.words.len() >= PROSE_WORDS || own.x().length() > PROSE_LENGTH * em;
        let ends_paragraph = |name: &Phrase| {
            let is_line_before = |own: &&Phrase| {
                let is_flush = (own.x().start - name.x().start).abs() < OFF_LINE * em;
                is_flush
                    && is_long(own)
                    && (0.5 * em..1.7 * em).contains(&(name.level() - own.level()))
            };
            free.iter().any(is_line_before)
        };
        let long = self.cells.iter().filter(|cell| is_long(cell)).count();
        2 * long >= self.cells.len().max(1)
            && self
                .name
                .is_none_or(|name| is_long(name) || ends_paragraph(name))
    }
}
