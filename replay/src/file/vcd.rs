//! Value change dumps, as PulseView, sigrok-cli, Wokwi and the simulator write them.

use std::collections::BTreeMap;
use std::io::{self, BufRead, Cursor, Read};

use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::{Change, Format, Header, Lines, Rate};
use crate::Outcome;
use crate::words::Time;

/// sigrok-cli prints this before the VCD that it writes to standard output.
const META: &str = "META samplerate:";
/// Stands for a space in a name, which the vcd crate would refuse.
const NAME_SPACE: &str = "\u{A0}";
/// The vcd crate keeps a comment until its `$end`, which a damaged file may lack.
const MOST_BYTES_IN_A_COMMAND: usize = 1 << 20;
const MOST_CHANNELS: usize = 1024;

pub fn starts(line: &str) -> bool {
    ["$date", "$version", "$comment", "$timescale", "$scope", "$var", META]
        .iter()
        .any(|start| line.starts_with(start))
}

pub struct Vcd<'a> {
    parser: Parser<Mended<'a>>,
    /// The channel of each variable, or `None` if it has several bits.
    channels: BTreeMap<IdCode, Option<usize>>,
    tick_fs: i128,
    time: Time,
}

impl<'a> Vcd<'a> {
    pub fn new(first: String, lines: Lines<'a>) -> Self {
        let parser = Parser::new(Mended { lines, line: mend(first), command_bytes: 0 });
        Self { parser, channels: BTreeMap::new(), tick_fs: 0, time: Time(0) }
    }

    pub fn header(&mut self) -> Outcome<Header> {
        let (mut names, mut hertz, mut is_simulated) = (Vec::new(), None, false);
        loop {
            match self.next_command()?.ok_or("it ends before `$enddefinitions`")? {
                Command::Enddefinitions => break,
                Command::Comment(text) | Command::Version(text) => {
                    hertz = hertz.or(stated_hertz(&text));
                    is_simulated |= text.to_lowercase().contains("wokwi");
                }
                Command::ScopeDef(_, name) => is_simulated |= name == "display",
                Command::Timescale(count, unit) => {
                    self.tick_fs = i128::from(count) * 10_i128.pow(15) / i128::from(unit.divisor());
                }
                // A second name for a variable adds nothing.
                Command::VarDef(.., id, _, _) if self.channels.contains_key(&id) => {}
                Command::VarDef(..) if self.channels.len() == MOST_CHANNELS => {
                    return Err("it has too many channels".into());
                }
                Command::VarDef(_, bits, id, name, _) => {
                    self.channels.insert(id, (bits == 1).then_some(names.len()));
                    names.extend((bits == 1).then(|| name.replace(NAME_SPACE, " ")));
                }
                Command::Date(_) | Command::Upscope => {}
                _ => return Err("its data starts before `$enddefinitions`".into()),
            }
        }
        if self.tick_fs == 0 {
            return Err("it has no `$timescale`".into());
        }
        let rate = if is_simulated { Rate::Simulated } else { Rate::Unknown };
        let tick_ns = self.tick_fs as f64 / 1e6;
        Ok(Header { channels: names, tick_ns, rate: hertz.map_or(rate, Rate::Hertz) })
    }

    fn next_command(&mut self) -> Outcome<Option<Command>> {
        self.parser.reader().command_bytes = 0;
        // The crate's own line numbers leave out the empty lines.
        let plain = |error: io::Error| match error.get_ref().and_then(|it| it.downcast_ref()) {
            Some(error) => ParseError::kind(error).to_string(),
            None => error.to_string(),
        };
        Ok(self.parser.next().transpose().map_err(plain)?)
    }
}

impl Format for Vcd<'_> {
    fn next_change(&mut self) -> Outcome<Option<Change>> {
        while let Some(command) = self.next_command()? {
            let (id, value) = match command {
                Command::ChangeScalar(id, value) => (id, Some(value)),
                Command::ChangeVector(id, bits) => (id, bits.iter().last()),
                Command::ChangeReal(id, _) | Command::ChangeString(id, _) => (id, None),
                Command::Timestamp(ticks) => {
                    let fs = self.tick_fs.saturating_mul(ticks.into());
                    let time = Time::from_ps(fs / 1000).ok_or("the time is too large")?;
                    if std::mem::replace(&mut self.time, time) > time {
                        return Err("the time goes backwards".into());
                    }
                    continue;
                }
                Command::Comment(_) | Command::Begin(_) | Command::End(_) => continue,
                _ => return Err("a definition comes after `$enddefinitions`".into()),
            };
            let channel = self.channels.get(&id).ok_or("no channel has this code")?;
            if let (&Some(channel), Some(value)) = (channel, value) {
                let high = matches!(value, Value::V0 | Value::V1).then_some(value == Value::V1);
                return Ok(Some(Change { time: self.time, channel, high }));
            }
        }
        Ok(None)
    }

    fn line(&mut self) -> u64 {
        self.parser.reader().lines.number
    }
}

/// Reads sigrok's "Acquisition with 4/8 channels at 24 MHz".
fn stated_hertz(comment: &str) -> Option<f64> {
    let mut words = comment.rsplit_once("channels at ")?.1.split_whitespace();
    let (number, unit) = (words.next()?.parse::<f64>().ok()?, words.next()?);
    let thousands = ["Hz", "kHz", "MHz", "GHz"].iter().position(|&it| it == unit)?;
    Some(number * 1e3_f64.powi(thousands as i32)).filter(|hertz| (1.0..=1e15).contains(hertz))
}

/// The file's lines, each changed into a form that the vcd crate reads.
struct Mended<'a> {
    lines: Lines<'a>,
    line: Cursor<String>,
    command_bytes: usize,
}

fn mend(mut line: String) -> Cursor<String> {
    if let Some(hertz) = line.strip_prefix(META) {
        line = format!("$comment channels at {} Hz $end", hertz.trim());
    } else if line.starts_with("$var") && line.matches("$end").count() == 1 {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        if let [_, kind, bits, id, name @ .., "$end"] = &words[..] {
            line = format!("$var {kind} {bits} {id} {} $end", name.join(NAME_SPACE));
        }
    }
    Cursor::new(line + "\n")
}

impl BufRead for Mended<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.line.fill_buf()?.is_empty() {
            self.line = self.lines.next()?.map(mend).unwrap_or_default();
            self.command_bytes += self.line.get_ref().len();
            if self.command_bytes > MOST_BYTES_IN_A_COMMAND {
                return Err(io::Error::other("a command before this has no `$end`"));
            }
        }
        self.line.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.line.consume(count);
    }
}

impl Read for Mended<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.line.read(buffer)
    }
}
