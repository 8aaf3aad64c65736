//! Reads the finished glyphs of a text, one at a time.

use super::typesetter::Typesetter;
use crate::font::{Action, Font};
use crate::glyph::{self, AnyGlyph, Columns};

/// A place between two glyphs of a text. It does not borrow the text, so it can be kept beside it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Glyphs {
    /// How many bytes of the text have been read.
    read: usize,
    typesetter: Typesetter,
}

impl Glyphs {
    pub(crate) const START: Self = Self { read: 0, typesetter: Typesetter::new() };

    /// Moves past the next glyph of `text`, and returns it with all its accents.
    pub(crate) fn next<G: AnyGlyph>(&mut self, font: &Font<G>, text: &str) -> Option<Columns> {
        let (Action::Add(mut dots) | Action::AddSpace(mut dots) | Action::Amend(mut dots)) =
            self.next_action(font, text)
        else {
            return None;
        };
        let mut ahead = *self;
        while let Action::Amend(accented) = ahead.next_action(font, text) {
            (*self, dots) = (ahead, accented);
        }
        Some(glyph::keep_rows(dots.read(), G::ROWS))
    }

    /// Whether the rest of `text` is padding, which is not missed if there is no room for it.
    pub(crate) fn only_spaces_follow<G: AnyGlyph>(mut self, font: &Font<G>, text: &str) -> bool {
        loop {
            match self.next_action(font, text) {
                Action::Nothing => return true,
                Action::Add(_) => return false,
                Action::AddSpace(_) | Action::Amend(_) => {}
            }
        }
    }

    /// `Nothing` only at the end of the text.
    fn next_action<G: AnyGlyph>(&mut self, font: &Font<G>, text: &str) -> Action {
        while let Some(c) = self.typesetter.pending().or_else(|| self.next_char(text)) {
            match self.typesetter.set(font, c) {
                Action::Nothing => {}
                action => return action,
            }
        }
        Action::Nothing
    }

    fn next_char(&mut self, text: &str) -> Option<char> {
        let c = text.get(self.read..)?.chars().next()?;
        self.read += c.len_utf8();
        Some(c)
    }
}
