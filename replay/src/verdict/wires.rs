//! The faults of the wiring, which leave nothing else to judge.

use super::Evidence;
use crate::file::Moment;
use crate::parts::{EDGES_OF_A_BYTE, SHORTEST_CLOCK_NS};
use crate::signs::Sign::{ExtraClocks, FewClocks, ManyClocks};
use crate::trial::Trial;
use crate::words::listed;

/// A LOAD that only moves as the board starts has far fewer edges than an eighth of SDCLK's.
const CLOCK_EDGES_FOR_A_STILL_LOAD: u64 = 32;
/// Separate lines may move together as a board is switched on, restarted and switched off.
const FEWEST_JOINED_EDGES: u64 = 6;

impl Evidence<'_> {
    /// A joined or misplaced line can be still in each pulse of LOAD, so those are ruled out first.
    pub(super) fn wiring_fault(&self, trial: Option<Trial>) -> Option<String> {
        let rewired = trial.filter(|trial| matches!(trial, Trial::Rewired(_)));
        // Samples that miss whole bytes can make two lines look alike.
        let is_sure = self.survey.sampling.sees_every_gap() || self.bus.has_mostly_bytes();
        let joined = self.joined().filter(|_| is_sure);
        joined.or(rewired.map(|it| self.on_trial(it))).or(self.on_still(&self.still_lines()))
    }

    fn joined(&self) -> Option<String> {
        let (wiring, edges) = (&self.survey.wiring, &self.survey.edges);
        let are_joined = |&[a, b]: &[usize; 2]| {
            // An analyser may see one edge on two channels a sample apart.
            let agree = |two: &[Moment]| {
                two[0].levels[a].high.zip(two[0].levels[b].high).is_none_or(|(a, b)| a == b)
                    || two[1].time.ns_since(two[0].time) < SHORTEST_CLOCK_NS
            };
            let are_as_busy = edges[a] >= FEWEST_JOINED_EDGES && edges[a].abs_diff(edges[b]) <= 1;
            a != b && are_as_busy && self.survey.opening.windows(2).all(agree)
        };
        let mut pairs = wiring.channels().flat_map(|a| wiring.channels().map(move |b| [a, b]));
        Some(format!(
            "{} seem joined. They always have the same level. Look for a bridge of solder, for two \
             wires in one row of a breadboard, and for two probes on one pin.",
            wiring.lines(&pairs.find(are_joined)?)
        ))
    }

    /// The channels that never move while bytes are sent.
    fn still_lines(&self) -> Vec<usize> {
        let (wiring, sampling, bus) = (&self.survey.wiring, &self.survey.sampling, self.bus);
        let [clock, data] = [wiring.sdclk, wiring.data].map(|channel| self.survey.edges[channel]);
        let load: u64 = wiring.loads.iter().map(|&load| self.survey.edges[load]).sum();
        let is_busy = clock.max(data) > EDGES_OF_A_BYTE;

        let has_traffic = is_busy || self.has(FewClocks);
        let no_clock = !bus.has_clocks && clock < EDGES_OF_A_BYTE && has_traffic;
        // One byte, such as power down, may have eight bits that are the same.
        let no_data = !bus.has_data && bus.bytes > 1 && bus.has_mostly_bytes();
        let no_load = load == 0 || !bus.has_clocks && load * CLOCK_EDGES_FOR_A_STILL_LOAD < clock;

        let sdclk = (no_clock && sampling.sees_every_clock()).then_some(wiring.sdclk);
        let loads = wiring.loads.iter().filter(|_| no_load && is_busy && sampling.sees_every_gap());
        sdclk.into_iter().chain(no_data.then_some(wiring.data)).chain(loads.copied()).collect()
    }

    /// A module of a cascade gets no byte while its text stays the same, but it does at start-up.
    pub(super) fn idle_modules(&self) -> Option<String> {
        let has_clear = self.display.modules.iter().any(|module| module.cleared.is_some());
        let is_stuck = |&load: &usize| has_clear || self.usual_level(load) == Some(false);
        let idle = self.survey.wiring.loads.iter().filter(|&&load| self.survey.edges[load] == 0);
        let stuck: Vec<usize> = idle.copied().filter(is_stuck).collect();
        self.on_still(&stuck).filter(|_| self.bus.bytes > 0)
    }

    /// A channel's level in the thick of the bytes.
    fn usual_level(&self, channel: usize) -> Option<bool> {
        self.survey.opening.get(self.survey.opening.len() / 2)?.levels[channel].high
    }

    fn on_still(&self, channels: &[usize]) -> Option<String> {
        let (lines, plural) = (self.survey.wiring.lines(channels), channels.len() > 1);
        let words = |high| if high { "high" } else { "low" };
        let level = |&it: &usize| self.usual_level(it).map_or("without a level", words).into();
        let levels = listed(&channels.iter().map(level).collect::<Vec<_>>());
        let (moves, stays) = if plural { ("move", "They stay") } else { ("moves", "It stays") };
        channels.first().and(Some(format!(
            "{lines} never {moves}. {stays} {levels} while bytes are sent. Check the wire and the \
             probe, and that the firmware drives that pin as an output."
        )))
    }

    /// Pulses that have no one thing wrong with them get no cause, rather than the nearest one.
    pub(super) fn unexplained(&self) -> Option<String> {
        let (bytes, pulses) = (self.bus.bytes, self.bus.bytes + self.bus.broken_pulses());
        let is_erratic = self.has(ManyClocks) || self.has(ExtraClocks) || !self.bus.has_clocks;
        (self.has(FewClocks) && is_erratic && !self.bus.has_mostly_bytes()).then_some(format!(
            "The signals make no sense, and the cause is not known. Only {bytes} of {pulses} pulses \
             of LOAD have eight clocks, and no other wiring gives this part's bytes. Check --part, \
             each probe, and that LOAD is low around each byte."
        ))
    }
}
