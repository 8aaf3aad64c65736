//! The LOAD lines of a cascade that carry no byte.

use super::Findings;
use crate::channels::Line;
use crate::finding::{Finding, StuckLine};
use crate::report::{ModuleReport, Report};

/// SDCLK has 8 times the edges of a working LOAD, and more than this many times those of a LOAD that
/// moves only as the board starts.
const STUCK_LOAD_EDGE_RATIO: u64 = 32;

pub fn has_few_edges(load_edges: u64, report: &Report) -> bool {
    load_edges * STUCK_LOAD_EDGE_RATIO < report.sdclk.edges
}

/// Whether a module's LOAD carries no byte, and does not even try to.
pub fn is_idle(module: &ModuleReport, report: &Report) -> bool {
    let ModuleReport { load, traffic, .. } = module;
    if load.edges == 0 {
        return true;
    }
    if traffic.bytes > 0 {
        return false;
    }
    if traffic.has_clocks {
        // It was low from the start until its pin was set up, and others' bytes went by.
        load.falls == 0 && report.modules.iter().any(|other| other.traffic.bytes > 0)
    } else {
        traffic.pulses() == 0 || has_few_edges(load.edges, report)
    }
}

/// Whether a LOAD that carries no byte should have. A module gets no byte while its text stays the
/// same, but it does when the board starts. Its LOAD is never low for long.
pub fn should_move(module: &ModuleReport, report: &Report) -> bool {
    report.bus.has_start || module.load.usual_level == Some(false)
}

/// Whether a `fault` blames only LOAD lines that need not have moved.
pub fn may_only_be_idle(fault: &Finding, report: &Report) -> bool {
    let Finding::Stuck(lines) = fault else { return false };
    lines.iter().all(|stuck| match stuck.line {
        Line::Load(module) => !should_move(&report.modules[module], report),
        _ => false,
    })
}

pub fn judge_loads(report: &Report, findings: &mut Findings) {
    let mut stuck = Vec::new();
    let mut resting = Vec::new();
    for module in idle_modules(report) {
        if should_move(&report.modules[module], report) {
            let level = report.modules[module].load.usual_level;
            stuck.push(StuckLine { line: Line::Load(module), level });
        } else {
            resting.push(module);
        }
    }
    if !stuck.is_empty() {
        findings.faults.push(Finding::Stuck(stuck));
    }
    if !resting.is_empty() {
        findings.notes.push(Finding::IdleLoads { modules: resting });
    }
}

/// For a capture that is sampled too slowly to blame a LOAD.
pub fn mention_loads(report: &Report, findings: &mut Findings) {
    let modules = idle_modules(report);
    if !modules.is_empty() {
        findings.notes.push(Finding::IdleLoads { modules });
    }
}

/// If all are idle, the capture as a whole has no bytes, which is another finding.
fn idle_modules(report: &Report) -> Vec<usize> {
    let modules = report.modules_where(|module| is_idle(module, report));
    if modules.len() == report.modules.len() { Vec::new() } else { modules }
}
