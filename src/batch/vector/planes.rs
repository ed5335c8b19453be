//! A circuit over long planes.

use core::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Simd, dispatch};

use super::architecture::{apply, select};
use super::lanes::Vector;
use super::runs::{before_line, each_plane, indices, runs, runs_mut};
use crate::circuit::Circuit;

/// Aligning costs up to a vector's worth of scalar work, which fewer vectors do not repay.
const VECTORS_WORTH_ALIGNING: usize = 32;

/// Returns the elements that it has done. All planes have one length.
#[inline]
pub fn sliced<C: Circuit<I, S, O>, const I: usize, const S: usize, const O: usize>(
    inputs: &[&[u64]; I],
    state: &mut [&mut [u64]; S],
    outputs: &mut [&mut [u64]; O],
) -> Range<usize> {
    select().level.map_or(
        0..0,
        |level| dispatch!(level, simd => by_width::<_, C, I, S, O>(simd, inputs, state, outputs)),
    )
}

#[inline(always)]
fn by_width<T: Simd, C: Circuit<I, S, O>, const I: usize, const S: usize, const O: usize>(
    simd: T,
    inputs: &[&[u64]; I],
    state: &mut [&mut [u64]; S],
    outputs: &mut [&mut [u64]; O],
) -> Range<usize> {
    if const { T::u64s::LEN == 8 } {
        run::<T, C, I, S, O, 8>(simd, inputs, state, outputs)
    } else if const { T::u64s::LEN == 4 } {
        run::<T, C, I, S, O, 4>(simd, inputs, state, outputs)
    } else {
        run::<T, C, I, S, O, 2>(simd, inputs, state, outputs)
    }
}

/// `W` is the number of elements in a vector.
#[inline(always)]
fn run<
    T: Simd,
    C: Circuit<I, S, O>,
    const I: usize,
    const S: usize,
    const O: usize,
    const W: usize,
>(
    simd: T,
    inputs: &[&[u64]; I],
    state: &mut [&mut [u64]; S],
    outputs: &mut [&mut [u64]; O],
) -> Range<usize> {
    let start = if inputs[0].len() >= VECTORS_WORTH_ALIGNING * W {
        before_line(outputs[0]) % W
    } else {
        0
    };
    let count = (inputs[0].len() - start) / W;
    let inputs = runs::<I, W>(inputs, start, count);
    let state = runs_mut::<S, W>(state, start, count);
    let outputs = runs_mut::<O, W>(outputs, start, count);
    let zero = Vector::<T> {
        lanes: T::u64s::splat(simd, 0),
    };
    for at in indices(count) {
        let mut arguments = [zero; I];
        let mut own = [zero; S];
        each_plane!(plane < I => {
            arguments[plane].lanes = T::u64s::from_slice(simd, &inputs[plane][at]);
        });
        each_plane!(plane < S => {
            own[plane].lanes = T::u64s::from_slice(simd, &state[plane][at]);
        });
        let results = apply::<T, C, I, S, O>(arguments, &mut own);
        each_plane!(plane < S => own[plane].lanes.store_slice(&mut state[plane][at]));
        each_plane!(plane < O => results[plane].lanes.store_slice(&mut outputs[plane][at]));
    }
    start..start + count * W
}
