//! The rules inside one frame.

use crate::model::area::{Area, Extent};
use crate::read::pdf::frames::Frame;
use crate::read::pdf::marks::Line;
use crate::read::pdf::page::{Rules, TOUCH};

/// In points. Rules that are closer are one double rule.
const DOUBLE: f32 = 4.0;
/// How many times as thick as another a heavier rule is. Less may come from rounding.
const HEAVIER: f32 = 1.9;

/// In points. Any rule is drawn at least as thick.
const THINNEST: f32 = 0.3;

pub struct Lattice {
    pub rules: Rules,
    area: Area,
    pub body: Extent,
}

impl Lattice {
    pub fn of(frame: &Frame, rules: &Rules) -> Self {
        let Area { x, y } = frame.area;
        let inside = |lines: &[Line], along: Extent| -> Vec<Line> {
            let reaches_in = |line: &&Line| line.along.within(along).length() > 0.6 * frame.em;
            lines.iter().filter(reaches_in).copied().collect()
        };
        Self {
            rules: Rules {
                horizontal: inside(rules.horizontal_at(y.padded(-TOUCH)), x),
                vertical: inside(rules.vertical_at(x.padded(-DOUBLE)), y),
            },
            area: frame.area,
            body: Extent::new(frame.neck, y.end),
        }
    }

    pub fn has_walls(&self) -> bool {
        !self.rules.vertical.is_empty()
    }

    /// The widths between one vertical rule and the next, at whatever height they stand.
    pub fn strips(&self) -> Vec<Extent> {
        between(self.area.x, &self.rules.vertical)
    }

    /// The heights between one horizontal rule of the body and the next.
    pub fn bands(&self) -> Vec<Extent> {
        let inner = self.rules.horizontal_at(self.body.padded(-TOUCH));
        between(self.body, inner)
    }

    /// The width between the walls to the left and the right of a point.
    pub fn room(&self, x: f32, y: f32) -> Extent {
        let Extent { start, end } = self.area.x;
        let left = self.rules.walls(Extent::new(start, x), y).next_back();
        let right = self.rules.walls(Extent::new(x, end), y).next();
        Extent::new(
            left.map_or(start, |wall| wall.at),
            right.map_or(end, |wall| wall.at),
        )
    }

    /// Whether the rule that ends a band at `y` passes `x`.
    pub fn has_floor_at(&self, y: f32, x: f32) -> bool {
        self.rules.has_floor(Extent::new(y - TOUCH, y + DOUBLE), x)
    }

    /// Whether some row has a wall at `x`.
    pub fn has_wall_in_body(&self, x: f32) -> bool {
        self.body_walls(x).next().is_some()
    }

    fn body_walls(&self, x: f32) -> impl Iterator<Item = &Line> {
        let walls = self.rules.vertical_at(Extent::at(x).padded(DOUBLE)).iter();
        walls.filter(|wall| wall.along.overlaps(self.body.padded(-DOUBLE)))
    }

    /// Which of the columns `slots` follow the heaviest rules, if not all do.
    pub fn dividers(&self, slots: &[Extent]) -> Vec<usize> {
        let weight = |slot: &Extent| {
            let mut walls: Vec<&Line> = self.body_walls(slot.start).collect();
            walls.dedup_by(|a, b| a.at - b.at < TOUCH / 2.0);
            walls
                .iter()
                .map(|wall| wall.weight.max(THINNEST))
                .sum::<f32>()
        };
        let weights: Vec<f32> = slots[1..].iter().map(weight).collect();
        let heaviest = weights.iter().copied().fold(0.0, f32::max);
        let is_heavy = |&column: &usize| match weights[column - 1] {
            0.0 => heaviest == 0.0,
            weight => weight * HEAVIER > heaviest || heaviest - weight < THINNEST,
        };
        let heavy: Vec<usize> = (1..slots.len()).filter(is_heavy).collect();
        if heavy.len() == weights.len() {
            Vec::new()
        } else {
            heavy
        }
    }
}

/// `whole`, cut at each of `rules`.
fn between(whole: Extent, rules: &[Line]) -> Vec<Extent> {
    let mut parts: Vec<Extent> = Vec::new();
    let mut start = whole.start;
    for rule in rules {
        if rule.at - start > DOUBLE && whole.end - rule.at > DOUBLE {
            parts.push(Extent::new(start, rule.at));
            start = rule.at;
        }
    }
    parts.push(Extent::new(start, whole.end));
    parts
}
