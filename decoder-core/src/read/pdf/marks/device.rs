//! Is told all that a page draws, and keeps what a reader would see.

use hayro_interpret::font::{GlyphRun, PositionedGlyph};
use hayro_interpret::kurbo::{BezPath, Rect, Shape};
use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint, SoftMask,
};

use super::fonts::Faces;
use super::layers::Layers;
use super::mark::Marks;
use super::paths::{Canvas, Outline, is_thin};
use super::placing::{self, Placed};
use super::tone::{Palette, Tone};
use crate::model::area::{Area, Extent};
use crate::read::pdf::file::Watch;

/// On one page. A step is a glyph, a piece of a path, or the start of a form.
const MOST_STEPS: usize = 3_000_000;
const MOST_GLYPHS: usize = 200_000;
/// What it costs the library to start a form, in steps.
const CLIP_STEPS: usize = 20;

pub fn area_of(rect: Rect) -> Area {
    Area {
        x: Extent::new(rect.x0 as f32, rect.x1 as f32),
        y: Extent::new(rect.y0 as f32, rect.y1 as f32),
    }
}

#[derive(Clone, Copy)]
pub struct Clip {
    pub area: Area,
    /// Whether it is that area, and not just inside it.
    is_exact: bool,
}

struct Group {
    is_opaque: bool,
    opacity: f32,
}

pub struct Recorder<'f> {
    pub marks: Marks,
    faces: &'f mut Faces,
    palette: Palette,
    pub traced: &'f [Area],
    pub layers: Layers,
    clips: Vec<Clip>,
    /// The open transparency groups.
    groups: Vec<Group>,
    steps: usize,
    pub images: usize,
    pub image_tone: Tone,
}

impl<'f> Recorder<'f> {
    pub fn new(bounds: Rect, faces: &'f mut Faces, palette: Palette, traced: &'f [Area]) -> Self {
        Self {
            marks: Marks {
                page: area_of(bounds),
                ..Marks::default()
            },
            faces,
            palette,
            traced,
            layers: Layers::default(),
            clips: Vec::new(),
            groups: Vec::new(),
            steps: 0,
            images: 0,
            image_tone: Tone::Dark,
        }
    }

    pub fn finish(self) -> Marks {
        let mut marks = self.marks;
        self.layers.drop_hidden(&mut marks);
        marks.directions[0] = marks.glyphs.iter().filter(|own| !own.is_space()).count();
        marks
    }

    pub fn spend(&mut self, steps: usize) {
        self.steps += steps;
        if self.steps > MOST_STEPS || self.marks.glyphs.len() > MOST_GLYPHS {
            Watch::give_up();
        }
    }

    pub fn clip(&self) -> Clip {
        self.clips.last().copied().unwrap_or(Clip {
            area: self.marks.page,
            is_exact: true,
        })
    }

    fn push_clip(&mut self, bounds: Rect, is_exact: bool) {
        self.spend(CLIP_STEPS);
        let outer = self.clip();
        self.clips.push(Clip {
            area: outer.area.within(area_of(bounds)),
            is_exact: is_exact && outer.is_exact,
        });
    }

    /// Whether what is painted now hides all that is under its bounds.
    pub fn is_opaque(&self, blend: BlendMode, mask: Option<&SoftMask>) -> bool {
        blend == BlendMode::Normal
            && mask.is_none()
            && self.clip().is_exact
            && self.groups.iter().all(|group| group.is_opaque)
    }

    /// `None` if `paint` cannot be seen through the open groups.
    fn tone(&self, paint: &Paint) -> Option<Tone> {
        let opacity: f32 = self.groups.iter().map(|group| group.opacity).product();
        self.palette.tone(paint)?.faded(opacity)
    }

    /// Whether a line in `area` shows. A white one on white still rubs out what is under it.
    fn line_shows(&mut self, tone: Tone, area: Area, props: &DrawProps) -> bool {
        let shows = self.layers.shows(tone, area);
        let is_solid = self.palette.is_solid(&props.paint)
            && self.is_opaque(props.blend_mode, props.soft_mask.as_ref());
        if !shows && is_solid && is_thin(area) {
            self.layers.cover(area, &self.marks);
        }
        shows
    }

    pub fn canvas(&mut self, tone: Tone) -> Canvas<'_> {
        Canvas {
            clip: self.clip().area,
            marks: &mut self.marks,
            is_pale: tone != Tone::Dark,
        }
    }

    fn fill(&mut self, mut outlines: Vec<Outline>, props: &DrawProps, tone: Tone) {
        let clip = self.clip();
        let may_hide =
            outlines.len() == 1 && self.is_opaque(props.blend_mode, props.soft_mask.as_ref());
        outlines.retain(|own| !is_thin(own.area) || self.line_shows(tone, own.area, props));
        for outline in self.canvas(tone).fill(&outlines) {
            let area = outline.area.within(clip.area);
            if tone != Tone::White {
                self.layers.shade(area);
            }
            if may_hide && outline.is_rectangle() && self.palette.is_solid(&props.paint) {
                self.layers.cover(area, &self.marks);
            }
        }
    }

    fn glyph<'a>(&mut self, glyph: &PositionedGlyph<'a>, props: &DrawProps<'a>, tone: Tone) {
        let face = self.faces.of(glyph, &props.paint);
        let Some(Placed { mark, turns }) =
            placing::place(face, props.transform * glyph.transform())
        else {
            return;
        };
        let area = mark.area();
        if self.clip().area.has_middle_of(area) && self.layers.shows(tone, area) {
            mark.add(turns, &mut self.canvas(tone));
        }
    }
}

impl<'a> Device<'a> for Recorder<'_> {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.spend(path.elements().len());
        let Some(tone) = self.tone(&props.paint) else {
            return;
        };
        match mode {
            DrawMode::Fill(_) => self.fill(Outline::all(path, props.transform, true), &props, tone),
            DrawMode::Stroke(pen) | DrawMode::FillAndStroke(_, pen) => {
                let weight = pen.line_width * props.transform.determinant().abs().sqrt() as f32;
                for outline in Outline::all(path, props.transform, false) {
                    if self.line_shows(tone, outline.area.padded(weight / 2.0), &props) {
                        self.canvas(tone).stroke(&outline, weight);
                    }
                }
            }
            DrawMode::Invisible => {}
        }
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        self.spend(run.glyphs().len());
        // Invisible text is a machine's guess at a scan.
        let tone = self
            .tone(&props.paint)
            .filter(|_| !matches!(mode, DrawMode::Invisible));
        if let Some(tone) = tone {
            for glyph in run.glyphs() {
                self.glyph(glyph, &props, tone);
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.spend(CLIP_STEPS);
        if self.groups.iter().all(|group| group.opacity > 0.0) {
            self.image(&image, &props);
        }
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        let bounds = clip.path.bounding_box();
        let is_rectangle = clip.path.area().abs() > 0.99 * bounds.area();
        self.push_clip(bounds, is_rectangle);
    }

    fn push_clip_rect(&mut self, rect: &Rect) {
        self.push_clip(*rect, true);
    }

    fn pop_clip(&mut self) {
        self.clips.pop();
    }

    fn push_transparency_group(&mut self, opacity: f32, mask: Option<SoftMask>, blend: BlendMode) {
        let is_opaque = opacity >= 1.0 && mask.is_none() && blend == BlendMode::Normal;
        self.groups.push(Group { is_opaque, opacity });
    }

    fn pop_transparency_group(&mut self) {
        self.groups.pop();
    }
}
