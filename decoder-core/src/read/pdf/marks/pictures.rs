//! What a picture on a page stands for: a rule, a sign, or the page's lines.

use hayro_interpret::hayro_syntax::object::Stream;
use hayro_interpret::hayro_syntax::object::dict::keys::{MASK, SMASK};
use hayro_interpret::kurbo::{Affine, Rect};
use hayro_interpret::{Image, ImageDrawProps};

use super::device::{Recorder, area_of};
use super::images::Bitmap;
use super::paths::{is_small, is_thin};
use super::tone::Tone;
use crate::model::area::Area;

/// A figure may be made of thousands of small tiles.
const MOST_IMAGES: usize = 300;
/// In points.
const SHORTEST_BAR: f32 = 2.5;

impl Recorder<'_> {
    pub fn image(&mut self, image: &Image, props: &ImageDrawProps) {
        let pixels = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let area = area_of(props.transform.transform_rect_bbox(pixels));
        self.marks.pictured += area.x.length() * area.y.length();
        if is_thin(area) && area.x.length().max(area.y.length()) > SHORTEST_BAR {
            self.thin_image(image, area);
        } else if is_small(area) {
            self.small_image(image, area, props.transform);
        } else {
            self.large_image(image, area, props);
        }
    }

    fn decodes_another(&mut self) -> bool {
        self.images += 1;
        self.images <= MOST_IMAGES
    }

    /// Once too many have been decoded, the rest are taken to be in the same ink as the last.
    fn decoded(&mut self, image: &Image) -> Option<Bitmap> {
        let bitmap = self
            .decodes_another()
            .then(|| Bitmap::of_small(image))
            .flatten()?;
        self.image_tone = bitmap.tone;
        Some(bitmap)
    }

    /// Old converters draw a rule as an image of a pixel or two.
    fn thin_image(&mut self, image: &Image, area: Area) {
        let has_ink = match self.decoded(image) {
            Some(bitmap) => !bitmap.strokes(Affine::IDENTITY).is_empty(),
            None => matches!(image, Image::Stencil(_)),
        };
        if has_ink && self.image_tone == Tone::Dark {
            self.canvas(Tone::Dark).bar(area);
        } else {
            self.layers.shade(area);
        }
    }

    fn small_image(&mut self, image: &Image, area: Area, transform: Affine) {
        self.layers.shade(area);
        match self.decoded(image) {
            Some(bitmap) => {
                let strokes = bitmap.strokes(transform);
                self.spend(strokes.len());
                for stroke in strokes {
                    self.canvas(bitmap.tone).scrap(stroke);
                }
            }
            None if self.image_tone == Tone::Dark => self.marks.pictures.push(area),
            None => {}
        }
    }

    fn large_image(&mut self, image: &Image, area: Area, props: &ImageDrawProps) {
        self.layers.shade(area);
        self.marks.backdrops.push(area);
        // A scan may lie over the text that a machine has guessed for it.
        let is_masked = |stream: &Stream| {
            [SMASK, MASK]
                .iter()
                .any(|key| stream.dict().contains_key(key))
        };
        if matches!(image, Image::Raster(raster) if !is_masked(raster.stream()))
            && self.is_opaque(props.blend_mode, props.soft_mask.as_ref())
        {
            self.layers
                .cover(area.within(self.clip().area), &self.marks);
        }
        let windows: Vec<Area> = self
            .traced
            .iter()
            .copied()
            .filter(|own| own.overlaps(area))
            .collect();
        if !windows.is_empty()
            && self.decodes_another()
            && let Some(bitmap) = Bitmap::of(image)
        {
            for window in windows {
                self.trace(&bitmap, window, props.transform);
            }
        }
    }

    /// Takes the lines of `bitmap` within `window` as drawn ones.
    fn trace(&mut self, bitmap: &Bitmap, window: Area, transform: Affine) {
        let Area { x, y } = window;
        let window = Rect::new(x.start.into(), y.start.into(), x.end.into(), y.end.into());
        let pixel = transform.determinant().abs().sqrt() as f32;
        let shortest = (SHORTEST_BAR / pixel) as usize;
        let bars = bitmap.bars(
            transform.inverse().transform_rect_bbox(window),
            shortest.max(2),
        );
        self.spend(bars.len());
        let areas = bars
            .into_iter()
            .map(|bar| area_of(transform.transform_rect_bbox(bar)));
        for area in areas.filter(|&area| is_thin(area)) {
            self.canvas(bitmap.tone).bar(area);
        }
    }
}
