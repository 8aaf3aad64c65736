//! The faults of each module's pulses and bytes, on a board whose wiring is right.

use sce578x::sim::Model;
use sce578x::sim::Rule::*;

use super::Findings;
use super::idle::is_idle;
use crate::channels::Line;
use crate::finding::Finding;
use crate::report::{ModuleReport, Reading, Report, Traffic, Trial};
use crate::start::MAX_RESTARTS_IN_MID_BYTE;
use crate::symptom::Symptom::{self, *};
use crate::symptom::{Measurement, Tallies, Tally};

/// Sampling hides most violations of a minimum time, so a wrong setting may show in only a few
/// pulses. A violation is rare if it shows in no more than one pulse in this many.
const PULSES_FOR_EACH_RARE_VIOLATION: u64 = 8;

/// A symptom, and those that follow from it.
struct Cause {
    symptom: Symptom,
    effects: &'static [Symptom],
}

/// The likeliest causes, in order.
const CAUSES: [Cause; 15] = [
    Cause { symptom: InReset, effects: &[] },
    Cause { symptom: LateData, effects: EFFECTS_OF_A_WRONG_MODE },
    Cause { symptom: Noise(Line::Sdclk), effects: EFFECTS_OF_WRONG_BITS },
    Cause { symptom: FlippedBit, effects: EFFECTS_OF_A_FLIPPED_BIT },
    Cause { symptom: Noise(Line::Data), effects: EFFECTS_OF_WRONG_BITS },
    Cause { symptom: Noise(Line::Reset), effects: EFFECTS_OF_WRONG_BITS },
    Cause { symptom: ManyClocks, effects: &[] },
    Cause { symptom: ClockStartsHigh, effects: &[FewClocks] },
    Cause {
        symptom: FewClocks,
        effects: &[Broken(LoadHold), Broken(LoadSetup), Broken(WriteCycle), IdlesHigh],
    },
    Cause { symptom: ExtraClocks, effects: &[] },
    Cause { symptom: FastClock, effects: EFFECTS_OF_A_FAST_CLOCK },
    Cause { symptom: Broken(ClockPeriod), effects: EFFECTS_OF_A_FAST_CLOCK },
    Cause { symptom: Broken(LoadGap), effects: &[Broken(WriteCycle)] },
    Cause { symptom: Broken(LoadHold), effects: &[IdlesHigh] },
    Cause { symptom: StrayByteStays, effects: NOTES_ON_A_START },
];
const NOTES_ON_A_START: &[Symptom] = &[CutShortAtStart, LowAtStart];
const EFFECTS_OF_WRONG_BITS: &[Symptom] = &[InvalidByte, Overload];
const EFFECTS_OF_A_FLIPPED_BIT: &[Symptom] =
    &[Noise(Line::Data), Broken(DataSetup), Broken(DataHold), InvalidByte, Overload];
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

pub fn judge(report: &Report, total: &Traffic, findings: &mut Findings) {
    if let Some(fault) = outrunning_clock(total) {
        findings.faults.push(fault);
        return;
    }
    let mut judge = Judge::new(report, findings);
    judge.report_unexplained_pulses();
    judge.report_wrong_clock_edge(total);
    judge.report_misreadings(total);
    for Cause { symptom, effects } in CAUSES {
        judge.report_symptom(symptom, effects);
    }
    judge.drop_needless_notes();
    while let Some(symptom) = judge.next_open_symptom() {
        judge.report_symptom(symptom, &[]);
    }
    findings.faults.sort_by_key(|fault| extent(fault, total));
}

/// How much of the traffic a fault spoils. The faults are reported in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Extent {
    Wide,
    /// It hits few pulses, but may still come from a setting, as a short RESET pulse does.
    Narrow,
    Rare,
}

fn extent(fault: &Finding, total: &Traffic) -> Extent {
    match fault {
        Finding::Symptom { is_rare: true, .. } => Extent::Rare,
        Finding::Symptom { tally, .. } if hits_few_pulses(*tally, total) => Extent::Narrow,
        _ => Extent::Wide,
    }
}

/// The faults that undersampling cannot cause. It can hide the clear that would excuse a board's
/// start, so a symptom counts only if most pulses have it.
pub fn faults_at_any_rate(report: &Report, total: &Traffic) -> Vec<Finding> {
    let is_usual = |symptom| 2 * total.symptoms.count(symptom) > total.pulses();
    let mut findings = Findings::default();
    let mut judge = Judge::new(report, &mut findings);
    if is_usual(InReset) {
        judge.report_symptom(InReset, &[]);
    }
    // Lost gaps join two bytes into one pulse.
    if is_usual(ManyClocks) && report.sampling.sees_every_gap() && !is_erratic(total) {
        judge.report_symptom(ManyClocks, &[]);
    }
    match outrunning_clock(total) {
        Some(fault) => judge.findings.faults.push(fault),
        None => judge.report_symptom(FastClock, &[]),
    }
    findings.faults
}

/// Takes each symptom of each module out of `open`, as it reports or explains it.
struct Judge<'a> {
    report: &'a Report,
    open: Vec<Tallies>,
    findings: &'a mut Findings,
}

impl<'a> Judge<'a> {
    fn new(report: &'a Report, findings: &'a mut Findings) -> Self {
        let open = report.modules.iter().map(|module| symptoms_of(module, report)).collect();
        Self { report, open, findings }
    }

    /// Pulses that are broken in several ways are reported as unexplained, because a guess would
    /// mislead.
    fn report_unexplained_pulses(&mut self) {
        let report = self.report;
        let modules =
            report.modules_where(|module| is_erratic(&module.traffic) && !is_idle(module, report));
        let mut traffic = Traffic::default();
        for &module in &modules {
            traffic.merge(&report.modules[module].traffic);
            self.open[module] = Tallies::default();
        }
        if !modules.is_empty() {
            let pulses = traffic.pulses();
            self.findings.faults.push(Finding::Unexplained {
                modules,
                bytes: traffic.bytes,
                pulses,
            });
        }
    }

    /// The SPI mode is that of the whole bus, and one module may have too few bits to show it.
    fn report_wrong_clock_edge(&mut self, total: &Traffic) {
        let changes = total.data_changes;
        if changes.are_late() {
            let time = changes.first_with_rise.unwrap_or_default();
            let tally = Tally::new(LateData, 0, time, Measurement::None);
            self.open[0].add(Tally { count: changes.with_rise, ..tally });
        } else if self
            .report
            .modules
            .iter()
            .any(|module| module.trial == Some(Trial::OtherClockEdge))
        {
            self.findings.faults.push(Finding::WrongClockEdge);
            self.explain_everywhere(EFFECTS_OF_A_WRONG_MODE);
        } else {
            return;
        }
        self.explain_everywhere(EFFECTS_OF_WRONG_BITS);
    }

    fn report_misreadings(&mut self, total: &Traffic) {
        // With the wrong bits, a reading can fit only by chance.
        if total.data_changes.are_late() {
            return;
        }
        let report = self.report;
        for (number, module) in report.modules.iter().enumerate() {
            let Some(reading) = misreading(module) else { continue };
            let modules = report.modules_where(|other| {
                other.part == module.part && misreading(other) == Some(reading)
            });
            if modules[0] == number {
                let invalid_bytes = self.sum(InvalidByte, &modules);
                self.findings.faults.push(Finding::Misread { modules, reading, invalid_bytes });
            }
            self.open[number].remove(EFFECTS_OF_WRONG_BITS);
        }
    }

    /// Reports `symptom` once for all modules that have it alike, and explains its `effects`.
    fn report_symptom(&mut self, symptom: Symptom, effects: &[Symptom]) {
        while let Some(first) = self.open.iter().position(|open| open.has(symptom)) {
            let kind = self.kind(symptom, first);
            let mut modules: Vec<usize> = (first..self.open.len()).collect();
            modules.retain(|&other| {
                self.open[other].has(symptom) && self.kind(symptom, other) == kind
            });
            let Some(tally) = self.sum(symptom, &modules) else { return };
            for &module in &modules {
                self.open[module].remove(&[symptom]);
                self.open[module].remove(effects);
            }

            let is_rare = kind.is_rare;
            if !is_rare && matches!(symptom, LateData | FastClock | Broken(ClockPeriod)) {
                // These are settings of the shared lines.
                self.explain_everywhere(effects);
            }
            let finding = Finding::Symptom { tally, modules, is_rare };
            if symptom.is_harmless() {
                self.findings.notes.push(finding);
            } else {
                self.findings.faults.push(finding);
            }
        }
    }

    /// Drops the notes on a board's start if something else may have caused those pulses.
    fn drop_needless_notes(&mut self) {
        for (open, module) in self.open.iter_mut().zip(&self.report.modules) {
            // That one clock is SDCLK going to its idle level, which has a note of its own.
            let has_one_clock = |tally: Tally| tally.measured == Measurement::Clocks(1);
            if open.has(IdlesHigh) && open.get(LowAtStart).is_some_and(has_one_clock) {
                open.remove(&[LowAtStart]);
            }
            if !module.traffic.has_mostly_bytes() {
                open.remove(NOTES_ON_A_START);
            }
        }
    }

    fn next_open_symptom(&self) -> Option<Symptom> {
        self.open.iter().flat_map(Tallies::iter).map(|tally| tally.symptom).next()
    }

    fn explain_everywhere(&mut self, effects: &[Symptom]) {
        for open in &mut self.open {
            open.remove(effects);
        }
    }

    fn sum(&self, symptom: Symptom, modules: &[usize]) -> Option<Tally> {
        let mut sum = Tallies::default();
        for &module in modules {
            sum.merge(&self.open[module]);
        }
        sum.get(symptom)
    }

    fn kind(&self, symptom: Symptom, module: usize) -> Kind {
        let ModuleReport { part, traffic, .. } = &self.report.modules[module];
        let depends_on_the_part = matches!(symptom, InvalidByte | Overload | Broken(ClockDuty));
        Kind {
            is_rare: self.open[module].get(symptom).is_some_and(|tally| is_rare(tally, traffic)),
            part: depends_on_the_part.then_some(part.model),
        }
    }
}

/// Modules share a finding for a symptom only if this is the same for them.
#[derive(PartialEq)]
struct Kind {
    is_rare: bool,
    part: Option<Model>,
}

fn symptoms_of(module: &ModuleReport, report: &Report) -> Tallies {
    if is_idle(module, report) {
        return Tallies::default();
    }
    let mut symptoms = module.traffic.symptoms.clone();
    if !lacks_only_first_edges(&module.traffic) {
        symptoms.remove(&[ClockStartsHigh]);
    }
    // If most pulses are broken, invalid bytes and overloads only follow from that.
    if module.traffic.has_mostly_bytes() {
        symptoms.merge(&module.display.symptoms);
    }
    symptoms
}

/// The other reading that makes sense of a module's bytes, unless flipped bits can explain all those
/// that make none as they are.
fn misreading(module: &ModuleReport) -> Option<Reading> {
    let Some(Trial::Reread(reading)) = module.trial else { return None };
    // A flipped bit in an address spoils the rows after it too.
    let may_be_spoilt =
        module.traffic.symptoms.count(FlippedBit) * (1 + u64::from(module.part.rows));
    let is_explained =
        may_be_spoilt > 0 && may_be_spoilt >= module.display.symptoms.count(InvalidByte);
    (!is_explained).then_some(reading)
}

/// Whether firmware that idles SDCLK low found it high before each of its short pulses. Firmware that
/// idles it high makes eight rising edges from there.
fn lacks_only_first_edges(traffic: &Traffic) -> bool {
    let idles_low = traffic.bytes > 0 && !traffic.symptoms.has(IdlesHigh);
    idles_low && traffic.symptoms.count(ClockStartsHigh) == traffic.symptoms.count(FewClocks)
}

/// Whether a symptom hits too few pulses to come from a setting, which would spoil most of them.
fn is_rare(tally: Tally, traffic: &Traffic) -> bool {
    match tally.symptom {
        FewClocks | ExtraClocks => 2 * tally.count < traffic.pulses(),
        // One such pulse may hold a whole frame, so weigh its bytes.
        ManyClocks => tally.total_clocks < 8 * traffic.bytes,
        // These can happen only once for each start, or are harmless anyway.
        Broken(ResetPulse | ResetRecovery | ClockDuty) => false,
        FastClock | Broken(_) => hits_few_pulses(tally, traffic),
        // The advice for these is the same, however seldom they show.
        InReset | LateData | InvalidByte | Overload | Noise(_) => false,
        ClockStartsHigh | FlippedBit | StrayByteStays | StartOrFault => false,
        // These are harmless.
        IdlesHigh | NoSetup | CutShortAtStart | LowAtStart | ResetBounce => false,
    }
}

fn hits_few_pulses(tally: Tally, traffic: &Traffic) -> bool {
    tally.count * PULSES_FOR_EACH_RARE_VIOLATION <= traffic.pulses()
}

/// A clock that outruns the samples loses edges, and then the other symptoms mean nothing.
fn outrunning_clock(traffic: &Traffic) -> Option<Finding> {
    let short_pulses = traffic.symptoms.get(FewClocks)?;
    let fast = traffic.symptoms.get(FastClock).or(traffic.symptoms.get(Broken(ClockPeriod)))?;
    let is_one_accident = is_rare(short_pulses, traffic) && is_rare(fast, traffic);
    if traffic.has_narrow_levels && !is_one_accident {
        return Some(Finding::ClockOutrunsSamples(fast));
    }
    None
}

/// Whether most pulses are broken, and not all in one way.
fn is_erratic(traffic: &Traffic) -> bool {
    let Some(short_pulses) = traffic.symptoms.get(FewClocks) else { return false };
    let has_long_pulses = traffic.symptoms.has(ManyClocks) || traffic.symptoms.has(ExtraClocks);
    // A restart adds a short pulse or two to those of a hardware chip select.
    let has_mixed_pulses = has_long_pulses && short_pulses.count > MAX_RESTARTS_IN_MID_BYTE;
    let has_empty_pulses = !traffic.has_clocks && short_pulses.total_clocks < short_pulses.count;
    (has_mixed_pulses || has_empty_pulses) && !traffic.has_mostly_bytes()
}
