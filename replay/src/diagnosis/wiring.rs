//! The faults of the wiring.

use crate::channels::Line;
use crate::finding::{Finding, StuckLine};
use crate::parts::CLOCK_EDGES_IN_A_BYTE;
use crate::report::{Report, Traffic, Trial};
use crate::symptom::Symptom;

/// A LOAD that moves only as the board starts has far fewer edges than an eighth of SDCLK's.
const CLOCK_EDGES_FOR_EACH_OF_A_STUCK_LOAD: u64 = 32;

/// A joined or misplaced line can look stuck, so those two come first.
pub fn fault(report: &Report, traffic: &Traffic) -> Option<Finding> {
    // Samples that miss whole bytes can make two lines look alike.
    let sees_the_bytes = report.sampling.sees_every_gap() || traffic.has_mostly_bytes();
    if let (true, Some(lines)) = (sees_the_bytes, report.joined) {
        return Some(Finding::Joined(lines));
    }
    let trial = report.modules.iter().find_map(|module| module.trial.as_ref());
    if let Some(Trial::Rewired(rewiring)) = trial {
        return Some(Finding::Rewired(rewiring.clone()));
    }
    let stuck = stuck_lines(report, traffic);
    if stuck.is_empty() { None } else { Some(Finding::Stuck(stuck)) }
}

/// The lines that never move while bytes are sent, so that no module gets any.
fn stuck_lines(report: &Report, traffic: &Traffic) -> Vec<StuckLine> {
    let Report { sampling, sdclk, data, .. } = report;
    let is_busy = sdclk.edges.max(data.edges) > CLOCK_EDGES_IN_A_BYTE;
    let mut stuck = Vec::new();

    let has_traffic = is_busy || traffic.symptoms.has(Symptom::FewClocks);
    let lacks_clocks = !traffic.has_clocks && sdclk.edges < CLOCK_EDGES_IN_A_BYTE;
    if lacks_clocks && has_traffic && sampling.sees_every_clock() {
        stuck.push(StuckLine { line: Line::Sdclk, level: sdclk.usual_level });
    }

    // One byte, such as power down, may have eight bits that are the same.
    if !traffic.has_data && traffic.bytes > 1 && traffic.has_mostly_bytes() {
        stuck.push(StuckLine { line: Line::Data, level: data.usual_level });
    }

    let load_edges: u64 = report.modules.iter().map(|module| module.load.edges).sum();
    let are_loads_quiet = load_edges * CLOCK_EDGES_FOR_EACH_OF_A_STUCK_LOAD < sdclk.edges;
    let are_loads_stuck = load_edges == 0 || (are_loads_quiet && !traffic.has_clocks);
    if are_loads_stuck && is_busy && sampling.sees_every_gap() {
        for (number, module) in report.modules.iter().enumerate() {
            stuck.push(StuckLine { line: Line::Load(number), level: module.load.usual_level });
        }
    }
    stuck
}

/// A module of a cascade gets no byte while its text stays the same, but it does at start-up.
pub fn idle_loads(report: &Report, traffic: &Traffic) -> Option<Finding> {
    let has_start = report.modules.iter().any(|module| module.display.was_cleared);
    let mut stuck = Vec::new();
    for (number, module) in report.modules.iter().enumerate() {
        let level = module.load.usual_level;
        if module.load.edges == 0 && (has_start || level == Some(false)) {
            stuck.push(StuckLine { line: Line::Load(number), level });
        }
    }
    if stuck.is_empty() || traffic.bytes == 0 { None } else { Some(Finding::Stuck(stuck)) }
}
