//! Times a capture's edges on a simulator, and keeps the violations that sampling cannot cause.

use sce578x::sim::{self, Model, Rule, Simulator, Violation};

use crate::channels::Line;
use crate::parts::Part;
use crate::sampling::Sampling;
use crate::symptom::{Measurement, Symptom, Tally};
use crate::time::Time;

/// This part has every timing rule. Those that a module's own part lacks are left out afterwards.
const STRICTEST: Model = Model::Scd558x;

pub struct TimingChecker {
    sim: Simulator,
    parts: Vec<&'static Part>,
    sampling: Sampling,
    /// The simulator's time 0.
    start: Time,
}

impl TimingChecker {
    pub fn new(parts: Vec<&'static Part>, sampling: Sampling, start: Time) -> Self {
        Self { sim: Simulator::cascade(STRICTEST, parts.len()), parts, sampling, start }
    }

    /// Returns the rules that this edge surely breaks. Nothing is timed from an edge at
    /// `unsure_until` or before it.
    pub fn set_line(&self, line: Line, high: bool, now: Time, unsure_until: Time) -> Vec<Tally> {
        let sim_line = match line {
            Line::Sdclk => sim::Line::Sdclk,
            Line::Data => sim::Line::Data,
            Line::Load(module) => sim::Line::Load(module),
            Line::Reset => sim::Line::Reset,
        };
        self.sim.drive(self.sim_ns(now), sim_line, high);
        if let Line::Load(module) = line {
            // The simulator keeps its bytes until they are taken.
            self.sim.take_bytes(module);
        }

        let mut tallies = Vec::new();
        for violation in self.sim.take_violations() {
            if self.applies(&violation) && self.is_sure(&violation, unsure_until) {
                let symptom = Symptom::Broken(violation.rule);
                tallies.push(Tally::new(symptom, violation.module, now, measurement(&violation)));
            }
        }
        tallies
    }

    fn applies(&self, violation: &Violation) -> bool {
        let part = self.parts[violation.module];
        match violation.rule {
            // The bus judges how a pulse ends, and the decoder knows what a byte may mean.
            Rule::ClockCount(_) | Rule::LoadHold | Rule::UndocumentedByte(_) => false,
            Rule::ClockDuty => part.limits_clock_duty(),
            Rule::ResetPulse => part.has_reset,
            // A byte during RESET is a symptom of its own.
            Rule::ResetRecovery => part.has_reset && self.sim.is_high(sim::Line::Reset),
            _ => true,
        }
    }

    fn is_sure(&self, violation: &Violation, unsure_until: Time) -> bool {
        let measured_ns = f64::from(violation.measured_ns);
        let minimum_ns = f64::from(violation.minimum_ns);
        let sure_for_ns = (violation.time_ns - self.sim_ns(unsure_until)) as f64;
        if violation.rule == Rule::ClockDuty {
            // The minimum is the measured high time, so it has an error too.
            let shortest_high_ns = minimum_ns - self.sampling.error_ns;
            measured_ns + minimum_ns < sure_for_ns
                && self.sampling.is_surely_under(measured_ns, shortest_high_ns)
        } else {
            measured_ns < sure_for_ns && self.sampling.is_surely_under(measured_ns, minimum_ns)
        }
    }

    fn sim_ns(&self, time: Time) -> u64 {
        (time.0 - self.start.0) as u64 / 1000
    }
}

fn measurement(violation: &Violation) -> Measurement {
    let ns = f64::from(violation.measured_ns);
    let minimum_ns = f64::from(violation.minimum_ns);
    if violation.rule == Rule::ClockDuty {
        // The low half must be as long as the high half.
        Measurement::Duty { high_ns: minimum_ns, low_ns: ns }
    } else {
        Measurement::Duration { ns, minimum_ns }
    }
}
