//! Six-step commutation of a brushless motor from its Hall sensors, with three-state phases.

use truth_decoder::decoder;

/// | H1 | H2 | H3 | U | V | W |
/// |----|----|----|---|---|---|
/// | H  | L  | H  | H | L | Z |
/// | H  | L  | L  | H | Z | L |
/// | H  | H  | L  | Z | H | L |
/// | L  | H  | L  | L | H | Z |
/// | L  | H  | H  | L | Z | H |
/// | L  | L  | H  | Z | L | H |
///
/// Three equal levels mean a broken sensor, and give `None`.
#[decoder(unlisted = "none")]
struct Motor;

fn main() {
    for sensors in [0b101, 0b100, 0b110, 0b010, 0b011, 0b001, 0b111] {
        match Motor::decode(MotorInputs::from_word(sensors)) {
            Some(MotorOutputs { u, v, w }) => println!("{sensors:03b}  U {u:?}, V {v:?}, W {w:?}"),
            None => println!("{sensors:03b}  sensor fault"),
        }
    }
}
