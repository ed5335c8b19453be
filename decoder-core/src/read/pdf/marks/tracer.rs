//! The outline of a glyph, whether a font program or drawing instructions give it.

use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::kurbo::Point;
use hayro_interpret::kurbo::{Affine, BezPath};
use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint, SoftMask,
};

use super::images::Bitmap;
use super::ink::Stroke;
use super::paths::Outline;
use crate::read::pdf::file::Watch;

const MOST_STEPS: usize = 100_000;

/// Its connected parts, in ems from its origin, with y downwards.
pub fn outlines<'a>(glyph: &Glyph<'a>, paint: &Paint<'a>) -> Vec<Outline> {
    const EM: f64 = 1000.0;
    let to_ems = Affine::scale_non_uniform(1.0 / EM, -1.0 / EM);
    match glyph {
        Glyph::Outline(glyph) => Outline::all(&glyph.outline(), to_ems, true),
        Glyph::Type3(glyph) => {
            let mut tracer = Tracer::default();
            glyph.interpret(&mut tracer, to_ems, Affine::IDENTITY, paint);
            tracer.outlines
        }
    }
}

#[derive(Default)]
struct Tracer {
    outlines: Vec<Outline>,
    steps: usize,
}

impl Tracer {
    fn spend(&mut self, steps: usize) {
        self.steps += steps;
        if self.steps > MOST_STEPS {
            Watch::give_up();
        }
    }
}

impl<'a> Device<'a> for Tracer {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.spend(path.elements().len());
        let is_filled = matches!(mode, DrawMode::Fill(_));
        let outlines = Outline::all(path, props.transform, is_filled);
        self.outlines.extend(outlines);
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let strokes: Vec<Stroke> = match Bitmap::of_small(&image) {
            Some(bitmap) => bitmap.strokes(props.transform),
            // A picture that cannot be looked into is still ink, and no space.
            None => {
                let corner = Point::new(image.width().into(), image.height().into());
                vec![Stroke {
                    from: props.transform * Point::ZERO,
                    to: props.transform * corner,
                }]
            }
        };
        self.spend(strokes.len() + 1);
        self.outlines.extend(Outline::of(strokes));
    }

    fn push_clip_path(&mut self, _: &ClipPath) {
        self.spend(1);
    }

    fn draw_glyph_run(&mut self, _: &GlyphRun<'_, 'a>, _: DrawProps<'a>, _: &DrawMode) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_clip(&mut self) {}
    fn pop_transparency_group(&mut self) {}
}
