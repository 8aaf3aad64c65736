//! Turns a report into findings. It names each cause once, and leaves out what follows from it.

mod doubt;
mod idle;
mod right;
mod signals;
#[cfg(test)]
mod tests;
mod wiring;

use crate::finding::{Finding, Status, Verdict};
use crate::report::{Report, Traffic};
use crate::symptom::Symptom;

/// The faults and the notes that one step of the diagnosis finds.
#[derive(Default)]
struct Findings {
    faults: Vec<Finding>,
    notes: Vec<Finding>,
}

pub fn diagnose(report: &Report) -> Verdict {
    // The sampling and the shared lines are the same for all modules, so they are judged by all the
    // traffic together.
    let total = total_traffic(report);
    let doubt = doubt::about_sampling(report, &total);

    // After a fault of the wiring, nothing else can be judged. With slow sampling, only a little can.
    let mut findings = Findings::default();
    if let Some(fault) = wiring::fault(report, &total) {
        if idle::may_only_be_idle(&fault, report) {
            findings.notes.push(Finding::MayBeForOthers);
        }
        findings.faults.push(fault);
    } else if doubt.is_some() {
        findings.faults = signals::faults_at_any_rate(report, &total);
        idle::mention_loads(report, &mut findings);
    } else {
        idle::judge_loads(report, &mut findings);
        signals::judge(report, &total, &mut findings);
    }

    let Findings { faults, notes } = findings;
    let (unclear_starts, faults): (Vec<_>, Vec<_>) = faults.into_iter().partition(is_unclear_start);
    let doubt = doubt.or(unclear_starts.into_iter().next());
    let mut verdict = if !faults.is_empty() {
        Verdict { status: Status::Fault, findings: faults, notes: Vec::new() }
    } else if let Some(doubt) = doubt.or_else(|| doubt::about_content(report, &total)) {
        Verdict { status: Status::NoVerdict, findings: vec![doubt], notes: Vec::new() }
    } else {
        right::verdict(report, total.bytes)
    };
    if verdict.status != Status::Right && report.export_may_be_wrong {
        verdict.notes.push(Finding::ExportMayBeWrong);
    }
    verdict.notes.extend(notes);
    if !report.unused.is_empty() {
        verdict.notes.push(Finding::Unused(report.unused.clone()));
    }
    verdict
}

fn is_unclear_start(finding: &Finding) -> bool {
    matches!(finding, Finding::Symptom { tally, .. } if tally.symptom == Symptom::StartOrFault)
}

/// What an idle LOAD saw was meant for other chips, so it is left out.
fn total_traffic(report: &Report) -> Traffic {
    let mut total = Traffic::default();
    for module in report.modules.iter().filter(|module| !idle::is_idle(module, report)) {
        total.merge(&module.traffic);
    }
    total
}
