//! Adds up one module's traffic. Flawed pulses are held back until what follows them shows whether
//! they were a fault, noise, or only the board's start.

use sce578x::sim::Rule;

use super::pulse::Pulse;
use crate::parts::CLOCKS_IN_A_BYTE;
use crate::report::Traffic;
use crate::symptom::{Symptom, Tallies, Tally};

// A restart cuts one byte short. LOAD may then be low while other modules start, and a bootloader
// may blink its pin. A fault of the firmware spoils more pulses than these.
const MAX_CLOCKED_PULSES_OF_A_START: u64 = 3;
const MAX_PULSES_OF_A_START: u64 = 8;
/// A spike can split a pulse in two, and crowd the next.
const MAX_PULSES_FOR_EACH_SPIKE: u64 = 3;

const SHORT_RESET: Symptom = Symptom::Broken(Rule::ResetPulse);

#[derive(Default)]
pub struct Ledger {
    settled: Traffic,
    pending: Pending,
    pulses: u64,
    /// Whether LOAD was already low when the capture began.
    started_low: bool,
    has_had_clocks: bool,
}

/// The flaws since the last flawless pulse.
#[derive(Default)]
struct Pending {
    traffic: Traffic,
    clocked_pulses: u64,
    spikes: Tallies,
    /// What these pulses are, if they turn out to be the board's start.
    notes: Tallies,
}

impl Ledger {
    pub fn add_pulse(&mut self, pulse: &Pulse, traffic: Traffic) {
        if self.is_after_pin_setup(pulse, &traffic) {
            self.excuse_as_start();
        }
        self.started_low |= self.pulses == 0 && pulse.is_partial;
        self.has_had_clocks |= traffic.bytes > 0 || (pulse.has_clocks() && !pulse.is_partial);
        self.pulses += 1;

        // A whole byte that is sent during RESET is lost, whatever follows it.
        let is_lost_byte = traffic.bytes > 0 && pulse.in_reset && !pulse.is_partial;
        if traffic.is_flawless() || is_lost_byte {
            self.settle();
            self.settled.merge(&traffic);
            return;
        }

        self.pending.traffic.merge(&traffic);
        if pulse.has_clocks() {
            self.pending.clocked_pulses += 1;
        }
        if let Some(spike) = pulse.spike {
            self.pending.spikes.add(spike);
        }
        let is_part_of_a_byte = pulse.has_clocks() && pulse.clocks <= CLOCKS_IN_A_BYTE;
        let note = if is_part_of_a_byte { Symptom::CutShortAtStart } else { Symptom::LowAtStart };
        self.pending.notes.add(Tally::new(note, pulse.module, pulse.start, pulse.clocks.into()));
    }

    /// Adds a symptom that belongs to no pulse.
    pub fn add_symptom(&mut self, tally: Tally) {
        self.pending.traffic.symptoms.add(tally);
    }

    /// Adds a spike that belongs to no pulse.
    pub fn add_spike(&mut self, spike: Tally) {
        self.pending.spikes.add(spike);
    }

    /// Call this before the clear's own pulse is added.
    pub fn on_clear(&mut self) {
        self.excuse_as_start();
    }

    pub fn on_reset(&mut self, high: bool) {
        if high {
            // Only another pulse of RESET makes up for one that was too short.
            self.pending.traffic.symptoms.remove(&[SHORT_RESET]);
        }
        // RESET also falls when the board is switched off, which cuts only one byte short.
        if high || self.pending.traffic.pulses() == 1 {
            self.excuse_as_start();
        }
    }

    pub fn finish(mut self) -> Traffic {
        self.settle();
        self.settled
    }

    /// Whether the pulses before this one are the board's start, although no clear follows them. Some
    /// programs send none, and a fault can spoil it.
    fn is_after_pin_setup(&self, pulse: &Pulse, traffic: &Traffic) -> bool {
        if self.pending.spikes.total() > 0 {
            return false;
        }
        let is_first_with_clocks = pulse.has_clocks() && !self.has_had_clocks;
        let follows_empty_pulses =
            self.pending.clocked_pulses == 0 && self.pending.traffic.pulses() > 0;
        // The faults of this pulse are then the evidence, and not what LOAD saw before its setup.
        let is_flawed_after_low_start =
            self.started_low && self.pulses == 1 && !traffic.is_flawless();
        (is_first_with_clocks && follows_empty_pulses) || is_flawed_after_low_start
    }

    /// Turns the pending flaws into notes, if they are few enough.
    fn excuse_as_start(&mut self) {
        if self.pending.clocked_pulses > MAX_CLOCKED_PULSES_OF_A_START
            || self.pending.traffic.pulses() > MAX_PULSES_OF_A_START
        {
            return;
        }
        let Pending { traffic, notes, .. } = std::mem::take(&mut self.pending);
        self.settled.symptoms.merge(&notes);
        if let Some(tally) = traffic.symptoms.get(SHORT_RESET) {
            self.settled.symptoms.add(tally);
        }
    }

    /// Counts the pending flaws as noise if spikes explain them all, and else as they are.
    fn settle(&mut self) {
        let Pending { traffic, spikes, .. } = std::mem::take(&mut self.pending);
        let spike_count = spikes.total();
        if spike_count > 0 && traffic.pulses() <= spike_count * MAX_PULSES_FOR_EACH_SPIKE {
            self.settled.bytes += traffic.bytes;
            self.settled.symptoms.merge(&spikes);
        } else {
            self.settled.merge(&traffic);
        }
    }
}
