use truth_decoder::decoder;

/// | A | B | C | Y | Mode |
/// |---|---|---|---|------|
/// | L | L | X | L | Off  |
/// | L | L | H | H | Slow |
/// | L | H | X | ! | Slow |
/// | H | L | X | H | Fast |
#[decoder(inputs = [A, B, C])]
struct Fan;

// None of these uses adds an error of its own.
fn speed(fan: &mut Fan) -> bool {
    let outputs: FanOutputs = fan.step(FanInputs { a: true, ..FanMode::Fast.inputs() });
    outputs.y && Fan::lookup(0) == Fan::TABLE[0] && FanSliced::<u8>::new().step([0; 3]) == [0]
}

fn main() {}
