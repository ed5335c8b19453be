//! Quantities with their units.

macro_rules! units {
    ($($(#[$doc:meta])* $name:ident($number:ty) $symbol:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        pub struct $name(pub $number);

        impl core::fmt::Display for $name {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                write!(formatter, "{} {}", self.0, $symbol)
            }
        }
    )*};
}

units! {
    /// A voltage.
    Millivolts(i32) "mV";
    /// A time. A typical set-up or hold time can be negative.
    Nanoseconds(i32) "ns";
    /// A temperature.
    Celsius(i16) "°C";
    /// A capacitance.
    Picofarads(u32) "pF";
    /// A capacitance that is not a whole number of picofarads.
    Femtofarads(u32) "fF";
    /// A ratio.
    PartsPerMillion(u32) "ppm";
    /// A frequency.
    Hertz(u32) "Hz";
    /// A current.
    Nanoamperes(u64) "nA";
    /// A power.
    Nanowatts(u64) "nW";
}

/// The values from `min` to `max`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Limits<T> {
    /// The lowest value.
    pub min: T,
    /// The highest value.
    pub max: T,
}

impl<T: PartialOrd> Limits<T> {
    /// Whether `value` is within the limits.
    pub fn contains(&self, value: T) -> bool {
        self.min <= value && value <= self.max
    }
}

/// One entry of a datasheet. What the datasheet does not give is `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Figure<T> {
    /// The guaranteed minimum.
    pub min: Option<T>,
    /// The typical value.
    pub typical: Option<T>,
    /// The guaranteed maximum.
    pub max: Option<T>,
}
