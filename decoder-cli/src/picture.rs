//! `decoder show --picture`

use std::path::Path;

use decoder_core::__private::{self as compiler, Compiled, Diagnostic, Options, Source};

use crate::console::Stop;
use crate::export::{is_same_file, write};

/// The picture is written to `path` even if the table, which is from `file`, has errors.
pub fn compile_and_draw(
    source: &Source,
    options: &Options,
    path: &Path,
    file: &Path,
) -> Result<Compiled, Stop> {
    if is_same_file(path, file) {
        let message = format!(
            "`{}` is the table itself; draw to another file",
            path.display()
        );
        return Err(Stop::Call(message));
    }
    let outcome = compiler::compile(source, options);
    let errors: &[Diagnostic] = outcome.as_ref().err().map_or(&[], |own| &own.errors);
    let picture = compiler::picture(source, options, errors)
        .map_err(|error| Stop::of(&[error], Some(source)))?;
    write(Some(path), &picture)?;
    outcome.map_err(|failure| Stop::of(&failure.errors, Some(source)))
}
