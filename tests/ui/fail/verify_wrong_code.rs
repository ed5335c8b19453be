use truth_decoder::decoder;

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | 32 Hz    |
#[decoder(verify)]
enum Swapped {
    Hz8 = 0b01,
    Hz16 = 0b00,
    Hz32 = 0b11,
}

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | 32 Hz    |
#[decoder(verify(shift = 4))]
enum Unshifted {
    Hz8,
    Hz32 = 0b10,
}

const FAST: isize = 2;

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | 32 Hz    |
#[decoder(verify)]
enum Named {
    Hz32 = FAST,
}

/// | S1 | S0 | Rate     |
/// |----|----|----------|
/// | 0  | 0  | 8 Hz     |
/// | 0  | 1  | 16 Hz    |
/// | 1  | X  | 32 Hz    |
#[decoder(verify)]
struct Chip;

fn main() {}
