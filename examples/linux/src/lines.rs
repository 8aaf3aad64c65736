//! Reads lines of any length in little memory.

use std::io::{self, BufRead, Read};

const MAX_BYTES: usize = 4096;

/// The start of each line, without its ending.
pub struct Lines<R> {
    input: R,
    /// Whether the last line goes on. Its rest is skipped only once its start has been shown.
    unfinished: bool,
    has_warned: bool,
}

impl<R: BufRead> Lines<R> {
    pub fn new(input: R) -> Self {
        Self { input, unfinished: false, has_warned: false }
    }

    fn read(&mut self) -> io::Result<Option<Vec<u8>>> {
        if self.unfinished {
            self.input.skip_until(b'\n')?;
        }
        let limit = MAX_BYTES + "\r\n".len();
        let mut line = Vec::new();
        let read = self.input.by_ref().take(limit as u64).read_until(b'\n', &mut line)?;
        self.unfinished = read == limit && !line.ends_with(b"\n");
        if read == 0 {
            return Ok(None);
        }

        let text = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(&line);
        if text.len() > MAX_BYTES && !self.has_warned {
            eprintln!("note: only the first {MAX_BYTES} bytes of a line are shown");
            self.has_warned = true;
        }
        Ok(Some(start_of(text).to_vec()))
    }
}

/// Half of a UTF-8 character would show as other letters, so the cut goes before it.
fn start_of(line: &[u8]) -> &[u8] {
    let is_boundary = |&end: &usize| !matches!(line.get(end), Some(0x80..=0xBF));
    let end = (MAX_BYTES - 3..=MAX_BYTES).rfind(is_boundary).unwrap_or(MAX_BYTES);
    line.get(..end).unwrap_or(line)
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = io::Result<Vec<u8>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read().transpose()
    }
}
