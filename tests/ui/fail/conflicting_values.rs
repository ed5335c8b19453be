use truth_decoder::decoder;

/// | S1 | S0 | ON | Rate |
/// |----|----|----|------|
/// | L  | X  | L  | 0    |
/// | H  | L  | H  | 100  |
/// | H  | X  | H  | 400  |
#[decoder(inputs = ["S1", "S0"], types(Rate = u16))]
struct Clock;

fn main() {}
