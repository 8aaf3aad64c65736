//! Weighs the evidence. It names each cause once, and leaves out what follows from it.

mod advice;
mod darkness;
mod wires;

use sce578x::sim::Rule::*;

use crate::bus::Findings;
use crate::display::Display;
use crate::signs::Sign::{self, *};
use crate::survey::Survey;
use crate::trial::{Trial, try_readings};
use crate::words::rounded;

pub const NO_VERDICT: u8 = 2;

const RESTART: &str = "This driver sends only changes, so start the capture and then restart the \
    board.";
const SPOILT: &str = "Note: The export may be the cause. libsigrok 0.5 can write the wrong \
    channels to a VCD when some are off. Save the session as a .sr file, and replay that.";

/// Working boards do these. Every other sign is a fault.
const NOTES: [Sign; 3] = [IdlesHigh, Broken(ClockDuty), NoSetup];

/// The likeliest causes, in order, each with the signs that follow from it.
const CAUSES: [(Sign, &[Sign]); 9] = [
    (InReset, &[]),
    (LateData, BROKEN_BY_MODE),
    (ManyClocks, &[]),
    (FewClocks, &[Broken(LoadHold), Broken(LoadSetup), Broken(WriteCycle), IdlesHigh]),
    (ExtraClocks, &[]),
    (FastClock, BROKEN_BY_SPEED),
    (Broken(ClockPeriod), BROKEN_BY_SPEED),
    (Broken(LoadGap), &[Broken(WriteCycle)]),
    (Broken(LoadHold), &[IdlesHigh]),
];
const BROKEN_BY_MODE: &[Sign] =
    &[Broken(DataSetup), Broken(DataHold), Broken(LoadHold), Broken(ClockDuty), IdlesHigh];
#[rustfmt::skip]
const BROKEN_BY_SPEED: &[Sign] = &[
    Broken(ClockPeriod), Broken(ClockHigh), Broken(ClockLow), Broken(ClockDuty),
    Broken(DataSetup), Broken(DataHold), Broken(LoadSetup), Broken(WriteCycle),
];

pub struct Evidence<'a> {
    pub survey: &'a Survey,
    /// Its signs include those that the display has seen.
    pub bus: &'a Findings,
    pub display: &'a Display,
}

impl Evidence<'_> {
    /// The exit status, and some paragraphs. The likeliest cause is first.
    pub fn verdict(&self) -> (u8, Vec<String>) {
        let (trial, doubt) = (try_readings(self.survey, self.display.part), self.doubt());
        let (faults, notes) = match self.wiring_fault(trial) {
            Some(fault) => (vec![fault], Vec::new()),
            None if doubt.is_some() => (self.faults_at_any_rate(), Vec::new()),
            None => self.faults_and_notes(trial),
        };
        let (status, mut texts) = match doubt.or(self.lack()) {
            _ if !faults.is_empty() => (1, vec![format!("Fault: {}", faults.join("\n\nAlso: "))]),
            Some(doubt) => (NO_VERDICT, vec![format!("No verdict: {doubt}")]),
            None => (0, self.on_right_signals()),
        };
        texts.extend((status != 0 && self.survey.header.may_be_spoilt).then(|| SPOILT.into()));
        texts.extend(notes.iter().map(|note| format!("Note: {note}")));
        // Each sentence has a line of its own.
        (status, texts.iter().map(|text| text.replace(". ", ".\n  ")).collect())
    }

    fn has(&self, sign: Sign) -> bool {
        self.bus.signs.get(sign).is_some()
    }

    /// What the samples cannot settle.
    fn doubt(&self) -> Option<String> {
        let (sampling, bus) = (&self.survey.sampling, self.bus);
        let is_surely_short = bus.has_slow_short_pulse && !bus.has_narrow_pulses;
        let may_lack_clocks = self.has(FewClocks) && !is_surely_short || self.has(ExtraClocks);
        let may_lack_gaps = bus.broken_pulses() > 0
            || bus.has_narrow_pulses && self.has(Nonsense)
            || bus.bytes == 0 && self.survey.edges[self.survey.wiring.sdclk] > 0;
        let seen = if may_lack_clocks && !sampling.sees_every_clock()
            || may_lack_gaps && !sampling.sees_every_gap()
        {
            "Edges of SDCLK or LOAD may have been lost between two samples"
        } else if self.has(LateData) && bus.data_phase.may_be_in_time(sampling) {
            "DATA and SDCLK change within one sample, so their order is not known"
        } else {
            return None;
        };
        Some(format!("The sampling is too slow. {seen}. Use a higher sample rate: 24 MHz or more."))
    }

    /// What the capture lacks to be called right, even though it has no fault.
    fn lack(&self) -> Option<String> {
        let lack = if self.bus.bytes == 0 {
            "The capture has no bytes. Check the probes, and that RESET is high"
        } else if self.display.is_lost() {
            "No byte addresses a character. The bytes may be another chip's"
        } else {
            return None;
        };
        Some(format!("{lack}. {RESTART}"))
    }

    /// The faults that lost edges cannot feign.
    fn faults_at_any_rate(&self) -> Vec<String> {
        let is_sure = self.survey.sampling.sees_every_gap() && self.unexplained().is_none();
        self.on_signs([InReset].into_iter().chain(is_sure.then_some(ManyClocks)).chain([FastClock]))
    }

    fn faults_and_notes(&self, trial: Option<Trial>) -> (Vec<String>, Vec<String>) {
        let fast = [FastClock, Broken(ClockPeriod)].into_iter().find(|&sign| self.has(sign));
        if fast.is_some() && self.bus.has_narrow_pulses && self.has(FewClocks) {
            // A clock that outruns the samples loses edges, and then the rest means nothing.
            return (self.on_signs(fast), Vec::new());
        } else if let Some(fault) = self.unexplained() {
            return (vec![fault], Vec::new());
        }
        let needs_other_edge = matches!(trial, Some(Trial::OtherEdge));
        let mut explained = if needs_other_edge { BROKEN_BY_MODE.to_vec() } else { Vec::new() };
        let mut reported = Vec::new();
        if trial.is_some() || self.has(LateData) || !self.bus.has_mostly_bytes() {
            explained.extend([Nonsense, Overload]);
        }
        // Each sign is reported once, unless a cause before it explains it.
        let others = self.bus.signs.0.iter().map(|tally| (tally.sign, &[][..]));
        for (sign, effects) in CAUSES.into_iter().chain(others) {
            if self.has(sign) && !explained.contains(&sign) {
                reported.push(sign);
                explained.extend([sign].iter().chain(effects));
            }
        }
        let (notes, faults): (Vec<_>, Vec<_>) = reported.iter().partition(|it| NOTES.contains(it));
        let misread = trial.filter(|_| !self.has(LateData)).map(|trial| self.on_trial(trial));
        let faults = misread.into_iter().chain(self.on_signs(faults)).chain(self.idle_modules());
        (faults.collect(), self.on_signs(notes))
    }

    /// The reasons for a dark display come first.
    fn on_right_signals(&self) -> Vec<String> {
        let (sampling, bytes, dark) = (&self.survey.sampling, self.bus.bytes, self.on_darkness());
        let plural = if bytes == 1 { "" } else { "s" };
        let mut right = format!("The signals are right. The capture has {bytes} byte{plural}.");
        if !sampling.is_exact() {
            let ns = rounded(sampling.period_ns, 0);
            right += &format!(" A time that is short by less than {ns} ns would not show.");
        }
        if dark.is_empty() {
            right += " If the display is still wrong, check what an analyser cannot see: the 5 V \
                levels at the display, its supplies, CLKSEL and RESET.";
        }
        dark.into_iter().chain([right]).chain(self.on_dimness()).collect()
    }
}
