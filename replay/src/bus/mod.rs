//! Turns a capture's edges into bytes, and notes what is wrong on the wires.

mod data_phase;
mod module;
mod pulse;
mod wires;

use sce578x::sim::{Line, Rule};

use crate::file::{Moment, Rate};
use crate::parts::{Part, SHORTEST_GAP_NS};
use crate::sampling::Sampling;
use crate::signs::{Sign, Signs, Tally};
use crate::survey::Survey;
use crate::wiring::Wiring;
use crate::words::Time;
use data_phase::DataPhase;
use module::Module;
use pulse::Pulse;
use wires::Wires;

/// What the modules get from the bus. The number is that of a module.
#[derive(Clone, Copy)]
pub enum Event {
    Byte(usize, u8),
    /// What it latches after the wrong number of clocks.
    Junk(usize, u8),
    /// It may have had bytes that are not in the capture.
    Gap(usize),
    /// Whether RESET is now high.
    Reset(bool),
}

/// What the whole capture showed on the wires.
#[derive(Default)]
pub struct Findings {
    pub signs: Signs,
    pub data_phase: DataPhase,
    /// How many pulses of LOAD had eight clocks.
    pub bytes: u64,
    /// Whether any pulse had several clocks, and whether DATA moved in one of those.
    pub has_clocks: bool,
    pub has_data: bool,
    /// Whether SDCLK or DATA ever had a level for one sample only, so that others may be lost.
    pub has_narrow_pulses: bool,
    /// Whether a pulse lacked clocks that the sampling cannot have lost, narrow ones aside.
    pub has_slow_short_pulse: bool,
}

impl Findings {
    /// The pulses without eight clocks, apart from those of a board's start.
    pub fn broken_pulses(&self) -> u64 {
        let signs = [Sign::FewClocks, Sign::ExtraClocks, Sign::ManyClocks].into_iter();
        signs.filter_map(|sign| self.signs.get(sign)).map(|tally| tally.count).sum()
    }

    pub fn has_mostly_bytes(&self) -> bool {
        self.bytes > self.broken_pulses()
    }
}

pub struct Bus<'a> {
    wires: Wires<'a>,
    wiring: &'a Wiring,
    sampling: &'a Sampling,
    has_reset: bool,
    modules: Vec<Module>,
    findings: Findings,
    events: Vec<Event>,
    /// Whether each line had a level in the last moment.
    known: Vec<bool>,
    now: Time,
    /// When SDCLK and DATA last changed.
    changed: [Time; 2],
    /// Whether Wokwi has put SDCLK's change after the others of this moment.
    clock_is_last: bool,
    /// A LOAD that rose while SDCLK was high. It is a fault if SDCLK does not stay so.
    early_load: Option<Tally>,
}

impl<'a> Bus<'a> {
    pub fn new(part: &Part, wiring: &'a Wiring, survey: &'a Survey) -> Self {
        let (sampling, start) = (&survey.sampling, survey.start);
        Self {
            wires: Wires::new(part.model, wiring.loads.len(), sampling, start),
            wiring,
            sampling,
            has_reset: part.has_reset,
            modules: wiring.loads.iter().map(|_| Module::default()).collect(),
            findings: Findings::default(),
            events: Vec::new(),
            known: vec![false; wiring.channels().count()],
            now: start,
            changed: [start; 2],
            clock_is_last: false,
            early_load: None,
        }
    }

    /// Plays the edges of one sample, in the order that is most harmless.
    pub fn pass(&mut self, moment: &Moment) -> Vec<Event> {
        self.now = moment.time;
        // A line with no level rests.
        let (wiring, level) = (self.wiring, |channel: usize| moment.levels[channel].high);
        let [sdclk, data] = [wiring.sdclk, wiring.data].map(|it| level(it) == Some(true));
        let in_reset = self.has_reset && wiring.reset.is_some_and(|it| level(it) == Some(false));
        let is_selected = |module: &usize| level(wiring.loads[*module]) == Some(false);
        let (modules, has_break) = (0..self.modules.len(), self.note_breaks(moment));
        let last = || wiring.channels().max_by_key(|&channel| moment.levels[channel].turn);
        self.clock_is_last = self.sampling.rate == Rate::Wokwi && last() == Some(wiring.sdclk);
        // A byte that has started shows that SDCLK rested high until then.
        self.early_load.take_if(|_| modules.clone().any(|module| is_selected(&module)));

        if !in_reset {
            self.set_reset(true);
        }
        if !sdclk {
            self.set_clock(false);
        }
        for module in modules.clone().filter(is_selected) {
            // A simulator whose pins take no time can end a byte and start the next at one time.
            let has_byte = self.modules[module].pulse.as_ref().is_some_and(|it| it.clocks == 8);
            let has_bounced = moment.levels[wiring.loads[module]].changes > 1;
            if has_byte && has_bounced && self.sampling.is_exact() {
                self.raise_load(module);
            }
            self.modules[module].pulse.get_or_insert_with(|| Pulse::new(module, self.now));
            self.drive(Line::Load(module), false);
        }
        if has_break || level(wiring.sdclk).is_none() {
            self.pulses().for_each(|pulse| pulse.is_partial = true);
        }
        let data_changes = self.drive(Line::Data, data) && !has_break;
        if sdclk {
            self.set_clock(true);
        }
        if data_changes && self.pulses().next().is_some() {
            self.pulses().for_each(|pulse| pulse.data_moves = true);
            let is_after_rise = sdclk && !self.clock_is_last;
            self.findings.data_phase.data_changes(self.now, is_after_rise, self.sampling);
        }
        modules.filter(|module| !is_selected(module)).for_each(|module| self.raise_load(module));
        if in_reset {
            self.set_reset(false);
        }
        std::mem::take(&mut self.events)
    }

    pub fn finish(mut self) -> Findings {
        self.modules.into_iter().for_each(|module| module.finish(&mut self.findings));
        self.findings.signs.add_all(self.findings.data_phase.late_data());
        self.findings
    }

    /// Whether a line's data starts or stops at this moment.
    fn note_breaks(&mut self, moment: &Moment) -> bool {
        let mut has_break = false;
        for (channel, known) in self.wiring.channels().zip(&mut self.known) {
            let is_known = moment.levels[channel].high.is_some();
            let was_known = std::mem::replace(known, is_known);
            has_break |= was_known != is_known;
            if was_known && !is_known {
                self.events.extend((0..self.modules.len()).map(Event::Gap));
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
            self.events.push(Event::Reset(high));
            self.modules.iter_mut().for_each(|module| module.strays.0.clear());
            self.pulses().for_each(|pulse| pulse.is_partial |= !high);
        }
    }

    fn set_clock(&mut self, high: bool) {
        if !self.drive(Line::Sdclk, high) {
            return;
        }
        let (now, unsure_until, sampling) = (self.now, self.wires.unsure_until, self.sampling);
        let in_gap = |it: &Tally| sampling.is_surely_under(now.ns_since(it.time), SHORTEST_GAP_NS);
        self.findings.signs.add_all(self.early_load.take().filter(in_gap));
        if high {
            self.findings.data_phase.clock_rises(now, sampling);
            let in_reset = !self.wires.sim.is_high(Line::Reset);
            for pulse in self.pulses() {
                pulse.clock_rises(now, unsure_until, sampling);
                pulse.in_reset |= in_reset;
            }
        } else {
            self.findings.data_phase.clock_falls(now, sampling);
        }
    }

    fn raise_load(&mut self, module: usize) {
        self.drive(Line::Load(module), true);
        let Some(mut pulse) = self.modules[module].pulse.take() else { return };
        if pulse.clocks >= 8 && !pulse.is_partial && self.wires.sim.is_high(Line::Sdclk) {
            pulse.note(Sign::IdlesHigh, 0);
            self.early_load = Some(Tally::new(Sign::Broken(Rule::LoadHold), self.now, module, 0.0));
        }
        // A module in reset latches nothing.
        let byte = self.wires.sim.take_bytes(module).pop();
        let event = self.modules[module].judge(pulse, byte, self.sampling, &mut self.findings);
        if let None | Some(Event::Gap(_)) = event {
            self.wires.unsure_until = self.now;
        }
        self.events.extend(event);
    }

    /// Sets a line. Returns whether that changed it.
    fn drive(&mut self, line: Line, high: bool) -> bool {
        if self.wires.sim.is_high(line) == high {
            return false;
        }
        if let Some(wire) = [Line::Sdclk, Line::Data].iter().position(|&it| it == line) {
            let changed = std::mem::replace(&mut self.changed[wire], self.now);
            let is_narrow = self.sampling.is_one_sample(self.now.ns_since(changed));
            let is_sure = changed > self.wires.unsure_until && self.pulses().next().is_some();
            self.findings.has_narrow_pulses |= is_narrow && is_sure;
        }
        for mut tally in self.wires.set(self.now, line, high) {
            let is_setup = matches!(tally.sign, Sign::Broken(Rule::DataSetup | Rule::LoadSetup));
            if is_setup && tally.measured == 0.0 && self.clock_is_last {
                tally.sign = Sign::NoSetup;
            }
            let pulse = self.modules[tally.module].pulse.as_mut();
            pulse.map_or(&mut self.findings.signs, |pulse| &mut pulse.signs).add(tally);
        }
        true
    }
}
