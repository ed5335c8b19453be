//! How far to the left and the right the table of a stack reaches, by its rules.

use super::stacks::Stack;
use crate::model::area::Extent;
use crate::read::pdf::marks::Line;
use crate::read::pdf::page::{Page, Phrase, Rules, TOUCH};

/// In ems, as are the next. How far a row's text may be from its rule.
const NEAR: f32 = 2.5;
/// The same in a cell with walls, which may be tall.
const NEAR_IN_CELL: f32 = 8.0;
/// The gap that may be left in a rule between two columns.
const BREAK: f32 = 1.2;

/// The width of the rules that cross `stack`, or that box it in.
pub fn by_rules(stack: &Stack, page: &Page) -> Option<Extent> {
    let (x, em) = (stack.x.middle(), stack.em);
    let rules = &page.rules;
    let above = Extent::new(stack.y.start - NEAR_IN_CELL * em, stack.y.start);
    let upper = rules.floors(above, x).next_back().filter(|rule| {
        let is_near = stack.y.start - rule.at < NEAR * em;
        let is_walled = || rules.has_wall(rule.along.padded(-TOUCH), stack.y.start);
        (is_near || is_walled()) && is_clear(Extent::new(rule.at, stack.y.start), stack, page)
    });
    let top = upper.map_or(stack.y.start, |rule| rule.at);
    crossing(Extent::new(top, stack.y.end), stack, rules).or_else(|| boxed(stack, rules))
}

/// The width of the rules that cross the column of `stack` at the heights `y`.
pub fn crossing(y: Extent, stack: &Stack, rules: &Rules) -> Option<Extent> {
    let crossing = rules.floors(y, stack.x.middle());
    crossing
        .map(|rule| with_neighbours(rule, stack.em, rules))
        .reduce(Extent::to)
}

/// Whether no other text stands in the column of `stack` at the heights `y`.
fn is_clear(y: Extent, stack: &Stack, page: &Page) -> bool {
    let y = y.padded(-0.3 * stack.em);
    let is_between = |own: &Phrase| y.contains(own.level()) && stack.is_under(own);
    !page.phrases.iter().any(is_between)
}

/// Rules of one width above the header and below the rows, with none between.
fn boxed(stack: &Stack, rules: &Rules) -> Option<Extent> {
    let (x, em) = (stack.x.middle(), stack.em);
    let below = Extent::new(stack.y.end, stack.y.end + NEAR * em);
    let above = Extent::new(stack.y.start - 2.0 * NEAR * em, stack.y.start);
    let lower = rules.floors(below, x).next()?;
    let upper = rules.floors(above, x).next_back()?;
    (upper.along.mismatch(lower.along) < TOUCH).then_some(lower.along)
}

/// `rule`, and the pieces that go on with it after a small gap. A gap with walls parts two tables,
/// unless it is no more than a double rule's.
pub fn with_neighbours(rule: &Line, em: f32, rules: &Rules) -> Extent {
    let level = rules.horizontal_at(Extent::at(rule.at).padded(TOUCH / 2.0));
    let mut whole = rule.along;
    let adjoins = |whole: Extent, piece: Extent| {
        let gap = Extent::new(whole.start.max(piece.start), whole.end.min(piece.end));
        let is_walled =
            [-TOUCH, TOUCH].map(|shift| rules.has_wall(gap.padded(TOUCH), rule.at + shift));
        let widest = if is_walled.contains(&true) {
            2.0 * TOUCH
        } else {
            BREAK * em
        };
        !whole.covers(piece) && whole.gap(piece) < widest
    };
    while let Some(piece) = level.iter().find(|piece| adjoins(whole, piece.along)) {
        whole = whole.to(piece.along);
    }
    whole
}
