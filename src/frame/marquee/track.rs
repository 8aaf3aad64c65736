//! The places that a marquee's pass goes through, worked out from a length and a width.
//!
//! A place counts from the start of the pass. This is "Hello" on four characters:
//!
//! ```text
//! cell          0      1      2      3      4      5      6      7      8      9
//! plain       [    ] [   H] [  He] [ Hel] [Hell] [ello] [llo ] [lo  ] [o   ] [    ]
//! gap of 1    [    ] [   H] [  He] [ Hel] [Hell] [ello] [llo ] [lo H] [o He] [ Hel]  then 4
//! too long    [Hell] [ello]
//! ```

use crate::glyph::WIDTH;
use crate::text::Length;

/// The options that the user chose.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(PartialEq, Eq, Hash))]
pub(super) struct Style {
    pub(super) by_pixel: bool,
    pub(super) looping: bool,
    pub(super) when_too_long: bool,
    pub(super) pause: usize,
    pub(super) gap: Option<usize>,
}

/// How far a pass has moved, in whole cells and then in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(test, derive(Hash))]
pub(super) struct Place {
    pub(super) cell: usize,
    pub(super) pixel: u8,
}

impl Place {
    pub(super) const fn at(cell: usize) -> Self {
        Self { cell, pixel: 0 }
    }
}

impl Style {
    pub(super) fn stands_still(&self, length: Length, width: usize) -> bool {
        self.when_too_long && length.trimmed <= width
    }

    /// The cell at which the head of the text is at the start of the display.
    pub(super) fn head_cell(&self, width: usize) -> usize {
        if self.when_too_long { 0 } else { width }
    }

    /// The cells from one head to the next, if the text runs in a ring.
    pub(super) fn ring_length(&self, length: Length, width: usize) -> Option<usize> {
        if !self.looping || self.stands_still(length, width) {
            return None;
        }
        // A ring has at least one cell, even with no text and no gap.
        Some(length.cells.saturating_add(self.gap?).max(1))
    }

    /// The highest pixel of a cell, which is the hidden one between two characters. Stacked
    /// characters are square, so the width serves for them too.
    pub(super) fn last_pixel(&self) -> u8 {
        if self.by_pixel { WIDTH as u8 } else { 0 }
    }

    /// Where a pass ends. In a ring, this is the place just before the head comes round.
    pub(super) fn last_place(&self, length: Length, width: usize) -> Place {
        if let Some(ring_length) = self.ring_length(length, width) {
            let cell = self.head_cell(width).saturating_add(ring_length - 1);
            Place { cell, pixel: self.last_pixel() }
        } else if self.stands_still(length, width) || length.cells == 0 {
            Place::at(0)
        } else if self.when_too_long {
            Place::at(length.cells - width)
        } else {
            Place::at(length.cells + width)
        }
    }

    /// Whether the head is at the start of the display at `cell`, or the tail is at its end.
    pub(super) fn shows_an_end(&self, cell: usize, length: Length, width: usize) -> bool {
        let head_cell = self.head_cell(width);
        cell == head_cell || cell.checked_add(width) == Some(head_cell + length.cells)
    }
}
