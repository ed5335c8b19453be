//! Values that stand one above the other, which is how a truth table is noticed.

use crate::model::area::Extent;
use crate::model::grid::Shape;
use crate::read::pdf::page::Phrase;

/// In ems. A row may be as tall as a text of several lines beside it.
const TALLEST_ROW: f32 = 7.0;

pub struct Stack<'a> {
    /// From the top. There is at least one.
    pub values: Vec<&'a Phrase>,
    /// That of its narrowest value, since a wide one may span several columns.
    pub x: Extent,
    /// From the middle of its first value to that of its last.
    pub y: Extent,
    pub em: f32,
}

impl<'a> Stack<'a> {
    fn of(values: Vec<&'a Phrase>) -> Self {
        let narrowest = |a: Extent, b: Extent| if b.length() < a.length() { b } else { a };
        let (first, last) = (values[0], values[values.len() - 1]);
        Self {
            x: values.iter().map(|own| own.x()).fold(first.x(), narrowest),
            y: Extent::new(first.level(), last.level()),
            em: values[values.len() / 2].size,
            values,
        }
    }

    /// Whether it has a level and another value. `GND` over `VDD`, with no rules, is a pin-out.
    pub fn is_telling(&self, is_ruled: bool) -> bool {
        let is_supply = |own: &Phrase| own.text.starts_with('V') || own.text.contains("GND");
        let is_level = |own: &&Phrase| own.shape == Shape::Level && (is_ruled || !is_supply(own));
        let first = &self.values[0].text;
        self.values.iter().any(is_level)
            && (self.is_lone() || self.values.iter().any(|own| own.text != *first))
    }

    pub fn is_lone(&self) -> bool {
        self.values.len() == 1
    }

    /// A value that is surely in a row, since the first may be a name.
    pub fn inner(&self) -> &Phrase {
        self.values[self.values.len().min(2) - 1]
    }

    /// The usual distance from one value to the next.
    pub fn pitch(&self) -> f32 {
        let pairs = self.values.windows(2);
        let mut steps: Vec<f32> = pairs.map(|own| own[1].level() - own[0].level()).collect();
        steps.sort_by(f32::total_cmp);
        steps
            .get(steps.len().saturating_sub(1) / 2)
            .map_or(self.em, |&step| step)
    }

    pub fn is_under(&self, phrase: &Phrase) -> bool {
        self.x.overlaps(phrase.x())
    }
}

/// From the top. `phrases` are in the order of their baselines.
pub fn all(phrases: &[Phrase]) -> Vec<Stack<'_>> {
    let mut is_taken: Vec<bool> = vec![false; phrases.len()];
    let mut stacks: Vec<Stack> = Vec::new();
    for top in 0..phrases.len() {
        let mut values: Vec<&Phrase> = Vec::new();
        let mut next = Some(top);
        while let Some(index) =
            next.filter(|&own| phrases[own].shape.is_logical() && !is_taken[own])
        {
            is_taken[index] = true;
            values.push(&phrases[index]);
            next = next_below(index, values[0].x(), phrases);
        }
        if !values.is_empty() {
            stacks.push(Stack::of(values));
        }
    }
    stacks
}

/// The next phrase in the column `x`, other than a value's remark on a line of its own.
fn next_below(index: usize, x: Extent, phrases: &[Phrase]) -> Option<usize> {
    let upper = &phrases[index];
    let reach = upper.baseline + TALLEST_ROW * upper.size;
    let mut near = (index + 1..phrases.len()).take_while(|&own| phrases[own].baseline < reach);
    near.find(|&own| {
        let lower = &phrases[own];
        lower.x().overlaps(x) && !lower.shares_line_with(upper) && !lower.text.starts_with('(')
    })
}
