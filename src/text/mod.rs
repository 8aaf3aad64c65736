//! Turns characters, as people type and paste them, into glyphs on a line of cells.

pub(crate) mod fold;
mod line;
pub(crate) mod spelling;

pub use line::{Align, Fit, Overflow};
pub(crate) use line::{Cursor, Line};

use crate::font::{BuiltIn, Font};
use fold::Folded;

/// A Unicode scalar value, or what the tables make of one. Not `char`, to spare range checks.
pub(crate) type Code = u32;

/// No character: the start of a text, or the end of a spelling.
const NOTHING: Code = 0;
/// A line break that is held back, so that it shows between lines and not at either end.
const BREAK: Code = '\n' as Code;
const SPACE: Code = ' ' as Code;
/// Stands for a glyph that takes no accent.
const CLOSED: Code = 1;
/// An accent that has gone into the glyph before it. Every font folds this to nothing.
const ABSORBED: Code = 0x1F;

/// Sets text on a line. Each font points to the one that it needs, and only that is
/// linked.
pub(crate) type Typesetter<G> = fn(&'static Font<G>, &mut Line<'_>, &str);

/// The [`Typesetter`]. All state is in the line, so it does not matter where text is split.
///
/// Without `LAYERS` it knows only the font's own block and the common folds, and is much smaller.
pub(crate) fn typeset<G: BuiltIn, const LAYERS: bool>(
    font: &'static Font<G>,
    line: &mut Line<'_>,
    text: &str,
) {
    for code in codes(text) {
        set_character::<G, LAYERS>(font, line, code);
    }
}

/// A character makes one glyph, or none, or up to [`MOST_GLYPHS`].
#[inline(always)]
fn set_character<G: BuiltIn, const LAYERS: bool>(
    font: &'static Font<G>,
    line: &mut Line<'_>,
    typed: Code,
) {
    let (mut code, mut then) = (typed, NOTHING);
    loop {
        let mut glyph = if LAYERS { font.glyph(code) } else { font.ascii_glyph(code) };
        if LAYERS && glyph.is_none() {
            if let Some((accented, dots)) = spelling::accent(font, line.last(), code) {
                line.amend(accented, dots);
                code = ABSORBED;
            } else if let Some(first) = spelling::first_of(font, code, &mut then) {
                code = first;
                continue;
            }
        }
        if glyph.is_none() {
            match if LAYERS { font.fold(code) } else { fold::find::<false>(fold::COMMON, code) } {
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
                Folded::Unknown => {
                    glyph = Some(&G::REPLACEMENT);
                    code = if LAYERS { code } else { CLOSED };
                }
            }
        }
        if let Some(dots) = glyph {
            if line.release_break() {
                (code, then) = (SPACE, typed);
                continue;
            }
            // The line keeps 16 bits of the character, and uses control codes for its own ends.
            let is_kept = !LAYERS || matches!(code, SPACE..=0xFFFF);
            line.push::<G>(if is_kept { code } else { CLOSED }, dots);
        }
        if then == NOTHING {
            return;
        }
        (code, then) = (then, NOTHING);
    }
}

/// A held line break and "ﬃ".
pub(crate) const MOST_GLYPHS: usize = 4;

/// `text.chars()`, in less flash.
#[inline]
fn codes(text: &str) -> impl Iterator<Item = Code> {
    let mut bytes = text.bytes().map(Code::from);
    core::iter::from_fn(move || {
        let mut code = bytes.next()?;
        if code >= 0x80 {
            // The lead byte has a one for each byte that follows. `more` tracks them as they shift.
            let mut more = 0x40;
            loop {
                code = (code << 6) | (bytes.next()? & 0x3F);
                more <<= 5;
                if code & more == 0 {
                    break;
                }
            }
            code &= more.wrapping_sub(1);
        }
        Some(code)
    })
}
