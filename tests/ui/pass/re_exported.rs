//! An enum that is re-exported alone from a private module, as drivers have theirs.
#![deny(warnings)]

mod driver {
    mod settings {
        /// | ADDR | Fast | Mode  | Address |
        /// |------|------|-------|---------|
        /// | GND  | L    | Quiet | 0x48    |
        /// | GND  | H    | Quick | 0x49    |
        /// | SDA  | X    | Other | 0x4A    |
        #[truth_decoder::decoder(inputs = [ADDR, Fast], types(Address = u8))]
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Mode {
            Quiet,
            Quick,
            Other,
        }
    }

    pub use settings::Mode;
}

use driver::Mode;

fn main() {
    let mut inputs = Mode::Quiet.inputs();
    inputs.fast = true;
    assert_eq!(Mode::decode(inputs), Mode::Quick);
    assert_eq!(Mode::decode(Default::default()), Mode::Quiet);
    assert_eq!(Mode::Other.inputs().addr.text(), "SDA");
    assert_eq!(Mode::from_word(Mode::Other.to_word()).address(), 0x4A);
}
