//! One module's serial input: its shift register, and the pulse of LOAD that is going on.

use sce578x::sim::Rule;

use super::ledger::Ledger;
use super::pulse::Pulse;
use crate::channels::Line;
use crate::counts::Counts;
use crate::event::{Event, Input};
use crate::parts::{CLOCKS_IN_A_BYTE, Command, Part};
use crate::report::{Reading, Traffic};
use crate::sampling::Sampling;
use crate::start::{Content, MIN_ROWS_OF_A_FRAME, Shape};
use crate::symptom::{Measurement, Symptom, Tally};
use crate::time::Time;

/// This many bytes of a long pulse show whether it carries a frame.
const MAX_BYTES_KEPT: usize = 16;

pub struct Port {
    pub part: &'static Part,
    module: usize,
    is_in_reset: bool,
    shift_register: u8,
    pulse: Option<Pulse>,
    /// The first bytes of that pulse.
    bytes: Vec<u8>,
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
            bytes: Vec::new(),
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

    pub fn start_pulse(&mut self, now: Time, clock_is_high: bool) {
        self.pulse = Some(Pulse::new(self.module, now, clock_is_high));
        self.bytes.clear();
    }

    /// Takes a bit, if LOAD is low. The least significant comes first.
    pub fn shift_in(&mut self, bit: bool) {
        if let Some(pulse) = &mut self.pulse {
            self.shift_register = (self.shift_register >> 1) | (u8::from(bit) << 7);
            pulse.in_reset |= self.is_in_reset;
            let ends_a_byte = pulse.clocks % CLOCKS_IN_A_BYTE == CLOCKS_IN_A_BYTE - 1;
            if ends_a_byte && self.bytes.len() < MAX_BYTES_KEPT {
                self.bytes.push(self.shift_register);
            }
        }
    }

    /// Returns what the module gets from the pulse.
    pub fn end_pulse(&mut self, now: Time, sampling: &Sampling) -> Option<Input> {
        let mut pulse = self.pulse.take()?;
        pulse.end_wait(now);
        let has_eight_clocks = pulse.clocks == CLOCKS_IN_A_BYTE;
        let is_unknown = pulse.is_partial && !has_eight_clocks && !pulse.has_several_bytes();
        if !is_unknown {
            self.enter_in_ledger(&pulse, sampling);
        }
        self.pulse_ended = Some(now);

        let byte = self.shift_register;
        if is_unknown {
            Some(Input::Gap)
        } else if self.is_in_reset || !pulse.has_clocks() {
            None
        } else if !has_eight_clocks || pulse.in_reset {
            Some(Input::Junk(byte))
        } else if pulse.has_stalled() {
            Some(Input::StalledByte(byte))
        } else {
            Some(Input::Byte(byte))
        }
    }

    fn enter_in_ledger(&mut self, pulse: &Pulse, sampling: &Sampling) {
        let traffic = pulse.traffic(sampling);
        let shape = Shape {
            content: self.content_of(pulse),
            is_flawless: traffic.is_flawless(),
            is_partial: pulse.is_partial,
            follows_a_spike: self.ledger.has_pending_spike(),
            load_high_ns: pulse.start.ns_since(self.pulse_ended.unwrap_or(pulse.start)),
            wait_before_clocks_ns: pulse.wait_before_clocks_ns,
            longest_wait_ns: pulse.longest_wait_ns,
        };
        self.ledger.add_pulse(pulse, &shape, &traffic);
    }

    fn content_of(&self, pulse: &Pulse) -> Content {
        let byte = self.shift_register;
        let is_byte = pulse.clocks == CLOCKS_IN_A_BYTE;
        if pulse.has_several_bytes() && !pulse.is_shared && self.bytes_would_draw() {
            Content::Frame
        } else if is_byte && !pulse.in_reset {
            match self.part.command(byte) {
                _ if self.part.is_cleared_by(byte) => Content::Clear,
                Command::Control => Content::ControlWord,
                _ => Content::OtherByte,
            }
        } else if pulse.is_partial || pulse.is_shared || !pulse.has_clocks() {
            Content::Nothing
        } else if is_byte {
            Content::LostByte
        } else {
            Content::Junk
        }
    }

    /// Whether the last pulse's bytes all make sense to the part, and have the rows of a frame.
    fn bytes_would_draw(&self) -> bool {
        let event =
            |&byte| Event { module: self.module, time: Time::default(), input: Input::Byte(byte) };
        let events: Vec<Event> = self.bytes.iter().map(event).collect();
        let counts = Counts::of(&events, Reading { part: self.part, reversed: false });
        counts.odd == 0 && counts.rows >= MIN_ROWS_OF_A_FRAME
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
        if let Some(pulse) = self.pulse.take().filter(Pulse::has_several_bytes) {
            self.enter_in_ledger(&pulse, sampling);
        }
        self.ledger.finish()
    }
}
