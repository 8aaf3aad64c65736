//! The SDA5708: eight 5x7 characters.

use super::prelude::*;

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
pub type Sda5708<BUS, LOAD, RST, DELAY, const MODULES: usize = 1> =
    Driver<Sda5708Part, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The SDA5708 as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sda5708Part;

impl Part for Sda5708Part {
    type Glyph = Glyph<7>;
    // Assumed from the SCE578x.
    const RATED_LEDS: u16 = 160;
}

impl Spec for Sda5708Part {
    type Cells = [Columns; 8];
    type Reset = Yes;
    type PowerDown = No;
    type Prescaler = No;
}
