use truth_decoder::decoder;

/// | A | B | Y | W |
/// |---|---|---|---|
/// | L | L | L | H |
/// | L | H | L | H |
/// | H | L | L | H |
/// | H | H | H | L |
#[decoder(strict)]
struct Assumed;

/// | A | B | Y | W |
/// |---|---|---|---|
/// | L | X | L | H |
/// | H | L | L | H |
/// | H | H | H | L |
#[decoder(strict, inputs = ["A", "B"])]
struct Stated;

fn main() {}
