//! Every speed figure, as a ratio to a peer in the same run. `cargo bench -- WORD` runs the
//! groups whose names hold WORD.

mod gather;
mod harness;
#[cfg(target_arch = "x86_64")]
mod intrinsics;
mod larger;
mod lcd;
mod mnemonics;
mod rv32i;
mod sboxes;
mod shuffles;

use truth_decoder::__private::Vectors;

/// Tables of random entries, named for their inputs and outputs.
mod random {
    include!(concat!(env!("OUT_DIR"), "/Random4x32.rs"));
    include!(concat!(env!("OUT_DIR"), "/Random7x8.rs"));
    include!(concat!(env!("OUT_DIR"), "/Random8x8.rs"));
    include!(concat!(env!("OUT_DIR"), "/Random8x16.rs"));
    include!(concat!(env!("OUT_DIR"), "/Random12x8.rs"));
}

/// A name, and the races that it selects.
type Group = (&'static str, fn());

const SCALAR: &[Group] = &[
    ("lookup", lcd::single),
    ("rv32i", rv32i::run),
    ("mnemonics", mnemonics::run),
    ("memory", lcd::memory),
];
/// These are run at each level of vector support.
const VECTOR: &[Group] = &[
    ("slices", lcd::slices),
    ("bank", lcd::bank),
    ("sboxes", sboxes::run),
    ("shuffles", shuffles::run),
    ("larger", larger::run),
];

fn run_matching(groups: &[Group], filter: &str) {
    for (name, run) in groups {
        if name.contains(filter) {
            run();
        }
    }
}

fn main() {
    let filter: String = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'))
        .unwrap_or_default();
    println!("A ratio above 1 means that ours is faster. Times are for one item.");
    run_matching(SCALAR, &filter);
    let levels = Vectors::Sse2..=Vectors::current();
    for level in Vectors::ALL.into_iter().rev() {
        if levels.contains(&level) {
            level.set_limit();
            println!("\n======== {level:?} ========");
            run_matching(VECTOR, &filter);
        }
    }
}
