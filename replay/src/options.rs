//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use lexopt::prelude::*;

use crate::channels::GivenChannels;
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
    pub channels: GivenChannels,
    pub lists_bytes: bool,
}

impl Options {
    /// Returns `None` if the arguments ask for help.
    pub fn parse(
        arguments: impl IntoIterator<Item = OsString>,
    ) -> Result<Option<Self>, lexopt::Error> {
        let mut path = None;
        let mut part = &PARTS[0];
        let mut channels = GivenChannels::default();
        let mut lists_bytes = false;

        let mut parser = lexopt::Parser::from_args(arguments);
        while let Some(argument) = parser.next()? {
            match argument {
                Long("part") => part = parser.value()?.parse_with(Part::named)?,
                Long("sdclk") => channels.sdclk = Some(parser.value()?.string()?),
                Long("data") => channels.data = Some(parser.value()?.string()?),
                Long("load") => channels.loads.push(parser.value()?.string()?),
                Long("reset") => channels.reset = Some(parser.value()?.string()?),
                Long("bytes") => lists_bytes = true,
                Long("help") | Short('h') => return Ok(None),
                Value(file) if path.is_none() => path = Some(file.into()),
                other => return Err(other.unexpected()),
            }
        }
        let path = path.ok_or("give the file of a capture")?;
        Ok(Some(Self { path, part, channels, lists_bytes }))
    }
}
