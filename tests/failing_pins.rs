//! The driver, on pins whose writes sometimes fail.

use std::cell::Cell;
use std::ops::Range;

use embedded_hal::digital::{ErrorKind, ErrorType, OutputPin, PinState};
use truth_decoder::chips::Mc14543b;
use truth_decoder::hal::Driver;
use truth_decoder::sim::{Clock, Net, Simulated};

/// Which of the writes to some pins fail.
#[derive(Debug)]
struct Outage {
    writes: Cell<usize>,
    failing: Range<usize>,
    /// Whether a write that fails moves its pin all the same.
    takes_effect: bool,
}

struct Flaky<'a, P>(P, &'a Outage);

impl<P> ErrorType for Flaky<'_, P> {
    type Error = ErrorKind;
}

impl<P: OutputPin> OutputPin for Flaky<'_, P> {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, state: PinState) -> Result<(), ErrorKind> {
        let Self(pin, outage) = self;
        let number = outage.writes.replace(outage.writes.get() + 1);
        let fails = outage.failing.contains(&number);
        if !fails || outage.takes_effect {
            pin.set_state(state).unwrap();
        }
        if fails { Err(ErrorKind::Other) } else { Ok(()) }
    }
}

/// Shows some digits one by one, and says whether every call succeeded.
fn shows_digits_through(outage: &Outage) -> bool {
    let clock = Clock::new();
    let parts = [(); 3].map(|()| Simulated::<Mc14543b>::new(&clock));
    let net = |name| Net(parts.each_ref().map(|part| part.pin(name)));
    let bus = ["D", "C", "B", "A"].map(|name| Flaky(net(name), outage));
    let strobes = parts.each_ref().map(|part| Flaky(part.pin("LD"), outage));
    let Ok(mut display) = Driver::new(Mc14543b::new(), bus, strobes, &clock) else {
        return false;
    };
    let mut all_succeeded = true;
    for (position, digit) in [(0, 7), (1, 8), (1, 5), (2, 2), (0, 9), (2, 6)] {
        let mut expected = parts.each_ref().map(Simulated::character);
        let succeeded = display.show_digit(position, digit).is_ok();
        let shown = parts.each_ref().map(Simulated::character);
        expected[position] = if succeeded {
            char::from_digit(digit.into(), 10)
        } else {
            shown[position]
        };
        assert_eq!(shown, expected, "{outage:?}");
        all_succeeded &= succeeded;
    }
    let violations = parts.each_ref().map(Simulated::violation);
    assert_eq!(violations, [None; 3], "{outage:?}");
    all_succeeded
}

#[test]
fn after_a_failure_at_any_write_no_call_changes_another_digit() {
    let outage = |failing, takes_effect| Outage {
        writes: Cell::new(0),
        failing,
        takes_effect,
    };
    let none = outage(0..0, false);
    assert!(shows_digits_through(&none));
    for first in 0..none.writes.get() {
        for length in 1..=3 {
            for takes_effect in [false, true] {
                let outage = outage(first..first + length, takes_effect);
                assert!(!shows_digits_through(&outage), "{outage:?} went unreported");
            }
        }
    }
}
