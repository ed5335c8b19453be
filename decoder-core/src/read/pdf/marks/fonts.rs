//! Names a font's glyphs. A file's own word is taken unless the glyph's shape says otherwise.

use std::collections::HashMap;
use std::rc::Rc;

use hayro_interpret::font::{Glyph, OutlineFontData};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::{CacheKey, Paint};
use skrifa::{FontRef, MetadataProvider};

use super::ink::{Ink, Stroke};
use super::paths::Outline;
use super::{symbol_font, tracer};
use crate::model::area::{Area, Extent};
use crate::model::printout::UNNAMED_GLYPH;

/// In ems above the baseline. A flat stroke that is higher is an overbar.
const LOWEST_BAR: f32 = 0.55;

/// What is known of one glyph of a font. Its lengths are in ems.
pub struct Face {
    pub text: Rc<str>,
    pub advance: f32,
    pub kind: Kind,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Plain,
    /// A letter that has its overbar built in.
    Barred,
    /// A flat stroke, such as a minus or an underscore.
    Dash(Area),
    /// An overbar for another glyph.
    Bar(Area),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    glyph: u128,
    code: u32,
}

/// Only ever looked up, so its order cannot reach the output.
#[derive(Default)]
pub struct Faces(HashMap<Key, Face>);

impl Faces {
    pub fn of<'a>(&mut self, glyph: &Glyph<'a>, paint: &Paint<'a>) -> &Face {
        let key = Key {
            glyph: match glyph {
                Glyph::Outline(glyph) => glyph.identifier().cache_key(),
                Glyph::Type3(glyph) => glyph.cache_key(),
            },
            code: glyph.char_code(),
        };
        self.0.entry(key).or_insert_with(|| face(glyph, paint))
    }
}

fn face<'a>(glyph: &Glyph<'a>, paint: &Paint<'a>) -> Face {
    let outlines = tracer::outlines(glyph, paint);
    let strokes: Vec<Stroke> = outlines
        .iter()
        .flat_map(|own| own.strokes.clone())
        .collect();
    let ink = Ink::of(&strokes);
    let advance = match glyph {
        Glyph::Outline(glyph) => glyph.advance_width(),
        Glyph::Type3(glyph) => glyph.advance_width(),
    };
    let advance = advance.unwrap_or(0.0) / 1000.0;
    let stated = stated_text(glyph);
    let (text, kind) = match ink {
        Some(ink) => (inked_text(stated, &ink), kind(&ink, &outlines, advance)),
        None => (blank_text(glyph, stated), Kind::Plain),
    };
    Face {
        text: if text.trim().is_empty() { " " } else { &text }.into(),
        advance,
        kind,
    }
}

fn inked_text(stated: Option<String>, ink: &Ink) -> String {
    let stated = stated.filter(|text| !text.trim().is_empty());
    // Some letters have an edge's shape in italics.
    let slants = stated
        .as_deref()
        .is_some_and(|text| "fIJSlsƒ∫/\\".contains(text));
    let sign = ink.arrow().or_else(|| ink.edge().filter(|_| !slants));
    match (sign, stated) {
        (Some(sign), _) => sign.to_owned(),
        (None, Some(stated)) if !ink.is_flat() || !stated.contains(char::is_alphanumeric) => stated,
        // The Chinese "one" and the Japanese long vowel are flat too.
        (None, Some(stated)) if stated.contains(['一', 'ー']) => stated,
        _ if ink.is_flat() => "–".to_owned(),
        _ => punctuation(ink.area).map_or_else(|| ink.placeholder(), str::to_owned),
    }
}

/// A glyph with no ink is a space whatever its name, unless its font is missing from the file.
fn blank_text(glyph: &Glyph, stated: Option<String>) -> String {
    match glyph {
        Glyph::Outline(own) if own.glyph_id().to_u32() == 0 && own.char_code() > 0x20 => {
            stated.unwrap_or_else(|| format!("{UNNAMED_GLYPH}{:04x}>", own.char_code()))
        }
        _ => " ".to_owned(),
    }
}

/// A speck on the baseline is a full stop, or a comma if it hangs below.
fn punctuation(ink: Area) -> Option<&'static str> {
    const SPECK: f32 = 0.25;
    const TAIL: f32 = 0.07;
    let is_speck = ink.x.length() < SPECK
        && (-SPECK..0.0).contains(&ink.y.start)
        && (-TAIL..SPECK).contains(&ink.y.end);
    is_speck.then_some(if ink.y.end > TAIL { "," } else { "." })
}

fn kind(ink: &Ink, outlines: &[Outline], advance: f32) -> Kind {
    let is_high = |y: Extent| y.end < -LOWEST_BAR;
    let is_bar = |own: &Outline| {
        own.strokes.len() == 4
            && is_high(own.area.y)
            && own.area.y.start <= ink.area.y.start
            && own.area.y.length() < 0.15
            && own.area.x.length() > 0.9 * advance
    };
    if !ink.is_flat() {
        let has_letter_below = |bar: &Outline| {
            let mut others = outlines.iter().filter(|own| !std::ptr::eq(*own, bar));
            others.all(|own| own.area.y.start > bar.area.y.end)
        };
        let mut bars = outlines.iter().filter(|own| is_bar(own));
        return if bars.any(has_letter_below) {
            Kind::Barred
        } else {
            Kind::Plain
        };
    }
    if is_high(ink.area.y) {
        Kind::Bar(ink.area)
    } else {
        Kind::Dash(ink.area)
    }
}

/// What the file or the font says that the glyph is, if that is a character with a public meaning.
fn stated_text(glyph: &Glyph) -> Option<String> {
    let font = match glyph {
        Glyph::Outline(glyph) => Some(glyph),
        Glyph::Type3(_) => None,
    };
    let text: String = match glyph.as_unicode() {
        Some(BfString::Char(character)) => character.into(),
        Some(BfString::String(text)) => text,
        None => {
            let font = font?;
            from_character_map(&font.font_data()?, font.glyph_id().to_u32())?.into()
        }
    };
    let public = |character: char| match u32::from(character) {
        code @ 0xF020..=0xF0FF if is_symbol_font(&font?.font_data()?) => {
            symbol_font::character(code as u8)
        }
        0xE000..=0xF8FF | 0xFFFD..=0xFFFF => None,
        _ if character.is_control() && !character.is_whitespace() => None,
        _ => Some(character),
    };
    let text: String = text.chars().map(public).collect::<Option<String>>()?;
    Some(without_ligatures(&text))
}

/// The character that a TrueType font itself maps to `glyph`.
fn from_character_map(font: &OutlineFontData, glyph: u32) -> Option<char> {
    let font = FontRef::new((*font.data).as_ref()).ok()?;
    let mut mappings = font.charmap().mappings();
    let (code, _) = mappings.find(|(_, own)| glyph != 0 && own.to_u32() == glyph)?;
    char::from_u32(code)
}

fn is_symbol_font(font: &OutlineFontData) -> bool {
    let name = font.postscript_name.as_deref().unwrap_or_default();
    let family = name.rsplit('+').next().unwrap_or(name);
    family.starts_with("Symbol")
}

fn without_ligatures(text: &str) -> String {
    const LIGATURES: [(&str, &str); 5] = [
        ("ﬀ", "ff"),
        ("ﬁ", "fi"),
        ("ﬂ", "fl"),
        ("ﬃ", "ffi"),
        ("ﬄ", "ffl"),
    ];
    let letters = LIGATURES.iter().find(|(ligature, _)| *ligature == text);
    letters.map_or(text, |(_, letters)| letters).to_owned()
}
