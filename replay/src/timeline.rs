//! Prints what the display shows as the capture goes by, and notes what is wrong with that.

use std::io::{self, IsTerminal, Write};

use sce578x::sim::{Model, Picture};

use crate::Outcome;
use crate::bus::Event;
use crate::byte_list::ByteList;
use crate::display::{Display, Meaning};
use crate::signs::{Sign, Signs, Tally};
use crate::words::Time;

/// A picture that stands for less than this is only on its way to another.
const STANDING_NS: f64 = 1e6;
const KEPT_EVENTS: usize = 4096;

/// What the whole capture showed on the display.
#[derive(Default)]
pub struct Findings {
    pub signs: Signs,
    /// The first events, to try in other readings.
    pub events: Vec<Event>,
    /// Whether any byte wrote a row below the top one of a 5x5 character.
    pub has_lower_rows: bool,
    /// Whether any module had a clear or a RESET pulse.
    pub has_clear: bool,
}

/// The LEDs that are on, and each module's brightness.
type Look = (Picture, Vec<Option<f64>>);

pub struct Timeline {
    display: Display,
    findings: Findings,
    look: Look,
    /// When the display began to look so.
    since: Time,
    /// Whether this look is the capture's doing, and has not been reported yet.
    is_new: bool,
    printed: Option<Look>,
    has_guessed: bool,
    last_top_row: Option<Time>,
    bytes: Option<ByteList>,
}

impl Timeline {
    pub fn new(model: Model, modules: usize, start: Time, lists_bytes: bool) -> Outcome<Self> {
        let display = Display::new(model, modules)?;
        Ok(Self {
            look: look_of(&display),
            display,
            findings: Findings::default(),
            since: start,
            is_new: false,
            printed: None,
            has_guessed: false,
            last_top_row: None,
            bytes: lists_bytes.then(|| ByteList::new(modules)),
        })
    }

    pub fn pass(&mut self, time: Time, event: Event) -> io::Result<()> {
        if self.is_new && time.ns_since(self.since) >= STANDING_NS {
            self.report_picture()?;
        }
        if self.findings.events.len() < KEPT_EVENTS {
            self.findings.events.push(event);
        }
        if let (Some(list), Event::Byte { module, byte } | Event::Junk { module, byte }) =
            (&mut self.bytes, event)
        {
            list.add(time, module, byte)?;
        }
        match event {
            Event::Byte { module, byte } => {
                let meaning = self.display.send(module, byte);
                self.weigh(time, module, byte, meaning);
            }
            Event::Junk { module, byte } => {
                // Whatever it does, the bytes after it are not to blame.
                self.display.send(module, byte);
                self.display.lose_track(module);
            }
            Event::Gap { module } => self.display.lose_track(module),
            Event::Reset => self.display.reset(),
        }
        let look = look_of(&self.display);
        if look != self.look {
            (self.look, self.since, self.is_new) = (look, time, true);
        }
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<Findings> {
        if self.is_new || self.printed.is_none() {
            self.report_picture()?;
        }
        self.end_byte_line()?;
        let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let in_colour = io::stdout().is_terminal() && !is_plain;
        let art = if in_colour { self.look.0.to_ansi() } else { self.look.0.to_string() };
        writeln!(io::stdout(), "\n{art}\n")?;
        if self.has_guessed {
            let note = "The capture starts without a clear or a RESET pulse, so this starts from a \
                        blank display.\nCharacters that it never writes show as dark.";
            writeln!(io::stdout(), "{note}\n")?;
        }
        self.findings.has_clear = self.display.modules().any(|it| self.display.was_cleared(it));
        Ok(self.findings)
    }

    fn weigh(&mut self, time: Time, module: usize, byte: u8, meaning: Meaning) {
        let signs = &mut self.findings.signs;
        if meaning == Meaning::Nonsense {
            signs.add(Tally::new(Sign::Nonsense, time, module, byte.into()));
        }
        // To a 5x5 part, every row of a 5x7 character is a valid top row.
        let is_5x5_row = meaning == Meaning::Row && !self.display.is_5x7;
        let top_row = (is_5x5_row && byte < 0x20).then_some(time);
        let last = std::mem::replace(&mut self.last_top_row, top_row);
        if top_row.and(last).is_some_and(|last| time.ns_since(last) < STANDING_NS) {
            signs.add(Tally::new(Sign::TopRowAgain, time, module, byte.into()));
        }
        self.findings.has_lower_rows |= is_5x5_row && top_row.is_none();
    }

    fn report_picture(&mut self) -> io::Result<()> {
        self.is_new = false;
        let (time, rated) = (self.since, self.display.rated_leds.into());
        for module in self.display.modules() {
            self.has_guessed |= !self.display.was_cleared(module);
            if let Some(leds) = self.display.overload(module) {
                self.findings
                    .signs
                    .add(Tally::new(Sign::Overload, time, module, leds).against(rated));
            }
        }
        if self.printed.replace(self.look.clone()).as_ref() == Some(&self.look) {
            return Ok(());
        }
        self.end_byte_line()?;
        let words =
            |it: &Option<f64>| it.map_or("unknown brightness".into(), |it| format!("{it} %"));
        let mut levels: Vec<String> = self.look.1.iter().map(words).collect();
        if levels.iter().all(|level| *level == levels[0]) {
            levels.truncate(1);
        }
        writeln!(io::stdout(), "{time:>14}  \"{}\"  {}", self.display.sim.text(), levels.join(", "))
    }

    fn end_byte_line(&mut self) -> io::Result<()> {
        self.bytes.as_mut().map_or(Ok(()), ByteList::end_line)
    }
}

fn look_of(display: &Display) -> Look {
    (display.sim.picture(), display.modules().map(|module| display.percent(module)).collect())
}
