//! The 4543, against the ways that it is written by hand.

use std::hint::black_box;

use bitmatch::bitmatch;
use truth_decoder::chips::{Cd4543b, Cd4543bSliced};

use crate::harness::{Buffers, Planes, race, random_bytes};

/// Items that fit a first-level cache of 32 KiB: as bytes in and out, and as 13 planes.
const IN_CACHE: usize = 8 << 10;
const LANES: usize = 16 << 10;
const BEYOND_CACHE: usize = 64 << 20;

// The bits of a word.
const CODE: u8 = 0x0F;
const PHASE: u8 = 0x10;
const BLANK: u8 = 0x20;
const LOAD: u8 = 0x40;
const ALL_SEGMENTS: u8 = 0x7F;

type Bytes = Buffers<u8, u8>;

const fn by_match(word: u8) -> u8 {
    let lit = match word & (BLANK | CODE) {
        0 => 0x7E,
        1 => 0x30,
        2 => 0x6D,
        3 => 0x79,
        4 => 0x33,
        5 => 0x5B,
        6 => 0x5F,
        7 => 0x70,
        8 => 0x7F,
        9 => 0x7B,
        _ => 0,
    };
    if word & PHASE == 0 {
        lit
    } else {
        lit ^ ALL_SEGMENTS
    }
}

static TABLE: [u8; 64] = {
    let (mut table, mut word) = ([0; 64], 0);
    while word < 64 {
        table[word as usize] = by_match(word);
        word += 1;
    }
    table
};

fn by_table(word: u8) -> u8 {
    TABLE[usize::from(word & (BLANK | PHASE | CODE))]
}

#[constable::lookup]
const fn by_constable(word: u8) -> u8 {
    by_match(word)
}

#[bitmatch]
fn by_bitmatch(word: u8) -> u8 {
    let lit = #[bitmatch]
    match word {
        "??0?_0000" => 0x7E,
        "??0?_0001" => 0x30,
        "??0?_0010" => 0x6D,
        "??0?_0011" => 0x79,
        "??0?_0100" => 0x33,
        "??0?_0101" => 0x5B,
        "??0?_0110" => 0x5F,
        "??0?_0111" => 0x70,
        "??0?_1000" => 0x7F,
        "??0?_1001" => 0x7B,
        _ => 0,
    };
    if word & PHASE == 0 {
        lit
    } else {
        lit ^ ALL_SEGMENTS
    }
}

/// Each lookup waits for the one before, so none is vectorised or overlapped.
#[inline(always)]
fn chained(bytes: &mut Bytes, lookup: impl Fn(u8) -> u8) {
    bytes.outputs[0] = bytes
        .inputs
        .iter()
        .fold(0, |last, &input| lookup(input ^ last));
}

pub fn single() {
    let mut bytes = Bytes::new(&random_bytes(IN_CACHE));
    bytes.race(
        "4543: one lookup, in a loop",
        &[
            ("lookup", &|bytes| bytes.map(Cd4543b::lookup)),
            ("hand-written table", &|bytes| bytes.map(by_table)),
            ("hand-written match", &|bytes| bytes.map(by_match)),
            ("constable", &|bytes| bytes.map(by_constable)),
            ("bitmatch", &|bytes| bytes.map(by_bitmatch)),
        ],
    );
    bytes.race(
        "4543: one lookup, each waiting for the last",
        &[
            ("lookup", &|bytes| chained(bytes, Cd4543b::lookup)),
            ("hand-written table", &|bytes| chained(bytes, by_table)),
            ("hand-written match", &|bytes| chained(bytes, by_match)),
            ("constable", &|bytes| chained(bytes, by_constable)),
            ("bitmatch", &|bytes| chained(bytes, by_bitmatch)),
        ],
    );
}

pub fn memory() {
    let mut bytes = Bytes::new(&random_bytes(BEYOND_CACHE));
    let copy = |bytes: &mut Bytes| bytes.outputs.copy_from_slice(&bytes.inputs);
    race(
        "4543: 64 MiB",
        BEYOND_CACHE,
        &mut bytes,
        &[
            ("lookup_slice", &|bytes| {
                Cd4543b::lookup_slice(&bytes.inputs, &mut bytes.outputs)
            }),
            ("memcpy", &copy),
        ],
    );
}

pub fn slices() {
    let mut bytes = Bytes::new(&random_bytes(IN_CACHE));
    bytes.race(
        "4543: 8 KiB",
        &[
            ("lookup_slice", &|bytes| {
                Cd4543b::lookup_slice(&bytes.inputs, &mut bytes.outputs)
            }),
            ("hand-written table", &|bytes| bytes.map(by_table)),
        ],
    );
    let mut lanes = Lanes {
        bytes: Bytes::new(&random_bytes(LANES)),
        inputs: Planes::new(LANES),
        outputs: Planes::new(LANES),
    };
    circuit(&mut lanes);
    transposes(&mut lanes);
}

/// As many items in words as in planes.
struct Lanes {
    bytes: Bytes,
    inputs: Planes<6>,
    outputs: Planes<7>,
}

fn circuit(lanes: &mut Lanes) {
    let sliced =
        |lanes: &mut Lanes| Cd4543b::sliced_slice(lanes.inputs.read(), lanes.outputs.write());
    let memset = |lanes: &mut Lanes| {
        for plane in lanes.outputs.write() {
            plane.fill(0);
        }
    };
    race(
        "4543: 16,384 lanes",
        LANES,
        lanes,
        &[
            ("sliced_slice", &sliced),
            ("hand-written table", &|lanes| lanes.bytes.map(by_table)),
            ("memset of the outputs", &memset),
        ],
    );
}

fn by_shifts(lanes: &mut Lanes) {
    for (plane, bit) in lanes.inputs.write().into_iter().zip((0..6).rev()) {
        for (element, words) in plane.iter_mut().zip(lanes.bytes.inputs.chunks(64)) {
            *element = words.iter().enumerate().fold(0, |element, (lane, word)| {
                element | u64::from(word >> bit & 1) << lane
            });
        }
    }
}

fn transposes(lanes: &mut Lanes) {
    let to_planes =
        |lanes: &mut Lanes| Cd4543b::to_planes(&lanes.bytes.inputs, lanes.inputs.write());
    let from_planes =
        |lanes: &mut Lanes| Cd4543b::from_planes(lanes.outputs.read(), &mut lanes.bytes.outputs);
    race(
        "4543: transposing 16,384 words",
        LANES,
        lanes,
        &[
            ("to_planes", &to_planes),
            ("hand-written shifts", &by_shifts),
            ("from_planes", &from_planes),
        ],
    );
}

struct Bank {
    pins: Bytes,
    chips: Vec<Cd4543b>,
    state: Planes<4>,
    inputs: Planes<7>,
    outputs: Planes<7>,
}

pub fn bank() {
    let mut bank = Bank {
        pins: Bytes::new(&random_bytes(IN_CACHE)),
        chips: vec![Cd4543b::new(); IN_CACHE],
        state: Planes::new(IN_CACHE),
        inputs: Planes::new(IN_CACHE),
        outputs: Planes::new(IN_CACHE),
    };
    // Random enables would make a branch in `step` mispredict; the peer is spared that.
    for (index, pins) in bank.pins.inputs.iter_mut().enumerate() {
        *pins &= BLANK | PHASE | CODE;
        if index % 8 == 0 {
            *pins |= LOAD;
        }
    }
    let one_by_one = |bank: &mut Bank| {
        for ((chip, &pins), output) in black_box(&mut bank.chips)
            .iter_mut()
            .zip(bank.pins.inputs.iter())
            .zip(bank.pins.outputs.iter_mut())
        {
            *output = chip.step_word(pins);
        }
    };
    let in_lanes = |bank: &mut Bank| {
        Cd4543bSliced::step_slice(bank.state.write(), bank.inputs.read(), bank.outputs.write())
    };
    race(
        "4543: stepping a bank of 8,192",
        IN_CACHE,
        &mut bank,
        &[
            ("step_slice", &in_lanes),
            ("step_word, one by one", &one_by_one),
        ],
    );
}
