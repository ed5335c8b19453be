//! A page's drawing instructions, once they and all that they use are known to be safe to run.

use std::collections::HashSet;

use hayro_interpret::hayro_syntax::content::UntypedIter;
use hayro_interpret::hayro_syntax::object::dict::keys::{
    ANNOTS, AP, CA, CA_NS, CONTENTS, DECODE_PARMS, FONT, FORM, HEIGHT, IMAGE, METADATA, PARENT,
    PIECE_INFO, RESOURCES, SUBTYPE, WIDTH,
};
use hayro_interpret::hayro_syntax::object::{
    Array, Dict, MaybeRef, Name, ObjRef, Object, ObjectIdentifier, Stream,
};
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::hayro_syntax::xref::XRef;

use super::refusal::Refusal;
use super::streams::{Allowance, unpacked};
use crate::limits;

const PAGE_BYTES: usize = 64 << 20;
/// The library's memory for a byte of instructions is at most some hundred bytes, so that shorter
/// instructions need no look.
const HARMLESS_BYTES: usize = 512 << 10;
const MOST_PIXELS: u64 = 50_000_000;
const DEEPEST_SAVE: usize = 1000;
const LONGEST_PATH: usize = 1_000_000;
const LONGEST_TEXT: usize = 100_000;

pub struct Instructions {
    pub bytes: Vec<u8>,
    /// No paint of theirs is more transparent: 0 is opaque, and 1 is clear.
    pub most_transparency: f32,
}

/// Checks each object of a file once.
#[derive(Default)]
pub struct Contents {
    allowance: Allowance,
    seen: HashSet<ObjRef>,
    /// Whether large images will be decoded too.
    draws_images: bool,
    most_transparency: f32,
}

impl Contents {
    pub fn with_images() -> Self {
        Self {
            draws_images: true,
            ..Self::default()
        }
    }

    pub fn of(&mut self, page: &Page) -> Result<Instructions, Refusal> {
        let mut instructions: Vec<u8> = Vec::new();
        for stream in content_streams(page.raw())? {
            instructions.extend(instructions_of(&stream)?);
            instructions.push(b'\n');
            if instructions.len() > PAGE_BYTES {
                return Err(Refusal::TooComplex);
            }
        }
        check_instructions(&instructions)?;
        let resources = page.resources();
        let used: [&Dict; 6] = [
            &resources.fonts,
            &resources.x_objects,
            &resources.color_spaces,
            &resources.ext_g_states,
            &resources.patterns,
            &resources.shadings,
        ];
        check_fonts(&resources.fonts)?;
        let annotations: Array = page.raw().get(ANNOTS).unwrap_or_default();
        let appearances = annotations
            .iter::<Dict>()
            .filter_map(|annotation| annotation.get::<Dict>(AP));
        let roots = used
            .into_iter()
            .cloned()
            .chain(appearances)
            .map(Object::Dict);
        self.check_reachable(roots.collect(), page.xref())?;
        Ok(Instructions {
            bytes: instructions,
            most_transparency: self.most_transparency,
        })
    }

    fn check_reachable<'a>(
        &mut self,
        mut pending: Vec<Object<'a>>,
        xref: &'a XRef,
    ) -> Result<(), Refusal> {
        while let Some(object) = pending.pop() {
            match &object {
                Object::Stream(stream) => self.check_stream(stream)?,
                Object::Dict(dict) => {
                    self.most_transparency = self.most_transparency.max(transparency(dict))
                }
                _ => {}
            }
            for child in children(&object) {
                match child {
                    MaybeRef::NotRef(child) => pending.push(child),
                    MaybeRef::Ref(id) if self.seen.insert(id) => {
                        pending.extend(xref.get::<Object>(ObjectIdentifier::from(id)));
                    }
                    MaybeRef::Ref(_) => {}
                }
            }
        }
        Ok(())
    }

    fn check_stream(&mut self, stream: &Stream) -> Result<(), Refusal> {
        let dict = stream.dict();
        let side = |key: &[u8]| dict.get::<u32>(key).unwrap_or(0);
        let is_large = || side(WIDTH).max(side(HEIGHT)) > limits::PDF_IMAGE_SIDE;
        let pixels = || u64::from(side(WIDTH)) * u64::from(side(HEIGHT));
        match dict.get::<Name>(SUBTYPE).as_deref() {
            Some(FORM) => {
                let resources: Dict = dict.get(RESOURCES).unwrap_or_default();
                check_fonts(&resources.get(FONT).unwrap_or_default())?;
                check_instructions(&instructions_of(stream)?)
            }
            Some(IMAGE) if is_large() && !self.draws_images => Ok(()),
            Some(IMAGE) if pixels() > MOST_PIXELS => Err(Refusal::TooComplex),
            _ => self.allowance.charge(stream),
        }
    }
}

fn content_streams<'a>(page: &Dict<'a>) -> Result<Vec<Stream<'a>>, Refusal> {
    if let Some(array) = page.get::<Array>(CONTENTS) {
        let streams: Vec<Stream> = array.iter().collect();
        let is_whole = streams.len() == array.raw_iter().count();
        return is_whole.then_some(streams).ok_or(Refusal::Damaged);
    }
    match page.get::<Stream>(CONTENTS) {
        None if page.get_ref(CONTENTS).is_some() => Err(Refusal::Damaged),
        stream => Ok(stream.into_iter().collect()),
    }
}

fn instructions_of(stream: &Stream) -> Result<Vec<u8>, Refusal> {
    match unpacked(stream)?.data {
        Some(data) if !stream.dict().contains_key(DECODE_PARMS) => Ok(data),
        _ => Ok(stream.decoded_data().map_err(|_| Refusal::Damaged)?.into()),
    }
}

fn transparency(state: &Dict) -> f32 {
    let opacities = [CA, CA_NS]
        .into_iter()
        .filter_map(|key| state.get::<f32>(key));
    1.0 - opacities.fold(1.0, f32::min)
}

/// Text in a font that is lost would be shown in another, where it may be other letters.
fn check_fonts(fonts: &Dict) -> Result<(), Refusal> {
    let is_whole = fonts.keys().all(|name| fonts.get::<Dict>(&*name).is_some());
    is_whole.then_some(()).ok_or(Refusal::Damaged)
}

/// What an object refers to, but for what is never needed to draw it.
fn children<'a>(object: &Object<'a>) -> Vec<MaybeRef<Object<'a>>> {
    let dict = match object {
        Object::Array(array) => return array.raw_iter().collect(),
        Object::Dict(dict) => dict,
        Object::Stream(stream) => stream.dict(),
        _ => return Vec::new(),
    };
    let entries = dict.entries();
    let needed = entries.filter(|(key, _)| ![PARENT, METADATA, PIECE_INFO].contains(&&**key));
    needed.map(|(_, value)| value).collect()
}

/// Refuses what the library would pile up in memory before it draws anything.
fn check_instructions(instructions: &[u8]) -> Result<(), Refusal> {
    if instructions.len() <= HARMLESS_BYTES {
        return Ok(());
    }
    let (mut saves, mut path): (usize, usize) = (0, 0);
    let mut iterator = UntypedIter::new(instructions);
    while let Some(instruction) = iterator.next() {
        let mut text: usize = 0;
        match &**instruction.operator {
            b"q" | b"BMC" | b"BDC" => saves += 1,
            b"Q" | b"EMC" => saves = saves.saturating_sub(1),
            b"m" | b"l" | b"c" | b"v" | b"y" | b"re" => path += 1,
            b"S" | b"s" | b"f" | b"F" | b"f*" | b"B" | b"B*" | b"b" | b"b*" | b"n" => path = 0,
            b"Tj" | b"TJ" | b"'" | b"\"" => text = instruction.operands().map(text_length).sum(),
            _ => {}
        }
        if saves > DEEPEST_SAVE || path > LONGEST_PATH || text > LONGEST_TEXT {
            return Err(Refusal::TooComplex);
        }
    }
    Ok(())
}

fn text_length(operand: &Object) -> usize {
    match operand {
        Object::String(string) => string.as_bytes().len(),
        Object::Array(array) => array.data().len(),
        _ => 0,
    }
}
