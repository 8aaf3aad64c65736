//! Short ways to draw, and to compare with ASCII art.

use sce578x::font::*;
use sce578x::part::{Scd5510xPart, Scdq554xPart, Sce578xPart};
use sce578x::sim::Simulator;
use sce578x::{Driver, Frame, Glyph, Link, Part};

/// Four 5x5 characters, which make the smallest pictures.
pub type Small = Frame<Scdq554xPart>;
/// Eight 5x7 characters.
pub type Eight = Frame<Sce578xPart>;
/// Sixteen 5x7 characters.
pub type Tall = Frame<Sce578xPart, 2>;
/// Twenty 5x5 characters.
pub type Square = Frame<Scd5510xPart, 2>;

pub const FONTS_5X7: [&Font; 6] =
    [&ASCII_5X7, &LATIN_5X7, &GREEK_5X7, &CYRILLIC_5X7, &KATAKANA_5X7, &EUROPEAN_5X7];
pub const FONTS_5X5: [&Font<Glyph<5>>; 6] =
    [&ASCII_5X5, &LATIN_5X5, &GREEK_5X5, &CYRILLIC_5X5, &KATAKANA_5X5, &EUROPEAN_5X5];

#[track_caller]
pub fn assert_art(picture: &impl ToString, art: &str) {
    let (picture, art) = (picture.to_string(), art.lines().map(str::trim));
    let art = art.collect::<Vec<_>>().join("\n");
    assert!(picture == art, "got\n{picture}\nand not\n{art}");
}

/// The frame shows `text`, written plainly from the left.
#[track_caller]
pub fn assert_reads<P: Part, const MODULES: usize>(frame: &Frame<P, MODULES>, text: &str) {
    let mut plain = Frame::<P, MODULES>::new();
    plain.write_text(text);
    assert_art(frame, &plain.to_string());
}

pub fn small(text: &str) -> Small {
    let mut frame = Small::new();
    frame.write_text(text);
    frame
}

pub fn tall(font: &'static Font, text: &str) -> String {
    let mut frame = Tall::new();
    frame.set_font(font);
    frame.write_text(text);
    frame.to_string()
}

pub fn square(font: &'static Font<Glyph<5>>, text: &str) -> String {
    let mut frame = Square::new();
    frame.set_font(font);
    frame.write_text(text);
    frame.to_string()
}

pub fn display<P: Part, const MODULES: usize>(
    sim: &Simulator,
) -> Driver<P, impl Link<MODULES> + use<P, MODULES>, MODULES> {
    Driver::new_spi_cascade(sim.spi_bus(), sim.loads(), sim.delay())
}
