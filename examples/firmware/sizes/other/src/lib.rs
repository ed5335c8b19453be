//! A second crate that uses the same tables as `sizes`.

#![no_std]

use truth_decoder::chips::Cd4543b;

#[inline(never)]
pub fn entries(word: u8) -> u8 {
    Cd4543b::TABLE[usize::from(word & 0x3F)] ^ Cd4543b::lookup(!word)
}
