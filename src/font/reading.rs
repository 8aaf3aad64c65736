//! Finds the character that some dots stand for. It is all that the simulator uses of the driver.

use std::vec;

use super::layer::{Block, Dots, Layer, Scattered};
use super::{
    CYRILLIC_5X5, CYRILLIC_5X7, EUROPEAN_5X5, EUROPEAN_5X7, Font, GREEK_5X5, GREEK_5X7,
    KATAKANA_5X5, KATAKANA_5X7, overflow_mark,
};
use crate::glyph::{AnyGlyph, Glyph};
use crate::unicode::ShortChar;

/// The lowest character that has these five or seven `rows` in a built-in font.
pub(crate) fn character_with(rows: &[u8]) -> Option<char> {
    // Between them, these have the layers of the ASCII and the Latin fonts too.
    if let Ok(rows) = rows.try_into() {
        find(Glyph::from_rows(rows), [&EUROPEAN_5X7, &GREEK_5X7, &CYRILLIC_5X7, &KATAKANA_5X7])
    } else {
        let glyph = Glyph::from_rows(rows.try_into().ok()?);
        find(glyph, [&EUROPEAN_5X5, &GREEK_5X5, &CYRILLIC_5X5, &KATAKANA_5X5])
    }
}

fn find<G: AnyGlyph>(glyph: G, fonts: [&Font<G>; 4]) -> Option<char> {
    let mut known = vec![('▶', overflow_mark::<G>())];
    for layer in fonts.into_iter().flat_map(Font::layers) {
        match layer {
            Layer::Ascii(block) => known.extend(block_glyphs(block)),
            Layer::Script(script) => {
                known.extend(block_glyphs(&script.block));
                known.extend(scattered_glyphs(&script.scattered));
            }
            Layer::Columns { .. } | Layer::Listed { .. } => {}
        }
    }
    let matching = known.into_iter().filter(|(_, dots)| dots.read() == *glyph.columns());
    matching.map(|(c, _)| c).min()
}

fn block_glyphs(block: &Block) -> impl Iterator<Item = (char, Dots)> {
    (block.first.get()..).zip(block.glyphs.entries())
}

fn scattered_glyphs(scattered: &Scattered) -> impl Iterator<Item = (char, Dots)> {
    scattered.characters.iter().map(ShortChar::get).zip(scattered.glyphs.entries())
}
