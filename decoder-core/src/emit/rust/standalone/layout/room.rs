//! The space that a piece of code has, and what is asked of the piece.

pub const MAX_WIDTH: usize = 100;
pub const TAB: usize = 4;

/// An expression, a pattern or a statement.
pub trait Piece {
    /// Its first line starts at `room.start`, and the others have their indent. `None` if it cannot
    /// be made to fit.
    fn lay_out(&self, room: Room) -> Option<String>;

    fn kind(&self) -> Kind {
        Kind::Other
    }
}

pub type Boxed = Box<dyn Piece>;

/// What decides how a piece is set among others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A literal, a name or a field. Short ones may share the lines of a list.
    Simple,
    Call,
    /// A tuple, an array, a struct or a `match`.
    Bracketed,
    Return,
    Other,
}

impl Kind {
    /// Whether it may open on the line of what holds it, and go on below.
    pub fn can_hang(self) -> bool {
        matches!(self, Self::Call | Self::Bracketed)
    }
}

/// Each number is a column.
#[derive(Clone, Copy)]
pub struct Room {
    /// Of the line on which the piece starts.
    pub indent: usize,
    pub start: usize,
    /// What follows the piece has the columns from here to `margin`.
    end: usize,
    margin: usize,
}

impl Room {
    pub fn line(indent: usize) -> Self {
        Self {
            indent,
            start: indent,
            end: MAX_WIDTH,
            margin: MAX_WIDTH,
        }
    }

    /// A line with no margin.
    pub fn endless(indent: usize) -> Self {
        Self {
            end: usize::MAX,
            margin: usize::MAX,
            ..Self::line(indent)
        }
    }

    pub fn width(self) -> usize {
        self.end.saturating_sub(self.start)
    }

    /// What is left behind `width` characters.
    pub fn after(self, width: usize) -> Self {
        let start = self.start + width;
        Self { start, ..self }
    }

    /// What is left behind `text`, which may have several lines.
    pub fn behind(self, text: &str) -> Self {
        match text.rsplit_once('\n') {
            None => self.after(text.len()),
            Some((_, last)) => Self {
                start: last.len(),
                ..self
            },
        }
    }

    /// What is left if `width` characters must follow.
    pub fn before(self, width: usize) -> Self {
        let end = self.end.saturating_sub(width);
        Self { end, ..self }
    }

    pub fn at_most(self, width: usize) -> Self {
        self.before(self.width().saturating_sub(width))
    }

    pub fn to_margin(self) -> Self {
        let end = self.margin;
        Self { end, ..self }
    }

    /// The next line, one level deeper, before the same followers.
    pub fn below(self) -> Self {
        let indent = self.indent + TAB;
        Self {
            indent,
            start: indent,
            ..self
        }
    }

    /// A whole line between brackets.
    pub fn inside(self) -> Self {
        self.below().to_margin()
    }

    /// A line end, and this room's indent.
    pub fn new_line(self) -> String {
        format!("\n{}", " ".repeat(self.indent))
    }

    /// `lines` one level deeper, between `open` and `close`.
    pub fn enclosed(self, open: &str, lines: &[String], close: &str) -> String {
        let (inner, outer) = (self.below().new_line(), self.new_line());
        format!("{open}{inner}{}{outer}{close}", lines.join(&inner))
    }

    pub fn holds_on_one_line(self, text: &str) -> bool {
        !text.contains('\n') && text.len() <= self.width()
    }

    pub fn holds(self, text: &str) -> bool {
        first_line(text).len() <= self.width()
            && text.lines().all(|line| line.len() <= self.margin)
            && last_line(text).len() <= self.end
    }
}

pub fn first_line(text: &str) -> &str {
    text.lines().next().unwrap_or(text)
}

pub fn last_line(text: &str) -> &str {
    text.lines().next_back().unwrap_or(text)
}

/// Whether a piece that has several lines `beside` what introduces it is better `below` that.
pub fn is_better_below(beside: &str, below: &str) -> bool {
    let opens = |text: &str, bracket: char| first_line(text).ends_with(bracket);
    let saves = |bracket: char| opens(beside, bracket) && !opens(below, bracket);
    !below.contains('\n')
        || beside.lines().count() > below.lines().count() + 1
        || "({[".chars().any(saves)
}
