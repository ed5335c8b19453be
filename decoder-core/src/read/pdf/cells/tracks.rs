//! The places where text lines up, between two vertical rules or with none.

use crate::model::area::Extent;
use crate::read::pdf::page::Phrase;

#[derive(Clone, Copy)]
pub struct Track {
    pub x: Extent,
    pub is_named: bool,
    /// How many phrases stand in it and in no other.
    pub cells: usize,
    pub values: usize,
    /// How many phrases reach from it into the next.
    pub bridges: usize,
}

impl Track {
    fn at(x: Extent, is_named: bool) -> Self {
        Self {
            x,
            is_named,
            cells: 0,
            values: 0,
            bridges: 0,
        }
    }

    pub fn holds_values(self) -> bool {
        self.values > 0 && 2 * self.values >= self.cells
    }

    /// With `next`, which is to its right.
    pub fn joined(self, next: Self) -> Self {
        Self {
            x: self.x.to(next.x),
            is_named: self.is_named || next.is_named,
            cells: self.cells + next.cells,
            values: self.values + next.values,
            bridges: next.bridges,
        }
    }
}

/// From the left. Each of `names` starts a track. Narrow cells go first, so that a wide one is seen
/// to span several.
pub fn of(names: &[&Phrase], cells: &[&Phrase]) -> Vec<Track> {
    let mut tracks: Vec<Track> = names.iter().map(|own| Track::at(own.x(), true)).collect();
    tracks.sort_by(|a, b| a.x.start.total_cmp(&b.x.start));
    let mut cells = cells.to_vec();
    cells.sort_by(|a, b| a.x().length().total_cmp(&b.x().length()));
    for cell in cells {
        let first = tracks.partition_point(|own| own.x.end <= cell.x().start);
        let count = tracks[first..].partition_point(|own| own.x.start < cell.x().end);
        if count > 1 {
            for track in &mut tracks[first..first + count - 1] {
                track.bridges += 1;
            }
            continue;
        } else if count == 0 {
            tracks.insert(first, Track::at(cell.x(), false));
        }
        let track = &mut tracks[first];
        track.x = track.x.to(cell.x());
        track.cells += 1;
        track.values += usize::from(cell.shape.is_value());
    }
    tracks
}
