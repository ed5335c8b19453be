//! `decoder export`

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use decoder_core::__private::{self as compiler, Diagnostic, Format, Options};

use crate::arguments::Export;
use crate::console::Stop;
use crate::progress::ProgressLine;
use crate::rustfmt::Rustfmt;
use crate::stale;
use crate::tables::{compile, is_standard_input, load};

pub fn export(arguments: &Export) -> Result<(), Stop> {
    let format = format(arguments).map_err(Stop::Call)?;
    if arguments.as_printed && format != Format::Markdown {
        return Err(Stop::Call("`--as-printed` writes Markdown".to_owned()));
    }
    let options = options(arguments).map_err(Stop::Call)?;
    let name = name(arguments, format).map_err(Stop::Call)?;
    let destination = destination(arguments, format).map_err(Stop::Call)?;
    let source = load(&arguments.table.file, &options)?;
    let exported = if arguments.as_printed {
        compiler::as_printed(&source, &options).map(String::into_bytes)
    } else {
        let (compiled, line) = (compile(&source, &options)?, ProgressLine::new());
        compiler::export(&compiled, format, &name, &mut |done| line.update(done))
    };
    let contents = exported.map_err(|error| Stop::of(&[error], Some(&source)))?;
    match (destination, format) {
        (Some(path), Format::Rust | Format::Standalone) if arguments.check => Ok(
            stale::check_rust(path, &String::from_utf8_lossy(&contents))?,
        ),
        (Some(path), _) if arguments.check => Ok(stale::check(path, &contents)?),
        (_, Format::Standalone) => {
            let formatted =
                Rustfmt::for_file(destination).format(&String::from_utf8_lossy(&contents));
            write(
                destination,
                formatted.as_ref().map_or(&contents, |code| code.as_bytes()),
            )
        }
        _ => write(destination, &contents),
    }
}

fn format(arguments: &Export) -> Result<Format, String> {
    match (Format::from(arguments.format), arguments.standalone) {
        (format, false) => Ok(format),
        (Format::Rust, true) => Ok(Format::Standalone),
        (_, true) => Err("`--standalone` is only for `--format rust`".to_owned()),
    }
}

fn options(arguments: &Export) -> Result<Options, String> {
    arguments.flags.added_to(arguments.table.flags.options()?)
}

fn name(arguments: &Export, format: Format) -> Result<String, String> {
    let Some(name) = &arguments.name else {
        return Ok(default_name(&arguments.table.file));
    };
    if matches!(format, Format::Rust | Format::Standalone) {
        compiler::check_type_name(name)?;
    }
    Ok(name.clone())
}

fn default_name(file: &Path) -> String {
    let name = compiler::camel_case(&file.file_stem().unwrap_or_default().to_string_lossy());
    if compiler::check_type_name(&name).is_ok() {
        name
    } else {
        format!("Table{name}")
    }
}

/// `None` for standard output.
fn destination(arguments: &Export, format: Format) -> Result<Option<&Path>, String> {
    let path = arguments.destination.as_deref();
    match path.filter(|path| !is_standard_input(path)) {
        None if arguments.check => Err("`--check` needs a file to compare, not `-`".to_owned()),
        None if format == Format::Bin && io::stdout().is_terminal() => {
            Err("a ROM image is not text; write it to a file with `-o`".to_owned())
        }
        Some(path) if is_same_file(path, &arguments.table.file) => Err(format!(
            "`{}` is the table itself; export to another file",
            path.display()
        )),
        destination => Ok(destination),
    }
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((fs::canonicalize(a), fs::canonicalize(b)), (Ok(a), Ok(b)) if a == b)
}

pub fn write(destination: Option<&Path>, contents: &[u8]) -> Result<(), Stop> {
    let Some(path) = destination else {
        io::stdout().write_all(contents)?;
        return Ok(io::stdout().flush()?);
    };
    compiler::write_atomically(path, contents).map_err(|error| {
        Diagnostic::new(format!("cannot write `{}`: {error}", path.display())).into()
    })
}
