//! The faults of the pulses and their bytes, on a board whose wiring is right.

use sce578x::sim::Rule::*;

use super::{Findings, wiring};
use crate::finding::Finding;
use crate::report::{Report, Traffic, Trial};
use crate::symptom::Symptom::{self, *};

/// Working boards do these. Every other symptom is a fault.
const NOTES: [Symptom; 3] = [IdlesHigh, Broken(ClockDuty), NoSetup];

/// The likeliest causes, in order, each with the symptoms that follow from it.
const CAUSES: [(Symptom, &[Symptom]); 9] = [
    (InReset, &[]),
    (LateData, EFFECTS_OF_A_WRONG_MODE),
    (ManyClocks, &[]),
    (FewClocks, &[Broken(LoadHold), Broken(LoadSetup), Broken(WriteCycle), IdlesHigh]),
    (ExtraClocks, &[]),
    (FastClock, EFFECTS_OF_A_FAST_CLOCK),
    (Broken(ClockPeriod), EFFECTS_OF_A_FAST_CLOCK),
    (Broken(LoadGap), &[Broken(WriteCycle)]),
    (Broken(LoadHold), &[IdlesHigh]),
];
const EFFECTS_OF_A_WRONG_MODE: &[Symptom] =
    &[Broken(DataSetup), Broken(DataHold), Broken(LoadHold), Broken(ClockDuty), IdlesHigh];
const EFFECTS_OF_A_FAST_CLOCK: &[Symptom] = &[
    Broken(ClockPeriod),
    Broken(ClockHigh),
    Broken(ClockLow),
    Broken(ClockDuty),
    Broken(DataSetup),
    Broken(DataHold),
    Broken(LoadSetup),
    Broken(WriteCycle),
];

pub fn judge(report: &Report, traffic: &Traffic) -> Findings {
    if let Some(fault) = outrunning_clock(traffic).or_else(|| unexplained(traffic)) {
        return Findings { faults: vec![fault], notes: Vec::new() };
    }

    let mut findings = Findings::default();
    let mut explained = Vec::new();
    let has_late_data = traffic.symptoms.has(LateData);
    let mut trials = report.modules.iter().enumerate();
    let trial = trials.find_map(|(number, module)| Some((number, module.trial.as_ref()?)));
    match trial {
        // Late data is the same cause, and has figures.
        _ if has_late_data => {}
        Some((_, Trial::OtherClockEdge)) => {
            findings.faults.push(Finding::WrongClockEdge);
            explained.extend(EFFECTS_OF_A_WRONG_MODE);
        }
        Some((module, &Trial::Reread(reading))) => {
            let invalid_bytes = traffic.symptoms.get(InvalidByte);
            findings.faults.push(Finding::Misread { module, reading, invalid_bytes });
        }
        Some((_, Trial::Rewired(_))) | None => {}
    }
    if trial.is_some() || has_late_data || !traffic.has_mostly_bytes() {
        explained.extend([InvalidByte, Overload]);
    }

    // Each symptom is reported once, unless a cause before it explains it.
    let others = traffic.symptoms.iter().map(|tally| (tally.symptom, &[][..]));
    for (symptom, effects) in CAUSES.into_iter().chain(others) {
        let Some(tally) = traffic.symptoms.get(symptom) else { continue };
        if explained.contains(&symptom) {
            continue;
        }
        explained.push(symptom);
        explained.extend(effects);
        if NOTES.contains(&symptom) {
            findings.notes.push(Finding::Symptom(tally));
        } else {
            findings.faults.push(Finding::Symptom(tally));
        }
    }
    findings.faults.extend(wiring::idle_loads(report, traffic));
    findings
}

/// The faults that undersampling cannot cause.
pub fn faults_at_any_rate(report: &Report, traffic: &Traffic) -> Vec<Finding> {
    let mut symptoms = vec![InReset];
    if report.sampling.sees_every_gap() && unexplained(traffic).is_none() {
        symptoms.push(ManyClocks);
    }
    symptoms.push(FastClock);
    symptoms.into_iter().filter_map(|it| traffic.symptoms.get(it)).map(Finding::Symptom).collect()
}

/// A clock that outruns the samples loses edges, and then the other symptoms mean nothing.
fn outrunning_clock(traffic: &Traffic) -> Option<Finding> {
    if !traffic.has_narrow_levels || !traffic.symptoms.has(FewClocks) {
        return None;
    }
    let tally = traffic.symptoms.get(FastClock).or(traffic.symptoms.get(Broken(ClockPeriod)));
    tally.map(Finding::Symptom)
}

/// Pulses that have no one thing wrong with them get no cause, and not the nearest one.
fn unexplained(traffic: &Traffic) -> Option<Finding> {
    let has = |symptom| traffic.symptoms.has(symptom);
    let is_erratic = has(ManyClocks) || has(ExtraClocks) || !traffic.has_clocks;
    if has(FewClocks) && is_erratic && !traffic.has_mostly_bytes() {
        Some(Finding::Unexplained { bytes: traffic.bytes, pulses: traffic.pulses() })
    } else {
        None
    }
}
