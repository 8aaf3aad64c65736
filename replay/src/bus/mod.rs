//! Turns samples into each module's pulses of LOAD, and those into bytes.

mod data_phase;
mod ledger;
mod port;
mod pulse;
mod start_detector;
mod timing;

use data_phase::DataPhase;
use port::Port;
use sce578x::sim::Rule;
use start_detector::StartDetector;
use timing::TimingChecker;

use crate::channels::{Line, Wiring};
use crate::event::{Event, Input};
use crate::file::{Rate, Sample};
use crate::parts::{CLOCKS_IN_A_BYTE, MIN_GAP_NS, Part};
use crate::report::{BusReport, Traffic};
use crate::sampling::Sampling;
use crate::start::MIN_REST_NS;
use crate::survey::Survey;
use crate::symptom::{Measurement, Symptom, Tally};
use crate::time::Time;

/// A line's level, and when it last changed.
#[derive(Clone, Copy)]
struct Level {
    high: bool,
    since: Time,
}

pub struct Bus<'a> {
    wiring: &'a Wiring,
    sampling: Sampling,
    timing: Option<TimingChecker>,
    /// The lines on which a level of one sample is noise.
    slow_lines: Vec<Line>,
    /// Whether a bit that lasts for one sample is noise, even if the clock's levels are as short.
    has_long_bits: bool,
    data_phase: DataPhase,
    start_detector: StartDetector,

    now: Time,
    sdclk: Level,
    data: Level,
    reset: Level,
    loads: Vec<Level>,
    ports: Vec<Port>,
    /// Whether each line had data in the last sample.
    had_data: Vec<bool>,
    /// When the data of a line last started or stopped.
    last_break: Time,
    /// An edge at this time or before it may not be real, so nothing is timed from it.
    unsure_until: Time,
    /// Whether Wokwi has put SDCLK's change after the others of this sample.
    clock_changed_last: bool,
    /// A LOAD that rose while SDCLK was high. It is a fault only if SDCLK soon falls.
    early_load: Option<Tally>,
    /// The clocks that the last pulse lacked, and that have not followed it yet.
    missing_clocks: u32,
    bytes_finished_late: u64,
    events: Vec<Event>,
}

impl<'a> Bus<'a> {
    /// `parts` has the part on each of the wiring's LOAD lines.
    pub fn new(survey: &Survey, wiring: &'a Wiring, parts: &[&'static Part]) -> Self {
        let low = Level { high: false, since: survey.start };
        let high = Level { high: true, since: survey.start };
        Self {
            wiring,
            sampling: survey.sampling,
            timing: None,
            slow_lines: survey.slow_lines(),
            has_long_bits: survey.has_long_bits(),
            data_phase: DataPhase::new(survey.sampling),
            start_detector: StartDetector::new(parts.len()),
            now: survey.start,
            sdclk: low,
            data: low,
            reset: high,
            loads: vec![high; parts.len()],
            ports: (0..parts.len()).map(|module| Port::new(module, parts[module])).collect(),
            had_data: vec![false; wiring.lines().count()],
            last_break: survey.start,
            unsure_until: survey.start,
            clock_changed_last: false,
            early_load: None,
            missing_clocks: 0,
            bytes_finished_late: 0,
            events: Vec::new(),
        }
    }

    /// Checks the datasheets' minimum times too.
    // Trick: that makes it several times as slow, so the trials go without.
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

    /// Returns each module's traffic too.
    pub fn finish(self) -> (BusReport, Vec<Traffic>) {
        let report = BusReport {
            has_start: self.start_detector.has_whole_start(),
            clock_drifts: self.data_phase.clock_drifts(),
            bytes_finished_late: self.bytes_finished_late,
        };
        (report, self.ports.into_iter().map(|port| port.finish(&self.sampling)).collect())
    }

    /// Only Wokwi's order of changes at one time is that in which they happened.
    fn is_clock_last_in(&self, sample: &Sample) -> bool {
        let last_change = |channel: usize| sample.channels[channel].last_change;
        let clock = last_change(self.wiring.sdclk);
        self.sampling.rate == Rate::Wokwi
            && self
                .wiring
                .lines()
                .all(|(line, channel)| line == Line::Sdclk || last_change(channel) < clock)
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
            self.last_break = self.now;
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
        if self.reset.high == high {
            return;
        }
        // The ports hear of it first, so that a pulse of RESET does not excuse its own faults.
        for module in 0..self.ports.len() {
            if self.ports[module].part.has_reset {
                self.ports[module].on_reset(high);
                self.emit(module, Input::Reset { high });
            }
        }
        let since = self.reset.since;
        self.set_line(Line::Reset, high);
        if high {
            let has_rested = since <= self.last_break || self.now.ns_since(since) >= MIN_REST_NS;
            self.start_detector.on_reset(self.now, has_rested);
        }
    }

    fn lower_clock(&mut self) {
        if !self.set_line(Line::Sdclk, false) {
            return;
        }
        self.data_phase.on_falling_clock(self.now);
        if let Some(tally) = self.early_load.take() {
            if self.sampling.is_surely_under(self.now.ns_since(tally.time), MIN_GAP_NS) {
                self.ports[tally.module].add_symptom(tally);
            }
        }
    }

    fn raise_clock(&mut self) {
        if !self.set_line(Line::Sdclk, true) {
            return;
        }
        self.start_detector.on_clock();
        let data_changed_just_before = self.data_phase.on_rising_clock(self.now);
        for port in &mut self.ports {
            port.shift_in(self.data.high);
        }
        for pulse in self.ports.iter_mut().filter_map(Port::pulse_mut) {
            pulse.on_rising_clock(self.now, self.unsure_until, &self.sampling);
            if data_changed_just_before {
                pulse.data_changes.just_before_rise += 1;
            }
        }
        if self.missing_clocks > 0 {
            self.missing_clocks -= 1;
            if self.missing_clocks == 0 {
                self.bytes_finished_late += 1;
            }
        }
    }

    fn count_data_change(&mut self) {
        if self.loads.iter().all(|load| load.high) {
            return;
        }
        let follows_rise = self.sdclk.high && !self.clock_changed_last;
        let is_with_rise = self.data_phase.on_data_change(self.now, follows_rise);
        for pulse in self.ports.iter_mut().filter_map(Port::pulse_mut) {
            pulse.on_data_change(self.now, is_with_rise);
        }
    }

    fn mark_pulses_partial(&mut self) {
        for pulse in self.ports.iter_mut().filter_map(Port::pulse_mut) {
            pulse.is_partial = true;
        }
    }

    fn lower_loads(&mut self, sample: &Sample) {
        for module in 0..self.ports.len() {
            if !self.is_load_low_in(sample, module) {
                continue;
            }
            // A simulator whose pins take no time can end a byte and start the next at one time.
            let has_byte = self.ports[module].clocks() == CLOCKS_IN_A_BYTE;
            let was_high_meanwhile = sample.channels[self.wiring.loads[module]].changes_now > 1;
            if has_byte && was_high_meanwhile && self.sampling.is_exact() {
                self.end_pulse(module);
            }
            if self.loads[module].high {
                self.missing_clocks = 0;
                self.ports[module].start_pulse(self.now, self.sdclk.high);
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
        if !self.set_line(Line::Load(module), true) {
            return;
        }
        let port = &mut self.ports[module];
        self.missing_clocks = CLOCKS_IN_A_BYTE.saturating_sub(port.clocks());
        if let Some(pulse) = port.pulse_mut() {
            if pulse.clocks >= CLOCKS_IN_A_BYTE && !pulse.is_partial && self.sdclk.high {
                pulse.add_symptom(Symptom::IdlesHigh, Measurement::None);
                let symptom = Symptom::Broken(Rule::LoadHold);
                self.early_load = Some(Tally::new(symptom, module, self.now, Measurement::None));
            }
        }

        let input = port.end_pulse(self.now, &self.sampling);
        match input {
            None | Some(Input::Gap) => self.unsure_until = self.now,
            Some(Input::Byte(byte)) if port.part.is_cleared_by(byte) => {
                self.start_detector.on_clear(module);
            }
            Some(_) => {}
        }
        if let Some(input) = input {
            self.emit(module, input);
        }
        if let Some(Input::Byte(_) | Input::Junk(_)) = input {
            for other in self.ports.iter_mut().filter_map(Port::pulse_mut) {
                other.is_shared = true;
            }
        }
    }

    /// Returns whether that changed the line.
    fn set_line(&mut self, line: Line, high: bool) -> bool {
        let level = match line {
            Line::Sdclk => &mut self.sdclk,
            Line::Data => &mut self.data,
            Line::Load(module) => &mut self.loads[module],
            Line::Reset => &mut self.reset,
        };
        if level.high == high {
            return false;
        }
        let previous = std::mem::replace(level, Level { high, since: self.now });
        let lasted_one_sample = self.sampling.is_one_sample(self.now.ns_since(previous.since));
        if lasted_one_sample && previous.since > self.last_break {
            self.on_narrow_level(line, previous.since);
        }
        self.check_timing(line, high);
        true
    }

    /// A level that began at `since` has lasted for one sample.
    fn on_narrow_level(&mut self, line: Line, since: Time) {
        if matches!(line, Line::Sdclk | Line::Data) && since > self.unsure_until {
            for pulse in self.ports.iter_mut().filter_map(Port::pulse_mut) {
                pulse.has_narrow_levels = true;
            }
        }
        if line == Line::Data && self.has_long_bits {
            for pulse in self.ports.iter_mut().filter_map(Port::pulse_mut) {
                pulse.on_data_spike(since);
            }
        }
        let is_bounce = line == Line::Reset && self.start_detector.is_reset_settling(self.now);
        if self.slow_lines.contains(&line) && !is_bounce {
            for port in &mut self.ports {
                port.on_spike(line, since);
            }
        }
    }

    fn check_timing(&mut self, line: Line, high: bool) {
        let Some(timing) = &self.timing else { return };
        for mut tally in timing.set_line(line, high, self.now, self.unsure_until) {
            let is_setup =
                matches!(tally.symptom, Symptom::Broken(Rule::DataSetup | Rule::LoadSetup));
            let takes_no_time = matches!(tally.measured, Measurement::Duration { ns: 0.0, .. });
            if is_setup && takes_no_time && self.clock_changed_last {
                tally.symptom = Symptom::NoSetup;
            }
            let is_short_reset = tally.symptom == Symptom::Broken(Rule::ResetPulse);
            if is_short_reset && self.start_detector.is_reset_settling(self.now) {
                tally.symptom = Symptom::ResetBounce;
            }
            self.ports[tally.module].add_symptom(tally);
        }
    }

    fn emit(&mut self, module: usize, input: Input) {
        self.events.push(Event { module, time: self.now, input });
    }
}
