//! Only the user's own uses of what is deprecated draw a warning.
#![deny(warnings)]
#![allow(unexpected_cfgs)]

use truth_decoder::decoder;

/// | State | Go | Next |
/// |-------|----|------|
/// | Idle  | L  | Idle |
/// | Idle  | H  | Busy |
/// | Busy  | X  | Idle |
#[decoder(inputs = [State, Go])]
#[derive(Clone, Copy)]
pub enum State {
    Idle,
    #[deprecated = "it never lasts"]
    Busy,
}

/// | S | Mode |
/// |---|------|
/// | L | Idle |
/// | H | Busy |
#[decoder(types(Mode = State))]
#[allow(deprecated)]
pub struct Uses;

/// | A | Y |
/// |---|---|
/// | L | H |
/// | H | L |
#[cfg(not(feature = "defmt"))] // Its derive warns of any deprecated type.
#[decoder]
#[deprecated]
pub struct Old;

fn main() {
    assert!(!State::Idle.inputs().go);
    assert!(Uses::mode_inputs(State::from_word(0b01)).unwrap().s);
}
