//! The first step: what a page draws, as named glyphs, straight lines and scraps of other ink.

mod annotations;
mod device;
mod fonts;
mod images;
mod ink;
mod layers;
mod mark;
mod painter;
mod paths;
mod pictures;
mod placing;
mod symbol_font;
mod tone;
mod tracer;

pub use ink::{Ink, Stroke};
pub use mark::{Glyph, Line, Marks};
pub use painter::Painter;
#[cfg(feature = "picture")]
pub use {painter::view_transform, symbol_font::code as symbol_code};
