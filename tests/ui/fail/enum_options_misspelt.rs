use truth_decoder::decoder;

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | Test     |
#[decoder(vis = "crate")]
enum Visible {
    Hz8,
    Hz16,
    Test,
}

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | Test     |
#[decoder(only = [to_words])]
enum Only {
    Hz8,
    Hz16,
    Test,
}

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | Test     |
#[decoder(skip = ["Tests"])]
enum Skipping {
    Hz8,
    Hz16,
    Test,
}

fn main() {}
