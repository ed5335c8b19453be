use truth_decoder::decoder;

/// | A | B | Y |
/// |---|---|---|
/// | L | L | L |
/// | L | H | L |
/// | H | H | H |
#[decoder]
struct And;

fn main() {}
