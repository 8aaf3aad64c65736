//! Tells what each column of a CSV holds, from its header and its first row.

use anyhow::{Result, bail};

use super::cells;

/// The line that names the columns.
pub struct Heading {
    pub separator: u8,
    pub names: Vec<String>,
    pub time_column: usize,
}

impl Heading {
    /// A line is the header if one of its cells names a time in seconds.
    pub fn parse(line: &str) -> Option<Self> {
        cells::SEPARATORS.into_iter().find_map(|separator| {
            let names = cells::of_line(line, separator);
            let time_column = names.iter().position(|name| names_the_time(name))?;
            (names.len() > 1).then_some(Self { separator, names, time_column })
        })
    }

    /// A column is a channel if it starts with a level, and otherwise has remarks. With no row to tell
    /// by, all are channels.
    pub fn channel_columns(&self, first_row: &[&str]) -> Vec<usize> {
        let starts_with_a_level = |&column: &usize| {
            first_row.is_empty() || first_row.get(column).copied().and_then(cells::level).is_some()
        };
        self.other_columns().filter(starts_with_a_level).collect()
    }

    /// Whether a row has voltages or decoded bytes beside its time.
    pub fn has_other_figures(&self, row: &[&str]) -> bool {
        let mut values = self.other_columns().filter_map(|column| row.get(column));
        values.any(|cell| cells::is_other_figure(cell))
    }

    /// A row may leave out the remarks at its end, but must have `needed` cells.
    pub fn check_width(&self, cells: usize, needed: usize) -> Result<()> {
        if cells < needed || cells > self.names.len() {
            bail!("the header has {} columns, and this row {cells}", self.names.len());
        }
        Ok(())
    }

    fn other_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.names.len()).filter(|&column| column != self.time_column)
    }
}

fn names_the_time(name: &str) -> bool {
    matches!(&*name.replace(' ', "").to_lowercase(), "time[s]" | "time(s)")
}
