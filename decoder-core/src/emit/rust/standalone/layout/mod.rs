//! Lays code out as rustfmt does by default, for the forms that standalone code has.
//!
//! rustfmt is no library, prettyplease's layout is another, and a file's text must not depend on
//! what is installed. `.ci/checks/standalone.py` holds this to rustfmt, with names of many lengths.

mod branches;
mod lists;
mod parse;
mod room;
mod statements;
#[cfg(test)]
mod tests;
mod tokens;
mod words;

pub use lists::LIST_WIDTH;
pub use room::TAB;
use room::{MAX_WIDTH, Room};
pub use tokens::spelled;

/// The most characters of derives that stay on the line of `#[derive(`.
const DERIVES_WIDTH: usize = 85;

/// The statements of `code`, which will stand at the column `indent`, less that indent.
pub fn statements(code: &str, indent: usize) -> String {
    let parsed = parse::statements(code).expect("our statements are well formed");
    let new_line = Room::line(indent).new_line();
    let text = statements::lines(&parsed, indent).join(&new_line);
    text.replace(&new_line, "\n")
}

/// A method's signature, such as `fn name(a: A, b: B) -> C`.
pub fn signature(text: &str) -> String {
    let fits = Room::line(TAB).before(" {".len()).holds(text);
    let parts = text.split_once('(').filter(|_| !fits);
    let broken = parts.and_then(|(name, rest)| {
        let (parameters, result) = rest.split_once(')')?;
        let lines = with_commas(parameters.split(", "));
        Some(Room::line(0).enclosed(&format!("{name}("), &lines, ")") + result)
    });
    broken.unwrap_or_else(|| text.to_owned())
}

/// A struct's field or an alias, at the column `indent`. Its type goes below if it must.
pub fn declaration(head: &str, kind: &str, indent: usize) -> String {
    let one_line = format!("{head} {kind}");
    if Room::line(indent).holds(&one_line) {
        one_line
    } else {
        format!("{head}{}{kind}", Room::line(TAB).new_line())
    }
}

pub fn derive(paths: &[String]) -> String {
    let joined = paths.join(", ");
    if joined.len() <= DERIVES_WIDTH {
        return format!("#[derive({joined})]");
    }
    let lines = if TAB + joined.len() <= MAX_WIDTH {
        vec![joined + ","]
    } else {
        with_commas(paths.iter().map(String::as_str))
    };
    Room::line(0).enclosed("#[derive(", &lines, ")]")
}

fn with_commas<'a>(items: impl Iterator<Item = &'a str>) -> Vec<String> {
    items.map(|item| format!("{item},")).collect()
}
