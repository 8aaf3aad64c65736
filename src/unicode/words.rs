//! Splits text into words at compile time, for the tables that are written as text.

/// The words of a text that have not been read yet.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(&'a [u8]);

/// The longest word that a table has: a row of a glyph.
const MAX_WORD_LEN: usize = 5;

/// A word's characters. The places after its end are `None`.
pub(crate) type Word = [Option<char>; MAX_WORD_LEN];

impl<'a> Words<'a> {
    pub(crate) const fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    pub(crate) const fn next(&mut self) -> Option<Word> {
        let mut word = [None; MAX_WORD_LEN];
        let mut len = 0;
        while let [byte, rest @ ..] = self.0 {
            self.0 = rest;
            let c = match *byte {
                b' ' | b'\n' if len == 0 => continue,
                b' ' | b'\n' => break,
                // Trick: const evaluation is slow at calls, so ASCII makes none. That saves a third
                // of the build time.
                ascii @ ..0x80 => Some(ascii as char),
                lead => self.finish_char(lead),
            };
            word[len] = c;
            len += 1;
        }
        if len == 0 { None } else { Some(word) }
    }

    /// Decodes UTF-8, because `str::chars` cannot run at compile time.
    const fn finish_char(&mut self, lead: u8) -> Option<char> {
        let mut code = (lead & (0x7F >> lead.leading_ones())) as u32;
        while let [continuation @ 0x80..=0xBF, rest @ ..] = self.0 {
            code = (code << 6) | (*continuation & 0x3F) as u32;
            self.0 = rest;
        }
        char::from_u32(code)
    }
}
