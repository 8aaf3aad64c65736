//! The SCDQ554x: four square 5x5 characters.

use super::prelude::*;

/// SCDQ554x: four square 5x5 characters, for mounting [any way round](crate::Rotation).
///
/// Support rests on public drivers, not on a datasheet, so take the pinout from your part's own
/// sheet. The lamp test and the LED rating are assumed from its siblings.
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
pub type Scdq554x<BUS, LOAD, RST, DELAY, const MODULES: usize = 1> =
    Driver<Scdq554xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The SCDQ554x as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scdq554xPart;

impl Part for Scdq554xPart {
    type Glyph = Glyph<5>;
    // Assumed from the SCDV554x.
    const RATED_LEDS: u16 = 64;
}

impl Spec for Scdq554xPart {
    type Cells = [Columns; 4];
    type Reset = No;
    type PowerDown = Yes;
    type Prescaler = No;
}
