//! The SDA5708: eight 5x7 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Sda5708Part;

/// SDA5708: eight 5x7 characters.
///
/// We found no datasheet, so the driver follows public pages and drivers. These pins are from
/// sbprojects.net:
///
/// | Pin | Name | Connect to |
/// |---|---|---|
/// | 1 | VCC | 5 V |
/// | 2 | LOAD | a GPIO |
/// | 3 | DATA | MOSI or a GPIO |
/// | 4 | SDCLK | SCK or a GPIO |
/// | 5 | RESET | a GPIO, or 100 kΩ to 5 V with 0.1 µF to ground |
/// | 6 | GND | ground |
///
/// It has no prescaler, and no known power down:
///
/// ```compile_fail,E0277
#[doc = doctest_board!()]
/// sce578x::Sda5708::new_spi(Spi, Pin, Delay).set_prescaler(sce578x::Prescaler::Div16);
/// ```
///
/// ```compile_fail,E0277
#[doc = doctest_board!()]
/// sce578x::Sda5708::new_spi(Spi, Pin, Delay).power_down();
/// ```
#[doc = naming_the_type!("Sda5708")]
pub type Sda5708<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Sda5708Part, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
