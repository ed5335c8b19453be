//! NEON, and its byte shuffles.

use fearless_simd::aarch64::Neon;
use fearless_simd::prelude::*;
use fearless_simd::{Level, u8x64};

use super::lanes::Vector;
use super::limit::limit;
use super::selection::Selection;
use super::shuffle::{Parts, Shuffler, run};
use crate::batch::level::Vectors;
use crate::circuit::Circuit;
use crate::word::Word;

/// The processor's best level that is within the limit.
#[inline]
pub fn select() -> Selection {
    let limit = limit();
    match Level::new().as_neon() {
        Some(simd) if limit >= Vectors::Bits128 => {
            Selection::new(Vectors::Bits128, Level::Neon(simd))
        }
        _ => Selection::SCALAR,
    }
}

/// Does all of the lookups, or none.
#[inline]
pub fn shuffle<U: Word, const N: usize>(table: &[u8], inputs: &[u8], outputs: &mut [U]) -> bool {
    select()
        .level
        .and_then(Level::as_neon)
        .is_some_and(|simd| run::<_, U, N>(simd, table, inputs, outputs))
}

#[inline(always)]
pub fn apply<T: Simd, C: Circuit<I, S, O>, const I: usize, const S: usize, const O: usize>(
    inputs: [Vector<T>; I],
    state: &mut [Vector<T>; S],
) -> [Vector<T>; O] {
    C::apply(inputs, state)
}

/// One `tbl` picks from four registers.
impl Shuffler for Neon {
    type Bytes = u8x64<Self>;
    const PART: usize = 64;

    #[inline(always)]
    fn prepare(self, table: &[u8], part: usize) -> Self::Bytes {
        u8x64::from_slice(self, &table[Self::PART * part..][..Self::PART])
    }

    /// A key outside a part gives zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pick<const N: usize>(self, parts: &Parts<Self::Bytes>, keys: Self::Bytes) -> Self::Bytes {
        let keys = keys & (N - 1) as u8;
        if N <= 16 {
            let (low_half, _) = parts[0].split();
            let (first_block, _) = low_half.split();
            return u8x64::block_splat(first_block).swizzle_dyn_within_blocks(keys);
        }
        let mut entries = parts[0].swizzle_dyn_precise(keys);
        for part in 1..N / Self::PART {
            entries |= parts[part].swizzle_dyn_precise(keys ^ (Self::PART * part) as u8);
        }
        entries
    }
}
