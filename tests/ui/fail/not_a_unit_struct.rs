use truth_decoder::decoder;

#[decoder]
struct Fields {
    pin: bool,
}

fn main() {}
