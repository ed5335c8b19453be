use truth_decoder::decoder;

/// | P | R | S | T |
/// |---|---|---|---|
/// | 0 | 0 | 1 | 0 |
/// | 0 | 1 | 0 | 1 |
/// | 1 | 0 | 1 | 1 |
#[decoder]
struct Unclear;

fn main() {}
