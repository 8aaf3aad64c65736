//! Pictures on standard output: in colour on a terminal, and as ASCII art anywhere else.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use sce578x::sim::Picture;

#[derive(Default)]
pub struct Terminal {
    /// How many lines the previous pictures took.
    lines: usize,
}

impl Terminal {
    /// Prints the pictures above each other. On a terminal, they replace the previous ones, and
    /// stand for `milliseconds`.
    pub fn show(&mut self, pictures: &[Picture], milliseconds: u32) -> io::Result<()> {
        let mut out = io::stdout().lock();
        let is_terminal = out.is_terminal();
        let no_color = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        if is_terminal && self.lines > 0 {
            write!(out, "\x1B[{}A", self.lines)?;
        }
        self.lines = 0;
        for picture in pictures {
            let art =
                if is_terminal && !no_color { picture.to_ansi() } else { picture.to_string() };
            writeln!(out, "{art}\n")?;
            self.lines += art.lines().count() + 1;
        }
        if is_terminal {
            std::thread::sleep(Duration::from_millis(milliseconds.into()));
        }
        Ok(())
    }
}
