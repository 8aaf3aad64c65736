//! The SCE578x: eight 5x7 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Sce578xPart;

/// SCE5780 to SCE5786: eight 5x7 characters.
///
/// | Pin | Name | Connect to |
/// |---|---|---|
/// | 1 | CLKSEL | 5 V, for the internal clock |
/// | 2 | VCC | 5 V |
/// | 3 | VLL | the LED supply, 3 V to 5.5 V |
/// | 11 | LOAD | a GPIO |
/// | 12, 13 | GND | ground |
/// | 14 | DATA | MOSI or a GPIO |
/// | 16 | SDCLK | SCK or a GPIO |
/// | 24 | RESET | a GPIO, or 100 kΩ to 5 V with 0.1 µF to ground |
/// | 25 | CLK I/O | nothing, unless cascaded |
#[doc = naming_the_type!("Sce578x")]
pub type Sce578x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Sce578xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
