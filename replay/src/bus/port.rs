//! One module's serial input: its shift register, and the pulse of LOAD that is going on.

use sce578x::sim::Rule;

use super::Input;
use super::ledger::{Ledger, SetUp};
use super::pulse::Pulse;
use crate::channels::Line;
use crate::parts::{CLOCKS_IN_A_BYTE, Command, Part};
use crate::report::Traffic;
use crate::sampling::Sampling;
use crate::symptom::{Measurement, Symptom, Tally};
use crate::time::Time;

pub struct Port {
    pub part: &'static Part,
    module: usize,
    is_in_reset: bool,
    shift_register: u8,
    pulse: Option<Pulse>,
    /// When LOAD last rose.
    pulse_ended: Option<Time>,
    ledger: Ledger,
}

impl Port {
    pub fn new(module: usize, part: &'static Part) -> Self {
        Self {
            part,
            module,
            is_in_reset: false,
            shift_register: 0,
            pulse: None,
            pulse_ended: None,
            ledger: Ledger::default(),
        }
    }

    pub fn pulse_mut(&mut self) -> Option<&mut Pulse> {
        self.pulse.as_mut()
    }

    /// The clocks of the pulse that is going on.
    pub fn clocks(&self) -> u32 {
        self.pulse.as_ref().map_or(0, |pulse| pulse.clocks)
    }

    pub fn start_pulse(&mut self, now: Time) {
        self.pulse = Some(Pulse::new(self.module, now));
    }

    /// Takes a bit, if LOAD is low. The least significant comes first.
    pub fn shift_in(&mut self, bit: bool) {
        if let Some(pulse) = &mut self.pulse {
            self.shift_register = (self.shift_register >> 1) | (u8::from(bit) << 7);
            pulse.in_reset |= self.is_in_reset;
        }
    }

    /// Returns what the module gets from the pulse.
    pub fn end_pulse(&mut self, now: Time, sampling: &Sampling) -> Option<Input> {
        let mut pulse = self.pulse.take()?;
        pulse.check_for_rest(now);
        self.pulse_ended = Some(now);
        let has_eight_clocks = pulse.clocks == CLOCKS_IN_A_BYTE;
        if pulse.is_partial && !has_eight_clocks && !pulse.has_several_bytes() {
            return Some(Input::Gap);
        }

        let byte = self.shift_register;
        let input = if self.is_in_reset || !pulse.has_clocks() {
            None
        } else if !has_eight_clocks || pulse.in_reset {
            Some(Input::Junk(byte))
        } else if pulse.has_stalled() {
            Some(Input::StalledByte(byte))
        } else {
            Some(Input::Byte(byte))
        };
        let set_up = match input {
            Some(Input::Byte(byte) | Input::StalledByte(byte)) => self.set_up_by(byte),
            _ => None,
        };
        self.ledger.add_pulse(&pulse, pulse.traffic(sampling), set_up);
        input
    }

    fn set_up_by(&self, byte: u8) -> Option<SetUp> {
        if self.part.is_cleared_by(byte) {
            Some(SetUp::Clear)
        } else if self.part.command(byte) == Command::Control {
            Some(SetUp::ControlWord)
        } else {
            None
        }
    }

    pub fn on_reset(&mut self, high: bool) {
        self.is_in_reset = !high;
        self.shift_register = 0;
        self.ledger.on_reset(high);
        if let Some(pulse) = &mut self.pulse {
            // A falling RESET cuts the pulse short.
            pulse.is_partial |= !high;
        }
    }

    /// A level on `line` has lasted for one sample, in traffic that is far slower.
    pub fn on_spike(&mut self, line: Line, time: Time) {
        let spike = Tally::new(Symptom::Noise(line), self.module, time, Measurement::None);
        match (line, &mut self.pulse) {
            (Line::Reset, _) if self.part.has_reset => self.ledger.add_spike(spike),
            (Line::Load(module), _) if module == self.module => self.ledger.add_spike(spike),
            // On these two, a spike matters only if it spoils the pulse.
            (Line::Sdclk | Line::Data, Some(pulse)) => pulse.spike = Some(spike),
            // It came in the last sample of the pulse before, and was taken for a clock.
            (Line::Sdclk, None) if self.pulse_ended == Some(time) => self.ledger.add_spike(spike),
            _ => {}
        }
    }

    pub fn add_symptom(&mut self, tally: Tally) {
        let is_of_reset =
            matches!(tally.symptom, Symptom::Broken(Rule::ResetPulse) | Symptom::ResetBounce);
        match &mut self.pulse {
            Some(pulse) if !is_of_reset => pulse.symptoms.add(tally),
            _ => self.ledger.add_symptom(tally),
        }
    }

    /// The capture may end in the middle of a byte, but not of a pulse that has had two.
    pub fn finish(mut self, sampling: &Sampling) -> Traffic {
        if let Some(pulse) = self.pulse.filter(Pulse::has_several_bytes) {
            self.ledger.add_pulse(&pulse, pulse.traffic(sampling), None);
        }
        self.ledger.finish()
    }
}
