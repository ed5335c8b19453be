//! Tells an arrow, a clock edge or a dash by its shape, whether a font or a path drew it.

use hayro_interpret::kurbo::Point;

use crate::model::area::{Area, Extent};
use crate::model::printout::UNNAMED_GLYPH;

/// The slices that a shape is cut into, each way.
const SLICES: usize = 20;

/// A straight piece of an outline.
#[derive(Clone, Copy, Debug)]
pub struct Stroke {
    pub from: Point,
    pub to: Point,
}

impl Stroke {
    pub fn between(from: (f32, f32), to: (f32, f32)) -> Self {
        let point = |(x, y): (f32, f32)| Point::new(x.into(), y.into());
        Self {
            from: point(from),
            to: point(to),
        }
    }

    pub fn area(self) -> Area {
        Area {
            x: Extent::new(self.from.x as f32, self.to.x as f32),
            y: Extent::new(self.from.y as f32, self.to.y as f32),
        }
    }
}

/// A shape, with y downwards.
pub struct Ink {
    pub area: Area,
    /// For each slice from the top, a bit for each slice from the left that has ink.
    rows: [u32; SLICES],
}

impl Ink {
    pub fn of(strokes: &[Stroke]) -> Option<Self> {
        let area = strokes.iter().map(|own| own.area()).reduce(Area::to)?;
        let slice = |value: f64, extent: Extent| {
            (value as f32 - extent.start) / extent.length().max(f32::EPSILON) * SLICES as f32
        };
        let mut rows: [u32; SLICES] = [0; SLICES];
        for stroke in strokes {
            let (x, y) = (slice(stroke.from.x, area.x), slice(stroke.from.y, area.y));
            let across = slice(stroke.to.x, area.x) - x;
            let down = slice(stroke.to.y, area.y) - y;
            let steps = (across.abs().max(down.abs()) as usize).min(SLICES) + 1;
            for step in 0..=steps {
                let part = step as f32 / steps as f32;
                let row = ((y + down * part) as usize).min(SLICES - 1);
                rows[row] |= 1 << ((x + across * part) as usize).min(SLICES - 1);
            }
        }
        Some(Self { area, rows })
    }

    pub fn is_flat(&self) -> bool {
        self.area.x.length() > 2.5 * self.area.y.length()
            && self.area.y.length() < 0.2 * self.area.x.length().max(1.0)
    }

    /// `↑` or `↓`, if that is plainly what it is.
    pub fn arrow(&self) -> Option<&'static str> {
        let is_slender = self.area.y.length() > 1.05 * self.area.x.length();
        self.upright_or_flipped(points_up).filter(|_| is_slender)
    }

    /// The same for a step from one level to the other.
    pub fn edge(&self) -> Option<&'static str> {
        let ratio = self.area.x.length() / self.area.y.length();
        let is_in_proportion = (0.4..8.0).contains(&ratio);
        self.upright_or_flipped(rises).filter(|_| is_in_proportion)
    }

    fn upright_or_flipped(&self, is_up: fn(&[u32; SLICES]) -> bool) -> Option<&'static str> {
        let mut flipped = self.rows;
        flipped.reverse();
        match (is_up(&self.rows), is_up(&flipped)) {
            (true, false) => Some("↑"),
            (false, true) => Some("↓"),
            _ => None,
        }
    }

    /// A text for a shape that has no name. Equal shapes get the same.
    pub fn placeholder(&self) -> String {
        // FNV-1a: the text may be stored in a user's options, so it must never change.
        let hash = self.rows.iter().fold(0x811C_9DC5u32, |hash, &row| {
            (hash ^ row).wrapping_mul(0x0100_0193)
        });
        format!("{UNNAMED_GLYPH}{:04x}>", (hash ^ hash >> 16) & 0xFFFF)
    }
}

/// The slices from a row's first ink to its last.
fn width(row: u32) -> u32 {
    (u32::BITS - row.leading_zeros()).saturating_sub(row.trailing_zeros())
}

/// Twice the slice that is halfway between them.
fn middle(row: u32) -> u32 {
    2 * row.trailing_zeros() + width(row)
}

/// A bare shaft, under a head that widens by degrees from its tip, the same on both sides.
fn points_up(rows: &[u32; SLICES]) -> bool {
    const FULL: u32 = SLICES as u32;
    let is_symmetric = |&row: &u32| row != 0 && middle(row).abs_diff(FULL) <= 4;
    let Some(widest) = rows.iter().position(|&row| width(row) >= FULL - 2) else {
        return false;
    };
    let halfway = width(rows[widest / 2]);
    let shaft = &rows[SLICES * 7 / 10..];
    rows.iter().filter(|row| !is_symmetric(row)).count() <= 1
        && (2..SLICES * 7 / 10).contains(&widest)
        && width(rows[0]) <= FULL / 2
        && halfway > width(shaft[0]) + 1
        && halfway > width(rows[0]) + 1
        && halfway < FULL - 2
        && shaft.iter().all(|&row| width(row) <= FULL * 2 / 5)
        && has_one_head(&rows[widest..])
}

/// Whether nothing crosses the shaft below the head, as in the sign for "any edge but this".
fn has_one_head(rows: &[u32]) -> bool {
    let shaft = rows.last().map_or(0, |&row| width(row)) + 2;
    let mut below_head = rows.iter().skip_while(|&&row| width(row) > shaft);
    below_head.all(|&row| width(row) <= shaft + 1)
}

/// A low line on the left and a high one on the right, with one flank between them.
fn rises(rows: &[u32; SLICES]) -> bool {
    const TAIL: usize = 4;
    const LEFT: u32 = (1 << 3) - 1;
    const RIGHT: u32 = LEFT << (SLICES - 3);
    let ink = |rows: &[u32]| rows.iter().fold(0, |all, row| all | row);
    let flank = &rows[TAIL..SLICES - TAIL];
    let (top, bottom) = (ink(&rows[..TAIL]), ink(&rows[SLICES - TAIL..]));
    let is_single = |&row: &u32| row != 0 && width(row) as usize <= SLICES * 3 / 5;
    let thinnest = flank.iter().map(|&row| width(row)).min().unwrap_or(0);
    let is_tail = |rows: &[u32]| width(ink(rows)) >= thinnest + TAIL as u32;
    let has_flat_tails = is_tail(&rows[..2]) && is_tail(&rows[SLICES - 2..]);
    (top | ink(flank)) & LEFT == 0
        && (bottom | ink(flank)) & RIGHT == 0
        && has_flat_tails
        && flank.iter().all(is_single)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each list of points is one line.
    fn ink(lines: &[&[(f32, f32)]]) -> Ink {
        let pairs = lines.iter().flat_map(|line| line.windows(2));
        let strokes: Vec<_> = pairs
            .map(|pair| Stroke::between(pair[0], pair[1]))
            .collect();
        Ink::of(&strokes).unwrap()
    }

    const SHAFT: &[(f32, f32)] = &[(2.0, 0.0), (2.0, 10.0)];
    const HEAD: &[(f32, f32)] = &[(0.0, 3.0), (2.0, 0.0), (4.0, 3.0)];
    const RISE: &[(f32, f32)] = &[(0.0, 8.0), (5.0, 8.0), (5.0, 0.0), (10.0, 0.0)];

    #[test]
    fn an_arrow_has_a_shaft_and_one_head() {
        let foot: &[_] = &[(0.0, 7.0), (2.0, 10.0), (4.0, 7.0)];
        assert_eq!(ink(&[SHAFT, HEAD]).arrow(), Some("↑"));
        assert_eq!(ink(&[SHAFT, foot]).arrow(), Some("↓"));
        let dagger = ink(&[SHAFT, &[(0.0, 3.0), (4.0, 3.0)]]);
        let crossed_out = ink(&[SHAFT, HEAD, &[(0.5, 5.5), (3.5, 5.5)]]);
        let one = ink(&[SHAFT, &HEAD[..2]]);
        for other in [dagger, crossed_out, one, ink(&[SHAFT, HEAD, foot])] {
            assert_eq!(other.arrow(), None);
        }
    }

    #[test]
    fn an_edge_goes_from_one_level_to_the_other() {
        let fall: &[_] = &[(0.0, 0.0), (4.0, 0.0), (8.0, 6.0), (12.0, 6.0)];
        assert_eq!(ink(&[RISE]).edge(), Some("↑"));
        assert_eq!(ink(&[fall]).edge(), Some("↓"));
        let pulse = ink(&[RISE, &[(10.0, 0.0), (10.0, 8.0), (15.0, 8.0)]]);
        let slash = ink(&[&[(0.0, 8.0), (8.0, 0.0)]]);
        let barred = ink(&[RISE, &[(0.0, -2.0), (10.0, -2.0)]]);
        for other in [pulse, slash, barred, ink(&[RISE, fall])] {
            assert_eq!(other.edge(), None);
        }
    }

    #[test]
    fn a_placeholder_depends_on_the_shape_alone() {
        let moved: Vec<_> = RISE
            .iter()
            .map(|&(x, y)| (2.0 * x + 7.0, 2.0 * y))
            .collect();
        assert_eq!(ink(&[RISE]).placeholder(), ink(&[&moved]).placeholder());
        assert_ne!(ink(&[RISE]).placeholder(), ink(&[HEAD]).placeholder());
    }
}
