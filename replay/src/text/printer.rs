//! Prints bytes and pictures as the capture goes by.

use std::io::{self, IsTerminal, Write};

use sce578x::sim::Picture;

use super::LoadNames;
use crate::channels::Line;
use crate::report::Light;
use crate::time::Time;
use crate::timeline::Observer;

const BYTES_IN_A_LINE: usize = 16;

const UNKNOWN_START: &str = "The capture has no clear and no RESET pulse, so this starts from a \
    blank display.\nCharacters that it never writes show as dark.";

pub struct Printer {
    loads: LoadNames,
    open_line: Option<ByteLine>,
}

/// A line of bytes that has not been ended.
#[derive(Clone, Copy)]
struct ByteLine {
    module: usize,
    bytes: usize,
}

impl Printer {
    pub fn new(loads: LoadNames) -> Self {
        Self { loads, open_line: None }
    }

    fn end_byte_line(&mut self) -> io::Result<()> {
        if self.open_line.take().is_some() {
            writeln!(io::stdout())?;
        }
        Ok(())
    }
}

impl Observer for Printer {
    fn byte(&mut self, time: Time, module: usize, byte: u8) -> io::Result<()> {
        let mut out = io::stdout();
        match &mut self.open_line {
            Some(line) if line.module == module && line.bytes < BYTES_IN_A_LINE => line.bytes += 1,
            _ => {
                self.end_byte_line()?;
                self.open_line = Some(ByteLine { module, bytes: 1 });
                write!(out, "{time:>14} ")?;
                if self.loads.are_several() {
                    write!(out, " {}:", self.loads.short(Line::Load(module)))?;
                }
            }
        }
        write!(out, " {byte:02X}")
    }

    fn picture(
        &mut self,
        time: Time,
        texts: &[String],
        lights: &[Option<Light>],
    ) -> io::Result<()> {
        self.end_byte_line()?;
        let mut levels: Vec<String> = lights.iter().map(describe_light).collect();
        if levels.iter().all(|level| *level == levels[0]) {
            levels.truncate(1);
        }
        writeln!(io::stdout(), "{time:>14}  \"{}\"  {}", texts.join("\"  \""), levels.join(", "))
    }

    fn drawing(&mut self, pictures: &[Picture], starts_blank: bool) -> io::Result<()> {
        self.end_byte_line()?;
        let mut out = io::stdout();
        let no_color = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let in_colour = out.is_terminal() && !no_color;
        writeln!(out)?;
        for picture in pictures {
            let art = if in_colour { picture.to_ansi() } else { picture.to_string() };
            writeln!(out, "{art}\n")?;
        }
        if !starts_blank {
            writeln!(out, "{UNKNOWN_START}\n")?;
        }
        Ok(())
    }
}

fn describe_light(light: &Option<Light>) -> String {
    let Some(light) = light else {
        return "unknown brightness".into();
    };
    let mut text = format!("{} %", light.percent);
    if light.has_low_current {
        text += " at the low peak current";
    }
    if light.has_prescaler {
        text += " with the prescaler";
    }
    text
}
