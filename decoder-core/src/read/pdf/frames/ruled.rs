//! Frames that only their rules show, since they have no column of values.

use super::frame::Frame;
use super::width::with_neighbours;
use crate::model::area::{Area, Extent};
use crate::read::captions::is_caption;
use crate::read::pdf::page::{Page, Phrase, TOUCH, TextLine};

/// In points: the size of type by which a rule's gaps are judged.
const EM: f32 = 9.0;
/// A page with more is a drawing.
const MOST_RULES: usize = 1500;

/// What stands between two rules of one width.
struct Band<'a> {
    area: Area,
    phrases: Vec<&'a Phrase>,
    walls: usize,
}

/// The frames of `page` outside the areas `taken`.
pub fn frames(page: &Page, taken: &[Area]) -> Vec<Frame> {
    let mut taken: Vec<Area> = taken.to_vec();
    let mut frames: Vec<Frame> = Vec::new();
    for (x, levels) in ladders(page) {
        let levels = with_ends_of_walls(x, &levels, page);
        let band = |pair: &[f32]| {
            Band::of(
                Area {
                    x,
                    y: Extent::new(pair[0], pair[1]),
                },
                page,
            )
        };
        // A double rule is no band.
        let bands: Vec<Band> = levels
            .windows(2)
            .filter(|pair| pair[1] - pair[0] > 2.0 * TOUCH)
            .map(band)
            .collect();
        // What is left of a frame around another table would be only some of its rows.
        let is_free = |band: &Band| {
            !taken
                .iter()
                .any(|own| own.padded(-TOUCH).overlaps(band.area))
        };
        let found: Vec<Frame> = bands
            .split(|band| !band.has_cells())
            .filter(|run| run.iter().all(is_free))
            .filter_map(frame)
            .map(|own| with_open_rows(own, page))
            .collect();
        taken.extend(found.iter().map(|own| own.area));
        frames.extend(found);
    }
    frames
}

/// Each width that rules have, the narrowest first, with their heights from the top. So a table is
/// found before a box around it.
fn ladders(page: &Page) -> Vec<(Extent, Vec<f32>)> {
    let mut ladders: Vec<(Extent, Vec<f32>)> = Vec::new();
    for rule in page.rules.horizontal.iter().take(MOST_RULES) {
        let x = with_neighbours(rule, EM, &page.rules);
        match ladders
            .iter_mut()
            .find(|(own, _)| own.mismatch(x) < 3.0 * TOUCH)
        {
            Some((_, levels)) => levels.push(rule.at),
            None => ladders.push((x, vec![rule.at])),
        }
    }
    // The rules between a table's rows may stop at a merged cell, and are then part of a wider table.
    let is_inner = |x: Extent, y: f32| {
        let is_beside = |side: f32| {
            page.rules
                .has_wall(Extent::at(side).padded(TOUCH), y - TOUCH)
                && page
                    .rules
                    .has_wall(Extent::at(side).padded(TOUCH), y + TOUCH)
        };
        let goes_on = |(wide, levels): &(Extent, Vec<f32>)| {
            wide.padded(TOUCH).covers(x)
                && wide.mismatch(x) >= 3.0 * TOUCH
                && Extent::new(levels[0], levels[levels.len() - 1]).contains(y)
        };
        is_beside(x.start) && is_beside(x.end) && ladders.iter().any(goes_on)
    };
    let is_outer = |(x, levels): &&(Extent, Vec<f32>)| !levels.iter().all(|&y| is_inner(*x, y));
    let mut outer: Vec<(Extent, Vec<f32>)> = ladders.iter().filter(is_outer).cloned().collect();
    outer.sort_by(|a, b| a.0.length().total_cmp(&b.0.length()));
    outer
}

/// A table with no rule at its top or its bottom reaches as far as the rules between its columns.
fn with_ends_of_walls(x: Extent, levels: &[f32], page: &Page) -> Vec<f32> {
    let walls = levels
        .iter()
        .flat_map(|&y| page.rules.walls(x.padded(-2.0 * TOUCH), y));
    let mut all: Vec<f32> = walls
        .flat_map(|wall| [wall.along.start, wall.along.end])
        .collect();
    all.extend(levels);
    all.sort_by(f32::total_cmp);
    all
}

/// `frame`, with the lines below it that go on like its last row.
fn with_open_rows(mut frame: Frame, page: &Page) -> Frame {
    let x = frame.area.x;
    let lines = TextLine::all(
        page.phrases
            .iter()
            .filter(|own| x.contains(own.x().middle()) && own.level() > frame.area.y.start),
    );
    let inside = lines.partition_point(|line| line.level() < frame.area.y.end);
    for three in lines[inside.saturating_sub(2)..].windows(3) {
        if !three[2].follows(&three[1], three[0].to(&three[1]).length()) {
            break;
        }
        frame.body.extend(three[2].phrases.iter().copied().cloned());
        frame.area.y = frame.area.y.to(three[2].area.y);
    }
    frame
}

impl<'a> Band<'a> {
    fn of(area: Area, page: &'a Page) -> Self {
        let walls = page
            .rules
            .walls(area.x.padded(-2.0 * TOUCH), area.y.middle());
        Self {
            area,
            phrases: page
                .phrases
                .iter()
                .filter(|own| area.has_middle_of(own.area))
                .collect(),
            walls: walls.count(),
        }
    }

    /// Whether it is a table's, and not the text between two tables.
    fn has_cells(&self) -> bool {
        let lines = TextLine::all(self.phrases.iter().copied());
        let (Some(first), Some(last)) = (lines.first(), lines.last()) else {
            return self.walls > 0;
        };
        let is_filled = first
            .area
            .y
            .to(last.area.y)
            .padded(2.0 * first.size)
            .covers(self.area.y);
        self.walls > 0
            || is_filled
                && lines.iter().any(|line| line.phrases.len() > 1)
                && !lines.iter().any(|line| is_caption(&line.text()))
    }
}

/// The header is the first band, and each next one that has more columns.
fn frame(bands: &[Band]) -> Option<Frame> {
    let groups = bands
        .windows(2)
        .take_while(|pair| pair[0].walls < pair[1].walls)
        .count();
    let (header, body) = bands.split_at_checked(groups + 1)?;
    let phrases = |bands: &[Band]| -> Vec<Phrase> {
        bands
            .iter()
            .flat_map(|band| &band.phrases)
            .copied()
            .cloned()
            .collect()
    };
    let frame = Frame {
        area: bands[0].area.to(body.last()?.area),
        neck: body[0].area.y.start,
        em: body.iter().find_map(|band| band.phrases.first())?.size,
        is_ruled: true,
        is_fragment: false,
        has_values: false,
        header: phrases(header),
        body: phrases(body),
    };
    (frame.header.len() > 1).then_some(frame)
}
