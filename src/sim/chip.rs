//! A module's RAM and control word, and what each byte does to them.

use std::vec;
use std::vec::Vec;

use super::Model;

/// The brightness for each value of a control word's lowest three bits.
const DUTY_PER_MILLE: [u32; 8] = [1000, 530, 400, 270, 200, 130, 66, 0];

/// The settings in effect on a simulated module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ModuleState {
    /// The control word that it holds.
    pub control_word: u8,
    /// The brightness in thousandths: 1,000 is 100 %, and 0 is dark.
    pub duty_per_mille: u32,
    /// How many of its LEDs are on.
    pub lit_leds: u32,
}

#[derive(Debug)]
pub(super) struct Chip {
    model: Model,
    /// Five bits for each row of each character.
    ram: Vec<Vec<u8>>,
    control_word: u8,
    address: Option<usize>,
    /// The row that the next row byte fills, on 5x7 parts.
    next_row: usize,
    /// The SDA5708 is reported to stay blank between a clear and the next control word.
    clearing: bool,
}

impl Chip {
    pub(super) fn new(model: Model) -> Self {
        Self {
            model,
            ram: vec![vec![0; model.rows()]; model.characters()],
            control_word: 0,
            address: None,
            next_row: 0,
            clearing: false,
        }
    }

    fn is_5x7(&self) -> bool {
        self.model.rows() == 7
    }

    /// The control word for full brightness.
    fn brightest(&self) -> u8 {
        if self.is_5x7() { 0b1110_0000 } else { 0b1111_0000 }
    }

    pub(super) fn scramble(&mut self, mut random: impl FnMut() -> u8) {
        for row in self.ram.iter_mut().flatten() {
            *row = random() % 32;
        }
        self.control_word = self.brightest() + random() % 7;
        self.address = None;
    }

    pub(super) fn reset(&mut self) {
        self.clear();
        self.clearing = false;
        self.control_word = self.brightest();
    }

    fn clear(&mut self) {
        for character in &mut self.ram {
            character.fill(0);
        }
        self.address = Some(0);
        self.next_row = 0;
        self.clearing = self.model == Model::Sda5708;
    }

    /// Acts on a byte. Returns `false`, and does nothing, if the datasheets give it no meaning.
    pub(super) fn decode(&mut self, byte: u8) -> bool {
        let opcode = usize::from(byte >> 5);
        let operand = byte % 32;
        match opcode {
            0b000 if self.is_5x7() => {
                let row = self.next_row;
                self.next_row += 1;
                self.store(row, operand)
            }
            0b000..=0b100 if !self.is_5x7() => self.store(opcode, operand),
            0b101 => self.select(operand),
            0b110 if self.takes_as_clear(operand) => {
                self.clear();
                true
            }
            0b111 => self.set_control(byte),
            _ => false,
        }
    }

    /// Public drivers clear an SDA5708 with its peak current and brightness in the lowest four bits.
    fn takes_as_clear(&self, operand: u8) -> bool {
        operand == 0 || (self.model == Model::Sda5708 && operand < 0b1_0000)
    }

    fn store(&mut self, row: usize, dots: u8) -> bool {
        let slot = self.address.and_then(|address| self.ram.get_mut(address)?.get_mut(row));
        let Some(slot) = slot else {
            return false;
        };
        *slot = dots;
        true
    }

    fn select(&mut self, operand: u8) -> bool {
        let first = if self.model == Model::Scd5510x { 0b1_0000 } else { 0 };
        let address = usize::from(operand).wrapping_sub(first);
        let documented = address < self.ram.len();
        if documented {
            self.address = Some(address);
            self.next_row = 0;
        }
        documented
    }

    fn set_control(&mut self, word: u8) -> bool {
        let documented = match self.model {
            Model::Sda5708 => word & 0b1_0000 == 0,
            _ => self.is_5x7() || matches!(word, 0xF0..=0xF6 | 0xF8 | 0xFF),
        };
        if documented {
            self.control_word = word;
            self.clearing = false;
            // Nothing says that a run of rows goes on after another command.
            if self.next_row != 0 {
                self.address = None;
            }
        }
        documented
    }

    fn in_lamp_test(&self) -> bool {
        !self.is_5x7() && self.control_word == 0xF8
    }

    pub(super) fn duty_per_mille(&self) -> u32 {
        if self.clearing {
            0
        } else if self.in_lamp_test() {
            530
        } else {
            DUTY_PER_MILLE[usize::from(self.control_word % 8)]
        }
    }

    /// How bright a lit LED looks, from 0 to 1.
    pub(super) fn glow(&self) -> f32 {
        let low_current = self.is_5x7() && self.control_word & 0b1000 != 0;
        let light = self.duty_per_mille() as f32 / if low_current { 8000.0 } else { 1000.0 };
        // The eye's response is close to a cube root.
        light.cbrt()
    }

    /// The LEDs that are on, for a row of the RAM.
    fn shining(&self, row: u8) -> u8 {
        if self.duty_per_mille() == 0 {
            0
        } else if self.in_lamp_test() {
            0b1_1111
        } else {
            row
        }
    }

    /// The rows of each character as they shine, with the leftmost dot in bit 4.
    pub(super) fn leds(&self) -> impl Iterator<Item = Vec<u8>> {
        self.ram.iter().map(|character| character.iter().map(|&row| self.shining(row)).collect())
    }

    fn lit_leds(&self) -> u32 {
        self.ram.iter().flatten().map(|&row| self.shining(row).count_ones()).sum()
    }

    /// Lit LEDs × brightness in thousandths.
    pub(super) fn led_load(&self) -> u32 {
        self.lit_leds() * self.duty_per_mille()
    }

    pub(super) fn state(&self) -> ModuleState {
        ModuleState {
            control_word: self.control_word,
            duty_per_mille: self.duty_per_mille(),
            lit_leds: self.lit_leds(),
        }
    }
}
