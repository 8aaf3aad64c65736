//! How times, rates and other people's text are printed.

use std::fmt;

/// A time in a capture, in picoseconds. It is negative before an analyser's trigger.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time(pub i64);

impl Time {
    /// `None` beyond 46 days, so that the difference of two times cannot overflow.
    pub fn from_ps(ps: i128) -> Option<Self> {
        (ps.unsigned_abs() < 4_000_000_000_000_000_000).then_some(Self(ps as i64))
    }

    pub fn ns_since(self, earlier: Self) -> f64 {
        (self.0 - earlier.0) as f64 / 1e3
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{:.4} ms", self.0 as f64 / 1e9))
    }
}

/// A number with at most so many decimals.
pub fn rounded(number: f64, decimals: i32) -> f64 {
    let scale = 10_f64.powi(decimals);
    (number * scale).round() / scale
}

/// The rate of something that happens every `period_ns`.
pub fn rate(period_ns: f64) -> String {
    match 1e3 / period_ns {
        // Near the display's limit, the second decimal matters.
        megahertz @ 4.9..5.1 => format!("{} MHz", rounded(megahertz, 2)),
        megahertz @ 0.999.. => format!("{} MHz", rounded(megahertz, 1)),
        megahertz => format!("{} kHz", rounded(megahertz * 1e3, 3)),
    }
}

/// Such as "SDCLK, DATA and LOAD".
pub fn listed(names: &[String]) -> String {
    match names {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => names.concat(),
    }
}

/// `text`, with escapes for whatever a terminal would obey or hide.
pub fn printable(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\'' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    text.chars().map(escape).collect()
}

/// The start of some text from a file, in quotes.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    format!("\"{}{}\"", printable(&start), if start.len() < text.len() { "…" } else { "" })
}
