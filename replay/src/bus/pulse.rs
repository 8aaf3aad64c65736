//! What happens while one LOAD is low.

use crate::parts::{CLOCK_EDGES_IN_A_BYTE, MIN_CLOCK_PERIOD_NS};
use crate::sampling::Sampling;
use crate::symptom::{Symptom, Tallies, Tally};
use crate::time::Time;

#[derive(Default)]
pub struct Pulse {
    pub module: usize,
    pub start: Time,
    /// Whether the capture lacks its start or its end, or RESET cut it short.
    pub is_partial: bool,
    /// Whether RESET was low at one of its clocks.
    pub in_reset: bool,
    pub clocks: u32,
    pub data_moves: bool,
    /// These count only if the pulse turns out to carry something.
    pub symptoms: Tallies,
    last_clock: Time,
    /// The first clock of the last group of eight.
    byte_start: Time,
}

impl Pulse {
    pub fn new(module: usize, start: Time) -> Self {
        Self { module, start, ..Self::default() }
    }

    pub fn add_symptom(&mut self, symptom: Symptom, measured: f64) {
        self.symptoms.add(Tally::new(symptom, self.module, self.start, measured));
    }

    /// An edge at `unsure_until` or before it is counted, but not timed.
    pub fn on_rising_clock(&mut self, now: Time, unsure_until: Time, sampling: &Sampling) {
        if self.clocks % 8 == 0 {
            self.byte_start = now;
        }
        self.clocks = self.clocks.saturating_add(1);
        self.last_clock = now;

        // Seven periods have no more error than one, so they show a slightly fast clock.
        if self.clocks % 8 == 0 && self.byte_start > unsure_until {
            let seven_periods_ns = now.ns_since(self.byte_start);
            if sampling.is_surely_under(seven_periods_ns, 7.0 * MIN_CLOCK_PERIOD_NS) {
                self.add_symptom(Symptom::FastClock, seven_periods_ns / 7.0);
            }
        }
    }

    /// Clocks during a reset do not count, because another device may have the bus before LOAD is
    /// set up.
    pub fn has_several_bytes(&self) -> bool {
        self.clocks >= 16 && !self.in_reset
    }

    /// Whether its clocks could be what is left of eight that were quicker than the samples.
    pub fn may_be_undersampled(&self, sampling: &Sampling) -> bool {
        let span_ns = self.last_clock.ns_since(self.byte_start);
        span_ns < CLOCK_EDGES_IN_A_BYTE as f64 * sampling.period_ns
    }
}
