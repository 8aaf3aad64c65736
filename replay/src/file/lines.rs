//! Reads a file's lines in little memory, whatever its line ends.

use std::io::{self, BufRead, Cursor, Read};

/// No analyser writes a line that is nearly as long.
const MAX_BYTES: usize = 65_536;
/// A parser keeps an item of several lines until its end, which a damaged file may lack.
const MAX_BYTES_IN_AN_ITEM: usize = 1 << 20;

pub struct Lines<'a> {
    input: Box<dyn BufRead + 'a>,
    /// The number of the last line that was read, from 1.
    number: u64,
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

/// Feeds lines to a parser. A read gives no more than a line, so the parser is always at the last line
/// that was read.
pub struct Feed<'a> {
    lines: Lines<'a>,
    syntax: Syntax,
    line: Cursor<String>,
    bytes_in_item: usize,
}

/// What a feed must know of its parser.
pub struct Syntax {
    /// Changes a line into a form that the parser reads.
    pub normalise: fn(String) -> String,
    /// The error for an item that does not end.
    pub unended_item: &'static str,
}

impl<'a> Feed<'a> {
    /// It starts with `first`, which is the line that was last taken from `lines`.
    pub fn new(first: String, lines: Lines<'a>, syntax: Syntax) -> Self {
        let line = Cursor::new((syntax.normalise)(first) + "\n");
        Self { lines, syntax, line, bytes_in_item: 0 }
    }

    pub fn line_number(&self) -> u64 {
        self.lines.number
    }

    /// Notes that the parser has let go of all that it has read.
    pub fn end_item(&mut self) {
        self.bytes_in_item = 0;
    }
}

impl Read for Feed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.line.position() == self.line.get_ref().len() as u64 {
            let Some(line) = self.lines.next()? else { return Ok(0) };
            self.line = Cursor::new((self.syntax.normalise)(line) + "\n");
            self.bytes_in_item += self.line.get_ref().len();
        }
        if self.bytes_in_item > MAX_BYTES_IN_AN_ITEM {
            return Err(io::Error::other(self.syntax.unended_item));
        }
        self.line.read(buffer)
    }
}
