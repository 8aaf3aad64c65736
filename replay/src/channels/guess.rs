//! Guesses each line's channel from its edges, when the names do not tell.

use std::cmp::Reverse;

use super::Wiring;
use super::names::{Names, Role};
use crate::file::Sample;
use crate::parts::CLOCKS_IN_A_BYTE;

/// What each channel of a capture does.
pub struct Activity {
    pub edges: Vec<u64>,
    rises: Vec<u64>,
    /// For each channel that is low, the `rises` of all channels at its fall.
    rises_at_fall: Vec<Option<Vec<u64>>>,
    /// `bytes[load][sdclk]` counts the low pulses of one channel that held eight rises of another.
    bytes: Vec<Vec<u64>>,
}

impl Activity {
    pub fn new(channels: usize) -> Self {
        Self {
            edges: vec![0; channels],
            rises: vec![0; channels],
            rises_at_fall: vec![None; channels],
            bytes: vec![vec![0; channels]; channels],
        }
    }

    pub fn add(&mut self, sample: &Sample) {
        let mut risen = Vec::new();
        for (channel, state) in sample.channels.iter().enumerate() {
            if state.edges == self.edges[channel] {
                continue;
            }
            self.edges[channel] = state.edges;
            if state.level == Some(true) {
                risen.push(channel);
            } else {
                self.rises_at_fall[channel] = Some(self.rises.clone());
            }
        }
        // A clock in the same sample as an edge of LOAD is within its pulse.
        for &channel in &risen {
            self.rises[channel] += 1;
        }
        for channel in risen {
            self.end_pulse(channel);
        }
    }

    fn end_pulse(&mut self, load: usize) {
        let Some(rises_at_fall) = self.rises_at_fall[load].take() else { return };
        for (sdclk, before) in rises_at_fall.into_iter().enumerate() {
            if self.rises[sdclk] - before == u64::from(CLOCKS_IN_A_BYTE) {
                self.bytes[load][sdclk] += 1;
            }
        }
    }

    /// Whether at least half of the pulses of `load` hold eight clocks of `sdclk`.
    fn carries_bytes(&self, load: usize, sdclk: usize) -> bool {
        let bytes = self.bytes[load][sdclk];
        bytes > 0 && 2 * bytes >= self.rises[load]
    }

    /// How far `sdclk` is from having eight times the edges of all `loads` together, in percent. It
    /// is one edge off at least, so that channels with no edges do not fit best.
    fn mismatch(&self, sdclk: usize, loads: &[usize]) -> u64 {
        let load_edges: u64 = loads.iter().map(|&load| self.edges[load]).sum();
        (self.edges[sdclk].abs_diff(8 * load_edges) + 1) * 100 / (self.edges[sdclk] + 1)
    }
}

pub fn guess(names: &Names<'_>, activity: &Activity) -> Option<Wiring> {
    let load_candidates = candidates(names, Role::Load);
    let mut choices = Vec::new();
    for sdclk in candidates(names, Role::Sdclk) {
        if let Some(loads) = loads_for(sdclk, &load_candidates, names, activity) {
            choices.push((sdclk, loads));
        }
    }
    // Whole bytes are the best evidence, and the end of a name the next best. Counts of edges come
    // last, because another chip's traffic spoils them.
    let (sdclk, loads) = choices.into_iter().min_by_key(|(sdclk, loads)| {
        let carries_bytes = loads.iter().any(|&load| activity.carries_bytes(load, *sdclk));
        let is_hinted = names.hints_at(Role::Sdclk, *sdclk);
        let bytes: u64 = loads.iter().map(|&load| activity.bytes[load][*sdclk]).sum();
        (Reverse((carries_bytes, is_hinted, bytes)), activity.mismatch(*sdclk, loads))
    })?;

    let mut others = candidates(names, Role::Data);
    others.retain(|channel| *channel != sdclk && !loads.contains(channel));
    let rank = |&channel: &usize| (names.hints_at(Role::Data, channel), activity.edges[channel]);
    let data = others.into_iter().max_by_key(rank)?;

    let taken = [&[sdclk, data], &loads[..]].concat();
    Some(Wiring { sdclk, data, loads, reset: reset_among_the_rest(names, &taken) })
}

/// RESET has no edges to know it by, so only its name can tell.
fn reset_among_the_rest(names: &Names<'_>, taken: &[usize]) -> Option<usize> {
    let is_free = |channel: &usize| !taken.contains(channel);
    if let Some(named) = names.find(Role::Reset, taken).into_iter().find(is_free) {
        return Some(named);
    }
    let mut hinted = candidates(names, Role::Reset);
    hinted.retain(|channel| is_free(channel) && names.hints_at(Role::Reset, *channel));
    if let [only] = hinted[..] { Some(only) } else { None }
}

/// The LOAD lines that go with `sdclk`: those that are named, else all that carry its bytes, and else
/// the one whose name and edges fit best.
fn loads_for(
    sdclk: usize,
    candidates: &[usize],
    names: &Names<'_>,
    activity: &Activity,
) -> Option<Vec<usize>> {
    let named = names.find(Role::Load, &[sdclk]);
    if !named.is_empty() && !named.contains(&sdclk) {
        return Some(named);
    }
    let others = || candidates.iter().copied().filter(|&load| load != sdclk);
    let carriers: Vec<usize> =
        others().filter(|&load| activity.carries_bytes(load, sdclk)).collect();
    if !carriers.is_empty() {
        return Some(carriers);
    }
    let rank =
        |&load: &usize| (!names.hints_at(Role::Load, load), activity.mismatch(sdclk, &[load]));
    others().min_by_key(rank).map(|load| vec![load])
}

/// A line stays on a channel that has its name. Otherwise it may be any whose name is not, and does not
/// end in, that of another line.
fn candidates(names: &Names<'_>, role: Role) -> Vec<usize> {
    let own = names.suggested_for(role);
    if !own.is_empty() {
        return own;
    }
    let named = Role::ALL.map(|role| names.suggested_for(role)).concat();
    let is_another_line = |channel: usize| {
        let hints_at_another = |other| other != role && names.hints_at(other, channel);
        named.contains(&channel)
            || names.is_miso(channel)
            || Role::ALL.into_iter().any(hints_at_another)
    };
    (0..names.labels.len()).filter(|&channel| !is_another_line(channel)).collect()
}
