//! Latches, flip-flops and three-state outputs.

use crate::support::{PART_4543, run, table};

#[test]
fn a_latch_loads_while_blanked_and_the_phase_inverts_what_it_stored() {
    let answers = run(PART_4543, "", "1100111 0000000 0010000");
    assert_eq!(answers, "0000000:blank 1110000:7 0001111:7");
}

#[test]
fn a_flip_flop_follows_its_edge_and_its_asynchronous_pins() {
    let steps = "1101 1111 1110 1100 1110 0110 1110 1010 1111";
    assert_eq!(
        run(include_str!("../tables/register.md"), "", steps),
        "01 10 10 10 01 10 10 01 01"
    );
}

#[test]
fn lower_case_levels_are_those_before_the_edge() {
    // J falls with the clock in the second step, and still sets Q.
    assert_eq!(
        run(
            include_str!("../tables/toggle.md"),
            "",
            "110 000 111 011 111 011 100 000"
        ),
        "0 1 1 0 0 1 1 1"
    );
}

#[test]
fn floating_hides_the_state_and_does_not_stop_it() {
    assert_eq!(
        run(
            include_str!("../tables/bus_latch.md"),
            "",
            "011 000 110 100 001"
        ),
        "1 1 Z Z 0"
    );
}

#[test]
fn the_latch_option_stores_inputs() {
    let inverter = table("A | Y; L | H; H | L");
    assert_eq!(run(&inverter, "--latch LE=A", "11 00 10 01"), "0 0 1 1");
    assert_eq!(run(&inverter, "--latch !LE=A", "01 10 00 11"), "0 0 1 1");
}

#[test]
fn other_ways_to_write_state() {
    let all_but_rising = table("CLK | D | On; ↑ | L | L; ↑ | H | H; L, H, ↓ | X | O0");
    assert_eq!(run(all_but_rising, "", "11 10 00 10"), "1 1 1 0");
    let in_pandoc =
        table("CLK | D | Q | !{Q}; \\_ | L | L | H; \\_ | H | H | L; H | X | Q~0~ | !{Q}~0~");
    assert_eq!(run(in_pandoc, "", "11 01 10 00"), "01 10 10 01");
    let primed = table("CLK | T | Q(t+1); ‾\\_ | 0 | Q(t); ‾\\_ | 1 | Q'(t)");
    assert_eq!(run(primed, "", "11 01 10 00"), "0 1 1 1");
}

#[test]
fn rows_that_repeat_under_a_latch_may_have_other_remarks() {
    let kept = table("LE|D|Q|Use; H|L|L|Follow; H|H|H|Follow; H|L|L|Keep; H|H|H|Keep");
    assert_eq!(
        run(
            kept,
            "--input=LE --input=D --text=Use --latch=LE=D",
            "11 00"
        ),
        "1:Follow 1:Follow"
    );
}
