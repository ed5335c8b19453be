//! What is kept of a page's drawing.

use std::rc::Rc;

use super::ink::Stroke;
use crate::model::area::{Area, Extent};

#[derive(Default)]
pub struct Marks {
    pub page: Area,
    /// The upright ones that can be seen.
    pub glyphs: Vec<Glyph>,
    /// Those that are turned by a right angle, in the order of drawing.
    pub turned: Vec<Glyph>,
    pub horizontal: Vec<Line>,
    pub vertical: Vec<Line>,
    /// The slanting and curved parts of small drawings, and the dark parts of small pictures.
    pub scraps: Vec<Stroke>,
    /// How many glyphs would be upright after each number of quarter turns.
    pub directions: [usize; 4],
    /// The small pictures that were not looked into.
    pub pictures: Vec<Area>,
    /// The large pictures.
    pub backdrops: Vec<Area>,
    /// In square points.
    pub pictured: f32,
}

#[derive(Clone)]
pub struct Glyph {
    /// A single space, if it is white space.
    pub text: Rc<str>,
    /// From its origin to that of the next, and over the height of a line.
    pub area: Area,
    pub baseline: f32,
    /// Of its em.
    pub size: f32,
    pub is_barred: bool,
    pub is_pale: bool,
    /// The height of its ink, if that is just a horizontal stroke.
    pub dash: Option<f32>,
}

impl Glyph {
    pub fn is_space(&self) -> bool {
        &*self.text == " "
    }
}

/// A horizontal or a vertical one.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// Its place on the other axis.
    pub at: f32,
    pub along: Extent,
    pub weight: f32,
    /// Whether it is part of a small drawing that turns a corner.
    pub is_bent: bool,
    pub is_pale: bool,
}

impl Marks {
    /// Whether the page is a picture, with no more text than a stamp.
    pub fn is_scan(&self) -> bool {
        const STAMP_GLYPHS: usize = 200;
        let glyphs: usize = self.directions.iter().sum();
        let is_covered = 2.0 * self.pictured > self.page.x.length() * self.page.y.length();
        let has_ink = self.pictured > 0.0 || !self.scraps.is_empty();
        glyphs == 0 && has_ink || is_covered && glyphs < STAMP_GLYPHS
    }
}
