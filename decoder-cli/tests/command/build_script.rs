//! The entry point for build scripts.

use std::fs;

use decoder_core::Build;

use crate::support::{Folder, PART_4543};

#[test]
fn it_writes_what_the_command_exports() {
    let folder = Folder::with(&[("t", PART_4543.as_bytes())]);
    Build::new("Lcd", folder.0.join("t"))
        .option("tie", "PH=0")
        .write(folder.0.join("lcd.rs"))
        .unwrap();
    let exported = folder
        .call("export t -f rust --name Lcd --tie PH=0", "")
        .success();
    assert_eq!(
        fs::read_to_string(folder.0.join("lcd.rs")).unwrap(),
        exported
    );
}

#[test]
fn it_writes_standalone_code_too() {
    let folder = Folder::with(&[("t", PART_4543.as_bytes())]);
    let build = Build::new("Lcd", folder.0.join("t")).standalone();
    build.write(folder.0.join("lcd.rs")).unwrap();
    folder
        .call(
            "export t -f rust --standalone --name Lcd -o lcd.rs --check",
            "",
        )
        .success();
}

#[test]
fn an_error_spells_its_option_for_a_script_and_leaves_the_file() {
    let folder = Folder::with(&[("t", b"A,B,Y\n0,X,1\n1,1,0\n"), ("old.rs", b"kept")]);
    let error = Build::new("Gate", folder.0.join("t"))
        .option("output", "Y")
        .write(folder.0.join("old.rs"))
        .unwrap_err()
        .to_string();
    assert!(error.contains(r#".option("unlisted", "none")"#), "{error}");
    assert_eq!(fs::read(folder.0.join("old.rs")).unwrap(), b"kept");
}
