//! `decoder run`

use std::io::{self, BufRead, BufReader, BufWriter, Write};

use decoder_core::__private::{Machine, StepParser};

use crate::arguments::OneTable;
use crate::console::Stop;
use crate::tables::{compile_file, is_standard_input};

pub fn run(table: &OneTable) -> Result<(), Stop> {
    if is_standard_input(&table.file) {
        let message = "`run` reads its steps from standard input, so its table must be a file";
        return Err(Stop::Call(message.to_owned()));
    }
    let compiled = compile_file(table)?;
    let (machine, parser) = (Machine::new(&compiled.function), StepParser::of(&compiled));
    let mut state = machine.power_on();
    let mut steps = BufReader::new(io::stdin());
    let mut out = BufWriter::new(io::stdout());
    let mut line: Vec<u8> = Vec::new();
    for number in 1u64.. {
        // Whoever is typing, or waiting at the other end of a pipe, sees each answer at once.
        if steps.buffer().is_empty() {
            out.flush()?;
        }
        line.clear();
        if steps.read_until(b'\n', &mut line)? == 0 {
            break;
        }
        let step = parser
            .parse(&String::from_utf8_lossy(&line))
            .map_err(|problem| Stop::Call(format!("<stdin>:{number}: {problem}")))?;
        if let Some(inputs) = step {
            writeln!(out, "{}", machine.step(&mut state, inputs))?;
        }
    }
    Ok(out.flush()?)
}
