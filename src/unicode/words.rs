//! Splits text into words at compile time, for the tables that are written as text.

/// The words of a text that have not been read yet.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(&'a [u8]);

/// The longest word that a table has: a row of a glyph.
const LONGEST: usize = 5;

/// A word's characters. The places after its end are `None`.
pub(crate) type Word = [Option<char>; LONGEST];

impl<'a> Words<'a> {
    pub(crate) const fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    pub(crate) const fn next(&mut self) -> Option<Word> {
        self.0 = self.0.trim_ascii_start();
        let (mut word, mut len) = ([None; LONGEST], 0);
        while matches!(self.0, [byte, ..] if !byte.is_ascii_whitespace()) {
            word[len] = self.next_char();
            len += 1;
        }
        if len == 0 { None } else { Some(word) }
    }

    /// Decodes UTF-8, because `str::chars` cannot run at compile time.
    const fn next_char(&mut self) -> Option<char> {
        let lead = self.0[0];
        let mut code = (lead & (0x7F >> lead.leading_ones())) as u32;
        self.0 = self.0.split_at(1).1;
        while let [continuation @ 0x80..=0xBF, rest @ ..] = self.0 {
            code = (code << 6) | (*continuation & 0x3F) as u32;
            self.0 = rest;
        }
        char::from_u32(code)
    }
}
