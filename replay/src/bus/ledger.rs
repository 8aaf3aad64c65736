//! Adds up one module's traffic. Flawed pulses are held back until it is known whether they were a
//! fault, noise, or only the board's start.
//!
//! A few flawed pulses are taken for a start if LOAD rests low in one of them, or if the firmware
//! sets the module up just after them. In the end, starts that are too many count as faults.

use sce578x::sim::Rule;

use super::pulse::Pulse;
use super::start::MIN_REST_NS;
use crate::parts::CLOCKS_IN_A_BYTE;
use crate::report::{MAX_RESTARTS_IN_MID_BYTE, Traffic};
use crate::symptom::{Symptom, Tallies, Tally};
use crate::time::Time;

// A restart cuts one byte short. LOAD may then be low while other modules start, and a bootloader
// may blink its pin. A fault of the firmware spoils more pulses than these.
const MAX_CLOCKED_PULSES_OF_A_START: u64 = 3;
const MAX_PULSES_OF_A_START: u64 = 8;
/// A spike can split a pulse in two, and crowd the next.
const MAX_PULSES_FOR_EACH_SPIKE: u64 = 3;

const SHORT_RESET: Symptom = Symptom::Broken(Rule::ResetPulse);

/// A byte with which firmware may start.
#[derive(Clone, Copy, PartialEq)]
pub enum SetUp {
    Clear,
    ControlWord,
}

#[derive(Default)]
pub struct Ledger {
    settled: Traffic,
    pending: Pending,
    /// Starts in which the firmware was not sending to this module.
    clean_starts: Starts,
    /// Those in which it was. They look just like a fault at the end of a frame.
    starts_in_mid_byte: Starts,
    pulses: u64,
    /// Whether LOAD was already low when the capture began.
    started_low: bool,
    /// When the last pulse with clocks began. It is `None` until there is one after a start.
    last_clocked: Option<Time>,
    /// The last pulse's byte, if firmware may start with that.
    last_set_up: Option<SetUp>,
    /// Whether the firmware has sent a clear and then a control word, in that order.
    clears_first: bool,
}

/// The flaws since the last flawless pulse.
#[derive(Default)]
struct Pending {
    traffic: Traffic,
    clocked_pulses: u64,
    /// Whether the firmware was sending to this module when one of the pulses went wrong.
    is_in_mid_byte: bool,
    spikes: Tallies,
    /// What these pulses are, if they turn out to be the board's start.
    notes: Tallies,
}

/// The flaws that have been taken for starts.
#[derive(Default)]
struct Starts {
    count: u64,
    as_notes: Tallies,
    as_faults: Traffic,
}

impl Ledger {
    /// `set_up` is the pulse's byte, if firmware may start with that.
    pub fn add_pulse(&mut self, pulse: &Pulse, traffic: Traffic, set_up: Option<SetUp>) {
        let rests_low = pulse.clocks_before_rest.is_some() && traffic.bytes == 0;
        if rests_low || self.follows_a_start(pulse, &traffic, set_up) {
            self.excuse_as_start();
        }
        self.record(pulse, &traffic, set_up);

        // A whole byte that is sent during RESET is lost, whatever follows it.
        let is_lost_byte = traffic.bytes > 0 && pulse.in_reset && !pulse.is_partial;
        if traffic.is_flawless() || is_lost_byte {
            self.settle();
            self.settled.merge(&traffic);
        } else if rests_low {
            // This pulse is a start by its own shape, however many flaws came before it.
            self.settle();
            self.pending.add(pulse, &traffic);
            self.excuse_as_start();
            self.last_clocked = None;
        } else {
            self.pending.add(pulse, &traffic);
        }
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
        // The firmware sends something after a start, unless the capture ends first.
        let has_only_starts = self.settled.pulses() == 0;
        let are_too_many = self.starts_in_mid_byte.count > MAX_RESTARTS_IN_MID_BYTE;
        self.clean_starts.add_to(&mut self.settled, has_only_starts);
        self.starts_in_mid_byte.add_to(&mut self.settled, has_only_starts || are_too_many);
        self.settled
    }

    /// Keeps what later pulses are judged by.
    fn record(&mut self, pulse: &Pulse, traffic: &Traffic, set_up: Option<SetUp>) {
        self.started_low |= self.pulses == 0 && pulse.is_partial;
        self.pulses += 1;
        if traffic.bytes > 0 || (pulse.has_clocks() && !pulse.is_partial) {
            self.last_clocked = Some(pulse.start);
        }
        if self.last_set_up == Some(SetUp::Clear) && set_up == Some(SetUp::ControlWord) {
            self.clears_first = true;
        }
        self.last_set_up = set_up;
    }

    /// Whether this pulse shows that the flaws before it were the board's start.
    fn follows_a_start(&self, pulse: &Pulse, traffic: &Traffic, set_up: Option<SetUp>) -> bool {
        match set_up {
            Some(SetUp::Clear) => true,
            Some(SetUp::ControlWord) => {
                self.follows_empty_pulses(pulse)
                    || self.follows_low_start()
                    || self.word_opens_a_restart(pulse)
            }
            // With no sign that the firmware is starting, a spike is noise.
            None if self.pending.spikes.total() > 0 => false,
            // A fault can spoil the firmware's first byte. The flaws of that byte are then the
            // evidence, and not what LOAD saw before its pin was set up.
            None => {
                self.follows_empty_pulses(pulse)
                    || (self.follows_low_start() && !traffic.is_flawless())
            }
        }
    }

    /// Whether this is the first pulse with clocks. LOAD may have bounced as its pin was set up.
    fn follows_empty_pulses(&self, pulse: &Pulse) -> bool {
        self.last_clocked.is_none() && pulse.has_clocks() && self.pending.clocked_pulses == 0
    }

    /// Whether all that LOAD has done so far is to be low from the start of the capture, for no byte
    /// of its own.
    fn follows_low_start(&self) -> bool {
        self.last_clocked.is_none() && self.started_low && self.pulses == 1
    }

    /// Whether a control word in this pulse can be the first byte after a restart. It cannot if the
    /// firmware has been seen to clear first, because firmware starts in the same way each time.
    fn word_opens_a_restart(&self, pulse: &Pulse) -> bool {
        let is_a_rest_ago = |time| pulse.start.ns_since(time) >= MIN_REST_NS;
        self.last_clocked.is_some_and(is_a_rest_ago) && !self.clears_first
    }

    /// Takes the pending flaws for a start, if they are few enough.
    fn excuse_as_start(&mut self) {
        if self.pending.clocked_pulses > MAX_CLOCKED_PULSES_OF_A_START
            || self.pending.traffic.pulses() > MAX_PULSES_OF_A_START
        {
            return;
        }
        let Pending { mut traffic, is_in_mid_byte, notes, .. } = std::mem::take(&mut self.pending);
        if let Some(tally) = traffic.symptoms.get(SHORT_RESET) {
            self.settled.symptoms.add(tally);
            traffic.symptoms.remove(&[SHORT_RESET]);
        }
        let starts =
            if is_in_mid_byte { &mut self.starts_in_mid_byte } else { &mut self.clean_starts };
        starts.count += 1;
        starts.as_notes.merge(&notes);
        starts.as_faults.merge(&traffic);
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

impl Pending {
    fn add(&mut self, pulse: &Pulse, traffic: &Traffic) {
        self.traffic.merge(traffic);
        self.clocked_pulses += u64::from(pulse.has_clocks());
        // The clocks after a rest, or of a pulse that began before the capture, may be for others.
        let own_clocks = pulse.clocks_before_rest.unwrap_or(pulse.clocks);
        self.is_in_mid_byte |= own_clocks > 1 && !pulse.is_partial;
        // In a partial pulse, a short level may be another chip's quicker clock.
        if let Some(spike) = pulse.spike.filter(|_| !pulse.is_partial) {
            self.spikes.add(spike);
        }
        let is_part_of_a_byte = pulse.has_clocks() && pulse.clocks <= CLOCKS_IN_A_BYTE;
        let is_cut_short = is_part_of_a_byte && pulse.clocks_before_rest.is_none();
        let note = if is_cut_short { Symptom::CutShortAtStart } else { Symptom::LowAtStart };
        self.notes.add(pulse.tally(note));
    }
}

impl Starts {
    /// Adds them as notes, or as faults if they `are_disproved`. Pulses with no clocks stay notes even
    /// then, because they carry no bits.
    fn add_to(&self, traffic: &mut Traffic, are_disproved: bool) {
        if are_disproved && self.as_faults.has_clocks {
            traffic.merge(&self.as_faults);
        } else {
            traffic.symptoms.merge(&self.as_notes);
        }
    }
}
