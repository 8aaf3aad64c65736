//! The diagnosis of reports that are written by hand.

use sce578x::sim::Rule;

use super::diagnose;
use crate::channels::Line;
use crate::file::Rate;
use crate::finding::{DarkSubject, Finding, Status, StuckLine};
use crate::parts::PARTS;
use crate::report::*;
use crate::sampling::Sampling;
use crate::symptom::Measurement::Clocks;
use crate::symptom::{Measurement, Symptom, Tally};
use crate::time::Time;

const BYTES: u64 = 100;

fn line(edges: u64, high: bool) -> LineReport {
    LineReport { edges, falls: edges / 2, usual_level: Some(high) }
}

fn sampled_at(megahertz: f64) -> Sampling {
    let period_ns = 1e3 / megahertz;
    Sampling { period_ns, error_ns: period_ns, rate: Rate::Hertz(megahertz * 1e6) }
}

/// A good board that is already running, sampled at 24 MHz.
fn good(modules: usize) -> Report {
    let module = ModuleReport {
        part: &PARTS[0],
        channel: "LOAD".into(),
        load: line(2 * BYTES, true),
        traffic: Traffic { bytes: BYTES, has_clocks: true, has_data: true, ..Traffic::default() },
        display: DisplayReport::default(),
        trial: None,
        misses_bytes: false,
    };
    Report {
        sampling: sampled_at(24.0),
        sdclk: line(16 * BYTES * modules as u64, false),
        data: line(3 * BYTES, false),
        reset: Some(line(0, true)),
        joined: Vec::new(),
        bus: BusReport::default(),
        export_may_be_wrong: false,
        modules: vec![module; modules],
        unused: Vec::new(),
    }
}

/// Gives a module a symptom, and returns its tally.
fn add(
    report: &mut Report,
    module: usize,
    symptom: Symptom,
    count: u64,
    measured: Measurement,
) -> Tally {
    let first = Tally::new(symptom, module, Time(1_000 + module as i64), measured);
    let mut tally = first;
    for _ in 1..count {
        tally.merge(first);
    }
    let traffic = &mut report.modules[module].traffic;
    traffic.symptoms.add(tally);
    if matches!(symptom, Symptom::FewClocks | Symptom::ExtraClocks | Symptom::ManyClocks) {
        traffic.bytes -= count;
    }
    tally
}

fn lasting(ns: f64) -> Measurement {
    Measurement::Duration { ns, minimum_ns: 2.0 * ns }
}

fn silence(report: &mut Report, module: usize, load: LineReport) {
    report.modules[module].load = load;
    report.modules[module].traffic = Traffic::default();
}

fn usual(tally: Tally) -> Finding {
    Finding::Symptom { tally, modules: vec![tally.module], is_rare: false }
}

#[track_caller]
fn assert_finds(report: &Report, status: Status, findings: &[Finding], notes: &[Finding]) {
    let verdict = diagnose(report);
    assert_eq!((verdict.status, &*verdict.findings, &*verdict.notes), (status, findings, notes));
}

#[test]
fn a_good_board_is_right() {
    assert_finds(&good(2), Status::Right, &[Finding::Right { bytes: 200 }], &[]);
}

#[test]
fn a_harmless_symptom_is_a_note() {
    let mut report = good(1);
    let tally = add(&mut report, 0, Symptom::CutShortAtStart, 1, Clocks(4));
    assert_finds(&report, Status::Right, &[Finding::Right { bytes: 100 }], &[usual(tally)]);
}

#[test]
fn a_load_with_no_byte_is_a_note_until_the_capture_has_the_start() {
    let mut report = good(2);
    silence(&mut report, 1, line(1, true));
    let note = Finding::IdleLoads { modules: vec![1] };
    assert_finds(&report, Status::Right, &[Finding::Right { bytes: 100 }], &[note]);

    report.bus.has_start = true;
    let stuck = StuckLine { line: Line::Load(1), level: Some(true) };
    assert_finds(&report, Status::Fault, &[Finding::Stuck(vec![stuck])], &[]);
}

#[test]
fn a_load_that_stays_low_is_stuck_whatever_it_saw() {
    let mut report = good(2);
    report.modules[1].load = line(0, false);
    add(&mut report, 1, Symptom::ManyClocks, 1, Clocks(800));
    add(&mut report, 1, Symptom::FastClock, 9, lasting(100.0));
    let stuck = StuckLine { line: Line::Load(1), level: Some(false) };
    assert_finds(&report, Status::Fault, &[Finding::Stuck(vec![stuck])], &[]);
}

#[test]
fn lines_are_joined_only_if_they_move_together() {
    let lines = [Line::Load(1), Line::Load(2)];
    for (pulses, status) in [(0, Status::Right), (2, Status::Right), (3, Status::Fault)] {
        let mut report = good(3);
        silence(&mut report, 1, line(2 * pulses, true));
        silence(&mut report, 2, line(2 * pulses, true));
        report.joined = vec![JoinedPair { lines, pulses }];
        assert_eq!(diagnose(&report).status, status);
    }

    let mut report = good(3);
    report.joined = vec![JoinedPair { lines, pulses: 2 }];
    assert_finds(&report, Status::Fault, &[Finding::Joined(lines)], &[]);
}

#[test]
fn a_shifter_that_inverts_every_line_is_one_finding() {
    let mut report = good(2);
    report.reset = Some(line(2, false));
    for (number, module) in report.modules.iter_mut().enumerate() {
        let inverted = vec![Line::Sdclk, Line::Data, Line::Load(number)];
        module.trial = Some(Trial::Rewired(Rewiring { misplaced: Vec::new(), inverted }));
    }
    let inverted = vec![Line::Sdclk, Line::Data, Line::Load(0), Line::Load(1), Line::Reset];
    let finding = Finding::Rewired(Rewiring { misplaced: Vec::new(), inverted });
    assert_finds(&report, Status::Fault, &[finding], &[]);
}

#[test]
fn a_symptom_is_rare_or_not_by_its_own_modules_pulses() {
    let mut report = good(3);
    report.modules[2].traffic.has_slow_short_pulse = true;
    let few = add(&mut report, 0, Symptom::FewClocks, 2, Clocks(4));
    let most = add(&mut report, 2, Symptom::FewClocks, 60, Clocks(5));
    let rare = Finding::Symptom { tally: few, modules: vec![0], is_rare: true };
    assert_finds(&report, Status::Fault, &[usual(most), rare], &[]);
}

#[test]
fn a_cause_hides_its_effects_and_is_named_once_for_all_modules() {
    let mut report = good(2);
    let first = add(&mut report, 0, Symptom::Broken(Rule::LoadGap), 99, lasting(250.0));
    add(&mut report, 1, Symptom::Broken(Rule::LoadGap), 99, lasting(250.0));
    add(&mut report, 1, Symptom::Broken(Rule::WriteCycle), 99, lasting(1900.0));
    let tally = Tally { count: 198, total_ns: 198.0 * 250.0, ..first };
    let finding = Finding::Symptom { tally, modules: vec![0, 1], is_rare: false };
    assert_finds(&report, Status::Fault, &[finding], &[]);
}

#[test]
fn a_fast_clock_explains_the_other_modules_times_too() {
    let mut report = good(2);
    let fast = add(&mut report, 1, Symptom::FastClock, BYTES, lasting(125.0));
    add(&mut report, 0, Symptom::Broken(Rule::ClockHigh), 50, lasting(62.0));
    assert_finds(&report, Status::Fault, &[usual(fast)], &[]);
}

#[test]
fn short_pulses_are_an_early_load_only_if_their_clocks_are_seen() {
    let mut report = good(1);
    let short = add(&mut report, 0, Symptom::FewClocks, BYTES, Clocks(2));
    assert_finds(&report, Status::NoVerdict, &[Finding::ClockMayOutrunSamples], &[]);

    report.bus.bytes_finished_late = BYTES;
    assert_finds(&report, Status::Fault, &[usual(short)], &[]);

    report.sampling = sampled_at(4.0);
    assert_finds(&report, Status::NoVerdict, &[Finding::EdgesMayBeLost], &[]);
}

#[test]
fn another_reading_explains_only_its_own_modules_bytes() {
    let mut report = good(2);
    let [first, second] = [0, 1].map(|module| {
        let tally = Tally::new(Symptom::InvalidByte, module, Time(0), Measurement::Byte(0x5F));
        report.modules[module].display.symptoms.add(tally);
        tally
    });
    let reading = Reading { part: &PARTS[1], reversed: false };
    report.modules[1].trial = Some(Trial::Reread(reading));
    let misread = Finding::Misread { modules: vec![1], reading, invalid_bytes: Some(second) };
    assert_finds(&report, Status::Fault, &[misread, usual(first)], &[]);
}

#[test]
fn right_is_not_earned_by_rows_with_no_address_or_with_a_busy_reset() {
    let mut report = good(2);
    report.modules[1].display.lacks_address = true;
    assert_finds(&report, Status::NoVerdict, &[Finding::NoAddress { modules: vec![1] }], &[]);

    let mut report = good(2);
    report.reset = Some(line(2 * BYTES, true));
    assert_finds(&report, Status::NoVerdict, &[Finding::BusyReset { pulses: BYTES }], &[]);
}

#[test]
fn a_blank_module_of_a_cascade_is_not_mentioned_but_one_that_is_off_is() {
    let mut report = good(2);
    let right = Finding::Right { bytes: 200 };
    report.modules[1].display.darkness =
        Some(Darkness { reason: DarkReason::NeverDrawn, since: Time(0) });
    assert_finds(&report, Status::Right, std::slice::from_ref(&right), &[]);

    let darkness = Darkness { reason: DarkReason::PoweredDown, since: Time(0) };
    report.modules[1].display.darkness = Some(darkness);
    let dark = Finding::Dark { what: DarkSubject::Module(1), darkness };
    assert_finds(&report, Status::Right, &[dark, right], &[]);
}
