use truth_decoder::decoder;

/// | Enable | Y |
/// |--------|---|
/// | L      | H |
/// | H      | L |
#[decoder(inputs = ["Enabel"])]
struct Misspelt;

/// | A | Y1 | Y2 |
/// |---|----|----|
/// | L | H  | L  |
/// | H | L  | H  |
#[decoder(rename(A = "Self"), wiring(Y1 = 3))]
struct HalfWired;

fn main() {}
