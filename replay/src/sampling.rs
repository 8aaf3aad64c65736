//! How often a capture was sampled, and so how far its times can be trusted.

use std::collections::BTreeSet;
use std::fmt;

use crate::file::{Header, Rate};
use crate::words::{Time, rate, rounded};

/// The shortest half of a clock, and the shortest gap between bytes, that a good board may have.
const SHORTEST_CLOCK_NS: f64 = 70.0;
const SHORTEST_GAP_NS: f64 = 600.0;

/// The shortest different lengths among some intervals, in picoseconds.
#[derive(Default)]
pub struct Intervals(BTreeSet<i64>);

impl Intervals {
    pub fn add(&mut self, start: Option<Time>, end: Time) {
        self.0.extend(start.filter(|&start| start < end).map(|start| end.0 - start.0));
        if self.0.len() > 1000 {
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
        // Any times are within a tick of a multiple of three ticks.
        let counts = (1..1_000_000).map(f64::from).take_while(|n| shortest / n > 3.0 * tick_ns);
        let bounds = |ns: f64, count: f64| ((ns - tick_ns) / count, (ns + tick_ns) / count);
        counts.into_iter().find_map(|count| {
            self.ns().try_fold(bounds(shortest, count), |(least, most), ns| {
                let (fewest, many) =
                    (((ns - tick_ns) / most).ceil(), ((ns + tick_ns) / least).floor());
                let (low, high) = (bounds(ns, many).0, bounds(ns, fewest).1);
                (fewest <= many).then_some((least.max(low), most.min(high)))
            })
        })
    }

    /// Whether two differ by one sample, as equal pulses do that fall differently among samples.
    fn differ_by(&self, period_ns: f64, tick_ns: f64) -> bool {
        let error = (2.0 * tick_ns).min(period_ns / 2.0);
        self.ns().zip(self.ns().skip(1)).any(|(a, b)| (b - a - period_ns).abs() <= error)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Basis {
    Stated,
    WorkedOut,
    Exact,
}

pub struct Sampling {
    /// For exact times, this is the unit that they are rounded to.
    pub period_ns: f64,
    /// A real interval differs from the captured one by less than this.
    pub error_ns: f64,
    /// Whether the board's edges are seen to drift among the samples.
    pub drifts: bool,
    basis: Basis,
}

impl Sampling {
    /// `steps` are the times between any two edges, and `pulses` the widths of SDCLK and LOAD.
    pub fn new(header: &Header, steps: &Intervals, pulses: &Intervals) -> Self {
        let tick_ns = header.tick_ns;
        let worked_out = || steps.common_period(tick_ns);
        let (period_ns, basis) = match header.rate {
            Rate::Hertz(hertz) => (1e9 / hertz, Basis::Stated),
            Rate::Simulated => (tick_ns, Basis::Exact),
            Rate::Omitted => (worked_out().map_or(3.0 * tick_ns, likeliest), Basis::WorkedOut),
            // A simulator's times are often round numbers too, but its pulses do not waver.
            Rate::Unknown => match worked_out().map(likeliest) {
                Some(ns) if ns.fract() != 0.0 || pulses.differ_by(ns, tick_ns) => {
                    (ns, Basis::WorkedOut)
                }
                _ => (tick_ns, Basis::Exact),
            },
        };
        // The file rounds times to its ticks, and the simulator to nanoseconds.
        let is_round = period_ns.fract() == 0.0 && period_ns % tick_ns.max(1.0) == 0.0;
        let error_ns = match basis {
            Basis::Exact => tick_ns.max(1.0),
            _ if is_round => period_ns,
            _ => period_ns + tick_ns + 1.0,
        };
        let drifts = pulses.differ_by(period_ns, tick_ns);
        Self { period_ns: period_ns.max(tick_ns), error_ns, drifts, basis }
    }

    pub fn is_exact(&self) -> bool {
        self.basis == Basis::Exact && self.period_ns <= 1.0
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

    /// Whether an interval is no longer than one sample.
    pub fn is_one_sample(&self, ns: f64) -> bool {
        ns < 1.5 * self.period_ns
    }
}

/// The period between these bounds that an analyser is likeliest to have.
fn likeliest((least, most): (f64, f64)) -> f64 {
    let middle = f64::midpoint(least, most);
    let whole_megahertz = 1e3 / (1e3 / middle).round();
    let round = [middle.round(), whole_megahertz].into_iter();
    round.into_iter().find(|ns| (least..=most).contains(ns)).unwrap_or(most)
}

impl fmt::Display for Sampling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (period, rate) = (rounded(self.period_ns, 1), rate(self.period_ns));
        match self.basis {
            Basis::Stated => {
                write!(f, "The sample period is {period} ns, or {rate}, as the file says.")
            }
            Basis::WorkedOut => {
                write!(f, "The sample period is {period} ns, or {rate}, to judge by the edges.")
            }
            Basis::Exact => write!(
                f,
                "The file has no sample period, so its times are taken as exact, to {} ns.",
                rounded(self.error_ns, 1)
            ),
        }
    }
}
