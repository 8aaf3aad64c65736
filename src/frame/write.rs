//! Writing text and numbers on the frame.

use core::fmt;

use super::{Frame, OutOfRange};
use crate::font::Font;
use crate::part::{Part, spec::Cells};
use crate::text::{Align, Fit, Length, Number, Overflow, Writer};

/// Text.
impl<P: Part, const MODULES: usize> Frame<P, MODULES> {
    /// Sets the font of what is written from now on.
    #[inline(always)] // Trick: the linker can then drop the font that this replaces.
    pub fn set_font(&mut self, font: &'static Font<P::Glyph>) {
        self.font = font;
    }

    /// Sets the alignment, which lasts through [`clear`](Self::clear). Text that is already written
    /// stays, and what follows is aligned in the room after it. To put a label beside a value, use
    /// [`field`](Self::field).
    pub fn set_align(&mut self, align: Align) {
        self.cursor.set_align(align);
    }

    /// Sets how text that does not fit ends.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.cursor.overflow = overflow;
    }

    /// Starts a new text, which is aligned between `position` and the end. Nothing is erased.
    /// To replace a part of the picture, use [`field`](Self::field).
    ///
    /// # Errors
    ///
    /// [`OutOfRange::Position`] beyond the display.
    pub fn set_cursor(&mut self, position: usize) -> Result<(), OutOfRange> {
        if position >= Self::CHARACTERS {
            return Err(OutOfRange::Position(position));
        }
        self.cursor.restart(position as u8);
        Ok(())
    }

    /// Whether everything written since [`clear`](Self::clear) or [`set_cursor`](Self::set_cursor)
    /// fitted. Ask this after `write!`, which does not fail for lack of room.
    #[must_use]
    pub fn fit(&self) -> Fit {
        self.cursor.fit
    }

    /// Adds to the text. The [`font`](crate::font) page says how characters become glyphs.
    #[cfg_attr(target_arch = "avr", inline(never))] // Trick: it saves 8 % of an Uno's stack.
    pub fn write_text(&mut self, text: &str) -> Fit {
        self.writer().write_text(text)
    }

    /// Adds a number in decimal to the text, without `core::fmt`.
    #[cfg_attr(target_arch = "avr", inline(never))] // Trick: it saves 10 % of an Uno's stack.
    pub fn write_int(&mut self, number: i32) -> Fit {
        self.write_number(number)
    }

    /// Adds an integer of any type, or a [`Number`] with decimals or padding, to the text.
    pub fn write_number(&mut self, number: impl Into<Number>) -> Fit {
        self.writer().write_number(number.into())
    }

    /// Adds text from outside, such as a serial or MQTT message, that may not be valid UTF-8.
    ///
    /// A byte that is not part of a UTF-8 character is read as Windows-1252, so `b"27\xB0C"` shows
    /// "27°C". [`decode_bytes`](crate::decode_bytes) has the details.
    pub fn write_bytes(&mut self, bytes: &[u8]) -> Fit {
        self.writer().write_bytes(bytes)
    }

    /// How many characters of a display `text` takes in the frame's font. "21℃" takes four.
    #[must_use]
    pub fn measure(&self, text: &str) -> usize {
        Length::of(self.font, text).cells
    }

    fn writer(&mut self) -> Writer<'_, P::Glyph> {
        let cells = P::Cells::join_mut(&mut self.cells);
        Writer { cells, cursor: &mut self.cursor, font: self.font }
    }

    pub(crate) fn replace_fmt(&mut self, text: fmt::Arguments<'_>) -> Fit {
        self.clear();
        if fmt::write(self, text).is_err() {
            self.write_text("\u{FFFD}");
            self.cursor.fit = Fit::Cut;
        }
        self.fit()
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
