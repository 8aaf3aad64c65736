//! The command line.

use std::path::PathBuf;

use lexopt::prelude::*;
use sce578x::sim::Model;

pub const HELP: &str = "\
Plays a logic analyser's capture to a simulated display, and says what is wrong.

Usage: sce578x-replay [OPTIONS] FILE

FILE is a VCD from PulseView, sigrok-cli or Wokwi, or a CSV from Logic 2.

Options:
  --part NAME      sce578x (default), another of simulate's parts, or the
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
    pub model: Model,
    pub sdclk: Option<String>,
    pub data: Option<String>,
    pub loads: Vec<String>,
    pub reset: Option<String>,
    pub lists_bytes: bool,
}

impl Options {
    /// `None` asks for help.
    pub fn from_env() -> Result<Option<Self>, lexopt::Error> {
        let (mut path, mut model, mut lists_bytes) = (None, Model::Sce578x, false);
        let (mut sdclk, mut data, mut loads, mut reset) = (None, None, Vec::new(), None);
        let mut parser = lexopt::Parser::from_env();
        while let Some(argument) = parser.next()? {
            match argument {
                Long("part") => model = parser.value()?.parse()?,
                Long("sdclk") => sdclk = Some(parser.value()?.string()?),
                Long("data") => data = Some(parser.value()?.string()?),
                Long("load") => loads.push(parser.value()?.string()?),
                Long("reset") => reset = Some(parser.value()?.string()?),
                Long("bytes") => lists_bytes = true,
                Long("help") | Short('h') => return Ok(None),
                Value(file) if path.is_none() => path = Some(file.into()),
                other => return Err(other.unexpected()),
            }
        }
        let path = path.ok_or("give the file of a capture")?;
        Ok(Some(Self { path, model, sdclk, data, loads, reset, lists_bytes }))
    }
}
