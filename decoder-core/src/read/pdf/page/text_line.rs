//! The phrases that share a baseline within some width.

use super::phrase::Phrase;
use crate::model::area::{Area, Extent};

pub struct TextLine<'a> {
    /// From the left. There is at least one.
    pub phrases: Vec<&'a Phrase>,
    pub area: Area,
    pub baseline: f32,
    pub size: f32,
}

impl<'a> TextLine<'a> {
    /// From the top.
    pub fn all(phrases: impl IntoIterator<Item = &'a Phrase>) -> Vec<Self> {
        let mut phrases: Vec<&Phrase> = phrases.into_iter().collect();
        phrases.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
        let mut lines: Vec<Self> = Vec::new();
        let mut rest = &phrases[..];
        while let Some(first) = rest.first() {
            let count = rest.iter().take_while(|own| own.shares_line_with(first));
            let (own, below) = rest.split_at(count.count().max(1));
            lines.push(Self::of(own));
            rest = below;
        }
        lines
    }

    fn of(level: &[&'a Phrase]) -> Self {
        let usual = level[level.len() / 2];
        let mut phrases = level.to_vec();
        phrases.sort_by(|a, b| a.x().start.total_cmp(&b.x().start));
        Self {
            area: level.iter().fold(usual.area, |area, own| area.to(own.area)),
            baseline: usual.baseline,
            size: usual.size,
            phrases,
        }
    }

    pub fn text(&self) -> String {
        let texts: Vec<&str> = self.phrases.iter().map(|own| own.text.as_str()).collect();
        texts.join(" ")
    }

    /// The height of its middle.
    pub fn level(&self) -> f32 {
        self.baseline - 0.3 * self.size
    }

    /// The heights from its middle to that of `other`.
    pub fn to(&self, other: &Self) -> Extent {
        Extent::new(self.level(), other.level())
    }

    /// The white space between the two.
    pub fn gap(&self, other: &Self) -> f32 {
        self.area.y.gap(other.area.y)
    }

    /// Whether it is the next of some rows that are `pitch` apart, with a phrase under each of `above`.
    pub fn follows(&self, above: &Self, pitch: f32) -> bool {
        let is_under = |(place, phrase): (usize, &&Phrase)| {
            let over =
                (0..above.phrases.len()).filter(|&own| above.phrases[own].x().overlaps(phrase.x()));
            over.eq([place])
        };
        self.phrases.len() == above.phrases.len()
            && self.phrases.len() > 1
            && self.phrases.iter().enumerate().all(is_under)
            && above.to(self).length() < 1.25 * pitch
            && (self.size - above.size).abs() < 0.1 * above.size
    }
}
