//! The two signs that the driver draws itself, whatever the font.

use super::Dots;
use crate::glyph::{AnyGlyph, Glyph};

/// Shown for a character that the font lacks.
pub(super) fn replacement<G: AnyGlyph>() -> Dots {
    Dots::of(if G::ROWS == 7 { &REPLACEMENT_5X7.columns } else { &REPLACEMENT_5X5.columns })
}

/// Shown last when text does not fit.
pub(crate) fn overflow_mark<G: AnyGlyph>() -> Dots {
    Dots::of(if G::ROWS == 7 { &OVERFLOW_MARK_5X7.columns } else { &OVERFLOW_MARK_5X5.columns })
}

#[rustfmt::skip]
const REPLACEMENT_5X7: Glyph<7> = Glyph::from_art([
    b"#.#.#",
    b".#.#.",
    b"#.#.#",
    b".#.#.",
    b"#.#.#",
    b".#.#.",
    b"#.#.#",
]);

#[rustfmt::skip]
const REPLACEMENT_5X5: Glyph<5> = Glyph::from_art([
    b"#.#.#",
    b".#.#.",
    b"#.#.#",
    b".#.#.",
    b"#.#.#",
]);

#[rustfmt::skip]
const OVERFLOW_MARK_5X7: Glyph<7> = Glyph::from_art([
    b".....",
    b"..#..",
    b"..##.",
    b"..###",
    b"..##.",
    b"..#..",
    b".....",
]);

#[rustfmt::skip]
const OVERFLOW_MARK_5X5: Glyph<5> = Glyph::from_art([
    b"..#..",
    b"..##.",
    b"..###",
    b"..##.",
    b"..#..",
]);
