//! Characters that are another way to write one or two others: "é" is "e" and an acute accent.

pub(crate) mod tables;

use super::{BREAK, CLOSED, Code, NOTHING};
use crate::font::{BuiltIn, Font};
use crate::glyph::Columns;

/// `of` may be written as `first` and `then`.
///
/// `then` may be `NOTHING`, or have two parts itself. `first` never comes to more than one glyph.
#[derive(Clone, Copy)]
pub(crate) struct Spelling {
    pub(crate) of: u16,
    pub(crate) first: u16,
    pub(crate) then: u16,
}

/// Builds a `&[Spelling]` at compile time.
///
/// Each line is a list of words. A word is a character and what it is spelled with, and the
/// character before the line's colon, if there is one, ends each spelling.
macro_rules! spellings {
    ($($($ending:literal:)? [$words:literal]),+ $(,)?) => {{
        use $crate::text::spelling::{Spelling, count, parse};
        const LINES: &[(&[char], &str)] = &[$((&[$($ending)?], $words)),+];
        const TABLE: [Spelling; count(LINES)] = parse(LINES);
        &TABLE
    }};
}
pub(crate) use spellings;

pub(crate) const fn count(lines: &[(&[char], &str)]) -> usize {
    let (mut words, mut line) = (0, 0);
    while line < lines.len() {
        let mut reader = crate::font::sheet::Reader::new(lines[line].1);
        while reader.next_word().is_some() {
            words += 1;
        }
        line += 1;
    }
    words
}

pub(crate) const fn parse<const LEN: usize>(lines: &[(&[char], &str)]) -> [Spelling; LEN] {
    let mut table = [Spelling { of: 0, first: 0, then: 0 }; LEN];
    let (mut len, mut line) = (0, 0);
    while line < lines.len() {
        let (ending, words) = lines[line];
        let mut reader = crate::font::sheet::Reader::new(words);
        while let Some([of, first, mut then, rest, _]) = reader.next_word() {
            if let [ending] = ending {
                then = *ending as u16;
            }
            assert!(first != 0 && rest == 0, "a spelling has one or two characters");
            table[len] = Spelling { of, first, then };
            len += 1;
        }
        line += 1;
    }
    table
}

/// Adds the combining `mark` to the character `last`. Returns the result and its glyph.
///
/// A letter keeps its accents only if the font has it with all of them. That is also what becomes
/// of a precomposed letter, so both forms give the same dots.
#[inline]
pub(super) fn accent<G: BuiltIn>(
    font: &'static Font<G>,
    last: Code,
    mark: Code,
) -> Option<(Code, &'static Columns)> {
    const LONG_SOLIDUS: Code = 0x338;
    if !is_mark(mark) || last == NOTHING || last == BREAK {
        return None;
    }
    if mark == LONG_SOLIDUS {
        // It negates: dropping it would show "≠" as "=".
        return Some((CLOSED, &G::REPLACEMENT));
    }
    if last == CLOSED {
        return None;
    }
    let mut bare = last;
    let accented = font.find_spelling(|spelling| {
        let (of, first, then) = (spelling.of.into(), spelling.first.into(), spelling.then.into());
        if of == last && is_mark(then) {
            bare = first;
        }
        (first == last && then == mark).then(|| Some((of, font.glyph(of)?)))?
    });
    accented.or_else(|| Some((CLOSED, font.glyph(bare)?)))
}

#[inline]
fn is_mark(code: Code) -> bool {
    matches!(code, 0x300..=0x36F)
}

/// The first character of `code`'s spelling, if it has one. A second is left in `then`.
#[inline]
pub(super) fn first_of<G: BuiltIn>(
    font: &'static Font<G>,
    code: Code,
    then: &mut Code,
) -> Option<Code> {
    let spelling =
        font.find_spelling(|spelling| (Code::from(spelling.of) == code).then_some(spelling))?;
    if Code::from(spelling.then) != NOTHING {
        *then = spelling.then.into();
    }
    Some(spelling.first.into())
}
