//! The SCDQ554x: four square 5x5 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Scdq554xPart;

/// SCDQ5541 to SCDQ5544: four square 5x5 characters, for mounting [any way round](crate::Rotation).
///
/// We have only the first page of its datasheet, and the bytes are known from public drivers. So
/// take the pins from your part's own sheet. We assume the LED rating of its siblings.
///
/// It has no RESET pin:
///
/// ```compile_fail,E0277
#[doc = doctest_board!()]
/// sce578x::Scdq554x::new_spi(Spi, Pin, Delay).with_reset(Pin);
/// ```
///
/// ```compile_fail,E0277
#[doc = doctest_board!()]
/// sce578x::Scdq554x::new_spi(Spi, Pin, Delay).reset();
/// ```
#[doc = naming_the_type!("Scdq554x")]
pub type Scdq554x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Scdq554xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
