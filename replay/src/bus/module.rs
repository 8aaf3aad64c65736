//! Judges each pulse of one module's LOAD: is it a byte, a fault, or neither?

use super::pulse::Pulse;
use super::{Event, Findings};
use crate::parts::CLEAR;
use crate::sampling::Sampling;
use crate::signs::{Sign, Signs, Tally};

#[derive(Default)]
pub struct Module {
    /// The pulse that is going on.
    pub pulse: Option<Pulse>,
    has_had_a_byte: bool,
    /// Pulses with no clock, or one. A board makes them as it sets up its pins, so they do not count
    /// before the first byte, a clear or a reset.
    pub strays: Signs,
}

impl Module {
    /// Judges a pulse that has ended, and latched `byte`.
    pub fn judge(
        &mut self,
        mut pulse: Pulse,
        byte: Option<u8>,
        sampling: &Sampling,
        findings: &mut Findings,
    ) -> Option<Event> {
        let Pulse { module, clocks, start, .. } = pulse;
        if pulse.is_partial && clocks != 8 && !pulse.has_several_bytes() {
            return Some(Event::Gap(module));
        }
        if clocks <= 1 {
            self.strays.add(Tally::new(Sign::FewClocks, start, module, clocks.into()));
            return None;
        }
        let strays = std::mem::take(&mut self.strays);
        if std::mem::replace(&mut self.has_had_a_byte, true) && byte != Some(CLEAR) {
            findings.signs.add_all(strays.0);
        }

        findings.has_clocks = true;
        findings.has_data |= pulse.data_moves;
        match clocks {
            8 => findings.bytes += 1,
            ..8 => pulse.note(Sign::FewClocks, clocks),
            9..16 => pulse.note(Sign::ExtraClocks, clocks),
            16.. => pulse.note(Sign::ManyClocks, clocks),
        }
        findings.has_slow_short_pulse |= clocks < 8 && !pulse.may_be_undersampled(sampling);
        if pulse.in_reset {
            pulse.note(Sign::InReset, 0);
        }
        findings.signs.add_all(pulse.signs.0);
        byte.map(|byte| match clocks {
            8 if !pulse.in_reset => Event::Byte(module, byte),
            _ => Event::Junk(module, byte),
        })
    }

    /// The capture may end in the middle of a byte, but not of a pulse that has had two.
    pub fn finish(self, findings: &mut Findings) {
        findings.signs.add_all(self.strays.0);
        if let Some(mut pulse) = self.pulse.filter(Pulse::has_several_bytes) {
            findings.has_clocks = true;
            pulse.note(Sign::ManyClocks, pulse.clocks);
            findings.signs.add_all(pulse.signs.0);
        }
    }
}
