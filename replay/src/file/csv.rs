//! The CSV that Saleae's Logic 2 exports: a time and every level, whenever one changes.

use super::{Change, Format, Header, Lines, Rate};
use crate::Outcome;
use crate::words::{Time, quoted};

const PS_IN_A_SECOND: i128 = 1_000_000_000_000;

pub fn starts(line: &str) -> bool {
    let first = fields(line).swap_remove(0);
    first.replace(' ', "").eq_ignore_ascii_case("Time[s]")
}

pub struct Csv<'a> {
    lines: Lines<'a>,
    levels: Vec<Option<bool>>,
    /// The changes of the last row that have not been handed out.
    changes: Vec<Change>,
    /// Dates count from the first one.
    first_date_ps: Option<i128>,
}

impl<'a> Csv<'a> {
    pub fn new(lines: Lines<'a>) -> Self {
        Self { lines, levels: Vec::new(), changes: Vec::new(), first_date_ps: None }
    }

    pub fn header(&mut self, line: &str) -> Outcome<Header> {
        let channels = fields(line).split_off(1);
        self.levels = vec![None; channels.len()];
        Ok(Header { channels, tick_ns: 1.0, rate: Rate::Omitted })
    }

    fn read_row(&mut self, line: &str) -> Outcome {
        let (found, wanted) = (line.split(',').count(), self.levels.len() + 1);
        if found != wanted {
            return Err(format!("the header has {wanted} columns, and this row has {found}").into());
        }
        let mut fields = line.split(',').map(|field| field.trim_matches([' ', '"']));
        let time = fields.next().unwrap_or_default();
        let time = self.time(time).ok_or_else(|| format!("{} is not a time", quoted(time)))?;
        for (channel, field) in fields.enumerate() {
            let high = match field {
                "0" => Some(false),
                "1" => Some(true),
                "X" | "x" => None,
                _ => return Err(format!("{} is not a level: 0, 1 or X", quoted(field)).into()),
            };
            if std::mem::replace(&mut self.levels[channel], high) != high {
                self.changes.push(Change { time, channel, high });
            }
        }
        Ok(())
    }

    fn time(&mut self, text: &str) -> Option<Time> {
        Time::from_ps(match text.split_once('T') {
            Some((day, time)) => {
                let ps = date_ps(day, time)?;
                ps - *self.first_date_ps.get_or_insert(ps)
            }
            None => seconds_ps(text)?,
        })
    }
}

impl Format for Csv<'_> {
    fn next_change(&mut self) -> Outcome<Option<Change>> {
        while self.changes.is_empty() {
            let Some(line) = self.lines.next()? else { break };
            self.read_row(&line)?;
        }
        Ok(self.changes.pop())
    }

    fn line(&mut self) -> u64 {
        self.lines.number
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
    Some(sign * (i128::from(whole.parse::<u32>().ok()?) * PS_IN_A_SECOND + i128::from(fraction)))
}

/// Reads "2026-01-30" and "14:06:09.197352115+00:00", as a time since an early day.
fn date_ps(day: &str, time: &str) -> Option<i128> {
    let number = |text: &str| text.parse::<u16>().ok().map(i128::from);
    let [year, month, day] = day.split('-').map(number).collect::<Option<Vec<_>>>()?[..] else {
        return None;
    };
    // A year that starts in March has its leap day last.
    let (year, month) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
    let days = year * 365 + year / 4 - year / 100 + year / 400 + (month * 153 + 2) / 5 + day;

    let minutes = |text: &str| {
        let (hours, minutes) = text.split_once(':')?;
        Some(number(hours)? * 60 + number(minutes)?)
    };
    let (time, zone) = time.split_at(time.find(['+', '-', 'Z']).unwrap_or(time.len()));
    let ahead = match zone.split_at_checked(1) {
        Some(("+", zone)) => minutes(zone)?,
        Some(("-", zone)) => -minutes(zone)?,
        _ => 0,
    };
    let (clock, seconds) = time.rsplit_once(':')?;
    Some((days * 24 * 60 + minutes(clock)? - ahead) * 60 * PS_IN_A_SECOND + seconds_ps(seconds)?)
}
