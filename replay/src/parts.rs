//! All that this program knows of the parts, beyond what the simulator does.

use std::ops::RangeInclusive;

use sce578x::Part as _;
use sce578x::part::*;
use sce578x::sim::Model::{self, *};

// The datasheets' minimum times, which are the same for every part.
pub const MIN_CLOCK_PERIOD_NS: f64 = 200.0;
/// For each half of SDCLK.
pub const MIN_CLOCK_WIDTH_NS: f64 = 70.0;
pub const MIN_GAP_NS: f64 = 600.0;
pub const MIN_SETUP_NS: f64 = 50.0;
pub const MIN_HOLD_NS: f64 = 25.0;

pub const CLOCKS_IN_A_BYTE: u32 = 8;
pub const CLOCK_EDGES_IN_A_BYTE: u64 = 16;

// Where each kind of command starts. Rows come before them.
pub const ADDRESS: u8 = 0xA0;
pub const CLEAR: u8 = 0xC0;
pub const CONTROL: u8 = 0xE0;

// The bits of a row and of a 5x7 part's control word, and two control words of a 5x5 part.
pub const DOTS: u8 = 0b1_1111;
pub const OFF: u8 = 0b111;
pub const LOW_CURRENT: u8 = 0b1000;
pub const PRESCALER: u8 = 0b1_0000;
pub const BRIGHTEST_5X5: u8 = 0xF0;
pub const LAMP_TEST: u8 = 0xF8;

/// The kinds of command, told apart by their highest bits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Row,
    Address,
    Clear,
    Control,
    /// A row with a number, which a 5x7 part does not have.
    Unknown,
}

#[derive(Debug, PartialEq)]
pub struct Part {
    pub model: Model,
    pub characters: usize,
    pub rows: u8,
    /// How many LEDs may be on at 100 %.
    pub rated_leds: u16,
    pub has_reset: bool,
    pub has_power_down: bool,
    /// Whether we have its whole datasheet, and so may say what that asks.
    pub has_datasheet: bool,
}

/// The default is first. Of parts that take the same bytes, the verdict suggests the earliest.
#[rustfmt::skip]
pub static PARTS: [Part; 8] = [
    Part { model: Sce578x,  characters: Sce578xPart::CHARACTERS,  rows: 7, rated_leds: Sce578xPart::RATED_LEDS,  has_reset: true,  has_power_down: true,  has_datasheet: true },
    Part { model: Scd558x,  characters: Scd558xPart::CHARACTERS,  rows: 5, rated_leds: Scd558xPart::RATED_LEDS,  has_reset: true,  has_power_down: true,  has_datasheet: true },
    Part { model: Scd5510x, characters: Scd5510xPart::CHARACTERS, rows: 5, rated_leds: Scd5510xPart::RATED_LEDS, has_reset: true,  has_power_down: true,  has_datasheet: true },
    Part { model: Sce574x,  characters: Sce574xPart::CHARACTERS,  rows: 7, rated_leds: Sce574xPart::RATED_LEDS,  has_reset: true,  has_power_down: true,  has_datasheet: true },
    Part { model: Scdv554x, characters: Scdv554xPart::CHARACTERS, rows: 5, rated_leds: Scdv554xPart::RATED_LEDS, has_reset: true,  has_power_down: true,  has_datasheet: true },
    Part { model: Scf574x,  characters: Scf574xPart::CHARACTERS,  rows: 7, rated_leds: Scf574xPart::RATED_LEDS,  has_reset: true,  has_power_down: true,  has_datasheet: false },
    Part { model: Scdq554x, characters: Scdq554xPart::CHARACTERS, rows: 5, rated_leds: Scdq554xPart::RATED_LEDS, has_reset: false, has_power_down: true,  has_datasheet: false },
    Part { model: Sda5708,  characters: Sda5708Part::CHARACTERS,  rows: 7, rated_leds: Sda5708Part::RATED_LEDS,  has_reset: true,  has_power_down: false, has_datasheet: false },
];

/// The modules on a bus.
pub struct Layout {
    /// The part on each LOAD.
    pub parts: Vec<&'static Part>,
    /// Whether they are a cascade, and not a display each.
    pub is_one_display: bool,
}

impl Part {
    pub fn named(name: &str) -> Result<&'static Self, String> {
        let model = name.parse::<Model>().map_err(|error| error.to_string())?;
        PARTS.iter().find(|part| part.model == model).ok_or(format!("the {model} is not known"))
    }

    /// Such as "SCE578x".
    pub fn name(&self) -> String {
        self.model.to_string().to_uppercase().replace('X', "x")
    }

    pub fn is_5x7(&self) -> bool {
        self.rows == 7
    }

    /// The bytes that address its characters.
    pub fn addresses(&self) -> RangeInclusive<u8> {
        let first = if self.model == Scd5510x { 0xB0 } else { ADDRESS };
        first..=first + (self.characters - 1) as u8
    }

    /// Whether SDCLK may be high for at most half of its period.
    pub fn limits_clock_duty(&self) -> bool {
        matches!(self.model, Scd558x | Scdv554x | Scdq554x)
    }

    /// Whether `byte` clears it. An SDA5708 allows control bits in that command.
    pub fn is_cleared_by(&self, byte: u8) -> bool {
        let control_bits = if self.model == Sda5708 { LOW_CURRENT | OFF } else { 0 };
        byte & !control_bits == CLEAR
    }

    /// What the part takes `byte` for. Its other bits may still be invalid.
    pub fn command(&self, byte: u8) -> Command {
        match byte {
            CONTROL.. => Command::Control,
            CLEAR.. => Command::Clear,
            ADDRESS.. => Command::Address,
            _ if self.is_5x7() && byte > DOTS => Command::Unknown,
            _ => Command::Row,
        }
    }
}
