//! Puts one of a font's glyphs on the page.

use hayro_interpret::kurbo::{Affine, Point, Vec2};

use super::fonts::{Face, Kind};
use super::mark::Glyph;
use super::paths::Canvas;
use crate::model::area::{Area, Extent};

/// The height of a line of text, in ems from its baseline.
const LINE: Extent = Extent {
    start: -0.75,
    end: 0.15,
};
/// In points.
const SMALLEST: f32 = 1.0;

pub struct Placed {
    pub mark: Mark,
    /// The quarter turns of the page that would make it upright.
    pub turns: usize,
}

pub enum Mark {
    Glyph(Glyph),
    Bar(Area),
}

impl Mark {
    pub fn area(&self) -> Area {
        match self {
            Self::Glyph(glyph) => glyph.area,
            Self::Bar(area) => *area,
        }
    }

    pub fn add(self, turns: usize, canvas: &mut Canvas) {
        let glyph = match self {
            Self::Glyph(glyph) => Glyph {
                is_pale: canvas.is_pale,
                ..glyph
            },
            Self::Bar(area) => return canvas.bar(area),
        };
        let marks = &mut *canvas.marks;
        marks.directions[turns] += usize::from(!glyph.is_space());
        match turns {
            0 => marks.glyphs.push(glyph),
            _ => marks.turned.push(glyph),
        }
    }
}

/// `transform` takes thousandths of an em to the page. `None` for slanting text, which is a
/// watermark or part of a drawing.
pub fn place(face: &Face, transform: Affine) -> Option<Placed> {
    let from_ems = transform * Affine::scale_non_uniform(1000.0, -1000.0);
    let [xx, xy, yx, yy, ..] = from_ems.as_coeffs();
    let turns = turns(Vec2::new(xx, xy)).filter(|_| from_ems.is_finite())?;
    let scale = own_em(face);
    let size = if turns % 2 == 0 { yy } else { yx }.abs() as f32 * scale;
    // Without the slant of italics.
    let at = |x: f32, y: f32| match turns % 2 {
        0 => from_ems * Point::new(x.into(), 0.0) + Vec2::new(0.0, yy * f64::from(y)),
        _ => from_ems * Point::new(x.into(), y.into()),
    };
    let placed = |Area { x, y }: Area| {
        let (from, to) = (at(x.start, y.start), at(x.end, y.end));
        Area {
            x: Extent::new(from.x as f32, to.x as f32),
            y: Extent::new(from.y as f32, to.y as f32),
        }
    };
    let dash = match face.kind {
        Kind::Bar(ink) => {
            let mark = Mark::Bar(placed(ink));
            return Some(Placed { mark, turns });
        }
        Kind::Dash(ink) => Some(placed(ink).y.middle()),
        Kind::Plain | Kind::Barred => None,
    };
    let mark = Mark::Glyph(Glyph {
        text: face.text.clone(),
        area: placed(Area {
            x: Extent::new(0.0, face.advance),
            y: Extent::new(LINE.start * scale, LINE.end * scale),
        }),
        baseline: at(0.0, 0.0).y as f32,
        size,
        is_barred: matches!(face.kind, Kind::Barred),
        is_pale: false,
        dash,
    });
    (size >= SMALLEST).then_some(Placed { mark, turns })
}

/// Bitmap fonts may call any length an em, so theirs is judged by the glyph's width.
fn own_em(face: &Face) -> f32 {
    const WIDEST: f32 = 3.0;
    const USUAL: f32 = 0.6;
    if face.advance > WIDEST {
        face.advance / USUAL
    } else {
        1.0
    }
}

fn turns(advance: Vec2) -> Option<usize> {
    const MOST_SLOPE: f64 = 0.03;
    if advance.y.abs() < MOST_SLOPE * advance.x.abs() {
        Some(if advance.x > 0.0 { 0 } else { 2 })
    } else if advance.x.abs() < MOST_SLOPE * advance.y.abs() {
        Some(if advance.y < 0.0 { 1 } else { 3 })
    } else {
        None
    }
}
