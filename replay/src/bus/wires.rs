//! Times a capture's edges on a simulator, and keeps the broken rules that sampling cannot explain.

use sce578x::sim::{Line, Model, Rule, Simulator, Violation};

use crate::sampling::Sampling;
use crate::signs::{Sign, Tally};
use crate::words::Time;

pub struct Wires<'a> {
    pub sim: Simulator,
    sampling: &'a Sampling,
    /// The simulator's time 0.
    start: Time,
    /// An edge at this time or before it may not be real, so nothing is timed from there.
    pub unsure_until: Time,
}

impl<'a> Wires<'a> {
    pub fn new(model: Model, modules: usize, sampling: &'a Sampling, start: Time) -> Self {
        Self { sim: Simulator::cascade(model, modules), sampling, start, unsure_until: start }
    }

    /// Sets a line, and returns the rules that this surely breaks.
    pub fn set(&self, now: Time, line: Line, high: bool) -> impl Iterator<Item = Tally> {
        self.sim.drive(self.sim_ns(now), line, high);
        self.sim.take_violations().into_iter().filter(|it| self.is_sure(it)).map(move |it| {
            let tally = Tally::new(Sign::Broken(it.rule), now, it.module, it.measured_ns.into());
            Tally { limit: it.minimum_ns.into(), ..tally }
        })
    }

    fn is_sure(&self, violation: &Violation) -> bool {
        let [measured, minimum] = [violation.measured_ns, violation.minimum_ns].map(f64::from);
        let sure_ns = (violation.time_ns - self.sim_ns(self.unsure_until)) as f64;
        match violation.rule {
            // The bus judges how a pulse ends, and the display knows what a byte may mean.
            Rule::ClockCount(_) | Rule::LoadHold | Rule::UndocumentedByte(_) => false,
            Rule::ResetRecovery if !self.sim.is_high(Line::Reset) => false,
            // This compares two measured times, so it has the error of both.
            Rule::ClockDuty => {
                let least_high = minimum - self.sampling.error_ns;
                measured + minimum < sure_ns && self.sampling.is_surely_under(measured, least_high)
            }
            _ => measured < sure_ns && self.sampling.is_surely_under(measured, minimum),
        }
    }

    fn sim_ns(&self, time: Time) -> u64 {
        (time.0 - self.start.0) as u64 / 1000
    }
}
