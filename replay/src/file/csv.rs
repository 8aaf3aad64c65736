//! The CSV that Saleae's Logic 2 exports: a time and every level, whenever one changes.

use chrono::{DateTime, FixedOffset};

use super::{Format, Header, Lines, Rate, Take};
use crate::Outcome;
use crate::words::{Time, quoted};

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
        (csv, Header { channels, tick_ns: 1.0, rate: Rate::Unstated, may_be_spoilt: false })
    }

    fn time(&mut self, text: &str) -> Option<Time> {
        Time::from_ps(seconds_ps(text).or_else(|| {
            let date = DateTime::parse_from_rfc3339(text).ok()?;
            Some(
                i128::from((date - *self.first_date.get_or_insert(date)).num_nanoseconds()?) * 1000,
            )
        })?)
    }
}

impl Format for Csv<'_> {
    fn play(&mut self, _: &[usize], take: Take<'_>) -> Outcome {
        let mut next = self.first_row.take();
        while let Some(row) = next {
            let (found, wanted) = (values(&row).count(), self.columns);
            if found != wanted {
                return Err(format!("the header has {wanted} columns, and this row {found}").into());
            }
            let time = values(&row).next().unwrap_or_default();
            let time = self.time(time).ok_or_else(|| format!("{} is not a time", quoted(time)))?;
            for (channel, value) in values(&row).skip(1).enumerate() {
                take(time, channel, level(value)?)?;
            }
            next = self.lines.next()?;
        }
        Ok(())
    }

    fn place(&mut self) -> String {
        format!("at line {}", self.lines.number)
    }
}

fn values(row: &str) -> impl Iterator<Item = &str> {
    row.split(',').map(|value| value.trim_matches([' ', '"']))
}

fn level(value: &str) -> Outcome<Option<bool>> {
    match value {
        "0" | "1" => Ok(Some(value == "1")),
        "X" | "x" => Ok(None),
        _ => Err(format!("{} is not a level: 0, 1 or X", quoted(value)).into()),
    }
}

/// A name in quotes may have commas, and doubles its own quotes.
fn fields(line: &str) -> Vec<String> {
    let mut in_quotes = false;
    let fields = line.split(|c| {
        in_quotes ^= c == '"';
        c == ',' && !in_quotes
    });
    let unquoted = |field: &str| match field.strip_prefix('"').and_then(|it| it.strip_suffix('"')) {
        Some(inside) => inside.replace("\"\"", "\""),
        None => field.into(),
    };
    fields.map(str::trim).map(unquoted).collect()
}

/// Reads "-0.000001250", with no float to blur the last digits.
fn seconds_ps(text: &str) -> Option<i128> {
    let (sign, digits) = text.strip_prefix('-').map_or((1, text), |digits| (-1, digits));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let fraction: u64 = format!("{fraction:0<12.12}").parse().ok()?;
    Some(sign * (i128::from(whole.parse::<u32>().ok()?) * 10_i128.pow(12) + i128::from(fraction)))
}
