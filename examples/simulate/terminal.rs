//! Pictures on standard output: in colour on a terminal, and as ASCII art anywhere else.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use sce578x::sim::Picture;

#[derive(Default)]
pub struct Terminal {
    /// How many lines the picture before took.
    lines: usize,
}

impl Terminal {
    /// On a terminal, the picture replaces the one before, and stands for `milliseconds`.
    pub fn show(&mut self, picture: &Picture, milliseconds: u32) -> io::Result<()> {
        let mut out = io::stdout().lock();
        let terminal = out.is_terminal();
        let plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let art = if terminal && !plain { picture.to_ansi() } else { picture.to_string() };
        if terminal && self.lines > 0 {
            write!(out, "\x1B[{}A", self.lines)?;
        }
        self.lines = art.lines().count() + 1;
        writeln!(out, "{art}\n")?;
        if terminal {
            std::thread::sleep(Duration::from_millis(milliseconds.into()));
        }
        Ok(())
    }
}
