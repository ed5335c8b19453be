//! Generates the S-boxes of DES, and tables of shapes that no real part has.

use std::error::Error;
use std::path::Path;

use decoder_core::Build;

/// The inputs and outputs of each table.
const SHAPES: [(usize, usize); 5] = [(4, 32), (7, 8), (8, 8), (8, 16), (12, 8)];

/// Random bits for each word, of which the highest are the best (after SplitMix64).
fn scrambled(word: u64) -> u64 {
    let mixed = (word + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 31).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

/// A table with `entry` for each word.
fn build(
    name: &str,
    (inputs, outputs): (usize, usize),
    entry: impl Fn(u64) -> u64,
) -> Result<Build, Box<dyn Error>> {
    let row = |word: u64| format!("{word:0inputs$b} {:0outputs$b}\n", entry(word));
    let rows: String = (0..1 << inputs).map(row).collect();
    let pla = format!(".i {inputs}\n.o {outputs}\n{rows}");
    let table = Path::new(&std::env::var("OUT_DIR")?).join(format!("{name}.pla"));
    // An unchanged table keeps its date, or the script would run on every build.
    if std::fs::read_to_string(&table).ok().as_ref() != Some(&pla) {
        std::fs::write(&table, pla)?;
    }
    Ok(Build::new(name, table))
}

fn main() -> Result<(), Box<dyn Error>> {
    for shape @ (inputs, outputs) in SHAPES {
        let name = format!("Random{inputs}x{outputs}");
        build(&name, shape, |word| scrambled(word) >> (64 - outputs))?
            .write(format!("{name}.rs"))?;
    }
    // High effort takes a minute, which only a build that will be timed is worth.
    let is_timed = std::env::var("PROFILE")? == "release";
    for (number, line) in (1..).zip(include_str!("tables/des.txt").lines().skip(1)) {
        let digits: Vec<u32> = line.chars().filter_map(|own| own.to_digit(16)).collect();
        // The outer bits choose the row, and the inner ones the column.
        let entry =
            |word: u64| digits[(word & 0x20 | (word & 1) << 4 | word >> 1 & 0xF) as usize].into();
        build(&format!("Des{number}"), (6, 4), entry)?
            .option("effort", if is_timed { "high" } else { "default" })
            .write(format!("Des{number}.rs"))?;
    }
    Ok(())
}
