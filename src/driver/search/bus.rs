//! A link to a cascade of chips, which checks the chips after every byte.

use super::chip::{Chip, Ram};
use super::flashes::FlashWatch;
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
    watches: [FlashWatch; MODULES],
    /// The limit that was last asked for, in LEDs.
    asked_limit: u16,
    /// The limit that each chip is held to. A lower one holds from the chip's next control word.
    limits: [u16; MODULES],
    /// Whether `send` loses its bytes, and returns an error.
    pub is_failing: bool,
    /// What each chip must hold if it lights up during the call in progress.
    pub due_pictures: Option<[Ram; MODULES]>,
}

impl<const MODULES: usize> Bus<MODULES> {
    pub fn new(chip: Chip, limit: u16) -> Self {
        Self {
            chips: [chip; MODULES],
            watches: [FlashWatch::default(); MODULES],
            asked_limit: limit,
            limits: [limit; MODULES],
            is_failing: false,
            due_pictures: None,
        }
    }

    /// Another driver does this.
    pub fn pulse_reset(&mut self) {
        for (chip, watch) in self.chips.iter_mut().zip(&mut self.watches) {
            chip.reset();
            watch.on_reset();
        }
    }

    pub fn has_a_dark_chip(&self) -> bool {
        self.watches.iter().any(|watch| watch.was_told_dark)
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
        let due_picture = self.due_pictures.map(|pictures| pictures[module]);
        self.watches[module].on_byte(chip, byte, due_picture)?;
        if Chip::is_control_word(byte) {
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
            for &byte in bytes {
                self.watches[module].on_lost_byte(byte);
            }
            return Err(BusError::Injected);
        }
        for &byte in bytes {
            self.deliver(module, byte).map_err(BusError::Fault)?;
        }
        Ok(())
    }
}
