//! Reads a file's lines in little memory, whatever its line ends.

use std::io::{self, BufRead, Read};

/// No analyser writes a line that is nearly as long.
const MAX_BYTES: usize = 65_536;

pub struct Lines<'a> {
    input: Box<dyn BufRead + 'a>,
    /// The number of the last line that was read, from 1.
    pub number: u64,
}

impl<'a> Lines<'a> {
    pub fn new(input: Box<dyn BufRead + 'a>) -> Self {
        Self { input, number: 0 }
    }

    /// The next line that is not empty, without the spaces around it or a byte-order mark.
    pub fn next(&mut self) -> io::Result<Option<String>> {
        loop {
            let mut input = self.input.by_ref().take(MAX_BYTES as u64);
            let mut bytes = Vec::new();
            if input.read_until(b'\n', &mut bytes)? == 0 {
                return Ok(None);
            }
            self.number += 1;
            if bytes.len() == MAX_BYTES {
                return Err(io::Error::new(io::ErrorKind::InvalidData, "the line is too long"));
            }
            let line = String::from_utf8_lossy(&bytes);
            let line = line.trim_start_matches('\u{FEFF}').trim_ascii();
            if !line.is_empty() {
                return Ok(Some(line.into()));
            }
        }
    }
}
