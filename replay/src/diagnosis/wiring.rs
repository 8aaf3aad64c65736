//! The faults of the wiring that leave nothing else to judge.

use super::idle::{has_few_edges, should_move};
use crate::channels::Line;
use crate::finding::{Finding, StuckLine};
use crate::parts::CLOCK_EDGES_IN_A_BYTE;
use crate::report::{JoinedPair, Report, Rewiring, Traffic, Trial};
use crate::symptom::Symptom;

/// Separate lines may pulse together as a board restarts, but not this often with no byte between.
const MIN_PULSES_OF_JOINED_LINES: u64 = 3;

/// A joined or misplaced line can look stuck, so those two come first.
pub fn fault(report: &Report, traffic: &Traffic) -> Option<Finding> {
    let stuck = stuck_lines(report, traffic);
    // Samples that miss whole bytes can make two lines look alike.
    if report.sampling.sees_every_gap() || traffic.has_mostly_bytes() {
        if let Some(pair) = report.joined.iter().find(|pair| is_joined(pair, report, &stuck)) {
            return Some(Finding::Joined(pair.lines));
        }
    }
    if let Some(rewiring) = rewiring(report) {
        return Some(Finding::Rewired(rewiring));
    }
    if stuck.is_empty() { None } else { Some(Finding::Stuck(stuck)) }
}

/// Lines that are idle together prove nothing. They must be seen to move together: often, or around
/// clocks, or although one of them carries nothing of its own.
fn is_joined(pair: &JoinedPair, report: &Report, stuck: &[StuckLine]) -> bool {
    let frames_clocks = |line: Line| match line {
        Line::Load(module) => report.modules[module].traffic.has_clocks,
        _ => false,
    };
    let is_evidence =
        |&line: &Line| frames_clocks(line) || stuck.iter().any(|stuck| stuck.line == line);
    pair.pulses >= MIN_PULSES_OF_JOINED_LINES
        || (pair.pulses > 0 && pair.lines.iter().any(is_evidence))
}

/// The first module's rewiring, with the lines that the others find inverted in the same places.
fn rewiring(report: &Report) -> Option<Rewiring> {
    let mut rewirings = report.modules.iter().filter_map(|module| match &module.trial {
        Some(Trial::Rewired(rewiring)) => Some(rewiring),
        _ => None,
    });
    let mut all = rewirings.next()?.clone();
    for other in rewirings {
        if other.misplaced == all.misplaced {
            all.inverted.extend(&other.inverted);
        }
    }
    // The trial reads bytes without RESET, so it cannot see that the same shifter inverts that too.
    let is_reset_low = report.reset.is_some_and(|reset| reset.usual_level == Some(false));
    if is_reset_low && all.misplaced.is_empty() && all.inverted.len() > 1 {
        all.inverted.push(Line::Reset);
    }
    all.inverted.sort();
    all.inverted.dedup();
    Some(all)
}

/// The lines that never move while bytes are sent, so that no module gets any.
fn stuck_lines(report: &Report, traffic: &Traffic) -> Vec<StuckLine> {
    let Report { sampling, sdclk, data, .. } = report;
    let is_busy = sdclk.edges.max(data.edges) > CLOCK_EDGES_IN_A_BYTE;
    let mut stuck = Vec::new();

    let has_traffic = is_busy || traffic.symptoms.has(Symptom::FewClocks);
    let lacks_clocks = !traffic.has_clocks && sdclk.edges < CLOCK_EDGES_IN_A_BYTE;
    // Bits of one sample on DATA come with a clock that the samples may miss altogether.
    let would_see_clocks = sampling.sees_every_clock() && !traffic.has_narrow_levels;
    if lacks_clocks && has_traffic && would_see_clocks {
        stuck.push(StuckLine { line: Line::Sdclk, level: sdclk.usual_level });
    }

    // One byte, such as power down, may have eight bits that are the same.
    if !traffic.has_data && traffic.bytes > 1 && traffic.has_mostly_bytes() {
        stuck.push(StuckLine { line: Line::Data, level: data.usual_level });
    }

    let load_edges: u64 = report.modules.iter().map(|module| module.load.edges).sum();
    let are_loads_stuck =
        load_edges == 0 || (has_few_edges(load_edges, report) && !traffic.has_clocks);
    // Otherwise the traffic may all be another chip's.
    let are_bytes_due =
        report.modules.iter().any(|module| module.misses_bytes || should_move(module, report));
    if are_loads_stuck && are_bytes_due && is_busy && sampling.sees_every_gap() {
        for (number, module) in report.modules.iter().enumerate() {
            stuck.push(StuckLine { line: Line::Load(number), level: module.load.usual_level });
        }
    }
    stuck
}
