//! A CSV such as Saleae's Logic 2 exports: a time and every level, whenever one changes.

use anyhow::{Context, Result, bail};
use chrono::{DateTime, FixedOffset};

use super::rounding::Rounding;
use super::{Format, Header, Lines, Rate, Sink};
use crate::quoting::quoted;
use crate::time::Time;

/// What is between the columns, to judge by a file's first line.
pub fn separator(first_line: &str) -> char {
    first_line.chars().find(|c| [',', ';', '\t'].contains(c)).unwrap_or(',')
}

/// Whether a row starts with a time, and has values that are not levels.
pub fn has_other_values(row: &str, separator: char) -> bool {
    let mut values = values(row, separator);
    let has_time = values.next().is_some_and(|time| seconds(time).is_some());
    has_time && values.any(|value| level(value).is_err())
}

pub struct Csv<'a> {
    first_row: Option<String>,
    lines: Lines<'a>,
    separator: char,
    columns: usize,
    /// Dates count from the first one.
    first_date: Option<DateTime<FixedOffset>>,
    rounding: Rounding,
}

impl<'a> Csv<'a> {
    pub fn new(names: &str, first_row: Option<String>, lines: Lines<'a>) -> (Self, Header) {
        let separator = separator(names);
        let channels = fields(names, separator).split_off(1);
        let columns = channels.len() + 1;
        let rounding = Rounding::new(channels.len());
        let csv = Self { first_row, lines, separator, columns, first_date: None, rounding };
        let header = Header {
            channels,
            vectors: Vec::new(),
            tick_ns: 1.0,
            rate: Rate::Unstated,
            export_may_be_wrong: false,
        };
        (csv, header)
    }

    /// Reads a time in seconds, or a date.
    fn read_time(&mut self, text: &str) -> Option<Time> {
        if let Some(seconds) = seconds(text) {
            self.rounding.add_time(text);
            return Time::from_ps((seconds * 1e12).round() as i128);
        }
        let date = DateTime::parse_from_rfc3339(text).ok()?;
        let first_date = *self.first_date.get_or_insert(date);
        let ns = (date - first_date).num_nanoseconds()?;
        Time::from_ps(i128::from(ns) * 1000)
    }
}

impl Format for Csv<'_> {
    fn play(&mut self, _: &[usize], sink: Sink<'_>) -> Result<()> {
        let mut next = self.first_row.take();
        while let Some(row) = next {
            let columns = values(&row, self.separator).count();
            if columns != self.columns {
                bail!("the header has {} columns, and this row {columns}", self.columns);
            }
            let text = values(&row, self.separator).next().unwrap_or_default();
            let time =
                self.read_time(text).with_context(|| format!("{} is not a time", quoted(text)))?;
            for (channel, value) in values(&row, self.separator).skip(1).enumerate() {
                let level = level(value)?;
                self.rounding.add_level(time, channel, level);
                sink(time, channel, level)?;
            }
            next = self.lines.next()?;
        }
        Ok(())
    }

    fn has_rounded_times(&self) -> bool {
        self.rounding.blurs_the_signals()
    }

    fn position(&mut self) -> String {
        format!("at line {}", self.lines.number)
    }
}

fn values(row: &str, separator: char) -> impl Iterator<Item = &str> {
    row.split(separator).map(|value| value.trim_matches([' ', '"']))
}

fn level(value: &str) -> Result<Option<bool>> {
    match value {
        "0" | "1" => Ok(Some(value == "1")),
        "X" | "x" => Ok(None),
        _ => bail!("{} is not a level: 0, 1 or X", quoted(value)),
    }
}

/// A name in quotes may have separators, and doubles its own quotes.
fn fields(line: &str, separator: char) -> Vec<String> {
    let mut in_quotes = false;
    let fields = line.split(|c| {
        in_quotes ^= c == '"';
        c == separator && !in_quotes
    });
    let unquoted =
        |field: &str| match field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inside) => inside.replace("\"\"", "\""),
            None => field.into(),
        };
    fields.map(str::trim).map(unquoted).collect()
}

/// Reads "-0.000001250", "2e-05" or "1,25E-06".
fn seconds(text: &str) -> Option<f64> {
    text.replace(',', ".").parse().ok().filter(|seconds: &f64| seconds.is_finite())
}
