//! What the nearest `Cargo.toml` says about the crate that a file is in.

use std::fs;
use std::path::{self, Path, PathBuf};

use toml::de::{DeTable, DeValue};

const MANIFEST: &str = "Cargo.toml";
/// The minor version from which a `const fn` can take `&mut` and read a `static`.
const FULL_CONST: u32 = 83;

pub struct Manifest {
    /// Its folder; or the file's, if there is none.
    pub root: PathBuf,
}

impl Manifest {
    /// `None` stands for standard input or output, which are in the current folder.
    pub fn nearest(file: Option<&Path>) -> Self {
        let folder = folder_of(file);
        let root = folder
            .ancestors()
            .find(|folder| folder.join(MANIFEST).is_file());
        Self {
            root: root.unwrap_or(&folder).to_owned(),
        }
    }

    pub fn edition(&self) -> String {
        self.setting("edition").unwrap_or_else(|| "2021".to_owned())
    }

    /// Whether nothing says that the crate needs Rust 1.83 or later.
    pub fn may_have_old_rust(&self) -> bool {
        let minor = self
            .setting("rust-version")
            .and_then(|text| text.split('.').nth(1)?.parse().ok());
        self.edition().as_str() < "2024" && minor.is_none_or(|minor: u32| minor < FULL_CONST)
    }

    /// A key of `[package]`, which may be inherited from the workspace.
    fn setting(&self, key: &str) -> Option<String> {
        match value(&self.root, &["package", key])? {
            Some(text) => Some(text),
            None => self
                .root
                .ancestors()
                .find_map(|folder| value(folder, &["workspace", "package", key])?),
        }
    }
}

pub fn folder_of(file: Option<&Path>) -> PathBuf {
    let file = path::absolute(file.unwrap_or(Path::new("-"))).unwrap_or_default();
    let folder = file.parent().unwrap_or(&file);
    fs::canonicalize(folder).unwrap_or_else(|_| folder.to_owned())
}

/// What the manifest in `folder` has under `keys`, with its text if that is a string. Cargo reports
/// a manifest that is not valid.
fn value(folder: &Path, keys: &[&str]) -> Option<Option<String>> {
    let text = fs::read_to_string(folder.join(MANIFEST)).ok()?;
    let whole = DeValue::Table(DeTable::parse(&text).ok()?.into_inner());
    let found = keys
        .iter()
        .try_fold(&whole, |value, &key| Some(value.get(key)?.get_ref()))?;
    Some(found.as_str().map(str::to_owned))
}
