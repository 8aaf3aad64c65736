//! Opens a capture, tells its format from its contents, and plays it one sample at a time.

mod csv;
mod kinds;
mod lines;
mod session;
mod source;
mod vcd;

use std::io;

use anyhow::{Result, anyhow, bail};
use lines::Lines;
pub use source::Source;

use crate::time::Time;

/// A CSV may have this many lines above its header.
const MAX_TITLE_LINES: usize = 20;

/// What a file says before its first edge.
#[derive(Clone)]
pub struct Header {
    pub channels: Vec<String>,
    /// The names of a VCD's variables of several bits, which are not read.
    pub vectors: Vec<String>,
    /// The unit that its times are rounded to.
    pub tick_ns: f64,
    pub rate: Rate,
    /// libsigrok 0.5 exports the wrong channels, unless those that are on run from D0 with no gap.
    pub export_may_be_wrong: bool,
}

/// What a file says of its sample rate. The times of Wokwi and of our simulator are exact.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rate {
    Hertz(f64),
    Wokwi,
    Simulator,
    Unstated,
}

/// Receives each value of a file: its time, its channel, and its level, unless there is no data.
type Sink<'a> = &'a mut dyn FnMut(Time, usize, Option<bool>) -> Result<()>;

/// Every channel, at a time for which the file has a value.
#[derive(Clone)]
pub struct Sample {
    pub time: Time,
    pub channels: Vec<ChannelState>,
}

#[derive(Clone, Copy, Default)]
pub struct ChannelState {
    /// Whether it is high. It is `None` while the file has no data for it.
    pub level: Option<bool>,
    /// How many values the file had up to its last change. This orders changes at one time.
    pub last_change: u64,
    /// How often it has changed at this very time.
    pub changes_now: u8,
    /// How often it has gone from one level to the other so far.
    pub edges: u64,
}

impl ChannelState {
    fn set(&mut self, level: Option<bool>, values_read: u64) {
        if self.level == level {
            return;
        }
        if self.level.is_some() && level.is_some() {
            self.edges += 1;
        }
        self.level = level;
        self.last_change = values_read;
        self.changes_now = self.changes_now.saturating_add(1);
    }
}

trait Format {
    /// Hands out every value in order. It may leave out times at which no `wanted` channel changes.
    fn play(&mut self, wanted: &[usize], sink: Sink<'_>) -> Result<()>;
    /// Whether the times that it has played are too coarse for their signals.
    fn has_rounded_times(&self) -> bool {
        false
    }
    /// Where the reading has got to, such as "at line 40".
    fn position(&mut self) -> String;
}

pub struct Capture<'a> {
    /// The file's name, for errors.
    pub name: &'a str,
    pub header: Header,
    format: Box<dyn Format + 'a>,
}

impl<'a> Capture<'a> {
    fn of_text(name: &'a str, mut lines: Lines<'a>) -> Result<Self> {
        let first_line = line_at_the_top(name, &mut lines)?.unwrap_or_default();
        if !vcd::starts_with(&first_line) {
            return Self::of_csv(name, first_line, lines);
        }
        let mut vcd = vcd::Vcd::new(first_line, lines);
        match vcd.read_header() {
            Ok(header) => Ok(Self { name, header, format: Box::new(vcd) }),
            Err(error) => Err(kinds::damaged(name, &vcd.position(), error)),
        }
    }

    fn of_csv(name: &'a str, first_line: String, mut lines: Lines<'a>) -> Result<Self> {
        let heading = find_heading(name, first_line, &mut lines)?;
        let mut csv = csv::Csv::new(heading, lines);
        match csv.read_header() {
            Ok(Some(header)) => Ok(Self { name, header, format: Box::new(csv) }),
            Ok(None) => Err(kinds::unsupported(name, kinds::NOT_LEVELS)),
            Err(error) => Err(kinds::damaged(name, &csv.position(), error)),
        }
    }

    /// Gathers the file's values into samples, and visits each of them.
    pub fn play(
        mut self,
        wanted: &[usize],
        mut visit: impl FnMut(&Sample) -> io::Result<()>,
    ) -> Result<()> {
        let channels = vec![ChannelState::default(); self.header.channels.len()];
        let mut sample = Sample { time: Time(0), channels };
        let mut values_read = 0;
        let mut visitor_error = None;

        let played = self.format.play(wanted, &mut |time, channel, level| {
            if values_read > 0 && time < sample.time {
                bail!("the time goes backwards");
            }
            if values_read > 0 && time > sample.time {
                if let Err(error) = visit(&sample) {
                    visitor_error = Some(error);
                    bail!("the visitor failed");
                }
                for channel in &mut sample.channels {
                    channel.changes_now = 0;
                }
            }
            values_read += 1;
            sample.time = time;
            sample.channels[channel].set(level, values_read);
            Ok(())
        });

        // A visitor's error stops the reading too, but it is not the file's fault.
        if let Some(error) = visitor_error {
            return Err(error.into());
        }
        played.map_err(|error| kinds::damaged(self.name, &self.format.position(), error))?;
        if self.format.has_rounded_times() {
            return Err(kinds::unsupported(self.name, kinds::ROUNDED));
        }
        Ok(visit(&sample)?)
    }
}

/// Reads up to a CSV's header. If there is none, the error says what the file seems to be.
fn find_heading(name: &str, first_line: String, lines: &mut Lines<'_>) -> Result<csv::Heading> {
    let mut title = Vec::new();
    let mut next = Some(first_line);
    while let Some(line) = next.filter(|_| title.len() <= MAX_TITLE_LINES) {
        if let Some(kind) = kinds::unsupported_kind(&line) {
            return Err(kinds::unsupported(name, kind));
        }
        if let Some(heading) = csv::Heading::parse(&line) {
            return Ok(heading);
        }
        title.push(line);
        next = line_at_the_top(name, lines)?;
    }
    Err(kinds::unsupported(name, kinds::kind_without_seconds(&title)))
}

/// The next line of a file whose format is not yet known.
fn line_at_the_top(name: &str, lines: &mut Lines<'_>) -> Result<Option<String>> {
    lines.next().map_err(|error| match error.kind() {
        io::ErrorKind::InvalidData => kinds::unsupported(name, kinds::UNKNOWN),
        _ => anyhow!("cannot read {name}: {error}"),
    })
}

/// Reads a rate such as "24 MHz". As in libsigrok, the letter case does not matter, and the space and
/// the "Hz" may be left out. So "24m" is the same rate.
fn hertz(rate: &str) -> Option<f64> {
    let rate = rate.trim().to_lowercase();
    let (number, unit) = rate.split_at(rate.find(char::is_alphabetic).unwrap_or(rate.len()));
    let unit = unit.split_whitespace().next().unwrap_or_default();
    let multiplier = match unit.trim_end_matches("hz") {
        "" => 1.0,
        "k" => 1e3,
        "m" => 1e6,
        "g" => 1e9,
        _ => return None,
    };
    let hertz = number.trim().parse::<f64>().ok()? * multiplier;
    (1.0..=1e15).contains(&hertz).then_some(hertz)
}
