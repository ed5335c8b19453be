use truth_decoder::decoder;

/// | A | Y |
/// |---|---|
/// | L | H |
/// | H | L |
#[decoder(unlistd = "none", overlap = "last", tie = 1, effort = "high", effort = "default")]
struct Not;

fn main() {}
