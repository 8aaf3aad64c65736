//! Lists the bytes that the modules latch, for `--bytes`.

use std::io::{self, Write};

use crate::words::Time;

const BYTES_IN_A_LINE: usize = 16;

#[derive(Default)]
pub struct ByteList {
    is_cascade: bool,
    /// The bytes of the line that has not been printed, their module, and the time of the first.
    hex: Vec<String>,
    module: usize,
    time: Time,
}

impl ByteList {
    pub fn new(modules: usize) -> Self {
        Self { is_cascade: modules > 1, ..Self::default() }
    }

    pub fn add(&mut self, time: Time, module: usize, byte: u8) -> io::Result<()> {
        if module != self.module || self.hex.len() == BYTES_IN_A_LINE {
            self.end_line()?;
        }
        if self.hex.is_empty() {
            (self.time, self.module) = (time, module);
        }
        self.hex.push(format!("{byte:02X}"));
        Ok(())
    }

    pub fn end_line(&mut self) -> io::Result<()> {
        if self.hex.is_empty() {
            return Ok(());
        }
        let load = if self.is_cascade { format!("LOAD{}: ", self.module) } else { String::new() };
        writeln!(
            io::stdout(),
            "{:>14}  {load}{}",
            self.time,
            std::mem::take(&mut self.hex).join(" ")
        )
    }
}
