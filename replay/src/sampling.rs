//! How often a capture was sampled, and so how far its times can be trusted.

use std::collections::BTreeSet;
use std::fmt;

use crate::file::{Header, Rate};
use crate::parts::{SHORTEST_CLOCK_NS, SHORTEST_GAP_NS};
use crate::words::{Time, rate, rounded};

/// More lengths than this tell no more about their common period.
const MOST_INTERVALS: usize = 1000;
/// Any times are within a tick of a multiple of three ticks, so no finer grid can be found.
const FINEST_GRID_TICKS: f64 = 3.0;
/// The search for a grid gives up once the shortest interval would have this many samples.
const MOST_SAMPLES_IN_AN_INTERVAL: u32 = 1_000_000;

/// The shortest different lengths among some intervals, in picoseconds.
#[derive(Default)]
pub struct Intervals(BTreeSet<i64>);

impl Intervals {
    pub fn add(&mut self, start: Option<Time>, end: Time) {
        self.0.extend(start.filter(|&start| start < end).map(|start| end.0 - start.0));
        if self.0.len() > MOST_INTERVALS {
            self.0.pop_last();
        }
    }

    fn ns(&self) -> impl Iterator<Item = f64> {
        self.0.iter().map(|&ps| ps as f64 / 1e3)
    }

    /// The least and the most that the longest period can be of which all are multiples, to within
    /// a tick. The real sample period is no longer than that.
    fn common_period(&self, tick_ns: f64) -> Option<(f64, f64)> {
        let shortest = self.ns().next()?;
        let counts = (1..MOST_SAMPLES_IN_AN_INTERVAL).map(f64::from);
        let mut counts = counts.take_while(|count| shortest / count > FINEST_GRID_TICKS * tick_ns);
        let bounds = |ns: f64, count: f64| ((ns - tick_ns) / count, (ns + tick_ns) / count);
        counts.find_map(|count| {
            self.ns().try_fold(bounds(shortest, count), |(least, most), ns| {
                let fewest = ((ns - tick_ns) / most).ceil();
                let many = ((ns + tick_ns) / least).floor();
                let (low, high) = (bounds(ns, many).0, bounds(ns, fewest).1);
                (fewest <= many).then_some((least.max(low), most.min(high)))
            })
        })
    }
}

pub struct Sampling {
    /// For exact times, this is the unit that they are rounded to.
    pub period_ns: f64,
    /// A real interval differs from the captured one by less than this.
    pub error_ns: f64,
    pub rate: Rate,
}

impl Sampling {
    /// `steps` are the times between any two edges.
    pub fn new(header: &Header, steps: &Intervals) -> Self {
        let Header { tick_ns, rate, .. } = *header;
        let grid = || steps.common_period(tick_ns).map_or(FINEST_GRID_TICKS * tick_ns, likeliest);
        let period_ns = match rate {
            Rate::Hertz(hertz) => 1e9 / hertz,
            Rate::Wokwi | Rate::Simulator => tick_ns.max(1.0),
            Rate::Unstated => grid(),
        };
        // The file rounds times to its ticks, and the simulator to nanoseconds.
        let is_round = period_ns.fract() == 0.0 && period_ns % tick_ns.max(1.0) == 0.0;
        let error_ns = if is_round { period_ns } else { period_ns + tick_ns + 1.0 };
        Self { period_ns: period_ns.max(tick_ns), error_ns, rate }
    }

    pub fn is_exact(&self) -> bool {
        matches!(self.rate, Rate::Wokwi | Rate::Simulator) && self.period_ns <= 1.0
    }

    /// Whether an interval was shorter than `minimum_ns`, whatever happened between the samples.
    pub fn is_surely_under(&self, measured_ns: f64, minimum_ns: f64) -> bool {
        measured_ns + self.error_ns <= minimum_ns
    }

    /// Whether every pulse of a good board's SDCLK is in the capture.
    pub fn sees_every_clock(&self) -> bool {
        self.period_ns <= SHORTEST_CLOCK_NS
    }

    /// Whether every gap between a good board's bytes is in the capture.
    pub fn sees_every_gap(&self) -> bool {
        self.period_ns <= SHORTEST_GAP_NS
    }

    /// Whether an interval is nearer to one sample than to two.
    pub fn is_one_sample(&self, ns: f64) -> bool {
        ns < 1.5 * self.period_ns
    }
}

/// The period between these bounds that an analyser is likeliest to have.
fn likeliest((least, most): (f64, f64)) -> f64 {
    let middle = f64::midpoint(least, most);
    let whole_megahertz = 1e3 / (1e3 / middle).round();
    let round = [middle.round(), whole_megahertz];
    round.into_iter().find(|ns| (least..=most).contains(ns)).unwrap_or(most)
}

impl fmt::Display for Sampling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (period, rate) = (rounded(self.period_ns, 1), rate(self.period_ns));
        let basis = match self.rate {
            Rate::Hertz(_) => "as the file says",
            Rate::Unstated => "to judge by the edges",
            _ => return write!(f, "The times are simulated, and so exact to {period} ns."),
        };
        write!(f, "The sample period is {period} ns, or {rate}, {basis}.")
    }
}
