//! Turns a report into findings. It names each cause once, and leaves out what follows from it.

mod doubt;
mod right;
mod signals;
mod wiring;

use crate::finding::{Finding, Status, Verdict};
use crate::report::{Report, Traffic};
use crate::symptom::{Symptom, Tally};

/// Fewer changes of DATA than this may come with a rising edge by chance.
const MIN_LATE_CHANGES: u64 = 4;

/// The faults and the notes that one step of the diagnosis finds.
#[derive(Default)]
struct Findings {
    faults: Vec<Finding>,
    notes: Vec<Finding>,
}

pub fn diagnose(report: &Report) -> Verdict {
    let traffic = all_traffic(report);
    let doubt = doubt::about_sampling(report, &traffic);

    // A fault of the wiring leaves nothing else to judge, and slow sampling little.
    let Findings { faults, notes } = if let Some(fault) = wiring::fault(report, &traffic) {
        Findings { faults: vec![fault], notes: Vec::new() }
    } else if doubt.is_some() {
        Findings { faults: signals::faults_at_any_rate(report, &traffic), notes: Vec::new() }
    } else {
        signals::judge(report, &traffic)
    };

    let mut verdict = if !faults.is_empty() {
        Verdict { status: Status::Fault, findings: faults, notes: Vec::new() }
    } else if let Some(doubt) = doubt.or_else(|| doubt::about_content(report, &traffic)) {
        Verdict { status: Status::NoVerdict, findings: vec![doubt], notes: Vec::new() }
    } else {
        right::verdict(report, traffic.bytes)
    };
    if verdict.status != Status::Right && report.export_may_be_wrong {
        verdict.notes.push(Finding::ExportMayBeWrong);
    }
    verdict.notes.extend(notes);
    verdict
}

/// The traffic of all modules, with every symptom that it and the displays show.
fn all_traffic(report: &Report) -> Traffic {
    let mut traffic = report.total_traffic();
    let changes = traffic.data_changes;
    if changes.with_rise >= MIN_LATE_CHANGES && changes.with_rise > changes.count / 2 {
        let first = changes.first_with_rise.unwrap_or_default();
        let tally = Tally::new(Symptom::LateData, 0, first, 0.0);
        traffic.symptoms.add(Tally { count: changes.with_rise, ..tally });
    }
    for module in &report.modules {
        traffic.symptoms.merge(&module.display.symptoms);
    }
    traffic
}
