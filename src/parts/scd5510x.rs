//! The SCD5510x: ten 5x5 characters.

use super::prelude::*;

/// SCD55100A to SCD55104A: ten 5x5 characters.
///
/// Its pins are those of the [`Scd558x`](crate::Scd558x).
pub type Scd5510x<BUS, LOAD, RST, DELAY, const MODULES: usize = 1> =
    Driver<Scd5510xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The SCD5510x as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scd5510xPart;

impl Part for Scd5510xPart {
    type Glyph = Glyph<5>;
    // The datasheet rates 160, but cautions against more than 128.
    const RATED_LEDS: u16 = 128;
}

impl Spec for Scd5510xPart {
    type Cells = [Columns; 10];
    type Reset = Yes;
    type PowerDown = Yes;
    type Prescaler = No;
    const FIRST_ADDRESS: u8 = 0xB0;
}
