//! The kernels of a target without vectors: each leaves all of its work to the scalar code.

// The signatures are those of the vector kernels.
#![allow(clippy::extra_unused_type_parameters)]

use core::ops::Range;

use super::level::Vectors;
use super::packing::Packing;
use crate::circuit::Circuit;

pub fn current() -> Vectors {
    Vectors::None
}

pub fn limit() -> Vectors {
    Vectors::None
}

pub fn set_limit(_level: Vectors) {}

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

pub fn to_planes<C: Packing, T, const N: usize>(
    _words: &[T],
    _planes: &mut [&mut [u64]; N],
) -> usize {
    0
}

pub fn from_planes<C: Packing, T, const N: usize>(
    _planes: &[&[u64]; N],
    _words: &mut [T],
) -> usize {
    0
}
