use truth_decoder as renamed;

/// | EN | D | Q         |
/// |----|---|-----------|
/// | H  | X | D         |
/// | L  | X | no change |
#[renamed::decoder(crate = renamed)]
#[derive(Clone, Debug, Default, PartialOrd)]
#[repr(align(8))]
pub(crate) struct Latch;

fn main() {
    let mut set = Latch::default();
    set.step(LatchInputs { en: true, d: true });
    assert!(Latch::new() < set);
    assert_eq!(align_of::<Latch>(), 8);
}
