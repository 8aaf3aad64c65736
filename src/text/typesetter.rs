//! Turns a run of characters into actions on a text.

use crate::font::{Action, Context, Font, Previous};
use crate::glyph::AnyGlyph;

/// Remembers how the text ends, so that it does not matter where the text is split into pieces.
#[derive(Clone, Copy, Debug)]
pub(super) struct Typesetter {
    context: Context,
}

impl Typesetter {
    pub(super) const fn new() -> Self {
        Self { context: Context { previous: Previous::Nothing, pending: None } }
    }

    /// Returns the first action of `c`. It may have more, so call
    /// [`take_pending`](Self::take_pending) next.
    pub(super) fn typeset<G: AnyGlyph>(&mut self, font: &Font<G>, c: char) -> Action {
        let follows_line_break = self.context.previous == Previous::LineBreak;
        let action = font.resolve(c, &mut self.context);
        if follows_line_break && action != Action::Nothing {
            // The break turns out to be between two lines, so a space goes first.
            self.context.pending = Some(c);
            return font.resolve(' ', &mut self.context);
        }
        action
    }

    /// Takes the character that must be typeset before the text's next one, if there is one.
    pub(super) fn take_pending(&mut self) -> Option<char> {
        self.context.pending.take()
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::font::Action::{Add, AddSpace, Amend};
    use crate::font::{Dots, LATIN_5X7};

    fn actions(text: &str) -> Vec<Action> {
        let mut typesetter = Typesetter::new();
        let mut chars = text.chars();
        let mut actions = Vec::new();
        while let Some(c) = typesetter.take_pending().or_else(|| chars.next()) {
            actions.push(typesetter.typeset(&LATIN_5X7, c));
        }
        actions.retain(|&action| action != Action::Nothing);
        actions
    }

    fn dots(c: char) -> Dots {
        match actions(c.encode_utf8(&mut [0; 4]))[..] {
            [Add(dots) | AddSpace(dots)] => dots,
            ref other => panic!("{c:?} is not one glyph: {other:?}"),
        }
    }

    #[test]
    fn an_accent_amends_its_letter() {
        assert_eq!(actions("u\u{308}"), [Add(dots('u')), Amend(dots('ü'))]);
    }

    #[test]
    fn a_second_accent_that_the_font_lacks_leaves_the_bare_letter() {
        assert_eq!(actions("ü\u{304}\u{301}"), [Add(dots('ü')), Amend(dots('u'))]);
    }

    #[test]
    fn an_accent_with_no_letter_does_nothing() {
        assert_eq!(actions("\u{301} \u{301}"), [AddSpace(dots(' '))]);
    }

    #[test]
    fn one_character_can_make_several_glyphs() {
        assert_eq!(actions("ﬃ℃"), ['f', 'f', 'i', '°', 'C'].map(|c| Add(dots(c))));
    }

    #[test]
    fn line_breaks_make_one_space_and_only_between_lines() {
        let expected = [Add(dots('a')), AddSpace(dots(' ')), Add(dots('°')), Add(dots('C'))];
        assert_eq!(actions("\na\r\n℃\n"), expected);
    }
}
