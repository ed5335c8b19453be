//! Each error as rustc shows it, and the surroundings that generated code must compile in.

#[test]
fn user_interface() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/fail/*.rs");
    cases.pass("tests/ui/pass/*.rs");
}
