//! Driving real display chips.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::error::Error;
use super::pins::OutputPins;
use crate::chips::{LatchTiming, LcdWave, MAX_CODE, Nanoseconds, Part};

/// `N` parts of type `C` on one four-bit bus, each with its own LD or STROBE pin.
///
/// Position 0 is the leftmost digit. A 4055 has no latch: give it one
/// [`Unwired`](super::Unwired) strobe. A 4054 takes IN1 to IN4 as the bus, with its strobes joined.
///
/// ```
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
/// use truth_decoder::chips::Cd4543b;
/// use truth_decoder::hal::{Driver, Error};
///
/// fn show<P: OutputPin>(
///     dcba: [P; 4],
///     ld: [P; 2],
///     bi: P,
///     delay: impl DelayNs,
/// ) -> Result<(), Error<P::Error>> {
///     let mut display = Driver::new(Cd4543b::new(), dcba, ld, delay)?.with_blanking(bi);
///     display.show_number(42)?;
///     display.set_blank(false)
/// }
/// ```
#[derive(Debug)]
pub struct Driver<C, Bus, Strobe, Delay, const N: usize, Blanking = (), Phase = ()> {
    part: PhantomData<C>,
    bus: Bus,
    strobes: [Strobe; N],
    /// The position whose strobe may be high.
    open: Option<usize>,
    delay: Delay,
    timing: LatchTiming,
    blanking: Blanking,
    phase: Phase,
}

impl<C, Bus, Strobe, Delay, const N: usize> Driver<C, Bus, Strobe, Delay, N>
where
    C: Part,
    Bus: OutputPins<4>,
    Strobe: OutputPin<Error = Bus::Error>,
    Delay: DelayNs,
{
    /// Closes every latch. `bus` is D, C, B, A; the part is given only for its type. The driver
    /// keeps the slowest times in the part's datasheet. They cover an HC or HCT part's whole range,
    /// but the others only from 5 to 15 V at 25 °C; elsewhere use [`Self::with_timing`].
    ///
    /// # Errors
    ///
    /// If a pin fails.
    pub fn new(
        _part: C,
        bus: Bus,
        strobes: [Strobe; N],
        delay: Delay,
    ) -> Result<Self, Error<Bus::Error>> {
        let timing = const { C::DATASHEET.slowest_latch_timing() };
        let mut this = Self {
            part: PhantomData,
            bus,
            strobes,
            open: None,
            delay,
            timing,
            blanking: (),
            phase: (),
        };
        this.strobes.set_levels([false; N]).map_err(Error::Pin)?;
        this.wait_closed();
        Ok(this)
    }
}

impl<C, Bus, Strobe, Delay, const N: usize, Blanking, Phase>
    Driver<C, Bus, Strobe, Delay, N, Blanking, Phase>
{
    /// Keeps other times, such as those of
    /// [`Datasheet::latch_timing`](crate::chips::Datasheet::latch_timing).
    #[must_use]
    pub fn with_timing(self, timing: LatchTiming) -> Self {
        Self { timing, ..self }
    }

    /// Adds the BI pin, which all parts share.
    pub fn with_blanking<P: OutputPin>(
        self,
        blanking: P,
    ) -> Driver<C, Bus, Strobe, Delay, N, P, Phase> {
        Driver {
            part: self.part,
            bus: self.bus,
            strobes: self.strobes,
            open: self.open,
            delay: self.delay,
            timing: self.timing,
            blanking,
            phase: self.phase,
        }
    }

    /// Adds the PH or DF pin, which all parts share. It can drive an LCD's backplane too, unless VEE
    /// is not VSS: then a 4054's output or a 4055's DF OUT must, or the segments see DC.
    pub fn with_phase<P: OutputPin>(
        self,
        phase: P,
    ) -> Driver<C, Bus, Strobe, Delay, N, Blanking, P> {
        Driver {
            part: self.part,
            bus: self.bus,
            strobes: self.strobes,
            open: self.open,
            delay: self.delay,
            timing: self.timing,
            blanking: self.blanking,
            phase,
        }
    }

    /// Gives back the bus, the strobes, the delay, and the blanking and phase pins.
    pub fn release(self) -> (Bus, [Strobe; N], Delay, Blanking, Phase) {
        (
            self.bus,
            self.strobes,
            self.delay,
            self.blanking,
            self.phase,
        )
    }
}

fn wait(delay: &mut impl DelayNs, time: Nanoseconds) {
    delay.delay_ns(time.0.max(0).unsigned_abs());
}

impl<C, Bus, Strobe, Delay, const N: usize, Blanking, Phase>
    Driver<C, Bus, Strobe, Delay, N, Blanking, Phase>
where
    C: Part,
    Bus: OutputPins<4>,
    Strobe: OutputPin<Error = Bus::Error>,
    Delay: DelayNs,
{
    /// Where no hold time is given, the pulse width is waited in its place.
    fn wait_closed(&mut self) {
        let timing = self.timing;
        let hold = if timing.hold > Nanoseconds(0) {
            timing.hold
        } else {
            timing.pulse_width
        };
        wait(&mut self.delay, hold.max(timing.pulse_gap));
    }

    /// Closes the latch that may be open, after its least time.
    fn close(&mut self) -> Result<(), Error<Bus::Error>> {
        let Some(strobe) = self.open.and_then(|open| self.strobes.get_mut(open)) else {
            return Ok(());
        };
        let open_time = self.timing.setup.max(self.timing.pulse_width);
        wait(&mut self.delay, open_time);
        strobe.set_low().map_err(Error::Pin)?;
        self.open = None;
        self.wait_closed();
        Ok(())
    }

    /// Latches `code`, 0 to 15, into the part at `position`.
    ///
    /// # Errors
    ///
    /// If either is out of range, or a pin fails. A strobe that fails may leave its latch open; the
    /// next load closes it before it changes the bus, or fails too.
    pub fn load(&mut self, position: usize, code: u8) -> Result<(), Error<Bus::Error>> {
        if code > MAX_CODE || position >= N {
            return Err(Error::OutOfRange);
        }
        self.close()?;
        let dcba = [8, 4, 2, 1].map(|weight| code & weight != 0);
        self.bus.set_levels(dcba).map_err(Error::Pin)?;
        // A write that fails may still have moved the pin.
        self.open = Some(position);
        self.strobes[position].set_high().map_err(Error::Pin)?;
        self.close()
    }

    /// Latches a code into each part, such as those of
    /// [`ThreeAndAHalf::codes`](crate::chips::ThreeAndAHalf::codes).
    ///
    /// # Errors
    ///
    /// If a code is above 15, or a pin fails.
    pub fn load_all(&mut self, codes: [u8; N]) -> Result<(), Error<Bus::Error>> {
        if codes.iter().any(|&code| code > MAX_CODE) {
            return Err(Error::OutOfRange);
        }
        for (position, code) in codes.into_iter().enumerate() {
            self.load(position, code)?;
        }
        Ok(())
    }

    /// Blanks every digit through BI, or shows them again. The latches keep their codes.
    ///
    /// # Errors
    ///
    /// If the pin fails.
    pub fn set_blank(&mut self, blank: bool) -> Result<(), Error<Bus::Error>>
    where
        Blanking: OutputPin<Error = Bus::Error>,
    {
        self.blanking.set_state(blank.into()).map_err(Error::Pin)
    }

    /// Sets PH or DF: low for a common cathode, high for a common anode, or to each
    /// [`LcdWave::advance`] from a timer.
    ///
    /// # Errors
    ///
    /// If the pin fails.
    pub fn set_phase(&mut self, level: bool) -> Result<(), Error<Bus::Error>>
    where
        Phase: OutputPin<Error = Bus::Error>,
    {
        self.phase.set_state(level.into()).map_err(Error::Pin)
    }

    /// Blocks for whole `cycles` of `wave` on the phase pin. Time between calls is DC on a liquid
    /// crystal, so call it in a tight loop, or use [`Self::set_phase`] from a timer.
    ///
    /// # Errors
    ///
    /// If the pin fails.
    pub fn drive_lcd(&mut self, wave: LcdWave, cycles: u32) -> Result<(), Error<Bus::Error>>
    where
        Phase: OutputPin<Error = Bus::Error>,
    {
        for level in (0..cycles).flat_map(|_| [false, true]) {
            self.set_phase(level)?;
            wait(&mut self.delay, wave.half_period());
        }
        Ok(())
    }
}
