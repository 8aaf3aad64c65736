//! Laying text out on the frame.

use core::fmt;

use super::{Frame, OutOfRange};
use crate::font::{BuiltIn, Font};
use crate::glyph::Columns;
use crate::part::Part;
use crate::text::{Stroke, Typesetter};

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

/// The text being written. It outlives a call, because `write!` hands text over in pieces.
#[derive(Clone, Copy)]
pub(super) struct Text {
    typesetter: Typesetter,
    /// The first position that the text may use.
    origin: u8,
    len: u8,
    fit: Fit,
    align: Align,
    overflow: Overflow,
}

impl Text {
    pub(super) const NEW: Self = Self {
        typesetter: Typesetter::NEW,
        origin: 0,
        len: 0,
        fit: Fit::Whole,
        align: Align::Left,
        overflow: Overflow::Mark,
    };

    #[inline]
    pub(super) fn restart(&mut self, origin: u8) {
        self.typesetter = Typesetter::NEW;
        self.origin = origin;
        self.len = 0;
        self.fit = Fit::Whole;
    }
}

/// Text.
impl<P: Part, const MODULES: usize> Frame<P, MODULES> {
    /// Sets the font of what is written from now on.
    #[inline(always)]
    pub fn set_font(&mut self, font: &'static Font<P::Glyph>) {
        self.font = font;
    }

    /// Sets the alignment. Text already written stays, and the next is aligned in the room after
    /// it, so that a label on the left can be followed by a value on the right.
    #[inline(always)]
    pub fn set_align(&mut self, align: Align) {
        if align != self.text.align && self.text.len != 0 {
            let end = self.start(self.text.len.into()) + usize::from(self.text.len);
            self.text.origin = end as u8;
            self.text.len = 0;
            self.text.typesetter = Typesetter::NEW;
        }
        self.text.align = align;
    }

    /// Sets how text that does not fit ends.
    #[inline(always)]
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.text.overflow = overflow;
    }

    /// Starts a new text, which is aligned between `position` and the end. Nothing is erased.
    ///
    /// # Errors
    ///
    /// [`OutOfRange::Position`] beyond the display.
    pub fn set_cursor(&mut self, position: usize) -> Result<(), OutOfRange> {
        if position >= Self::CHARACTERS {
            return Err(OutOfRange::Position(position));
        }
        self.text.restart(position as u8);
        Ok(())
    }

    /// Whether everything written since [`clear`](Self::clear) or [`set_cursor`](Self::set_cursor)
    /// fitted. Ask this after `write!`, which does not fail for lack of room.
    #[must_use]
    pub fn fit(&self) -> Fit {
        self.text.fit
    }

    /// Adds to the text. The [`font`](crate::font) page says how characters become glyphs.
    pub fn write_text(&mut self, text: &str) -> Fit {
        for c in text.chars() {
            self.put_char(c);
        }
        self.fit()
    }

    /// Adds a number in decimal to the text, without `core::fmt`.
    pub fn write_int(&mut self, number: i32) -> Fit {
        if number < 0 {
            self.put_char('-');
        }
        // By subtraction, because small cores cannot divide.
        const POWERS: [u32; 10] = [
            1_000_000_000,
            100_000_000,
            10_000_000,
            1_000_000,
            100_000,
            10_000,
            1_000,
            100,
            10,
            1,
        ];
        let magnitude = number.unsigned_abs();
        let mut rest = magnitude;
        for &power in POWERS.iter().skip_while(|&&power| power > magnitude.max(1)) {
            let mut digit = b'0';
            while rest >= power {
                rest -= power;
                digit += 1;
            }
            self.put_char(digit.into());
        }
        self.fit()
    }

    pub(crate) fn replace_fmt(&mut self, text: fmt::Arguments<'_>) -> Fit {
        self.clear();
        if fmt::write(self, text).is_err() {
            self.put_char(char::REPLACEMENT_CHARACTER);
            self.text.fit = Fit::Cut;
        }
        self.fit()
    }

    #[inline]
    fn put_char(&mut self, c: char) {
        let mut typesetter = self.text.typesetter;
        typesetter.feed(self.font, c, |stroke, dots| self.put(stroke, dots));
        self.text.typesetter = typesetter;
    }

    /// The position where a text of `len` characters starts.
    #[inline]
    fn start(&self, len: usize) -> usize {
        let origin = usize::from(self.text.origin);
        let spare = Self::CHARACTERS - origin - len;
        // The variants count the halves of the spare room that go before the text.
        origin + spare * self.text.align as usize / 2
    }

    fn put(&mut self, stroke: Stroke, mut dots: &'static Columns) {
        let len = usize::from(self.text.len);
        let (start, room) = (
            self.start(len),
            Self::CHARACTERS - usize::from(self.text.origin),
        );
        let mut end = start + len;
        if stroke == Stroke::Amend {
            if self.text.fit == Fit::Cut {
                return;
            }
        } else if len < room {
            self.text.len += 1;
            if self.start(len + 1) == start {
                end += 1;
            } else {
                self.shift_left(start, end);
            }
        } else if dots.iter().all(|&column| column == 0) {
            return;
        } else {
            self.text.fit = Fit::Cut;
            if self.text.overflow == Overflow::Clip {
                return;
            }
            dots = &P::Glyph::OVERFLOW_MARK;
        }
        if let Some(last) = self.cells_mut().get_mut(end.wrapping_sub(1)) {
            *last = *dots;
        }
    }

    /// Moves the characters from `start` up to `end` one position towards 0.
    fn shift_left(&mut self, start: usize, end: usize) {
        let cells = self.cells_mut().get_mut(start - 1..end).unwrap_or_default();
        let mut cells = cells.iter_mut();
        let mut to = cells.next();
        while let (Some(target), Some(source)) = (to, cells.next()) {
            *target = *source;
            to = Some(source);
        }
    }
}

/// Adds to the text, and never fails: [`fit`](Frame::fit) says whether it fitted.
impl<P: Part, const MODULES: usize> fmt::Write for Frame<P, MODULES> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write_text(text);
        Ok(())
    }
}

/// Adds to the text, for `uwrite!`.
#[cfg(feature = "ufmt")]
impl<P: Part, const MODULES: usize> ufmt_write::uWrite for Frame<P, MODULES> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.write_text(text);
        Ok(())
    }
}
