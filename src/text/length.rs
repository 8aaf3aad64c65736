//! Measures a text in cells.

use super::bookmark::Bookmark;
use crate::font::{Action, Font};
use crate::glyph::AnyGlyph;

/// How many cells a text takes in one font.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Length {
    pub(crate) cells: usize,
    /// The same, without the spaces at the end of the text.
    pub(crate) trimmed: usize,
}

impl Length {
    pub(crate) const EMPTY: Self = Self { cells: 0, trimmed: 0 };

    pub(crate) fn of<G: AnyGlyph>(font: &Font<G>, text: &str) -> Self {
        let mut length = Self::EMPTY;
        let mut bookmark = Bookmark::START;
        loop {
            match bookmark.next(font, text) {
                Action::Add(_) => {
                    length.cells += 1;
                    length.trimmed = length.cells;
                }
                Action::AddSpace(_) => length.cells += 1,
                Action::Amend(_) => {}
                Action::Nothing => return length,
            }
        }
    }
}

#[test]
fn it_counts_cells_and_not_characters() {
    let length = Length::of(&crate::font::LATIN_5X7, "u\u{308} 5℃\u{FEFF} \u{A0}\n");
    assert_eq!(length, Length { cells: 7, trimmed: 5 });
}
