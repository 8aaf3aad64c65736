//! Scrolling text.

use super::Frame;
use crate::glyph::{AnyGlyph, BLANK, Columns, WIDTH};
use crate::part::{Part, spec};
use crate::text::{Code, Cursor, Line, MOST_GLYPHS};

/// Text that scrolls in from the end of the display and out at its start.
///
/// It has no delay of its own: call [`step`](Self::step) and flush at the pace you like. A step
/// reads only the text that is in view, so its cost does not depend on the text's length.
///
/// ```
/// use sce578x::Marquee;
/// # use embedded_hal::delay::DelayNs;
#[doc = doctest_board!()]
/// # let (mut display, mut timer) = (sce578x::Sce578x::new_spi(Spi, Pin, Delay), Delay);
///
/// let mut marquee = Marquee::by_pixel("Longer than any display");
/// while marquee.step(display.frame_mut()) {
///     display.flush()?;
///     timer.delay_ms(30);
/// }
/// # Ok::<(), BoardError>(())
/// ```
///
/// `T` is `&str`, or anything that owns its text.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Marquee<T> {
    text: T,
    by_pixel: bool,
    looping: bool,
    progress: Progress,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Progress {
    /// Positions that the text's head has moved in, until it reaches the start of the display.
    entered: usize,
    /// Pixels moved beyond whole characters.
    pixels: usize,
    /// Where typesetting resumes: a byte of the text, and the character drawn before it.
    byte: usize,
    last: Code,
    /// Glyphs from there that have already left the display.
    gone: usize,
    finished: bool,
}

impl Progress {
    const START: Self = Self { entered: 0, pixels: 0, byte: 0, last: 0, gone: 0, finished: false };
}

impl<T: AsRef<str>> Marquee<T> {
    /// Scrolls once, a pixel a step. The gap between characters counts as one hidden pixel, so
    /// letters keep their spacing and line up with the characters every sixth step.
    pub const fn by_pixel(text: T) -> Self {
        Self::new(text, true)
    }

    /// Scrolls once, a character a step.
    pub const fn by_character(text: T) -> Self {
        Self::new(text, false)
    }

    const fn new(text: T, by_pixel: bool) -> Self {
        Self { text, by_pixel, looping: false, progress: Progress::START }
    }

    /// Starts again each time the text has left the display.
    #[must_use]
    pub fn looping(mut self) -> Self {
        self.looping = true;
        self
    }

    /// Moves one step, and replaces the frame's picture with what is then in view, in the frame's
    /// font. The last step leaves the frame blank. After that, this draws nothing and returns
    /// `false`, unless it is [`looping`](Self::looping).
    pub fn step<P: Part, const MODULES: usize>(&mut self, frame: &mut Frame<P, MODULES>) -> bool {
        if self.progress.finished {
            if !self.looping {
                return false;
            }
            self.progress = Progress::START;
        }
        let characters = frame.characters();
        let progress = &mut self.progress;
        progress.pixels += 1;
        let side = if frame.is_vertical() { spec::rows::<P>() } else { WIDTH };
        if !self.by_pixel || progress.pixels > side {
            progress.pixels = 0;
            if progress.entered < characters {
                progress.entered += 1;
            } else {
                progress.gone += 1;
            }
        }

        frame.clear();
        let mut next = self.typeset(frame);
        let (pixels, vertical) = (self.progress.pixels, frame.is_vertical());
        for cell in frame.cells_mut().iter_mut().rev() {
            let moved = if vertical {
                slide_up::<P>(cell, &next, pixels)
            } else {
                slide_left(cell, &next, pixels)
            };
            next = core::mem::replace(cell, moved);
        }
        true
    }

    /// Draws the whole characters in view, and returns the one about to enter.
    fn typeset<P: Part, const MODULES: usize>(&mut self, frame: &mut Frame<P, MODULES>) -> Columns {
        let Progress { byte, mut last, gone, entered, .. } = self.progress;
        let (font, characters) = (frame.font, frame.characters());
        let lead = characters.saturating_sub(entered);
        let (mut entering, mut newest) = (BLANK, BLANK);
        let mut glyphs = 0;
        for (offset, c) in self.text.as_ref().get(byte..).unwrap_or_default().char_indices() {
            if glyphs <= gone {
                self.progress.byte = byte + offset;
                self.progress.last = last;
                self.progress.gone = gone - glyphs;
            } else if lead + glyphs - gone > characters + 1 {
                // One glyph beyond the entering one, so no accent can still amend that.
                break;
            }
            // The first cell holds the glyph before, which an accent may amend.
            let mut cells = [BLANK; 1 + MOST_GLYPHS];
            cells[0] = newest;
            let mut cursor = Cursor::after(last, 1);
            let mut line = Line { cells: &mut cells, cursor: &mut cursor };
            font.typeset(&mut line, c.encode_utf8(&mut [0; 4]));
            last = line.last();
            for (nth, dots) in (glyphs..).zip(cells.iter().take(cursor.position())) {
                (glyphs, newest) = (nth, *dots);
                match nth.checked_sub(gone + 1).map(|in_view| lead + in_view) {
                    Some(position) if position == characters => entering = newest,
                    Some(position) => _ = frame.set_glyph(position, P::Glyph::from_columns(newest)),
                    None => {}
                }
            }
        }
        self.progress.finished = glyphs <= gone;
        entering
    }
}

/// The view `pixels` into a strip of `cell`, a blank column and `next`.
fn slide_left(cell: &Columns, next: &Columns, pixels: usize) -> Columns {
    let mut strip = cell.iter().chain(&[0]).chain(next).skip(pixels);
    BLANK.map(|dark| strip.next().copied().unwrap_or(dark))
}

/// The view `pixels` into a stack of `cell`, a blank row and `next`.
fn slide_up<P: Part>(cell: &Columns, next: &Columns, pixels: usize) -> Columns {
    core::array::from_fn(|x| {
        let stack = u16::from(cell[x]) + (u16::from(next[x]) << (spec::rows::<P>() + 1));
        (stack >> pixels) as u8 & P::Glyph::FULL_COLUMN
    })
}
