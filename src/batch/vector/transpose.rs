//! Between words and planes, 64 words at a time, by way of the processor's lane masks.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, dispatch, mask8x64, u8x64};

use super::{bytes, level};
use crate::word::Word;

/// Returns how many elements of each plane it has filled.
#[inline]
pub fn to_planes<T: Word, const N: usize>(places: &[u8; N], words: &[T], planes: &mut [&mut [u64]; N]) -> usize {
    level().map_or(0, |level| dispatch!(level, simd => split(simd, places, words, planes)))
}

/// Returns how many elements of each plane it has used.
#[inline]
pub fn from_planes<T: Word, const N: usize>(places: &[u8; N], planes: &[&[u64]; N], words: &mut [T]) -> usize {
    level().map_or(0, |level| dispatch!(level, simd => merge(simd, places, planes, words)))
}

#[inline(always)]
fn split<S: Simd, T: Word, const N: usize>(
    simd: S,
    places: &[u8; N],
    words: &[T],
    planes: &mut [&mut [u64]; N],
) -> usize {
    let count = words.len() / 64;
    let planes: [&mut [u64]; N] = planes.each_mut().map(|plane| &mut plane[..count]);
    for at in 0..count {
        let vectors = bytes::load::<S, u8x64<S>, T>(simd, &words[64 * at..][..64]);
        for plane in 0..N {
            let (byte, bit) = (usize::from(places[plane] / 8) % size_of::<T>(), 1 << (places[plane] % 8));
            planes[plane][at] = (vectors[byte] & bit).simd_eq(bit).to_bitmask();
        }
    }
    count
}

#[inline(always)]
fn merge<S: Simd, T: Word, const N: usize>(simd: S, places: &[u8; N], planes: &[&[u64]; N], words: &mut [T]) -> usize {
    let count = words.len() / 64;
    let planes: [&[u64]; N] = planes.map(|plane| &plane[..count]);
    let zero = u8x64::splat(simd, 0);
    for at in 0..count {
        let mut vectors = [zero; 16];
        for plane in 0..N {
            let (byte, bit) =
                (usize::from(places[plane] / 8) % size_of::<T>(), u8x64::splat(simd, 1 << (places[plane] % 8)));
            vectors[byte] |= mask8x64::from_bitmask(simd, planes[plane][at]).select(bit, zero);
        }
        bytes::store::<S, u8x64<S>, T>(vectors, &mut words[64 * at..][..64]);
    }
    count
}
