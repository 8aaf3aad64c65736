//! Turns a capture's edges into bytes, and notes what is wrong on the wires.

pub mod data_phase;
mod module;
mod pulse;
mod wires;

use sce578x::sim::{Line, Model};

use crate::file::Moment;
use crate::sampling::Sampling;
use crate::signs::Signs;
use crate::survey::Survey;
use crate::wiring::Wiring;
use crate::words::Time;
use data_phase::DataPhase;
use module::Module;
use pulse::Pulse;
use wires::Wires;

/// What the modules get from the bus.
#[derive(Clone, Copy)]
pub enum Event {
    Byte {
        module: usize,
        byte: u8,
    },
    /// What a module latches after the wrong number of clocks.
    Junk {
        module: usize,
        byte: u8,
    },
    /// A module may have had bytes that are not in the capture.
    Gap {
        module: usize,
    },
    Reset,
}

/// What the whole capture showed on the wires.
#[derive(Default)]
pub struct Findings {
    pub signs: Signs,
    pub data_phase: DataPhase,
    /// How many pulses of LOAD were judged, and how many of them had eight clocks.
    pub pulses: u64,
    pub bytes: u64,
    /// Whether SDCLK was ever high or low for one sample only, so that shorter pulses may be lost.
    pub has_narrow_clocks: bool,
    /// Whether a pulse lacked clocks that the sampling cannot have lost, narrow ones aside.
    pub has_slow_short_pulse: bool,
}

pub struct Bus<'a> {
    wires: Wires<'a>,
    wiring: &'a Wiring,
    sampling: &'a Sampling,
    has_reset: bool,
    modules: Vec<Module>,
    findings: Findings,
    events: Vec<Event>,
    /// Whether each channel had a level in the last moment.
    known: Vec<bool>,
    now: Time,
    clock_changed: Time,
}

impl<'a> Bus<'a> {
    pub fn new(model: Model, survey: &'a Survey) -> Self {
        let Survey { wiring, sampling, channels, start } = survey;
        Self {
            wires: Wires::new(model, wiring.loads.len(), sampling, *start),
            wiring,
            sampling,
            has_reset: model != Model::Scdq554x,
            modules: wiring.loads.iter().map(|_| Module::default()).collect(),
            findings: Findings::default(),
            events: Vec::new(),
            known: vec![false; channels.len()],
            now: *start,
            clock_changed: *start,
        }
    }

    /// Plays the edges of one sample, in the order that is most harmless.
    pub fn pass(&mut self, moment: &Moment) -> Vec<Event> {
        self.now = moment.time;
        // A line with no level rests.
        let (wiring, level) = (self.wiring, |channel: usize| moment.levels[channel]);
        let [sdclk, data] = [wiring.sdclk, wiring.data].map(|it| level(it) == Some(true));
        let in_reset = self.has_reset && wiring.reset.is_some_and(|it| level(it) == Some(false));
        let is_selected = |module: &usize| level(wiring.loads[*module]) == Some(false);
        let (modules, clock_was_high) = (0..self.modules.len(), self.wires.is_high(Line::Sdclk));
        let has_break = self.note_breaks(moment);

        if !in_reset {
            self.set_reset(true);
        }
        if !sdclk {
            self.set_clock(false);
        }
        for module in modules.clone().filter(is_selected) {
            // A simulator whose pins take no time can end a byte and start the next at one time.
            let has_byte = self.modules[module].pulse.as_ref().is_some_and(|it| it.clocks == 8);
            if has_byte && moment.touched_high[wiring.loads[module]] && self.sampling.is_exact() {
                self.raise_load(module);
            }
            self.lower_load(module, clock_was_high);
        }
        if has_break || level(wiring.sdclk).is_none() {
            self.pulses().for_each(|pulse| pulse.is_partial = true);
        }
        let data_changes = self.set_data(data);
        if sdclk {
            self.set_clock(true);
        }
        if data_changes && !has_break && self.pulses().next().is_some() {
            self.findings.data_phase.data_changes(self.now, sdclk, self.sampling);
        }
        modules.filter(|module| !is_selected(module)).for_each(|module| self.raise_load(module));
        if in_reset {
            self.set_reset(false);
        }
        std::mem::take(&mut self.events)
    }

    pub fn finish(mut self) -> Findings {
        self.modules.into_iter().for_each(|module| module.finish(&mut self.findings));
        self.findings
    }

    /// Whether a line's data starts or stops at this moment.
    fn note_breaks(&mut self, moment: &Moment) -> bool {
        let Wiring { sdclk, data, loads, reset, .. } = self.wiring;
        let mut has_break = false;
        for &channel in [sdclk, data].into_iter().chain(loads).chain(reset) {
            let is_known = moment.levels[channel].is_some();
            let was_known = std::mem::replace(&mut self.known[channel], is_known);
            has_break |= was_known != is_known;
            if was_known && !is_known {
                self.events.extend((0..loads.len()).map(|module| Event::Gap { module }));
            }
        }
        if has_break {
            self.wires.unsure_until = self.now;
        }
        has_break
    }

    fn pulses(&mut self) -> impl Iterator<Item = &mut Pulse> {
        self.modules.iter_mut().filter_map(|module| module.pulse.as_mut())
    }

    fn set_reset(&mut self, high: bool) {
        if self.drive(Line::Reset, high) {
            self.events.push(Event::Reset);
            self.modules.iter_mut().for_each(Module::reset);
            self.pulses().for_each(|pulse| pulse.is_partial |= !high);
        }
    }

    fn set_clock(&mut self, high: bool) {
        if !self.drive(Line::Sdclk, high) {
            return;
        }
        let (now, unsure_until, sampling) = (self.now, self.wires.unsure_until, self.sampling);
        let changed = std::mem::replace(&mut self.clock_changed, now);
        if changed > unsure_until && self.pulses().next().is_some() {
            self.findings.has_narrow_clocks |= sampling.is_one_sample(now.ns_since(changed));
        }
        if high {
            self.findings.data_phase.clock_rises(now, sampling);
            let in_reset = !self.wires.is_high(Line::Reset);
            for pulse in self.pulses() {
                pulse.clock_rises(now, unsure_until, sampling);
                pulse.in_reset |= in_reset;
            }
        }
    }

    fn set_data(&mut self, high: bool) -> bool {
        let changes = self.drive(Line::Data, high);
        if changes && high {
            self.pulses().for_each(|pulse| pulse.data_pulses = pulse.data_pulses.saturating_add(1));
        }
        changes
    }

    fn lower_load(&mut self, module: usize, clock_was_high: bool) {
        if self.modules[module].pulse.is_none() {
            let pulse = self.modules[module].pulse.insert(Pulse::new(module, self.now));
            pulse.clock_rests_high = clock_was_high;
            self.drive(Line::Load(module), false);
        }
    }

    fn raise_load(&mut self, module: usize) {
        self.drive(Line::Load(module), true);
        let Some(mut pulse) = self.modules[module].pulse.take() else { return };
        pulse.clock_rests_high &= self.wires.is_high(Line::Sdclk);
        let byte = self.wires.take_byte(module);
        let event = self.modules[module].judge(pulse, byte, self.sampling, &mut self.findings);
        if let None | Some(Event::Gap { .. }) = event {
            self.wires.unsure_until = self.now;
        }
        self.events.extend(event);
    }

    /// Sets a line. Returns whether that changed it.
    fn drive(&mut self, line: Line, high: bool) -> bool {
        if self.wires.is_high(line) == high {
            return false;
        }
        for tally in self.wires.set(self.now, line, high) {
            let pulse = self.modules[tally.module].pulse.as_mut();
            pulse.map_or(&mut self.findings.signs, |pulse| &mut pulse.signs).add(tally);
        }
        true
    }
}
