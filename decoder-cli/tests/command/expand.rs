//! `decoder expand`, compiled by rustc alone. `.ci/run` adds clippy, Rust 1.63 and many more tables.

use std::fs;

use crate::support::{Folder, Outcome, assert_holds};

const GAIN: &str = "\
/// | M1 | M0 | Gain   | Range    |
/// |----|----|--------|----------|
/// | L  | L  | Unity  | ±4.096 V |
/// | L  | H  | Medium | ±1.024 V |
/// | H  | X  | Full   | ±256 mV  |
#[decoder(inputs = [M1, M0], types(Range = u16), units(Range = \"mV\"))]
#[derive(Clone, Copy)]
pub enum Gain {
    Unity,
    Medium,
    Full,
}
";

const BUFFER: &str = "\
/// | OE | CLK | D | Q |
/// |----|-----|---|---|
/// | H  | ↑   | X | D |
/// | L  | X   | X | Z |
#[decoder]
#[derive(Debug)]
pub struct Buffer;
";

fn expanding(source: &str) -> Outcome {
    Folder::with(&[("Cargo.toml", b""), ("in.rs", source.as_bytes())]).call("expand in.rs", "")
}

fn expanded(source: &str) -> String {
    expanding(source).success()
}

fn with_options(options: &str) -> String {
    GAIN.replace("#[decoder(", &format!("#[decoder({options}, "))
}

#[test]
fn an_enum_is_a_match_each_way() {
    let code = expanded(GAIN);
    for expected in [
        "match word & 0x03 {\n            0b00 => Self::Unity,\n            0b01 => Self::Medium,",
        "Self::Medium => 0b01,",
        "/// Returns the `Range` of this `Gain`, in `mV`.",
        "/// Returns the `Gain` for `M1` and `M0`.",
    ] {
        assert!(code.contains(expected), "no {expected:?} in:\n{code}");
    }
    assert!(
        !code.contains("::core") && !code.contains("const _"),
        "{code}"
    );
    let checks = "
        assert!(matches!(Gain::from_word(0b111), Gain::Full) && Gain::Medium.to_word() == 1);
        assert!(matches!(Gain::decode(GainInputs { m1: false, m0: true }), Gain::Medium));
        assert!(Gain::Full.inputs().m1 && Gain::Unity.range() == 4096);";
    assert_holds(&code, checks);
}

#[test]
fn the_rest_of_the_file_stays_as_it_is() {
    let before = "//! Docs.\n\n// A   remark.\nuse core::{mem,   cell};\n";
    let after =
        "\n/* é */ pub fn   odd( ) { let _ = (mem::size_of::<u8>, cell::Cell::<u8>::new); }\n";
    let item = GAIN.replace(
        "    Full,\n}",
        "    // Last.\n    #[decoder(text = \"Full\")] Most,\n} // Gain",
    );
    let code = expanded(&format!(
        "{before}use truth_decoder::decoder;\n\n{item}{after}"
    ));
    let kept = item.replace("#[decoder(text = \"Full\")] ", "");
    let kept: Vec<_> = kept
        .lines()
        .filter(|line| !line.contains("#[decoder"))
        .collect();
    assert!(
        code.contains(&format!("{before}\n{}\n\n", kept.join("\n"))),
        "{code}"
    );
    assert!(code.ends_with(&format!("}}\n{after}")), "{code}");
    assert_holds(&code.replace("//!", "//"), "");
}

#[test]
fn line_ends_stay_too() {
    let code = expanded(&format!("\u{FEFF}{GAIN}\n{BUFFER}").replace('\n', "\r\n"));
    assert_eq!(code.matches('\n').count(), code.matches("\r\n").count());
    assert_eq!(
        code.replace('\r', ""),
        expanded(&format!("{GAIN}\n{BUFFER}"))
    );
}

#[test]
fn items_are_found_in_modules_and_functions_under_any_name() {
    let aliased = GAIN.replace("#[decoder", "#[table");
    let conditional = BUFFER.replace("#[decoder]", "#[cfg(any())]\n#[truth_decoder::decoder]");
    let source = format!(
        "pub mod a {{\nuse truth_decoder::decoder as table;\n{aliased}{conditional}}}
        pub const fn range() -> u16 {{ {GAIN} Gain::Full.range() }}"
    );
    assert_holds(
        &expanded(&source),
        "assert!(a::Gain::Unity.range() == 16 * range());",
    );
}

#[test]
fn a_module_has_one_tri_state_unless_it_brings_its_own() {
    let two = format!("{BUFFER}{}", BUFFER.replace("Buffer", "Other"));
    let code = expanded(&format!("use truth_decoder::{{TriState, decoder}};\n{two}"));
    let checks = "
        let buffer = Buffer::decode(BufferInputs::from_word(0b111));
        let other = Other::decode(OtherInputs::from_word(0b011));
        assert!(buffer.q.is_high() && other.q.is_floating());";
    let manifest = b"[package]\nedition = \"2024\"\n";
    let new = Folder::with(&[("Cargo.toml", manifest), ("in.rs", two.as_bytes())]);
    assert_holds(&new.call("expand in.rs", "").success(), checks);
    assert_holds(&code, "assert!(TriState::Low.is_low());");
    assert!(!expanded(&format!("use crate::pins::TriState;\n{two}")).contains("enum TriState"));
}

#[test]
fn other_imports_of_the_crate_stay() {
    let code = expanded(&format!(
        "use truth_decoder::{{Segments, decoder}};\n{GAIN}"
    ));
    assert!(code.contains("\nuse truth_decoder::Segments;\n"), "{code}");
}

#[test]
fn step_is_const_only_if_the_manifest_says_that_rust_is_new_enough() {
    let is_const = |package: &str| {
        let workspace = b"[workspace.package]\nrust-version = \"1.83.0\"\n";
        let (manifest, source) = (format!("[package]\n{package}\n"), BUFFER.as_bytes());
        let files = [
            ("Cargo.toml", &workspace[..]),
            ("a/Cargo.toml", manifest.as_bytes()),
            ("a/b/in.rs", source),
        ];
        Folder::with(&files)
            .call("expand a/b/in.rs", "")
            .success()
            .contains("pub const fn step")
    };
    assert!(!is_const("edition = \"2021\"") && !is_const("rust-version = \"1.82\""));
    assert!(is_const("edition = \"2024\"") && is_const("rust-version.workspace = true"));
}

#[test]
fn a_file_is_found_from_the_manifest_and_shown_with_its_page() {
    let source = b"/// Speed.\n#[decoder(file = \"docs/t.txt\")]\npub enum Speed { Slow, Fast }\n";
    let table = b"Preface\n\x0C\n| S | Speed |\n|---|---|\n| L | Slow |\n| H | Fast |\n";
    let files = [
        ("a/Cargo.toml", &b""[..]),
        ("a/docs/t.txt", table),
        ("a/tables/in.rs", source),
    ];
    let code = Folder::with(&files)
        .call("expand a/tables/in.rs", "")
        .success();
    assert!(
        code.starts_with("// Generated by `decoder expand` from tables/in.rs."),
        "{code}"
    );
    assert!(
        code.contains("/// Speed.\n///\n/// # Truth table\n///\n/// From `t.txt`, page 2"),
        "{code}"
    );
    assert!(code.contains("/// | H | Fast  |\npub enum Speed"), "{code}");
}

#[test]
fn only_and_vis_leave_nothing_unwanted() {
    let code = expanded(&with_options("only = [to_word], vis = \"pub(crate)\""));
    assert_eq!(code.matches("fn ").count(), 1, "{code}");
    assert!(
        code.contains("pub(crate) const fn to_word") && !code.contains("GainInputs"),
        "{code}"
    );
    assert!(!code.contains("allow"), "{code}");
    let code = expanded(&with_options("only = [decode, inputs]"));
    assert!(
        code.contains("    const fn from_word(word: u8) -> Self {\n        match"),
        "{code}"
    );
    assert_holds(
        &code,
        "assert!(Gain::decode(Gain::Full.inputs()).inputs().m1);",
    );
}

#[test]
fn the_files_own_names_hide_nothing() {
    let surroundings = "
        pub struct u8;
        pub struct Option;
        pub static word: u16 = 0;
        pub enum Other { inputs, None, Some }
        pub use Other::*;";
    let item =
        with_options("unlisted = \"none\"").replace("    Unity,", "    #[deprecated]\n    Unity,");
    let code = expanded(&format!(
        "#[allow(nonstandard_style)]\npub mod a {{ {surroundings}\n{item}{BUFFER} }}"
    ));
    assert_holds(
        &code,
        "assert!(matches!(a::Gain::from_word(1), Some(a::Gain::Medium)));",
    );
}

#[test]
fn verify_is_checked_and_leaves_no_code() {
    let table = "/// | G | Gain |\n/// |---|---|\n/// | 0 | Low |\n/// | 1 | High |\n";
    let verified =
        |variants: &str| format!("{table}#[decoder(verify)]\nenum Gain {{ {variants} }}\n");
    assert!(
        expanded(&verified("Low, High"))
            .ends_with(&format!("\n{table}enum Gain {{ Low, High }}\n"))
    );
    expanding(&verified("High, Low")).fails(1, &["`High` is 0b0", "in.rs:6:13"]);
    let for_tests =
        format!("{table}#[cfg_attr(test, truth_decoder::decoder(verify))]\nenum Low {{ Low }}\n");
    assert!(expanded(&format!("{GAIN}{for_tests}")).ends_with(&for_tests));
}

#[test]
fn an_error_points_into_the_source_and_leaves_the_output() {
    let refused = |source: String, words: &[&str]| {
        let folder = Folder::with(&[
            ("in.rs", source.as_bytes()),
            ("Cargo.toml", b""),
            ("out.rs", b"kept"),
            ("t.csv", b"A,Y\n0,1\n0,0\n"),
        ]);
        folder.call("expand in.rs -o out.rs", "").fails(1, words);
        assert_eq!(fs::read(folder.0.join("out.rs")).unwrap(), b"kept");
    };
    refused(
        GAIN.replace("| H  | X ", "| X  | X "),
        &["in.rs:5:5", "in.rs:3:5", "`overlap = \"first\"`"],
    );
    refused(
        GAIN.replace("| L  | H ", "| L  | ?!"),
        &["in.rs:4:12", "`?!`"],
    );
    refused(
        GAIN.replace("    Full,", "    Most,"),
        &["in.rs:11:5", "`Most` is nearest to `Full`"],
    );
    refused(
        with_options("unlistd = 1"),
        &["in.rs:6:11", "did you mean `unlisted`"],
    );
    refused(
        with_options("only = [to_wrod]"),
        &["in.rs:6:11", "did you mean `to_word`"],
    );
    refused(
        "#[decoder(file = \"t.csv\", inputs = [A])] struct T;".into(),
        &["t.csv:3:1", "in.rs:1:18"],
    );
    refused(
        "#[decoder(file = \"none.csv\")] struct T;".into(),
        &["none.csv", "in.rs:1:18"],
    );
    refused(format!("{GAIN}fn f( {{}}"), &["in.rs:13:", "not closed"]);
    refused(format!("{GAIN}fn 1() {{}}"), &["in.rs:13:4"]);
    refused(
        format!("const A: u8 = {}1{};", "(".repeat(9000), ")".repeat(9000)),
        &["nested"],
    );
    refused(
        "#[decoder]\nfn f() {}".into(),
        &["in.rs:1:1", "goes on an enum"],
    );
    refused("struct Plain;".into(), &["no item with `#[decoder]`"]);
}

#[test]
fn what_only_rustc_can_settle_is_refused() {
    expanding(&GAIN.replace("    Full", "    #[cfg(unix)]\n    Full"))
        .fails(1, &["in.rs:11:5", "every build"]);
    expanding(&BUFFER.replace("#[decoder]", "#[cfg_attr(unix, decoder)]"))
        .fails(1, &["in.rs:5:1", "cfg_attr"]);
    expanding(&format!("macro_rules! m {{ () => {{ {GAIN} }} }}"))
        .fails(1, &["in.rs:1:1", "this macro"]);
    let folder = Folder::with(&[("in.rs", GAIN.as_bytes())]);
    folder
        .call("expand in.rs -o ./in.rs", "")
        .fails(2, &["the source itself"]);
}

#[test]
fn check_compares_tokens() {
    let source = format!(
        "use core::{{mem, cell}};\n{GAIN}fn f(a: u8) -> u8 {{ match a {{ 0 => 1, _ => g(|| 2) }} }}\n"
    );
    let code = expanded(&source);
    let check = |output: String| {
        Folder::with(&[("in.rs", source.as_bytes()), ("out.rs", output.as_bytes())])
            .call("expand in.rs -o out.rs --check", "")
    };
    for (usual, other) in [
        ("\n", "\r\n  "),
        ("{mem, cell}", "{cell, mem,}"),
        ("0 => 1,", "| 0 => { 1 } // A remark.\n"),
        ("|| 2", "|| { 2 },"),
        ("#[derive(Clone, Copy)]", "#[derive(Clone)] #[derive(Copy)]"),
    ] {
        assert!(code.contains(usual));
        assert_eq!(check(code.replace(usual, other)).success(), "", "{other}");
    }
    let line = code
        .lines()
        .position(|line| line.contains("=> 1024"))
        .unwrap()
        + 1;
    check(code.replace("=> 1024", "=> 1023")).fails(
        1,
        &["out of date", &format!("line {line}"), "=> 1023", "=> 1024"],
    );
    check(code.replace("±256", "±255")).fails(1, &["±255"]);
    check(code.clone() + "struct More;").fails(1, &["struct More;"]);
    check(code.replace("impl Gain {", "impl Gain")).fails(1, &["not Rust"]);
}

#[test]
fn the_layout_is_the_users_rustfmt_s_if_there_is_one() {
    let folder = Folder::with(&[
        ("in.rs", GAIN.as_bytes()),
        ("rustfmt.toml", b"hard_tabs = true\n"),
    ]);
    let has_rustfmt = std::process::Command::new("rustfmt")
        .arg("--version")
        .output();
    let has_rustfmt = has_rustfmt.is_ok_and(|output| output.status.success());
    let code = folder.call("expand in.rs", "").success();
    assert_eq!(
        code.contains("\n\tpub const fn decode"),
        has_rustfmt,
        "{code}"
    );
    assert!(code.contains("\n    Unity,\n"), "{code}");
}
