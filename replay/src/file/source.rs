//! A file that can be read twice, even if it is a pipe.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek};
use std::path::Path;

use anyhow::{Result, anyhow};

use super::{Capture, Lines, session};
use crate::quoting::printable;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

pub struct Source {
    name: String,
    file: File,
    is_pipe: bool,
    /// The first bytes of a file, or all that has come from a pipe so far.
    cache: Vec<u8>,
}

impl Source {
    pub fn open(path: &Path) -> Result<Self> {
        let name = printable(&path.display().to_string());
        let unreadable = |error| anyhow!("cannot read {name}: {error}");
        let file = File::open(path).map_err(unreadable)?;
        let mut cache = Vec::new();
        (&file).take(ZIP_SIGNATURE.len() as u64).read_to_end(&mut cache).map_err(unreadable)?;
        let is_pipe = !file.metadata()?.is_file();
        Ok(Self { name, file, is_pipe, cache })
    }

    /// Reads from the start.
    pub fn read(&mut self) -> Result<Capture<'_>> {
        let mut file = &self.file;
        if self.cache.starts_with(ZIP_SIGNATURE) {
            if !self.is_pipe {
                return session::open(&self.name, BufReader::new(file));
            }
            // A zip archive has its directory at the end.
            file.read_to_end(&mut self.cache)?;
            return session::open(&self.name, Cursor::new(&self.cache));
        }

        let text: Box<dyn Read> = if self.is_pipe {
            Box::new(CachedPipe { pipe: file, cache: Cursor::new(&mut self.cache) })
        } else {
            file.rewind()?;
            Box::new(file)
        };
        Capture::of_text(&self.name, Lines::new(Box::new(BufReader::new(text))))
    }
}

/// Reads from the cache, and fills that from the pipe when it runs out.
struct CachedPipe<'a> {
    pipe: &'a File,
    cache: Cursor<&'a mut Vec<u8>>,
}

impl Read for CachedPipe<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.cache.position() == self.cache.get_ref().len() as u64 {
            let count = self.pipe.read(buffer)?;
            self.cache.get_mut().extend(&buffer[..count]);
        }
        self.cache.read(buffer)
    }
}
