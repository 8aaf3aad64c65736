//! Text from outside, which is UTF-8 or else Windows-1252.

use super::ShortChar;
use crate::table::{Table, table};

/// Reads bytes from outside as text. They are UTF-8, and a byte that is not is read as Windows-1252.
///
/// Text that is labelled Latin-1 is nearly always Windows-1252. Its five unassigned bytes give
/// U+FFFD, which shows as the replacement glyph. Pass whole messages: a character that is split
/// between two calls is not put together.
///
/// [`write_bytes`](crate::Frame::write_bytes) reads its bytes in the same way. Use this where text
/// is needed, as in a [`Marquee`](crate::Marquee).
///
/// ```
/// let title: String = sce578x::decode_bytes(b"Caf\xE9 \x96 5 \x80").collect();
/// assert_eq!(title, "Café – 5 €");
/// ```
pub fn decode_bytes(bytes: &[u8]) -> impl Iterator<Item = char> {
    bytes.utf8_chunks().flat_map(|chunk| {
        chunk.valid().chars().chain(chunk.invalid().iter().copied().map(windows_1252))
    })
}

fn windows_1252(byte: u8) -> char {
    match FROM_0X80.get(byte.wrapping_sub(0x80).into()) {
        Some(entry) => entry.read().get(),
        // Every other byte is the Unicode character of the same number.
        None => byte.into(),
    }
}

const UNASSIGNED: char = char::REPLACEMENT_CHARACTER;

#[rustfmt::skip]
static FROM_0X80: Table<ShortChar> = table!(ShortChar, shortened([
    '€', UNASSIGNED, '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', UNASSIGNED, 'Ž', UNASSIGNED,
    UNASSIGNED, '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', UNASSIGNED, 'ž', 'Ÿ',
]));

const fn shortened<const LEN: usize>(characters: [char; LEN]) -> [ShortChar; LEN] {
    let mut short = [ShortChar::new(' '); LEN];
    let mut n = 0;
    while n < LEN {
        short[n] = ShortChar::new(characters[n]);
        n += 1;
    }
    short
}
