use truth_decoder::decoder;

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | 32 Hz    |
#[decoder]
enum Rate {
    Hz8,
    Hertz32,
    Hertz16,
    Off,
}

fn main() {}
