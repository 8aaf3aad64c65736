//! Value change dumps, as PulseView, sigrok-cli, Wokwi and the simulator write them.

use std::collections::BTreeMap;
use std::io::{self, BufReader, Cursor, Read};

use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::{Format, Header, Lines, Rate, Take, hertz};
use crate::Outcome;
use crate::words::Time;

/// sigrok-cli prints this before the VCD that it writes to standard output.
const META: &str = "META samplerate:";
/// The only remark that the simulator makes.
const CUT: &str = "This waveform was cut";
/// Stands for a space in a name, which the vcd crate would refuse.
const NAME_SPACE: &str = "\u{A0}";
/// A comment is kept until its `$end`, which a damaged file may lack. The header counts as one.
const MOST_BYTES_IN_A_COMMAND: usize = 1 << 20;
const MOST_CHANNELS: usize = 1024;

pub fn starts(line: &str) -> bool {
    let starts = ["$date", "$version", "$comment", "$timescale", "$scope", "$var", META];
    starts.iter().any(|start| line.starts_with(start))
}

pub struct Vcd<'a> {
    parser: Parser<BufReader<Mended<'a>>>,
    /// The channel of each variable, or `None` if it has several bits.
    channels: BTreeMap<IdCode, Option<usize>>,
    tick_fs: i128,
}

impl<'a> Vcd<'a> {
    pub fn new(first: String, lines: Lines<'a>) -> Self {
        let reader = BufReader::new(Mended { lines, line: mend(first), command_bytes: 0 });
        Self { parser: Parser::new(reader), channels: BTreeMap::new(), tick_fs: 0 }
    }

    pub fn header(&mut self) -> Outcome<Header> {
        let (mut names, mut remarks, mut scope) = (Vec::new(), String::new(), String::new());
        loop {
            match self.next_command()?.ok_or("it ends before `$enddefinitions`")? {
                Command::Enddefinitions => break,
                Command::Comment(text) if text.contains(CUT) => {}
                Command::Comment(text) | Command::Version(text) | Command::Date(text) => {
                    remarks += &format!(" {text}");
                }
                Command::ScopeDef(_, name) => scope = name,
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
                Command::Upscope => {}
                _ => return Err("its data starts before `$enddefinitions`".into()),
            }
        }
        if self.tick_fs == 0 {
            return Err("it has no `$timescale`".into());
        }
        // As in "Acquisition with 4/8 channels at 24 MHz".
        let (counts, rate) = remarks.rsplit_once(" channels at ").unwrap_or_default();
        let rate = match hertz(rate) {
            Some(hertz) => Rate::Hertz(hertz),
            None if remarks.to_lowercase().contains("wokwi") => Rate::Wokwi,
            None if remarks.is_empty() && scope == "display" => Rate::Simulator,
            None => Rate::Unstated,
        };
        let counts = counts.rsplit(' ').next().and_then(|counts| counts.split_once('/'));
        let has_some_off = counts.is_some_and(|(on, all)| on != all);
        let may_be_spoilt = has_some_off && remarks.contains("libsigrok 0.5");
        Ok(Header { channels: names, tick_ns: self.tick_fs as f64 / 1e6, rate, may_be_spoilt })
    }

    fn next_command(&mut self) -> Outcome<Option<Command>> {
        // The crate's own line numbers leave out the empty lines.
        let plain = |error: io::Error| match error.get_ref().and_then(|it| it.downcast_ref()) {
            Some(error) => ParseError::kind(error).to_string(),
            None => error.to_string(),
        };
        Ok(self.parser.next().transpose().map_err(plain)?)
    }
}

impl Format for Vcd<'_> {
    fn play(&mut self, _: &[usize], take: Take<'_>) -> Outcome {
        let mut time = Time(0);
        while let Some(command) = self.next_command()? {
            self.parser.reader().get_mut().command_bytes = 0;
            let (id, value) = match command {
                Command::ChangeScalar(id, value) => (id, Some(value)),
                Command::ChangeVector(id, bits) => (id, bits.iter().last()),
                Command::ChangeReal(id, _) | Command::ChangeString(id, _) => (id, None),
                Command::Timestamp(ticks) => {
                    let fs = self.tick_fs.saturating_mul(ticks.into());
                    time = Time::from_ps(fs / 1000).ok_or("the time is too large")?;
                    continue;
                }
                Command::Comment(_) | Command::Begin(_) | Command::End(_) => continue,
                _ => return Err("a definition comes after `$enddefinitions`".into()),
            };
            let channel = self.channels.get(&id).ok_or("no channel has this code")?;
            if let (&Some(channel), Some(value)) = (channel, value) {
                let high = matches!(value, Value::V0 | Value::V1).then_some(value == Value::V1);
                take(time, channel, high)?;
            }
        }
        Ok(())
    }

    fn place(&mut self) -> String {
        format!("at line {}", self.parser.reader().get_ref().lines.number)
    }
}

/// The file's lines, each changed into a form that the vcd crate reads.
struct Mended<'a> {
    lines: Lines<'a>,
    line: Cursor<String>,
    command_bytes: usize,
}

fn mend(mut line: String) -> Cursor<String> {
    if let Some(hertz) = line.strip_prefix(META) {
        line = format!("$comment All channels at {} Hz $end", hertz.trim());
    } else if line.starts_with("$var") && line.matches("$end").count() == 1 {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        if let [_, kind, bits, id, name @ .., "$end"] = &words[..] {
            line = format!("$var {kind} {bits} {id} {} $end", name.join(NAME_SPACE));
        }
    }
    Cursor::new(line + "\n")
}

/// A read gives no more than a line, so the parser is always at the last line that was read.
impl Read for Mended<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.line.position() == self.line.get_ref().len() as u64 {
            self.line = self.lines.next()?.map(mend).unwrap_or_default();
            self.command_bytes += self.line.get_ref().len();
        }
        if self.command_bytes > MOST_BYTES_IN_A_COMMAND {
            return Err(io::Error::other("a command before this has no `$end`"));
        }
        self.line.read(buffer)
    }
}
