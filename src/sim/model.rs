//! The simulator's own table of parts, taken from the datasheets and not from the driver.

use core::fmt;
use core::str::FromStr;
use std::string::String;

/// A kind of display to simulate. It parses from its name, such as "sce578x", or from the number
/// on a part, such as "SCD5583A". Case, spaces and hyphens do not matter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Model {
    /// Eight 5x7 characters.
    Sce578x,
    /// Four 5x7 characters.
    Sce574x,
    /// Eight 5x5 characters.
    Scd558x,
    /// Ten 5x5 characters.
    Scd5510x,
    /// Four 5x5 characters, in a vertical strip.
    Scdv554x,
    /// Four square 5x5 characters, with no RESET pin.
    Scdq554x,
    /// Four 5x7 characters.
    Scf574x,
    /// Eight 5x7 characters, with no prescaler or power down.
    Sda5708,
}

struct Facts {
    model: Model,
    name: &'static str,
    characters: usize,
    rows: usize,
}

/// In the order of [`Model`]'s variants.
const MODELS: [Facts; 8] = [
    Facts { model: Model::Sce578x, name: "sce578x", characters: 8, rows: 7 },
    Facts { model: Model::Sce574x, name: "sce574x", characters: 4, rows: 7 },
    Facts { model: Model::Scd558x, name: "scd558x", characters: 8, rows: 5 },
    Facts { model: Model::Scd5510x, name: "scd5510x", characters: 10, rows: 5 },
    Facts { model: Model::Scdv554x, name: "scdv554x", characters: 4, rows: 5 },
    Facts { model: Model::Scdq554x, name: "scdq554x", characters: 4, rows: 5 },
    Facts { model: Model::Scf574x, name: "scf574x", characters: 4, rows: 7 },
    Facts { model: Model::Sda5708, name: "sda5708", characters: 8, rows: 7 },
];

impl Model {
    pub(super) fn characters(self) -> usize {
        MODELS[self as usize].characters
    }

    pub(super) fn rows(self) -> usize {
        MODELS[self as usize].rows
    }

    /// Whether SDCLK may be high for at most half of its period. The SCDQ554x has no sheet to say,
    /// so it is held to the rule of its siblings.
    pub(super) fn limits_clock_duty(self) -> bool {
        matches!(self, Self::Scd558x | Self::Scdv554x | Self::Scdq554x)
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(MODELS[*self as usize].name)
    }
}

impl FromStr for Model {
    type Err = UnknownModel;

    fn from_str(name: &str) -> Result<Self, UnknownModel> {
        let name: String = name.chars().filter(|c| c.is_alphanumeric()).collect();
        let name = name.to_ascii_lowercase();
        let found = MODELS.iter().find(|facts| is_in_family(&name, facts.name));
        found.map(|facts| facts.model).ok_or(UnknownModel)
    }
}

/// A family's "x" stands for the digit of a colour. A letter for a revision or a package may follow.
fn is_in_family(name: &str, family: &str) -> bool {
    match name.strip_prefix(family.trim_end_matches('x')).map(str::as_bytes) {
        Some([]) => !family.ends_with('x'),
        Some([b'x' | b'0'..=b'9'] | [b'x' | b'0'..=b'9', b'a' | b'p' | b'q' | b'r']) => {
            family.ends_with('x')
        }
        // The SDA5708 is marked "SDA 5708-24".
        Some(b"24") => !family.ends_with('x'),
        _ => false,
    }
}

/// A name that is not a [`Model`]'s. Its message lists the names that are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct UnknownModel;

impl fmt::Display for UnknownModel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "unknown part; the parts are {}", MODELS.map(|facts| facts.name).join(", "))
    }
}

impl core::error::Error for UnknownModel {}
