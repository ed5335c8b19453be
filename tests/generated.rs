//! What each option and kind of column does to the generated items.

use truth_decoder::{Polarity, Segments, ToLevels, TriState, decoder};

/// ```text
/// MS1  MS2  MS3  Resolution
/// L    L    L    Full Step
/// H    L    L    Half Step
/// X    H    L    1/4 Step
/// H    H    H    1/16 Step
/// ```
#[decoder(unlisted = "none", rename(Resolution = step))]
struct Micro;

#[test]
fn a_text_column_is_an_enum_that_works_backwards() {
    const HALF: MicroInputs = MicroStep::Half.inputs();
    assert_eq!(
        HALF,
        MicroInputs {
            ms1: true,
            ms2: false,
            ms3: false
        }
    );
    assert_eq!(MicroStep::N1Over4.inputs().to_word(), 0b010);
    assert_eq!(
        MicroStep::ALL.map(MicroStep::text),
        ["Full Step", "Half Step", "1/4 Step", "1/16 Step"]
    );
    assert_eq!(
        Micro::decode(MicroInputs::from_word(0b111)),
        Some(MicroOutputs {
            step: MicroStep::N1Over16
        })
    );
    assert_eq!([0b100, 0b001].map(Micro::lookup), [Some(1), None]);
    assert_eq!((Micro::TABLE[0b001], Micro::UNLISTED), (0b100, 0b100));
    let half = MicroOutputs {
        step: MicroStep::Half,
    };
    assert_eq!([1, 4].map(MicroOutputs::from_word), [Some(half), None]);
}

/// | A | B | Y | Why     |
/// |---|---|---|---------|
/// | 0 | 0 | 1 | special |
/// | 0 | X | 0 | general |
/// | 0 | 1 | 1 | hidden  |
/// | 1 | X | 1 |         |
#[decoder(inputs = [A, B], overlap = "first")]
struct Priority;

#[test]
fn inputs_of_a_text_avoid_the_rows_that_win_over_it() {
    assert_eq!(
        PriorityWhy::ALL,
        [PriorityWhy::Special, PriorityWhy::General]
    );
    assert_eq!(
        PriorityWhy::General.inputs(),
        PriorityInputs { a: false, b: true }
    );
    assert_eq!(
        Priority::decode(PriorityInputs { a: true, b: false }),
        PriorityOutputs { y: true, why: None }
    );
}

#[decoder(
    file = "tables/4543.txt",
    tie(LD = 1, BI = 0, PH = 1),
    wiring(
        a = 8,
        b = 9,
        c = 10,
        d = 11,
        e = 12,
        f = 13,
        g = 15,
        D = 7,
        C = 6,
        B = 5,
        A = 4
    )
)]
struct Port;

#[decoder(
    file = "tables/4543.txt",
    wiring(LD = 0, BI = 1, PH = 20, D = 7, C = 6, B = 5, A = 4)
)]
struct Scattered;

#[test]
fn tied_pins_fold_away_and_wired_ones_move() {
    assert_eq!((size_of::<Port>(), Port::INPUTS), (0, 4));
    // A 1 on a common anode: every segment but b and c is high.
    assert_eq!(Port::lookup(0x1F), 0b1011_1001_0000_0000u16);
    let one = PortInputs {
        a: true,
        ..PortInputs::default()
    };
    assert_eq!(Port::decode(one).to_word(), Port::lookup(0x10));
    assert_eq!(
        Port::sliced([false, false, false, true]),
        [true, false, false, true, true, true, true]
    );
    let mut chip = Scattered::new();
    assert_eq!(
        [0x71, 0x02, 0x00, 1 << 20].map(|pins| chip.step_word(pins)),
        [0x70, 0, 0x70, 0x0F]
    );
    assert_eq!(Scattered::lookup(1 << 20 | 0x70), 0x0F);
}

/// | /OE | sel[1:0] | data[3:0] | bus[3:0] | type |
/// |-----|----------|-----------|----------|------|
/// | H   | X        | X         | Z        | Z    |
/// | L   | 0, 3     | X         | data     | L    |
/// | L   | 1..2     | X         | 0xA      | H    |
#[decoder]
struct Buffer;

#[test]
fn buses_and_three_state_pins_have_their_own_types() {
    let driven = Buffer::decode(BufferInputs {
        oe_n: false,
        sel: 3,
        data: 0x15,
    });
    assert_eq!(
        driven,
        BufferOutputs {
            bus: Some(5),
            type_: TriState::Low
        }
    );
    assert_eq!(
        driven.to_levels(),
        [false, true, false, true, false].map(TriState::from)
    );
    let off = Buffer::decode(BufferInputs {
        oe_n: true,
        ..BufferInputs::default()
    });
    assert_eq!(
        (off.bus, off.type_, off.to_word()),
        (None, TriState::Floating, 0b110_0000)
    );
    assert_eq!(
        BufferOutputs::from_word(Buffer::lookup(0b010_0000)),
        BufferOutputs {
            bus: Some(0xA),
            type_: TriState::High
        }
    );
}

/// | CLK | J | K | Q    | /Q    |
/// |-----|---|---|------|-------|
/// | ↓   | l | l | Q0   | /Q0   |
/// | ↓   | h | l | H    | L     |
/// | ↓   | l | h | L    | H     |
/// | ↓   | h | h | /Q0  | Q0    |
#[decoder]
struct Jk;

#[test]
fn a_flip_flop_starts_complementary_and_samples_before_its_edge() {
    let (mut chip, mut twin) = (Jk::new(), JkSliced::<bool>::new());
    for (pins, expected) in [
        (0b000, 0b01),
        (0b111, 0b01),
        (0b000, 0b10),
        (0b100, 0b10),
        (0b001, 0b10),
        (0b101, 0b10),
        (0b010, 0b01),
    ] {
        assert_eq!(chip.step_word(pins), expected, "{pins:03b}");
        assert_eq!(
            twin.step([4, 2, 1].map(|bit| pins & bit != 0)),
            [expected == 0b10, expected == 0b01]
        );
    }
    assert_eq!(size_of::<Jk>(), 1);
}

/// | A | B | Say                              |
/// |---|---|----------------------------------|
/// | 0 | 0 | "); panic!("{}                   |
/// | 0 | 1 | */ \\ \[link\] \`tick &lt;b&gt;  |
/// | 1 | 0 | self                             |
/// | 1 | 1 | 逆転                             |
#[decoder]
struct Hostile;

#[test]
fn any_text_stays_text() {
    assert_eq!(
        HostileSay::ALL.map(HostileSay::text),
        ["\"); panic!(\"{}", "*/ \\ [link] `tick <b>", "self", "逆転"]
    );
}

#[test]
fn segments_convert_to_and_from_characters_and_pins() {
    for character in "0123456789AbCdEF -_HLP".chars() {
        assert_eq!(
            Segments::from_char(character).and_then(Segments::to_char),
            Some(character)
        );
    }
    assert_eq!(Segments::from_char('a'), Segments::from_digit(10));
    assert_eq!(Segments::from_char('W'), None);
    assert_eq!(Segments::from_digit(16), None);
    let one = Segments::B | Segments::C;
    assert_eq!(
        [Polarity::CommonCathode, Polarity::CommonAnode].map(|polarity| one.to_pins(polarity)),
        [0b011_0000, 0b100_1111]
    );
    assert_eq!(
        Segments::draw(&[one, !Segments::BLANK]).to_string(),
        "     _ \n  | |_|\n  | |_|"
    );
}

#[cfg(feature = "serde")]
#[test]
fn generated_types_go_through_serde() {
    let outputs = Priority::decode(PriorityInputs::default());
    let json = serde_json::to_string(&outputs).unwrap();
    assert_eq!(json, r#"{"y":true,"why":"Special"}"#);
    assert_eq!(
        serde_json::from_str::<PriorityOutputs>(&json).unwrap(),
        outputs
    );
}

/// | A | Y | Mode | Speed |
/// |---|---|------|-------|
/// | 0 | 0 | Idle | Slow  |
/// | 1 | 1 | Run  | Fast  |
#[decoder(inputs = [A])]
struct TwoTexts;

#[test]
fn no_text_is_in_a_word_that_has_pins() {
    assert_eq!([0, 1].map(TwoTexts::lookup), [0, 1]);
    assert_eq!(TwoTexts::TABLE, &[0, 1]);
    assert_eq!(TwoTexts::new().step_word(1), 1);
    let outputs = TwoTexts::decode(TwoTextsInputs { a: true });
    assert_eq!((outputs.to_word(), outputs.speed), (1, TwoTextsSpeed::Fast));
}
