//! A module's serial port: turns edges into bytes, and times them.

use std::vec::Vec;

use super::{Rule, Violation};

/// Each `Option<u64>` is the time in nanoseconds at which something last happened, if it has.
#[derive(Debug, Default)]
pub(super) struct Port {
    /// Whether the part limits SDCLK's duty cycle.
    limits_duty: bool,
    module: usize,
    /// Rules broken by the edges since the board last looked.
    pub(super) violations: Vec<Violation>,
    selected: bool,
    in_reset: bool,
    data_high: bool,
    clock_high: bool,
    shift_register: u8,
    clocks: u32,
    /// The last rising SDCLK that took a bit.
    sampled: Option<u64>,
    clock_rose: Option<u64>,
    clock_fell: Option<u64>,
    data_changed: Option<u64>,
    load_rose: Option<u64>,
    load_fell: Option<u64>,
    reset_changed: Option<u64>,
}

impl Port {
    pub(super) fn new(module: usize, limits_duty: bool) -> Self {
        Self { module, limits_duty, ..Self::default() }
    }

    /// Records a broken rule that has no minimum time.
    pub(super) fn report(&mut self, rule: Rule, now: u64) {
        self.report_times(rule, 0, 0, now);
    }

    /// Records a broken rule if less than `minimum_ns` has passed `since`.
    fn require(&mut self, rule: Rule, minimum_ns: u64, since: Option<u64>, now: u64) {
        let Some(since) = since else {
            return;
        };
        let measured_ns = now - since;
        if measured_ns < minimum_ns {
            self.report_times(rule, measured_ns, minimum_ns, now);
        }
    }

    fn report_times(&mut self, rule: Rule, measured_ns: u64, minimum_ns: u64, time_ns: u64) {
        self.violations.push(Violation {
            rule,
            time_ns,
            module: self.module,
            measured_ns: measured_ns.try_into().unwrap_or(u32::MAX),
            minimum_ns: minimum_ns.try_into().unwrap_or(u32::MAX),
        });
    }

    pub(super) fn on_data(&mut self, high: bool, now: u64) {
        self.require(Rule::DataHold, 25, self.sampled, now);
        self.data_high = high;
        self.data_changed = Some(now);
    }

    pub(super) fn on_sdclk(&mut self, high: bool, now: u64) {
        // With LOAD high, the clock belongs to another device.
        if self.selected && high {
            self.sample(now);
        } else if self.selected {
            self.require(Rule::ClockHigh, 70, self.clock_rose, now);
        }
        self.clock_high = high;
        if high {
            self.clock_rose = Some(now);
        } else {
            self.clock_fell = Some(now);
        }
    }

    fn sample(&mut self, now: u64) {
        self.require(Rule::ClockPeriod, 200, self.sampled, now);
        self.require(Rule::ClockLow, 70, self.clock_fell, now);
        self.require(Rule::DataSetup, 50, self.data_changed, now);
        if self.clocks == 0 {
            self.require(Rule::LoadSetup, 50, self.load_fell, now);
        } else if self.limits_duty {
            if let (Some(rose), Some(fell)) = (self.clock_rose, self.clock_fell) {
                let high_ns = fell - rose;
                self.require(Rule::ClockDuty, high_ns, self.clock_fell, now);
            }
        }
        self.shift_register = (self.shift_register >> 1) + (u8::from(self.data_high) << 7);
        self.clocks = self.clocks.saturating_add(1);
        self.sampled = Some(now);
    }

    /// Returns the byte that a rising LOAD decodes. After the wrong number of clocks, that is
    /// whatever the shift register holds.
    pub(super) fn on_load(&mut self, high: bool, now: u64) -> Option<u8> {
        self.selected = !high;
        if high {
            if self.clock_high {
                self.report(Rule::LoadHold, now);
            }
            if self.clocks != 8 {
                self.report(Rule::ClockCount(self.clocks), now);
            }
            self.load_rose = Some(now);
            return (!self.in_reset).then_some(self.shift_register);
        }
        self.require(Rule::LoadGap, 600, self.load_rose, now);
        self.require(Rule::WriteCycle, 2_200, self.load_fell, now);
        let released = if self.in_reset { Some(now) } else { self.reset_changed };
        self.require(Rule::ResetRecovery, 600, released, now);
        self.clocks = 0;
        self.load_fell = Some(now);
        None
    }

    pub(super) fn on_reset(&mut self, high: bool, now: u64) {
        if high {
            self.require(Rule::ResetPulse, 600, self.reset_changed, now);
        }
        self.in_reset = !high;
        self.shift_register = 0;
        self.reset_changed = Some(now);
    }
}
