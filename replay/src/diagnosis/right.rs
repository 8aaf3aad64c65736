//! What there is to say about signals that are right: why the display may still be dark or dim.

use crate::finding::{DarkSubject, Finding, Status, Verdict};
use crate::report::{ModuleReport, Report};

pub fn verdict(report: &Report, bytes: u64) -> Verdict {
    let mut findings = dark_modules(&report.modules);
    findings.push(Finding::Right { bytes });

    let lights = || report.modules.iter().filter_map(|module| module.display.light);
    let mut notes = Vec::new();
    if lights().any(|light| light.has_low_current) {
        notes.push(Finding::LowCurrent);
    }
    if lights().any(|light| light.has_prescaler) {
        notes.push(Finding::Prescaler);
    }
    Verdict { status: Status::Right, findings, notes }
}

/// A finding for each dark module, or one for them all if they share their reason.
fn dark_modules(modules: &[ModuleReport]) -> Vec<Finding> {
    let reason = |module: &ModuleReport| module.display.darkness.map(|darkness| darkness.reason);
    let are_all_dark = modules.iter().all(|module| reason(module).is_some());
    let share_a_reason = modules.iter().all(|module| reason(module) == reason(&modules[0]));

    let mut findings = Vec::new();
    for (number, module) in modules.iter().enumerate() {
        let Some(darkness) = module.display.darkness else { continue };
        // A short text leaves some modules of a cascade blank.
        if darkness.reason.is_blank() && !are_all_dark {
            continue;
        }
        let what = if darkness.reason.is_blank() && !module.display.was_cleared {
            DarkSubject::Picture
        } else if share_a_reason {
            DarkSubject::Display
        } else {
            DarkSubject::Module(number)
        };
        findings.push(Finding::Dark { what, darkness });
        if share_a_reason {
            break;
        }
    }
    findings
}
