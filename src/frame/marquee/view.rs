//! The characters that a marquee draws on.

use crate::font::Dots;
use crate::glyph::{AnyGlyph, BLANK, Columns, WIDTH};
use crate::index;

/// Some cells of a frame, and one more that is out of sight until the picture slides.
pub(super) struct View<'a> {
    cells: &'a mut [Columns],
    beyond: Columns,
}

impl<'a> View<'a> {
    pub(super) fn blank(cells: &'a mut [Columns]) -> Self {
        cells.as_flattened_mut().fill(0);
        Self { cells, beyond: BLANK }
    }

    /// Whether a glyph at `position` can be seen.
    pub(super) fn contains(&self, position: usize) -> bool {
        position <= self.cells.len()
    }

    /// Draws on a cell that the view [contains](Self::contains).
    pub(super) fn put(&mut self, position: usize, dots: Dots) {
        let cell = index::get_mut(self.cells, position).unwrap_or(&mut self.beyond);
        *cell = dots.read();
    }

    /// Moves the picture on by `pixels`, with a blank column or row between two cells. This also drops
    /// any rows that a user's table has and the part lacks.
    pub(super) fn slide<G: AnyGlyph>(&mut self, pixels: u8, vertical: bool) {
        // Trick: only square characters are stacked, so the others save 7 % of a marquee on an Uno.
        let moves_up = vertical && G::ROWS == WIDTH;
        let mut cells = &mut *self.cells;
        while let [cell, later @ ..] = cells {
            let next = later.first().unwrap_or(&self.beyond);
            for x in 0..WIDTH {
                let dots = if moves_up {
                    let upper = u16::from(cell[x] & G::FULL_COLUMN);
                    let lower = u16::from(next[x]) << (G::ROWS + 1);
                    // `pixels` is below 8. The mask tells the compiler that the shift cannot overflow.
                    ((upper | lower) >> (pixels & 7)) as u8
                } else {
                    // Neither cell has the column at `WIDTH`, which is the blank one between them.
                    let from = x + usize::from(pixels);
                    let from_next = from.wrapping_sub(WIDTH + 1);
                    *cell.get(from).or(next.get(from_next)).unwrap_or(&0)
                };
                cell[x] = dots & G::FULL_COLUMN;
            }
            cells = later;
        }
    }
}
