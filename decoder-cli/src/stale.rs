//! `--check`: whether a file is what would be written.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use decoder_core::__private::{Diagnostic, Difference, printable, rust_difference};

const ADVICE: &str = "to write it, run this command without `--check`";
/// Of a line that is quoted.
const MOST_CHARACTERS: usize = 120;

/// Whether the file at `path` holds just `exported`.
pub fn check(path: &Path, exported: &[u8]) -> Result<(), Diagnostic> {
    match read(path)? {
        found if found == exported => Ok(()),
        found => Err(out_of_date(path, first_difference(&found, exported))),
    }
}

/// Whether it holds the tokens of `code`, in any layout.
pub fn check_rust(path: &Path, code: &str) -> Result<(), Diagnostic> {
    let found = String::from_utf8_lossy(&read(path)?).into_owned();
    let note = match rust_difference(&found, code) {
        None => return Ok(()),
        Some(Difference::NotRust { line, reason }) => {
            format!("it is not Rust at line {line}: {reason}")
        }
        Some(Difference::Tokens {
            found_line,
            expected_line,
        }) => at_lines(&found, found_line - 1, code, expected_line - 1),
    };
    Err(out_of_date(path, note))
}

fn read(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let name = path.display();
    // A pipe or a device might never end.
    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return Err(Diagnostic::new(format!("`{name}` is not a file")));
    }
    fs::read(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => Diagnostic::new(format!("`{name}` does not exist")).help(ADVICE),
        _ => Diagnostic::new(format!("cannot read `{name}`: {error}")),
    })
}

fn out_of_date(path: &Path, note: String) -> Diagnostic {
    Diagnostic::new(format!("`{}` is out of date", path.display()))
        .note(note)
        .help(ADVICE)
}

fn first_difference(found: &[u8], exported: &[u8]) -> String {
    let pairs = found.iter().zip(exported);
    let alike = pairs.take_while(|(ours, theirs)| ours == theirs).count();
    let (Some(found), Some(exported)) = (as_text(found), as_text(exported)) else {
        let (has, should_have) = (found.len(), exported.len());
        return format!(
            "it first differs at offset {alike:#x}; its length is {has}, and the export's {should_have}"
        );
    };
    if found.replace("\r\n", "\n") == exported {
        return "only its line ends differ; mark it `eol=lf` in `.gitattributes`".to_owned();
    }
    let before = &found.as_bytes()[..alike];
    let index = before.split(|&byte| byte == b'\n').count() - 1;
    at_lines(found, index, exported, index)
}

fn at_lines(found: &str, found_index: usize, exported: &str, exported_index: usize) -> String {
    format!(
        "it first differs at line {}\nthe file has:   {}\nit should have: {}",
        found_index + 1,
        line(found, found_index),
        line(exported, exported_index)
    )
}

/// `None` for a ROM image, unless it happens to be lines of text.
fn as_text(bytes: &[u8]) -> Option<&str> {
    let is_binary = |character: char| character.is_control() && !character.is_whitespace();
    let text = str::from_utf8(bytes).ok()?;
    (!text.contains(is_binary)).then_some(text)
}

fn line(text: &str, index: usize) -> String {
    let Some(line) = text.split_inclusive('\n').nth(index) else {
        return "no such line".to_owned();
    };
    let (line, remark) = match line.strip_suffix('\n') {
        Some(line) => (line, ""),
        None => (line, " with no line end"),
    };
    let shown: String = line.trim_start().chars().take(MOST_CHARACTERS).collect();
    let rest = if shown.len() < line.trim_start().len() {
        "..."
    } else {
        ""
    };
    format!("`{}`{rest}{remark}", printable(&shown))
}
