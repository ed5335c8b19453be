//! Tables of more than 8 inputs: `lookup_slice` against each way that it could take.

use std::cell::RefCell;

use truth_decoder::decoder;

use crate::gather::{PADDING, gather};
use crate::harness::{Buffers, Planes, noise};
use crate::mnemonics::{self, Rv32i};
use crate::random::Random12x8;

const WORDS: usize = 8 << 10;
/// For a lookup that branches: too many for the processor to learn.
const VARIED_WORDS: usize = 64 << 10;
/// The words that `lookup_slice` takes through planes at a time.
const BLOCK: usize = 2048;

/// | Address       | Select |
/// |---------------|--------|
/// | 0x0000-0x5FFF | 0b0001 |
/// | 0x6000-0x600F | 0b0010 |
/// | 0x6010-0x6013 | 0b0100 |
/// | 0x8000-0xFFFF | 0b1000 |
#[decoder(unlisted = "low")]
struct Map;

/// Too wide for a `TABLE`.
///
/// | Address               | Select |
/// |-----------------------|--------|
/// | 0x00000000-0x3FFFFFFF | 0b0001 |
/// | 0x48000000-0x6FFFFFFF | 0b0010 |
/// | 0x80000000-0x9BFFFFFF | 0b0100 |
/// | 0xE0000000-0xE00FFFFF | 0b1000 |
#[decoder(unlisted = "low")]
struct WideMap;

/// | A    | B   | C   | Y |
/// |------|-----|-----|---|
/// | 0xxx | 11x | xxx | 1 |
/// | 1111 | xxx | 000 | 1 |
/// | 1000 | 001 | 1x1 | 1 |
#[decoder(inputs = ["A:4", "B:3", "C:3"], unlisted = "low")]
struct Flag;

fn random_words<T: TryFrom<u64>>(count: usize) -> Vec<T> {
    let word = |number: u64| T::try_from(number >> (64 - 8 * size_of::<T>())).ok();
    noise().take(count).filter_map(word).collect()
}

/// The work of `lookup_slice` when it goes through planes.
macro_rules! by_planes {
    ($chip:ident) => {{
        let planes = RefCell::new((Planes::new(BLOCK), Planes::new(BLOCK)));
        move |words: &mut Buffers<_, _>| {
            let (inputs, outputs) = &mut *planes.borrow_mut();
            for (keys, results) in words
                .inputs
                .chunks(BLOCK)
                .zip(words.outputs.chunks_mut(BLOCK))
            {
                $chip::to_planes(keys, inputs.write());
                $chip::sliced_slice(inputs.read(), outputs.write());
                $chip::from_planes(outputs.read(), results);
            }
        }
    }};
}

/// Races a chip's `lookup_slice` on `words` against both of its ways, and any `others`.
macro_rules! contest {
    ($title:literal, $chip:ident, $words:expr, $lookup:expr $(, $others:expr)*) => {
        Buffers::new(&$words).race(
            $title,
            &[
                ("lookup_slice", &|words| $chip::lookup_slice(&words.inputs, &mut words.outputs)),
                ("scalar loop on lookup", &|words| words.map($lookup)),
                ("through planes", &by_planes!($chip)),
                $($others),*
            ],
        )
    };
}

/// The same for a chip that has a `TABLE` of bytes.
macro_rules! contest_with_table {
    ($title:literal, $chip:ident) => {{
        let entry = |word: u16| $chip::TABLE[usize::from(word) % $chip::TABLE.len()];
        let padded: Vec<u8> = [&$chip::TABLE[..], &[0; PADDING]].concat();
        contest!(
            $title,
            $chip,
            random_words::<u16>(WORDS),
            $chip::lookup,
            ("scalar loop on TABLE", &|words| words.map(entry)),
            ("hand-written gather", &|words| gather(
                &padded,
                &words.inputs,
                &mut words.outputs
            ))
        );
    }};
}

pub fn run() {
    contest_with_table!("10 inputs, one output", Flag);
    contest_with_table!("12 inputs, random entries", Random12x8);
    contest_with_table!("16 inputs, a memory map", Map);
    contest!(
        "32 inputs, a memory map",
        WideMap,
        random_words::<u32>(VARIED_WORDS),
        WideMap::lookup
    );
    let instruction = |word: u32| Rv32i::lookup(word).unwrap_or(Rv32i::UNLISTED);
    contest!(
        "32 inputs, RV32I",
        Rv32i,
        mnemonics::program(VARIED_WORDS),
        instruction
    );
}
