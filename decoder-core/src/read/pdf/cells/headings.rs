//! The headings over each column: its name, and the groups that it is in.

use std::ops::Range;

use super::body::{nearest, overlapped, room_of, slots};
use super::columns::Column;
use super::lattice::Lattice;
use super::table::{Cell, text_of};
use crate::model::area::{Area, Extent};
use crate::model::grid::Shape;
use crate::model::printout::{Grouping, View};
use crate::read::pdf::frames::Frame;
use crate::read::pdf::page::{Judge, Phrase, TextLine};

/// In ems, as is the next. The most from one baseline of a wrapped name to the next.
const LEADING: f32 = 1.6;
/// How far apart two texts may start, or have their middles, and be in line.
const IN_LINE: f32 = 0.25;

/// One heading, which may take several lines.
struct Heading<'a> {
    /// From the bottom.
    phrases: Vec<&'a Phrase>,
    columns: Range<usize>,
    /// If not, `columns` are just those that it stands above.
    is_span_known: bool,
}

impl<'a> Heading<'a> {
    fn top(&self) -> &'a Phrase {
        self.phrases[self.phrases.len() - 1]
    }
}

struct Header<'a> {
    columns: &'a [Column],
    lattice: &'a Lattice,
    /// From the bottom.
    headings: Vec<Heading<'a>>,
}

pub fn find(
    frame: &Frame,
    columns: &[Column],
    lattice: &Lattice,
    view: View,
    judge: &mut Judge,
) -> (Vec<Vec<Cell>>, Grouping) {
    let mut header = Header {
        columns,
        lattice,
        headings: Vec::new(),
    };
    for line in TextLine::all(&frame.header).iter().rev() {
        for &phrase in &line.phrases {
            header.add(phrase, line, judge);
        }
    }
    let y = Extent::new(frame.area.y.start, frame.neck);
    let paths = (0..columns.len()).map(|column| header.path(column, y, view));
    let is_unknown = |own: &Heading| !own.is_span_known && own.top().shape.is_side();
    let spans_known = !header.headings.iter().any(is_unknown);
    let grouping = Grouping {
        spans_known,
        likely_split: header.centred_split().filter(|_| !spans_known),
        dividers: Vec::new(),
    };
    (paths.collect(), grouping)
}

impl<'a> Header<'a> {
    fn add(&mut self, phrase: &'a Phrase, line: &TextLine, judge: &mut Judge) {
        let room = room_of(phrase, self.columns, self.lattice);
        let own = match overlapped(phrase, &room, self.columns) {
            own if own.is_empty() => nearest(phrase, room.clone(), self.columns),
            own => own,
        };
        if let Some(index) = self.continued(phrase, &room, &own, judge) {
            return self.headings[index].phrases.push(phrase);
        }
        let is_name = !own.clone().any(|column| self.highest(column).is_some());
        let span = if is_name {
            Some(own.clone())
        } else {
            self.span(phrase, line, room)
        };
        self.headings.push(Heading {
            phrases: vec![phrase],
            is_span_known: span.is_some(),
            columns: span.unwrap_or(own),
        });
    }

    /// The highest heading so far over `column`.
    fn highest(&self, column: usize) -> Option<usize> {
        self.headings
            .iter()
            .rposition(|own| own.columns.contains(&column))
    }

    /// The heading that `phrase` is the next higher line of, or more of the same line.
    fn continued(
        &self,
        phrase: &Phrase,
        room: &Range<usize>,
        own: &Range<usize>,
        judge: &mut Judge,
    ) -> Option<usize> {
        let index = self.highest(own.start)?;
        let heading = &self.headings[index];
        let below = heading.top();
        if below.shares_line_with(phrase) {
            return Some(index);
        }
        let between = Extent::new(phrase.level(), below.level());
        let is_parted = self.lattice.rules.has_floor(between, below.x().middle());
        let fills_room = heading.columns == *room;
        let is_wrapped = own.clone().all(|column| heading.columns.contains(&column))
            && between.length() < LEADING * phrase.size
            && are_in_line(phrase.x(), below.x(), phrase.size)
            && !self.is_centred_group(phrase, room);
        let is_one = !is_parted && (fills_room || is_wrapped);
        (is_one && !is_side_over_name(phrase, heading, judge)).then_some(index)
    }

    /// Whether `phrase` is in the middle between two walls that have several columns between them.
    fn is_centred_group(&self, phrase: &Phrase, room: &Range<usize>) -> bool {
        let middle = slots(&self.columns[room.clone()]).middle();
        self.lattice.has_walls() && (middle - phrase.x().middle()).abs() < phrase.size
    }

    /// The columns of the group that `phrase` heads, if the layout shows them.
    fn span(&self, phrase: &Phrase, line: &TextLine, room: Range<usize>) -> Option<Range<usize>> {
        let whole = slots(&self.columns[room.clone()]);
        let mut beside = line
            .phrases
            .iter()
            .filter(|own| whole.contains(own.x().middle()));
        let is_alone = beside.clone().count() == 1;
        let underlined = self.underlined(phrase, &room).filter(|own| *own != room);
        if underlined.is_some() {
            return underlined;
        } else if is_alone && room.len() < self.columns.len() {
            return Some(room);
        }
        // Left-aligned headings reach to the next.
        let flush = |own: &Phrase| {
            let is_flush = |&index: &usize| {
                (self.columns[index].content.start - own.x().start).abs() < IN_LINE * own.size
            };
            room.clone().find(is_flush)
        };
        if is_alone || !beside.clone().all(|own| flush(own).is_some()) {
            return None;
        }
        let next = beside.find(|own| own.x().start > phrase.x().start);
        Some(flush(phrase)?..next.and_then(|next| flush(next)).unwrap_or(room.end))
    }

    /// The columns that the rule right below `phrase` passes.
    fn underlined(&self, phrase: &Phrase, room: &Range<usize>) -> Option<Range<usize>> {
        let below = Extent::new(phrase.level(), phrase.level() + LEADING * phrase.size);
        let rule = self
            .lattice
            .rules
            .floors(below, phrase.x().middle())
            .next()?;
        let passes = |&index: &usize| rule.along.contains(self.columns[index].content.middle());
        let mut passed = room.clone().filter(passes);
        let first = passed.next()?;
        Some(first..passed.next_back().unwrap_or(first) + 1)
    }

    /// Top first. A column with no heading has an empty one, within the heights `y` of the header.
    fn path(&self, column: usize, y: Extent, view: View) -> Vec<Cell> {
        let over = self.headings.iter().rev();
        let over = over.filter(|own| own.columns.contains(&column));
        let cell = |heading: &Heading| Cell {
            text: text_of(&heading.phrases),
            view,
            area: Area {
                x: slots(&self.columns[heading.columns.clone()]),
                y: heading
                    .top()
                    .area
                    .y
                    .to(heading.phrases[0].area.y)
                    .padded(1.0),
            },
        };
        let mut path: Vec<Cell> = over.map(cell).collect();
        if path.is_empty() {
            let x = self.columns[column].slot;
            path.push(Cell {
                text: String::new(),
                view,
                area: Area { x, y },
            });
        }
        path
    }

    /// The column of values before which a split best centres `Inputs` and `Outputs`.
    fn centred_split(&self) -> Option<usize> {
        let side = |shape: Shape| {
            let mut headings = self.headings.iter().map(Heading::top);
            Some(headings.rfind(|own| own.shape == shape)?.x().middle())
        };
        let (inputs, outputs) = (side(Shape::Inputs)?, side(Shape::Outputs)?);
        let values = (0..self.columns.len()).filter(|&own| self.columns[own].holds_values);
        let values: Vec<usize> = values.collect();
        let middle = |part: &[usize]| {
            let (first, last) = (self.columns[part[0]], self.columns[part[part.len() - 1]]);
            first.content.to(last.content).middle()
        };
        let off_centre = |at: usize| {
            (middle(&values[..at]) - inputs).abs() + (middle(&values[at..]) - outputs).abs()
        };
        let best = (1..values.len()).min_by(|&a, &b| off_centre(a).total_cmp(&off_centre(b)));
        best.map(|at| values[at])
    }
}

fn are_in_line(a: Extent, b: Extent, em: f32) -> bool {
    (a.start - b.start)
        .abs()
        .min((a.middle() - b.middle()).abs())
        < IN_LINE * em
}

/// `OUTPUT` over `Q` is a group and a name. `OUTPUT` over `ENABLE` is one name.
fn is_side_over_name(phrase: &Phrase, heading: &Heading, judge: &mut Judge) -> bool {
    const LONGEST_PIN: usize = 4;
    let name = text_of(&heading.phrases);
    let is_pin = name.chars().filter(|own| own.is_alphabetic()).count() <= LONGEST_PIN
        && !name.contains([' ', '('])
        && name.starts_with(|first: char| first.is_ascii_alphanumeric());
    phrase.shape.is_side()
        && phrase.words.len() == 1
        && is_pin
        && judge.shape(&format!("{} {name}", phrase.text)) == phrase.shape
}
