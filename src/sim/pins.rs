//! The simulator's side of embedded-hal.

use core::cell::Cell;
use core::convert::Infallible;
use core::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::dc::Exposure;

/// Virtual time. A `&Clock` is a [`DelayNs`] that moves it on and returns at once.
#[derive(Debug, Default)]
pub struct Clock {
    now: Cell<Duration>,
}

impl Clock {
    /// A clock at zero.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// The time since the start.
    #[must_use]
    pub fn now(&self) -> Duration {
        self.now.get()
    }
}

impl DelayNs for &Clock {
    fn delay_ns(&mut self, nanoseconds: u32) {
        self.now
            .set(self.now() + Duration::from_nanos(nanoseconds.into()));
    }
}

/// A simulated part of any type, by the masks of its packed words.
pub trait Port {
    fn drive(&self, mask: u16, level: bool);
    fn outputs(&self) -> u8;
    /// Of the one output in `mask`, up to now.
    fn exposure(&self, mask: u16) -> Exposure;
}

/// An input of a simulated part, for the code under test to drive.
#[derive(Clone, Copy)]
pub struct Pin<'a> {
    pub(super) port: &'a dyn Port,
    pub(super) mask: u16,
}

/// One wire to several inputs, as on a shared bus.
#[derive(Clone, Copy)]
pub struct Net<'a, const N: usize>(pub [Pin<'a>; N]);

/// An output of a simulated part, for the code under test to read.
#[derive(Clone, Copy)]
pub struct Probe<'a> {
    pub(super) port: &'a dyn Port,
    pub(super) mask: u16,
}

impl ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl OutputPin for Pin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.port.drive(self.mask, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.port.drive(self.mask, true);
        Ok(())
    }
}

impl<const N: usize> ErrorType for Net<'_, N> {
    type Error = Infallible;
}

impl<const N: usize> OutputPin for Net<'_, N> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.iter_mut().try_for_each(Pin::set_low)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.iter_mut().try_for_each(Pin::set_high)
    }
}

impl Probe<'_> {
    pub(super) fn level(self) -> bool {
        u16::from(self.port.outputs()) & self.mask != 0
    }

    pub(super) fn exposure(self) -> Exposure {
        self.port.exposure(self.mask)
    }
}

impl ErrorType for Probe<'_> {
    type Error = Infallible;
}

impl InputPin for Probe<'_> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.level())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|is_high| !is_high)
    }
}
