//! Each sample is as rustfmt leaves it in a method.

use super::*;

/// Joins the lines of `sample`, and expects them back.
#[track_caller]
fn assert_restores(sample: &str) {
    let lines: Vec<&str> = sample.lines().map(str::trim).collect();
    assert_eq!(statements(&lines.join(" "), 2 * TAB), sample);
}

fn name(width: usize) -> String {
    "x".repeat(width)
}

#[test]
fn a_tuple_breaks_past_sixty_characters() {
    assert_restores(&format!("let row = (a, {});", name(57)));
    assert_restores(&format!("let row = (\n    a,\n    {},\n);", name(58)));
}

#[test]
fn short_items_fill_their_lines() {
    let line = |count: usize| vec!["0x0000,"; count].join(" ");
    assert_restores(&format!(
        "let all = [\n    {}\n    {}\n];",
        line(11),
        line(2)
    ));
}

#[test]
fn an_arm_that_is_too_wide_goes_in_a_block() {
    assert_restores(&format!("match a {{\n    A => {},\n}}", name(82)));
    let wide = name(83);
    assert_eq!(
        statements(&format!("match a {{ A => {wide} }}"), 2 * TAB),
        format!("match a {{\n    A => {{\n        {wide}\n    }}\n}}")
    );
}

#[test]
fn wide_alternatives_have_a_line_each() {
    let pattern = format!("(L, {})", name(40));
    assert_restores(&format!(
        "match a {{\n    {pattern}\n    | {pattern} => 0,\n}}"
    ));
}

#[test]
fn a_value_goes_below_before_it_is_broken() {
    assert_restores(&format!("let word =\n    {0} | {0};", name(42)));
    assert_restores(&format!("let word = {0}\n    | {0};", name(43)));
}

#[test]
fn a_struct_stays_on_its_line_only_if_it_is_short() {
    assert_restores(&format!("Some(Self {{ a: {} }})", name(15)));
    assert_restores(&format!("Some(Self {{\n    a: {},\n}})", name(16)));
}

#[test]
fn a_statement_that_cannot_fit_passes_the_margin() {
    assert_restores(&format!("let word = {};", name(200)));
}

#[test]
fn a_wide_signature_has_a_line_for_each_parameter() {
    let fitting = format!("fn f(self, a: {}) -> u8", name(73));
    assert_eq!(signature(&fitting), fitting);
    assert_eq!(
        signature(&format!("fn f(self, a: {}) -> u8", name(74))),
        format!("fn f(\n    self,\n    a: {},\n) -> u8", name(74))
    );
}
