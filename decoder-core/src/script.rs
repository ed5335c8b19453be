//! The entry point for build scripts.

use std::env;
use std::fmt;
use std::fs::File;
use std::path::{Path, PathBuf};

use crate::compile::compile;
use crate::diagnostic::{Diagnostic, Style};
use crate::emit::rust::Mode;
use crate::files::write_atomically;
use crate::generate::generate_file;
use crate::loading::{Purpose, load};
use crate::model::source::Source;
use crate::options::{Options, Syntax};
use crate::text::identifiers::check_type_name;

/// Generates from a table file the code that `#[decoder(file = ...)] pub struct Name;` would.
#[derive(Clone, Debug)]
pub struct Build {
    name: String,
    table: PathBuf,
    options: Vec<(String, String)>,
    mode: Mode,
}

impl Build {
    /// `name` is the struct's. A relative `table` path starts at the package's root, where Cargo
    /// runs build scripts.
    pub fn new(name: &str, table: impl AsRef<Path>) -> Self {
        Self {
            name: name.to_owned(),
            table: table.as_ref().to_owned(),
            options: Vec::new(),
            mode: Mode::Export,
        }
    }

    /// Sets an option as the `decoder` command's `--key=value` does, such as `("tie", "PH=0")`.
    /// `("segments", "false")` stands for `--no-segments`. A bad option is reported by
    /// [`write`](Self::write).
    #[must_use]
    pub fn option(mut self, key: &str, value: &str) -> Self {
        self.options.push((key.to_owned(), value.to_owned()));
        self
    }

    /// Makes the code that of `decoder export --standalone`: the types, `decode`, `lookup`, `step`
    /// and the ways back, with no need of `truth-decoder`. It needs the default feature `pretty`.
    #[cfg(feature = "pretty")]
    #[must_use]
    pub fn standalone(mut self) -> Self {
        self.mode = Mode::Standalone;
        self
    }

    /// Writes the code to `file`, and tells Cargo to run the script again when the table changes.
    /// A relative `file` is put in `OUT_DIR`. Without the default feature `pretty`, the code is
    /// not formatted.
    ///
    /// # Errors
    ///
    /// If the table or an option is bad, or a file cannot be read or written. An existing `file`
    /// is then left as it was.
    pub fn write(&self, file: impl AsRef<Path>) -> Result<(), Error> {
        println!("cargo::rerun-if-changed={}", self.table.display());
        let code = self.code()?;
        let file = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join(file);
        write_atomically(&file, code.as_bytes())
            .map_err(|error| Error::plain(format!("cannot write `{}`: {error}", file.display())))
    }

    fn code(&self) -> Result<String, Error> {
        check_type_name(&self.name).map_err(Error::plain)?;
        let mut options = Options::default();
        for (key, value) in &self.options {
            options.set(key, value).map_err(Error::plain)?;
        }
        let path = self.table.display().to_string();
        let source = load(&path, File::open(&self.table), &options, Purpose::OneTable)
            .map_err(|error| Error::of(&[error], None))?;
        let compiled = compile(&source, &options)
            .map_err(|failure| Error::of(&failure.errors, Some(&source)))?;
        generate_file(&compiled, &self.name, self.mode.clone(), &mut |_| {})
            .map_err(|error| Error::of(&[error], Some(&source)))
    }
}

/// Everything that is wrong with a table, as the `decoder` command would print it.
#[derive(Clone)]
pub struct Error {
    report: String,
}

impl Error {
    fn plain(message: String) -> Self {
        Self::of(&[Diagnostic::new(message)], None)
    }

    fn of(errors: &[Diagnostic], source: Option<&Source>) -> Self {
        let mut reports: Vec<String> = Vec::new();
        for error in errors {
            let style = Style {
                // `fn main() -> Result` puts `Error: ` in front of the first.
                is_prefixed: reports.is_empty(),
                ..Style::plain(Syntax::BuildScript)
            };
            reports.push(error.draw(source, style));
        }
        Self {
            report: reports.join("\n\n"),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.report)
    }
}

/// The same as `Display`, because that is what `fn main() -> Result` and `unwrap` print.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.report)
    }
}

impl std::error::Error for Error {}
