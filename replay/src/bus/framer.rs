//! Judges each pulse of one module's LOAD: is it a byte, a fault, or neither?

use super::Input;
use super::pulse::Pulse;
use crate::parts::CLEAR;
use crate::report::Traffic;
use crate::sampling::Sampling;
use crate::symptom::{Symptom, Tallies, Tally};

#[derive(Default)]
pub struct Framer {
    pub traffic: Traffic,
    has_had_a_byte: bool,
    /// Pulses with no clock, or one. A board makes them as it sets up its pins, so they do not count
    /// before the first byte, a clear or a reset.
    empty_pulses: Tallies,
}

impl Framer {
    /// Judges a pulse that has ended. Returns what the module gets from it.
    pub fn on_pulse(
        &mut self,
        mut pulse: Pulse,
        latched: Option<u8>,
        sampling: &Sampling,
    ) -> Option<Input> {
        let clocks = pulse.clocks;
        if pulse.is_partial && clocks != 8 && !pulse.has_several_bytes() {
            return Some(Input::Gap);
        }
        if clocks <= 1 {
            let tally = Tally::new(Symptom::FewClocks, pulse.module, pulse.start, clocks.into());
            self.empty_pulses.add(tally);
            return None;
        }
        let empty_pulses = std::mem::take(&mut self.empty_pulses);
        if self.has_had_a_byte && latched != Some(CLEAR) {
            self.traffic.symptoms.merge(&empty_pulses);
        }
        self.has_had_a_byte = true;

        self.traffic.has_clocks = true;
        self.traffic.has_data |= pulse.data_moves;
        self.traffic.has_slow_short_pulse |= clocks < 8 && !pulse.may_be_undersampled(sampling);
        match clocks {
            8 => self.traffic.bytes += 1,
            ..8 => pulse.add_symptom(Symptom::FewClocks, clocks.into()),
            9..16 => pulse.add_symptom(Symptom::ExtraClocks, clocks.into()),
            16.. => pulse.add_symptom(Symptom::ManyClocks, clocks.into()),
        }
        if pulse.in_reset {
            pulse.add_symptom(Symptom::InReset, 0.0);
        }
        self.traffic.symptoms.merge(&pulse.symptoms);

        let byte = latched?;
        Some(if clocks == 8 && !pulse.in_reset { Input::Byte(byte) } else { Input::Junk(byte) })
    }

    /// Adds a symptom that shows between two pulses.
    pub fn add_symptom(&mut self, tally: Tally) {
        self.traffic.symptoms.add(tally);
    }

    pub fn on_reset(&mut self) {
        self.empty_pulses = Tallies::default();
    }

    /// The capture may end in the middle of a byte, but not of a pulse that has had two.
    pub fn finish(mut self, unfinished: Option<Pulse>) -> Traffic {
        self.traffic.symptoms.merge(&self.empty_pulses);
        if let Some(mut pulse) = unfinished.filter(Pulse::has_several_bytes) {
            pulse.add_symptom(Symptom::ManyClocks, pulse.clocks.into());
            self.traffic.has_clocks = true;
            self.traffic.symptoms.merge(&pulse.symptoms);
        }
        self.traffic
    }
}
