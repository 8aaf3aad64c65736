//! Value change dumps, as PulseView, sigrok-cli, Wokwi and the simulator write them.

use std::collections::BTreeMap;
use std::io::BufReader;

use anyhow::{Context, Result, anyhow, bail};
use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::lines::{Feed, Syntax};
use super::{Format, Header, Lines, Rate, Sink, hertz};
use crate::time::Time;

/// sigrok-cli prints this before the VCD that it writes to standard output.
const META: &str = "META samplerate:";
/// The only remark that the simulator makes.
const CUT: &str = "This waveform was cut";
/// Stands for a space in a name, which the vcd crate would refuse.
const NAME_SPACE: &str = "\u{A0}";
const MAX_CHANNELS: usize = 1024;

/// Whether a VCD can start with this line.
pub fn starts_with(line: &str) -> bool {
    let starts = ["$date", "$version", "$comment", "$timescale", "$scope", "$var", META];
    starts.iter().any(|start| line.starts_with(start))
}

pub struct Vcd<'a> {
    parser: Parser<BufReader<Feed<'a>>>,
    /// The channel of each variable, or `None` if it has several bits.
    channels: BTreeMap<IdCode, Option<usize>>,
    tick_fs: i128,
}

impl<'a> Vcd<'a> {
    pub fn new(first: String, lines: Lines<'a>) -> Self {
        // The header counts as one item.
        let syntax = Syntax { normalise, unended_item: "a command before this has no `$end`" };
        let reader = BufReader::new(Feed::new(first, lines, syntax));
        Self { parser: Parser::new(reader), channels: BTreeMap::new(), tick_fs: 0 }
    }

    pub fn read_header(&mut self) -> Result<Header> {
        let mut names = Vec::new();
        let mut vectors = Vec::new();
        let mut remarks = String::new();
        let mut scope = String::new();
        loop {
            match self.next_command()?.context("it ends before `$enddefinitions`")? {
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
                Command::VarDef(..) if self.channels.len() == MAX_CHANNELS => {
                    bail!("it has too many channels");
                }
                Command::VarDef(_, 1, id, name, _) => {
                    self.channels.insert(id, Some(names.len()));
                    names.push(name.replace(NAME_SPACE, " "));
                }
                Command::VarDef(_, _, id, name, _) => {
                    self.channels.insert(id, None);
                    vectors.push(name.replace(NAME_SPACE, " "));
                }
                Command::Upscope => {}
                _ => bail!("its data starts before `$enddefinitions`"),
            }
        }
        if self.tick_fs == 0 {
            bail!("it has no `$timescale`");
        }
        Ok(Header {
            channels: names,
            vectors,
            tick_ns: self.tick_fs as f64 / 1e6,
            rate: rate(&remarks, &scope),
            export_may_be_wrong: remarks.contains("libsigrok 0.5") && has_channels_off(&remarks),
        })
    }

    fn next_command(&mut self) -> Result<Option<Command>> {
        self.parser.next().transpose().map_err(|error| {
            // The crate's own line numbers leave out the empty lines, so drop them.
            match error.get_ref().and_then(|inner| inner.downcast_ref::<ParseError>()) {
                Some(error) => anyhow!("{}", error.kind()),
                None => error.into(),
            }
        })
    }
}

/// libsigrok's remarks end in words such as "Acquisition with 4/8 channels at 24 MHz".
const BEFORE_THE_RATE: &str = " channels at ";

fn rate(remarks: &str, scope: &str) -> Rate {
    let stated = remarks.rsplit_once(BEFORE_THE_RATE).and_then(|(_, rate)| hertz(rate));
    match stated {
        Some(hertz) => Rate::Hertz(hertz),
        None if remarks.to_lowercase().contains("wokwi") => Rate::Wokwi,
        None if remarks.is_empty() && scope == "display" => Rate::Simulator,
        None => Rate::Unstated,
    }
}

fn has_channels_off(remarks: &str) -> bool {
    let (before, _) = remarks.rsplit_once(BEFORE_THE_RATE).unwrap_or_default();
    let last_word = before.rsplit(' ').next().unwrap_or_default();
    last_word.split_once('/').is_some_and(|(on, all)| on != all)
}

impl Format for Vcd<'_> {
    fn play(&mut self, _: &[usize], sink: Sink<'_>) -> Result<()> {
        let mut time = Time(0);
        while let Some(command) = self.next_command()? {
            self.parser.reader().get_mut().end_item();
            let (id, value) = match command {
                Command::ChangeScalar(id, value) => (id, Some(value)),
                Command::ChangeVector(id, bits) => (id, bits.iter().last()),
                Command::ChangeReal(id, _) | Command::ChangeString(id, _) => (id, None),
                Command::Timestamp(ticks) => {
                    let fs = self.tick_fs.saturating_mul(ticks.into());
                    time = Time::from_ps(fs / 1000).context("the time is too large")?;
                    continue;
                }
                Command::Comment(_) | Command::Begin(_) | Command::End(_) => continue,
                _ => bail!("a definition comes after `$enddefinitions`"),
            };
            let channel = self.channels.get(&id).context("no channel has this identifier")?;
            if let (&Some(channel), Some(value)) = (channel, value) {
                let level = match value {
                    Value::V0 => Some(false),
                    Value::V1 => Some(true),
                    Value::X | Value::Z => None,
                };
                sink(time, channel, level)?;
            }
        }
        Ok(())
    }

    fn position(&mut self) -> String {
        format!("at line {}", self.parser.reader().get_ref().line_number())
    }
}

/// Changes a line into a form that the vcd crate reads.
fn normalise(mut line: String) -> String {
    if let Some(hertz) = line.strip_prefix(META) {
        line = format!("$comment All channels at {} Hz $end", hertz.trim());
    } else if line.starts_with("$var") && line.matches("$end").count() == 1 {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        if let [_, kind, bits, id, name @ .., "$end"] = &words[..] {
            line = format!("$var {kind} {bits} {id} {} $end", name.join(NAME_SPACE));
        }
    }
    line
}
