//! The SCF574x: four 5x7 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Scf574xPart;

/// SCF574x: four 5x7 characters, driven as the [`Sce574x`](crate::Sce574x) is.
///
/// We know it only from datasheet excerpts and a public driver, so take the pins from your part's
/// own sheet.
#[doc = naming_the_type!("Scf574x")]
pub type Scf574x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Scf574xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
