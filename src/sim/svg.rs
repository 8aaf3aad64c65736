//! What the LEDs show, as an image.

use std::collections::BTreeMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::Picture;
use super::picture::{Character, Colour, DARK};

/// From one dot's centre to the next.
const PITCH: usize = 10;
/// Between characters, and around them.
const GAP: usize = 14;

/// One picture of an animation: its lit dots as SVG, and how long they are shown.
struct Still {
    dots: String,
    ms: f64,
}

fn duration_ms(stills: &[Still]) -> f64 {
    stills.iter().map(|still| still.ms).sum()
}

impl Picture {
    /// The picture as an SVG image. Dimmer settings look dimmer.
    #[must_use]
    pub fn to_svg(&self) -> String {
        self.svg_start()
            + &self.svg_dots(|character, x, y| Some(character.colour(x, y)))
            + "</svg>\n"
    }

    /// An SVG image that shows each of the `pictures` for its number of milliseconds, in a loop.
    /// They should be of the same display. With no pictures, the result is empty.
    #[must_use]
    pub fn animate(pictures: &[(Self, u32)]) -> String {
        let Some((first, _)) = pictures.first() else {
            return String::new();
        };
        let still = |(picture, ms): &(Self, u32)| {
            let lit = |character: &Character, x, y| {
                character.is_lit(x, y).then(|| character.colour(x, y))
            };
            Still { dots: picture.svg_dots(lit), ms: f64::from(*ms) }
        };
        let stills: Vec<Still> = pictures.iter().map(still).collect();
        let total_ms = duration_ms(&stills).max(1.0);

        let mut svg = first.svg_start() + &first.svg_dots(|_, _, _| Some(DARK));
        // `start` and `end` are shares of the whole loop.
        let mut end = 0.0;
        for same in stills.chunk_by(|a, b| a.dots == b.dots) {
            let start = end;
            end += duration_ms(same) / total_ms;
            // A viewer that cannot animate shows the first picture.
            let opacity = u8::from(start == 0.0);
            svg += &format!(
                "<g opacity=\"{opacity}\"><animate attributeName=\"opacity\" values=\"0;1;0\" \
                 keyTimes=\"0;{start:.4};{end:.4}\" calcMode=\"discrete\" dur=\"{total_ms}ms\" \
                 repeatCount=\"indefinite\"/>\n{}</g>\n",
                same[0].dots
            );
        }
        svg + "</svg>\n"
    }

    /// From the start of one character to the start of the next, across and down.
    fn spacing(&self) -> (usize, usize) {
        (5 * PITCH + GAP, self.rows * PITCH + GAP)
    }

    fn svg_start(&self) -> String {
        let (across, down) = self.spacing();
        let width = GAP + across * self.lines.first().map_or(0, |line| line.len());
        let height = GAP + down * self.lines.len();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" stroke-width=\"8\" stroke-linecap=\"round\">\n\
             <rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"#140a0a\"/>\n"
        )
    }

    /// The dots to which `colour` gives a colour.
    fn svg_dots(&self, colour: impl Fn(&Character, usize, usize) -> Option<Colour>) -> String {
        let (across, down) = self.spacing();
        // One path for each colour, whose zero-length strokes are round dots, keeps the file small.
        let mut paths = BTreeMap::<Colour, String>::new();
        for (line_number, line) in self.lines.iter().enumerate() {
            for (position, character) in line.iter().enumerate() {
                for (x, y) in (0..self.rows).flat_map(|y| (0..5).map(move |x| (x, y))) {
                    let left = GAP + position * across + x * PITCH + PITCH / 2;
                    let top = GAP + line_number * down + y * PITCH + PITCH / 2;
                    if let Some(colour) = colour(character, x, y) {
                        *paths.entry(colour).or_default() += &format!("M{left} {top}h0");
                    }
                }
            }
        }
        let mut svg = String::new();
        for ([red, green, blue], dots) in paths {
            svg += &format!("<path stroke=\"#{red:02x}{green:02x}{blue:02x}\" d=\"{dots}\"/>\n");
        }
        svg
    }
}
