//! Reads the finished glyphs of a text, one at a time.

use super::typesetter::{Edit, Typesetter};
use crate::font::Font;
use crate::glyph::{self, AnyGlyph, Columns};

/// A place between two glyphs of a text. It does not borrow the text, so it can be kept beside it.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Glyphs {
    /// How many bytes of the text have been read.
    read: usize,
    /// The rest of a character that makes several glyphs.
    pending: Option<char>,
    typesetter: Typesetter,
}

impl Glyphs {
    pub(crate) const START: Self = Self { read: 0, pending: None, typesetter: Typesetter::START };

    /// Moves past the next glyph of `text`, and returns it with all its accents.
    pub(crate) fn next<G: AnyGlyph>(&mut self, font: &Font<G>, text: &str) -> Option<Columns> {
        let (Edit::Add(mut dots) | Edit::AddSpace(mut dots) | Edit::Amend(mut dots)) =
            self.next_edit(font, text)?;
        let mut ahead = *self;
        while let Some(Edit::Amend(accented)) = ahead.next_edit(font, text) {
            (*self, dots) = (ahead, accented);
        }
        Some(glyph::cut_to::<G>(dots.read()))
    }

    /// How many glyphs are left, counting no further than `most`.
    pub(crate) fn count<G: AnyGlyph>(mut self, font: &Font<G>, text: &str, most: usize) -> usize {
        (0..most).map_while(|_| self.next(font, text)).count()
    }

    fn next_edit<G: AnyGlyph>(&mut self, font: &Font<G>, text: &str) -> Option<Edit> {
        loop {
            let c = self.pending.or_else(|| self.next_char(text))?;
            let edit;
            (edit, self.pending) = self.typesetter.set(font, c);
            if edit.is_some() {
                return edit;
            }
        }
    }

    fn next_char(&mut self, text: &str) -> Option<char> {
        let c = text.get(self.read..)?.chars().next()?;
        self.read += c.len_utf8();
        Some(c)
    }
}
