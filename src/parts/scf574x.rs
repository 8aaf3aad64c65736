//! The SCF574x: four 5x7 characters.

use super::prelude::*;

/// SCF574x: four 5x7 characters, driven as the [`Sce574x`](crate::Sce574x) is.
///
/// Support rests on datasheet excerpts and a public driver, so take the pinout from your part's own
/// sheet.
pub type Scf574x<BUS, LOAD, RST, DELAY, const MODULES: usize = 1> =
    Driver<Scf574xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The SCF574x as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scf574xPart;

impl Part for Scf574xPart {
    type Glyph = Glyph<7>;
    // Assumed from the SCE574x.
    const RATED_LEDS: u16 = 64;
}

impl Spec for Scf574xPart {
    type Cells = [Columns; 4];
    type Reset = Yes;
    type PowerDown = Yes;
    type Prescaler = Yes;
}
