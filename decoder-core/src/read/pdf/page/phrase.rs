//! Words that are set together, as those of one cell are.

use std::collections::HashMap;

use crate::model::area::{Area, Extent};
use crate::model::grid::Shape;
use crate::model::printout::UNNAMED_GLYPH;
use crate::model::source::normalised_line;

#[derive(Clone, Debug)]
pub struct Word {
    pub text: String,
    pub x: Extent,
}

#[derive(Clone, Debug)]
pub struct Phrase {
    pub words: Vec<Word>,
    pub text: String,
    pub shape: Shape,
    pub area: Area,
    pub baseline: f32,
    pub size: f32,
}

/// The height of a phrase's line.
#[derive(Clone, Copy)]
pub struct Setting {
    pub y: Extent,
    pub baseline: f32,
    pub size: f32,
}

impl Phrase {
    /// There is at least one of `words`.
    pub fn new(words: Vec<Word>, setting: Setting, judge: &mut Judge) -> Self {
        let texts: Vec<&str> = words.iter().map(|word| word.text.as_str()).collect();
        let text = normalised_line(&texts.join(" "));
        Self {
            shape: judge.shape(&text),
            text,
            area: Area {
                x: words[0].x.to(words[words.len() - 1].x),
                y: setting.y,
            },
            baseline: setting.baseline,
            size: setting.size,
            words,
        }
    }

    /// A text that has no baseline of its own, and stands in the middle of `area`.
    pub fn filling(text: String, area: Area, size: f32, judge: &mut Judge) -> Self {
        let middle = area.y.middle();
        let setting = Setting {
            y: Extent::at(middle).padded(0.45 * size),
            baseline: middle + 0.3 * size,
            size,
        };
        Self::new(vec![Word { text, x: area.x }], setting, judge)
    }

    /// The words before the one at `index`, and the rest.
    pub fn split_at(&self, index: usize, judge: &mut Judge) -> [Self; 2] {
        let setting = Setting {
            y: self.area.y,
            baseline: self.baseline,
            size: self.size,
        };
        let (before, after) = self.words.split_at(index);
        [before, after].map(|words| Self::new(words.to_vec(), setting, judge))
    }

    pub fn x(&self) -> Extent {
        self.area.x
    }

    /// The height of the middle of its line.
    pub fn level(&self) -> f32 {
        self.baseline - 0.3 * self.size
    }

    pub fn shares_line_with(&self, other: &Self) -> bool {
        (self.baseline - other.baseline).abs() <= 0.35 * self.size.max(other.size)
    }
}

/// Says how much a text looks like a truth table's cell. The notation knows, and is asked once.
pub struct Judge {
    notation: Box<dyn Fn(&str) -> Shape + Send>,
    /// Only ever looked up, so its order cannot reach the output.
    known: HashMap<String, Shape>,
}

impl Judge {
    pub fn new(notation: impl Fn(&str) -> Shape + Send + 'static) -> Self {
        Self {
            notation: Box::new(notation),
            known: HashMap::new(),
        }
    }

    pub fn shape(&mut self, text: &str) -> Shape {
        /// In bytes. Most of a page is prose, which the notation is slow to turn down.
        const LONGEST: usize = 48;
        if text.len() > LONGEST {
            return Shape::Word;
        }
        if let Some(&shape) = self.known.get(text) {
            return shape;
        }
        let is_one_unnamed_glyph = text.starts_with(UNNAMED_GLYPH) && text.ends_with('>');
        let shape = match (self.notation)(text) {
            Shape::Word if is_one_unnamed_glyph => Shape::Value,
            shape => shape,
        };
        self.known.insert(text.to_owned(), shape);
        shape
    }
}
