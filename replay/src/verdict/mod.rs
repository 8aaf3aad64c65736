//! Weighs the signs of trouble. It names each cause once, and leaves out what follows from it.

mod advice;

use std::fmt;

use sce578x::sim::{Model, Rule};

use crate::bus::data_phase::SETUP_NS;
use crate::meaning::better_reading;
use crate::signs::{Sign, Tally};
use crate::survey::Survey;
use crate::{bus, timeline};
use advice::{Advice, Cause};

const BROKEN_BY_MODE: &[Rule] = &[Rule::DataSetup, Rule::DataHold, Rule::LoadHold, Rule::ClockDuty];
const BROKEN_BY_EARLY_LOAD: &[Rule] = &[Rule::LoadHold, Rule::LoadSetup, Rule::WriteCycle];
const BROKEN_BY_SHORT_GAP: &[Rule] = &[Rule::LoadGap, Rule::WriteCycle];
const BROKEN_BY_FAST_CLOCK: &[Rule] = {
    use Rule::*;
    &[ClockPeriod, ClockHigh, ClockLow, ClockDuty, DataSetup, DataHold, LoadSetup, WriteCycle]
};

pub struct Evidence<'a> {
    pub model: Model,
    pub survey: &'a Survey,
    pub bus: &'a bus::Findings,
    pub display: &'a timeline::Findings,
}

/// Each text is some whole sentences.
pub enum Verdict {
    Right(String),
    /// The likeliest is first.
    Faults(Vec<String>),
    Unknown(String),
}

impl Verdict {
    pub fn of(evidence: &Evidence<'_>) -> Self {
        let advice = Advice(evidence);
        let (doubt, mut causes) = (evidence.doubt(), evidence.wiring_faults());
        if causes.is_empty() {
            causes =
                if doubt.is_some() { evidence.faults_at_any_rate() } else { evidence.faults() };
        }
        match doubt {
            _ if !causes.is_empty() => {
                Self::Faults(causes.iter().map(|it| advice.on(it)).collect())
            }
            Some(doubt) => Self::Unknown(advice.on_slow_sampling(doubt)),
            None if evidence.bus.bytes == 0 => Self::Unknown(advice.on_no_bytes()),
            None => Self::Right(advice.on_right_signals()),
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Right(text) => write!(f, "{text}"),
            Self::Faults(faults) => write!(f, "Fault: {}", faults.join("\n\nAlso: ")),
            Self::Unknown(text) => write!(f, "No verdict: {text}"),
        }
    }
}

/// What the samples cannot settle.
#[derive(Clone, Copy)]
enum Doubt {
    LostEdges,
    OrderOfData,
}

impl Evidence<'_> {
    fn edges(&self, channel: usize) -> u64 {
        self.survey.channels[channel].edges
    }

    fn clock_edges(&self) -> u64 {
        self.edges(self.survey.wiring.sdclk)
    }

    fn load_edges(&self) -> u64 {
        self.survey.wiring.loads.iter().map(|&load| self.edges(load)).sum()
    }

    fn sign(&self, sign: Sign) -> Option<Tally> {
        self.bus.signs.get(sign).or(self.display.signs.get(sign)).copied()
    }

    /// Faults that leave nothing else to judge.
    fn wiring_faults(&self) -> Vec<Cause> {
        let Survey { wiring, sampling, .. } = self.survey;
        let (clock_edges, load_edges) = (self.clock_edges(), self.load_edges());
        // One byte gives SDCLK 16 edges, and LOAD 2.
        let has_more_than_a_byte = clock_edges > 16;
        let load_has_the_clocks = clock_edges >= 4 && load_edges >= 7 * clock_edges;
        let swapped = self.sign(Sign::DataClocks).filter(|it| it.count > self.bus.pulses / 2);
        if let Some(tally) = swapped.filter(|_| sampling.sees_every_gap()) {
            vec![Cause::Sign(tally)]
        } else if load_edges == 0 && has_more_than_a_byte && sampling.sees_every_gap() {
            (0..wiring.loads.len()).map(Cause::StillLoad).collect()
        } else if clock_edges == 0 && self.bus.pulses > 0 && sampling.sees_every_clock() {
            vec![Cause::StillClock]
        } else if load_has_the_clocks && self.bus.bytes == 0 && sampling.sees_every_clock() {
            vec![Cause::LoadClocks]
        } else {
            Vec::new()
        }
    }

    fn doubt(&self) -> Option<Doubt> {
        let (sampling, bus) = (&self.survey.sampling, self.bus);
        let has = |sign| self.sign(sign).is_some();
        let is_surely_short = bus.has_slow_short_pulse && !bus.has_narrow_clocks;
        let may_lack_clocks = has(Sign::FewClocks) && !is_surely_short || has(Sign::ExtraClocks);
        let may_lack_gaps = bus.bytes < bus.pulses
            || bus.has_narrow_clocks
            || bus.pulses == 0 && self.clock_edges() > 0;
        if may_lack_clocks && !sampling.sees_every_clock()
            || may_lack_gaps && !sampling.sees_every_gap()
        {
            return Some(Doubt::LostEdges);
        }
        (self.data_follows_clock() && self.data_may_be_in_time()).then_some(Doubt::OrderOfData)
    }

    /// A sample that is longer than the setup time can hold both a timely change and its rising
    /// edge. Other changes then fall in the sample before, unless the edges keep step with the
    /// samples.
    fn data_may_be_in_time(&self) -> bool {
        let (sampling, phase) = (&self.survey.sampling, &self.bus.data_phase);
        let expected_before = phase.with_rise as f64 * SETUP_NS / sampling.period_ns;
        match sampling.period_ns {
            ..=SETUP_NS => false,
            _ if sampling.sees_every_clock() => phase.just_before > phase.with_rise / 3,
            _ => phase.just_before > 0 || expected_before < 10.0 || !sampling.drifts,
        }
    }

    /// A good board may change DATA a sample after SDCLK rises, but then its bytes make sense.
    fn data_follows_clock(&self) -> bool {
        let phase = &self.bus.data_phase;
        let is_garbled = self.sign(Sign::Nonsense).is_some();
        phase.is_most(phase.with_rise)
            || is_garbled && phase.is_most(phase.with_rise + phase.just_after)
    }

    /// The faults that lost edges cannot feign.
    fn faults_at_any_rate(&self) -> Vec<Cause> {
        let chip_select = Some(Sign::ManyClocks).filter(|_| self.survey.sampling.sees_every_gap());
        let signs = [Sign::InReset].into_iter().chain(chip_select).chain([Sign::FastClock]);
        signs.filter_map(|sign| self.sign(sign)).map(Cause::Sign).collect()
    }

    fn faults(&self) -> Vec<Cause> {
        let fast = self.sign(Sign::FastClock).or(self.sign(Sign::Broken(Rule::ClockPeriod)));
        let [many, few, extra] =
            [Sign::ManyClocks, Sign::FewClocks, Sign::ExtraClocks].map(|it| self.sign(it));
        // A clock that outruns the samples loses edges, and then the rest means nothing.
        if let Some(fast) = fast.filter(|_| self.bus.has_narrow_clocks && few.is_some()) {
            return vec![Cause::Sign(fast)];
        }
        let mode = self.sign(Sign::IdlesHigh).map(Cause::Sign);
        let mode = mode.or(self.data_follows_clock().then_some(Cause::DataFollowsClock));
        let has_whole_bytes = mode.is_none() && self.bus.bytes > self.bus.pulses / 2;
        let (reading, nonsense) =
            if has_whole_bytes { self.meaning_faults() } else { (None, None) };

        let gap = self.sign(Sign::Broken(Rule::LoadGap));
        let explained = [
            (mode.is_some(), BROKEN_BY_MODE),
            (few.is_some(), BROKEN_BY_EARLY_LOAD),
            (fast.is_some(), BROKEN_BY_FAST_CLOCK),
            (gap.is_some(), BROKEN_BY_SHORT_GAP),
        ];
        let is_explained =
            |rule| explained.iter().any(|(found, rules)| *found && rules.contains(&rule));
        let is_unexplained =
            |it: &&Tally| matches!(it.sign, Sign::Broken(rule) if !is_explained(rule));
        let other_rules = self.bus.signs.iter().filter(is_unexplained).copied();
        let overload = self.sign(Sign::Overload).filter(|_| has_whole_bytes && reading.is_none());

        let later = [many, few, extra, fast, gap].into_iter().flatten();
        let later = later.chain(other_rules).chain(nonsense).chain(overload).map(Cause::Sign);
        let first =
            [self.sign(Sign::InReset).map(Cause::Sign), mode, reading].into_iter().flatten();
        first.chain(later).chain(self.idle_modules()).collect()
    }

    /// Another reading that makes sense of the bytes, or else the bytes that have none.
    fn meaning_faults(&self) -> (Option<Cause>, Option<Tally>) {
        let nonsense = self.sign(Sign::Nonsense);
        let top_rows =
            self.sign(Sign::TopRowAgain).filter(|it| it.count >= 4 && !self.display.has_lower_rows);
        let modules = self.survey.wiring.loads.len();
        let reading = nonsense.or(top_rows).and_then(|tally| {
            Some(Cause::Reading(tally, better_reading(self.model, modules, &self.display.events)?))
        });
        let nonsense = nonsense.filter(|_| reading.is_none());
        (reading, nonsense)
    }

    /// A module of a cascade gets no byte while its text stays the same, but it does at start-up.
    fn idle_modules(&self) -> impl Iterator<Item = Cause> {
        let Survey { wiring, channels, .. } = self.survey;
        let is_stuck = |load: usize| self.display.has_clear || channels[load].high == Some(false);
        let modules = wiring
            .loads
            .iter()
            .enumerate()
            .filter(move |&(_, &load)| self.edges(load) == 0 && is_stuck(load));
        modules.filter(|_| self.bus.bytes > 0).map(|(module, _)| Cause::StillLoad(module))
    }
}
