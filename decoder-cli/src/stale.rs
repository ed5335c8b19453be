//! `decoder export --check`

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use decoder_core::__private::{Diagnostic, printable};

const ADVICE: &str = "to write it, run this command without `--check`";
/// Of a line that is quoted.
const MOST_CHARACTERS: usize = 120;

/// Whether the file at `path` holds just `exported`.
pub fn check(path: &Path, exported: &[u8]) -> Result<(), Diagnostic> {
    let name = path.display();
    // A pipe or a device might never end.
    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return Err(Diagnostic::new(format!("`{name}` is not a file")));
    }
    match fs::read(path) {
        Ok(found) if found == exported => Ok(()),
        Ok(found) => Err(Diagnostic::new(format!("`{name}` is out of date"))
            .note(first_difference(&found, exported))
            .help(ADVICE)),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            Err(Diagnostic::new(format!("`{name}` does not exist")).help(ADVICE))
        }
        Err(error) => Err(Diagnostic::new(format!("cannot read `{name}`: {error}"))),
    }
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
    format!(
        "it first differs at line {}\nthe file has:   {}\nthe export has: {}",
        index + 1,
        line(found, index),
        line(exported, index)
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
    let shown: String = line.chars().take(MOST_CHARACTERS).collect();
    let rest = if shown.len() < line.len() { "..." } else { "" };
    format!("`{}`{rest}{remark}", printable(&shown))
}
