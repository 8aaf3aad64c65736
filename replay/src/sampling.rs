//! How often a capture was sampled, and so how far its times can be trusted.

use std::collections::BTreeMap;

use crate::file::{Header, Rate};
use crate::parts::{MIN_CLOCK_WIDTH_NS, MIN_GAP_NS};
use crate::time::Time;

/// An interval of fewer sample periods than this has lasted for one sample.
pub const ONE_SAMPLE: f64 = 1.5;
/// More different lengths than this tell no more about the sample period.
const MAX_LENGTHS: usize = 1000;
/// Any time is within a tick of a multiple of three ticks, so no shorter period can be found.
const MIN_PERIOD_TICKS: f64 = 3.0;
/// The search for a period gives up once the shortest interval would have this many samples.
const MAX_SAMPLES_IN_AN_INTERVAL: u32 = 1_000_000;

/// A histogram of the shortest among some intervals: how often each length in picoseconds occurs.
#[derive(Clone, Default)]
pub struct Intervals(BTreeMap<i64, u64>);

/// The range in which a sample period lies.
#[derive(Clone, Copy)]
struct Bounds {
    min_ns: f64,
    max_ns: f64,
}

impl Intervals {
    pub fn add(&mut self, start: Time, end: Time) {
        if start < end {
            *self.0.entry(end.0 - start.0).or_default() += 1;
        }
        if self.0.len() > MAX_LENGTHS {
            self.0.pop_last();
        }
    }

    pub fn count_under(&self, ns: f64) -> u64 {
        self.0.range(..(ns * 1e3) as i64).map(|(_, count)| count).sum()
    }

    fn lengths_ns(&self) -> impl Iterator<Item = f64> {
        self.0.keys().map(|&ps| ps as f64 / 1e3)
    }

    /// The longest period of which all the intervals are multiples, to within a tick. The real
    /// sample period is no longer than that.
    fn common_period(&self, tick_ns: f64) -> Option<Bounds> {
        let shortest_ns = self.lengths_ns().next()?;
        for samples in (1..MAX_SAMPLES_IN_AN_INTERVAL).map(f64::from) {
            if shortest_ns / samples <= MIN_PERIOD_TICKS * tick_ns {
                break;
            }
            let guess = Bounds {
                min_ns: (shortest_ns - tick_ns) / samples,
                max_ns: (shortest_ns + tick_ns) / samples,
            };
            let fit = self.lengths_ns().try_fold(guess, |fit, ns| fit.narrowed_by(ns, tick_ns));
            if fit.is_some() {
                return fit;
            }
        }
        None
    }
}

impl Bounds {
    /// The periods among these of which `ns` is a multiple, to within a tick.
    fn narrowed_by(self, ns: f64, tick_ns: f64) -> Option<Self> {
        let min_samples = ((ns - tick_ns) / self.max_ns).ceil();
        let max_samples = ((ns + tick_ns) / self.min_ns).floor();
        if min_samples > max_samples {
            return None;
        }
        Some(Self {
            min_ns: self.min_ns.max((ns - tick_ns) / max_samples),
            max_ns: self.max_ns.min((ns + tick_ns) / min_samples),
        })
    }

    /// Analysers favour whole nanoseconds and whole megahertz.
    fn likeliest_ns(self) -> f64 {
        let middle_ns = f64::midpoint(self.min_ns, self.max_ns);
        let at_whole_megahertz = 1e3 / (1e3 / middle_ns).round();
        let mut round_periods = [middle_ns.round(), at_whole_megahertz].into_iter();
        round_periods.find(|ns| (self.min_ns..=self.max_ns).contains(ns)).unwrap_or(self.max_ns)
    }
}

#[derive(Clone, Copy, Debug)]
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
        let period_ns = match rate {
            Rate::Hertz(hertz) => 1e9 / hertz,
            Rate::Wokwi | Rate::Simulator => tick_ns.max(1.0),
            Rate::Unstated => match steps.common_period(tick_ns) {
                Some(bounds) => bounds.likeliest_ns(),
                None => MIN_PERIOD_TICKS * tick_ns,
            },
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
        self.period_ns <= MIN_CLOCK_WIDTH_NS
    }

    /// Whether every gap between a good board's bytes is in the capture.
    pub fn sees_every_gap(&self) -> bool {
        self.period_ns <= MIN_GAP_NS
    }

    /// Whether an interval is nearer to one sample than to two.
    pub fn is_one_sample(&self, ns: f64) -> bool {
        ns < ONE_SAMPLE * self.period_ns
    }
}
