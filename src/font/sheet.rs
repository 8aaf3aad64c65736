//! Packs sheets of ASCII art at compile time. A malformed sheet fails the build.
//!
//! A sheet is a series of bands. A band is a line of characters, and under it their glyphs side by
//! side. `␠` names the space.

use crate::Glyph;
use crate::glyph::{BLANK, Columns, WIDTH};

/// Stands for a character that a block lacks. No glyph has an eighth row.
pub(super) const HOLE: u8 = 0x80;

/// The glyphs of a range of characters, with a `HOLE` for each that the sheet leaves out.
macro_rules! block {
    ($rows:literal, $first:literal..=$last:literal, $art:expr) => {{
        use $crate::font::sheet::{count, parse, place};
        &const {
            place::<$rows, { $last as usize - $first as usize + 1 }>(
                $first,
                &parse::<$rows, { count($art) }>($art),
            )
        }
    }};
}
pub(super) use block;

/// The glyphs of a sheet, each with its character.
macro_rules! scattered {
    ($rows:literal, $art:expr) => {{
        use $crate::font::sheet::{count, parse};
        &const { parse::<$rows, { count($art) }>($art) }
    }};
}
pub(super) use scattered;

/// Splits text into words of up to five characters from Unicode's basic plane.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    pub(crate) const fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    /// The next word, padded with zeros.
    pub(crate) const fn next_word(&mut self) -> Option<[u16; WIDTH]> {
        self.0 = self.0.trim_ascii_start();
        let (mut word, mut len) = ([0; WIDTH], 0);
        while let [byte, rest @ ..] = self.0 {
            match *byte {
                0..=b' ' => break,
                0x80..=0xBF => word[len - 1] = (word[len - 1] << 6) + (*byte & 0x3F) as u16,
                lead => {
                    assert!(lead < 0xF0, "beyond the basic plane");
                    word[len] = (lead & (0x7F >> lead.leading_ones())) as u16;
                    len += 1;
                }
            }
            self.0 = rest;
        }
        if len == 0 { None } else { Some(word) }
    }

    /// The next word, if it is a lone character.
    const fn next_name(&mut self) -> Option<char> {
        let mut ahead = *self;
        let Some([name, 0, ..]) = ahead.next_word() else {
            return None;
        };
        *self = ahead;
        match char::from_u32(name as u32) {
            Some('␠') => Some(' '),
            name => name,
        }
    }

    const fn next_row(&mut self) -> u8 {
        let word = self.next_word().expect("a band lacks rows");
        let (mut row, mut x) = (0, 0);
        while x < WIDTH {
            let lit = word[x] == b'#' as u16;
            assert!(lit || word[x] == b'.' as u16, "a row is five of # and .");
            row = (row << 1) + lit as u8;
            x += 1;
        }
        row
    }
}

pub(super) const fn count(art: &str) -> usize {
    let (mut reader, mut names) = (Reader::new(art), 0);
    while let Some([_, second, ..]) = reader.next_word() {
        names += (second == 0) as usize;
    }
    names
}

pub(super) const fn parse<const ROWS: usize, const LEN: usize>(
    art: &str,
) -> [(char, Glyph<ROWS>); LEN] {
    let mut glyphs = [(' ', Glyph::BLANK); LEN];
    let mut rows = [[0; ROWS]; LEN];
    let (mut reader, mut end) = (Reader::new(art), 0);
    while end < LEN {
        let start = end;
        while let Some(name) = reader.next_name() {
            glyphs[end].0 = name;
            end += 1;
        }
        let across = end - start;
        assert!(across > 0, "a band has too many rows");
        let mut word = 0;
        while word < across * ROWS {
            rows[start + word % across][word / across] = reader.next_row();
            word += 1;
        }
    }
    assert!(reader.next_word().is_none(), "a band has too many rows");
    while end > 0 {
        end -= 1;
        glyphs[end].1 = Glyph::from_rows(rows[end]);
    }
    glyphs
}

pub(super) const fn place<const ROWS: usize, const LEN: usize>(
    first: char,
    mut glyphs: &[(char, Glyph<ROWS>)],
) -> [Columns; LEN] {
    let mut hole = BLANK;
    hole[0] = HOLE;
    let mut block = [hole; LEN];
    while let [(name, glyph), rest @ ..] = glyphs {
        let slot = &mut block[*name as usize - first as usize];
        assert!(slot[0] == HOLE, "a character is drawn twice");
        *slot = glyph.columns;
        glyphs = rest;
    }
    block
}
