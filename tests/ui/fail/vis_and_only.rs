mod driver {
    use truth_decoder::decoder;

    /// | S | Rate |
    /// |---|------|
    /// | 0 | Slow |
    /// | 1 | Fast |
    #[decoder(vis = "pub(self)", only = [to_word])]
    pub enum Rate {
        Slow,
        Fast,
    }

    /// | A | Y |
    /// |---|---|
    /// | 0 | 1 |
    /// | 1 | 0 |
    #[decoder(vis = "pub(self)")]
    pub struct Gate;
}

fn main() {
    driver::Rate::Slow.to_word();
    driver::Rate::from_word(0);
    let _: driver::GateInputs;
}
