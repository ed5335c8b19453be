//! From a path on the command line to a checked table.

use std::fs::File;
use std::io;
use std::path::Path;

use decoder_core::__private::{self as compiler, Compiled, Options, Purpose, Source};

use crate::arguments::OneTable;
use crate::console::Stop;

pub fn compile_file(table: &OneTable) -> Result<Compiled, Stop> {
    let options = table.flags.options().map_err(Stop::Call)?;
    compile(&load(&table.file, &options)?, &options)
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn load(path: &Path, options: &Options) -> Result<Source, Stop> {
    load_for(Purpose::OneTable, path, options)
}

pub fn load_for(purpose: Purpose, path: &Path, options: &Options) -> Result<Source, Stop> {
    Ok(if is_standard_input(path) {
        compiler::load(compiler::STANDARD_INPUT, Ok(io::stdin()), options, purpose)
    } else {
        compiler::load(
            &path.display().to_string(),
            File::open(path),
            options,
            purpose,
        )
    }?)
}

pub fn compile(source: &Source, options: &Options) -> Result<Compiled, Stop> {
    compiler::compile(source, options).map_err(|failure| Stop::of(&failure.errors, Some(source)))
}
