//! Reads a file's lines in little memory, whatever its line ends.

use std::io::{self, BufRead};

/// No analyser writes a line that is nearly as long.
const MAX_BYTES: usize = 65_536;

pub struct Lines<'a> {
    input: Box<dyn BufRead + 'a>,
    /// The number of the last line that was read, from 1.
    pub number: u64,
    /// Whether that line ended in CR, so that an LF after it ends no other.
    ended_in_cr: bool,
}

impl<'a> Lines<'a> {
    pub fn new(input: Box<dyn BufRead + 'a>) -> Self {
        Self { input, number: 0, ended_in_cr: false }
    }

    /// The next line that is not empty, without the spaces around it or a byte-order mark.
    pub fn next(&mut self) -> io::Result<Option<String>> {
        while let Some(bytes) = self.read_line()? {
            let line = String::from_utf8_lossy(&bytes);
            let line = line.trim_start_matches('\u{FEFF}').trim_ascii();
            if !line.is_empty() {
                return Ok(Some(line.into()));
            }
        }
        Ok(None)
    }

    /// The bytes up to the next LF, CR or CR LF, or `None` at the end of the file.
    fn read_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        if self.ended_in_cr && self.input.fill_buf()?.starts_with(b"\n") {
            self.input.consume(1);
        }
        if self.input.fill_buf()?.is_empty() {
            return Ok(None);
        }
        self.number += 1;

        let mut line = Vec::new();
        while line.len() < MAX_BYTES {
            let buffer = self.input.fill_buf()?;
            if let Some(end) = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r')) {
                line.extend(&buffer[..end]);
                self.ended_in_cr = buffer[end] == b'\r';
                self.input.consume(end + 1);
                return Ok(Some(line));
            }
            let count = buffer.len();
            if count == 0 {
                return Ok(Some(line));
            }
            line.extend(buffer);
            self.input.consume(count);
        }
        Err(io::Error::new(io::ErrorKind::InvalidData, "the line is too long"))
    }
}
