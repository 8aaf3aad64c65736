//! Finds the character that some dots stand for. It is all that the simulator uses of the driver.

use std::vec::Vec;

use super::layer::{Block, Dots, Layer, Scattered};
use super::{
    CYRILLIC_5X5, CYRILLIC_5X7, EUROPEAN_5X5, EUROPEAN_5X7, Font, GREEK_5X5, GREEK_5X7,
    KATAKANA_5X5, KATAKANA_5X7, overflow_mark,
};
use crate::glyph::{AnyGlyph, BLANK, Columns, Glyph, WIDTH, keep_rows};
use crate::unicode::ShortChar;

/// The lowest character that has these five or seven `rows` in a built-in font.
pub(crate) fn character_with(rows: &[u8]) -> Option<char> {
    // Between them, these have the layers of the ASCII and the Latin fonts too.
    let fonts_5x7 = [&EUROPEAN_5X7, &GREEK_5X7, &CYRILLIC_5X7, &KATAKANA_5X7];
    let fonts_5x5 = [&EUROPEAN_5X5, &GREEK_5X5, &CYRILLIC_5X5, &KATAKANA_5X5];
    let in_5x7 = fonts_5x7.into_iter().filter_map(|font| character_in(font, rows));
    let in_5x5 = fonts_5x5.into_iter().filter_map(|font| character_in(font, rows));
    in_5x7.chain(in_5x5).min()
}

/// The lowest character that has these `rows` in `font`, if the font is of that height.
pub(crate) fn character_in<G: AnyGlyph>(font: &Font<G>, rows: &[u8]) -> Option<char> {
    if rows.len() != G::ROWS {
        return None;
    }
    let shown = columns_of(rows);
    // Many tables have blank glyphs for the control characters, which come before the space.
    if shown == BLANK {
        return Some(' ');
    }
    let is_shown = |dots: Dots| keep_rows(dots.read(), G::ROWS) == shown;
    let look_alikes = font.layers().flat_map(layer_glyphs).filter(|&(_, dots)| is_shown(dots));
    // A later layer may have given the character another glyph.
    let characters = look_alikes.map(|(c, _)| c).filter(|&c| font.glyph(c).is_some_and(is_shown));
    let mark = is_shown(overflow_mark::<G>()).then_some('▶');
    characters.chain(mark).min()
}

fn columns_of(rows: &[u8]) -> Columns {
    let seven_rows = core::array::from_fn(|y| rows.get(y).copied().unwrap_or(0));
    Glyph::<7>::from_rows(seven_rows).columns
}

fn layer_glyphs<G: AnyGlyph>(layer: &Layer<G>) -> Vec<(char, Dots)> {
    let with_glyph = |c: char| Some((c, layer.glyph(c)?));
    match layer {
        Layer::Ascii(block) => block_glyphs(block).collect(),
        Layer::Script(script) => {
            block_glyphs(&script.block).chain(scattered_glyphs(&script.scattered)).collect()
        }
        Layer::Columns { first, bytes, .. } => {
            (*first..=char::MAX).take(bytes.len() / WIDTH).filter_map(with_glyph).collect()
        }
        Layer::Listed { glyphs, .. } => glyphs.iter().filter_map(|&(c, _)| with_glyph(c)).collect(),
    }
}

fn block_glyphs(block: &Block) -> impl Iterator<Item = (char, Dots)> {
    (block.first.get()..).zip(block.glyphs.entries())
}

fn scattered_glyphs(scattered: &Scattered) -> impl Iterator<Item = (char, Dots)> {
    scattered.characters.iter().map(ShortChar::get).zip(scattered.glyphs.entries())
}
