//! What the LEDs show, as an image.

use std::collections::BTreeMap;
use std::format;
use std::string::String;

use super::Picture;
use super::picture::Colour;

/// From one dot's centre to the next.
const PITCH: usize = 10;
/// Between characters, and around them.
const GAP: usize = 14;

impl Picture {
    /// The picture as an SVG image. Dimmer settings look dimmer.
    #[must_use]
    pub fn to_svg(&self) -> String {
        let (across, down) = (5 * PITCH + GAP, self.rows * PITCH + GAP);
        let width = GAP + across * self.lines.first().map_or(0, |line| line.len());
        let height = GAP + down * self.lines.len();

        // One path for each colour, whose zero-length strokes are round dots, keeps the file small.
        let mut paths = BTreeMap::<Colour, String>::new();
        for (line_number, line) in self.lines.iter().enumerate() {
            for (position, character) in line.iter().enumerate() {
                for (x, y) in (0..self.rows).flat_map(|y| (0..5).map(move |x| (x, y))) {
                    let left = GAP + position * across + x * PITCH + PITCH / 2;
                    let top = GAP + line_number * down + y * PITCH + PITCH / 2;
                    *paths.entry(character.colour(x, y)).or_default() +=
                        &format!("M{left} {top}h0");
                }
            }
        }

        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" stroke-width=\"8\" stroke-linecap=\"round\">\n\
             <rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"#140a0a\"/>\n"
        );
        for ([red, green, blue], dots) in paths {
            svg += &format!("<path stroke=\"#{red:02x}{green:02x}{blue:02x}\" d=\"{dots}\"/>\n");
        }
        svg + "</svg>\n"
    }
}
