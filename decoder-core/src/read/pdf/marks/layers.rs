//! What cannot be seen: white on white, and text and lines that something was later painted over.

use super::mark::Marks;
use super::tone::Tone;
use crate::model::area::{Area, Extent};

/// How many of the latest shaded areas a white mark is looked for on.
const RECENT_SHADES: usize = 2000;

struct Cover {
    area: Area,
    /// How many glyphs were drawn before it, and how many horizontal lines.
    glyphs: usize,
    lines: usize,
}

#[derive(Default)]
pub struct Layers {
    shades: Vec<Area>,
    covers: Vec<Cover>,
}

impl Layers {
    pub fn shade(&mut self, area: Area) {
        self.shades.push(area);
    }

    /// `area` has been painted over, after the `marks` so far.
    pub fn cover(&mut self, area: Area, marks: &Marks) {
        self.covers.push(Cover {
            area,
            glyphs: marks.glyphs.len(),
            lines: marks.horizontal.len(),
        });
    }

    pub fn shows(&self, tone: Tone, area: Area) -> bool {
        let mut shades = self.shades.iter().rev().take(RECENT_SHADES);
        tone != Tone::White || shades.any(|shade| shade.padded(1.0).has_middle_of(area))
    }

    /// `marks` are in the order of drawing.
    pub fn drop_hidden(&self, marks: &mut Marks) {
        self.drop(
            &mut marks.glyphs,
            |glyph| glyph.baseline,
            |cover, index, glyph| {
                index < cover.glyphs && cover.area.covers(glyph.area.padded(-0.15 * glyph.size))
            },
        );
        // The shading of a cell may cover half of its border.
        self.drop(
            &mut marks.horizontal,
            |line| line.at,
            |cover, index, line| {
                let y = Extent::at(line.at).padded(0.4 * line.weight);
                index < cover.lines
                    && cover.area.x.padded(line.weight).covers(line.along)
                    && cover.area.y.covers(y)
            },
        );
    }

    fn drop<T>(
        &self,
        marks: &mut Vec<T>,
        level: fn(&T) -> f32,
        hides: fn(&Cover, usize, &T) -> bool,
    ) {
        let mut from_top: Vec<usize> = (0..marks.len()).collect();
        from_top.sort_by(|&a, &b| level(&marks[a]).total_cmp(&level(&marks[b])));
        let mut is_hidden: Vec<bool> = vec![false; marks.len()];
        for cover in &self.covers {
            let above = |y: f32| from_top.partition_point(|&own| level(&marks[own]) < y);
            let near = from_top.get(above(cover.area.y.start)..above(cover.area.y.end));
            for &index in near.unwrap_or_default() {
                is_hidden[index] |= hides(cover, index, &marks[index]);
            }
        }
        let mut is_hidden = is_hidden.into_iter();
        marks.retain(|_| is_hidden.next() == Some(false));
    }
}
