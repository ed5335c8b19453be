//! Assignments and blocks.

use super::room::{Boxed, Piece, Room, is_better_below};

/// `target` ends with its operator, and may start with `let`.
pub struct Assignment {
    pub target: String,
    pub value: Boxed,
}

impl Piece for Assignment {
    fn lay_out(&self, room: Room) -> Option<String> {
        let Self { target, value } = self;
        let (place, next) = (room.after(target.len() + " ".len()), room.below());
        let beside = value.lay_out(place);
        let is_done = beside
            .as_ref()
            .is_some_and(|own| place.holds_on_one_line(own));
        let below = if is_done { None } else { value.lay_out(next) };
        let is_better = |below: &String| match &beside {
            Some(beside) => next.holds(below) && is_better_below(beside, below),
            None => true,
        };
        Some(match below.filter(is_better) {
            Some(below) => format!("{target}{}{below}", next.new_line()),
            None => format!("{target} {}", beside?),
        })
    }
}

/// Statements in braces, after a `head` that needs no break.
pub struct Block {
    pub head: String,
    pub statements: Vec<Boxed>,
}

impl Piece for Block {
    fn lay_out(&self, room: Room) -> Option<String> {
        let lines = lines(&self.statements, room.below().indent);
        Some(room.enclosed(&format!("{} {{", self.head), &lines, "}"))
    }
}

/// A statement below its attribute.
pub struct Attributed {
    pub attribute: String,
    pub statement: Boxed,
}

impl Piece for Attributed {
    fn lay_out(&self, room: Room) -> Option<String> {
        let statement = self.statement.lay_out(room)?;
        Some(format!("{}{}{statement}", self.attribute, room.new_line()))
    }
}

/// Each of `statements`. rustfmt leaves one that cannot fit as it finds it, so that one has no margin.
pub fn lines(statements: &[Boxed], indent: usize) -> Vec<String> {
    let lay_out = |statement: &Boxed| {
        let fitted = statement.lay_out(Room::line(indent));
        let text = fitted.or_else(|| statement.lay_out(Room::endless(indent)));
        text.expect("anything fits where there is no margin")
    };
    statements.iter().map(lay_out).collect()
}
