//! What happens while one LOAD is low.

use crate::parts::{CLOCK_PERIOD_NS, EDGES_OF_A_BYTE};
use crate::sampling::Sampling;
use crate::signs::{Sign, Signs, Tally};
use crate::words::Time;

#[derive(Default)]
pub struct Pulse {
    pub module: usize,
    pub start: Time,
    /// The capture lacks its start or its end, or RESET cut it short.
    pub is_partial: bool,
    pub in_reset: bool,
    pub clocks: u32,
    pub data_moves: bool,
    /// These count only if the pulse turns out to carry something.
    pub signs: Signs,
    last_clock: Time,
    /// The first clock of the last group of eight.
    byte_start: Time,
}

impl Pulse {
    pub fn new(module: usize, start: Time) -> Self {
        Self { module, start, ..Self::default() }
    }

    pub fn note(&mut self, sign: Sign, measured: impl Into<f64>) {
        self.signs.add(Tally::new(sign, self.start, self.module, measured.into()));
    }

    /// An edge at `unsure_until` or before it is counted, but not timed.
    pub fn clock_rises(&mut self, time: Time, unsure_until: Time, sampling: &Sampling) {
        if self.clocks % 8 == 0 {
            self.byte_start = time;
        }
        (self.clocks, self.last_clock) = (self.clocks.saturating_add(1), time);
        // Seven periods have no more error than one, so they show a slightly fast clock.
        let ns = time.ns_since(self.byte_start);
        let ends_byte = self.clocks % 8 == 0 && self.byte_start > unsure_until;
        if ends_byte && sampling.is_surely_under(ns, 7.0 * CLOCK_PERIOD_NS) {
            self.note(Sign::FastClock, ns / 7.0);
        }
    }

    /// During a reset, another device may have the bus before LOAD is set up.
    pub fn has_several_bytes(&self) -> bool {
        self.clocks >= 16 && !self.in_reset
    }

    /// Whether its clocks could be what is left of eight that were quicker than the samples.
    pub fn may_be_undersampled(&self, sampling: &Sampling) -> bool {
        self.last_clock.ns_since(self.byte_start) < EDGES_OF_A_BYTE as f64 * sampling.period_ns
    }
}
