//! Simulated parts behind embedded-hal pins and a virtual clock, for tests on the host.
//!
//! ```
//! use truth_decoder::chips::Cd4543b;
//! use truth_decoder::hal::Driver;
//! use truth_decoder::sim::{Clock, Simulated};
//!
//! let clock = Clock::new();
//! let part = Simulated::<Cd4543b>::new(&clock);
//! let bus = ["D", "C", "B", "A"].map(|name| part.pin(name));
//! let mut display = Driver::new(Cd4543b::new(), bus, [part.pin("LD")], &clock).unwrap();
//!
//! display.show_number(7).unwrap();
//! assert_eq!(part.character(), Some('7'));
//! assert_eq!(part.violation(), None);
//! ```
//!
//! Outputs follow inputs at once: propagation delays are not simulated.

mod dc;
mod part;
mod pins;
mod state;
mod timing;

pub use part::Simulated;
pub use pins::{Clock, Net, Pin, Probe};
pub use timing::{Rule, Violation};
