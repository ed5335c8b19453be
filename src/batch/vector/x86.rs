//! The x86 levels, and their byte shuffles.

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

use fearless_simd::prelude::*;
use fearless_simd::x86::{Avx2, Avx512, Sse4_2};
use fearless_simd::{Level, Simd, kernel, u8x16, u8x32, u8x64};

use super::bytes::ByteVector;
use super::limit::limit;
use super::selection::Selection;
use super::shuffle::{Parts, Shuffler, run};
pub use super::ternary::apply;
use crate::batch::level::Vectors;
use crate::word::Word;

/// The bytes in 128 bits, within which the older shuffles and all unpacking work.
const BLOCK: usize = 16;
/// A key's top bit chooses between a table's halves, which have this many entries.
const HALF: usize = 128;
const BLOCKS_IN_HALF: usize = HALF / BLOCK;

/// The processor's best level that is within the limit.
#[inline]
pub fn select() -> Selection {
    let limit = limit();
    let best = Level::new();
    if let Some(simd) = best.as_avx512()
        && limit >= Vectors::Avx512
    {
        Selection::new(Vectors::Avx512, Level::Avx512(simd))
    } else if let Some(simd) = best.as_avx2()
        && limit >= Vectors::Avx2
    {
        Selection::new(Vectors::Avx2, Level::Avx2(simd))
    } else if let Some(simd) = best.as_sse4_2()
        && limit >= Vectors::Bits128
    {
        Selection::new(Vectors::Bits128, Level::Sse4_2(simd))
    } else if let Some(simd) = best.as_sse2()
        && limit >= Vectors::Sse2
    {
        Selection::new(Vectors::Sse2, Level::Sse2(simd))
    } else {
        Selection::SCALAR
    }
}

/// Does all of the lookups, or none.
#[inline]
pub fn shuffle<U: Word, const N: usize>(table: &[u8], inputs: &[u8], outputs: &mut [U]) -> bool {
    match select().level {
        Some(Level::Avx512(simd)) => run::<_, U, N>(simd, table, inputs, outputs),
        Some(Level::Avx2(simd)) => run::<_, U, N>(simd, table, inputs, outputs),
        Some(Level::Sse4_2(simd)) => run::<_, U, N>(simd, table, inputs, outputs),
        _ => false,
    }
}

/// Wraps two-operand intrinsics whose exact behaviour the portable operations do not promise.
macro_rules! intrinsics {
    ($($name:ident: $level:ident $vector:ident $intrinsic:ident;)*) => {$(
        kernel!(
            #[inline(always)]
            fn $name(simd: $level, a: $vector<$level>, b: $vector<$level>) -> $vector<$level> {
                $intrinsic(a.into(), b.into()).simd_into(simd)
            }
        );
    )*};
}

intrinsics! {
    shuffle_128: Sse4_2 u8x16 _mm_shuffle_epi8;
    shuffle_256: Avx2 u8x32 _mm256_shuffle_epi8;
    low_256: Avx2 u8x32 _mm256_unpacklo_epi8;
    high_256: Avx2 u8x32 _mm256_unpackhi_epi8;
    permute_256: Avx2 u8x32 _mm256_permutevar8x32_epi32;
    low_512: Avx512 u8x64 _mm512_unpacklo_epi8;
    high_512: Avx512 u8x64 _mm512_unpackhi_epi8;
    permute_512: Avx512 u8x64 _mm512_permutexvar_epi8;
}

kernel!(
    #[inline(always)]
    fn permute_two(
        simd: Avx512,
        low: u8x64<Avx512>,
        high: u8x64<Avx512>,
        keys: u8x64<Avx512>,
    ) -> u8x64<Avx512> {
        _mm512_permutex2var_epi8(low.into(), keys.into(), high.into()).simd_into(simd)
    }
);

/// Unpacking works within 128 bits. This order of `length` keys undoes that.
#[inline(always)]
fn unpacking_order(at: usize, length: usize, size: usize) -> u8 {
    let run = BLOCK / size;
    (at % BLOCK / run * (length / size) + at / BLOCK * run + at % run) as u8
}

#[inline(always)]
fn by_top_bit<S: Simd, V: ByteVector<S>>(keys: V, [low, high]: [V; 2]) -> V {
    (keys & HALF as u8).simd_eq(HALF as u8).select(high, low)
}

/// Each part of 16 entries is kept XORed with the part before, within its half of the table.
#[inline(always)]
fn prepare_chain<S: Simd, V: ByteVector<S>>(simd: S, table: &[u8], part: usize) -> V {
    let own = u8x16::from_slice(simd, &table[BLOCK * part..][..BLOCK]);
    V::block_splat(if part.is_multiple_of(BLOCKS_IN_HALF) {
        own
    } else {
        own ^ u8x16::from_slice(simd, &table[BLOCK * part - BLOCK..][..BLOCK])
    })
}

/// A key that has been counted down below zero shuffles to zero, so the parts up to its own add
/// up to its entry.
#[cfg_attr(not(debug_assertions), inline(always))]
fn pick_chain<S: Simd, V: ByteVector<S>, const N: usize>(
    parts: &Parts<V>,
    keys: V,
    shuffle: impl Fn(V, V) -> V,
) -> V {
    let mut rest = keys & (N.min(HALF) - 1) as u8;
    let mut halves = [
        shuffle(parts[0], rest),
        shuffle(parts[BLOCKS_IN_HALF], rest),
    ];
    for step in 1..(N / BLOCK).min(BLOCKS_IN_HALF) {
        rest -= BLOCK as u8;
        halves = [
            halves[0] ^ shuffle(parts[step], rest),
            halves[1] ^ shuffle(parts[BLOCKS_IN_HALF + step], rest),
        ];
    }
    if N > HALF {
        by_top_bit::<S, V>(keys, halves)
    } else {
        halves[0]
    }
}

impl Shuffler for Sse4_2 {
    type Bytes = u8x16<Self>;
    const PART: usize = BLOCK;

    #[inline(always)]
    fn prepare(self, table: &[u8], part: usize) -> Self::Bytes {
        prepare_chain(self, table, part)
    }

    #[inline(always)]
    fn pick<const N: usize>(self, parts: &Parts<Self::Bytes>, keys: Self::Bytes) -> Self::Bytes {
        pick_chain::<Self, _, N>(
            parts,
            keys,
            #[inline(always)]
            |part, keys| shuffle_128(self, part, keys),
        )
    }
}

impl Shuffler for Avx2 {
    type Bytes = u8x32<Self>;
    const PART: usize = BLOCK;

    #[inline(always)]
    fn prepare(self, table: &[u8], part: usize) -> Self::Bytes {
        prepare_chain(self, table, part)
    }

    #[inline(always)]
    fn pick<const N: usize>(self, parts: &Parts<Self::Bytes>, keys: Self::Bytes) -> Self::Bytes {
        pick_chain::<Self, _, N>(
            parts,
            keys,
            #[inline(always)]
            |part, keys| shuffle_256(self, part, keys),
        )
    }

    #[inline(always)]
    fn order(self, keys: Self::Bytes, size: usize) -> Self::Bytes {
        match size {
            1 => keys,
            // Runs of four keys or more can move as 32-bit elements.
            2 | 4 => {
                let order = u8x32::from_fn(self, |at| match at % 4 {
                    0 => unpacking_order(at, 32, size) / 4,
                    _ => 0,
                });
                permute_256(self, keys, order)
            }
            _ => keys.swizzle_dyn(u8x32::from_fn(self, |at| unpacking_order(at, 32, size))),
        }
    }

    #[inline(always)]
    fn unpack(self, a: Self::Bytes, b: Self::Bytes) -> (Self::Bytes, Self::Bytes) {
        (low_256(self, a, b), high_256(self, a, b))
    }
}

impl Shuffler for Avx512 {
    type Bytes = u8x64<Self>;
    const PART: usize = 64;

    #[inline(always)]
    fn prepare(self, table: &[u8], part: usize) -> Self::Bytes {
        u8x64::from_slice(self, &table[Self::PART * part..][..Self::PART])
    }

    /// The permutes ignore a key's high bits, and a small table is repeated to fill a part.
    #[inline(always)]
    fn pick<const N: usize>(self, parts: &Parts<Self::Bytes>, keys: Self::Bytes) -> Self::Bytes {
        match N {
            ..=64 => permute_512(self, keys, parts[0]),
            128 => permute_two(self, parts[0], parts[1], keys),
            _ => {
                let low = permute_two(self, parts[0], parts[1], keys);
                let high = permute_two(self, parts[2], parts[3], keys);
                by_top_bit::<Self, _>(keys, [low, high])
            }
        }
    }

    #[inline(always)]
    fn order(self, keys: Self::Bytes, size: usize) -> Self::Bytes {
        if size == 1 {
            keys
        } else {
            let order = u8x64::from_fn(self, |at| unpacking_order(at, 64, size));
            permute_512(self, order, keys)
        }
    }

    #[inline(always)]
    fn unpack(self, a: Self::Bytes, b: Self::Bytes) -> (Self::Bytes, Self::Bytes) {
        (low_512(self, a, b), high_512(self, a, b))
    }
}
