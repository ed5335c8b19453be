use truth_decoder::decoder;

/// Only words here.
#[decoder]
struct Empty;

fn main() {}
