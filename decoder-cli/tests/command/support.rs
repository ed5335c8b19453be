//! Running the command on files in a folder of the test's own.

use std::env;
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};

pub struct Outcome {
    pub status: i32,
    pub bytes: Vec<u8>,
    pub out: String,
    pub err: String,
}

impl Outcome {
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!((self.status, self.err.as_str()), (0, ""), "{}", self.out);
        self.out
    }

    #[track_caller]
    pub fn fails(&self, status: i32, with: &[&str]) {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        assert!(self.err.starts_with("error: "), "{}", self.err);
        with.iter()
            .for_each(|words| assert!(self.err.contains(words), "no {words:?} in:\n{}", self.err));
    }
}

pub struct Folder(pub PathBuf);

impl Folder {
    pub fn with(files: &[(&str, &[u8])]) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!(
            "{}-{}",
            std::process::id(),
            COUNT.fetch_add(1, Ordering::Relaxed)
        );
        let folder = Self(PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name));
        fs::create_dir_all(&folder.0).unwrap();
        for (name, contents) in files {
            let path = folder.0.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, contents).unwrap();
        }
        folder
    }

    /// `arguments` are split at spaces; a `~` in one stands for a space.
    pub fn call(&self, arguments: &str, input: &str) -> Outcome {
        let mut child = Command::new(env!("CARGO_BIN_EXE_decoder"))
            .args(
                arguments
                    .split_whitespace()
                    .map(|argument| argument.replace('~', " ")),
            )
            .current_dir(&self.0)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        // A refused table ends the command before it reads.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let (out, err) = (text(&output.stdout), text(&output.stderr));
        Outcome {
            status: output.status.code().unwrap(),
            bytes: output.stdout,
            out,
            err,
        }
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// Compiles `library` without std and with no warning, and has rustc run `checks` as constants.
#[track_caller]
pub fn assert_holds(library: &str, checks: &str) {
    let code = format!("#![no_std]\n#![deny(warnings)]\n{library}\nconst _: () = {{ {checks} }};");
    let folder = Folder::with(&[("chip.rs", code.as_bytes())]);
    let compiled = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args([
            "--edition=2021",
            "--crate-type=lib",
            "--emit=metadata",
            "chip.rs",
        ])
        .current_dir(&folder.0)
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&compiled.stderr);
    assert!(compiled.status.success(), "{errors}\n{code}");
}

/// Calls `verb` on a file `t` that holds `table`.
pub fn on(table: impl AsRef<[u8]>, verb: &str, flags: &str) -> Outcome {
    Folder::with(&[("t", table.as_ref())]).call(&format!("{verb} t {flags}"), "")
}

/// The answers to `steps`, both separated by spaces; a text follows its levels after a colon.
#[track_caller]
pub fn run(table: impl AsRef<[u8]>, flags: &str, steps: &str) -> String {
    let folder = Folder::with(&[("t", table.as_ref())]);
    let out = folder
        .call(&format!("run t {flags}"), &steps.replace(' ', "\n"))
        .success();
    out.lines()
        .map(|line| line.replace('\t', ":"))
        .collect::<Vec<_>>()
        .join(" ")
}

/// A Markdown table from rows that are separated by `;`, with cells that are separated by `|`.
pub fn table(rows: &str) -> String {
    let mut lines: Vec<String> = rows
        .split(';')
        .map(|row| format!("| {} |\n", row.trim()))
        .collect();
    lines.insert(1, "|---".repeat(lines[0].matches('|').count() - 1) + "|\n");
    lines.concat()
}

pub const PART_4543: &str = include_str!("../../../tables/4543.txt");
pub const PART_4056: &str = include_str!("../../../tables/4056.txt");
