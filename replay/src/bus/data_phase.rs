//! Where DATA changes beside the rising edges of SDCLK, which tells the SPI mode.

use crate::sampling::Sampling;
use crate::words::Time;

const HOLD_NS: f64 = 25.0;
pub const SETUP_NS: f64 = 50.0;

/// Counts of the changes of DATA while a LOAD is low.
#[derive(Default)]
pub struct DataPhase {
    pub changes: u64,
    /// In the sample of a rising edge, or surely too soon after it.
    pub with_rise: u64,
    /// In the next sample, while SDCLK is still high.
    pub just_after: u64,
    /// In the sample before a rising edge.
    pub just_before: u64,
    /// The first change with or just after a rising edge.
    pub first: Option<Time>,
    rose: Option<Time>,
    /// The last change that was away from a rising edge.
    changed: Option<Time>,
}

impl DataPhase {
    /// Call this first, if DATA changes in the same sample.
    pub fn clock_rises(&mut self, time: Time, sampling: &Sampling) {
        let changed = self.changed.take();
        self.just_before +=
            u64::from(changed.is_some_and(|it| sampling.is_one_sample(time.ns_since(it))));
        self.rose = Some(time);
    }

    pub fn data_changes(&mut self, time: Time, clock_is_high: bool, sampling: &Sampling) {
        self.changes += 1;
        match self.rose.filter(|_| clock_is_high).map(|rose| time.ns_since(rose)) {
            Some(ns) if ns == 0.0 || sampling.is_surely_under(ns, HOLD_NS) => self.with_rise += 1,
            Some(ns) if sampling.is_one_sample(ns) => self.just_after += 1,
            _ => return self.changed = Some(time),
        }
        self.first = self.first.or(Some(time));
    }

    /// Whether `count` is most of the changes, and too many to be chance.
    pub fn is_most(&self, count: u64) -> bool {
        count >= 4 && count > self.changes / 2
    }
}
