//! A CSV such as Saleae's Logic 2 exports: a time and every level, whenever one changes.

pub mod cells;
mod columns;
mod rounding;

use anyhow::{Context, Result, bail};
use chrono::{DateTime, FixedOffset};
pub use columns::Heading;
use csv::{Reader, StringRecord};
use rounding::Rounding;

use super::lines::{Feed, Syntax};
use super::{Format, Header, Lines, Rate, Sink};
use crate::quoting::quoted;
use crate::time::Time;

const SYNTAX: Syntax =
    Syntax { normalise: |line| line, unended_item: "a quote before this is never closed" };

pub struct Csv<'a> {
    reader: Reader<Feed<'a>>,
    heading: Heading,
    /// The column of each channel.
    channels: Vec<usize>,
    /// The row that is to be played next. It has no cells at the end of the file.
    row: StringRecord,
    times: Times,
}

impl<'a> Csv<'a> {
    /// `lines` have been read up to the `heading`.
    pub fn new(heading: Heading, lines: Lines<'a>) -> Self {
        Self {
            reader: cells::reader(Feed::new(String::new(), lines, SYNTAX), heading.separator),
            channels: Vec::new(),
            row: StringRecord::new(),
            times: Times { first_date: None, rounding: Rounding::new(heading.names.len()) },
            heading,
        }
    }

    /// Finds the channels by the first row. Returns `None` if that has other values than levels.
    pub fn read_header(&mut self) -> Result<Option<Header>> {
        self.read_row()?;
        let first_row: Vec<&str> = cells::of_record(&self.row).collect();
        self.heading.check_width(first_row.len(), 0)?;
        self.channels = self.heading.channel_columns(&first_row);
        if self.channels.is_empty() || self.heading.has_other_figures(&first_row) {
            return Ok(None);
        }
        let names = self.channels.iter().map(|&column| self.heading.names[column].clone());
        Ok(Some(Header {
            channels: names.collect(),
            vectors: Vec::new(),
            tick_ns: 1.0,
            rate: Rate::Unstated,
            export_may_be_wrong: false,
        }))
    }

    /// Reads the next row that is not empty.
    fn read_row(&mut self) -> Result<()> {
        while self.reader.read_record(&mut self.row)? {
            self.reader.get_mut().end_item();
            if cells::of_record(&self.row).len() > 0 {
                return Ok(());
            }
        }
        self.row.clear();
        Ok(())
    }

    fn play_row(&mut self, sink: Sink<'_>) -> Result<()> {
        let Heading { names, time_column, .. } = &self.heading;
        let last_needed = self.channels.last().unwrap_or(time_column).max(time_column);
        let row = cells::of_record(&self.row);
        self.heading.check_width(row.len(), last_needed + 1)?;
        let text = cells::trimmed(&self.row[*time_column]);
        let time =
            self.times.read(text).with_context(|| format!("{} is not a time", quoted(text)))?;

        for (column, cell) in row.enumerate().filter(|(column, _)| column != time_column) {
            let name = || quoted(&names[column]);
            match (self.channels.binary_search(&column), cells::level(cell)) {
                (Ok(channel), Some(level)) => {
                    self.times.rounding.add_level(time, column, level);
                    sink(time, channel, level)?;
                }
                (Ok(_), None) => {
                    bail!("{} in the column {} is not a level: 0, 1 or X", quoted(cell), name())
                }
                // To pass over a line such as RESET in silence could give a wrong verdict.
                (Err(_), Some(Some(_))) => {
                    bail!("the column {} has a level here, but none in its first row", name())
                }
                (Err(_), _) => {}
            }
        }
        Ok(())
    }
}

impl Format for Csv<'_> {
    fn play(&mut self, _: &[usize], sink: Sink<'_>) -> Result<()> {
        while !self.row.is_empty() {
            self.play_row(sink)?;
            self.read_row()?;
        }
        Ok(())
    }

    fn has_rounded_times(&self) -> bool {
        self.times.rounding.blurs_the_signals()
    }

    fn position(&mut self) -> String {
        format!("at line {}", self.reader.get_ref().line_number())
    }
}

/// Reads the column of times.
struct Times {
    /// Dates count from the first one.
    first_date: Option<DateTime<FixedOffset>>,
    rounding: Rounding,
}

impl Times {
    /// Reads a time in seconds, or a date.
    fn read(&mut self, text: &str) -> Option<Time> {
        if let Some(seconds) = cells::number(text) {
            self.rounding.add_time(text);
            return Time::from_ps((seconds * 1e12).round() as i128);
        }
        let date = DateTime::parse_from_rfc3339(text).ok()?;
        let first_date = *self.first_date.get_or_insert(date);
        let ns = (date - first_date).num_nanoseconds()?;
        Time::from_ps(i128::from(ns) * 1000)
    }
}
