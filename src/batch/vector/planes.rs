//! A circuit over long planes.

use core::ops::{BitAnd, BitOr, BitXor, Not, Range};

use fearless_simd::prelude::*;
use fearless_simd::{Simd, dispatch};

use super::{before_line, level};
use crate::circuit::Circuit;

/// The processor's widest vector, with operators that stay calls in unoptimised builds.
#[derive(Clone, Copy)]
struct Vector<T: Simd>(T::u64s);

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl<T: Simd> $name for Vector<T> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
operators!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl<T: Simd> Not for Vector<T> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn not(self) -> Self {
        Self(!self.0)
    }
}

/// Returns the elements that it has done. All planes have one length.
#[inline]
pub fn sliced<C: Circuit<I, S, O>, const I: usize, const S: usize, const O: usize>(
    inputs: &[&[u64]; I],
    state: &mut [&mut [u64]; S],
    outputs: &mut [&mut [u64]; O],
) -> Range<usize> {
    level().map_or(0..0, |level| dispatch!(level, simd => run::<_, C, I, S, O>(simd, inputs, state, outputs)))
}

#[inline(always)]
fn run<T: Simd, C: Circuit<I, S, O>, const I: usize, const S: usize, const O: usize>(
    simd: T,
    inputs: &[&[u64]; I],
    state: &mut [&mut [u64]; S],
    outputs: &mut [&mut [u64]; O],
) -> Range<usize> {
    let (width, length) = (T::u64s::LEN, inputs[0].len());
    // Aligning costs up to two vectors' worth of scalar work, which short planes do not repay.
    let start = if length >= 32 * width { before_line(outputs[0]) % width } else { 0 };
    let end = length - (length - start) % width;
    // Slices of one known length, in locals, let the bounds checks go.
    let inputs: [&[u64]; I] = inputs.map(|plane| &plane[..end]);
    let state: [&mut [u64]; S] = state.each_mut().map(|plane| &mut plane[..end]);
    let outputs: [&mut [u64]; O] = outputs.each_mut().map(|plane| &mut plane[..end]);
    let zero = Vector::<T>(T::u64s::splat(simd, 0));
    let mut at = start;
    while at < end && end - at >= width {
        let (mut arguments, mut own) = ([zero; I], [zero; S]);
        for plane in 0..I {
            arguments[plane].0 = T::u64s::from_slice(simd, &inputs[plane][at..][..width]);
        }
        for plane in 0..S {
            own[plane].0 = T::u64s::from_slice(simd, &state[plane][at..][..width]);
        }
        let results = C::apply(arguments, &mut own);
        for plane in 0..S {
            own[plane].0.store_slice(&mut state[plane][at..][..width]);
        }
        for plane in 0..O {
            results[plane].0.store_slice(&mut outputs[plane][at..][..width]);
        }
        at += width;
    }
    start..end
}
