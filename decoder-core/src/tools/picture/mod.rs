//! A table's part of its page with its cells outlined, above the same cells as they were read.

mod lettering;
mod overlay;
mod parts;

use std::sync::Arc;

use hayro::hayro_interpret::InterpreterSettings;
use hayro::hayro_syntax::Pdf;
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, Rect};
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::vello_cpu::{Pixmap, RasterizerSettings, RenderContext, Resources, TargetInit};
use hayro::{RenderCache, RenderSettings};
use image::{ImageFormat, RgbaImage};
use parts::Part;

use crate::compile::with_chosen_grid;
use crate::diagnostic::Diagnostic;
use crate::model::source::Source;
use crate::options::Options;
use crate::read::pdf::{Contents, Refusal, guarded, open, view_transform};

const PIXELS_PER_POINT: f32 = 2.5;
const LONGEST_SIDE: f32 = 8000.0;

/// A PNG file of the table that `options` choose, with the places of `errors` marked.
pub fn picture(
    source: &Source,
    options: &Options,
    errors: &[Diagnostic],
) -> Result<Vec<u8>, Diagnostic> {
    let path = source.path.as_deref().unwrap_or_default();
    let Some(printout) = &source.printout else {
        let message = format!("a picture is of a PDF file's page, and `{path}` is text");
        return Err(Diagnostic::new(message));
    };
    let lines = with_chosen_grid(source, options, |chosen| chosen.grid.lines.clone())?;
    let parts = parts::of(source, printout, &lines, errors);
    let file = Arc::clone(&printout.file);
    guarded(path, move |watch| {
        let pdf = open(&file)?;
        let mut canvas = Canvas::new(&parts);
        for part in &parts {
            watch.starts_page(part.view.page);
            let page = &pdf.pages()[part.view.page - 1];
            Contents::with_images().of(page)?;
            canvas.add(part, page)?;
        }
        canvas.png()
    })
}

struct Canvas {
    context: RenderContext,
    scale: f64,
    /// In points. Where the next part goes.
    top: f64,
}

impl Canvas {
    fn new(parts: &[Part]) -> Self {
        let width = parts
            .iter()
            .map(|own| own.area.x.length())
            .fold(1.0, f32::max);
        let height: f32 = parts.iter().map(|own| 2.0 * own.area.y.length()).sum();
        let scale = PIXELS_PER_POINT.min(LONGEST_SIDE / width.max(height));
        let pixels = |points: f32| (points * scale).ceil().max(1.0) as u16;
        Self {
            context: RenderContext::new(pixels(width), pixels(height)),
            scale: scale.into(),
            top: 0.0,
        }
    }

    fn add(&mut self, part: &Part, page: &Page) -> Result<(), Refusal> {
        let (x, y) = (part.area.x, part.area.y);
        let (width, height) = (f64::from(x.length()), f64::from(y.length()));
        let to_pixels = Affine::scale(self.scale) * Affine::translate((0.0, self.top));
        let to_corner = Affine::translate((-f64::from(x.start), -f64::from(y.start)));
        let (to_view, _) = view_transform(page, part.view.quarter_turns);
        self.context.set_transform(to_pixels);
        self.context
            .push_clip_rect(&Rect::new(0.0, 0.0, width, height));
        self.draw(page, to_pixels * to_corner * to_view);
        self.context.pop_clip();

        let overlay = Pdf::new(overlay::file(part)).map_err(|_| Refusal::Damaged)?;
        let overlay = &overlay.pages()[0];
        self.draw(overlay, to_pixels * view_transform(overlay, 0).0);
        self.top += 2.0 * height;
        Ok(())
    }

    fn draw(&mut self, page: &Page, transform: Affine) {
        let (interpreter, renderer) = (InterpreterSettings::default(), RenderSettings::default());
        let cache = RenderCache::new();
        hayro::render_into(
            page,
            &cache,
            &interpreter,
            &renderer,
            &mut self.context,
            transform,
        );
    }

    fn png(mut self) -> Result<Vec<u8>, Refusal> {
        self.context.flush();
        let (width, height) = (self.context.width(), self.context.height());
        let mut pixmap = Pixmap::new(width, height);
        let settings = RasterizerSettings {
            target_init: TargetInit::Clear(WHITE),
            ..RasterizerSettings::default()
        };
        self.context
            .render_with(&mut pixmap, &mut Resources::default(), settings);
        let pixels = pixmap.data_as_u8_slice().to_vec();
        let image = RgbaImage::from_raw(width.into(), height.into(), pixels);
        let mut file = std::io::Cursor::new(Vec::new());
        let written = image.and_then(|image| image.write_to(&mut file, ImageFormat::Png).ok());
        written
            .map(|()| file.into_inner())
            .ok_or(Refusal::TooComplex)
    }
}
