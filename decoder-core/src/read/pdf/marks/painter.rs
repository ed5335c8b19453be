//! Runs a page's drawing instructions.

use super::annotations;
use hayro_interpret::hayro_syntax::object::dict::keys::USER_UNIT;
use hayro_interpret::{RenderContent, interpret_page};
use std::f64::consts::FRAC_PI_2;

use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::kurbo::{Affine, Rect};
use hayro_interpret::{Context, InterpreterCache, InterpreterSettings, TransformExt, interpret};

use super::device::Recorder;
use super::fonts::Faces;
use super::mark::Marks;
use super::tone::Palette;
use crate::model::area::Area;
use crate::read::pdf::file::Instructions;

/// Keeps a file's fonts from one page to the next.
#[derive(Default)]
pub struct Painter<'a> {
    cache: InterpreterCache<'a>,
    faces: Faces,
}

impl<'a> Painter<'a> {
    /// Large pictures are looked into only within the areas `traced`.
    pub fn marks(
        &mut self,
        page: &Page<'a>,
        instructions: &Instructions,
        quarter_turns: u8,
        traced: &[Area],
    ) -> Marks {
        let (transform, bounds) = view_transform(page, quarter_turns);
        // The page's own instructions have been unpacked already, and are run apart.
        let settings = InterpreterSettings {
            render_content: RenderContent::ANNOTATIONS,
            ..InterpreterSettings::default()
        };
        let mut context = Context::new(transform, bounds, &self.cache, page.xref(), settings);
        let palette = Palette {
            least_opacity: 1.0 - instructions.most_transparency,
        };
        let mut recorder = Recorder::new(bounds, &mut self.faces, palette, traced);
        let instructions = TypedIter::new(&instructions.bytes);
        interpret(instructions, page.resources(), &mut context, &mut recorder);
        // A reader's circles and arrows are no signs in cells.
        let scraps = recorder.marks.scraps.len();
        interpret_page(page, &mut context, &mut recorder);
        recorder.marks.scraps.truncate(scraps);
        recorder
            .marks
            .glyphs
            .extend(annotations::unreadable(page, transform));
        recorder.finish()
    }
}

/// What takes `page` to a view of it in points with y downwards, and the bounds of that view.
pub fn view_transform(page: &Page, quarter_turns: u8) -> (Affine, Rect) {
    let (width, height) = page.render_dimensions();
    let unit = page
        .raw()
        .get::<f64>(USER_UNIT)
        .filter(|unit| (0.01..=1000.0).contains(unit));
    let turn =
        Affine::rotate(f64::from(quarter_turns) * FRAC_PI_2) * Affine::scale(unit.unwrap_or(1.0));
    let turned = turn.transform_rect_bbox(Rect::new(0.0, 0.0, width.into(), height.into()));
    let shift = Affine::translate(-turned.origin().to_vec2());
    let transform = shift * turn * page.initial_transform(true).to_kurbo();
    (transform, turned.size().to_rect())
}
