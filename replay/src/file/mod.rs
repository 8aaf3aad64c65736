//! Opens a capture, tells its format from its contents, and reads it one moment at a time.

mod csv;
mod lines;
mod source;
mod vcd;

use std::io;

use lines::Lines;
pub use source::Source;

use crate::Outcome;
use crate::words::Time;

const HOW_TO_EXPORT: &str = "\
In PulseView, choose \"Export Value Change Dump data\".
With sigrok-cli, add `-O vcd -o capture.vcd`. Wokwi saves a VCD.
In Logic 2, choose \"Export Raw Data\", with only digital channels, as CSV.";

/// What a file says before its first edge.
pub struct Header {
    pub channels: Vec<String>,
    /// The unit that its times are rounded to.
    pub tick_ns: f64,
    pub rate: Rate,
}

/// What a file says of its sample rate.
#[derive(Clone, Copy, PartialEq)]
pub enum Rate {
    Hertz(f64),
    /// A simulator wrote it, so its times are exact.
    Simulated,
    /// An analyser wrote it, and left the rate out.
    Omitted,
    /// Either may have written it.
    Unknown,
}

/// One value in a file. It need not differ from the value before. `None` means no data.
struct Change {
    time: Time,
    channel: usize,
    high: Option<bool>,
}

/// Every channel at one time. The changes at that time have no order.
pub struct Moment {
    pub time: Time,
    pub levels: Vec<Option<bool>>,
    /// Whether each channel was given as high at this time, even if it is low again.
    pub touched_high: Vec<bool>,
}

trait Format {
    fn next_change(&mut self) -> Outcome<Option<Change>>;
    /// The number of the line that is being read.
    fn line(&mut self) -> u64;
}

pub struct Capture<'a> {
    /// The file's name, for errors.
    pub name: &'a str,
    pub header: Header,
    format: Box<dyn Format + 'a>,
    moment: Moment,
    upcoming: Option<Change>,
}

impl<'a> Capture<'a> {
    fn new(name: &'a str, mut lines: Lines<'a>) -> Outcome<Self> {
        let first = match lines.next() {
            Ok(first) => first.ok_or_else(|| format!("{name} is empty.\n{HOW_TO_EXPORT}"))?,
            Err(error) if error.kind() == io::ErrorKind::InvalidData => {
                let why = format!("line {} is too long", lines.number);
                let what = "not a capture that can be read";
                return Err(format!("{name} is {what}: {why}.\n{HOW_TO_EXPORT}").into());
            }
            Err(error) => return Err(format!("cannot read {name}: {error}").into()),
        };
        let (header, mut format): (_, Box<dyn Format>) = if vcd::starts(&first) {
            let mut vcd = vcd::Vcd::new(first, lines);
            (vcd.header(), Box::new(vcd))
        } else if csv::starts(&first) {
            let mut csv = csv::Csv::new(lines);
            (csv.header(&first), Box::new(csv))
        } else {
            return Err(format!("{name} is {}.\n{HOW_TO_EXPORT}", other_kind(&first)).into());
        };
        let header = header.map_err(|error| damaged(name, format.line(), error))?;
        let upcoming = format.next_change().map_err(|error| damaged(name, format.line(), error))?;
        let count = header.channels.len();
        let moment =
            Moment { time: Time(0), levels: vec![None; count], touched_high: vec![false; count] };
        Ok(Self { name, header, format, moment, upcoming })
    }

    pub fn next_moment(&mut self) -> Outcome<Option<&Moment>> {
        let Some(time) = self.upcoming.as_ref().map(|change| change.time) else {
            return Ok(None);
        };
        self.moment.time = time;
        self.moment.touched_high.fill(false);
        while let Some(change) = self.upcoming.take_if(|change| change.time == time) {
            self.moment.levels[change.channel] = change.high;
            self.moment.touched_high[change.channel] |= change.high == Some(true);
            let next = self.format.next_change().and_then(|next| match next {
                Some(next) if next.time < time => Err("the time goes backwards".into()),
                _ => Ok(next),
            });
            self.upcoming = next.map_err(|error| damaged(self.name, self.format.line(), error))?;
        }
        Ok(Some(&self.moment))
    }
}

fn damaged(name: &str, line: u64, error: impl std::fmt::Display) -> String {
    format!("{name} is damaged at line {line}: {error}. Export it again.\n{HOW_TO_EXPORT}")
}

/// What a file is that cannot be read, to judge by its first line.
fn other_kind(first: &str) -> &'static str {
    if first.starts_with("PK\x03\x04") {
        "a saved session of sigrok's or Logic 2's, and not an exported capture"
    } else if first.starts_with("\u{FFFD}\u{FFFD}") && first.contains('\0') {
        "saved as UTF-16, as PowerShell's `>` does"
    } else if [";", "logic,", "Time,"].iter().any(|start| first.starts_with(start)) {
        "a CSV such as PulseView saves, and only Logic 2's CSV can be read"
    } else {
        "neither a VCD nor a CSV from Logic 2"
    }
}
