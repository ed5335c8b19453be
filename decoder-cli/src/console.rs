//! Errors on standard error, in colour only on a terminal.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use decoder_core::__private::{Diagnostic, Report, Source, Style, Syntax};

/// Why the command ends without success.
pub enum Stop {
    /// The drawn errors of a bad table; none for a difference, which has been printed.
    Table(Vec<String>),
    Call(String),
    /// Whoever reads our output has seen enough.
    PipeClosed,
}

impl Stop {
    pub fn of(errors: &[Diagnostic], source: Option<&Source>) -> Self {
        Self::Table(errors.iter().map(|error| drawn(error, source)).collect())
    }

    /// The errors of a Rust file, whose advice is spelled for the attribute.
    pub fn of_reports(reports: &[Report]) -> Self {
        let draw =
            |Report { error, source }: &Report| drawn_for(Syntax::Attribute, error, Some(source));
        Self::Table(reports.iter().map(draw).collect())
    }

    pub fn report(self) -> ExitCode {
        let (reports, status) = match self {
            Self::Table(reports) => (reports, 1),
            Self::Call(message) => (vec![drawn(&Diagnostic::new(message), None)], 2),
            Self::PipeClosed => return ExitCode::SUCCESS,
        };
        let _ = io::stderr().write_all(reports.join("\n").as_bytes());
        ExitCode::from(status)
    }
}

impl From<Diagnostic> for Stop {
    fn from(error: Diagnostic) -> Self {
        Self::of(&[error], None)
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::PipeClosed,
            _ => Diagnostic::new(error.to_string()).into(),
        }
    }
}

pub fn warn(warnings: &[Diagnostic], source: &Source) {
    for warning in warnings {
        let _ = write!(io::stderr(), "\n{}", drawn(warning, Some(source)));
    }
}

fn drawn(error: &Diagnostic, source: Option<&Source>) -> String {
    drawn_for(Syntax::Flags, error, source)
}

fn drawn_for(syntax: Syntax, error: &Diagnostic, source: Option<&Source>) -> String {
    let wants_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let style = Style {
        is_coloured: wants_colour && io::stderr().is_terminal(),
        ..Style::plain(syntax)
    };
    error.draw(source, style) + "\n"
}
