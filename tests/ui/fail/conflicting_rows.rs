use truth_decoder::decoder;

/// | A | B | Y |
/// |---|---|---|
/// | L | X | L |
/// | X | L | L |
/// | H | X | H |
#[decoder]
struct And;

fn main() {}
