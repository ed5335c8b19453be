//! The user's names may be those of primitive types, and of the generated code's locals.
#![deny(warnings)]
#![allow(dead_code, nonstandard_style, unexpected_cfgs, unused_imports)]

use truth_decoder::decoder;

// defmt's own derive fails beside these, so `.ci/checks/packages.sh` runs this without it.
#[cfg(not(feature = "defmt"))]
mod more {
    pub struct bool;
    pub struct u8;
    pub struct u16;
    pub static state: () = ();
}
#[cfg(not(feature = "defmt"))]
use more::*;

struct str;
struct u64;
struct usize;
type i8 = ();
type f32 = ();

static word: () = ();
static result: () = ();
static g0: () = ();
static k: () = ();
const key: () = ();
const text0: () = ();

enum Locals { inputs, outputs, value, number, formatter, low, sample }
use Locals::*;

/// | EN | S[1:0] | Y | Mode | Gain |
/// |----|--------|---|------|------|
/// | L  | XX     | Z | Off  | 0    |
/// | Z  | XX     | L | Off  | 0    |
/// | H  | 0X     | H | Slow | 0.5  |
/// | H  | 1X     | L | Fast | 2    |
#[decoder(inputs = [EN, S], types(Gain = f32), latch(LE = [S]))]
struct Chip;

/// | Encoding  | Name | Note |
/// |-----------|------|------|
/// | 00kk kkkk | Jump | Far  |
/// | 10ww wwww | Load | Near |
#[decoder(column = "Name", unlisted = "none")]
enum Op {
    Jump { k: core::primitive::i8 },
    Load { #[decoder(bits = "w")] word: core::primitive::u8 },
}

fn main() {
    assert_eq!(Chip::gain_inputs(2.0).unwrap().s, 0b10);
    assert_eq!(Op::from_word(0x3F).unwrap().encode(), Some(0x3F));
    assert_eq!(Op::from_word(0x81).unwrap().note(), "Near");
}
