//! Reads what a text does to a run of cells, one action at a time.

use super::typesetter::Typesetter;
use crate::font::{Action, Font};
use crate::glyph::AnyGlyph;
use crate::unicode::utf8::next_char;

/// A place in a text. It does not borrow the text, so it can be kept beside it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bookmark {
    /// How many bytes of the text have been read.
    offset: usize,
    typesetter: Typesetter,
}

impl Bookmark {
    pub(crate) const START: Self = Self { offset: 0, typesetter: Typesetter::new() };

    /// Moves past the next action of `text`. That is `Nothing` only at its end.
    pub(crate) fn next<G: AnyGlyph>(&mut self, font: &Font<G>, text: &str) -> Action {
        loop {
            let pending = self.typesetter.take_pending();
            let Some(c) = pending.or_else(|| next_char(text, &mut self.offset)) else {
                return Action::Nothing;
            };
            match self.typesetter.typeset(font, c) {
                Action::Nothing => {}
                action => return action,
            }
        }
    }
}
