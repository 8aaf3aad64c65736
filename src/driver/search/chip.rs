//! A module as its datasheet describes it. This shares no code with the driver.

/// The brightness in thousandths for each value of bits D2 to D0 of a control word.
pub const DUTIES: [u16; 8] = [1000, 530, 400, 270, 200, 130, 66, 0];

pub const MAX_CHARACTERS: usize = 2;

/// Five dots for each row of each character.
pub type Ram = [[u8; 7]; MAX_CHARACTERS];

pub fn count_dots(ram: &Ram) -> u16 {
    ram.as_flattened().iter().map(|row| row.count_ones() as u16).sum()
}

#[derive(Clone, Copy, Hash)]
pub struct Chip {
    /// A 5x7 part takes its rows in sequence. A 5x5 part takes each with its number.
    is_5x7: bool,
    pub ram: Ram,
    pub word: u8,
    /// The character and the row that come next. `None` once another command has come between.
    address: Option<(u8, u8)>,
}

impl Chip {
    /// A blank chip at 100 %.
    pub fn new(is_5x7: bool) -> Self {
        let word = if is_5x7 { 0xE0 } else { 0xF0 };
        Self { is_5x7, ram: Ram::default(), word, address: None }
    }

    /// RESET blanks it, and sets address 0 and 100 %.
    pub fn reset(&mut self) {
        let address = self.address.and(Some((0, 0)));
        *self = Self { address, ..Self::new(self.is_5x7) };
    }

    /// Makes it an error to send a row without a new address. That is stricter than the datasheets,
    /// and makes fewer states.
    pub fn drop_address(&mut self) {
        self.address = None;
    }

    /// Acts on a byte. Returns `None` if the datasheets give it no meaning.
    pub fn decode(&mut self, byte: u8) -> Option<()> {
        let opcode = byte >> 5;
        let operand = byte & 0x1F;
        match byte {
            0x00..=0x1F if self.is_5x7 => {
                let (character, row) = self.address?;
                self.store(character, row, operand)?;
                self.address = Some((character, row + 1));
            }
            0x00..=0x9F if !self.is_5x7 => self.store(self.address?.0, opcode, operand)?,
            0xA0..=0xA7 => self.address = Some((operand, 0)),
            0xC0 => self.ram = Ram::default(),
            0xE0..=0xFF if self.is_5x7 || matches!(byte, 0xF0..=0xF6 | 0xF8 | 0xFF) => {
                self.word = byte;
                self.address = None;
            }
            _ => return None,
        }
        Some(())
    }

    fn store(&mut self, character: u8, row: u8, dots: u8) -> Option<()> {
        *self.ram.get_mut(usize::from(character))?.get_mut(usize::from(row))? = dots;
        Some(())
    }

    pub fn is_row(byte: u8) -> bool {
        byte < 0xA0
    }

    pub fn is_address(byte: u8) -> bool {
        (0xA0..0xC0).contains(&byte)
    }

    pub fn is_control_word(byte: u8) -> bool {
        byte >= 0xE0
    }

    pub fn is_dark_word(word: u8) -> bool {
        DUTIES[usize::from(word & 7)] == 0
    }

    pub fn is_in_lamp_test(&self) -> bool {
        !self.is_5x7 && self.word == 0xF8
    }

    pub fn has_stopped_its_clock(&self) -> bool {
        self.word & 0x0F == 0x0F
    }

    pub fn is_lit(&self) -> bool {
        self.is_in_lamp_test() || self.load() > 0
    }

    /// Its dots × their brightness in thousandths. The lamp test does not use the dots.
    pub fn load(&self) -> u32 {
        let duty = if self.is_in_lamp_test() { 0 } else { DUTIES[usize::from(self.word & 7)] };
        u32::from(count_dots(&self.ram)) * u32::from(duty)
    }
}
