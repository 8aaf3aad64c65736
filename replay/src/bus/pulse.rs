//! What happens while one LOAD is low.

use crate::parts::{CLOCK_EDGES_IN_A_BYTE, CLOCKS_IN_A_BYTE, MIN_CLOCK_PERIOD_NS};
use crate::report::{DataChanges, Traffic};
use crate::sampling::Sampling;
use crate::start::MIN_REST_NS;
use crate::symptom::{Measurement, Symptom, Tallies, Tally};
use crate::time::Time;

#[derive(Default)]
pub struct Pulse {
    pub module: usize,
    pub start: Time,
    /// Whether the capture lacks its start or its end, or RESET cut it short.
    pub is_partial: bool,
    /// Whether RESET was low at one of its clocks.
    pub in_reset: bool,
    /// Whether another module latched something during it.
    pub is_shared: bool,
    /// Whether SDCLK was high when LOAD fell.
    clock_was_high: bool,
    pub clocks: u32,
    pub data_changes: DataChanges,
    pub has_narrow_levels: bool,
    /// Its last spike on SDCLK or DATA.
    pub spike: Option<Tally>,
    /// When a clock last took a spike on DATA for its bit.
    flipped_at: Option<Time>,
    pub symptoms: Tallies,
    /// The longest time without a clock, until it [`has_clocks`](Self::has_clocks).
    pub wait_before_clocks_ns: f64,
    /// The same, in the whole pulse.
    pub longest_wait_ns: f64,
    /// Before the first clock, this is its start.
    last_clock: Time,
    /// The longest time between two of its clocks.
    longest_period_ns: f64,
    /// The first clock of the last group of eight. Before the first clock, this is its start too.
    byte_start: Time,
}

impl Pulse {
    pub fn new(module: usize, start: Time, clock_was_high: bool) -> Self {
        Self {
            module,
            start,
            clock_was_high,
            last_clock: start,
            byte_start: start,
            ..Self::default()
        }
    }

    pub fn add_symptom(&mut self, symptom: Symptom, measured: Measurement) {
        self.symptoms.add(Tally::new(symptom, self.module, self.start, measured));
    }

    /// Measures a wait that ends now, at a clock or at the rise of LOAD.
    pub fn end_wait(&mut self, now: Time) {
        self.longest_wait_ns = self.longest_wait_ns.max(now.ns_since(self.last_clock));
        if !self.has_clocks() {
            self.wait_before_clocks_ns = self.longest_wait_ns;
        }
    }

    /// An edge at `unsure_until` or before it is counted, but not timed.
    pub fn on_rising_clock(&mut self, now: Time, unsure_until: Time, sampling: &Sampling) {
        self.end_wait(now);
        if self.clocks % CLOCKS_IN_A_BYTE == 0 {
            self.byte_start = now;
        }
        if self.clocks > 0 {
            self.longest_period_ns = self.longest_period_ns.max(now.ns_since(self.last_clock));
        }
        self.clocks = self.clocks.saturating_add(1);
        self.last_clock = now;

        // The sampling error of seven periods is that of one, so they reveal a slightly fast clock.
        if self.clocks % CLOCKS_IN_A_BYTE == 0 && self.byte_start > unsure_until {
            let seven_periods_ns = now.ns_since(self.byte_start);
            if sampling.is_surely_under(seven_periods_ns, 7.0 * MIN_CLOCK_PERIOD_NS) {
                let ns = seven_periods_ns / 7.0;
                let period = Measurement::Duration { ns, minimum_ns: MIN_CLOCK_PERIOD_NS };
                self.add_symptom(Symptom::FastClock, period);
            }
        }
    }

    pub fn on_data_change(&mut self, now: Time, is_with_rise: bool) {
        self.data_changes.count += 1;
        if is_with_rise {
            self.data_changes.with_rise += 1;
            self.data_changes.first_with_rise.get_or_insert(now);
        }
    }

    /// DATA has had a level for only the sample at `time`, although its bits last longer.
    pub fn on_data_spike(&mut self, time: Time) {
        if self.clocks > 0 && self.last_clock == time {
            self.flipped_at = Some(time);
        }
    }

    /// The spike that has made its byte another one. A broken pulse has no byte to flip, and the last
    /// clocks of a stalled one may be another chip's, after a restart.
    pub fn flipped_bit(&self) -> Option<Tally> {
        let is_a_byte = self.clocks == CLOCKS_IN_A_BYTE && !self.is_partial && !self.in_reset;
        let time = self.flipped_at.filter(|_| is_a_byte && !self.has_stalled())?;
        Some(Tally::new(Symptom::FlippedBit, self.module, time, Measurement::None))
    }

    /// One edge may only be SDCLK taking its idle level.
    pub fn has_clocks(&self) -> bool {
        self.clocks > 1
    }

    /// Whether one long pause takes most of its time. A clock that is only slow has even periods.
    pub fn has_stalled(&self) -> bool {
        let span_ns = self.last_clock.ns_since(self.byte_start);
        self.longest_period_ns >= MIN_REST_NS && self.longest_period_ns > span_ns / 2.0
    }

    /// Clocks during a reset do not count, because another device may have the bus before LOAD is
    /// set up.
    pub fn has_several_bytes(&self) -> bool {
        self.clocks >= 2 * CLOCKS_IN_A_BYTE && !self.in_reset
    }

    /// A symptom of the whole pulse, with its count of clocks.
    pub fn tally(&self, symptom: Symptom) -> Tally {
        Tally::new(symptom, self.module, self.start, Measurement::Clocks(self.clocks))
    }

    /// What it has carried, now that it has ended.
    pub fn traffic(&self, sampling: &Sampling) -> Traffic {
        let mut traffic =
            Traffic { has_narrow_levels: self.has_narrow_levels, ..Traffic::default() };
        // The times of a pulse with no clocks do not matter.
        if self.has_clocks() {
            traffic.has_clocks = true;
            traffic.symptoms = self.symptoms.clone();
            traffic.data_changes = self.data_changes;
            if self.in_reset {
                traffic.symptoms.add(self.tally(Symptom::InReset));
            }
        }
        match self.clocks {
            ..8 => {
                traffic.symptoms.add(self.tally(Symptom::FewClocks));
                traffic.has_slow_short_pulse = !self.may_be_undersampled(sampling);
                if self.clock_was_high && self.clocks == CLOCKS_IN_A_BYTE - 1 {
                    traffic.symptoms.add(self.tally(Symptom::ClockStartsHigh));
                }
            }
            8 => {
                traffic.bytes = 1;
                // In a partial pulse, the change may be the supply coming up.
                traffic.has_data = self.data_changes.count > 0 && !self.is_partial;
            }
            9..16 => traffic.symptoms.add(self.tally(Symptom::ExtraClocks)),
            16.. => traffic.symptoms.add(self.tally(Symptom::ManyClocks)),
        }
        traffic
    }

    /// Whether its clocks could be what is left of eight that were quicker than the samples.
    fn may_be_undersampled(&self, sampling: &Sampling) -> bool {
        let span_ns = self.last_clock.ns_since(self.byte_start);
        span_ns < CLOCK_EDGES_IN_A_BYTE as f64 * sampling.period_ns
    }
}
