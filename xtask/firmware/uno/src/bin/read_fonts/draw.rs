//! Drawing in every font. The host compiles this file too, to compare with.

use sce578x::font::*;
use sce578x::part::{Scdq554xPart, Sce574xPart};
use sce578x::{Frame, Glyph, Part};

/// Fonts of the user's, whose glyphs are in RAM.
static ADDED: Font = LATIN_5X7.with_glyphs(&[('č', Glyph::from_columns([1, 2, 3, 4, 5]))]);
static OWN: Font<Glyph<5>> = Font::from_columns('a', &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);

/// The even ones are 5x7, and the odd ones are 5x5. Fonts 2 and 3 are the default ones.
pub const FONTS: u8 = 14;

/// Hands `put` the rows of four characters.
pub fn draw(font: u8, text: &[u8], put: &mut dyn FnMut(u8)) {
    let (tall, square) = match font % FONTS / 2 {
        0 => (&ASCII_5X7, &ASCII_5X5),
        1 => (&LATIN_5X7, &LATIN_5X5),
        2 => (&EUROPEAN_5X7, &EUROPEAN_5X5),
        3 => (&GREEK_5X7, &GREEK_5X5),
        4 => (&CYRILLIC_5X7, &CYRILLIC_5X5),
        5 => (&KATAKANA_5X7, &KATAKANA_5X5),
        _ => (&ADDED, &OWN),
    };
    match font % 2 {
        0 => draw_on::<Sce574xPart, 7>(tall, text, put),
        _ => draw_on::<Scdq554xPart, 5>(square, text, put),
    }
}

fn draw_on<P: Part<Glyph = Glyph<ROWS>>, const ROWS: usize>(
    font: &'static Font<P::Glyph>,
    text: &[u8],
    put: &mut dyn FnMut(u8),
) {
    let mut frame = Frame::<P>::new();
    frame.set_font(font);
    frame.write_bytes(text);
    for glyph in (0..4).filter_map(|position| frame.glyph(position)) {
        glyph.rows().into_iter().for_each(&mut *put);
    }
}
