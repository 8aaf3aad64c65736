//! Characters that fold to ASCII, or to nothing.
//!
//! A table walks Unicode from U+0000 in runs of two bytes, which keeps it small.

mod pack;
mod tables;

pub(crate) use tables::{COMMON, MORE};

use super::Code;

/// What becomes of a character.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Folded {
    To(Code),
    /// "°" and this letter.
    Degrees(Code),
    Invisible,
    Break,
    Unknown,
}

/// The next `len` characters, and their fate: printable ASCII, or one of the constants below.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    len: u8,
    to: u8,
}

const INVISIBLE: u8 = 0;
const BREAK: u8 = 1;
// These two are their letters less `@`.
const CELSIUS: u8 = 3;
const FAHRENHEIT: u8 = 6;
/// Characters that the table does not fold.
const SKIP: u8 = 8;
/// The same, with `len` in units of 256.
const SKIP_PAGES: u8 = 9;
/// Added to a capital letter: the run alternates in case. Added to a sign or a digit: it counts up.
const VARIES: u8 = 0x80;

/// Only the `FULL` search knows runs that alternate in case, and characters beyond U+FFFF.
#[inline]
pub(crate) fn find<const FULL: bool>(table: &[Run], mut code: Code) -> Folded {
    // Tags and variation selectors, far beyond the tables.
    if FULL && code >> 12 == 0xE0 {
        return Folded::Invisible;
    }
    for run in table {
        let (len, to) = (Code::from(run.len), Code::from(run.to));
        let len = if run.to == SKIP_PAGES { len << 8 } else { len };
        if code >= len {
            code -= len;
            continue;
        }
        return if FULL && run.to >= VARIES + b'A' {
            Folded::To(to - Code::from(VARIES) + (code & 1) * Code::from(b'a' - b'A'))
        } else if run.to >= VARIES {
            Folded::To(to - Code::from(VARIES) + code)
        } else if run.to >= b' ' {
            Folded::To(to)
        } else if run.to >= SKIP {
            Folded::Unknown
        } else if run.to >= CELSIUS {
            Folded::Degrees(to + Code::from(b'@'))
        } else if run.to == BREAK {
            Folded::Break
        } else {
            Folded::Invisible
        };
    }
    Folded::Unknown
}
