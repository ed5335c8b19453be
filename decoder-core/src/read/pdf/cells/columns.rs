//! A frame's columns: the strips between its vertical rules, parted further where names and cells
//! line up.

use super::lattice::Lattice;
use super::tracks::{self, Track};
use crate::model::area::Extent;
use crate::read::pdf::frames::Frame;
use crate::read::pdf::page::{Judge, Phrase, TOUCH, TextLine};

#[derive(Clone, Copy)]
pub struct Column {
    /// Its share of the table's width.
    pub slot: Extent,
    /// What its name and its cells take of that.
    pub content: Extent,
    pub holds_values: bool,
}

/// Names that are set so close that they seemed one phrase are parted in `frame`.
pub fn find(frame: &mut Frame, lattice: &Lattice, judge: &mut Judge) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    for strip in lattice.strips() {
        let cells = inside(strip, &frame.body);
        let unnamed = tracks::of(&[], &cells);
        part_names(&mut frame.header, &unnamed, judge);
        let names = names(&inside(strip, &frame.header), &unnamed);
        let tracks = tracks::of(&names, &cells);
        let is_list = names.iter().any(|name| name.text.ends_with(','));
        let has_several = names.len() > 1 && unnamed.len() > 1 && !is_list;
        let tracks = if has_several || !lattice.has_walls() {
            settled(tracks)
        } else {
            tracks
                .into_iter()
                .reduce(Track::joined)
                .into_iter()
                .collect()
        };
        columns.extend(in_slots(strip, &tracks));
        if tracks.is_empty() && is_overflowing(strip, frame, lattice) {
            columns.push(Column {
                slot: strip,
                content: strip,
                holds_values: false,
            });
        }
    }
    columns
}

fn inside(strip: Extent, phrases: &[Phrase]) -> Vec<&Phrase> {
    let is_inside =
        |own: &&Phrase| strip.padded(TOUCH).covers(own.x()) && strip.contains(own.x().middle());
    phrases.iter().filter(is_inside).collect()
}

/// Whether `strip` has text of its own, which is all too wide for it.
fn is_overflowing(strip: Extent, frame: &Frame, lattice: &Lattice) -> bool {
    frame.body.iter().any(|own| {
        let room = lattice.room(own.x().middle(), own.level());
        room.mismatch(strip) < 2.0 * TOUCH
    })
}

/// Parts each phrase of the header's last line that has a word for each of several columns of values.
fn part_names(header: &mut Vec<Phrase>, tracks: &[Track], judge: &mut Judge) {
    for pair in tracks.windows(2) {
        let (left, right) = (pair[0], pair[1]);
        let is_lowest = |own: &Phrase| {
            let is_below =
                |other: &Phrase| other.level() > own.area.y.end && other.x().overlaps(own.x());
            !header.iter().any(is_below)
        };
        let covers_both = |own: &Phrase| {
            left.holds_values()
                && own.x().overlaps(left.x)
                && own.x().overlaps(right.x)
                && is_lowest(own)
        };
        let Some(index) = header.iter().position(covers_both) else {
            continue;
        };
        let words = &header[index].words;
        let is_cut = |&at: &usize| {
            let (before, after) = (words[at - 1].x, words[at].x);
            !before.overlaps(right.x) && !after.overlaps(left.x) && after.overlaps(right.x)
        };
        if let Some(at) = (1..words.len()).find(is_cut) {
            let parts = header[index].split_at(at, judge);
            header.splice(index..=index, parts);
        }
    }
}

/// The lowest heading in each place. One on a higher line counts if it is all that a track has.
fn names<'a>(header: &[&'a Phrase], tracks: &[Track]) -> Vec<&'a Phrase> {
    let mut lines = TextLine::all(header.iter().copied());
    let mut names: Vec<&Phrase> = lines.pop().map(|line| line.phrases).unwrap_or_default();
    for phrase in lines.iter().rev().flat_map(|line| &line.phrases) {
        let is_free = |x: Extent| !names.iter().any(|name| name.x().overlaps(x));
        let mut below = tracks.iter().filter(|own| own.x.overlaps(phrase.x()));
        if let (Some(track), None) = (below.next(), below.next())
            && is_free(track.x.to(phrase.x()))
        {
            names.push(phrase);
        }
    }
    names
}

/// The tracks that are columns. A name goes with the cells beside it, if they have no other.
fn settled(mut tracks: Vec<Track>) -> Vec<Track> {
    let fullest = tracks.iter().map(|own| own.cells).max().unwrap_or(0);
    let is_name_alone = |own: Track| own.is_named && own.cells == 0;
    let are_one: [&dyn Fn(Track, Track) -> bool; 3] = [
        &|a, b| is_name_alone(a) && !b.is_named,
        &|a, b| !a.is_named && is_name_alone(b),
        &|a, b| {
            let is_fragment = |own: Track| !own.is_named && !own.holds_values() || own.cells == 0;
            let is_common = 2 * a.bridges >= a.cells.max(b.cells) && !a.holds_values();
            a.bridges > 0 && (is_fragment(a) || is_fragment(b) || is_common)
        },
    ];
    for are_one in are_one {
        tracks.dedup_by(|next, own| {
            let is_one = are_one(*own, *next);
            if is_one {
                *own = own.joined(*next);
            }
            is_one
        });
    }
    // A few cells between two columns are merged ones, centred on both.
    let last = tracks.len().saturating_sub(1);
    let is_column = |&(index, own): &(usize, Track)| {
        own.is_named || index == 0 || index == last || 2 * own.cells > fullest
    };
    let columns = tracks.into_iter().enumerate().filter(is_column);
    columns.map(|(_, own)| own).collect()
}

fn in_slots(strip: Extent, tracks: &[Track]) -> Vec<Column> {
    let border = |index: usize| match index {
        0 => strip.start,
        _ if index == tracks.len() => strip.end,
        _ => tracks[index - 1].x.end.midpoint(tracks[index].x.start),
    };
    let column = |(index, track): (usize, &Track)| Column {
        slot: Extent::new(border(index), border(index + 1)),
        content: track.x,
        holds_values: track.holds_values(),
    };
    tracks.iter().enumerate().map(column).collect()
}
