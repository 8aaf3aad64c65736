//! Turns characters, as people type and paste them, into glyphs.

pub(crate) mod fold;
pub(crate) mod spelling;

use crate::font::{BuiltIn, Font};
use crate::glyph::{BLANK, Columns};

/// A Unicode scalar value, or what the tables make of one. Not `char`, to spare range checks.
pub(crate) type Code = u32;

/// What invisible characters fold to.
pub(crate) const NOTHING: Code = 0;
/// What every kind of line break folds to.
pub(crate) const BREAK: Code = '\n' as Code;
/// Stands for a glyph that takes no accent.
pub(crate) const CLOSED: Code = 0xFFFF;

/// What to do with a glyph.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stroke {
    /// Give it the next cell.
    New,
    /// Draw it over the last one, which has gained an accent.
    Amend,
}

/// Takes characters one at a time, so it does not matter where text is split.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Typesetter {
    /// The character last drawn, `NOTHING` at the start, or `BREAK` while a line break is held.
    last: u16,
}

impl Typesetter {
    pub(crate) const NEW: Self = Self {
        last: NOTHING as u16,
    };

    /// Hands `draw` the glyphs that `c` makes in `font`: mostly one, but maybe none or several.
    #[inline]
    pub(crate) fn feed<G: BuiltIn>(
        &mut self,
        font: &'static Font<G>,
        c: char,
        mut draw: impl FnMut(Stroke, &'static Columns),
    ) {
        let (mut code, mut then) = (Code::from(c), NOTHING);
        loop {
            let last = Code::from(self.last);
            let (stroke, dots) = if code == NOTHING {
                if then == NOTHING {
                    return;
                }
                (code, then) = (then, NOTHING);
                continue;
            } else if code == BREAK {
                // Held back, so that it shows as a space between lines and not at either end.
                if last != NOTHING {
                    self.last = BREAK as u16;
                }
                code = NOTHING;
                continue;
            } else if let Some(dots) = font.glyph(code) {
                (Stroke::New, dots)
            } else if let Some((accented, dots)) = font.accent(last, code) {
                code = accented;
                (Stroke::Amend, dots)
            } else if let Some(simpler) = font.simplify(code, &mut then) {
                code = simpler;
                continue;
            } else {
                (Stroke::New, &G::REPLACEMENT)
            };
            if last == BREAK {
                self.last = CLOSED as u16;
                draw(Stroke::New, &BLANK);
            }
            self.last = code.min(CLOSED) as u16;
            code = NOTHING;
            draw(stroke, dots);
        }
    }
}
