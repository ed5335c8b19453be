//! Annotations that change what a page says, and leave it to the viewer to draw them.

use hayro_interpret::hayro_syntax::object::dict::keys::{ANNOTS, AP, F, RECT, SUBTYPE};
use hayro_interpret::hayro_syntax::object::{Array, Dict, Name, Rect};
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::kurbo::Affine;
use hayro_interpret::util::RectExt;

use super::device::area_of;
use super::mark::Glyph;
use crate::model::area::{Area, Extent};
use crate::model::printout::UNNAMED_GLYPH;

/// The flags `Hidden` and `NoView`.
const UNSEEN: u32 = 1 << 1 | 1 << 5;
/// In points.
const SIZE: f32 = 6.0;

/// A sign with no name in the middle of each, so that a cell under one is an error.
pub fn unreadable(page: &Page, transform: Affine) -> Vec<Glyph> {
    let annotations: Array = page.raw().get(ANNOTS).unwrap_or_default();
    let sign = |annotation: Dict| {
        let changes_the_text = match &*annotation.get::<Name>(SUBTYPE)? {
            b"StrikeOut" | b"Redact" => true,
            b"FreeText" | b"Stamp" => !annotation.contains_key(AP),
            _ => false,
        };
        let is_seen = annotation.get::<u32>(F).unwrap_or(0) & UNSEEN == 0;
        let area = area_of(transform.transform_rect_bbox(annotation.get::<Rect>(RECT)?.to_kurbo()));
        let [x, y] = [area.x, area.y].map(|extent| Extent::at(extent.middle()).padded(SIZE / 2.0));
        (changes_the_text && is_seen).then(|| Glyph {
            text: format!("{UNNAMED_GLYPH}annotation>").into(),
            area: Area { x, y },
            baseline: y.end,
            size: SIZE,
            is_barred: false,
            is_pale: false,
            dash: None,
        })
    };
    annotations.iter::<Dict>().filter_map(sign).collect()
}
