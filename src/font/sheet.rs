//! Packs sheets of ASCII art at compile time. A malformed sheet fails the build.
//!
//! A sheet is a series of bands. A band is a line of characters, and under it their glyphs side by
//! side. `␠` names the space.

use super::layer::Block;
use crate::glyph::{Columns, Glyph};
use crate::unicode::ShortChar;
use crate::unicode::words::Words;

/// Builds a [`Block`] for a range of characters. The sheet may leave some of them out.
macro_rules! block {
    ($rows:literal, $first:literal..=$last:literal, $art:expr) => {{
        use $crate::font::sheet::{count, parse, place};
        use $crate::glyph::Columns;
        const GLYPHS: [Columns; $last as usize - $first as usize + 1] =
            place($first, &parse::<$rows, { count($art) }>($art));
        $crate::font::layer::Block::new($first, $crate::table::table!(Columns, GLYPHS))
    }};
}
pub(super) use block;

/// Builds a `Scattered` from all the glyphs of a sheet.
macro_rules! scattered {
    ($rows:literal, $art:expr) => {{
        use $crate::font::sheet::{Sheet, count, parse};
        const SHEET: Sheet<{ count($art) }> = parse::<$rows, { count($art) }>($art);
        $crate::font::layer::Scattered {
            characters: $crate::table::table!($crate::unicode::ShortChar, SHEET.characters),
            glyphs: $crate::table::table!($crate::glyph::Columns, SHEET.glyphs),
        }
    }};
}
pub(super) use scattered;

/// The characters of a sheet and their glyphs, in the order in which they are drawn.
pub(super) struct Sheet<const LEN: usize> {
    pub(super) characters: [ShortChar; LEN],
    pub(super) glyphs: [Columns; LEN],
}

/// How many glyphs a sheet has.
pub(super) const fn count(art: &str) -> usize {
    let mut words = Words::new(art);
    let mut names = 0;
    while let Some([_, second, ..]) = words.next() {
        // A word of one character names a glyph. The other words are rows.
        if second.is_none() {
            names += 1;
        }
    }
    names
}

/// Reads a sheet of `LEN` glyphs.
pub(super) const fn parse<const ROWS: usize, const LEN: usize>(art: &str) -> Sheet<LEN> {
    let mut characters = [ShortChar::new(' '); LEN];
    let mut rows = [[0; ROWS]; LEN];
    let mut words = Words::new(art);
    // The glyphs of the band that is being read are `start..end`.
    let mut end = 0;
    while end < LEN {
        let start = end;
        while let Some(name) = next_name(&mut words) {
            characters[end] = ShortChar::new(name);
            end += 1;
        }
        let across = end - start;
        assert!(across > 0, "a band has too many rows");
        let mut word = 0;
        while word < across * ROWS {
            rows[start + word % across][word / across] = next_row(&mut words);
            word += 1;
        }
    }
    assert!(words.next().is_none(), "a band has too many rows");

    let mut glyphs = [Block::MISSING; LEN];
    let mut n = 0;
    while n < LEN {
        glyphs[n] = Glyph::from_rows(rows[n]).columns;
        n += 1;
    }
    Sheet { characters, glyphs }
}

/// Puts each glyph at its character's distance from `first`.
pub(super) const fn place<const LEN: usize, const DRAWN: usize>(
    first: char,
    sheet: &Sheet<DRAWN>,
) -> [Columns; LEN] {
    let mut block = [Block::MISSING; LEN];
    let mut n = 0;
    while n < DRAWN {
        let index = sheet.characters[n].code() - first as u16;
        let slot = &mut block[index as usize];
        assert!(Block::is_missing(slot), "a character is drawn twice");
        *slot = sheet.glyphs[n];
        n += 1;
    }
    block
}

/// Reads the next word if it is a lone character.
const fn next_name(words: &mut Words<'_>) -> Option<char> {
    let mut ahead = *words;
    let Some([Some(name), None, ..]) = ahead.next() else {
        return None;
    };
    *words = ahead;
    Some(if name == '␠' { ' ' } else { name })
}

const fn next_row(words: &mut Words<'_>) -> u8 {
    let word = words.next().expect("a band lacks rows");
    let mut row = 0;
    let mut x = 0;
    while x < word.len() {
        assert!(matches!(word[x], Some('#' | '.')), "a row is five characters, each # or .");
        row = (row << 1) | matches!(word[x], Some('#')) as u8;
        x += 1;
    }
    row
}
