//! The attribute on the user's own enum.
#![deny(warnings)]
#![deny(clippy::pedantic)]

use truth_decoder::{TriState, decoder};

/// | M1 | M0 | Microstep | Steps/rev |
/// |----|----|-----------|-----------|
/// | L  | L  | Full      | 200       |
/// | L  | H  | 1/2       | 400       |
/// | H  | X  | 1/4       | 800       |
#[decoder(types("Steps/rev" = u16))]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(u8)]
pub enum Step {
    #[decoder(text = "1/4", word = 0b11)]
    Quarter = 4,
    /// One step for each pulse.
    #[default]
    Full = 1,
    #[decoder(text = "1/2")]
    Half = 1 << 1,
}

#[test]
fn a_word_decodes_to_its_rows_variant() {
    const STEPS: [Step; 2] = [Step::from_word(0b00), Step::from_word(0b01)];
    assert_eq!(STEPS, [Step::Full, Step::Half]);
    assert_eq!([0b10, 0b11, 0xFF].map(Step::from_word), [Step::Quarter; 3]);
    assert_eq!(
        Step::decode(StepInputs {
            m1: false,
            m0: true
        }),
        Step::Half
    );
}

#[test]
fn a_variant_goes_back_to_its_first_code_or_its_word() {
    assert_eq!(
        [Step::Full, Step::Half, Step::Quarter].map(Step::to_word),
        [0, 1, 3]
    );
    assert_eq!(
        Step::Half.inputs(),
        StepInputs {
            m1: false,
            m0: true
        }
    );
}

#[test]
fn the_enum_stays_as_written() {
    assert_eq!(Step::default(), Step::Full);
    assert_eq!(
        [Step::Full as u8, Step::Half as u8, Step::Quarter as u8],
        [1, 2, 4]
    );
}

/// | A | B | Mode      | EN | OUT | Bus[2:0] | Remark | Colour | Spare |
/// |---|---|-----------|----|-----|----------|--------|--------|-------|
/// | 0 | 0 | Power-off | L  | Z   | 000      |        | red    | 0     |
/// | 0 | 1 | power off | L  | Z   | 000      |        | green  | 1     |
/// | 1 | X | Run (1)   | H  | H   | 101      | "hot"  | blue   | B     |
#[derive(Debug, PartialEq)]
#[decoder(inputs = [A, B])]
enum Mode {
    PowerOff,
    Run,
}

impl Mode {
    // Each would clash with a method for its column, which has several values for a variant.
    const fn colour() {}
    const fn spare() {}
}

#[test]
fn each_column_with_one_value_for_a_variant_is_a_method() {
    const STEPS: u16 = Step::Quarter.steps_rev();
    assert_eq!(STEPS, 800);
    let (off, run) = (Mode::from_word(0b01), Mode::from_word(0b10));
    assert_eq!(
        (off.en(), off.out(), off.bus()),
        (false, TriState::Floating, 0)
    );
    assert_eq!((run.en(), run.out(), run.bus()), (true, TriState::High, 5));
    assert_eq!((off.remark(), run.remark()), (None, Some("\"hot\"")));
    assert_eq!((off, run), (Mode::PowerOff, Mode::Run));
    Mode::colour();
    Mode::spare();
}

/// | Gain | G2 | G1 | G0 |
/// |------|----|----|----|
/// | -1   | 0  | 0  | 0  |
/// | +1   | 0  | 0  | 1  |
/// | 1/2  | 0  | 1  | 0  |
/// | 12   | 0  | 1  | 1  |
/// | 0.5  | 1  | 0  | 0  |
#[decoder(unlisted = "none", types(Gain = f32), wiring(G2 = 7, G1 = 4, G0 = 0))]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Gain {
    #[decoder(text = "+1")]
    Unity,
    #[decoder(text = "-1")]
    Inverted,
    #[decoder(text = "12")]
    Twelve,
    #[decoder(text = "1/2")]
    #[decoder(text = "0.5", word = 0x80)]
    Half,
}

#[test]
fn texts_that_differ_only_in_signs_keep_their_own_variants() {
    let gains = [
        Gain::Inverted,
        Gain::Unity,
        Gain::Half,
        Gain::Twelve,
        Gain::Half,
    ];
    assert_eq!(
        [0x00, 0x01, 0x10, 0x11, 0x80].map(Gain::from_word),
        gains.map(Some)
    );
    assert_eq!(Gain::from_word(0x81), None);
    assert_eq!(gains.map(Gain::to_word), [0x00, 0x01, 0x80, 0x11, 0x80]);
    assert_eq!(Gain::Inverted.gain().to_bits(), (-1.0f32).to_bits());
}

/// | S | Left  | Right |
/// |---|-------|-------|
/// | 0 | Go    | Stop! |
/// | 1 | Stop! | Go    |
#[decoder(column = "Right", variants("Stop!" = Halt))]
#[derive(Debug, PartialEq)]
enum Signal {
    Go,
    #[cfg(test)]
    Halt,
    #[cfg(not(test))]
    Absent,
}

#[test]
fn options_choose_the_column_and_name_variants() {
    assert_eq!(Signal::from_word(0), Signal::Halt);
    assert_eq!(Signal::Go.left(), "Stop!");
}

/// | State | Go | Next |
/// |-------|----|------|
/// | Idle  | 0  | Idle |
/// | Idle  | 1  | Busy |
/// | Busy  | X  | Done |
/// | Done  | X  | Idle |
#[decoder(inputs = [State, Go])]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Phase {
    Done,
    Busy,
    Idle,
}

#[test]
fn an_input_of_the_same_names_takes_the_enum_itself() {
    let next = |state| Phase::decode(PhaseInputs { state, go: true });
    assert_eq!(next(Phase::Idle), Phase::Busy);
    assert_eq!(next(next(Phase::Idle)), Phase::Done);
    assert_eq!(Phase::Done.inputs().state, Phase::Busy);
}

/// | ADDR | M    | Port |
/// |------|------|------|
/// | GND  | L    | One  |
/// | GND  | H    | Two  |
/// | GND  | open | Off  |
/// | VDD  | X    | Two  |
/// | SDA  | X    | Off  |
#[decoder(inputs = [ADDR, M])]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Port {
    One,
    Two,
    Off,
}

#[test]
fn named_inputs_go_both_ways_and_a_spare_code_does_not_panic() {
    let inputs = PortInputs {
        addr: PortAddr::Gnd,
        m: TriState::Floating,
    };
    assert_eq!(
        (Port::decode(inputs), Port::Off.inputs()),
        (Port::Off, inputs)
    );
    for word in 0..=u8::MAX {
        let port = Port::from_word(word);
        assert_eq!(Port::decode(port.inputs()), port);
        assert_eq!(port.inputs().to_word(), port.to_word());
    }
    for word in [0b0000, 0b0001, 0b0010, 0b0101, 0b1010] {
        assert_eq!(
            Port::decode(PortInputs::from_word(word)),
            Port::from_word(word)
        );
    }
}

/// | ADDR pin | Address |
/// |----------|---------|
/// | GND      | 1011000 |
/// | VDD      | 1011001 |
/// | SDA      | 1011110 |
/// | SCL      | 1011011 |
#[decoder]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Strap {
    Scl,
    Sda,
    Gnd,
    Vdd,
}

/// | Jumper     | Level  |
/// |------------|--------|
/// | Near       | 1.8 V  |
/// | Far        | 3.3 V  |
/// | Not fitted | 900 mV |
#[decoder(inputs = [Jumper], types(Level = u16), units(Level = "mV"))]
#[derive(Debug, PartialEq)]
enum Jumper {
    NotFitted,
    Near,
    Far,
}

#[test]
fn the_variants_may_be_the_names_of_the_only_input() {
    let straps = [Strap::Gnd, Strap::Vdd, Strap::Sda, Strap::Scl];
    assert_eq!(straps.map(Strap::address), [0x58, 0x59, 0x5E, 0x5B]);
    assert_eq!(Strap::Sda.inputs().addr_pin, Strap::Sda);
    assert_eq!(Strap::from_word(3), Strap::Scl);
    assert_eq!(
        (Jumper::NotFitted.level(), Jumper::Far.level()),
        (900, 3300)
    );
}

/// | Code[7:0] | Command |
/// |-----------|---------|
/// | 0xxxxxxx  | Data    |
/// | 00000000  | Nop     |
/// | others    | Unknown |
#[decoder(overlap = "specific")]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Command {
    Nop,
    Data,
    Unknown,
}

#[test]
fn the_way_back_keeps_clear_of_rows_that_win() {
    for command in [Command::Nop, Command::Data, Command::Unknown] {
        assert_eq!(Command::from_word(command.to_word()), command);
    }
    assert_eq!(Command::Unknown.to_word(), 0x80);
}

/// | A | B | Mode |
/// |---|---|------|
/// | L | X | Slow |
/// | H | X | Fast |
#[decoder]
#[derive(Debug, PartialEq)]
enum Pace {
    Slow,
    Fast,
}

#[test]
fn a_column_of_dont_cares_before_the_variants_is_an_input() {
    let paces = [0b00, 0b01, 0b10, 0b11].map(Pace::from_word);
    assert_eq!(paces, [Pace::Slow, Pace::Slow, Pace::Fast, Pace::Fast]);
    assert_eq!(Pace::Fast.inputs(), PaceInputs { a: true, b: false });
}

/// | DR1 | DR0 | Data rate         | Noise (µV) |
/// |-----|-----|-------------------|------------|
/// | 0   | 0   | 7.5 SPS           | 2          |
/// | 0   | 1   | 128 SPS (default) | Not used   |
/// | 1   | 0   | Test              | 9          |
/// | 1   | 1   | Reserved          | Reserved   |
#[decoder(inputs = [DR1, DR0], unlisted = "none", skip = ["Test"], types("Noise (µV)" = u8))]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Rate {
    Sps7_5,
    Sps128,
}

#[test]
fn a_name_may_paraphrase_its_text_and_reserved_rows_need_no_variant() {
    let decoded = [0, 1, 2, 3].map(Rate::from_word);
    assert_eq!(
        decoded,
        [Some(Rate::Sps7_5), Some(Rate::Sps128), None, None]
    );
    assert_eq!(
        [Rate::Sps7_5.noise(), Rate::Sps128.noise()],
        [Some(2), None]
    );
}

/// | Q[1:0] | Alert                   |
/// |--------|-------------------------|
/// | 00     | After one conversion    |
/// | 01     | After a second of them  |
/// | 1X     | Never, and the pin rests |
#[decoder(by_order)]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Queue {
    Single,
    Double,
    Off,
}

#[test]
fn variants_may_pair_with_texts_in_order() {
    assert_eq!(
        [0, 1, 3].map(Queue::from_word),
        [Queue::Single, Queue::Double, Queue::Off]
    );
}

/// | G[1:0] | Gain |
/// |--------|------|
/// | 00     | ×1   |
/// | 01     | ×4   |
/// | 10     | ×16  |
#[cfg_attr(test, decoder(verify(shift = 3)))]
enum Boost {
    #[cfg_attr(test, decoder(text = "×1"))]
    Unity,
    X16 = 0b10 << 3,
}

impl Boost {
    fn to_word(&self) -> &'static str {
        match self {
            Self::Unity => "its own",
            Self::X16 => "its other",
        }
    }
}

#[test]
fn verify_allows_rows_with_no_variant_and_generates_nothing() {
    assert_eq!(
        [Boost::Unity.to_word(), Boost::X16.to_word()],
        ["its own", "its other"]
    );
}

/// | M2 | M1 | M0 | Alarm                   |
/// |----|----|----|-------------------------|
/// | 1  | 1  | 1  | Each minute             |
/// | 1  | 1  | 0  | Each hour               |
/// | 0  | 0  | 0  | Factory test (not kept) |
#[decoder(inputs = [M2, M1, M0], only = [to_word], skip = ["Factory test"], vis = "pub(crate)")]
#[derive(Clone, Copy)]
pub enum Alarm {
    Minute,
    Hour,
}

/// With `only`, its name is free.
struct AlarmInputs;

#[test]
fn a_setting_that_is_only_written_needs_no_row_for_other_codes() {
    let AlarmInputs = AlarmInputs;
    assert_eq!(
        [Alarm::Minute, Alarm::Hour].map(Alarm::to_word),
        [0b111, 0b110]
    );
}
