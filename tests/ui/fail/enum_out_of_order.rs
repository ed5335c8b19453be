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

/// | S | Samples |
/// |---|---------|
/// | 0 | 2 times |
/// | 1 | 4 times |
#[decoder(by_order)]
enum ByNumber {
    Average4,
    Mean2,
}

fn main() {}
