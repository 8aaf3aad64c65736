//! The CSV that Saleae's Logic 2 exports: a time and every level, whenever one changes.

use anyhow::{Context, Result, bail};
use chrono::{DateTime, FixedOffset};

use super::{Format, Header, Lines, Rate, Sink};
use crate::text::quoted;
use crate::time::Time;

pub fn has_only_levels(row: &str) -> bool {
    values(row).skip(1).all(|value| level(value).is_ok())
}

pub struct Csv<'a> {
    first_row: Option<String>,
    lines: Lines<'a>,
    columns: usize,
    /// Dates count from the first one.
    first_date: Option<DateTime<FixedOffset>>,
}

impl<'a> Csv<'a> {
    pub fn new(names: &str, first_row: Option<String>, lines: Lines<'a>) -> (Self, Header) {
        let channels = fields(names).split_off(1);
        let csv = Self { first_row, lines, columns: channels.len() + 1, first_date: None };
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
        if let Some(ps) = seconds_as_ps(text) {
            return Time::from_ps(ps);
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
            let columns = values(&row).count();
            if columns != self.columns {
                bail!("the header has {} columns, and this row {columns}", self.columns);
            }
            let text = values(&row).next().unwrap_or_default();
            let time =
                self.read_time(text).with_context(|| format!("{} is not a time", quoted(text)))?;
            for (channel, value) in values(&row).skip(1).enumerate() {
                sink(time, channel, level(value)?)?;
            }
            next = self.lines.next()?;
        }
        Ok(())
    }

    fn position(&mut self) -> String {
        format!("at line {}", self.lines.number)
    }
}

fn values(row: &str) -> impl Iterator<Item = &str> {
    row.split(',').map(|value| value.trim_matches([' ', '"']))
}

fn level(value: &str) -> Result<Option<bool>> {
    match value {
        "0" | "1" => Ok(Some(value == "1")),
        "X" | "x" => Ok(None),
        _ => bail!("{} is not a level: 0, 1 or X", quoted(value)),
    }
}

/// A name in quotes may have commas, and doubles its own quotes.
fn fields(line: &str) -> Vec<String> {
    let mut in_quotes = false;
    let fields = line.split(|c| {
        in_quotes ^= c == '"';
        c == ',' && !in_quotes
    });
    let unquoted =
        |field: &str| match field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inside) => inside.replace("\"\"", "\""),
            None => field.into(),
        };
    fields.map(str::trim).map(unquoted).collect()
}

/// Reads "-0.000001250", with no float to blur the last digits.
fn seconds_as_ps(text: &str) -> Option<i128> {
    let (sign, digits) = match text.strip_prefix('-') {
        Some(digits) => (-1, digits),
        None => (1, text),
    };
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let seconds: u32 = whole.parse().ok()?;
    // Pad or cut the fraction to twelve digits.
    let ps: u64 = format!("{fraction:0<12.12}").parse().ok()?;
    Some(sign * (i128::from(seconds) * 10_i128.pow(12) + i128::from(ps)))
}
