//! The eight S-boxes of DES, whose time goes to logic and not to stores.

use std::marker::PhantomData;

use truth_decoder::__private::{Circuit, sliced};
use truth_decoder::Lanes;

use crate::harness::{Planes, race};

/// Ten planes of them fit a first-level cache of 32 KiB.
const LANES: usize = 16 << 10;

type Buffers = (Planes<6>, Planes<4>);

/// A chip without its three-input gates.
struct TwoInput<C>(PhantomData<C>);

impl<C: Circuit<6, 0, 4>> Circuit<6, 0, 4> for TwoInput<C> {
    const IS_INLINE: bool = C::IS_INLINE;

    #[inline(always)]
    fn apply<W: Lanes>(inputs: [W; 6], state: &mut [W; 0]) -> [W; 4] {
        C::apply(inputs, state)
    }
}

macro_rules! sboxes {
    ($($chip:ident)*) => {
        $(include!(concat!(env!("OUT_DIR"), "/", stringify!($chip), ".rs"));)*

        fn ours((inputs, outputs): &mut Buffers) {
            $($chip::sliced_slice(inputs.read(), outputs.write());)*
        }

        fn by_two_inputs((inputs, outputs): &mut Buffers) {
            $(sliced::<TwoInput<$chip>, 6, 0, 4>(inputs.read(), [], outputs.write());)*
        }
    };
}
sboxes!(Des1 Des2 Des3 Des4 Des5 Des6 Des7 Des8);

pub fn run() {
    let mut buffers: Buffers = (Planes::new(LANES), Planes::new(LANES));
    race(
        "DES: eight S-boxes on 16,384 lanes",
        LANES,
        &mut buffers,
        &[("sliced_slice", &ours), ("two-input gates", &by_two_inputs)],
    );
}
