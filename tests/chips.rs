//! The parts against hand-written models, and their figures and circuits.

#[path = "reference/parts.rs"]
mod reference;

use truth_decoder::chips::*;
use truth_decoder::{Decoder, Polarity, Segments};

fn text(digits: &[Segments]) -> String {
    digits
        .iter()
        .map(|digit| digit.to_char().unwrap())
        .collect()
}

#[test]
fn every_state_and_input_of_every_part_matches_its_model() {
    macro_rules! check {
        ($part:ident, $model:ident, $inputs:literal, $enables:literal) => {
            assert_eq!(size_of::<$part>(), usize::from($enables != 0));
            for code in 0..16u16 {
                for pins in 0..1u16 << $inputs {
                    let (mut chip, mut stored) = ($part::new(), 0);
                    // The last step, with every latch closed, shows what was stored.
                    for pins in [$enables | code, pins, 0] {
                        let outputs = chip.step(<$part as Decoder>::Inputs::from_word(pins as _));
                        let expected = reference::$model(&mut stored, pins);
                        let name = $part::DATASHEET.name;
                        assert_eq!(outputs.to_word(), expected, "{name} {pins:b}");
                    }
                }
            }
        };
    }
    reference::each_part!(check);
}

#[test]
fn a_digit_loaded_while_blanked_shows_later_and_phase_inverts_it() {
    let (mut chip, idle) = (Cd4543b::new(), Cd4543bInputs::default());
    let blanked_five = Cd4543bInputs {
        ld: true,
        bi: true,
        c: true,
        a: true,
        ..idle
    };
    assert_eq!(chip.step(blanked_five).display, Cd4543bDisplay::Blank);
    assert_eq!(chip.step(idle).display, Cd4543bDisplay::N5);
    assert_eq!(chip.step(idle).to_word(), 0b101_1011);
    assert_eq!(
        chip.step(Cd4543bInputs { ph: true, ..idle }).to_word(),
        0b010_0100
    );
}

#[test]
fn pins_are_where_the_package_has_them() {
    assert_eq!(
        ["LD", "A", "VSS", "g", "f", "VDD"].map(|name| Hc4543::DATASHEET.pin(name)),
        [1, 5, 8, 14, 15, 16].map(Some)
    );
    assert_eq!(
        ["RBO", "RBI", "VDD"].map(|name| Mc14544b::DATASHEET.pin(name)),
        [8, 10, 18].map(Some)
    );
    assert_eq!(
        ["OUT1", "VEE", "STROBE1"].map(|name| Hcf4054b::DATASHEET.pin(name)),
        [6, 7, 10].map(Some)
    );
    assert_eq!(Hcf4056b::DATASHEET.pin("DF OUT"), None);
}

#[test]
fn times_are_found_by_supply_and_temperature() {
    let setup = |sheet: Datasheet, supply, temperature| {
        sheet
            .latch_timing(Millivolts(supply), Celsius(temperature))
            .map(|timing| timing.setup.0)
    };
    assert_eq!(
        [25, 70, 110, 126].map(|temperature| setup(Hc4543::DATASHEET, 4500, temperature)),
        [Some(12), Some(15), Some(18), None]
    );
    assert_eq!(
        [1999, 3300, 5000, 6001].map(|supply| setup(Hc4543::DATASHEET, supply, 25)),
        [None, Some(60), Some(12), None]
    );
    assert_eq!(setup(Hct4543::DATASHEET, 5000, 25), Some(12));
    // This part's set-up time grows with its supply.
    assert_eq!(setup(Mc14543b::DATASHEET, 12_000, 25), Some(500));
    assert_eq!(setup(Cd4543b::DATASHEET, 3300, 25), None);
    let timing = Hcf4056b::DATASHEET
        .timing(Millivolts(5000), Celsius(25))
        .unwrap();
    assert_eq!(timing.negative_supply, Some(Millivolts(-5000)));
    assert_eq!(timing.propagation_rising.max, Some(Nanoseconds(1300)));
    assert_eq!(timing.hold.min, None);
}

#[test]
fn power_and_current_follow_the_datasheets_formulas() {
    // 42 pF × 25 V² × 1 MHz + 50 pF × 25 V² × 0.5 MHz = 1,675 µW
    let power = Hc4543::DATASHEET.dynamic_power(
        Millivolts(5000),
        Hertz(1_000_000),
        &[(Picofarads(50), Hertz(500_000))],
    );
    assert_eq!(power, Some(Nanowatts(1_675_000)));
    // 3.1 µA × 100 + 0.01 µA + 0.0035 µA × 20 × 10 × 100 = 380.01 µA
    assert_eq!(
        Mc14543b::DATASHEET.supply_current(Millivolts(10_000), Hertz(100_000), Picofarads(70)),
        Some(Nanoamperes(380_010))
    );
    assert_eq!(
        Cd4543b::DATASHEET.supply_current(Millivolts(10_000), Hertz(1), Picofarads(50)),
        None
    );
}

#[test]
fn level_shifting_keeps_to_its_supply_rules() {
    let check = |sheet: Datasheet, vdd, vss, vee| {
        sheet.check_supplies(Millivolts(vdd), Millivolts(vss), Millivolts(vee))
    };
    assert_eq!(check(Hcf4056b::DATASHEET, 5000, 0, -10_000), Ok(()));
    assert_eq!(
        check(Hcf4056b::DATASHEET, 5000, 0, -12_000),
        Err(SupplyError::OutputSwing)
    );
    assert_eq!(check(Hcf4056b::HCC_DATASHEET, 5000, 0, -12_000), Ok(()));
    assert_eq!(
        check(Hcf4056b::HCC_DATASHEET, 3300, 0, -12_000),
        Err(SupplyError::ShiftTooLarge)
    );
    assert_eq!(
        check(Hcf4056b::DATASHEET, 2500, 0, -5000),
        Err(SupplyError::InputSwing)
    );
    assert_eq!(
        check(Cd4543b::DATASHEET, 5000, 0, -5000),
        Err(SupplyError::OutputSwing)
    );
}

#[test]
fn ripple_blanking_hides_zeros_at_one_end_only() {
    assert_eq!(
        text(&ripple_blanked([0, 0, 4, 0, 7, 0], Zeros::Leading)),
        "  4070"
    );
    assert_eq!(
        text(&ripple_blanked([0, 4, 0, 7, 0, 0], Zeros::Trailing)),
        "0407  "
    );
    assert_eq!(text(&ripple_blanked([0; 3], Zeros::Leading)), "  0");
}

#[test]
fn letters_include_an_f_made_from_h() {
    for character in "LHPA-F 7".chars() {
        let shown = Letter::new(character).unwrap().segments();
        assert_eq!(shown.to_char(), Some(character));
    }
    let f = Letter::new('F').unwrap();
    assert_eq!(f.code, 0b1011);
    assert_eq!(f.inverted, Segments::A | Segments::B | Segments::C);
    assert_eq!(Letter::new('K'), None);
    assert_eq!(Cd4543b::code('L'), None);
    assert_eq!(Hcf4055b::code('h'), Some(11));
}

#[test]
fn the_other_letters_are_made_by_gates_or_stood_for_by_digits() {
    for (letter, abcdefg, gates) in [
        ('C', 0b100_1110, 1),
        ('E', 0b100_1111, 1),
        ('J', 0b011_1100, 2),
        ('u', 0b011_1110, 1),
    ] {
        let way = Letter::new(letter).unwrap();
        assert_eq!(way.segments().to_word(), abcdefg, "{letter}");
        assert_eq!(way.inverted.to_word().count_ones(), gates, "{letter}");
    }
    for (letter, code) in "BDGIOSb".chars().zip([8, 0, 6, 1, 0, 5, 8]) {
        let way = Letter::new(letter).unwrap();
        assert_eq!((way.code, way.inverted), (code, Segments::BLANK));
    }
}

#[test]
fn a_three_and_a_half_digit_display_lights_what_differs_from_its_backplane() {
    let mut display = ThreeAndAHalf::default();
    display.load(ThreeAndAHalf::codes(-1207, false).unwrap());
    for (df, polarity) in [
        (false, Polarity::CommonCathode),
        (true, Polarity::CommonAnode),
    ] {
        let pins = display.pins(df);
        assert_eq!(
            [pins.minus, pins.one, pins.point, pins.backplane],
            [!df, !df, df, df]
        );
        let lit = |high: Segments| Segments::from_pins(high.to_word(), polarity);
        assert_eq!(text(&pins.digits.map(lit)), "207");
    }
    assert_eq!(
        [2000, i16::MIN].map(|value| ThreeAndAHalf::codes(value, false)),
        [None, None]
    );
}

#[test]
fn the_lcd_wave_can_leave_its_usual_range() {
    let half = |hertz| LcdWave::at_any_frequency(Hertz(hertz)).map(|wave| wave.half_period().0);
    assert_eq!(
        [0, 1, 256, 500_000_000, 500_000_001].map(half),
        [None, Some(500_000_000), Some(1_953_125), Some(1), None]
    );
}

#[test]
fn the_lcd_wave_keeps_to_its_usual_range_by_default() {
    assert_eq!(
        [29, 30, 200, 201].map(|frequency| LcdWave::new(Hertz(frequency)).is_some()),
        [false, true, true, false]
    );
    let mut wave = LcdWave::new(Hertz(50)).unwrap();
    assert_eq!(wave.half_period(), Nanoseconds(10_000_000));
    assert_eq!(wave.drive(Segments::G), Segments::G);
    assert!(wave.advance());
    assert_eq!(wave.drive(Segments::G).to_word(), 0b111_1110);
}
