//! The SCDV554x: four 5x5 characters in a vertical strip.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Scdv554xPart;

/// SCDV5540 to SCDV5544: four upright 5x5 characters in a vertical strip, character 0 on top.
///
/// Its frame is 5 pixels wide and 20 high, and a [`Marquee`](crate::Marquee) runs upwards.
///
/// | Pin | Name | Connect to |
/// |---|---|---|
/// | 1 | SDCLK | SCK or a GPIO |
/// | 2 | LOAD | a GPIO |
/// | 6 | RESET | a GPIO, or 100 kΩ to 5 V with 0.1 µF to ground |
/// | 7, 14 | GND | ground |
/// | 8 | CLK I/O | nothing, unless cascaded |
/// | 9 | CLKSEL | 5 V, for the internal clock |
/// | 10, 11, 12 | VCC | 5 V |
/// | 13 | DATA | MOSI or a GPIO |
#[doc = naming_the_type!("Scdv554x")]
pub type Scdv554x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Scdv554xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
