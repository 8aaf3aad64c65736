//! Finds the character that some dots stand for. It is all that the simulator uses of the driver.

use super::layer::{Dots, Layer};
use super::{
    CYRILLIC_5X5, CYRILLIC_5X7, EUROPEAN_5X5, EUROPEAN_5X7, Font, GREEK_5X5, GREEK_5X7,
    KATAKANA_5X5, KATAKANA_5X7, overflow_mark,
};
use crate::glyph::{AnyGlyph, Glyph};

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
    let known = fonts.into_iter().flat_map(Font::layers).flat_map(built_in_glyphs);
    let known = known.chain([('▶', overflow_mark::<G>())]);
    known.filter(|(_, dots)| dots.read() == *glyph.columns()).map(|(c, _)| c).min()
}

fn built_in_glyphs<G>(layer: &Layer<G>) -> impl Iterator<Item = (char, Dots)> {
    let (block, scattered) = match layer {
        Layer::Ascii(block) => (Some(block), None),
        Layer::Script(script) => (Some(&script.block), Some(&script.scattered)),
        Layer::Columns { .. } | Layer::Listed { .. } => (None, None),
    };
    let in_block = block.into_iter().flat_map(|it| (it.first.get()..).zip(it.glyphs.entries()));
    let outside =
        scattered.into_iter().flat_map(|it| it.characters.iter().zip(it.glyphs.entries()));
    in_block.chain(outside.map(|(c, dots)| (c.get(), dots)))
}
