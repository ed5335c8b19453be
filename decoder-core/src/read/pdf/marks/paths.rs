//! Takes a path apart into straight lines, scraps of drawings and shaded areas.

use hayro_interpret::kurbo::{Affine, BezPath, CubicBez, ParamCurve, PathEl, Point, QuadBez};

use super::ink::Stroke;
use super::mark::{Line, Marks};
use crate::model::area::{Area, Extent};

/// In points, as are the next. Anything thicker is an area.
const THICKEST_LINE: f32 = 3.2;
/// How far a line may lean over its whole length.
const LEAN: f32 = 0.35;
/// A larger drawing is no sign in a cell.
const WIDEST_DRAWING: f32 = 80.0;
const TALLEST_DRAWING: f32 = 50.0;
/// The straight pieces that stand for a curve.
const CURVE_STEPS: u8 = 4;

/// A connected part of a path.
pub struct Outline {
    pub strokes: Vec<Stroke>,
    pub area: Area,
}

impl Outline {
    /// A part that `is_filled` is closed, whether or not it says so.
    pub fn all(path: &BezPath, transform: Affine, is_filled: bool) -> Vec<Self> {
        let mut parts: Vec<Vec<Point>> = Vec::new();
        for &element in path.elements() {
            match (transform * element, parts.last_mut()) {
                (PathEl::MoveTo(point), _) => parts.push(vec![point]),
                (element, Some(points)) => follow(element, points),
                (_, None) => {}
            }
        }
        let outline = |mut points: Vec<Point>| {
            if is_filled {
                points.push(points[0]);
            }
            Self::through(&points)
        };
        parts.into_iter().filter_map(outline).collect()
    }

    fn through(points: &[Point]) -> Option<Self> {
        let mut strokes: Vec<Stroke> = Vec::with_capacity(points.len());
        for pair in points.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            if from != to && from.is_finite() && to.is_finite() {
                strokes.push(Stroke { from, to });
            }
        }
        Self::of(strokes)
    }

    pub fn of(strokes: Vec<Stroke>) -> Option<Self> {
        let area = strokes.iter().map(|own| own.area()).reduce(Area::to)?;
        Some(Self { strokes, area })
    }

    pub fn is_rectangle(&self) -> bool {
        self.strokes.len() <= 4 && self.is_squared()
    }

    /// Whether it has right angles only.
    fn is_squared(&self) -> bool {
        self.strokes.iter().all(|stroke| {
            let area = stroke.area();
            area.x.length().min(area.y.length()) <= LEAN
        })
    }

    /// The borders of cells often have mitred ends.
    fn is_line(&self) -> bool {
        is_thin(self.area) && self.strokes.len() <= 6
    }
}

fn follow(element: PathEl, points: &mut Vec<Point>) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let curve = match element {
        PathEl::MoveTo(point) | PathEl::LineTo(point) => return points.push(point),
        PathEl::ClosePath => return points.push(first),
        PathEl::QuadTo(control, end) => QuadBez::new(last, control, end).raise(),
        PathEl::CurveTo(one, two, end) => CubicBez::new(last, one, two, end),
    };
    let parts = (1..=CURVE_STEPS).map(|step| f64::from(step) / f64::from(CURVE_STEPS));
    points.extend(parts.map(|part| curve.eval(part)));
}

pub fn is_thin(area: Area) -> bool {
    area.x.length().min(area.y.length()) <= THICKEST_LINE
}

pub fn is_small(area: Area) -> bool {
    area.x.length() <= WIDEST_DRAWING && area.y.length() <= TALLEST_DRAWING
}

/// Where marks go, and what of the page they may reach.
pub struct Canvas<'a> {
    pub marks: &'a mut Marks,
    pub clip: Area,
    /// Pale ink may rule a table, but is otherwise a watermark.
    pub is_pale: bool,
}

impl Canvas<'_> {
    pub fn stroke(&mut self, outline: &Outline, weight: f32) {
        let is_straight = outline.area.x.length().min(outline.area.y.length()) <= LEAN;
        let is_box = outline.strokes.len() == 4 && outline.is_squared();
        let is_bent = !is_straight && !is_box && is_small(outline.area);
        for &stroke in &outline.strokes {
            let area = stroke.area();
            let (width, height) = (area.x.length(), area.y.length());
            if width.min(height) <= LEAN && width.max(height) > 4.0 * width.min(height) {
                self.line(area, weight, is_bent);
            } else if is_small(outline.area) {
                self.scrap(stroke);
            }
        }
    }

    /// Returns the outlines that are areas, and neither lines nor drawings.
    pub fn fill<'o>(&mut self, outlines: &'o [Outline]) -> Vec<&'o Outline> {
        if is_frame(outlines) {
            for outline in outlines {
                self.stroke(outline, 0.0);
            }
            return Vec::new();
        }
        let mut areas: Vec<&Outline> = Vec::new();
        for outline in outlines {
            if outline.is_line() {
                self.bar(outline.area);
            } else if outline.is_rectangle() || !is_small(outline.area) {
                areas.push(outline);
            } else {
                for &stroke in &outline.strokes {
                    self.scrap(stroke);
                }
            }
        }
        areas
    }

    /// A thin area, as a line.
    pub fn bar(&mut self, area: Area) {
        self.line(area, area.x.length().min(area.y.length()), false);
    }

    fn line(&mut self, area: Area, weight: f32, is_bent: bool) {
        let (lines, along, across, clip_along, clip_across) = if area.x.length() > area.y.length() {
            let lines = &mut self.marks.horizontal;
            (lines, area.x, area.y, self.clip.x, self.clip.y)
        } else {
            let lines = &mut self.marks.vertical;
            (lines, area.y, area.x, self.clip.y, self.clip.x)
        };
        let along: Extent = along.within(clip_along);
        if along.length() > 0.0 && clip_across.padded(weight).contains(across.middle()) {
            lines.push(Line {
                at: across.middle(),
                along,
                weight,
                is_bent,
                is_pale: self.is_pale,
            });
        }
    }

    pub fn scrap(&mut self, stroke: Stroke) {
        if !self.is_pale && self.clip.has_middle_of(stroke.area()) {
            self.marks.scraps.push(stroke);
        }
    }
}

/// Whether they are one area with holes, whose rim and bars are what is seen.
fn is_frame(outlines: &[Outline]) -> bool {
    let largest = |a: &&Outline, b: &&Outline| {
        let size = |own: &Outline| own.area.x.length() * own.area.y.length();
        size(a).total_cmp(&size(b))
    };
    outlines.len() > 1
        && outlines.iter().max_by(largest).is_some_and(|outer| {
            let is_hole = |own: &Outline| own.is_squared() && outer.area.covers(own.area);
            !is_thin(outer.area) && outlines.iter().all(is_hole)
        })
}
