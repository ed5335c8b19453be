//! Lookups over slices of packed words.

use super::kernels;
use crate::target::PREFERS_SMALL;
use crate::word::Word;

/// The scalar loop.
#[inline]
#[track_caller]
pub fn one_by_one<T: Word, U: Word>(inputs: &[T], outputs: &mut [U], lookup: impl Fn(T) -> U) {
    assert!(
        inputs.len() == outputs.len(),
        "inputs and outputs differ in length"
    );
    for (output, &input) in outputs.iter_mut().zip(inputs) {
        *output = lookup(input);
    }
}

/// The scalar loop for a lookup so short that the loop's own instructions count.
#[inline]
#[track_caller]
pub fn by_table<T: Word, U: Word>(inputs: &[T], outputs: &mut [U], lookup: impl Fn(T) -> U) {
    let done: usize = match size_of::<U>() {
        _ if PREFERS_SMALL || inputs.len() != outputs.len() => 0,
        // Bytes are stored singly, and a longer run is slower. Eight wider words share their stores.
        1 => in_runs::<T, U, 4>(inputs, outputs, &lookup),
        _ => in_runs::<T, U, 8>(inputs, outputs, &lookup),
    };
    one_by_one(&inputs[done..], &mut outputs[done..], lookup);
}

/// Looks up `N` words in each turn of a loop, and returns how many that was in all.
#[inline]
fn in_runs<T: Word, U: Word, const N: usize>(
    inputs: &[T],
    outputs: &mut [U],
    lookup: impl Fn(T) -> U,
) -> usize {
    let (output_runs, _) = outputs.as_chunks_mut::<N>();
    let (input_runs, _) = inputs.as_chunks::<N>();
    for (outputs, inputs) in output_runs.iter_mut().zip(input_runs) {
        one_by_one(inputs, outputs, &lookup);
    }
    input_runs.len() * N
}

/// Looks up a table of `N` entries by byte shuffles. `bytes` holds the entries' lowest bytes, then
/// their next, and so on; each run is repeated to at least 64 bytes.
#[inline]
#[track_caller]
pub fn shuffle<U: Word, const N: usize>(
    bytes: &[u8],
    inputs: &[u8],
    outputs: &mut [U],
    lookup: impl Fn(u8) -> U,
) {
    if !kernels::shuffle::<U, N>(bytes, inputs, outputs) {
        by_table(inputs, outputs, lookup);
    }
}
