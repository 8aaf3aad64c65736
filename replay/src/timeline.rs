//! Prints what the display shows as the capture goes by, and notes what is wrong with that.

use std::io::{self, IsTerminal, Write};

use sce578x::sim::Picture;

use crate::bus::Event;
use crate::display::{Display, Light, Meaning, STANDING_NS};
use crate::signs::{Sign, Signs, Tally};
use crate::words::Time;

const BYTES_IN_A_LINE: usize = 16;

/// The LEDs that are on, and how each module shines.
type Look = (Picture, Vec<Option<Light>>);

pub struct Timeline {
    pub display: Display,
    pub signs: Signs,
    look: Look,
    /// When the display began to look so, unless that has been reported.
    since: Option<Time>,
    printed: Option<Look>,
    /// The module of the line of bytes that is being printed, and how many it has.
    byte_line: Option<(usize, usize)>,
}

impl Timeline {
    pub fn new(display: Display) -> Self {
        let (look, signs) = (look_of(&display), Signs::default());
        Self { display, signs, look, since: None, printed: None, byte_line: None }
    }

    pub fn pass(&mut self, time: Time, event: Event, lists_bytes: bool) -> io::Result<()> {
        if let Some(since) = self.since.take_if(|since| time.ns_since(*since) >= STANDING_NS) {
            self.report_picture(since)?;
        }
        let meaning = self.display.pass(time, event);
        if let Event::Byte(module, byte) | Event::Junk(module, byte) = event {
            if lists_bytes {
                self.list_byte(time, module, byte)?;
            }
            if meaning == Some(Meaning::Nonsense) {
                self.signs.add(Tally::new(Sign::Nonsense, time, module, byte.into()));
            }
        }
        let look = look_of(&self.display);
        if look != self.look {
            (self.look, self.since) = (look, Some(time));
        }
        Ok(())
    }

    pub fn finish(&mut self, start: Time) -> io::Result<()> {
        if self.since.is_some() || self.printed.is_none() {
            self.report_picture(self.since.unwrap_or(start))?;
        }
        self.end_byte_line()?;
        let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let in_colour = io::stdout().is_terminal() && !is_plain;
        let art = if in_colour { self.look.0.to_ansi() } else { self.look.0.to_string() };
        let guess = "The capture has no clear and no RESET pulse, so this starts from a blank \
            display.\nCharacters that it never writes show as dark.\n\n";
        let is_known = self.display.modules.iter().all(|module| module.cleared.is_some());
        write!(io::stdout(), "\n{art}\n\n{}", if is_known { "" } else { guess })
    }

    fn report_picture(&mut self, time: Time) -> io::Result<()> {
        let limit = self.display.part.rated_leds.into();
        for module in 0..self.display.modules.len() {
            if let Some(leds) = self.display.overload(module) {
                self.signs.add(Tally { limit, ..Tally::new(Sign::Overload, time, module, leds) });
            }
        }
        if self.printed.replace(self.look.clone()).as_ref() == Some(&self.look) {
            return Ok(());
        }
        self.end_byte_line()?;
        let words = |Light { percent, has_low_current, has_prescaler }| {
            format!("{percent} %")
                + if has_low_current { " at the low peak current" } else { "" }
                + if has_prescaler { " with the prescaler" } else { "" }
        };
        let level = |light: &Option<Light>| light.map_or("unknown brightness".into(), words);
        let mut levels: Vec<String> = self.look.1.iter().map(level).collect();
        if levels.iter().all(|level| *level == levels[0]) {
            levels.truncate(1);
        }
        writeln!(io::stdout(), "{time:>14}  \"{}\"  {}", self.display.sim.text(), levels.join(", "))
    }

    fn list_byte(&mut self, time: Time, module: usize, byte: u8) -> io::Result<()> {
        if self.byte_line.is_none_or(|(last, count)| last != module || count == BYTES_IN_A_LINE) {
            self.end_byte_line()?;
            let load = (self.display.modules.len() > 1).then(|| format!(" LOAD{module}:"));
            write!(io::stdout(), "{time:>14} {}", load.unwrap_or_default())?;
        }
        self.byte_line.get_or_insert((module, 0)).1 += 1;
        write!(io::stdout(), " {byte:02X}")
    }

    fn end_byte_line(&mut self) -> io::Result<()> {
        self.byte_line.take().map_or(Ok(()), |_| writeln!(io::stdout()))
    }
}

fn look_of(display: &Display) -> Look {
    (display.sim.picture(), (0..display.modules.len()).map(|it| display.light(it)).collect())
}
