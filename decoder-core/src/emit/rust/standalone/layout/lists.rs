//! Calls, tuples, arrays and struct expressions.

use super::room::{Boxed, Kind, Piece, Room, TAB, first_line};

/// The most characters between brackets on one line: rustfmt's `fn_call_width` and `array_width`.
pub const LIST_WIDTH: usize = 60;
/// Its `struct_lit_width`.
const STRUCT_WIDTH: usize = 18;
/// Its `short_array_element_width_threshold`.
const SHORT_ITEM: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// A call or a tuple.
    Expression,
    Pattern,
    Array,
    Macro,
}

pub struct List {
    /// What stands before the bracket.
    pub head: String,
    pub items: Vec<Boxed>,
    pub form: Form,
}

impl Piece for List {
    fn lay_out(&self, room: Room) -> Option<String> {
        if !room.holds(&self.head) {
            return None;
        }
        let (open, close) = match self.form {
            Form::Array => ("[".to_owned(), "]"),
            _ => (format!("{}(", self.head), ")"),
        };
        let is_lone = self.items.len() == 1;
        let needs_comma = is_lone && self.head.is_empty() && self.form != Form::Array;
        let comma = if needs_comma { "," } else { "" };
        let beside = |text: &str| format!("{open}{text}{comma}{close}");
        let between = room.after(open.len()).before(close.len());
        if let Some(text) = self.hanging(between) {
            return Some(beside(&text));
        }
        let inside = room.inside().before(",".len());
        let items = self.items.iter().map(|own| own.lay_out(inside));
        let items: Vec<String> = items.collect::<Option<_>>()?;
        let one_line = items.join(", ");
        let is_limited = !is_lone && self.form != Form::Pattern;
        if between.holds_on_one_line(&one_line) && !(is_limited && one_line.len() > LIST_WIDTH) {
            return Some(beside(&one_line));
        }
        Some(room.enclosed(&open, &self.lines(items, inside.width()), close))
    }

    fn kind(&self) -> Kind {
        if self.head.is_empty() {
            Kind::Bracketed
        } else {
            Kind::Call
        }
    }
}

impl List {
    /// An only item, if it can start on the line of the bracket.
    fn hanging(&self, between: Room) -> Option<String> {
        let [only] = &self.items[..] else {
            return None;
        };
        if self.form == Form::Pattern || !only.kind().can_hang() && self.head.len() >= TAB {
            return None;
        }
        let limited = between.at_most(LIST_WIDTH);
        let is_call = only.kind() == Kind::Call;
        let text = only.lay_out(if is_call { limited } else { between })?;
        (first_line(&text).len() <= limited.width()).then_some(text)
    }

    /// Short and simple items fill lines of `width`. Others have a line each.
    fn lines(&self, items: Vec<String>, width: usize) -> Vec<String> {
        let fills = self.form != Form::Pattern
            && self.items.iter().all(|own| own.kind() == Kind::Simple)
            && items.iter().all(|own| own.len() <= SHORT_ITEM);
        let one_line = items.join(", ");
        if fills && one_line.len() <= width {
            return vec![one_line + ","];
        }
        let items = items.into_iter().map(|item| item + ",");
        let mut lines = filled(items, if fills { width } else { 0 });
        if let (Form::Macro, Some(last)) = (self.form, lines.last_mut()) {
            last.pop();
        }
        lines
    }
}

/// As many `words` on each line as `width` allows, and at least one.
pub fn filled(words: impl Iterator<Item = String>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if line.len() + " ".len() + word.len() <= width => line.extend([" ", &word]),
            _ => lines.push(word),
        }
    }
    lines
}

pub struct Struct {
    pub path: String,
    pub fields: Vec<Boxed>,
    /// What follows `..`.
    pub base: Option<String>,
}

impl Piece for Struct {
    fn lay_out(&self, room: Room) -> Option<String> {
        let open = format!("{} {{", self.path);
        let inside = room.inside().before(",".len());
        let fields = self.fields.iter().map(|own| own.lay_out(inside));
        let fields: Vec<String> = fields.collect::<Option<_>>()?;
        let base = Vec::from_iter(self.base.iter().map(|base| format!("..{base}")));
        let joined = [&fields[..], &base].concat().join(", ");
        let one_line = format!("{open} {joined} }}");
        if joined.len() <= STRUCT_WIDTH && room.holds_on_one_line(&one_line) {
            return Some(one_line);
        }
        let lines = fields.into_iter().map(|own| own + ",").chain(base);
        let lines: Vec<String> = lines.collect();
        room.holds(&open).then(|| room.enclosed(&open, &lines, "}"))
    }

    fn kind(&self) -> Kind {
        Kind::Bracketed
    }
}

/// `name: value`
pub struct FieldValue {
    pub name: String,
    pub value: Boxed,
}

impl Piece for FieldValue {
    fn lay_out(&self, room: Room) -> Option<String> {
        let Self { name, value } = self;
        let below = room.inside();
        Some(match value.lay_out(room.after(name.len() + ": ".len())) {
            Some(beside) => format!("{name}: {beside}"),
            None => format!("{name}:{}{}", below.new_line(), value.lay_out(below)?),
        })
    }
}
