//! Scrolling text.

use super::Frame;
use crate::glyph::{AnyGlyph, BLANK, Columns, WIDTH};
use crate::part::{Part, spec};
use crate::text::Glyphs;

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
    /// The first glyph that has not left the display.
    first: Glyphs,
    finished: bool,
}

impl Progress {
    const START: Self = Self { entered: 0, pixels: 0, first: Glyphs::START, finished: false };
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
        let (characters, font, text) = (frame.characters(), frame.font, self.text.as_ref());
        let progress = &mut self.progress;
        progress.pixels += 1;
        let side = if frame.is_vertical() { spec::rows::<P>() } else { WIDTH };
        if !self.by_pixel || progress.pixels > side {
            progress.pixels = 0;
            if progress.entered < characters {
                progress.entered += 1;
            } else {
                progress.first.next(font, text);
            }
        }

        progress.finished = progress.first.count(font, text, 1) == 0;

        let Progress { entered, pixels, mut first, .. } = *progress;
        let mut strip = (entered..characters).map(|_| BLANK);
        let mut next_cell = || strip.next().or_else(|| first.next(font, text)).unwrap_or(BLANK);
        let slide = if frame.is_vertical() { slide_up::<P> } else { slide_left };
        frame.clear();
        let mut dots = next_cell();
        for cell in frame.cells_mut() {
            let next = next_cell();
            *cell = slide(&dots, &next, pixels);
            dots = next;
        }
        true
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
