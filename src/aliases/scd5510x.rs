//! The SCD5510x: ten 5x5 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Scd5510xPart;

/// SCD55100A to SCD55104A: ten 5x5 characters.
///
/// Its pins are those of the [`Scd558x`](crate::Scd558x).
#[doc = naming_the_type!("Scd5510x")]
pub type Scd5510x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Scd5510xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
