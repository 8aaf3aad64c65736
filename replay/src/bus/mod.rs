//! Turns samples into each module's pulses of LOAD, and those into bytes.

mod data_phase;
mod framer;
mod pulse;
mod timing;

use data_phase::DataPhase;
use framer::Framer;
use pulse::Pulse;
use sce578x::sim::Rule;
use timing::TimingChecker;

use crate::channels::{Line, Wiring};
use crate::file::{Rate, Sample};
use crate::parts::{MIN_GAP_NS, Part};
use crate::report::Traffic;
use crate::sampling::Sampling;
use crate::survey::Survey;
use crate::symptom::{Symptom, Tally};
use crate::time::Time;

/// Something that a module gets from the bus.
#[derive(Clone, Copy)]
pub struct Event {
    pub module: usize,
    pub time: Time,
    pub input: Input,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Byte(u8),
    /// What the module latches after the wrong number of clocks.
    Junk(u8),
    /// The module may have had bytes that are not in the capture.
    Gap,
    Reset {
        high: bool,
    },
}

/// What the whole capture showed on the bus.
pub struct BusReport {
    /// For each module.
    pub traffic: Vec<Traffic>,
    pub clock_drifts: bool,
}

/// A line's level, and when it last changed.
#[derive(Clone, Copy)]
struct Level {
    high: bool,
    since: Time,
}

/// A module's serial input.
struct Port {
    part: &'static Part,
    load: Level,
    shift_register: u8,
    /// The pulse of LOAD that is going on.
    pulse: Option<Pulse>,
    framer: Framer,
}

pub struct Bus<'a> {
    wiring: &'a Wiring,
    sampling: Sampling,
    timing: Option<TimingChecker>,
    data_phase: DataPhase,

    now: Time,
    sdclk: Level,
    data: Level,
    reset: Level,
    ports: Vec<Port>,
    /// Whether each line had data in the last sample.
    had_data: Vec<bool>,
    /// An edge at this time or before it may not be real, so nothing is timed from it.
    unsure_until: Time,
    /// Whether Wokwi has put SDCLK's change after the others of this sample.
    clock_changed_last: bool,
    /// A LOAD that rose while SDCLK was high. It is a fault only if SDCLK soon falls.
    early_load: Option<Tally>,
    events: Vec<Event>,
}

impl<'a> Bus<'a> {
    /// `parts` has the part on each of the wiring's LOAD lines.
    pub fn new(survey: &Survey, wiring: &'a Wiring, parts: &[&'static Part]) -> Self {
        let low = Level { high: false, since: survey.start };
        let high = Level { high: true, since: survey.start };
        let port = |&part| Port {
            part,
            load: high,
            shift_register: 0,
            pulse: None,
            framer: Framer::default(),
        };
        Self {
            wiring,
            sampling: survey.sampling,
            timing: None,
            data_phase: DataPhase::new(survey.sampling),
            now: survey.start,
            sdclk: low,
            data: low,
            reset: high,
            ports: parts.iter().map(port).collect(),
            had_data: vec![false; wiring.lines().count()],
            unsure_until: survey.start,
            clock_changed_last: false,
            early_load: None,
            events: Vec::new(),
        }
    }

    /// Checks the datasheets' minimum times too, which makes it several times as slow.
    pub fn with_timing_checks(mut self) -> Self {
        let parts = self.ports.iter().map(|port| port.part).collect();
        self.timing = Some(TimingChecker::new(parts, self.sampling, self.now));
        self
    }

    /// Plays one sample. The order of its edges is not known, so they are played in the order that
    /// a good board would have. A line with no data counts as idle.
    pub fn play(&mut self, sample: &Sample) -> Vec<Event> {
        let level = |channel: usize| sample.channels[channel].level;
        let sdclk_is_high = level(self.wiring.sdclk) == Some(true);
        let data_is_high = level(self.wiring.data) == Some(true);
        let reset_is_low = self.wiring.reset.and_then(level) == Some(false);

        self.now = sample.time;
        self.clock_changed_last = self.is_clock_last_in(sample);
        let data_starts_or_stops = self.track_missing_data(sample);
        self.excuse_early_load_if_a_byte_starts(sample);

        // RESET ends first, so that a byte which starts now is not lost.
        if !reset_is_low {
            self.set_reset(true);
        }
        // SDCLK falls before DATA changes and before LOAD rises, as in SPI mode 0.
        if !sdclk_is_high {
            self.lower_clock();
        }
        // LOAD falls before SDCLK rises, so that the clock counts.
        self.lower_loads(sample);
        // This comes after the fall of LOAD, to include a pulse that starts with the data.
        if data_starts_or_stops || level(self.wiring.sdclk).is_none() {
            self.mark_pulses_partial();
        }
        // DATA changes before SDCLK rises, so that the clock takes the new bit.
        let data_changed = self.set_line(Line::Data, data_is_high);
        if sdclk_is_high {
            self.raise_clock();
        }
        // This comes after the rise of SDCLK, because it asks whether the two were in one sample.
        if data_changed && !data_starts_or_stops {
            self.count_data_change();
        }
        // LOAD rises after SDCLK has, so that the last clock counts.
        self.raise_loads(sample);
        // RESET starts last, so that a byte which ends now is not lost.
        if reset_is_low {
            self.set_reset(false);
        }
        std::mem::take(&mut self.events)
    }

    pub fn finish(self) -> BusReport {
        let traffic = self.ports.into_iter().map(|port| port.framer.finish(port.pulse)).collect();
        BusReport { traffic, clock_drifts: self.data_phase.clock_drifts() }
    }

    /// Only Wokwi's order of changes at one time is that in which they happened.
    fn is_clock_last_in(&self, sample: &Sample) -> bool {
        let last_change = |channel: usize| sample.channels[channel].last_change;
        let clock = last_change(self.wiring.sdclk);
        self.sampling.rate == Rate::Wokwi
            && self.wiring.lines().all(|(line, it)| line == Line::Sdclk || last_change(it) < clock)
    }

    /// Returns whether the data of some line starts or stops at this sample.
    fn track_missing_data(&mut self, sample: &Sample) -> bool {
        let mut starts = false;
        let mut stops = false;
        for ((_, channel), had_data) in self.wiring.lines().zip(&mut self.had_data) {
            let has_data = sample.channels[channel].level.is_some();
            starts |= has_data && !*had_data;
            stops |= *had_data && !has_data;
            *had_data = has_data;
        }
        if stops {
            for module in 0..self.ports.len() {
                self.emit(module, Input::Gap);
            }
        }
        if starts || stops {
            self.unsure_until = self.now;
        }
        starts || stops
    }

    /// If SDCLK stays high from one byte to the next, it idles high, and LOAD was not early.
    fn excuse_early_load_if_a_byte_starts(&mut self, sample: &Sample) {
        if (0..self.ports.len()).any(|module| self.is_load_low_in(sample, module)) {
            self.early_load = None;
        }
    }

    fn is_load_low_in(&self, sample: &Sample, module: usize) -> bool {
        sample.channels[self.wiring.loads[module]].level == Some(false)
    }

    fn set_reset(&mut self, high: bool) {
        if !self.set_line(Line::Reset, high) {
            return;
        }
        for module in 0..self.ports.len() {
            let port = &mut self.ports[module];
            if !port.part.has_reset {
                continue;
            }
            port.shift_register = 0;
            port.framer.on_reset();
            if let Some(pulse) = &mut port.pulse {
                pulse.is_partial |= !high;
            }
            self.emit(module, Input::Reset { high });
        }
    }

    fn lower_clock(&mut self) {
        if !self.set_line(Line::Sdclk, false) {
            return;
        }
        self.data_phase.on_falling_clock(self.now);
        if let Some(tally) = self.early_load.take() {
            if self.sampling.is_surely_under(self.now.ns_since(tally.time), MIN_GAP_NS) {
                self.ports[tally.module].framer.add_symptom(tally);
            }
        }
    }

    fn raise_clock(&mut self) {
        if !self.set_line(Line::Sdclk, true) {
            return;
        }
        let data_changed_just_before = self.data_phase.on_rising_clock(self.now);
        for port in &mut self.ports {
            let Some(pulse) = &mut port.pulse else { continue };
            port.shift_register = (port.shift_register >> 1) | (u8::from(self.data.high) << 7);
            pulse.on_rising_clock(self.now, self.unsure_until, &self.sampling);
            pulse.in_reset |= port.part.has_reset && !self.reset.high;
            if data_changed_just_before {
                port.framer.traffic.data_changes.just_before_rise += 1;
            }
        }
    }

    fn count_data_change(&mut self) {
        if self.ports.iter().all(|port| port.pulse.is_none()) {
            return;
        }
        let follows_rise = self.sdclk.high && !self.clock_changed_last;
        let is_with_rise = self.data_phase.on_data_change(self.now, follows_rise);
        for port in &mut self.ports {
            let Some(pulse) = &mut port.pulse else { continue };
            pulse.data_moves = true;
            let changes = &mut port.framer.traffic.data_changes;
            changes.count += 1;
            if is_with_rise {
                changes.with_rise += 1;
                changes.first_with_rise.get_or_insert(self.now);
            }
        }
    }

    fn mark_pulses_partial(&mut self) {
        for pulse in self.ports.iter_mut().filter_map(|port| port.pulse.as_mut()) {
            pulse.is_partial = true;
        }
    }

    fn lower_loads(&mut self, sample: &Sample) {
        for module in 0..self.ports.len() {
            if !self.is_load_low_in(sample, module) {
                continue;
            }
            // A simulator whose pins take no time can end a byte and start the next at one time.
            let has_byte = self.ports[module].pulse.as_ref().is_some_and(|it| it.clocks == 8);
            let was_high_meanwhile = sample.channels[self.wiring.loads[module]].changes_now > 1;
            if has_byte && was_high_meanwhile && self.sampling.is_exact() {
                self.end_pulse(module);
            }
            if self.ports[module].pulse.is_none() {
                self.ports[module].pulse = Some(Pulse::new(module, self.now));
                self.set_line(Line::Load(module), false);
            }
        }
    }

    fn raise_loads(&mut self, sample: &Sample) {
        for module in 0..self.ports.len() {
            if !self.is_load_low_in(sample, module) {
                self.end_pulse(module);
            }
        }
    }

    fn end_pulse(&mut self, module: usize) {
        self.set_line(Line::Load(module), true);
        let port = &mut self.ports[module];
        let Some(mut pulse) = port.pulse.take() else { return };
        if pulse.clocks >= 8 && !pulse.is_partial && self.sdclk.high {
            pulse.add_symptom(Symptom::IdlesHigh, 0.0);
            let symptom = Symptom::Broken(Rule::LoadHold);
            self.early_load = Some(Tally::new(symptom, module, self.now, 0.0));
        }

        // A module in reset latches nothing.
        let is_in_reset = port.part.has_reset && !self.reset.high;
        let latched = if is_in_reset { None } else { Some(port.shift_register) };
        let input = port.framer.on_pulse(pulse, latched, &self.sampling);
        if matches!(input, None | Some(Input::Gap)) {
            self.unsure_until = self.now;
        }
        if let Some(input) = input {
            self.emit(module, input);
        }
    }

    /// Returns whether that changed the line.
    fn set_line(&mut self, line: Line, high: bool) -> bool {
        let level = match line {
            Line::Sdclk => &mut self.sdclk,
            Line::Data => &mut self.data,
            Line::Load(module) => &mut self.ports[module].load,
            Line::Reset => &mut self.reset,
        };
        if level.high == high {
            return false;
        }
        let previous = std::mem::replace(level, Level { high, since: self.now });
        let lasted_one_sample = self.sampling.is_one_sample(self.now.ns_since(previous.since));
        if lasted_one_sample && previous.since > self.unsure_until {
            self.on_narrow_level(line);
        }
        self.check_timing(line, high);
        true
    }

    fn on_narrow_level(&mut self, line: Line) {
        for port in &mut self.ports {
            if port.pulse.is_some() && matches!(line, Line::Sdclk | Line::Data) {
                port.framer.traffic.has_narrow_levels = true;
            }
        }
    }

    fn check_timing(&mut self, line: Line, high: bool) {
        let Some(timing) = &self.timing else { return };
        for mut tally in timing.set_line(line, high, self.now, self.unsure_until) {
            let is_setup =
                matches!(tally.symptom, Symptom::Broken(Rule::DataSetup | Rule::LoadSetup));
            if is_setup && tally.measured == 0.0 && self.clock_changed_last {
                tally.symptom = Symptom::NoSetup;
            }
            let port = &mut self.ports[tally.module];
            match &mut port.pulse {
                Some(pulse) => pulse.symptoms.add(tally),
                None => port.framer.add_symptom(tally),
            }
        }
    }

    fn emit(&mut self, module: usize, input: Input) {
        self.events.push(Event { module, time: self.now, input });
    }
}
