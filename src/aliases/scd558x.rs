//! The SCD558x: eight 5x5 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Scd558xPart;

/// SCD5580A to SCD5584A: eight 5x5 characters.
///
/// | Pin | Name | Connect to |
/// |---|---|---|
/// | 1 | SDCLK | SCK or a GPIO |
/// | 2 | LOAD | a GPIO |
/// | 13 | RESET | a GPIO, or 100 kΩ to 5 V with 0.1 µF to ground |
/// | 14, 28 | GND | ground |
/// | 15 | CLK I/O | nothing, unless cascaded |
/// | 16 | CLKSEL | 5 V, for the internal clock |
/// | 19 | VCC | 5 V |
/// | 27 | DATA | MOSI or a GPIO |
#[doc = naming_the_type!("Scd558x")]
pub type Scd558x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Scd558xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
