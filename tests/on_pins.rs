//! The drivers, against simulated parts.

use std::cell::RefCell;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorKind, ErrorType, InputPin, OutputPin};
use truth_decoder::chips::*;
use truth_decoder::hal::{self, Driver, Error, ThreeStatePin, Unwired};
use truth_decoder::sim::{Clock, Net, Rule, Simulated, Violation};
use truth_decoder::{Segments, decoder};

const BUS: [&str; 4] = ["D", "C", "B", "A"];

fn shown<C: DigitPart>(parts: &[Simulated<C>]) -> String {
    parts.iter().map(|part| part.character().unwrap()).collect()
}

fn drives_three<C: DigitPart>(strobe: &str) {
    let clock = Clock::new();
    let parts = [(); 3].map(|()| Simulated::<C>::new(&clock));
    let bus = BUS.map(|name| Net(parts.each_ref().map(|part| part.pin(name))));
    let strobes = parts.each_ref().map(|part| part.pin(strobe));
    let mut display = Driver::new(C::default(), bus, strobes, &clock).unwrap();
    for (number, expected) in [(305, "305"), (7, "  7"), (0, "  0"), (40, " 40")] {
        display.show_number(number).unwrap();
        assert_eq!(shown(&parts), expected);
    }
    assert_eq!(
        [
            display.show_number(1000),
            display.show_digit(3, 1),
            display.show_digit(0, 10),
            display.show_text("1234")
        ],
        [Err(Error::OutOfRange); 4]
    );
    assert_eq!(display.show_text("k1"), Err(Error::NoGlyph('k')));
    for digit in [9, 1] {
        display.show_digit(0, digit).unwrap();
    }
    assert_eq!(shown(&parts), "140");
    assert_eq!(parts.each_ref().map(Simulated::violation), [None; 3]);
}

#[test]
fn numbers_reach_each_latched_part_in_time() {
    drives_three::<Hc4543>("LD");
    drives_three::<Hct4543>("LD");
    drives_three::<Mc14543b>("LD");
    drives_three::<Cd4543b>("LD");
    drives_three::<Mc14544b>("LD");
    drives_three::<Hcf4056b>("STROBE");
}

#[test]
fn a_simulated_part_takes_its_vendors_pin_names() {
    let clock = Clock::new();
    let part = Simulated::<Hc4543>::new(&clock);
    let bus = ["D3", "D2", "D1", "D0"].map(|name| part.pin(name));
    let mut display = Driver::new(Hc4543::new(), bus, [part.pin("LD")], &clock).unwrap();
    display.show_number(4).unwrap();
    assert_eq!(part.character(), Some('4'));
    assert_eq!(part.probe("Qa").is_high(), Ok(false));
}

#[test]
fn a_4055_needs_no_strobe() {
    let clock = Clock::new();
    let part = Simulated::<Hcf4055b>::new(&clock);
    let bus = BUS.map(|name| part.pin(name));
    let mut display = Driver::new(Hcf4055b::new(), bus, [Unwired::default()], &clock).unwrap();
    display.show_text("P").unwrap();
    assert_eq!(part.character(), Some('P'));
}

#[test]
fn a_4054_takes_four_lines() {
    let clock = Clock::new();
    let lines = Simulated::<Hcf4054b>::new(&clock);
    let bus = ["IN1", "IN2", "IN3", "IN4"].map(|name| lines.pin(name));
    let strobe = Net(["STROBE1", "STROBE2", "STROBE3", "STROBE4"].map(|name| lines.pin(name)));
    let mut driver = Driver::new(Hcf4054b::new(), bus, [strobe], &clock).unwrap();
    driver.load(0, 0b1011).unwrap();
    assert_eq!(
        ["OUT1", "OUT2", "OUT3", "OUT4"].map(|name| lines.probe(name).is_high().unwrap()),
        [true, false, true, true]
    );
    assert_eq!(lines.violation(), None);
}

#[test]
fn blanking_keeps_the_digit_and_the_wave_leaves_no_dc() {
    let clock = Clock::new();
    let part = Simulated::<Cd4543b>::new(&clock);
    let bus = BUS.map(|name| part.pin(name));
    let mut display = Driver::new(Cd4543b::new(), bus, [part.pin("LD")], &clock)
        .unwrap()
        .with_blanking(part.pin("BI"))
        .with_phase(part.pin("PH"));
    display.set_blank(true).unwrap();
    display.show_number(6).unwrap();
    assert_eq!(part.segments(), Segments::BLANK);
    display.set_blank(false).unwrap();
    let (before, start) = (part.dc_imbalance(), clock.now());
    display
        .drive_lcd(LcdWave::new(Hertz(100)).unwrap(), 5)
        .unwrap();
    assert_eq!(part.character(), Some('6'));
    assert_eq!(part.dc_imbalance(), before);
    assert_eq!(clock.now() - start, Duration::from_millis(50));
    (&clock).delay_ms(8);
    assert!(part.dc_imbalance() > Duration::from_millis(7));
}

/// On +5 V, 0 V and `vee` millivolts.
fn shifting<C: Part>(clock: &Clock, vee: i32) -> Simulated<'_, C> {
    let part = Simulated::new(clock);
    part.with_supplies(Millivolts(5000), Millivolts(0), Millivolts(vee))
        .unwrap()
}

/// 60 ms of a square wave.
fn wave(mut df: impl OutputPin, mut clock: &Clock) {
    for level in [false, true].repeat(3) {
        df.set_state(level.into()).unwrap();
        clock.delay_ms(10);
    }
}

#[test]
fn a_backplane_on_df_leaves_dc_where_levels_are_shifted() {
    // Half of the time the backplane is 10 V above where it should be: 30 ms × 10 V / 15 V.
    for (vee, milliseconds) in [(0, 0), (-10_000, 20)] {
        let clock = Clock::new();
        let digit = shifting::<Hcf4056b>(&clock, vee);
        wave(digit.pin("DF"), &clock);
        assert_eq!(digit.dc_imbalance(), Duration::from_millis(milliseconds));
    }
}

#[test]
fn a_backplane_from_a_4054_leaves_no_dc_if_it_is_on_the_same_rails() {
    for (vee, milliseconds) in [(-10_000, 0), (-5000, 10)] {
        let clock = Clock::new();
        let lines = shifting::<Hcf4054b>(&clock, vee).with_own_backplane("OUT4");
        lines.pin("STROBE4").set_high().unwrap();
        // What the 4054 did before the digit was there does not count.
        (&clock).delay_ms(7);
        let digit = shifting::<Hcf4056b>(&clock, -10_000).with_backplane(lines.probe("OUT4"));
        wave(Net([lines.pin("DF"), digit.pin("DF")]), &clock);
        assert_eq!(digit.dc_imbalance(), Duration::from_millis(milliseconds));
        assert_eq!(lines.dc_imbalance(), Duration::ZERO);
        assert_eq!(digit.character(), Some('0'));
        lines.pin("IN4").set_high().unwrap();
        assert_eq!(digit.segments(), Segments::G);
    }
}

#[test]
fn a_4055_drives_its_own_backplane_and_a_4543_cannot_shift() {
    let clock = Clock::new();
    let digit = shifting::<Hcf4055b>(&clock, -10_000).with_own_backplane("DF OUT");
    wave(digit.pin("DF"), &clock);
    assert_eq!(digit.dc_imbalance(), Duration::ZERO);
    assert_eq!(digit.character(), Some('0'));
    let [vdd, vss, vee] = [5000, 0, -5000].map(Millivolts);
    let refused = Simulated::<Cd4543b>::new(&clock).with_supplies(vdd, vss, vee);
    assert_eq!(refused.err(), Some(SupplyError::OutputSwing));
}

/// What a 74HC4543 reports after steps that each set a pin and then wait some nanoseconds.
fn violation(steps: &[(&str, bool, u32)]) -> Option<Violation> {
    let clock = Clock::new();
    let part = Simulated::<Hc4543>::new(&clock);
    for &(pin, level, wait) in steps {
        part.pin(pin).set_state(level.into()).unwrap();
        (&clock).delay_ns(wait);
    }
    part.violation()
}

#[test]
fn each_broken_rule_is_reported_by_name() {
    let rule = |steps| violation(steps).map(|violation| (violation.rule, violation.pin));
    assert_eq!(
        rule(&[
            ("A", true, 35),
            ("LD", true, 55),
            ("LD", false, 45),
            ("A", false, 10),
            ("LD", true, 0)
        ]),
        None
    );
    assert_eq!(
        rule(&[("LD", true, 54), ("LD", false, 0)]),
        Some((Rule::PulseWidth, "LD"))
    );
    assert_eq!(
        rule(&[("LD", true, 99), ("LD", false, 44), ("C", true, 0)]),
        Some((Rule::Hold, "C"))
    );
    assert_eq!(
        rule(&[("LD", true, 99), ("LD", false, 54), ("LD", true, 0)]),
        Some((Rule::PulseGap, "LD"))
    );
    let late = violation(&[("LD", true, 99), ("B", true, 89), ("LD", false, 0)]).unwrap();
    assert_eq!(
        late.to_string(),
        "set-up time of B was 89 ns and must be 90 ns (at 188ns)"
    );
}

#[test]
fn a_driver_with_a_faster_parts_times_is_caught() {
    let clock = Clock::new();
    let part = Simulated::<Mc14543b>::new(&clock);
    let bus = BUS.map(|name| part.pin(name));
    let mut display = Driver::new(Hc4543::new(), bus, [part.pin("LD")], &clock).unwrap();
    display.show_number(3).unwrap();
    assert_eq!(
        part.violation().map(|violation| violation.rule),
        Some(Rule::PulseWidth)
    );
}

const BROKEN_PIN: u8 = 9;

/// Logs what is done to it, or fails if it is [`BROKEN_PIN`].
struct Logged<'a> {
    number: u8,
    log: &'a RefCell<String>,
}

impl Logged<'_> {
    fn log(&self, what: char) -> Result<(), ErrorKind> {
        if self.number == BROKEN_PIN {
            return Err(ErrorKind::Other);
        }
        *self.log.borrow_mut() += &format!("{}{what} ", self.number);
        Ok(())
    }
}

impl ErrorType for Logged<'_> {
    type Error = ErrorKind;
}

impl OutputPin for Logged<'_> {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.log('L')
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.log('H')
    }
}

impl ThreeStatePin for Logged<'_> {
    fn float(&mut self) -> Result<(), ErrorKind> {
        self.log('Z')
    }
}

/// | IN1 | IN2 | OUT1 | OUT2 | Mode    |
/// |-----|-----|------|------|---------|
/// | L   | X   | H    | Z    | Coast   |
/// | H   | L   | H    | L    | Forward |
/// | H   | H   | L    | H    | Reverse |
#[decoder]
struct Bridge;

#[test]
fn a_users_table_is_written_to_pins_and_errors_come_back() {
    let log = RefCell::new(String::new());
    let pin = |number| Logged { number, log: &log };
    let forward = BridgeMode::Forward.inputs();
    hal::write(&mut (pin(1), Unwired::default()), &forward).unwrap();
    let coasting = Bridge::decode(BridgeMode::Coast.inputs());
    hal::write_three_state(&mut [3, 4].map(pin), &coasting).unwrap();
    assert_eq!(log.take(), "1H 4Z 3H ");

    let written = hal::write(&mut [BROKEN_PIN, 2].map(pin), &BridgeMode::Reverse.inputs());
    assert_eq!(written, Err(ErrorKind::Other));

    let clock = Clock::new();
    let bus = [1, 2, BROKEN_PIN, 4].map(pin);
    let mut display = Driver::new(Cd4543b::new(), bus, [pin(5)], &clock).unwrap();
    assert_eq!(display.show_number(8), Err(Error::Pin(ErrorKind::Other)));
    assert_eq!(log.take(), "5L 1H 2L ");
}

#[test]
fn inputs_are_read_from_pins_in_column_order() {
    let clock = Clock::new();
    let part = Simulated::<Hcf4055b>::new(&clock);
    let inputs: BridgeInputs = hal::read(&mut (part.probe("a"), part.probe("g"))).unwrap();
    assert_eq!(Bridge::decode(inputs).mode, BridgeMode::Forward);
}
