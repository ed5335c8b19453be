//! Writes a cell's text in the two fonts that every PDF renderer has.

use pdf_writer::{Content, Name, Str};

use crate::model::area::Area;
use crate::read::pdf::symbol_code;
use crate::text::markup::{OVERBAR, SUPERSCRIPTS};

pub const COURIER: Name = Name(b"Courier-Bold");
pub const SYMBOL: Name = Name(b"Symbol");

/// In ems.
const ADVANCE: f32 = 0.6;
/// In points.
const SIZES: [f32; 8] = [9.0, 8.0, 7.0, 6.0, 5.0, 4.0, 3.0, 2.0];

#[derive(Clone, Copy)]
struct Letter {
    character: char,
    is_barred: bool,
}

/// Centres `text` in `area`, as large as it fits. The page's y runs downwards.
pub fn write(content: &mut Content, text: &str, area: Area) {
    let letters = letters(text);
    let wrap = |size: f32| wrapped(&letters, (area.x.length() / (ADVANCE * size)) as usize);
    let fits = |&size: &f32| {
        let lines = wrap(size);
        let widest = lines.iter().map(|line| line.len()).max().unwrap_or(0);
        widest as f32 * ADVANCE * size <= area.x.length()
            && lines.len() as f32 * size <= area.y.length()
    };
    let size = SIZES
        .into_iter()
        .find(fits)
        .unwrap_or(SIZES[SIZES.len() - 1]);
    let lines = wrap(size);
    let mut baseline = area.y.middle() - (lines.len() as f32 / 2.0 - 0.8) * size;
    for line in lines {
        let mut x = area.x.middle() - line.len() as f32 * ADVANCE * size / 2.0;
        for &letter in line {
            draw(content, letter, x, baseline, size);
            x += ADVANCE * size;
        }
        baseline += size;
    }
}

fn letters(text: &str) -> Vec<Letter> {
    let mut letters: Vec<Letter> = Vec::new();
    for character in text.chars() {
        match letters.last_mut() {
            Some(last) if character == OVERBAR => last.is_barred = true,
            _ => letters.push(Letter {
                character,
                is_barred: false,
            }),
        }
    }
    letters
}

/// Lines of at most `width` letters, but for a word that is longer.
fn wrapped(mut letters: &[Letter], width: usize) -> Vec<&[Letter]> {
    let is_space = |letter: &Letter| letter.character == ' ';
    let mut lines: Vec<&[Letter]> = Vec::new();
    while letters.len() > width {
        let last_fitting = letters[..=width].iter().rposition(is_space);
        let Some(space) = last_fitting.or_else(|| letters.iter().position(is_space)) else {
            break;
        };
        lines.push(&letters[..space]);
        letters = &letters[space + 1..];
    }
    lines.push(letters);
    lines
}

fn draw(content: &mut Content, letter: Letter, x: f32, baseline: f32, size: f32) {
    if letter.is_barred {
        content.rect(x, baseline - 0.85 * size, ADVANCE * size, 0.07 * size);
        content.fill_nonzero();
    }
    let (character, size, baseline) = match lowered(letter.character) {
        Some(character) => (character, 0.7 * size, baseline - 0.3 * size),
        None => (letter.character, size, baseline),
    };
    let Some((font, code)) = encoded(character) else {
        content.rect(
            x + 0.1 * size,
            baseline - 0.6 * size,
            0.4 * size,
            0.6 * size,
        );
        content.stroke();
        return;
    };
    content.begin_text().set_font(font, size);
    content.set_text_matrix([1.0, 0.0, 0.0, -1.0, x, baseline]);
    content.show(Str(&[code])).end_text();
}

/// What a raised character is on the line.
fn lowered(character: char) -> Option<char> {
    let raised = SUPERSCRIPTS.into_iter().chain(['⁽', '⁾']);
    let mut pairs = raised.zip("0123456789()".chars());
    pairs.find_map(|(raised, plain)| (raised == character).then_some(plain))
}

fn encoded(character: char) -> Option<(Name<'static>, u8)> {
    let code = match character {
        ' '..='~' | '¡'..='ÿ' => character as u8,
        '‘' | '’' => b'\'',
        '“' | '”' => b'"',
        '‐'..='―' => b'-',
        '†' => 0x86,
        '‡' => 0x87,
        _ => return Some((SYMBOL, symbol_code(character)?)),
    };
    Some((COURIER, code))
}
