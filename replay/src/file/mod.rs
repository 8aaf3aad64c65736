//! Opens a capture, tells its format from its contents, and plays it one moment at a time.

mod csv;
mod kinds;
mod lines;
mod session;
mod source;
mod vcd;

use std::io;

use lines::Lines;
pub use source::Source;

use crate::Outcome;
use crate::words::Time;

/// What a file says before its first edge.
#[derive(Clone)]
pub struct Header {
    pub channels: Vec<String>,
    /// The unit that its times are rounded to.
    pub tick_ns: f64,
    pub rate: Rate,
    /// libsigrok 0.5 exports the wrong channels, unless those that are on run from D0 with no gap.
    pub may_be_spoilt: bool,
}

/// What a file says of its sample rate. The times of Wokwi and of our simulator are exact.
#[derive(Clone, Copy, PartialEq)]
pub enum Rate {
    Hertz(f64),
    Wokwi,
    Simulator,
    Unstated,
}

/// Takes one value of a file: its time, its channel, and its level, unless there is no data.
type Take<'a> = &'a mut dyn FnMut(Time, usize, Option<bool>) -> Outcome;

/// Every channel at one time.
#[derive(Clone)]
pub struct Moment {
    pub time: Time,
    pub levels: Vec<Level>,
}

#[derive(Clone, Copy, Default)]
pub struct Level {
    pub high: Option<bool>,
    /// The place of its last change among all of the file's.
    pub turn: u64,
    /// How often it has changed at this very time.
    pub changes: u8,
    /// How often it has gone from one level to the other so far.
    pub edges: u64,
}

trait Format {
    /// Hands out every value in order. It may leave out channels that are not `wanted`.
    fn play(&mut self, wanted: &[usize], take: Take<'_>) -> Outcome;
    /// Where the reading has got to, such as "at line 40".
    fn place(&mut self) -> String;
}

pub struct Capture<'a> {
    /// The file's name, for errors.
    pub name: &'a str,
    pub header: Header,
    format: Box<dyn Format + 'a>,
}

impl<'a> Capture<'a> {
    fn of_text(name: &'a str, mut lines: Lines<'a>) -> Outcome<Self> {
        let unreadable = |error: io::Error| match error.kind() {
            io::ErrorKind::InvalidData => kinds::refusal(name, kinds::UNKNOWN),
            _ => format!("cannot read {name}: {error}"),
        };
        let first = lines.next().map_err(unreadable)?.unwrap_or_default();
        let (header, mut format): (_, Box<dyn Format>) = if vcd::starts(&first) {
            let mut vcd = vcd::Vcd::new(first, lines);
            (vcd.header(), Box::new(vcd))
        } else {
            let row = lines.next().map_err(unreadable)?;
            if let Some(kind) = kinds::other_than_levels(&first, row.as_deref()) {
                return Err(kinds::refusal(name, kind).into());
            }
            let (csv, header) = csv::Csv::new(&first, row, lines);
            (Ok(header), Box::new(csv))
        };
        let header = header.map_err(|error| kinds::damaged(name, &format.place(), error))?;
        Ok(Self { name, header, format })
    }

    /// Visits each time at which a level changes. Returns how many edges each channel has.
    pub fn play(
        mut self,
        wanted: &[usize],
        mut visit: impl FnMut(&Moment) -> io::Result<()>,
    ) -> Outcome<Vec<u64>> {
        let levels = vec![Level::default(); self.header.channels.len()];
        let (mut moment, mut turn, mut visited) = (Moment { time: Time(0), levels }, 0, Ok(()));
        let played = self.format.play(wanted, &mut |time, channel, high| {
            if turn > 0 && time < moment.time {
                return Err("the time goes backwards".into());
            } else if turn > 0 && time > moment.time {
                visited = visit(&moment);
                moment.levels.iter_mut().for_each(|level| level.changes = 0);
            }
            (moment.time, turn) = (time, turn + 1);
            let level = &mut moment.levels[channel];
            if level.high != high {
                let edges = level.edges + u64::from(level.high.and(high).is_some());
                *level = Level { high, turn, changes: level.changes.saturating_add(1), edges };
            }
            Ok(visited.as_ref().copied().map_err(io::Error::to_string)?)
        });
        // A visitor's error stops the reading too, but is not the file's fault.
        visited?;
        played.map_err(|error| kinds::damaged(self.name, &self.format.place(), error))?;
        visit(&moment)?;
        Ok(moment.levels.iter().map(|level| level.edges).collect())
    }
}

/// Reads a rate such as "24 MHz".
fn hertz(rate: &str) -> Option<f64> {
    let mut words = rate.split_whitespace();
    let (number, unit) = (words.next()?.parse::<f64>().ok()?, words.next().unwrap_or("Hz"));
    let thousands = ["Hz", "kHz", "MHz", "GHz"].iter().position(|&it| it == unit)?;
    Some(number * 1e3_f64.powi(thousands as i32)).filter(|hertz| (1.0..=1e15).contains(hertz))
}
