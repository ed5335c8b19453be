//! Names, literals, and the operators between them.

use super::room::{Boxed, Kind, Piece, Room, TAB, last_line};

/// A path or a literal, which cannot be broken.
pub struct Word(pub String);

impl Piece for Word {
    fn lay_out(&self, room: Room) -> Option<String> {
        // A string may pass the margin.
        (self.0.starts_with('"') || room.holds(&self.0)).then(|| self.0.clone())
    }

    fn kind(&self) -> Kind {
        if self.0.contains("::") {
            Kind::Other
        } else {
            Kind::Simple
        }
    }
}

/// `root.member`
pub struct Member {
    pub root: String,
    pub member: String,
}

impl Piece for Member {
    fn lay_out(&self, room: Room) -> Option<String> {
        let Self { root, member } = self;
        let one_line = format!("{root}.{member}");
        let break_gains_nothing = room.start + root.len() <= room.indent + TAB;
        let text = if break_gains_nothing || room.holds(&one_line) {
            one_line
        } else {
            format!("{root}{}.{member}", room.below().new_line())
        };
        room.holds(&text).then_some(text)
    }

    fn kind(&self) -> Kind {
        Kind::Simple
    }
}

/// A piece between two fixed texts, such as parentheses. Either may be empty.
pub struct Affixed {
    pub prefix: String,
    pub inner: Boxed,
    pub suffix: &'static str,
    pub kind: Kind,
}

impl Piece for Affixed {
    fn lay_out(&self, room: Room) -> Option<String> {
        let Self { prefix, suffix, .. } = self;
        let inner = room.after(prefix.len()).before(suffix.len());
        Some(format!("{prefix}{}{suffix}", self.inner.lay_out(inner)?))
    }

    fn kind(&self) -> Kind {
        self.kind
    }
}

/// A cast or a range. Its `tail` is such as ` as u8` or `..=9`.
pub struct Tailed {
    pub head: Boxed,
    pub tail: String,
}

impl Piece for Tailed {
    fn lay_out(&self, room: Room) -> Option<String> {
        let head = self.head.lay_out(room.to_margin())?;
        if last_line(&head).len() + self.tail.len() <= room.width() {
            return Some(head + &self.tail);
        }
        let (below, tail) = (room.below(), self.tail.trim_start());
        below.holds(tail).then(|| head + &below.new_line() + tail)
    }
}

/// Two or more operands of one operator.
pub struct Operation {
    pub operator: String,
    pub first: Boxed,
    pub others: Vec<Boxed>,
}

impl Piece for Operation {
    fn lay_out(&self, room: Room) -> Option<String> {
        let operator = &self.operator;
        let (below, first) = (room.below(), self.first.lay_out(room)?);
        let other = |own: &Boxed| own.lay_out(below.after(operator.len() + 1));
        let others: Vec<String> = self.others.iter().map(other).collect::<Option<_>>()?;
        let operands = [vec![first], others].concat();
        let one_line = operands.join(&format!(" {operator} "));
        Some(if room.holds_on_one_line(&one_line) {
            one_line
        } else {
            operands.join(&format!("{}{operator} ", below.new_line()))
        })
    }
}
