//! The reasons for giving no verdict.

use crate::finding::Finding;
use crate::parts::MIN_SETUP_NS;
use crate::report::{DataChanges, Report, Traffic};
use crate::symptom::Symptom;

/// If a sample is at most 70 ns, a change of DATA that keeps the setup time shares a sample with its
/// rising edge less than a third of the time, and else is in the sample before. So one change in the
/// sample before, for this many in the same sample, leaves a doubt.
const SHARED_FOR_EACH_BEFORE: u64 = 3;
/// If this many changes should be in the sample before, chance leaves none once in 20,000 captures.
const SURE_TO_BE_SEEN: f64 = 10.0;

/// What the samples cannot settle.
pub fn about_sampling(report: &Report, traffic: &Traffic) -> Option<Finding> {
    let sampling = &report.sampling;
    let has = |symptom| traffic.symptoms.has(symptom);

    let is_surely_short = traffic.has_slow_short_pulse && !traffic.has_narrow_levels;
    let may_lack_clocks =
        (has(Symptom::FewClocks) && !is_surely_short) || has(Symptom::ExtraClocks);
    let may_lack_gaps = traffic.broken_pulses() > 0
        || (traffic.has_narrow_levels && has(Symptom::InvalidByte))
        || (traffic.bytes == 0 && report.sdclk.edges > 0);

    if (may_lack_clocks && !sampling.sees_every_clock())
        || (may_lack_gaps && !sampling.sees_every_gap())
    {
        Some(Finding::EdgesMayBeLost)
    } else if has(Symptom::LateData) && data_may_be_in_time(report, traffic.data_changes) {
        Some(Finding::OrderOfEdgesUnknown)
    } else {
        None
    }
}

/// A sample that is longer than the setup time can hold both a timely change and its rising edge.
/// Other changes then fall in the sample before, unless the edges keep step with the samples.
fn data_may_be_in_time(report: &Report, changes: DataChanges) -> bool {
    let sampling = &report.sampling;
    if sampling.period_ns <= MIN_SETUP_NS {
        return false;
    }
    if sampling.sees_every_clock() {
        return changes.just_before_rise > changes.with_rise / SHARED_FOR_EACH_BEFORE;
    }
    let expected_before = changes.with_rise as f64 * MIN_SETUP_NS / sampling.period_ns;
    changes.just_before_rise > 0 || expected_before < SURE_TO_BE_SEEN || !report.clock_drifts
}

/// What a capture with no fault still lacks to be called right.
pub fn about_content(report: &Report, traffic: &Traffic) -> Option<Finding> {
    if traffic.bytes == 0 {
        Some(Finding::NoBytes)
    } else if report.modules.iter().any(|module| module.display.lacks_address) {
        Some(Finding::NoAddress)
    } else {
        None
    }
}
