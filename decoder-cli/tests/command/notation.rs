//! What cells and names mean.

use crate::support::{on, run, table};

#[test]
fn levels_and_dont_cares_in_their_spellings() {
    let levels = [
        ("L", "H"),
        ("Low", "High"),
        ("0", "1"),
        ("F", "T"),
        ("OFF", "ON"),
        ("GND", "VCC"),
        ("L(1)", "H*"),
    ];
    for ((low, high), any) in
        levels
            .into_iter()
            .zip(["X", "H or L", "-", "x", "Don't care", "H/L", "X[2]"])
    {
        let and = table(&format!(
            "A | B | Y; {low} | {any} | {low}; {high} | {low} | {low}; {high} | {high} | {high}"
        ));
        assert_eq!(run(&and, "", "00 01 10 11"), "0 0 0 1", "{and}");
    }
}

#[test]
fn high_impedance_in_its_spellings() {
    for floating in ["Z", "Hi-Z", "High impedance", "HiZ", "3-state"] {
        let buffer = table(&format!(
            "/OE | A | Y; L | L | L; L | H | H; H | X | {floating}"
        ));
        assert_eq!(run(buffer, "", "00 01 10"), "0 1 Z");
    }
}

#[test]
fn an_overbar_changes_no_level_and_any_spelling_of_it_names_the_pin() {
    for name in ["/OE", "nOE", "OE#", r"$\overline{OE}$", "O̅E̅"] {
        let inverter = table(&format!("{name} | Y; L | H; H | L"));
        assert_eq!(run(&inverter, "--input /OE", "0 1"), "1 0", "{name}");
    }
}

#[test]
fn pins_may_be_named_like_levels_or_like_each_other() {
    assert_eq!(
        run(
            table("H | 0 | Z; L | X | L; H | L | L; H | H | H"),
            "--output Z",
            "01 10 11"
        ),
        "0 0 1"
    );
    assert_eq!(
        run(table("D | D; L | H; H | L"), "--input D --output D", "0 1"),
        "1 0"
    );
}

#[test]
fn buses_in_every_form() {
    let text = table("op | y; 0b00x | 0x1; 3'b010 | 2; 3, 7 | 0b0011; 4..5 | 0xA; others | 15");
    assert_eq!(
        run(
            text,
            "--input op:3 --output y:4",
            "000 001 010 011 100 101 110 111"
        ),
        "0001 0001 0010 0011 1010 1010 1111 0011"
    );
}

#[test]
fn an_output_may_name_an_input_or_its_inverse() {
    let selector = table("S | I0 | I1 | Y | W; L | X | X | I0 | /I0; H | X | X | I1 | /I1");
    assert_eq!(run(selector, "", "001 010 101 110"), "01 10 10 01");
}

#[test]
fn row_numbers_and_restated_inputs_are_not_pins() {
    for first in [
        "No. | A | B | Y; 1 | 0 | 0 | 0; 2 | 0 | 1 | 1; 3 | 1 | 0 | 1; 4 | 1 | 1 | 0",
        "Decimal | A | B | Y; 0 | 0 | 0 | 0; 1 | 0 | 1 | 1; 2 | 1 | 0 | 1; 3 | 1 | 1 | 0",
    ] {
        assert!(
            on(table(first), "check", "")
                .success()
                .contains("inputs   A, B\noutputs  Y\n"),
            "{first}"
        );
    }
}

#[test]
fn symbols_say_what_odd_cells_mean() {
    let text = table("C | D | Q; R | open | shut; R | shut | open");
    on(&text, "check", "--input C --input D --output Q").fails(1, &["`R`"]);
    let flags = "--symbol R=rise --symbol open=1 --symbol shut=0 --output Q";
    assert_eq!(run(text, flags, "00 10 01 11"), "0 1 1 0");
}

#[test]
fn unlisted_inputs_give_what_the_option_says() {
    let text = table("A | B | Y; L | L | L; H | H | H");
    for (unlisted, answers) in [
        ("low", "1 0 0 0"),
        ("high", "1 1 0 1"),
        ("hold", "1 1 0 0"),
        ("none", "1 - 0 -"),
        ("dont_care", "1 - 0 -"),
    ] {
        assert_eq!(
            run(
                &text,
                &format!("--output Y --unlisted {unlisted}"),
                "11 01 00 10"
            ),
            answers
        );
    }
}

#[test]
fn the_first_row_wins_only_if_asked() {
    let priority = table("A | B | Y; H | X | H; X | X | L");
    on(&priority, "check", "--output Y").fails(1, &["--overlap first"]);
    assert_eq!(
        run(priority, "--output Y --overlap first", "00 01 10 11"),
        "0 0 1 1"
    );
}

#[test]
fn columns_can_be_tied_ignored_and_renamed() {
    let text =
        table("A | B | Y | Note; L | L | L | p; L | H | H | q; H | L | H | r; H | H | L | s");
    assert_eq!(run(&text, "--tie A=1 --ignore Note", "0 1"), "1 0");
    assert!(
        on(&text, "export", "-f rust --rename A=enable")
            .success()
            .contains("pub enable: bool")
    );
}

#[test]
fn text_keeps_its_signs() {
    assert_eq!(
        run("A,Y,Use\n0,1,*/ x /*\n1,0,a*b*c\n", "", "0 1"),
        "1:*/ x /* 0:a*b*c"
    );
}

#[test]
fn data_inputs_with_no_column_must_be_named() {
    let selector = table("G | S | Y; H | X | L; L | L | D0; L | H | D1");
    on(&selector, "check", "").fails(1, &["--input D0 --input D1"]);
    assert_eq!(
        run(
            selector,
            "--input G --input S --input D0 --input D1",
            "0010 0110 1011"
        ),
        "1 0 0"
    );
}

#[test]
fn a_legend_may_explain_a_floating_level() {
    let rows = table("S1|S0|CLK;0|0|x2;0|1|x5;M|X|x3;1|X|x4");
    on(&rows, "check", "").fails(1, &["unknown cell `M`"]);
    let explained = format!("{rows}\nM = left floating\n");
    assert_eq!(run(&explained, "", "M\t1 1\t0"), ":x3 :x4");
    assert!(
        on(&explained, "check", "")
            .success()
            .contains("--symbol M=z")
    );
}

#[test]
fn a_strap_that_is_not_connected_has_a_third_level() {
    let rows = table("ADDR|Address;GND|0100;No connect|0101;VDD|0111");
    assert_eq!(run(rows, "", "VDD GND"), "0111 0100");
}

#[test]
fn high_impedance_beside_a_word_is_text() {
    let rows = table("EN1|EN2|TX|RX;0|0|High Z|Active;0|1|High Z|High Z;1|X|Active|Active");
    assert_eq!(run(rows, "", "00"), ":High Z:Active");
}

#[test]
fn a_registers_unused_bits_keep_their_places() {
    let rows = table("D7*|D6-D4|D3|Y;|X|0|1;|X|1|0");
    assert_eq!(run(&rows, "", "1010 0001"), "1 0");
    on(rows.replace('*', ""), "check", "").fails(1, &[]);
}

#[test]
fn a_row_for_each_weight_makes_each_an_input() {
    let rows = "P|C8|C4|C2|C1|C0.5|Loss;0|0|0|0|0|0|None;0|0|0|0|0|1|Half;0|0|0|0|1|0|One;\
        0|0|0|1|0|0|Two;0|0|1|0|0|0|Four;0|1|0|0|0|0|Eight;0|1|1|0|0|0|Twelve;0|1|1|1|1|1|All";
    assert_eq!(run(table(rows), "--unlisted none", "000001"), ":Half");
}

#[test]
fn a_status_between_the_inputs_and_the_outputs_is_no_input() {
    let rows =
        "Inputs|Inputs|Status|Outputs;IN1|IN2|SF|OUT;L|X|H|L;H|L|H|H;Z|X|H|H;H|H|H|L;X|X|L|Z";
    on(table(rows), "check", "--unlisted none").fails(1, &["conflicting rows"]);
}

#[test]
fn a_list_may_have_and_or_be_open_ended() {
    let modes = table("M[2:0]|Rate; 000|Idle; 001 and 010|Slow; 011|Mid; 100 and above|Fast");
    assert_eq!(run(modes, "", "010 011 111"), ":Slow :Mid :Fast");
    let modes = table("M[2:0]|Rate; 000|Idle; 001|Slow; 010, others|Fast");
    assert_eq!(run(modes, "", "001 010 111"), ":Slow :Fast :Fast");
}

#[test]
fn a_cell_of_a_named_input_may_list_names_or_levels() {
    assert_eq!(
        run(table("M|Y; L|L; H or Z|H"), "--input=M", "0 1 Z"),
        "0 1 1"
    );
    assert_eq!(
        run(
            table("M|Y; Idle|L; Run or Stop|H"),
            "--input=M",
            "Idle Run Stop"
        ),
        "0 1 1"
    );
}

#[test]
fn a_level_may_stand_beside_the_word_for_it() {
    let flip_flop =
        table("J|K|CLK|Q; 0|0|↑|Q0 no change; 0|1|↑|0 reset; 1|0|↑|1 set; 1|1|↑|/Q0 toggle");
    assert_eq!(run(flip_flop, "", "100 101 000 001 110 111"), "0 1 1 1 1 0");
}

#[test]
fn a_shunt_s_positions_are_names_and_no_ranges() {
    assert_eq!(
        run(table("Shunt|Supply; 1-2*|USB; 2-3|Battery"), "", "2-3"),
        ":Battery"
    );
}

#[test]
fn edges_that_other_columns_select_are_text() {
    let modes = table("P|R|Sampled on; 0|0|rising; 0|1|falling; 1|0|falling; 1|1|rising");
    assert_eq!(run(modes, "", "01 11"), ":falling :rising");
}

#[test]
fn a_present_state_may_have_its_code_beside_it() {
    let states = table("State|In|Next|Y; Wait (0)|0|Wait|0; Wait (0)|1|Busy|0; Busy (1)|X|Wait|1");
    assert_eq!(run(states, "", "Wait\t1 Busy\t0"), "0:Busy 1:Wait");
}

#[test]
fn what_may_be_a_code_does_not_become_a_name_in_silence() {
    on(table("Op|Y; 0000|L; 1NNN|H"), "check", "--input=Op").fails(1, &["has codes, and `1NNN`"]);
    let gains = on(table("Gain|Y; x4|L; x8|H; x16|H"), "check", "--input=Gain").success();
    assert!(
        gains.contains("`x4` in `Gain` is a name, and not a code"),
        "{gains}"
    );
}

#[test]
fn a_remark_parts_no_family_and_an_impedance_is_no_input() {
    let boot = table("IO1|IO4|IO9 (TDI)|Boot; 1|X|X|Card; 0|0|1|Serial; 0|1|1|Flash");
    assert_eq!(run(boot, "--unlisted=none", "011"), ":Flash");
    let gains = table("G1|G0|Gain (dB)|Input impedance; 0|0|6|90; 0|1|12|45; 1|0|18|22; 1|1|24|11");
    assert_eq!(run(gains, "", "11").len(), 12);
}

#[test]
fn numbers_with_units_are_no_bus() {
    for (column, answers) in [
        ("Timeout (h); 0|12h; 1|24h", ":12h :24h"),
        ("Capacity; 0|2Ah; 1|4Ah", ":2Ah :4Ah"),
        ("Range (V); 0|4; 1|256 (mV)", ":4 :256 (mV)"),
        ("Delay; 0|01h; 1|24h", "00000001 00100100"),
        ("Timer code; 0|12h; 1|24h", "00010010 00100100"),
    ] {
        assert_eq!(run(table(&format!("S|{column}")), "", "0 1"), answers);
    }
}

#[test]
fn words_under_the_heading_input_select() {
    let speeds = table("Input|Speed; Red|Slow; Green|Fast");
    assert_eq!(run(speeds, "", "Green Red"), ":Fast :Slow");
    let comparator = table("Input|Output; Above|High; Below|Low");
    assert_eq!(run(comparator, "", "Below Above"), "0 1");
}
