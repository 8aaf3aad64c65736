//! The reasons for giving no verdict.

use crate::finding::Finding;
use crate::parts::{CLOCK_EDGES_IN_A_BYTE, MIN_SETUP_NS};
use crate::report::{DataChanges, ModuleReport, Report, Traffic};
use crate::symptom::Symptom;

/// If a sample is at most 70 ns, a change of DATA that keeps the setup time shares a sample with its
/// rising edge less than a third of the time, and else is in the sample before. So one change in the
/// sample before, for this many in the same sample, leaves a doubt.
const SAME_SAMPLE_CHANGES_PER_EARLIER_ONE: u64 = 3;
/// If this many changes should be in the sample before, chance leaves none once in 20,000 captures.
const MIN_EXPECTED_EARLIER_CHANGES: f64 = 10.0;
/// A board that restarts a few times gives RESET fewer pulses than this.
const MIN_PULSES_OF_A_BUSY_RESET: u64 = 6;

/// What the samples cannot settle.
pub fn about_sampling(report: &Report, traffic: &Traffic) -> Option<Finding> {
    let sampling = &report.sampling;
    let has = |symptom| traffic.symptoms.has(symptom);

    let is_surely_short = traffic.has_slow_short_pulse && !traffic.has_narrow_levels;
    let may_lack_clocks =
        (has(Symptom::FewClocks) && !is_surely_short) || has(Symptom::ExtraClocks);
    let has_invalid_bytes =
        report.modules.iter().any(|module| module.display.symptoms.has(Symptom::InvalidByte));
    let may_lack_gaps = traffic.broken_pulses() > 0
        || (traffic.has_narrow_levels && has_invalid_bytes)
        || (traffic.bytes == 0 && report.sdclk.edges > 0);

    if (may_lack_clocks && !sampling.sees_every_clock())
        || (may_lack_gaps && !sampling.sees_every_gap())
    {
        Some(Finding::EdgesMayBeLost)
    } else if !is_surely_short && !sampling.is_exact() && most_pulses_lack_clocks(report, traffic) {
        Some(Finding::ClockMayOutrunSamples)
    } else if traffic.data_changes.are_late() && data_may_be_in_time(report, traffic.data_changes) {
        Some(Finding::OrderOfEdgesUnknown)
    } else {
        None
    }
}

/// After a LOAD that rises early, the rest of the byte's clocks follow. Those that a fast clock has
/// lost between the samples never do.
fn most_pulses_lack_clocks(report: &Report, traffic: &Traffic) -> bool {
    let short_pulses = traffic.symptoms.count(Symptom::FewClocks);
    2 * short_pulses > traffic.pulses() && 2 * report.bus.bytes_finished_late < short_pulses
}

/// A sample that is longer than the setup time can hold both a timely change and its rising edge.
/// Other changes then fall in the sample before, unless the edges keep step with the samples.
fn data_may_be_in_time(report: &Report, changes: DataChanges) -> bool {
    let sampling = &report.sampling;
    if sampling.period_ns <= MIN_SETUP_NS {
        return false;
    }
    if sampling.sees_every_clock() {
        return changes.just_before_rise > changes.with_rise / SAME_SAMPLE_CHANGES_PER_EARLIER_ONE;
    }
    let expected_before = changes.with_rise as f64 * MIN_SETUP_NS / sampling.period_ns;
    changes.just_before_rise > 0
        || expected_before < MIN_EXPECTED_EARLIER_CHANGES
        || !report.bus.clock_drifts
}

/// What a capture with no fault still lacks to be called right.
pub fn about_content(report: &Report, traffic: &Traffic) -> Option<Finding> {
    if traffic.bytes == 0 && report.sdclk.edges >= CLOCK_EDGES_IN_A_BYTE {
        return Some(Finding::IdleLoads { modules: (0..report.modules.len()).collect() });
    }
    if traffic.bytes == 0 {
        return Some(Finding::NoBytes);
    }
    let modules = report.modules_where(|module| module.display.lacks_address);
    if !modules.is_empty() {
        return Some(Finding::NoAddress { modules });
    }
    // A start gives each LOAD two bytes at least, for one pulse of RESET.
    let pulses = report.reset?.falls;
    let is_as_busy = |module: &ModuleReport| (1..=pulses).contains(&module.traffic.bytes);
    if pulses >= MIN_PULSES_OF_A_BUSY_RESET && report.modules.iter().any(is_as_busy) {
        return Some(Finding::BusyReset { pulses });
    }
    None
}
