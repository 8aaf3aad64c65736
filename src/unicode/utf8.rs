//! Reads a text from a byte offset, which can be kept without borrowing the text.

/// Decodes the character that starts at byte `offset` of `text`, and moves `offset` past it.
// Trick: `str::chars` unrolls its shifts for each length of character, and takes 250 B more on AVR.
pub(crate) fn next_char(text: &str, offset: &mut usize) -> Option<char> {
    let byte_at = |index: usize| text.as_bytes().get(index).copied();
    let first = byte_at(*offset)?;
    *offset += 1;
    let high_bits = match first {
        ..0x80 => return Some(first.into()),
        0x80..0xF0 => first & 0x1F,
        0xF0.. => first & 0x07,
    };
    let mut code = u32::from(high_bits);
    while let Some(continuation @ 0x80..0xC0) = byte_at(*offset) {
        code = (code << 6) | u32::from(continuation & 0x3F);
        *offset += 1;
    }
    char::from_u32(code)
}

#[test]
fn every_character_reads_as_core_reads_it() {
    let text: std::string::String = ('\0'..=char::MAX).collect();
    let mut offset = 0;
    assert!(core::iter::from_fn(|| next_char(&text, &mut offset)).eq(text.chars()));
}
