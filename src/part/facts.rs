//! The facts about each part, from its datasheet. `docs/parts.md` says which ones are assumed.

use super::Part;
use super::spec::{No, Spec, Yes};
use crate::glyph::{Columns, Glyph};

/// The SCE578x as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sce578xPart;

impl Part for Sce578xPart {
    type Glyph = Glyph<7>;
    // The datasheet rates no count. This is its test load, which dissipates its maximum at 70 °C.
    const RATED_LEDS: u16 = 160;
}

impl Spec for Sce578xPart {
    type Cells = [Columns; 8];
    type Reset = Yes;
    type PowerDown = Yes;
    type Prescaler = Yes;
}

/// The SCE574x as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sce574xPart;

impl Part for Sce574xPart {
    type Glyph = Glyph<7>;
    const RATED_LEDS: u16 = 64;
}

impl Spec for Sce574xPart {
    type Cells = [Columns; 4];
    type Reset = Yes;
    type PowerDown = Yes;
    type Prescaler = Yes;
}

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

/// The SCD558x as a [`Part`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scd558xPart;

impl Part for Scd558xPart {
    type Glyph = Glyph<5>;
    const RATED_LEDS: u16 = 128;
}

impl Spec for Scd558xPart {
    type Cells = [Columns; 8];
    type Reset = Yes;
    type PowerDown = Yes;
    type Prescaler = No;
}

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
    // Its address bytes start at B0, where those of the other parts start at A0.
    const FIRST_ADDRESS: u8 = 0x10;
}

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
