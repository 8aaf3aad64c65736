//! What the LEDs show, as text.

use core::fmt;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use super::Model;
use super::chip::Chip;

/// What a simulated display's LEDs show at one moment.
///
/// It displays as ASCII art, in the form that [`Frame`](crate::Frame) does: `#` is on and `.` is
/// off, with a space or an empty line between characters. It equals a string of the same art,
/// however that is indented. Two pictures are equal when the same LEDs are on.
#[derive(Clone)]
pub struct Picture {
    /// Lines of characters, from the top.
    pub(super) lines: Vec<Vec<Character>>,
    pub(super) rows: usize,
}

#[derive(Clone)]
pub(super) struct Character {
    rows: Vec<u8>,
    glow: f32,
}

pub(super) type Colour = [u8; 3];

/// An LED that is off, and one at its brightest.
pub(super) const DARK: Colour = [48, 24, 22];
const BRIGHT: Colour = [255, 80, 48];

/// Brightness does not count.
impl PartialEq for Character {
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows
    }
}

impl Character {
    pub(super) fn is_lit(&self, x: usize, y: usize) -> bool {
        self.rows.get(y).is_some_and(|row| (row << x) & 0b1_0000 != 0)
    }

    pub(super) fn colour(&self, x: usize, y: usize) -> Colour {
        let glow = if self.is_lit(x, y) { self.glow } else { 0.0 };
        core::array::from_fn(|channel| {
            let range = f32::from(BRIGHT[channel] - DARK[channel]);
            (f32::from(DARK[channel]) + range * glow) as u8
        })
    }
}

impl Picture {
    pub(super) fn new<'a>(model: Model, chips: impl Iterator<Item = &'a Chip>) -> Self {
        let characters =
            chips.flat_map(|chip| chip.leds().map(|rows| Character { rows, glow: chip.glow() }));
        let lines = match model {
            Model::Scdv554x => characters.map(|character| [character].into()).collect(),
            _ => [characters.collect()].into(),
        };
        Self { lines, rows: model.rows() }
    }

    /// The picture in ANSI colours, for a terminal. It has as many lines as the ASCII art.
    #[must_use]
    pub fn to_ansi(&self) -> String {
        self.render("  ", |character, x, y| {
            let [red, green, blue] = character.colour(x, y);
            let dot = if character.is_lit(x, y) { '●' } else { '·' };
            format!("\x1B[38;2;{red};{green};{blue}m{dot}\x1B[0m ")
        })
    }

    /// Joins the text that `dot` gives for each LED, with `gap` between characters.
    fn render(&self, gap: &str, dot: impl Fn(&Character, usize, usize) -> String) -> String {
        let mut rows = Vec::new();
        for line in &self.lines {
            if !rows.is_empty() {
                rows.push(String::new());
            }
            for y in 0..self.rows {
                let dots = |character| (0..5).map(|x| dot(character, x, y)).collect();
                let characters: Vec<String> = line.iter().map(dots).collect();
                rows.push(characters.join(gap));
            }
        }
        rows.join("\n")
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let art = self.render(" ", |character, x, y| {
            let dot = if character.is_lit(x, y) { "#" } else { "." };
            dot.into()
        });
        f.write_str(&art)
    }
}

/// The art on lines of its own, so that a failed assertion can be read.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}\n")
    }
}

impl<T: AsRef<str> + ?Sized> PartialEq<T> for Picture {
    fn eq(&self, art: &T) -> bool {
        self.to_string().lines().eq(art.as_ref().trim().lines().map(str::trim))
    }
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.lines == other.lines
    }
}

impl Eq for Picture {}
