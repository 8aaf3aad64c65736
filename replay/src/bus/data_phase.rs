//! Relates the changes of DATA to the rising edges of SDCLK.

use crate::parts::MIN_HOLD_NS;
use crate::sampling::Sampling;
use crate::time::Time;

pub struct DataPhase {
    sampling: Sampling,
    clock_rose: Option<Time>,
    /// The last change of DATA since SDCLK rose, unless it came with that rise.
    data_changed: Option<Time>,
    /// How many samples SDCLK was last high for.
    clock_width: Option<f64>,
    clock_drifts: bool,
}

impl DataPhase {
    pub fn new(sampling: Sampling) -> Self {
        Self {
            sampling,
            clock_rose: None,
            data_changed: None,
            clock_width: None,
            clock_drifts: false,
        }
    }

    /// Whether the board's edges drift among the samples. SDCLK's width then varies by one sample.
    pub fn clock_drifts(&self) -> bool {
        self.clock_drifts
    }

    /// Returns whether DATA changed in the sample before.
    pub fn on_rising_clock(&mut self, now: Time) -> bool {
        self.clock_rose = Some(now);
        let changed = self.data_changed.take();
        changed.is_some_and(|changed| self.sampling.is_one_sample(now.ns_since(changed)))
    }

    pub fn on_falling_clock(&mut self, now: Time) {
        let Some(rose) = self.clock_rose else { return };
        let width = (now.ns_since(rose) / self.sampling.period_ns).round();
        if let Some(previous) = self.clock_width.replace(width) {
            self.clock_drifts |= (width - previous).abs() == 1.0;
        }
    }

    /// Returns whether the change is in the sample of a rising edge, or surely too soon after one.
    pub fn on_data_change(&mut self, now: Time, clock_is_high: bool) -> bool {
        if let Some(rose) = self.clock_rose.filter(|_| clock_is_high) {
            let hold_ns = now.ns_since(rose);
            if hold_ns == 0.0 || self.sampling.is_surely_under(hold_ns, MIN_HOLD_NS) {
                return true;
            }
        }
        self.data_changed = Some(now);
        false
    }
}
