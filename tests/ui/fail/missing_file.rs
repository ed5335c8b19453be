use truth_decoder::decoder;

#[decoder(file = "no/such/table.txt")]
struct Lost;

fn main() {}
