//! Table lookups by byte shuffles, for tables of up to 256 entries.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, dispatch, u8x16, u8x64};

use super::bytes::{self, ByteVector};
use super::{Vectors, before_line, level};
use crate::word::Word;

/// Does all of the lookups, or none.
#[inline]
pub fn shuffle<U: Word, const N: usize>(table: &[u8], inputs: &[u8], outputs: &mut [U]) -> bool {
    let Some(level) = level().filter(|_| inputs.len() >= 64 && Vectors::current() > Vectors::Sse2) else {
        return false;
    };
    dispatch!(level, simd => choose::<_, U, N>(simd, table, inputs, outputs));
    true
}

#[inline(always)]
fn choose<S: Simd, U: Word, const N: usize>(simd: S, table: &[u8], inputs: &[u8], outputs: &mut [U]) {
    // AVX-512 and NEON pick from 64 bytes in one instruction; the others pick from 16.
    if S::u8s::LEN == 64 || cfg!(target_arch = "aarch64") && N > 16 {
        run::<S, u8x64<S>, U, N, 64>(simd, table, inputs, outputs);
    } else {
        run::<S, S::u8s, U, N, 16>(simd, table, inputs, outputs);
    }
}

/// The first and last vectors overlap the aligned ones between them, so there is no scalar tail.
#[cfg_attr(not(debug_assertions), inline(always))]
fn run<S: Simd, V: ByteVector<S>, U: Word, const N: usize, const PART: usize>(
    simd: S,
    table: &[u8],
    inputs: &[u8],
    outputs: &mut [U],
) {
    let table = &table[..N.max(64) * size_of::<U>()];
    let (skip, last) = (before_line(outputs), inputs.len() - V::LEN);
    for at in [0, (V::LEN).min(last), (2 * V::LEN).min(last), (3 * V::LEN).min(last)]
        .into_iter()
        .take(64 / V::LEN)
        .chain([last])
    {
        one::<S, V, U, N, PART>(simd, table, &inputs[at..][..V::LEN], &mut outputs[at..][..V::LEN]);
    }
    for (inputs, outputs) in inputs[skip..].chunks_exact(V::LEN).zip(outputs[skip..].chunks_exact_mut(V::LEN)) {
        one::<S, V, U, N, PART>(simd, table, inputs, outputs);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn one<S: Simd, V: ByteVector<S>, U: Word, const N: usize, const PART: usize>(
    simd: S,
    table: &[u8],
    inputs: &[u8],
    outputs: &mut [U],
) {
    let keys = V::from_slice(simd, inputs);
    let mut vectors = [keys; 16];
    for byte in 0..size_of::<U>() {
        vectors[byte] = pick::<S, V, N, PART>(simd, &table[byte * N.max(64)..][..N.max(64)], keys);
    }
    bytes::store::<S, V, U>(vectors, outputs);
}

/// Shuffles each part of the table, and chooses among the results by the keys' higher bits.
#[cfg_attr(not(debug_assertions), inline(always))]
fn pick<S: Simd, V: ByteVector<S>, const N: usize, const PART: usize>(simd: S, table: &[u8], keys: V) -> V {
    let (mut results, mut count) = ([keys; 16], N.div_ceil(PART));
    let mut bit = PART;
    if PART == 64 && N > 64 {
        (count, bit) = (N / 128, 128);
        for part in 0..count {
            let (low, high) = table[128 * part..][..128].split_at(64);
            results[part] = V::from_slice(simd, low).concat_swizzle_dyn(V::from_slice(simd, high), keys & 127);
        }
    } else {
        for part in 0..count {
            let (entries, within) = (&table[PART * part..][..PART], keys & (PART - 1) as u8);
            results[part] = match PART {
                64 => V::from_slice(simd, entries).swizzle_dyn(within),
                _ => V::block_splat(u8x16::from_slice(simd, entries)).swizzle_dyn_within_blocks(within),
            };
        }
    }
    for _ in 0..count.ilog2() {
        let is_high = (keys & bit as u8).simd_eq(bit as u8);
        (count, bit) = (count / 2, bit * 2);
        for part in 0..count {
            results[part] = is_high.select(results[2 * part + 1], results[2 * part]);
        }
    }
    results[0]
}
