//! Turns the font's answer for each character into an edit of the text.

use crate::font::{Action, Dots, Font, Previous};
use crate::glyph::AnyGlyph;

/// A change to the end of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Edit {
    /// Adds a glyph.
    Add(Dots),
    /// Adds the glyph of a space, which is not missed if there is no room for it.
    AddSpace(Dots),
    /// Replaces the last glyph.
    Amend(Dots),
}

/// Remembers how the text ends, so that it does not matter where the text is split into pieces.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Typesetter {
    previous: Previous,
}

impl Typesetter {
    pub(super) const START: Self = Self { previous: Previous::Nothing };

    /// Returns the edit that `c` makes, if any. If that was only a part of `c`'s work, it also
    /// returns a character that the caller must pass in next.
    pub(super) fn set<G: AnyGlyph>(
        &mut self,
        font: &Font<G>,
        c: char,
    ) -> (Option<Edit>, Option<char>) {
        let (mut action, mut next) = font.resolve(c, self.previous);
        if self.previous == Previous::LineBreak && matches!(action, Action::Draw(..)) {
            // The break turns out to be between two lines, so a space goes first.
            (action, next) = (font.resolve(' ', self.previous).0, Some(c));
        }
        (self.apply(action), next)
    }

    fn apply(&mut self, action: Action) -> Option<Edit> {
        match action {
            Action::Draw(c, dots) => {
                self.previous = Previous::Character(c);
                Some(if c == ' ' { Edit::AddSpace(dots) } else { Edit::Add(dots) })
            }
            Action::Amend(amended, dots) => {
                // A space may have had no room, and then the last glyph is not its own.
                let follows_space = self.previous == Previous::Character(' ');
                self.previous = amended;
                (!follows_space).then_some(Edit::Amend(dots))
            }
            Action::LineBreak if self.previous != Previous::Nothing => {
                self.previous = Previous::LineBreak;
                None
            }
            Action::LineBreak | Action::Nothing => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::Edit::{Add, AddSpace, Amend};
    use super::*;
    use crate::font::LATIN_5X7;

    fn edits(text: &str) -> Vec<Edit> {
        let (mut typesetter, mut edits) = (Typesetter::START, Vec::new());
        for mut next in text.chars().map(Some) {
            while let Some(c) = next {
                let edit;
                (edit, next) = typesetter.set(&LATIN_5X7, c);
                edits.extend(edit);
            }
        }
        edits
    }

    fn dots(c: char) -> Dots {
        match LATIN_5X7.resolve(c, Previous::Nothing) {
            (Action::Draw(drawn, dots), None) if drawn == c => dots,
            other => panic!("{c:?} has no glyph of its own: {other:?}"),
        }
    }

    #[test]
    fn an_accent_amends_its_letter() {
        assert_eq!(edits("u\u{308}"), [Add(dots('u')), Amend(dots('ü'))]);
    }

    #[test]
    fn a_second_accent_that_the_font_lacks_leaves_the_bare_letter() {
        assert_eq!(edits("ü\u{304}\u{301}"), [Add(dots('ü')), Amend(dots('u'))]);
    }

    #[test]
    fn an_accent_with_no_letter_does_nothing() {
        assert_eq!(edits("\u{301} \u{301}"), [AddSpace(dots(' '))]);
    }

    #[test]
    fn one_character_can_make_several_glyphs() {
        assert_eq!(edits("ﬃ℃"), ['f', 'f', 'i', '°', 'C'].map(|c| Add(dots(c))));
    }

    #[test]
    fn line_breaks_make_one_space_and_only_between_lines() {
        let expected = [Add(dots('a')), AddSpace(dots(' ')), Add(dots('°')), Add(dots('C'))];
        assert_eq!(edits("\na\r\n℃\n"), expected);
    }
}
