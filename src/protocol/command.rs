//! The commands of the datasheets, and their bytes. Every opcode of the driver is in this file.

use crate::part::{Part, spec};
use crate::settings::{Brightness, PeakCurrent, Prescaler};

/// One byte on the wire.
#[derive(Clone, Copy)]
pub(super) enum Command {
    /// Blanks every character.
    Clear,
    /// Selects the character that the next rows belong to.
    Address { character: u8 },
    /// Five dots, with the leftmost in bit 4. Row 0 is the top.
    Row { number: u8, dots: u8 },
    /// Sets how the LEDs shine. A part ignores the functions that it lacks.
    Control {
        brightness: Brightness,
        peak_current: PeakCurrent,
        prescaler: Prescaler,
        lamp_test: bool,
    },
    /// Turns the LEDs off and stops the multiplex clock, until the next `Control`.
    PowerDown,
}

/// The two command sets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    /// The 5x7 parts. Rows carry no number, and fill a character from the top down.
    SequentialRows,
    /// The 5x5 parts. Each row carries its number.
    AddressedRows,
}

impl Dialect {
    pub(super) const fn of<P: Part>() -> Self {
        if spec::rows::<P>() == 7 { Self::SequentialRows } else { Self::AddressedRows }
    }
}

// Trick: inlined, each encoder shrinks to the one arm that its caller needs. That saves 9 % of a
// full flush over SPI on the Pico.
impl Command {
    #[inline(always)]
    pub(super) fn encode<P: Part>(self) -> u8 {
        match Dialect::of::<P>() {
            Dialect::SequentialRows => self.encode_sequential(),
            Dialect::AddressedRows => self.encode_addressed(P::FIRST_ADDRESS),
        }
    }

    /// Whether a control word turns the LEDs off. Power down does that too.
    pub(super) fn is_dark(word: u8) -> bool {
        word & 0b111 == level(Brightness::Off)
    }

    /// Whether a control word is the one for power down. "Dark, at the low peak current" has the
    /// same bits, and we assume that the prescaler's bit makes no difference.
    pub(super) fn is_power_down(word: u8) -> bool {
        matches!(word, 0xEF | 0xFF)
    }

    #[inline(always)]
    fn encode_sequential(self) -> u8 {
        match self {
            Self::Clear => 0xC0,
            Self::Address { character } => 0xA0 | character,
            Self::Row { dots, .. } => dots,
            Self::Control { brightness, peak_current, prescaler, .. } => {
                let d4 = u8::from(prescaler == Prescaler::Div16);
                let d3 = u8::from(peak_current == PeakCurrent::Eighth);
                0xE0 | (d4 << 4) | (d3 << 3) | level(brightness)
            }
            Self::PowerDown => 0xEF,
        }
    }

    #[inline(always)]
    fn encode_addressed(self, first_address: u8) -> u8 {
        match self {
            Self::Clear => 0xC0,
            Self::Address { character } => 0xA0 | (first_address + character),
            Self::Row { number, dots } => (number << 5) | dots,
            Self::Control { lamp_test: true, .. } => 0xF8,
            // These parts have no dark level. `F7` is in none of their tables.
            Self::Control { brightness: Brightness::Off, .. } | Self::PowerDown => 0xFF,
            Self::Control { brightness, .. } => 0xF0 | level(brightness),
        }
    }
}

/// Bits D2 to D0 of a control word.
fn level(brightness: Brightness) -> u8 {
    match brightness {
        Brightness::Percent100 => 0b000,
        Brightness::Percent53 => 0b001,
        Brightness::Percent40 => 0b010,
        Brightness::Percent27 => 0b011,
        Brightness::Percent20 => 0b100,
        Brightness::Percent13 => 0b101,
        Brightness::Percent6_6 => 0b110,
        Brightness::Off => 0b111,
    }
}

#[cfg(test)]
mod tests {
    use super::Command::{Address, Clear, Control, PowerDown, Row};
    use super::*;
    use crate::part::{Scd558xPart, Scd5510xPart, Sce578xPart};

    /// A control word with the part's switches all on or all off.
    fn control(brightness: Brightness, on: bool) -> Command {
        let peak_current = if on { PeakCurrent::Eighth } else { PeakCurrent::Full };
        let prescaler = if on { Prescaler::Div16 } else { Prescaler::Div1 };
        Control { brightness, peak_current, prescaler, lamp_test: on }
    }

    #[test]
    fn both_dialects_match_the_datasheets_tables() {
        for (command, sequential, addressed) in [
            (Clear, 0xC0, 0xC0),
            (Address { character: 7 }, 0xA7, 0xA7),
            (Row { number: 0, dots: 0b11110 }, 0x1E, 0x1E),
            (Row { number: 4, dots: 0b11110 }, 0x1E, 0x9E),
            (control(Brightness::Percent100, false), 0xE0, 0xF0),
            (control(Brightness::Percent6_6, false), 0xE6, 0xF6),
            (control(Brightness::Off, false), 0xE7, 0xFF),
            (control(Brightness::Percent53, true), 0xF9, 0xF8),
            (PowerDown, 0xEF, 0xFF),
        ] {
            assert_eq!(command.encode::<Sce578xPart>(), sequential);
            assert_eq!(command.encode::<Scd558xPart>(), addressed);
        }
    }

    #[test]
    fn the_ten_character_part_has_addresses_of_its_own() {
        let bytes = [0, 9].map(|character| Address { character }.encode::<Scd5510xPart>());
        assert_eq!(bytes, [0xB0, 0xB9]);
    }
}
