//! The small drawings inside a table, as phrases: an edge, an arrow, or a sign with no name.

use super::layout::Page;
use super::phrase::{Judge, Phrase};
use super::rules::{Rules, TOUCH};
use crate::model::area::{Area, Extent};
use crate::read::pdf::marks::{Ink, Stroke};

/// In points, as is the next. Strokes that come this close are one drawing.
const REACH: f32 = 1.0;
/// Anything smaller is a speck, or the joint of two rules.
const SMALLEST: f32 = 2.5;
/// More are a figure, and no signs.
const MOST: usize = 2000;

struct Drawing {
    strokes: Vec<Stroke>,
    area: Area,
}

/// `size` is that of the table's type.
pub fn drawings(page: &Page, table: Area, size: f32, judge: &mut Judge) -> Vec<Phrase> {
    let rules = &page.rules;
    let mut drawings: Vec<Drawing> = Vec::new();
    for &stroke in &page.scraps {
        let is_inside = table.has_middle_of(stroke.area());
        if is_inside && drawings.len() < MOST && !is_part_of_rule(stroke.area(), rules) {
            add(stroke, &mut drawings, rules);
        }
    }
    let pictures = page
        .pictures
        .iter()
        .filter(|own| table.has_middle_of(**own));
    drawings.extend(
        pictures
            .take(MOST)
            .filter_map(|&own| crossed_out(own, page)),
    );
    drawings.retain(|own| own.area.x.length().max(own.area.y.length()) >= SMALLEST);
    let phrase = |drawing: &Drawing| {
        let ink = Ink::of(&drawing.strokes)?;
        let text = match ink.arrow().or_else(|| ink.edge()) {
            Some(sign) => sign.to_owned(),
            None if halves_its_cell(ink.area, rules) => return None,
            None => ink.placeholder(),
        };
        Some(Phrase::filling(text, ink.area, size, judge))
    };
    drawings.iter().filter_map(phrase).collect()
}

fn is_part_of_rule(Area { x, y }: Area, rules: &Rules) -> bool {
    const ON: f32 = 0.9;
    y.length() < ON && rules.has_floor(y.padded(ON), x.middle())
        || x.length() < ON && rules.has_wall(x.padded(ON), y.middle())
}

fn add(stroke: Stroke, drawings: &mut Vec<Drawing>, rules: &Rules) {
    let area = stroke.area();
    let touches = |other: &mut Drawing| {
        let (x, y) = (area.x.middle(), area.y.middle());
        other.area.padded(REACH).overlaps(area)
            && !rules.has_floor(Extent::new(y, other.area.y.middle()), x)
            && !rules.has_wall(Extent::new(x, other.area.x.middle()), y)
    };
    let mut whole = Drawing {
        strokes: vec![stroke],
        area,
    };
    for mut other in drawings.extract_if(.., touches) {
        other.strokes.append(&mut whole.strokes);
        whole = Drawing {
            strokes: other.strokes,
            area: other.area.to(whole.area),
        };
    }
    drawings.push(whole);
}

/// A diagonal may part a cell's two headings.
fn halves_its_cell(Area { x, y }: Area, rules: &Rules) -> bool {
    let is_on_wall = |end: f32| rules.has_wall(Extent::at(end).padded(TOUCH), y.middle());
    let is_on_floor = |end: f32| rules.has_floor(Extent::at(end).padded(TOUCH), x.middle());
    is_on_wall(x.start) && is_on_wall(x.end) && is_on_floor(y.start) && is_on_floor(y.end)
}

/// Stands for a picture that is a cell's whole content, so that the cell does not seem empty. One
/// that lies under text or rules is a watermark.
fn crossed_out(picture: Area, page: &Page) -> Option<Drawing> {
    let Area { x, y } = picture.padded(-TOUCH);
    let is_watermark = page.rules.has_wall(x, y.middle())
        || page.rules.has_floor(y, x.middle())
        || page
            .phrases
            .iter()
            .any(|own| picture.has_middle_of(own.area));
    (!is_watermark).then(|| Drawing {
        strokes: vec![
            Stroke::between((x.start, y.start), (x.end, y.end)),
            Stroke::between((x.start, y.end), (x.end, y.start)),
        ],
        area: picture,
    })
}
