//! Laying glyphs out on a line of cells.

use super::{BREAK, Code, NOTHING, SPACE};
use crate::font::BuiltIn;
use crate::glyph::{self, Columns};

/// Where text that is shorter than the display goes. On a vertical display, left is the top.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the start.
    #[default]
    Left,
    /// In the middle. An odd space goes on the right.
    Center,
    /// At the end.
    Right,
}

/// How text that is longer than the display ends. Either way, the call returns [`Fit::Cut`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// The last character becomes a solid arrowhead, so that "12345" cannot be read as "1234".
    #[default]
    Mark,
    /// The rest is dropped without a sign.
    Clip,
}

/// Whether all of a text is on the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Fit {
    /// All of it, leaving aside blanks at its end.
    Whole,
    /// Its end is missing.
    Cut,
}

/// Where the text being written has got to. It outlives a call, because `write!` hands text over
/// in pieces.
#[derive(Clone, Copy)]
#[repr(C)] // What `restart` sets comes first, and takes two stores.
pub(crate) struct Cursor {
    /// The character last drawn, or `NOTHING`, `BREAK` or `CLOSED`.
    last: u16,
    /// The position after the text's last glyph.
    end: u8,
    /// The first position that the text may use. Only alignment needs this and `len`.
    origin: u8,
    len: u8,
    pub(crate) fit: Fit,
    pub(crate) overflow: Overflow,
    /// A pointer, so that firmware which never aligns does not link the code.
    realign: Option<fn(&mut Line<'_>)>,
}

impl Cursor {
    pub(crate) const NEW: Self = Self {
        last: NOTHING as u16,
        end: 0,
        origin: 0,
        len: 0,
        fit: Fit::Whole,
        overflow: Overflow::Mark,
        realign: None,
    };

    /// A cursor at `position`, just after the character `last`.
    pub(crate) fn after(last: Code, position: u8) -> Self {
        Self { last: last as u16, end: position, ..Self::NEW }
    }

    pub(crate) fn position(&self) -> usize {
        self.end.into()
    }

    #[inline]
    pub(crate) fn restart(&mut self, position: u8) {
        *self = Self {
            last: NOTHING as u16,
            end: position,
            origin: position,
            len: 0,
            fit: Fit::Whole,
            ..*self
        };
    }

    /// Aligns what follows, in the room after the text so far.
    #[inline(always)]
    pub(crate) fn set_align(&mut self, align: Align) {
        (self.origin, self.len) = (self.end, 0);
        self.realign = match align {
            Align::Left => None,
            Align::Center => Some(realign::<2>),
            Align::Right => Some(realign::<1>),
        };
    }
}

/// Cells to write on.
pub(crate) struct Line<'a> {
    pub(crate) cells: &'a mut [Columns],
    pub(crate) cursor: &'a mut Cursor,
}

impl Line<'_> {
    #[inline]
    pub(crate) fn last(&self) -> Code {
        self.cursor.last.into()
    }

    #[inline]
    pub(super) fn hold_break(&mut self) {
        if self.last() != NOTHING {
            self.cursor.last = BREAK as u16;
        }
    }

    /// Whether a line break was held, which the caller now turns into a space.
    #[inline]
    pub(super) fn release_break(&mut self) -> bool {
        let was_held = self.last() == BREAK;
        if was_held {
            self.cursor.last = SPACE as u16;
        }
        was_held
    }

    /// Adds the glyph of `code`.
    #[inline(always)]
    pub(super) fn push<G: BuiltIn>(&mut self, code: Code, mut dots: &Columns) {
        self.cursor.last = code as u16;
        if let Some(realign) = self.cursor.realign {
            realign(self);
        }
        let (cells, cursor) = (&mut *self.cells, &mut *self.cursor);
        let mut position = cursor.position();
        if position < cells.len() {
            cursor.end += 1;
        } else if code == SPACE {
            return;
        } else {
            cursor.fit = Fit::Cut;
            if cursor.overflow == Overflow::Clip {
                return;
            }
            (position, dots) = (cells.len().wrapping_sub(1), &G::OVERFLOW_MARK);
        }
        if let Some(cell) = cells.get_mut(position) {
            glyph::copy(cell, dots);
        }
    }

    /// Replaces the last glyph, which has gained an accent and become `code`.
    pub(super) fn amend(&mut self, code: Code, dots: &Columns) {
        // A space may have fallen off the end without a cell, so it takes no accent.
        if self.cursor.fit == Fit::Whole && self.last() != SPACE {
            if let Some(cell) = self.cells.get_mut(self.cursor.position().wrapping_sub(1)) {
                glyph::copy(cell, dots);
            }
        }
        self.cursor.last = code as u16;
    }
}

/// Moves the text so that, with one more glyph, `1 / DIVISOR` of the spare room comes before it.
fn realign<const DIVISOR: usize>(Line { cells, cursor }: &mut Line<'_>) {
    let (origin, len) = (usize::from(cursor.origin), usize::from(cursor.len));
    let Some(spare) = cells.len().checked_sub(origin + len + 1) else {
        return;
    };
    let start = origin + spare / DIVISOR;
    if start + len < cursor.position() {
        let mut text = cells.get_mut(start..cursor.position()).unwrap_or_default();
        while let [to, rest @ ..] = text {
            if let Some(from) = rest.first() {
                glyph::copy(to, from);
            }
            text = rest;
        }
    }
    cursor.end = (start + len) as u8;
    cursor.len += 1;
}
