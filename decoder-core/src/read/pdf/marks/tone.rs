//! How a paint looks on white paper.

use hayro_interpret::Paint;
use hayro_interpret::color::Color;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    White,
    Pale,
    Dark,
}

impl Tone {
    /// `None` if the paint is wholly transparent.
    fn of(darkness: f32, opacity: f32) -> Option<Self> {
        match darkness * opacity {
            _ if opacity <= 0.0 => None,
            ..0.02 => Some(Self::White),
            ..0.3 => Some(Self::Pale),
            _ => Some(Self::Dark),
        }
    }

    /// As it looks in a group of that `opacity`.
    pub fn faded(self, opacity: f32) -> Option<Self> {
        Some(match Self::of(1.0, opacity)? {
            Self::White => return None,
            Self::Pale if self == Self::Dark => Self::Pale,
            _ => self,
        })
    }
}

/// Judges paints. The library tells a colour's opacity only with its red, green and blue, and for
/// printing inks it first builds a colour profile, which takes longer than reading a page. So it is
/// asked only when the page's range of opacities leaves a doubt.
#[derive(Clone, Copy)]
pub struct Palette {
    pub least_opacity: f32,
}

impl Palette {
    pub const ANY: Self = Self { least_opacity: 0.0 };

    /// `None` if it is wholly transparent.
    pub fn tone(self, paint: &Paint) -> Option<Tone> {
        let Paint::Color(colour) = paint else {
            return Some(Tone::Pale);
        };
        let darkness = darkness(colour);
        let faintest = Tone::of(darkness, self.least_opacity);
        if faintest == Tone::of(darkness, 1.0) {
            return faintest;
        }
        Tone::of(darkness, opacity(colour))
    }

    pub fn is_solid(self, paint: &Paint) -> bool {
        matches!(paint, Paint::Color(colour) if self.least_opacity == 1.0 || opacity(colour) == 1.0)
    }
}

fn opacity(colour: &Color) -> f32 {
    let [.., opacity] = colour.to_rgba().components();
    opacity
}

/// Cyan, magenta, yellow and black, if it is given in them.
fn inks(colour: &Color) -> Option<[f32; 4]> {
    let inks: [f32; 4] = colour.components().try_into().ok()?;
    (colour.color_space().num_components() == 4).then(|| inks.map(|ink| ink.clamp(0.0, 1.0)))
}

/// How much it takes of the one of red, green and blue that it takes most of.
fn darkness(colour: &Color) -> f32 {
    if let Some([cyan, magenta, yellow, black]) = inks(colour) {
        return 1.0 - (1.0 - cyan.max(magenta).max(yellow)) * (1.0 - black);
    }
    let [red, green, blue, _] = colour.to_rgba().components();
    1.0 - red.min(green).min(blue)
}
