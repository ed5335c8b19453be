use truth_decoder::decoder;

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | Reserved |
#[decoder]
enum Rate {
    Hz8,
    Hz16,
}

fn main() {}
