//! Tells the lines that may bound a table's cells from the short ones of drawings.

use crate::model::area::Extent;
use crate::read::pdf::marks::{Line, Stroke};

/// In points, as are the rest. Lines that come this close meet.
pub const TOUCH: f32 = 2.0;
/// Anything longer is a rule. A shorter line is one if it reaches from one rule to another.
const LONG_HORIZONTAL: f32 = 40.0;
const LONG_VERTICAL: f32 = 26.0;
const SHORTEST_WALL: f32 = 7.0;
/// How far to the side of each other the pieces of one rule may be.
const OFFSET: f32 = 0.9;
/// The same while overbars are still among the lines, since one may be just under a rule.
const FINE_OFFSET: f32 = 0.15;

/// Each list is in the order of its lines' places.
#[derive(Clone, Default)]
pub struct Rules {
    pub horizontal: Vec<Line>,
    pub vertical: Vec<Line>,
}

impl Rules {
    /// The horizontal rules at the heights `y` that pass `x`, from the top.
    pub fn floors(&self, y: Extent, x: f32) -> impl DoubleEndedIterator<Item = &Line> {
        passing(&self.horizontal, y, x)
    }

    /// The vertical rules at the places `x` that pass the height `y`, from the left.
    pub fn walls(&self, x: Extent, y: f32) -> impl DoubleEndedIterator<Item = &Line> {
        passing(&self.vertical, x, y)
    }

    pub fn has_floor(&self, y: Extent, x: f32) -> bool {
        self.floors(y, x).next().is_some()
    }

    pub fn has_wall(&self, x: Extent, y: f32) -> bool {
        self.walls(x, y).next().is_some()
    }

    pub fn horizontal_at(&self, y: Extent) -> &[Line] {
        at(&self.horizontal, y)
    }

    pub fn vertical_at(&self, x: Extent) -> &[Line] {
        at(&self.vertical, x)
    }
}

fn at(lines: &[Line], places: Extent) -> &[Line] {
    let start = lines.partition_point(|line| line.at < places.start);
    let end = lines.partition_point(|line| line.at <= places.end);
    lines.get(start..end).unwrap_or_default()
}

fn passing(lines: &[Line], places: Extent, point: f32) -> impl DoubleEndedIterator<Item = &Line> {
    let passes = move |line: &&Line| line.along.contains(point);
    at(lines, places).iter().filter(passes)
}

/// Whether one of `others`, which run the other way, meets `line` at the place `end` along it.
pub fn is_met(line: &Line, end: f32, others: &[Line]) -> bool {
    let near = at(others, Extent::at(end).padded(TOUCH));
    near.iter()
        .any(|other| other.along.padded(TOUCH).contains(line.at))
}

pub fn is_met_at_both_ends(line: &Line, others: &[Line]) -> bool {
    is_met(line, line.along.start, others) && is_met(line, line.along.end, others)
}

/// A page's lines, while overbars and underlines are still among the horizontal ones.
pub struct Sorted {
    /// Just the vertical ones are rules as yet.
    pub rules: Rules,
    pub short_vertical: Vec<Line>,
}

impl Sorted {
    pub fn of(horizontal: Vec<Line>, vertical: Vec<Line>) -> Self {
        let horizontal = merged(horizontal, FINE_OFFSET);
        let mut long = merged(horizontal.clone(), OFFSET);
        long.retain(|line| line.along.length() > LONG_HORIZONTAL);
        // The flank of a clock edge may touch a rule, but has a tail at its other end.
        let hangs = |line: &Line, from: f32, to: f32| {
            let is_open = || {
                line.along.length() > SHORTEST_WALL
                    && !line.is_bent
                    && !is_met(line, to, &horizontal)
            };
            is_met(line, from, &long) && (is_met(line, to, &long) || is_open())
        };
        let is_rule = |line: &Line| {
            let Extent { start, end } = line.along;
            line.along.length() > LONG_VERTICAL
                || hangs(line, start, end)
                || hangs(line, end, start)
        };
        let (vertical, short_vertical) = merged(vertical, OFFSET).into_iter().partition(is_rule);
        Self {
            rules: Rules {
                horizontal,
                vertical,
            },
            short_vertical,
        }
    }

    /// The rules, and the other lines.
    pub fn finish(self) -> (Rules, Vec<Stroke>) {
        let vertical = self.rules.vertical;
        let is_rule = |line: &Line| {
            line.along.length() > LONG_HORIZONTAL || is_met_at_both_ends(line, &vertical)
        };
        let lines = merged(self.rules.horizontal, OFFSET);
        let (horizontal, short): (Vec<Line>, Vec<Line>) = lines.into_iter().partition(is_rule);
        let across =
            |line: &Line| Stroke::between((line.along.start, line.at), (line.along.end, line.at));
        let down =
            |line: &Line| Stroke::between((line.at, line.along.start), (line.at, line.along.end));
        let is_dark = |line: &&Line| !line.is_pale;
        let scraps = short.iter().filter(is_dark).map(across);
        let scraps = scraps
            .chain(self.short_vertical.iter().filter(is_dark).map(down))
            .collect();
        let rules = Rules {
            horizontal,
            vertical,
        };
        (rules, scraps)
    }
}

/// Joins the pieces of each line. They are at most `offset` to the side of each other.
fn merged(mut lines: Vec<Line>, offset: f32) -> Vec<Line> {
    lines.sort_by(|a, b| a.at.total_cmp(&b.at));
    let mut whole: Vec<Line> = Vec::new();
    let mut rest = &mut lines[..];
    while let Some(first) = rest.first().map(|line| line.at) {
        let count = rest.partition_point(|line| line.at <= first + offset);
        let (level, after) = rest.split_at_mut(count.max(1));
        level.sort_by(|a, b| a.along.start.total_cmp(&b.along.start));
        join_level(level, &mut whole);
        rest = after;
    }
    whole.sort_by(|a, b| a.at.total_cmp(&b.at));
    whole
}

/// A joined line has the place and the weight of its longest piece.
fn join_level(pieces: &[Line], whole: &mut Vec<Line>) {
    /// The flanks of two clock edges, one above the other, may nearly touch.
    const BENT_GAP: f32 = 0.3;
    let (mut line, mut longest) = (pieces[0], pieces[0].along.length());
    for &piece in &pieces[1..] {
        let reach = if line.is_bent || piece.is_bent {
            BENT_GAP
        } else {
            TOUCH + line.weight / 2.0
        };
        if line.along.gap(piece.along) > reach {
            whole.push(line);
            (line, longest) = (piece, piece.along.length());
            continue;
        }
        let along = line.along.to(piece.along);
        if piece.along.length() > longest {
            (line, longest) = (piece, piece.along.length());
        }
        line.along = along;
    }
    whole.push(line);
}
