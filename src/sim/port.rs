//! A module's serial port: turns edges into bytes, and times them.

use std::vec::Vec;

use super::{Rule, Violation};

/// When something last happened, if it has.
type Moment = Option<u64>;

#[derive(Debug, Default)]
pub(super) struct Port {
    /// Whether the part limits SDCLK's duty cycle.
    limits_duty: bool,
    module: usize,
    /// Rules broken by the edges since the board last looked.
    pub(super) broken: Vec<Violation>,
    selected: bool,
    in_reset: bool,
    data_high: bool,
    clock_high: bool,
    shift_register: u8,
    clocks: u32,
    /// The last rising SDCLK that took a bit.
    sampled: Moment,
    clock_rose: Moment,
    clock_fell: Moment,
    data_changed: Moment,
    load_rose: Moment,
    load_fell: Moment,
    reset_changed: Moment,
}

impl Port {
    pub(super) fn new(module: usize, limits_duty: bool) -> Self {
        Self { module, limits_duty, ..Self::default() }
    }

    /// Records a broken rule that sets no time.
    pub(super) fn report(&mut self, rule: Rule, now: u64) {
        self.report_times(rule, [0, 0], now);
    }

    fn require(&mut self, rule: Rule, minimum_ns: u64, since: Moment, now: u64) {
        if let Some(measured_ns) = since.map(|since| now - since).filter(|&ns| ns < minimum_ns) {
            self.report_times(rule, [measured_ns, minimum_ns], now);
        }
    }

    fn report_times(&mut self, rule: Rule, times: [u64; 2], time_ns: u64) {
        let [measured_ns, minimum_ns] = times.map(|ns| ns.try_into().unwrap_or(u32::MAX));
        self.broken.push(Violation { rule, time_ns, module: self.module, measured_ns, minimum_ns });
    }

    pub(super) fn data(&mut self, high: bool, now: u64) {
        self.require(Rule::DataHold, 25, self.sampled, now);
        self.data_high = high;
        self.data_changed = Some(now);
    }

    pub(super) fn sdclk(&mut self, high: bool, now: u64) {
        // With LOAD high, the clock belongs to another device.
        if self.selected && high {
            self.sample(now);
        } else if self.selected {
            self.require(Rule::ClockHigh, 70, self.clock_rose, now);
        }
        self.clock_high = high;
        *(if high { &mut self.clock_rose } else { &mut self.clock_fell }) = Some(now);
    }

    fn sample(&mut self, now: u64) {
        self.require(Rule::ClockPeriod, 200, self.clock_rose, now);
        self.require(Rule::ClockLow, 70, self.clock_fell, now);
        self.require(Rule::DataSetup, 50, self.data_changed, now);
        if self.clocks == 0 {
            self.require(Rule::LoadSetup, 50, self.load_fell, now);
        } else if let (true, Some(rose), Some(fell)) =
            (self.limits_duty, self.clock_rose, self.clock_fell)
        {
            self.require(Rule::ClockDuty, fell - rose, self.clock_fell, now);
        }
        self.shift_register = (self.shift_register >> 1) + (u8::from(self.data_high) << 7);
        self.clocks = self.clocks.saturating_add(1);
        self.sampled = Some(now);
    }

    /// Returns the byte that a rising LOAD decodes. After the wrong number of clocks, that is
    /// whatever the shift register holds.
    pub(super) fn load(&mut self, high: bool, now: u64) -> Option<u8> {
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

    pub(super) fn reset(&mut self, high: bool, now: u64) {
        if high {
            self.require(Rule::ResetPulse, 600, self.reset_changed, now);
        }
        self.in_reset = !high;
        self.shift_register = 0;
        self.reset_changed = Some(now);
    }
}
