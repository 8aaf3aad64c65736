//! The SCDV554x: four 5x5 characters in a vertical strip.

use super::prelude::*;

/// SCDV5540 to SCDV5544: four upright 5x5 characters in a vertical strip, character 0 on top.
///
/// Its frame is 5 pixels wide and 20 high, and a [`Marquee`](crate::Marquee) runs upwards.
///
/// | Pin | Name | Connect to |
/// |---|---|---|
/// | 1 | SDCLK | SCK or a GPIO |
/// | 2 | LOAD | a GPIO |
/// | 6 | RESET | a GPIO, or 100 kΩ to 5 V with 0.1 µF to ground |
/// | 7, 14 | GND | ground |
/// | 8 | CLK I/O | nothing, unless cascaded |
/// | 9 | CLKSEL | 5 V, for the internal clock |
/// | 10, 11, 12 | VCC | 5 V |
/// | 13 | DATA | MOSI or a GPIO |
pub type Scdv554x<BUS, LOAD, RST, DELAY, const MODULES: usize = 1> =
    Driver<Scdv554xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The SCDV554x as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scdv554xPart;

impl Part for Scdv554xPart {
    type Glyph = Glyph<5>;
    const RATED_LEDS: u16 = 64;
}

impl Spec for Scdv554xPart {
    type Cells = [Columns; 4];
    type Reset = Yes;
    type PowerDown = Yes;
    type Prescaler = No;
    const VERTICAL: bool = true;
}
