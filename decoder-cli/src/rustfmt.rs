//! The user's rustfmt, with the edition and the settings of the place that a file is written to.

use std::env;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;

use crate::manifest::{Manifest, folder_of};

pub struct Rustfmt {
    /// It looks for `rustfmt.toml` from here up.
    folder: PathBuf,
    edition: String,
}

impl Rustfmt {
    /// `None` stands for standard output.
    pub fn for_file(file: Option<&Path>) -> Self {
        Self {
            folder: folder_of(file),
            edition: Manifest::nearest(file).edition(),
        }
    }

    /// `None` if there is no rustfmt, or it fails. The code then keeps the layout that it has.
    pub fn format(&self, code: &str) -> Option<String> {
        let mut child = Command::new(env::var_os("RUSTFMT").unwrap_or("rustfmt".into()))
            .args(["--edition", &self.edition])
            .current_dir(&self.folder)
            // A `rust-toolchain.toml` there is no reason to download anything.
            .env("RUSTUP_AUTO_INSTALL", "0")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .ok()?;
        let mut input = child.stdin.take()?;
        let output = thread::scope(|scope| {
            scope.spawn(move || input.write_all(code.as_bytes()));
            child.wait_with_output().ok()
        })?;
        let is_whole = output.status.success() && !output.stdout.is_empty();
        String::from_utf8(output.stdout).ok().filter(|_| is_whole)
    }
}
