//! The SDA5708: eight 5x7 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Sda5708Part;

/// SDA5708: eight 5x7 characters.
///
/// Support rests on public reports and drivers: we found no datasheet, and give no pinout.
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
