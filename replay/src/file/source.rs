//! A file that can be read twice, even if it is a pipe.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek};
use std::path::Path;

use super::{Capture, Lines};
use crate::Outcome;
use crate::words::printable;

pub struct Source {
    name: String,
    file: File,
    /// What has come from a pipe so far. It is `None` for a file on a disk.
    kept: Option<Vec<u8>>,
}

impl Source {
    pub fn open(path: &Path) -> Outcome<Self> {
        let name = printable(&path.display().to_string());
        let file = File::open(path).map_err(|error| format!("cannot read {name}: {error}"))?;
        let kept = (!file.metadata()?.is_file()).then(Vec::new);
        Ok(Self { name, file, kept })
    }

    /// Reads from the start. The time before, if any, must have reached the end.
    pub fn read(&mut self) -> Outcome<Capture<'_>> {
        let is_first_time = self.kept.as_ref().is_some_and(Vec::is_empty);
        let input: Box<dyn BufRead> = match (&mut self.kept, is_first_time) {
            (None, _) => {
                self.file.rewind()?;
                Box::new(BufReader::new(&self.file))
            }
            (Some(kept), true) => Box::new(BufReader::new(Keeping(&self.file, kept))),
            (Some(kept), false) => Box::new(kept.as_slice()),
        };
        Capture::new(&self.name, Lines::new(input))
    }
}

struct Keeping<'a>(&'a File, &'a mut Vec<u8>);

impl Read for Keeping<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.extend(&buffer[..count]);
        Ok(count)
    }
}
