//! Tells whether a CSV's times have been rounded so far that they no longer resolve its signals.

use crate::parts::MIN_SETUP_NS;
use crate::time::Time;

const EXPONENT_OF_A_NANOSECOND: f64 = -9.0;

pub struct Rounding {
    /// The most significant digits that a time has had. A script leaves out zeros at the end, so
    /// only such times show how the file is rounded.
    digits: usize,
    /// The largest unit of the last digit, among those times.
    unit_ns: f64,
    /// For each column, its level and when it got that.
    last_changes: Vec<Option<(Option<bool>, Time)>>,
    /// The shortest time between two changes of one column.
    shortest_level_ns: f64,
}

impl Rounding {
    pub fn new(columns: usize) -> Self {
        let last_changes = vec![None; columns];
        Self { digits: 0, unit_ns: 0.0, last_changes, shortest_level_ns: f64::INFINITY }
    }

    /// `text` is a number of seconds.
    pub fn add_time(&mut self, text: &str) {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let decimals = mantissa.split_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len());
        let exponent_of_last_digit = exponent.parse().unwrap_or(0.0) - decimals as f64;
        let unit_ns = 10_f64.powf(exponent_of_last_digit - EXPONENT_OF_A_NANOSECOND);
        let significant = mantissa.chars().filter(char::is_ascii_digit).skip_while(|&c| c == '0');
        let digits = significant.count();
        if digits > self.digits {
            self.digits = digits;
            self.unit_ns = unit_ns;
        } else if digits == self.digits {
            self.unit_ns = self.unit_ns.max(unit_ns);
        }
    }

    pub fn add_level(&mut self, time: Time, column: usize, level: Option<bool>) {
        if let Some((last_level, since)) = self.last_changes[column] {
            if last_level == level {
                return;
            }
            self.shortest_level_ns = self.shortest_level_ns.min(time.ns_since(since));
        }
        self.last_changes[column] = Some((level, time));
    }

    /// Whether some level is shorter than the unit that the times are rounded to.
    pub fn blurs_the_signals(&self) -> bool {
        self.unit_ns > MIN_SETUP_NS && self.shortest_level_ns < self.unit_ns
    }
}
