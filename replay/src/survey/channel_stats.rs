//! What one channel does in a whole capture.

use crate::file::ChannelState;
use crate::report::LineReport;
use crate::sampling::Intervals;
use crate::time::Time;

#[derive(Clone, Default)]
pub struct ChannelStats {
    pub edges: u64,
    falls: u64,
    /// How often it fell and rose again.
    pub pulses: u64,
    /// How long its levels last.
    pub levels: Intervals,
    /// Whether it ends high.
    pub last_level: Option<bool>,
    last_edge: Option<Time>,
    high_samples: u64,
    low_samples: u64,
}

impl ChannelStats {
    pub fn add(&mut self, time: Time, state: ChannelState) {
        self.last_level = state.level;
        match state.level {
            Some(true) => self.high_samples += 1,
            Some(false) => self.low_samples += 1,
            None => {}
        }
        if state.edges == self.edges {
            return;
        }
        self.edges = state.edges;
        self.falls += u64::from(state.level == Some(false));
        if let Some(previous) = self.last_edge.replace(time) {
            self.levels.add(previous, time);
            self.pulses += u64::from(state.level == Some(true));
        }
    }

    pub fn report(&self) -> LineReport {
        let has_data = self.high_samples + self.low_samples > 0;
        let usual_level = has_data.then_some(self.high_samples > self.low_samples);
        LineReport { edges: self.edges, falls: self.falls, usual_level }
    }
}
