//! The kernels of a target without vectors: each leaves all of its work to the scalar code.

use core::ops::Range;

use super::Vectors;
use crate::circuit::Circuit;

/// What the kernels need of a word type, which here is nothing.
pub trait Plain {}

impl<T> Plain for T {}

pub fn current(_limit: u8) -> Vectors {
    Vectors::None
}

pub fn shuffle<U, const N: usize>(_bytes: &[u8], _inputs: &[u8], _outputs: &mut [U]) -> bool {
    false
}

pub fn sliced<C: Circuit<I, S, O>, const I: usize, const S: usize, const O: usize>(
    _inputs: &[&[u64]; I],
    _state: &mut [&mut [u64]; S],
    _outputs: &mut [&mut [u64]; O],
) -> Range<usize> {
    0..0
}

pub fn to_planes<T, const N: usize>(_places: &[u8; N], _words: &[T], _planes: &mut [&mut [u64]; N]) -> usize {
    0
}

pub fn from_planes<T, const N: usize>(_places: &[u8; N], _planes: &[&[u64]; N], _words: &mut [T]) -> usize {
    0
}
