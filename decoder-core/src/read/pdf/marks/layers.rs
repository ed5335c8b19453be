//! What cannot be seen: white on white, and text that something was later painted over.

use super::mark::Glyph;
use super::tone::Tone;
use crate::model::area::Area;

/// How many of the latest shaded areas a white mark is looked for on.
const RECENT_SHADES: usize = 2000;

struct Cover {
    area: Area,
    /// How many glyphs were drawn before it.
    glyphs: usize,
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

    /// `area` has been painted over, after so many `glyphs`.
    pub fn cover(&mut self, area: Area, glyphs: usize) {
        self.covers.push(Cover { area, glyphs });
    }

    pub fn shows(&self, tone: Tone, area: Area) -> bool {
        let mut shades = self.shades.iter().rev().take(RECENT_SHADES);
        tone != Tone::White || shades.any(|shade| shade.padded(1.0).has_middle_of(area))
    }

    /// `glyphs` are in the order of drawing.
    pub fn drop_hidden(&self, glyphs: &mut Vec<Glyph>) {
        let mut from_top: Vec<usize> = (0..glyphs.len()).collect();
        from_top.sort_by(|&a, &b| glyphs[a].baseline.total_cmp(&glyphs[b].baseline));
        let mut is_hidden: Vec<bool> = vec![false; glyphs.len()];
        for cover in &self.covers {
            let above = |y: f32| from_top.partition_point(|&own| glyphs[own].baseline < y);
            let level = from_top.get(above(cover.area.y.start)..above(cover.area.y.end));
            for &index in level.unwrap_or_default() {
                let glyph = &glyphs[index];
                let core = glyph.area.padded(-0.15 * glyph.size);
                is_hidden[index] |= index < cover.glyphs && cover.area.covers(core);
            }
        }
        let mut is_hidden = is_hidden.into_iter();
        glyphs.retain(|_| is_hidden.next() == Some(false));
    }
}
