//! The built-in fonts. Only the one in use takes flash.
//!
//! Text shows as its clean form would, however it was typed or pasted:
//!
//! - A letter and its combining accent make one glyph. A letter that the font lacks shows as its
//!   base letter.
//! - Dashes, curly quotes, special spaces, full-width forms and signs such as "℃" show as the
//!   plain characters. The ASCII fonts have no "°", so there it becomes the replacement glyph.
//! - Invisible characters take no cell. A line break is a space between lines, and nothing at
//!   either end.
//! - Anything else takes one cell, with a chequered replacement glyph.
//!
//! The ASCII fonts keep only the common cases of each rule. `docs/text.md` has the details, and a
//! specimen of each font.

mod ascii;
mod cyrillic;
mod european;
mod greek;
mod katakana;
mod latin;
mod layer;
#[cfg(feature = "sim")]
mod reading;
mod resolve;
mod sheet;
mod signs;

use core::fmt;

pub use ascii::{ASCII_5X5, ASCII_5X7};
pub use cyrillic::{CYRILLIC_5X5, CYRILLIC_5X7};
pub use european::{EUROPEAN_5X5, EUROPEAN_5X7};
pub use greek::{GREEK_5X5, GREEK_5X7};
pub use katakana::{KATAKANA_5X5, KATAKANA_5X7};
pub use latin::{LATIN_5X5, LATIN_5X7};
pub(crate) use layer::Dots;
use layer::{Block, Layer, Script};
#[cfg(feature = "sim")]
pub(crate) use reading::{character_in, character_with};
use resolve::Resolver;
pub(crate) use resolve::{Action, Context, Previous};
pub(crate) use signs::overflow_mark;

use crate::glyph::{AnyGlyph, BLANK, Glyph, PerHeight, WIDTH};
use crate::table::Table;

/// Glyphs for characters. `Font` is 5x7, and `Font<Glyph<5>>` is 5x5.
///
/// Take a built-in one from [`font`](crate::font), [add to it](Self::with_glyphs), or make your own
/// from [a list of glyphs](Self::new) or [a column table](Self::from_columns).
///
/// On AVR, the built-in glyphs stay in flash. Your own are copied to RAM, as all constants are there.
/// The driver reads only the first 64 KiB of flash, so on a large chip such as the ATmega2560, the
/// fonts and your own `.progmem` data must fit in that together.
pub struct Font<G: 'static = Glyph<7>> {
    /// The ASCII glyphs, unless a layer replaces one of them. Most text needs no other search.
    ascii: Block,
    layer: Layer<G>,
    /// The font that has whatever this layer lacks.
    base: Option<&'static Self>,
    /// The rules for a character that `ascii` lacks.
    // Trick: with a pointer, firmware with only an ASCII font does not link the full rules. That
    // saves 20 % of its flash on the Pico.
    resolver: Resolver<G>,
}

impl<const ROWS: usize> Font<Glyph<ROWS>>
where
    Glyph<ROWS>: AnyGlyph,
{
    /// A font of these glyphs and a blank space. Other characters fold to them as in the ASCII
    /// fonts, or else show as the replacement glyph.
    ///
    /// ```
    /// use sce578x::{Font, Glyph};
    ///
    /// static BINARY: Font<Glyph<5>> = Font::new(&[
    ///     ('0', Glyph::from_rows([0x00, 0x0E, 0x0A, 0x0E, 0x00])),
    ///     ('1', Glyph::from_rows([0x00, 0x04, 0x04, 0x04, 0x00])),
    /// ]);
    /// ```
    #[must_use]
    pub const fn new(glyphs: &'static [(char, Glyph<ROWS>)]) -> Self {
        Self::with_glyphs(const { &Self::BLANK_SPACE }, glyphs)
    }

    /// A font from a classic column table, which has five bytes for each character from `first` on.
    /// Each five are read as [`Glyph::from_columns`] reads them.
    ///
    /// The characters count up as in Unicode, so leave out any part of the table that does not.
    /// Many tables have symbols of their own before the space and after "~". A table whose length
    /// is not a multiple of five does not compile.
    ///
    /// If the letters lie on their sides, the table has rows, as these displays' datasheets do. Pass it
    /// through [`Glyph::columns_from_rows`] first.
    ///
    /// ```
    /// use sce578x::Font;
    ///
    /// static BITS: Font = Font::from_columns('0', &[
    ///     0x00, 0x3E, 0x22, 0x3E, 0x00, // 0
    ///     0x00, 0x00, 0x3E, 0x00, 0x00, // 1
    /// ]);
    /// ```
    #[must_use]
    pub const fn from_columns<const LEN: usize>(first: char, table: &'static [u8; LEN]) -> Self {
        const { assert!(LEN % WIDTH == 0, "a column table has five bytes for each character") };
        Self::with_layer(const { &Self::BLANK_SPACE }, Layer::columns(first, table))
    }

    /// This font, with `glyphs` added or replacing its own.
    ///
    /// ```
    /// use sce578x::{Font, Glyph, Sce578x, font};
    #[doc = doctest_board!()]
    /// # let (spi, load, reset, delay) = (Spi, Pin, Pin, Delay);
    ///
    /// const BATTERY: Glyph = Glyph::from_art([
    ///     b".###.",
    ///     b"##.##",
    ///     b"#...#",
    ///     b"#####",
    ///     b"#####",
    ///     b"#####",
    ///     b"#####",
    /// ]);
    /// static FONT: Font = font::LATIN_5X7.with_glyphs(&[('\u{E000}', BATTERY)]);
    ///
    /// let mut display = Sce578x::new_spi(spi, load, delay).with_reset(reset).with_font(&FONT);
    /// display.print("\u{E000} 87%")?;
    /// assert_eq!(display.frame().glyph(0), Some(BATTERY));
    /// # Ok::<(), BoardError>(())
    /// ```
    #[must_use]
    pub const fn with_glyphs(&'static self, glyphs: &'static [(char, Glyph<ROWS>)]) -> Self {
        self.with_layer(Layer::listed(glyphs))
    }
}

impl<G: AnyGlyph> Font<G> {
    /// What a font of the user's own builds on.
    const BLANK_SPACE: Self = Self {
        ascii: Block::EMPTY,
        layer: Layer::Columns { first: ' ', bytes: &BLANK, spellings: Table::EMPTY },
        base: None,
        resolver: resolve::full_rules,
    };

    /// An ASCII font that knows only the common folds.
    const fn ascii_only(glyphs: Block) -> Self {
        Self { resolver: resolve::ascii_rules, ..Self::base(glyphs) }
    }

    /// An ASCII font for others to build on.
    const fn base(glyphs: Block) -> Self {
        Self {
            ascii: glyphs,
            layer: Layer::Ascii(glyphs),
            base: None,
            resolver: resolve::full_rules,
        }
    }

    const fn with_script(&'static self, script: Script) -> Self {
        self.with_layer(Layer::Script(script))
    }

    const fn with_layer(&'static self, layer: Layer<G>) -> Self {
        let ascii = if layer.replaces_ascii() { Block::EMPTY } else { self.ascii };
        Self { ascii, layer, base: Some(self), resolver: resolve::full_rules }
    }

    /// This font's own layer, and then those that it builds on.
    fn layers(&self) -> impl Iterator<Item = &Layer<G>> {
        core::iter::successors(Some(self), |font| font.base).map(|font| &font.layer)
    }
}

/// The font that a new frame has.
pub(crate) struct DefaultFont;

impl PerHeight for DefaultFont {
    type Value<G: 'static> = &'static Font<G>;
    const FOR_5X7: &'static Font<Glyph<7>> = &LATIN_5X7;
    const FOR_5X5: &'static Font<Glyph<5>> = &LATIN_5X5;
}

impl<G> fmt::Debug for Font<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<G> defmt::Format for Font<G> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Font {{ .. }}");
    }
}
