//! Watches one chip's bytes for the two flashes that a person would see.

use super::chip::{Chip, Ram};
use super::{Fault, Outcome};

#[derive(Clone, Copy, Default, Hash)]
pub struct FlashWatch {
    /// Whether the last control word that the driver sent was a dark one, even if it was lost.
    pub was_told_dark: bool,
    /// It is `None` unless RESET has put the chip at 100 % since its last control word.
    since_reset: Option<SinceReset>,
}

#[derive(Clone, Copy, PartialEq, Hash)]
enum SinceReset {
    NoRows,
    OneCharacter,
}

impl FlashWatch {
    pub fn on_reset(&mut self) {
        self.since_reset = Some(SinceReset::NoRows);
    }

    pub fn on_lost_byte(&mut self, byte: u8) {
        if Chip::is_control_word(byte) {
            self.was_told_dark = Chip::is_dark_word(byte);
        }
    }

    /// `chip` has just had `byte`. If it lights up, it must hold the `due` picture, if there is one.
    pub fn on_byte(&mut self, chip: &Chip, byte: u8, due: Option<Ram>) -> Outcome {
        if Chip::is_control_word(byte) {
            let is_dark = Chip::is_dark_word(byte);
            let lights_up = self.was_told_dark && !is_dark;
            if lights_up && due.is_some_and(|due| chip.ram != due) {
                return Err(Fault::LightsOldPicture);
            }
            self.was_told_dark = is_dark;
            self.since_reset = None;
        } else if Chip::is_address(byte) && self.since_reset == Some(SinceReset::OneCharacter) {
            return Err(Fault::FlashAfterReset);
        } else if Chip::is_row(byte) && self.since_reset.is_some() {
            self.since_reset = Some(SinceReset::OneCharacter);
        }
        Ok(())
    }
}
