//! Draws the part of a text that is in view.

use super::view::View;
use crate::font::{Action, Font};
use crate::glyph::AnyGlyph;
use crate::text::Bookmark;

/// Where a text is on the display, counted in cells.
pub(super) struct Window {
    /// The blank cells before a head that is still coming in.
    pub(super) indent: usize,
    /// The cells that have left the display, from the head on.
    pub(super) hidden: usize,
    /// The cells from one head to the next, if the text runs in a ring. It is more than `hidden`.
    pub(super) ring_length: Option<usize>,
    /// How far all this has moved beyond whole cells.
    pub(super) pixels: u8,
}

/// It caches a bookmark at the first cell in view, so that it does not read again what has left the
/// display. Replace it when the text or the font changes.
#[derive(Clone, Copy)]
pub(super) struct Renderer {
    bookmark: Bookmark,
    /// How many cells are before the bookmark.
    skipped: usize,
}

impl Renderer {
    pub(super) const NEW: Self = Self { bookmark: Bookmark::START, skipped: 0 };

    pub(super) fn draw<G: AnyGlyph>(
        &mut self,
        font: &Font<G>,
        text: &str,
        window: &Window,
        view: &mut View<'_>,
    ) {
        self.skip_to(window.hidden, font, text);
        draw_text(font, text, self.bookmark, window.indent, view);

        if let Some(ring_length) = window.ring_length {
            let mut head = window.indent.saturating_add(ring_length - window.hidden);
            while view.contains(head) {
                draw_text(font, text, Bookmark::START, head, view);
                head = head.saturating_add(ring_length);
            }
        }
    }

    /// Moves the bookmark past the first `cells` cells, or to the end of a shorter text.
    fn skip_to<G: AnyGlyph>(&mut self, cells: usize, font: &Font<G>, text: &str) {
        if self.skipped > cells {
            *self = Self::NEW;
        }
        while self.skipped < cells {
            match self.bookmark.next(font, text) {
                Action::Add(_) | Action::AddSpace(_) => self.skipped += 1,
                Action::Amend(_) => {}
                Action::Nothing => return,
            }
        }
    }
}

/// Draws from `bookmark` on, with the first glyph at `start`, until the text or the view ends.
fn draw_text<G: AnyGlyph>(
    font: &Font<G>,
    text: &str,
    mut bookmark: Bookmark,
    start: usize,
    view: &mut View<'_>,
) {
    let mut end = start;
    loop {
        let dots = match bookmark.next(font, text) {
            Action::Add(dots) | Action::AddSpace(dots) if view.contains(end) => {
                end += 1;
                dots
            }
            Action::Amend(dots) if end > start => dots,
            // This accent belongs to a letter that has left the display.
            Action::Amend(_) => continue,
            _ => return,
        };
        view.put(end - 1, dots);
    }
}
