//! Adds up one module's traffic, and decides what each flawed pulse counts as.
//!
//! A flawed pulse is pending until it is known whether it was a fault, noise, or only the board's start.
//! [`crate::start`] says whether the firmware begins with a pulse. From that, this file decides:
//!
//! - The pending flaws become notes when the firmware begins or RESET moves, if they are few enough.
//! - Otherwise a flawless pulse settles them: as noise if spikes explain them all, and else as faults.
//! - Starts that interrupt the module's own bytes too often are faults after all.

use sce578x::sim::Rule;

use super::pulse::Pulse;
use crate::parts::CLOCKS_IN_A_BYTE;
use crate::report::Traffic;
use crate::start::{self, Content, History, Kind, MAX_RESTARTS_IN_MID_BYTE, Shape};
use crate::symptom::{Symptom, Tallies, Tally};

/// A spike can split a pulse in two, and crowd the next.
const MAX_PULSES_FOR_EACH_SPIKE: u64 = 3;

const SHORT_RESET: Symptom = Symptom::Broken(Rule::ResetPulse);

#[derive(Default)]
pub struct Ledger {
    history: History,
    settled: Traffic,
    pending: Flaws,
    /// The starts that interrupted this module's own bytes. If they are too many, they are faults.
    interruptions: Flaws,
    interruption_count: u64,
}

/// Some flawed pulses.
#[derive(Default)]
struct Flaws {
    /// What they are, unless they were a start.
    traffic: Traffic,
    /// What they are if they were.
    notes: Tallies,
    spikes: Tallies,
    clocked_pulses: u64,
    is_in_mid_byte: bool,
}

impl Ledger {
    pub fn add_pulse(&mut self, pulse: &Pulse, shape: &Shape, traffic: &Traffic) {
        match start::classify(&self.history, shape) {
            Kind::Begins => self.count_as_start(),
            Kind::MayBegin => {
                self.pending.mark_unclear();
                self.count_as_start();
            }
            Kind::Rest => {
                self.count_as_start();
                self.settle();
            }
            Kind::Ordinary => {}
        }
        // This is never pending: the pulse may have no other flaw, and a start must not excuse it.
        if let Some(spike) = pulse.flipped_bit() {
            self.settled.symptoms.add(spike);
        }
        // A lost byte is missing from the picture, whatever follows it.
        if shape.is_flawless || shape.content == Content::LostByte {
            self.settle();
            self.settled.merge(traffic);
        } else {
            self.pending.add(pulse, shape, traffic);
            self.pending.is_in_mid_byte |= self.history.is_in_mid_byte(shape);
        }
        self.history.add(shape);
    }

    /// Adds a symptom that belongs to no pulse.
    pub fn add_symptom(&mut self, tally: Tally) {
        if tally.symptom.is_harmless() {
            self.settled.symptoms.add(tally);
        } else {
            self.pending.traffic.symptoms.add(tally);
        }
    }

    /// Adds a spike that belongs to no pulse.
    pub fn add_spike(&mut self, spike: Tally) {
        self.pending.spikes.add(spike);
    }

    pub fn has_pending_spike(&self) -> bool {
        self.pending.spikes.total() > 0
    }

    pub fn on_reset(&mut self, high: bool) {
        if high {
            // Only another pulse of RESET makes up for one that was too short.
            self.pending.traffic.symptoms.remove(&[SHORT_RESET]);
        }
        self.count_as_start();
    }

    pub fn finish(mut self) -> Traffic {
        // A rest is known only beside the firmware's own waits, so it takes a settled pulse to tell.
        if self.history.is_resting() && self.settled.pulses() > 0 {
            self.count_as_start();
        }
        self.settle();
        if self.interruption_count > MAX_RESTARTS_IN_MID_BYTE {
            self.settled.merge(&self.interruptions.traffic);
        } else {
            self.settled.symptoms.merge(&self.interruptions.notes);
        }
        self.settled
    }

    /// Counts the pending flaws as a start, if they are few enough.
    fn count_as_start(&mut self) {
        if !start::can_be_one_start(self.pending.traffic.pulses(), self.pending.clocked_pulses) {
            return;
        }
        let Flaws { mut traffic, notes, is_in_mid_byte, .. } = std::mem::take(&mut self.pending);
        if let Some(tally) = traffic.symptoms.get(SHORT_RESET) {
            self.pending.traffic.symptoms.add(tally);
            traffic.symptoms.remove(&[SHORT_RESET]);
        }
        if is_in_mid_byte {
            self.interruption_count += 1;
            self.interruptions.notes.merge(&notes);
            self.interruptions.traffic.merge(&traffic);
        } else {
            self.settled.symptoms.merge(&notes);
        }
    }

    /// Counts the pending flaws as noise if spikes explain them all, and else as they are.
    fn settle(&mut self) {
        let Flaws { traffic, spikes, .. } = std::mem::take(&mut self.pending);
        let spike_count = spikes.total();
        if spike_count > 0 && traffic.pulses() <= spike_count * MAX_PULSES_FOR_EACH_SPIKE {
            self.settled.bytes += traffic.bytes;
            self.settled.symptoms.merge(&spikes);
        } else {
            self.settled.merge(&traffic);
        }
    }
}

impl Flaws {
    fn add(&mut self, pulse: &Pulse, shape: &Shape, traffic: &Traffic) {
        self.traffic.merge(traffic);
        self.clocked_pulses += u64::from(pulse.has_clocks());
        // In a partial pulse, a short level may be another chip's quicker clock.
        if let Some(spike) = pulse.spike.filter(|_| !pulse.is_partial) {
            self.spikes.add(spike);
        }
        let is_part_of_a_byte = pulse.has_clocks() && pulse.clocks <= CLOCKS_IN_A_BYTE;
        let note = match shape.content {
            Content::Frame => Symptom::StartOrFault,
            _ if is_part_of_a_byte => Symptom::CutShortAtStart,
            _ => Symptom::LowAtStart,
        };
        self.notes.add(pulse.tally(note));
    }

    fn mark_unclear(&mut self) {
        for note in std::mem::take(&mut self.notes).iter() {
            self.notes.add(Tally { symptom: Symptom::StartOrFault, ..note });
        }
    }
}
