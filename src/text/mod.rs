//! Turns characters, as people type and paste them, into glyphs on a line of cells.

pub(crate) mod fold;
mod line;
pub(crate) mod spelling;

pub use line::{Align, Fit, Overflow};
pub(crate) use line::{Cursor, Line};

use crate::font::{BuiltIn, Font};
use crate::glyph::BLANK;
use fold::Folded;

/// A Unicode scalar value, or what the tables make of one. Not `char`, to spare range checks.
pub(crate) type Code = u32;

/// No character: the start of a text, or the end of a spelling.
const NOTHING: Code = 0;
/// A line break that is held back, so that it shows between lines and not at either end.
const BREAK: Code = '\n' as Code;
const SPACE: Code = ' ' as Code;
/// Stands for a glyph that takes no accent.
const CLOSED: Code = 0xFFFF;

/// Sets one character on a line. Each font points to the one that it needs, and only that is
/// linked.
pub(crate) type Typesetter<G> = fn(&'static Font<G>, &mut Line<'_>, Code);

/// The [`Typesetter`]. A character makes one glyph, or none, or up to [`MOST_GLYPHS`]. All state is
/// in the line, so it does not matter where text is split.
///
/// Without `LAYERS` it knows only the font's own block and the common folds, and is much smaller.
pub(crate) fn typeset<G: BuiltIn, const LAYERS: bool>(
    font: &'static Font<G>,
    line: &mut Line<'_>,
    mut code: Code,
) {
    let mut then = NOTHING;
    loop {
        let glyph = if LAYERS {
            font.glyph(code)
        } else {
            font.ascii_glyph(code)
        };
        if let Some(dots) = glyph {
            draw::<G>(line, code, dots);
        } else if let Some((accented, dots)) = LAYERS
            .then(|| spelling::accent(font, line.last(), code))
            .flatten()
        {
            line.amend(accented, dots);
        } else if let Some(first) = LAYERS
            .then(|| spelling::first_of(font, code, &mut then))
            .flatten()
        {
            code = first;
            continue;
        } else {
            match if LAYERS {
                font.fold(code)
            } else {
                fold::find(fold::COMMON, code)
            } {
                Folded::To(plain) => {
                    code = plain;
                    continue;
                }
                Folded::Degrees(scale) => {
                    (code, then) = ('°'.into(), scale);
                    continue;
                }
                Folded::Invisible => {}
                Folded::Break => line.hold_break(),
                Folded::Unknown => draw::<G>(line, code, &G::REPLACEMENT),
            }
        }
        if then == NOTHING {
            return;
        }
        (code, then) = (then, NOTHING);
    }
}

/// A held line break and "ﬃ".
pub(crate) const MOST_GLYPHS: usize = 4;

#[inline(always)]
fn draw<G: BuiltIn>(line: &mut Line<'_>, code: Code, dots: &crate::glyph::Columns) {
    if line.last() == BREAK {
        line.push::<G>(SPACE, &BLANK);
    }
    line.push::<G>(code, dots);
}
