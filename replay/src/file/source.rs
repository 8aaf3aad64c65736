//! A file that can be read twice, even if it is a pipe.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek};
use std::path::Path;

use super::{Capture, Lines, session};
use crate::Outcome;
use crate::words::printable;

const ZIP: &[u8] = b"PK\x03\x04";

pub struct Source {
    name: String,
    file: File,
    is_pipe: bool,
    /// The first bytes of a file, or all that has come from a pipe so far.
    kept: Vec<u8>,
}

impl Source {
    pub fn open(path: &Path) -> Outcome<Self> {
        let (name, mut kept) = (printable(&path.display().to_string()), Vec::new());
        let unreadable = |error| format!("cannot read {name}: {error}");
        let file = File::open(path).map_err(unreadable)?;
        (&file).take(ZIP.len() as u64).read_to_end(&mut kept).map_err(unreadable)?;
        Ok(Self { is_pipe: !file.metadata()?.is_file(), name, file, kept })
    }

    /// Reads from the start.
    pub fn read(&mut self) -> Outcome<Capture<'_>> {
        let (name, mut file, kept) = (&self.name, &self.file, &mut self.kept);
        let text: Box<dyn Read> = match (kept.starts_with(ZIP), self.is_pipe) {
            (true, false) => return session::open(name, BufReader::new(file)),
            (true, true) => {
                file.read_to_end(kept)?;
                return session::open(name, Cursor::new(kept));
            }
            (false, false) => Box::new(file.rewind().map(|()| file)?),
            (false, true) => Box::new(Keeping(file, Cursor::new(kept))),
        };
        Capture::of_text(name, Lines::new(Box::new(BufReader::new(text))))
    }
}

/// Reads what has been kept, and keeps more when that runs out.
struct Keeping<'a>(&'a File, Cursor<&'a mut Vec<u8>>);

impl Read for Keeping<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.1.position() == self.1.get_ref().len() as u64 {
            let count = self.0.read(buffer)?;
            self.1.get_mut().extend(&buffer[..count]);
        }
        self.1.read(buffer)
    }
}
