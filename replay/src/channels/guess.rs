//! Guesses each line's channel from its edges, when the names do not tell.

use super::Wiring;
use super::names::{Names, Role};
use crate::file::Sample;

/// What each channel of a capture does.
pub struct Activity {
    pub edges: Vec<u64>,
}

impl Activity {
    pub fn new(channels: usize) -> Self {
        Self { edges: vec![0; channels] }
    }

    pub fn add(&mut self, sample: &Sample) {
        for (edges, channel) in self.edges.iter_mut().zip(&sample.channels) {
            *edges = channel.edges;
        }
    }

    /// How far `sdclk` is from having eight times the edges of `load`, in percent. It is one edge
    /// off at least, so that channels with no edges do not fit best.
    fn mismatch(&self, sdclk: usize, load: usize) -> u64 {
        (self.edges[sdclk].abs_diff(8 * self.edges[load]) + 1) * 100 / (self.edges[sdclk] + 1)
    }
}

pub fn guess(names: &Names<'_>, activity: &Activity) -> Option<Wiring> {
    let mut pairs = Vec::new();
    let loads = candidates(names, Role::Load);
    for sdclk in candidates(names, Role::Sdclk) {
        pairs.extend(loads.iter().filter(|&&load| load != sdclk).map(|&load| (sdclk, load)));
    }
    let (sdclk, load) =
        pairs.into_iter().min_by_key(|&(sdclk, load)| activity.mismatch(sdclk, load))?;

    let mut others = candidates(names, Role::Data);
    others.retain(|&channel| channel != sdclk && channel != load);
    let data = others.into_iter().max_by_key(|&channel| activity.edges[channel])?;
    Some(Wiring { sdclk, data, loads: vec![load], reset: None })
}

/// A line stays on a channel that has its name. Otherwise it may be any that has no line's name.
fn candidates(names: &Names<'_>, role: Role) -> Vec<usize> {
    let own = names.suggested_for(role);
    if !own.is_empty() {
        return own;
    }
    let named = Role::ALL.map(|role| names.suggested_for(role)).concat();
    (0..names.labels.len()).filter(|channel| !named.contains(channel)).collect()
}
