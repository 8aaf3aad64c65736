//! What each size of character has, whatever the font.

use super::{Font, LATIN_5X5, LATIN_5X7};
use crate::glyph::{AnyGlyph, Columns, Glyph};

/// A size of character that the parts have. Sealed: it is not exported.
pub trait BuiltIn: AnyGlyph {
    const DEFAULT_FONT: &'static Font<Self>;
    /// Shown for a character that the font lacks.
    const REPLACEMENT: Columns;
    /// Shown last when text does not fit.
    const OVERFLOW_MARK: Columns;
}

#[rustfmt::skip]
impl BuiltIn for Glyph<7> {
    const DEFAULT_FONT: &'static Font<Self> = &LATIN_5X7;
    const REPLACEMENT: Columns = Self::from_art([
        b"#.#.#",
        b".#.#.",
        b"#.#.#",
        b".#.#.",
        b"#.#.#",
        b".#.#.",
        b"#.#.#",
    ]).columns;
    const OVERFLOW_MARK: Columns = Self::from_art([
        b".....",
        b"..#..",
        b"..##.",
        b"..###",
        b"..##.",
        b"..#..",
        b".....",
    ]).columns;
}

#[rustfmt::skip]
impl BuiltIn for Glyph<5> {
    const DEFAULT_FONT: &'static Font<Self> = &LATIN_5X5;
    const REPLACEMENT: Columns = Self::from_art([
        b"#.#.#",
        b".#.#.",
        b"#.#.#",
        b".#.#.",
        b"#.#.#",
    ]).columns;
    const OVERFLOW_MARK: Columns = Self::from_art([
        b"..#..",
        b"..##.",
        b"..###",
        b"..##.",
        b"..#..",
    ]).columns;
}
