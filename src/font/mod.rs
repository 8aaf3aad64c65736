//! The built-in fonts. Only the one in use takes flash.
//!
//! Text shows as its clean form would, however it was typed or pasted:
//!
//! - A letter and its combining accent make one glyph. A letter that the font lacks shows as its
//!   base letter.
//! - Dashes, curly quotes, special spaces, full-width forms and signs such as "℃" show as the
//!   plain characters.
//! - Invisible characters take no cell. A line break is a space between lines, and nothing at
//!   either end.
//! - Anything else takes one cell, with a chequered replacement glyph.
//!
//! The ASCII fonts keep only the common cases of each rule. `docs/text.md` has the details, and a
//! specimen of each font.

mod ascii;
mod built_in;
mod cyrillic;
mod greek;
mod katakana;
mod latin;
pub(crate) mod sheet;

use core::fmt;

pub use ascii::{ASCII_5X5, ASCII_5X7};
pub use cyrillic::{CYRILLIC_5X5, CYRILLIC_5X7};
pub use greek::{GREEK_5X5, GREEK_5X7};
pub use katakana::{KATAKANA_5X5, KATAKANA_5X7};
pub use latin::{LATIN_5X5, LATIN_5X7};

pub(crate) use built_in::BuiltIn;

use crate::Glyph;
use crate::glyph::{BLANK, Columns};
use crate::text::fold::{self, Folded, Run};
use crate::text::spelling::{Spelling, tables};
use crate::text::{Code, Line, Typesetter, typeset};

/// Glyphs for characters. `Font` is 5x7, and `Font<Glyph<5>>` is 5x5.
///
/// Take a built-in one from [`font`](crate::font), [add to it](Self::with_glyphs), or
/// [bring your own](Self::new).
pub struct Font<G: 'static = Glyph<7>> {
    /// The character of `block[0]`.
    first: Code,
    block: &'static [Columns],
    scattered: &'static [(char, G)],
    rules: Option<&'static Rules>,
    typesetter: Typesetter<G>,
    /// The font that has whatever this one lacks.
    base: Option<&'static Self>,
}

/// How a layer reads characters that it has no glyph for, beyond the common folds.
struct Rules {
    spellings: &'static [Spelling],
    folds: &'static [Run],
}

impl<const ROWS: usize> Font<Glyph<ROWS>>
where
    Glyph<ROWS>: BuiltIn,
{
    /// Only the space, and the rules that every font shares.
    const ROOT: Self = Self {
        first: ' ' as Code,
        block: &[BLANK],
        scattered: &[],
        rules: None,
        typesetter: typeset::<_, false>,
        base: None,
    };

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
        Self::with_glyphs(const { &Self::ROOT }, glyphs)
    }

    /// This font, with `glyphs` added or replacing its own.
    ///
    /// ```
    /// use sce578x::{Font, Glyph, Sce578x, font};
    #[doc = doctest_board!()]
    /// # let (spi, load, delay) = (Spi, Pin, Delay);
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
    /// let mut display = Sce578x::new_spi(spi, load, delay).with_font(&FONT);
    /// display.print("\u{E000} 87%")?;
    /// assert_eq!(display.frame().glyph(0), Some(BATTERY));
    /// # Ok::<(), BoardError>(())
    /// ```
    #[must_use]
    pub const fn with_glyphs(&'static self, glyphs: &'static [(char, Glyph<ROWS>)]) -> Self {
        let mut font = self.layer();
        font.scattered = glyphs;
        // Decided here, at compile time, so that a few icons do not cost the table of accents.
        let mut rest = glyphs;
        while let [(c, _), tail @ ..] = rest {
            if matches!(*c, 'À'..='џ') {
                font.rules = Some(&Rules { spellings: tables::ACCENTED, folds: &[] });
            }
            rest = tail;
        }
        font
    }

    /// A font that adds nothing to this one yet.
    const fn layer(&'static self) -> Self {
        Self {
            first: 0,
            block: &[],
            scattered: &[],
            rules: None,
            typesetter: typeset::<_, true>,
            base: Some(self),
        }
    }
}

impl<G: BuiltIn> Font<G> {
    /// This font, and then each that it builds on.
    #[inline]
    fn layers(&'static self) -> impl Iterator<Item = &'static Self> {
        core::iter::successors(Some(self), |layer| layer.base)
    }

    /// The glyph drawn for exactly this character.
    pub(crate) fn glyph(&'static self, code: Code) -> Option<&'static Columns> {
        self.layers().find_map(|layer| {
            let index = code.wrapping_sub(layer.first);
            match usize::try_from(index).ok().and_then(|index| layer.block.get(index)) {
                Some(dots) => (dots[0] != sheet::HOLE).then_some(dots),
                // A layer with a block leaves ASCII to its base, which keeps plain text quick.
                None if code < 0x80 && layer.first != 0 => None,
                None => {
                    let found = layer.scattered.iter().find(|(c, _)| Code::from(*c) == code);
                    found.map(|(_, glyph)| glyph.columns())
                }
            }
        })
    }

    /// [`glyph`](Self::glyph), for a font that is one block from the space on, with no holes.
    #[inline]
    pub(crate) fn ascii_glyph(&self, code: Code) -> Option<&'static Columns> {
        self.block.get(usize::try_from(code.wrapping_sub(' '.into())).ok()?)
    }

    /// The first thing that `pick` makes of a spelling. Takes less flash than a flattened iterator.
    #[inline]
    pub(crate) fn find_spelling<T>(
        &'static self,
        mut pick: impl FnMut(&'static Spelling) -> Option<T>,
    ) -> Option<T> {
        self.layers().find_map(|layer| layer.rules?.spellings.iter().find_map(&mut pick))
    }

    #[inline]
    pub(crate) fn fold(&'static self, code: Code) -> Folded {
        let tables = self.layers().map(|layer| match layer.rules {
            Some(rules) => rules.folds,
            None if layer.base.is_none() => fold::COMMON,
            None => &[],
        });
        let mut folded = tables.map(|table| fold::find::<true>(table, code));
        folded.find(|&folded| folded != Folded::Unknown).unwrap_or(Folded::Unknown)
    }

    #[inline]
    pub(crate) fn typeset(&'static self, line: &mut Line<'_>, text: &str) {
        (self.typesetter)(self, line, text);
    }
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
