//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::bail;
use lexopt::prelude::*;

use crate::channels::GivenChannels;
use crate::parts::{Layout, PARTS, Part};

pub const HELP: &str = "\
Plays a logic analyser's capture to a simulated display, and says what is wrong.

Usage: sce578x-replay [OPTIONS] FILE

FILE is a session (.sr) from PulseView or sigrok-cli, a CSV from Logic 2, or a
VCD, such as Wokwi saves.

Options:
  --part NAME      sce578x (default), another family such as scd558x, or the
                   number on the part, such as SCD5583A. For a panel of
                   different parts, give it once for each LOAD, in their order.
  --sdclk CHANNEL  Needed unless a channel is named SDCLK, SCK, SCLK or CLK
  --data CHANNEL   Needed unless one is named DATA or MOSI
  --load CHANNEL   Needed unless one is named LOAD, CS, CS# or SS, or they are
                   LOAD0, LOAD1 and so on. Give it once for each module.
  --reset CHANNEL  RESET or RST by default. It need not be captured.
  --bytes          List the bytes too
  -h, --help       Show this help

The names of LOAD and RESET may have a mark for \"active low\", as in nCS, /RST,
RESET# or RESET_N.

The exit status is 0 if the signals are right, 1 if they have a fault, and 2 if
there is no verdict.";

pub struct Options {
    pub path: PathBuf,
    /// The parts that are given, if any.
    parts: Vec<&'static Part>,
    pub channels: GivenChannels,
    pub lists_bytes: bool,
}

impl Options {
    /// Returns `None` if the arguments ask for help.
    pub fn parse(
        arguments: impl IntoIterator<Item = OsString>,
    ) -> Result<Option<Self>, lexopt::Error> {
        let mut path = None;
        let mut parts = Vec::new();
        let mut channels = GivenChannels::default();
        let mut lists_bytes = false;

        let mut parser = lexopt::Parser::from_args(arguments);
        while let Some(argument) = parser.next()? {
            match argument {
                Long("part") => parts.push(parser.value()?.parse_with(Part::named)?),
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
        Ok(Some(Self { path, parts, channels, lists_bytes }))
    }

    /// The part on each of so many LOAD lines.
    pub fn layout(&self, loads: usize) -> anyhow::Result<Layout> {
        let given = self.parts.len();
        if given <= 1 || loads == 1 {
            let part = self.parts.last().copied().unwrap_or(&PARTS[0]);
            Ok(Layout { parts: vec![part; loads], is_one_display: true })
        } else if given == loads {
            Ok(Layout { parts: self.parts.clone(), is_one_display: false })
        } else {
            bail!(
                "--part is given {given} times for {loads} LOAD lines. Give it once, or once for \
                 each LOAD."
            )
        }
    }
}
