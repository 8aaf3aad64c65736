//! Finds the pairs of lines that have the same level throughout a capture.

use super::channel_stats::ChannelStats;
use crate::channels::{Line, Wiring};
use crate::file::Sample;
use crate::parts::MIN_CLOCK_WIDTH_NS;
use crate::report::JoinedPair;
use crate::time::Time;

/// The pairs that have not been seen to differ. Most drop out with the first byte.
pub struct JoinedLines(Vec<Pair>);

struct Pair {
    lines: [Line; 2],
    channels: [usize; 2],
    differ_since: Option<Time>,
}

impl JoinedLines {
    pub fn new(wiring: &Wiring) -> Self {
        let mut pairs = Vec::new();
        for (index, (first, a)) in wiring.lines().enumerate() {
            for (second, b) in wiring.lines().skip(index + 1) {
                pairs.push(Pair { lines: [first, second], channels: [a, b], differ_since: None });
            }
        }
        Self(pairs)
    }

    pub fn add(&mut self, sample: &Sample) {
        // An analyser may see one edge on two channels a sample apart.
        let is_brief = |since| sample.time.ns_since(since) < MIN_CLOCK_WIDTH_NS;
        self.0.retain(|pair| pair.differ_since.is_none_or(is_brief));

        for pair in &mut self.0 {
            match pair.channels.map(|channel| sample.channels[channel].level) {
                [Some(a), Some(b)] if a != b => {
                    pair.differ_since.get_or_insert(sample.time);
                }
                _ => pair.differ_since = None,
            }
        }
    }

    pub fn finish(self, stats: &[ChannelStats]) -> Vec<JoinedPair> {
        let mut joined = Vec::new();
        for Pair { lines, channels, .. } in self.0 {
            let [a, b] = channels.map(|channel| &stats[channel]);
            // A fast clock differs from DATA only briefly, but has more edges.
            if a.edges.abs_diff(b.edges) <= 1 {
                joined.push(JoinedPair { lines, pulses: a.pulses.min(b.pulses) });
            }
        }
        joined
    }
}
