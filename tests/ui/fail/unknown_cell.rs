use truth_decoder::decoder;

/// | A | B | Y |
/// |---|---|---|
/// | L | X | L |
/// | H | L | K |
/// | H | Н | H |
#[decoder(inputs = ["A", "B"])]
struct And;

fn main() {}
