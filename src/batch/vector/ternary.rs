//! AVX-512's gates of three inputs.

#[cfg(target_arch = "x86")]
use core::arch::x86::_mm512_ternarylogic_epi64;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::_mm512_ternarylogic_epi64;

use fearless_simd::prelude::*;
use fearless_simd::{Simd, kernel, u64x8};

use super::lanes::Vector;
use crate::circuit::{Circuit, Ternary};

/// Evaluates a circuit in the best gates that `T` has.
#[inline(always)]
pub fn apply<T: Simd, C: Circuit<I, S, O>, const I: usize, const S: usize, const O: usize>(
    inputs: [Vector<T>; I],
    state: &mut [Vector<T>; S],
) -> [Vector<T>; O] {
    if const { size_of::<T::u64s>() == size_of::<[u64; 8]>() } {
        C::apply_ternary(inputs, state)
    } else {
        C::apply(inputs, state)
    }
}

impl<T: Simd> Ternary for Vector<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn ternary<const TABLE: i32>(a: Self, b: Self, c: Self) -> Self {
        let own = a.lanes.token();
        let simd = own.level().as_avx512().expect("only AVX-512 has 512 bits");
        let result = gate::<TABLE>(
            simd,
            a.lanes.as_slice(),
            b.lanes.as_slice(),
            c.lanes.as_slice(),
        );
        Self {
            lanes: T::u64s::from_slice(own, &result),
        }
    }
}

kernel!(
    #[inline(always)]
    fn gate<const TABLE: i32>(simd: Avx512, a: &[u64], b: &[u64], c: &[u64]) -> [u64; 8] {
        let a = u64x8::from_slice(simd, a).into();
        let b = u64x8::from_slice(simd, b).into();
        let c = u64x8::from_slice(simd, c).into();
        let result: u64x8<_> = _mm512_ternarylogic_epi64::<TABLE>(a, b, c).simd_into(simd);
        result.into()
    }
);
