//! A time in a capture.

use std::fmt;

/// In picoseconds. It is negative before an analyser's trigger.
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
