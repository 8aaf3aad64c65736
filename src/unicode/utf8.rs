//! Reads a text from a byte offset, which can be kept without borrowing the text.

/// The character that starts `read` bytes into `text`. This moves `read` past it.
///
/// `str::chars` unrolls its shifts for each length of character, and takes 250 B more on an AVR.
pub(crate) fn next_char(text: &str, read: &mut usize) -> Option<char> {
    let byte_at = |index: usize| text.as_bytes().get(index).copied();
    let first = byte_at(*read)?;
    *read += 1;
    let mut code = u32::from(match first {
        ..0x80 => return Some(first.into()),
        0x80..0xF0 => first & 0x1F,
        0xF0.. => first & 0x07,
    });
    while let Some(continuation @ 0x80..0xC0) = byte_at(*read) {
        code = (code << 6) | u32::from(continuation & 0x3F);
        *read += 1;
    }
    char::from_u32(code)
}

#[test]
fn every_character_reads_as_core_reads_it() {
    let (text, mut read) = (('\0'..=char::MAX).collect::<std::string::String>(), 0);
    assert!(core::iter::from_fn(|| next_char(&text, &mut read)).eq(text.chars()));
}
