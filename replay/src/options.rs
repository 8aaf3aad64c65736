//! The command line.

use std::path::PathBuf;

use lexopt::prelude::*;

use crate::parts::{PARTS, Part};

pub const HELP: &str = "\
Plays a logic analyser's capture to a simulated display, and says what is wrong.

Usage: sce578x-replay [OPTIONS] FILE

FILE is a session (.sr) from PulseView or sigrok-cli, a CSV from Logic 2, or a
VCD, such as Wokwi saves.

Options:
  --part NAME      sce578x (default), another family such as scd558x, or the
                   number on the part, such as SCD5583A
  --sdclk CHANNEL  Needed unless a channel is named SDCLK, SCK, SCLK or CLK
  --data CHANNEL   Needed unless one is named DATA or MOSI
  --load CHANNEL   Needed unless one is named LOAD, CS, CS# or SS, or they are
                   LOAD0, LOAD1 and so on. Give it once for each module.
  --reset CHANNEL  RESET or RST by default. It need not be captured.
  --bytes          List the bytes too
  -h, --help       Show this help

The exit status is 0 if the signals are right, 1 if they have a fault, and 2 if
there is no verdict.";

pub struct Options {
    pub path: PathBuf,
    pub part: &'static Part,
    /// The channels that are given for SDCLK, DATA, LOAD and RESET. Only LOAD can have several.
    pub channels: [Vec<String>; 4],
    pub lists_bytes: bool,
}

impl Options {
    /// `None` asks for help.
    pub fn from_env() -> Result<Option<Self>, lexopt::Error> {
        let (mut path, mut part, mut lists_bytes) = (None, &PARTS[0], false);
        let [mut sdclk, mut data, mut loads, mut reset] = [const { Vec::new() }; 4];
        let mut parser = lexopt::Parser::from_env();
        while let Some(argument) = parser.next()? {
            match argument {
                Long("part") => part = parser.value()?.parse_with(Part::named)?,
                Long("sdclk") => sdclk = vec![parser.value()?.string()?],
                Long("data") => data = vec![parser.value()?.string()?],
                Long("load") => loads.push(parser.value()?.string()?),
                Long("reset") => reset = vec![parser.value()?.string()?],
                Long("bytes") => lists_bytes = true,
                Long("help") | Short('h') => return Ok(None),
                Value(file) if path.is_none() => path = Some(file.into()),
                other => return Err(other.unexpected()),
            }
        }
        let path = path.ok_or("give the file of a capture")?;
        Ok(Some(Self { path, part, channels: [sdclk, data, loads, reset], lists_bytes }))
    }
}
