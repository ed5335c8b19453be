//! Tables whose `TABLE` is larger than any object of a 16-bit target, in each form of lookup.

#![no_std]

use truth_decoder::chips::Cd4543b;
use truth_decoder::decoder;
use truth_decoder::hal::{Driver, Unwired};
use truth_decoder::sim::Clock;

/// | A[14:0]            | ROM | RAM | Area    |
/// |--------------------|-----|-----|---------|
/// | 0xx xxxx xxxx xxxx | 1   | 0   | Program |
/// | 111 1111 1111 1111 | 0   | 0   | Port    |
/// | others             | 0   | 1   | Data    |
#[decoder]
pub struct Fifteen;

/// | A[15:0]             | ROM | RAM | Area    |
/// |---------------------|-----|-----|---------|
/// | 0xxx xxxx xxxx xxxx | 1   | 0   | Program |
/// | 1111 1111 1111 1111 | 0   | 0   | Port    |
/// | others              | 0   | 1   | Data    |
#[decoder]
pub struct Sixteen;

/// | A[15:0]             | ROM | RAM |
/// |---------------------|-----|-----|
/// | 0xxx xxxx xxxx xxxx | 1   | 0   |
/// | 1111 1111 1111 1111 | 0   | 0   |
/// | others              | 0   | 1   |
#[decoder(batch = false)]
pub struct Alone;

/// With a don't-care that a tree and the circuit settle differently, the lookup is the table itself.
///
/// | A[15:0]             | HIT | TOP |
/// |---------------------|-----|-----|
/// | 1111 1111 1111 1111 | 1   | 1   |
/// | 1111 1111 0000 0000 | 1   | -   |
/// | 0000 0000 0000 0000 | 1   | 1   |
/// | others              | 0   | 0   |
#[decoder]
pub struct Whole;

/// | A[15:0]             | HIT |
/// |---------------------|-----|
/// | 1111 1111 1111 1111 | 1   |
/// | others              | 0   |
#[cfg(feature = "too-big")]
#[decoder(lookup = "table")]
pub struct Forced;

/// | Opcode[15:0]        | Instruction |
/// |---------------------|-------------|
/// | 0000 11rd dddd rrrr | ADD         |
/// | 1100 kkkk kkkk kkkk | RJMP        |
#[decoder(unlisted = "none")]
pub enum Op {
    Add { d: u8, r: u8 },
    Rjmp { k: i16 },
}

// rustc works these out as the target would.
const _: () = {
    assert!(Fifteen::lookup(0x4000) == 0b01 && Fifteen::lookup(0x7FFF) == 0b00);
    assert!(Sixteen::lookup(0x7FFF) == 0b10 && Sixteen::lookup(0xFFFF) == 0b00);
    assert!(Alone::lookup(0x8000) == 0b01);
    assert!(Whole::lookup(0xFFFF) == 0b11 && Whole::lookup(0xFFFE) == 0b00);
    assert!(matches!(Op::from_word(0xCFFF), Some(Op::Rjmp { k: -1 })));
};

/// Has code generated for the lookups, which are inline.
#[inline(never)]
pub fn look_up(words: &[u16], outputs: &mut [u8]) -> Option<Op> {
    Fifteen::lookup_slice(words, outputs);
    Sixteen::lookup_slice(words, outputs);
    Whole::lookup_slice(words, outputs);
    Op::from_word(*words.first()?)
}

/// The same for the driver, which is generic.
#[inline(never)]
pub fn show(number: u32, clock: &Clock) -> bool {
    let pin = <Unwired>::default;
    Driver::new(Cd4543b::new(), [(); 4].map(|()| pin()), [pin()], clock)
        .is_ok_and(|mut display| display.show_number(number).is_ok())
}

/// A second handler is an error, so this builds only if nothing links `std`.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
