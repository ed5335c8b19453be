//! Gathers written by hand for one instruction set each. Lengths are multiples of 64.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use truth_decoder::__private::Vectors;

/// A gather reads four bytes, so a table needs three more after its last entry.
pub const PADDING: usize = 3;

/// Looks bytes up by gathers, or one by one where there are none. `padded` is a table of a
/// power-of-two length, and its [`PADDING`].
pub fn gather(padded: &[u8], inputs: &[u16], outputs: &mut [u8]) {
    let entries = padded.len() - PADDING;
    assert!(entries.is_power_of_two());
    assert!(inputs.len() == outputs.len() && inputs.len().is_multiple_of(64));
    let mask = entries as i32 - 1;
    match Vectors::current() {
        // SAFETY: the level was detected at run time, and masked keys stay inside `padded`.
        #[cfg(target_arch = "x86_64")]
        Vectors::Avx512 => unsafe { gather_avx512(padded, mask, inputs, outputs) },
        // SAFETY: likewise.
        #[cfg(target_arch = "x86_64")]
        Vectors::Avx2 => unsafe { gather_avx2(padded, mask, inputs, outputs) },
        _ => {
            for (output, &key) in outputs.iter_mut().zip(inputs) {
                *output = padded[usize::from(key) & mask as usize];
            }
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f")]
unsafe fn gather_avx512(padded: &[u8], mask: i32, inputs: &[u16], outputs: &mut [u8]) {
    for (keys, results) in inputs.chunks_exact(16).zip(outputs.chunks_exact_mut(16)) {
        // SAFETY: the chunks have 16 items, and the caller answers for `mask`.
        unsafe {
            let keys = _mm512_cvtepu16_epi32(_mm256_loadu_si256(keys.as_ptr().cast()));
            let keys = _mm512_and_si512(keys, _mm512_set1_epi32(mask));
            let entries = _mm512_i32gather_epi32::<1>(keys, padded.as_ptr().cast());
            _mm_storeu_si128(results.as_mut_ptr().cast(), _mm512_cvtepi32_epi8(entries));
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
unsafe fn gather_avx2(padded: &[u8], mask: i32, inputs: &[u16], outputs: &mut [u8]) {
    let low_bytes = _mm256_set1_epi32(0x0C08_0400);
    let first_of_each_half = _mm256_setr_epi32(0, 4, 0, 0, 0, 0, 0, 0);
    for (keys, results) in inputs.chunks_exact(8).zip(outputs.chunks_exact_mut(8)) {
        // SAFETY: the chunks have 8 items, and the caller answers for `mask`.
        unsafe {
            let keys = _mm256_cvtepu16_epi32(_mm_loadu_si128(keys.as_ptr().cast()));
            let keys = _mm256_and_si256(keys, _mm256_set1_epi32(mask));
            let entries = _mm256_i32gather_epi32::<1>(padded.as_ptr().cast(), keys);
            let bytes = _mm256_shuffle_epi8(entries, low_bytes);
            let packed = _mm256_permutevar8x32_epi32(bytes, first_of_each_half);
            _mm_storel_epi64(results.as_mut_ptr().cast(), _mm256_castsi256_si128(packed));
        }
    }
}
