//! A link to a cascade of chips, which checks the chips after every byte.

use super::chip::Chip;
use super::{Fault, Outcome};
use crate::link::Link;

#[derive(Debug)]
pub enum BusError {
    /// The transfer that was meant to fail.
    Injected,
    Fault(Fault),
}

/// It has no RESET pin, as that belongs to another driver.
#[derive(Clone, Copy, Hash)]
pub struct Bus<const MODULES: usize> {
    pub chips: [Chip; MODULES],
    /// The limit that was last asked for, in LEDs.
    asked_limit: u16,
    /// The limit that each chip is held to. A lower one holds from the chip's next control word.
    limits: [u16; MODULES],
    /// Whether `send` loses its bytes, and returns an error.
    pub is_failing: bool,
}

impl<const MODULES: usize> Bus<MODULES> {
    pub fn new(chip: Chip, limit: u16) -> Self {
        let chips = [chip; MODULES];
        Self { chips, asked_limit: limit, limits: [limit; MODULES], is_failing: false }
    }

    pub fn ask_for_limit(&mut self, leds: u16) {
        self.asked_limit = leds;
        self.limits = self.limits.map(|limit| limit.max(leds));
    }

    fn deliver(&mut self, module: usize, byte: u8) -> Outcome {
        for other in (0..MODULES).filter(|&other| other != module) {
            self.chips[other].drop_address();
        }
        let chip = &mut self.chips[module];
        chip.decode(byte).ok_or(Fault::UndocumentedByte)?;
        let is_control_word = byte >= 0xE0;
        if is_control_word {
            self.limits[module] = self.asked_limit;
        }
        if chip.load() > u32::from(self.limits[module]) * 1000 {
            return Err(Fault::OverTheLimit);
        }
        if self.chips[0].has_stopped_its_clock() && self.chips.iter().any(Chip::is_lit) {
            return Err(Fault::LitWithNoClock);
        }
        Ok(())
    }
}

impl<const MODULES: usize> Link<MODULES> for Bus<MODULES> {
    type Error = BusError;

    fn idle(&mut self) -> Result<(), BusError> {
        for chip in &mut self.chips {
            chip.drop_address();
        }
        Ok(())
    }

    fn drain(&mut self) -> Result<(), BusError> {
        self.idle()
    }

    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), BusError> {
        if self.is_failing {
            return Err(BusError::Injected);
        }
        for &byte in bytes {
            self.deliver(module, byte).map_err(BusError::Fault)?;
        }
        Ok(())
    }
}
