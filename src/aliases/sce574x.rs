//! The SCE574x: four 5x7 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Sce574xPart;

/// SCE5740 to SCE5745, and their P and Q packages: four 5x7 characters.
///
/// Ordinary text often lights more than the rated 64 LEDs. The [LED limit](crate::LedLimit) then
/// dims the display to 53 %, and keeps it there.
///
/// | Pin | Name | Connect to |
/// |---|---|---|
/// | 1 | VCC | 5 V |
/// | 2 | LOAD | a GPIO |
/// | 3 | DATA | MOSI or a GPIO |
/// | 5 | SDCLK | SCK or a GPIO |
/// | 6 | RESET | a GPIO, or 100 kΩ to 5 V with 0.1 µF to ground |
/// | 7 | GND | ground |
/// | 8 | CLK I/O | nothing, unless cascaded |
/// | 14 | CLKSEL | 5 V, for the internal clock |
///
/// The P and Q packages have pins 1 to 7 only, and always run on the internal clock.
#[doc = naming_the_type!("Sce574x")]
pub type Sce574x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Sce574xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
