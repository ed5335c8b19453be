//! `decoder expand`

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use decoder_core::__private::{self as compiler, Diagnostic, Package};

use crate::arguments::Expand;
use crate::console::Stop;
use crate::export::{is_same_file, write};
use crate::manifest::Manifest;
use crate::rustfmt::Rustfmt;
use crate::stale;
use crate::tables::is_standard_input;

/// As for a table.
const MOST_BYTES: u64 = 16 << 20;

pub fn expand(arguments: &Expand) -> Result<(), Stop> {
    let destination = destination(arguments).map_err(Stop::Call)?;
    let file = Some(arguments.file.as_path()).filter(|path| !is_standard_input(path));
    let name = file.map_or(compiler::STANDARD_INPUT.to_owned(), |path| {
        path.display().to_string()
    });
    let text =
        read(file).map_err(|reason| Diagnostic::new(format!("cannot read `{name}`: {reason}")))?;
    let rustfmt = Rustfmt::for_file(destination.or(file));
    let package = Package {
        root: &Manifest::nearest(file).root,
        has_old_rust: Manifest::nearest(destination.or(file)).may_have_old_rust(),
        rustfmt: &|code| (!arguments.check).then(|| rustfmt.format(code)).flatten(),
    };
    let code =
        compiler::expand(&name, &text, &package).map_err(|reports| Stop::of_reports(&reports))?;
    match destination {
        Some(path) if arguments.check => Ok(stale::check_rust(path, &code)?),
        _ => write(destination, code.as_bytes()),
    }
}

/// `None` for standard output.
fn destination(arguments: &Expand) -> Result<Option<&Path>, String> {
    match arguments
        .destination
        .as_deref()
        .filter(|path| !is_standard_input(path))
    {
        None if arguments.check => Err("`--check` needs a file to compare, not `-`".to_owned()),
        Some(path) if is_same_file(path, &arguments.file) => Err(format!(
            "`{}` is the source itself; expand to another file",
            path.display()
        )),
        destination => Ok(destination),
    }
}

fn read(file: Option<&Path>) -> io::Result<String> {
    let stream: Box<dyn Read> = match file {
        Some(path) => Box::new(File::open(path)?),
        None => Box::new(io::stdin()),
    };
    let mut bytes: Vec<u8> = Vec::new();
    if stream.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64 > MOST_BYTES {
        return Err(io::Error::other("it is over the limit of 16 MiB"));
    }
    String::from_utf8(bytes).map_err(|_| io::Error::other("it is not UTF-8, as Rust source is"))
}
