use truth_decoder::decoder;

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | 32 Hz    |
#[decoder(by_order)]
enum Swapped {
    Hz16,
    Slow,
    Fast,
}

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | 32 Hz    |
#[decoder(by_order)]
enum Short {
    Slow,
    Fast,
}

fn main() {}
