//! `match` and `if`, as expressions.

use super::lists::filled;
use super::room::{Boxed, Kind, Piece, Room, first_line, is_better_below, last_line};

/// rustfmt fills lines with alternatives that are no wider.
const SHORT_PATTERN: usize = 20;
/// Its `single_line_if_else_max_width`.
const CHOICE_WIDTH: usize = 50;

pub struct Match {
    pub scrutinee: Boxed,
    pub arms: Vec<Arm>,
}

impl Piece for Match {
    fn lay_out(&self, room: Room) -> Option<String> {
        let place = room.to_margin().after("match ".len());
        let scrutinee = self.scrutinee.lay_out(place)?;
        if self.arms.is_empty() {
            return Some(format!("match {scrutinee} {{}}"));
        }
        let is_closed = last_line(&scrutinee).trim() == ")";
        let gap = if is_closed || place.before(" {".len()).holds_on_one_line(&scrutinee) {
            " ".to_owned()
        } else {
            room.new_line()
        };
        let arms = self.arms.iter().map(|arm| arm.lay_out(room.inside()));
        let arms: Vec<String> = arms.collect::<Option<_>>()?;
        Some(room.enclosed(&format!("match {scrutinee}{gap}{{"), &arms, "}"))
    }

    fn kind(&self) -> Kind {
        Kind::Bracketed
    }
}

pub struct Arm {
    pub pattern: Boxed,
    pub body: Boxed,
}

impl Piece for Arm {
    fn lay_out(&self, room: Room) -> Option<String> {
        let head = self.pattern.lay_out(room.before(" => {".len()))? + " => ";
        let place = room.behind(&head).before(",".len());
        let beside = self.body.lay_out(place);
        if let Some(body) = beside.as_ref().filter(|own| place.holds_on_one_line(own)) {
            return Some(format!("{head}{body},"));
        }
        let kind = self.body.kind();
        let hangs = |body: &str| kind.can_hang() && first_line(body).len() <= place.width();
        match (beside, self.body.lay_out(room.inside())) {
            (Some(body), None) => Some(format!("{head}{body},")),
            (Some(body), Some(below)) if hangs(&body) && !is_better_below(&body, &below) => {
                Some(format!("{head}{body},"))
            }
            (_, below) => {
                // Without a semicolon, the editions would differ.
                let line = below? + if kind == Kind::Return { ";" } else { "" };
                Some(room.enclosed(&(head + "{"), &[line], "}"))
            }
        }
    }
}

/// Patterns with `|` between them.
pub struct Alternatives {
    pub patterns: Vec<Boxed>,
    /// Whether each is a literal, a name, or has just one item.
    pub are_plain: bool,
}

impl Piece for Alternatives {
    fn lay_out(&self, room: Room) -> Option<String> {
        let patterns = self.patterns.iter().map(|own| own.lay_out(room));
        let mut patterns: Vec<String> = patterns.collect::<Option<_>>()?;
        let one_line = patterns.join(" | ");
        if room.holds_on_one_line(&one_line) {
            return Some(one_line);
        }
        let fills = self.are_plain && patterns.iter().all(|own| own.len() <= SHORT_PATTERN);
        for pattern in &mut patterns[1..] {
            pattern.insert_str(0, "| ");
        }
        let lines = filled(patterns.into_iter(), if fills { room.width() } else { 0 });
        Some(lines.join(&room.new_line()))
    }
}

/// `if condition { yes } else { no }`, where each is short.
pub struct Choice {
    pub condition: String,
    pub yes: String,
    pub no: String,
}

impl Piece for Choice {
    fn lay_out(&self, room: Room) -> Option<String> {
        let Self { condition, yes, no } = self;
        let one_line = format!("if {condition} {{ {yes} }} else {{ {no} }}");
        if room.at_most(CHOICE_WIDTH).holds(&one_line) {
            return Some(one_line);
        }
        let block = |value: &String| room.enclosed("{", &[value.to_owned()], "}");
        Some(format!("if {condition} {} else {}", block(yes), block(no)))
    }
}
