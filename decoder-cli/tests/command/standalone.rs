//! `decoder export --standalone`, compiled by rustc alone. `.ci/run` adds rustfmt, clippy and many more
//! tables.

use crate::support::{PART_4543, assert_holds, on, table};

const BRIDGE: &str = include_str!("../tables/bridge.md");
const BUS_LATCH: &str = include_str!("../tables/bus_latch.md");
const REGISTER: &str = include_str!("../tables/register.md");
const STRAPS: &str = include_str!("../tables/straps.md");
const WIDE: &str = include_str!("../tables/wide.md");

fn exported(table: &str, flags: &str) -> String {
    let flags = format!("-f rust --standalone --name Chip {flags}");
    on(table, "export", &flags).success()
}

/// As a `match`, as data and as gates.
#[track_caller]
fn assert_holds_in_each_form(table: &str, flags: &str, checks: &str) {
    let matched = exported(table, flags);
    assert!(matched.contains("let row = match"), "{matched}");
    assert_holds(&matched, checks);
    let data = exported(table, &format!("{flags} --lookup table"));
    assert!(data.contains("static ENTRIES"), "{data}");
    assert_holds(&data, checks);
    assert_holds(&exported(table, &format!("{flags} --lookup logic")), checks);
}

#[test]
fn four_rows_are_short_and_go_both_ways() {
    assert!(exported(BRIDGE, "--input IN1 --input IN2").lines().count() < 170);
    let checks = "
        let outputs = Chip::decode(ChipInputs { in1: true, in2: false });
        assert!(matches!(outputs.out1, TriState::High) && matches!(outputs.mode, ChipMode::Forward));
        assert!(Chip::lookup(0b00) == 0b1100 && Chip::lookup(0b1111_1101) == 0b0001);
        assert!(ChipMode::Reverse.inputs().to_word() == 0b01);
        assert!(matches!(ChipMode::Brake.text().as_bytes(), b\"Brake\"));";
    assert_holds_in_each_form(BRIDGE, "", checks);
}

#[test]
fn a_4543_keeps_its_digit() {
    let checks = "
        let mut chip = Chip::new();
        assert!(chip.step(ChipInputs::from_word(0b110_0111)).to_word() == 0);
        assert!(chip.step(ChipInputs::from_word(0b000_0000)).to_word() == 0b111_0000);
        assert!(chip.step(ChipInputs::from_word(0b001_0011)).to_word() == 0b000_1111);
        assert!(Chip::lookup(0b00_0001) == 0b011_0000);";
    assert_holds_in_each_form(PART_4543, "", checks);
}

#[test]
fn a_flip_flop_loads_only_at_its_edge() {
    let checks = "
        let mut chip = Chip::new();
        assert!(chip.step(ChipInputs::from_word(0b1101)).to_word() == 0b01);
        assert!(chip.step(ChipInputs::from_word(0b1111)).to_word() == 0b10);
        assert!(chip.step(ChipInputs::from_word(0b1110)).to_word() == 0b10);
        assert!(Chip::lookup(0b101_1110) == 0b10 && Chip::lookup(0b100_1110) == 0b01);";
    assert_holds_in_each_form(REGISTER, "", checks);
}

#[test]
fn a_floating_output_hides_its_state_and_keeps_it() {
    let checks = "
        let mut chip = Chip::new();
        assert!(matches!(chip.step(ChipInputs::from_word(0b111)).q, TriState::Floating));
        assert!(matches!(chip.step(ChipInputs::from_word(0b000)).q, TriState::High));
        assert!(Chip::lookup(0b1100) == 0b11);";
    assert_holds_in_each_form(BUS_LATCH, "", checks);
}

#[test]
fn named_inputs_are_enums() {
    let checks = "
        let inputs = ChipInputs { strap: ChipStrap::Gnd, mode: TriState::Floating, en: true };
        assert!(matches!(Chip::decode(inputs).speed, ChipSpeed::Fast));
        assert!(matches!(ChipSpeed::Slow.inputs().strap, ChipStrap::Gnd));";
    assert_holds_in_each_form(STRAPS, "", checks);
}

#[test]
fn names_that_enable_a_stored_output_are_each_matched_once() {
    let rows = "Off | X | Z; Slow | ↑ | H; Spare | X | Z; Fast | ↑ | L";
    let code = exported(
        &table(&format!("Mode | CK | Q; {rows}")),
        "--input Mode --input CK --output Q --overlap first",
    );
    let checks = "
        let at_an_edge = ChipInputs { mode: ChipMode::Slow, ck: true };
        assert!(matches!(Chip::decode(at_an_edge).q, TriState::High));
        let spare = ChipInputs { mode: ChipMode::Spare, ck: false };
        assert!(matches!(Chip::decode(spare).q, TriState::Floating));
        let fast = ChipInputs { mode: ChipMode::Fast, ck: false };
        assert!(matches!(Chip::decode(fast).q, TriState::Low));";
    assert_holds(&code, checks);
}

#[test]
fn typed_columns_have_values_and_ways_back() {
    let rates =
        table("DR[1:0] | Rate | Gain; 00 | 128 SPS | 1/2; 01 | 1,600 SPS | 3.14; 10 | 128 SPS | ");
    let flags = "--type Rate=u16 --type Gain=f32 --unlisted none";
    let checks = "
        assert!(matches!(Chip::decode(ChipInputs { dr: 1 }), Some(ChipOutputs { rate: 1600, .. })));
        assert!(matches!(Chip::decode(ChipInputs { dr: 2 }), Some(ChipOutputs { gain: None, .. })));
        assert!(Chip::decode(ChipInputs { dr: 3 }).is_none() && Chip::lookup(3).is_none());
        assert!(matches!(Chip::gain_inputs(3.14), Some(ChipInputs { dr: 1 })));
        assert!(matches!(Chip::rate_inputs(128), Some(ChipInputs { dr: 0 })));
        assert!(Chip::rate_inputs(129).is_none());";
    assert_holds_in_each_form(&rates, flags, checks);
}

#[test]
fn the_users_enum_need_only_be_copy() {
    let code = exported(BRIDGE, "--type Mode=crate::Mode");
    let declared = "#[derive(Clone, Copy)] pub enum Mode { Coast, Forward, Reverse, Brake, Spare }";
    let checks = "
        assert!(matches!(Chip::decode(ChipInputs::from_word(3)).mode, Mode::Brake));
        assert!(Chip::mode_inputs(Mode::Spare).is_none());";
    assert_holds(&(code + declared), checks);
}

#[test]
fn wide_rows_stay_on_a_line_by_aliases_that_hide_nothing() {
    let rows = "L | Z | Cooling down | Heating up | On; H | L | Idle | Rest | Off";
    let flags = "--input A --output Y --type Mode=M";
    let code = exported(
        &table(&format!("A | Y | Tank | Heater | Mode; {rows}")),
        flags,
    );
    let row = "(L,) => (T::Floating, T2::CoolingDown, H2::HeatingUp, M2::On),";
    assert!(code.contains(row), "{code}");
    let checks = "
        let outputs = Chip::decode(ChipInputs { a: true });
        assert!(matches!((outputs.tank, outputs.mode), (ChipTank::Idle, M::Off)));";
    assert_holds(
        &(code + "#[derive(Clone, Copy)] pub enum M { On, Off }"),
        checks,
    );
}

#[test]
fn an_address_map_has_its_ranges() {
    let code = exported(WIDE, "");
    let checks = "
        assert!(Chip::decode(ChipInputs { address: 0x20_27FF, write: true }).select == 0b010);
        assert!(Chip::decode(ChipInputs { address: 0x20_2800, write: true }).fault);
        assert!(Chip::decode(ChipInputs { address: 0xFF_F0_12_00, write: false }).select == 0b100);";
    assert_holds(&code, checks);
    let banks = table("a[15:0] | Bank; 0x0000..0x2FFF | ROM; others | RAM");
    assert!(exported(&banks, "").contains("0x0000..=0x2fff => ChipBank::Rom,"));
}

#[test]
fn large_tables_are_data() {
    let rows = |step: u32| -> String {
        let row = |number: u32| format!("; {} | {}", number * step, number % 251);
        (0..1024).map(row).collect()
    };
    let flags = "--input n --output y --radix n=10 --radix y=10 --unlisted low";
    let dense = exported(&table(&format!("n | y {}", rows(1))), flags);
    assert!(dense.lines().count() < 200);
    assert_holds(&dense, "assert!(Chip::lookup(1000) == 247);");
    let sparse = exported(&table(&format!("n | y {}", rows(1001))), flags);
    let checks = "assert!(Chip::lookup(1_001_000) == 247 && Chip::lookup(1_001_001) == 0);";
    assert_holds(&sparse, checks);
}

#[test]
fn text_stays_text() {
    let hostile = "A,Y,Note\n0,1,\"\"\"; } /* ```\"\n1,0,\"two\nlines \u{202E}\"\n";
    let code = exported(hostile, "--input A --output Y");
    assert!(!code.contains("/// ```") && !code.contains('\u{202E}'));
    assert_holds(
        &code,
        "assert!(Chip::decode(ChipInputs { a: false }).note.text().len() > 8);",
    );
}

#[test]
fn with_vis_nothing_is_public_or_reported_as_unused() {
    let code = exported(STRAPS, "--vis pub(crate)");
    assert!(
        !code.contains("pub struct") && !code.contains("pub const"),
        "{code}"
    );
    assert_holds(&code, "");
}

#[test]
fn what_it_cannot_be_is_refused() {
    let refused = |flags: &str| on(BRIDGE, "export", &format!("--standalone {flags}"));
    refused("-f c").fails(2, &["only for `--format rust`"]);
    refused("-f rust --crate other").fails(2, &["--crate"]);
    for name in ["Option", "TriState"] {
        refused(&format!("-f rust --name {name}")).fails(1, &[name, "another name"]);
    }
    on(WIDE, "export", "-f rust --standalone --lookup table").fails(1, &["has 25"]);
}
