//! The dark parts of a picture. A small one may be a clock edge or an arrow, and a large one may
//! hold a whole page's rules and overbars.

use std::ops::Range;

use hayro_interpret::kurbo::{Affine, Point, Rect};
use hayro_interpret::{Image, ImageData, LumaData, Paint};

use super::ink::Stroke;
use super::tone::{Palette, Tone};
use crate::limits;

const HALF: u8 = 128;

pub struct Bitmap {
    samples: Vec<u8>,
    channels: usize,
    /// Where it paints at all. A stencil has nothing else.
    alpha: Option<Vec<u8>>,
    width: usize,
    height: usize,
    /// That of a stencil's paint. Other pictures have their own colours, and count as dark.
    pub tone: Tone,
}

/// A run of dark pixels that is repeated in some neighbouring rows, or columns.
struct Bar {
    along: Range<usize>,
    across: Range<usize>,
}

impl Bitmap {
    pub fn of(image: &Image) -> Option<Self> {
        let mut decoded: Option<Self> = None;
        match image {
            Image::Stencil(stencil) => {
                stencil.with_stencil(
                    |mask, paint| decoded = Some(Self::of_stencil(mask, paint)),
                    None,
                );
            }
            Image::Raster(raster) => {
                raster.with_rgba(
                    |data, alpha| decoded = Some(Self::of_colours(data, alpha)),
                    None,
                );
            }
        }
        decoded.filter(|own| {
            let pixels = own.width * own.height;
            own.samples.len() == pixels * own.channels
                && own.alpha.as_ref().is_none_or(|alpha| alpha.len() == pixels)
        })
    }

    pub fn of_small(image: &Image) -> Option<Self> {
        let is_small = image.width().max(image.height()) <= limits::PDF_IMAGE_SIDE;
        is_small.then(|| Self::of(image)).flatten()
    }

    fn of_stencil(mask: LumaData, paint: &Paint) -> Self {
        Self {
            samples: Vec::new(),
            channels: 0,
            tone: Palette::ANY.tone(paint).unwrap_or(Tone::White),
            width: mask.width as usize,
            height: mask.height as usize,
            alpha: Some(mask.data),
        }
    }

    fn of_colours(data: ImageData, alpha: Option<LumaData>) -> Self {
        let (width, height) = (data.width(), data.height());
        let (samples, channels) = match data {
            ImageData::Rgb(rgb) => (rgb.data, 3),
            ImageData::Luma(luma) => (luma.data, 1),
        };
        let alpha = alpha.filter(|own| (own.width, own.height) == (width, height));
        Self {
            samples,
            channels,
            tone: Tone::Dark,
            alpha: alpha.map(|own| own.data),
            width: width as usize,
            height: height as usize,
        }
    }

    /// Of three colours, green says most of how light a pixel looks.
    fn is_dark(&self, x: usize, y: usize) -> bool {
        let pixel = y * self.width + x;
        (self.channels == 0 || self.samples[pixel * self.channels + self.channels / 2] < HALF)
            && match &self.alpha {
                Some(alpha) => alpha[pixel] >= HALF,
                None => true,
            }
    }

    /// A stroke for each run of dark pixels. `transform` places the pixels.
    pub fn strokes(&self, transform: Affine) -> Vec<Stroke> {
        let corner = |x: usize, y: usize| transform * Point::new(x as f64, y as f64);
        let mut strokes: Vec<Stroke> = Vec::new();
        for y in 0..self.height {
            // From corner to corner, so that the rows of a coarse image touch.
            strokes.extend(
                runs(0..self.width, |x| self.is_dark(x, y)).map(|run| Stroke {
                    from: corner(run.start, y),
                    to: corner(run.end, y + 1),
                }),
            );
        }
        strokes
    }

    /// The straight bars of at least `shortest` pixels within `window`, both ways.
    pub fn bars(&self, window: Rect, shortest: usize) -> Vec<Rect> {
        let xs = window.x0 as usize..(window.x1 as usize).min(self.width);
        let ys = window.y0 as usize..(window.y1 as usize).min(self.height);
        let rect = |x: Range<usize>, y: Range<usize>| {
            Rect::new(x.start as f64, y.start as f64, x.end as f64, y.end as f64)
        };
        let level = bars(&xs, &ys, shortest, |x, y| self.is_dark(x, y));
        let upright = bars(&ys, &xs, shortest, |y, x| self.is_dark(x, y));
        let level = level.into_iter().map(|bar| rect(bar.along, bar.across));
        level
            .chain(upright.into_iter().map(|bar| rect(bar.across, bar.along)))
            .collect()
    }
}

fn runs(
    places: Range<usize>,
    is_dark: impl Fn(usize) -> bool,
) -> impl Iterator<Item = Range<usize>> {
    let mut at = places.start;
    std::iter::from_fn(move || {
        while at < places.end && !is_dark(at) {
            at += 1;
        }
        let start = at;
        while at < places.end && is_dark(at) {
            at += 1;
        }
        (at > start).then_some(start..at)
    })
}

fn bars(
    along: &Range<usize>,
    across: &Range<usize>,
    shortest: usize,
    is_dark: impl Fn(usize, usize) -> bool,
) -> Vec<Bar> {
    let (mut done, mut open): (Vec<Bar>, Vec<Bar>) = Default::default();
    for row in across.clone() {
        let mut above = std::mem::take(&mut open);
        for run in
            runs(along.clone(), |place| is_dark(place, row)).filter(|own| own.len() >= shortest)
        {
            let same = above.iter().position(|bar| bar.along == run);
            let start = same.map_or(row, |index| above.swap_remove(index).across.start);
            open.push(Bar {
                along: run,
                across: start..row + 1,
            });
        }
        done.append(&mut above);
    }
    done.append(&mut open);
    done.retain(|bar| bar.along.len() > bar.across.len());
    done
}
