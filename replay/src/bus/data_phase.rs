//! Where DATA changes beside the rising edges of SDCLK, which tells the SPI mode.

use crate::parts::{HOLD_NS, SETUP_NS};
use crate::sampling::Sampling;
use crate::signs::{Sign, Tally};
use crate::words::Time;

/// Fewer changes than this may be beside a rising edge by chance.
const FEWEST_TO_BLAME: u64 = 4;
/// If a sample is at most 70 ns, a timely change shares it with its rising edge less than a third of
/// the time, and else is in the sample before. So one of those for three of these leaves a doubt.
const SHARED_FOR_ONE_BEFORE: u64 = 3;
/// If this many changes should be in the sample before, chance leaves none once in 20,000 captures.
const SURE_TO_BE_SEEN: f64 = 10.0;

/// Counts of the changes of DATA while a LOAD is low.
#[derive(Default)]
pub struct DataPhase {
    changes: u64,
    /// In the sample of a rising edge, or surely too soon after it.
    with_rise: u64,
    /// In the sample before a rising edge.
    just_before: u64,
    /// The first change with a rising edge.
    first: Option<Time>,
    rose: Option<Time>,
    /// The last change that was away from a rising edge.
    changed: Option<Time>,
    /// How many samples SDCLK was last high for, and whether that wavers by one. It does when the
    /// board's edges drift among the samples.
    width: Option<f64>,
    drifts: bool,
}

impl DataPhase {
    /// Call this first, if DATA changes in the same sample.
    pub fn clock_rises(&mut self, time: Time, sampling: &Sampling) {
        let setup_ns = self.changed.take().map(|changed| time.ns_since(changed));
        self.just_before += u64::from(setup_ns.is_some_and(|ns| sampling.is_one_sample(ns)));
        self.rose = Some(time);
    }

    pub fn clock_falls(&mut self, time: Time, sampling: &Sampling) {
        let width = self.rose.map(|rose| (time.ns_since(rose) / sampling.period_ns).round());
        self.drifts |= width.zip(self.width).is_some_and(|(a, b)| (a - b).abs() == 1.0);
        self.width = width;
    }

    pub fn data_changes(&mut self, time: Time, clock_is_high: bool, sampling: &Sampling) {
        self.changes += 1;
        let held_ns = self.rose.filter(|_| clock_is_high).map(|rose| time.ns_since(rose));
        if held_ns.is_some_and(|ns| ns == 0.0 || sampling.is_surely_under(ns, HOLD_NS)) {
            (self.with_rise, self.first) = (self.with_rise + 1, self.first.or(Some(time)));
        } else {
            self.changed = Some(time);
        }
    }

    pub fn late_data(&self) -> Option<Tally> {
        let (count, first) = (self.with_rise, Tally::new(Sign::LateData, self.first?, 0, 0.0));
        (count >= FEWEST_TO_BLAME && count > self.changes / 2).then_some(Tally { count, ..first })
    }

    /// A sample that is longer than the setup time can hold both a timely change and its rising
    /// edge. Other changes then fall in the sample before, unless the edges keep step with the
    /// samples.
    pub fn may_be_in_time(&self, sampling: &Sampling) -> bool {
        let expected = self.with_rise as f64 * SETUP_NS / sampling.period_ns;
        match sampling.period_ns {
            ..=SETUP_NS => false,
            _ if sampling.sees_every_clock() => {
                self.just_before > self.with_rise / SHARED_FOR_ONE_BEFORE
            }
            _ => self.just_before > 0 || expected < SURE_TO_BE_SEEN || !self.drifts,
        }
    }
}
