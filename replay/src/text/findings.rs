//! The words for a verdict and its findings.

use super::channels::describe_unused;
use super::format::{listed, rounded};
use super::lines::{LoadNames, line_names, load_names};
use super::symptoms::{self, SET_MODE_0, WRONG_MODE};
use crate::channels::Line;
use crate::finding::{DarkSubject, Finding, Status, StuckLine, Verdict};
use crate::parts::Part;
use crate::report::{DarkReason, Darkness, Misplaced, Reading, Report, Rewiring};
use crate::symptom::Tally;

const RESTART: &str =
    "This driver sends only changes, so start the capture and then restart the board.";
const SAMPLE_FASTER: &str = "Use a higher sample rate: 24 MHz or more.";
const BIT_ORDER: &str = "The bit order is wrong: the bytes make sense only when reversed. The \
    display takes the least significant bit first. This driver reverses each byte itself, so leave \
    its SPI at the most significant bit first.";
const INVERTED: &str = "A level shifter of one transistor inverts, so use one that does not. If \
    you have none, check that LOAD is low until each byte is out, and that a lit dot is sent as 1.";
const CHECK_VOLTAGES: &str = "If the display is still wrong, check what an analyser cannot see: \
    the 5 V levels at the display, its supplies, CLKSEL and RESET.";

/// A paragraph for each finding and each note, with a line for each sentence.
pub fn verdict(verdict: &Verdict, report: &Report) -> String {
    let mut paragraphs = Vec::new();
    for (index, finding) in verdict.findings.iter().enumerate() {
        let label = match verdict.status {
            Status::Right => "",
            Status::Fault if index == 0 => "Fault: ",
            Status::Fault => "Also: ",
            Status::NoVerdict => "No verdict: ",
        };
        paragraphs.push(format!("{label}{}", describe(finding, report)));
    }
    // With no reason for a dark display before it, the cause can only be elsewhere.
    if let [Finding::Right { .. }] = verdict.findings[..] {
        paragraphs[0] += &format!(" {CHECK_VOLTAGES}");
    }
    for note in &verdict.notes {
        paragraphs.push(format!("Note: {}", describe(note, report)));
    }
    paragraphs.join("\n\n").replace(". ", ".\n  ")
}

fn describe(finding: &Finding, report: &Report) -> String {
    match finding {
        Finding::Joined(lines) => format!(
            "{} seem joined. They always have the same level. Look for a bridge of solder, for two \
             wires in one row of a breadboard, and for two probes on one pin.",
            line_names(*lines, report)
        ),
        Finding::Rewired(rewiring) => describe_rewiring(rewiring, report),
        Finding::Stuck(lines) => describe_stuck(lines, report),
        Finding::Symptom { tally, modules, is_rare } => {
            symptoms::describe(tally, modules, *is_rare, report)
        }
        Finding::ClockOutrunsSamples(tally) => symptoms::describe_outrunning_clock(tally),
        Finding::WrongClockEdge => format!("{WRONG_MODE} {SET_MODE_0}"),
        Finding::Misread { modules, reading, invalid_bytes } => {
            describe_misreading(modules, *reading, *invalid_bytes, report)
        }
        Finding::Unexplained { modules, bytes, pulses } => format!(
            "The signals make no sense, and the cause is not known. Only {bytes} of {pulses} pulses \
             of {} have eight clocks, and no other wiring gives this part's bytes. Check --part, \
             each probe, and that LOAD is low around each byte.",
            load_names(modules, report)
        ),
        Finding::ClockMayOutrunSamples => "The clock is too fast, or the sampling is too slow. Most \
            pulses of LOAD have fewer than eight clocks, and the rest may have been lost between the \
            samples. Check that SPI runs at 5 MHz or less. If it does, use a higher sample rate."
            .into(),
        Finding::EdgesMayBeLost => format!(
            "The sampling is too slow. Edges of SDCLK or LOAD may have been lost between two \
             samples. {SAMPLE_FASTER} Check too that SPI runs at 5 MHz or less."
        ),
        Finding::OrderOfEdgesUnknown => format!(
            "The sampling is too slow. DATA and SDCLK change within one sample, so their order is \
             not known. {SAMPLE_FASTER}"
        ),
        Finding::NoBytes => {
            format!("The capture has no bytes. Check the probes, and that RESET is high. {RESTART}")
        }
        Finding::NoAddress { modules } => format!(
            "No byte addresses a character. {} carries rows with no address, so DATA may be loose, \
             or the bytes may be another chip's. {RESTART}",
            load_names(&modules[..1], report)
        ),
        Finding::BusyReset { pulses } => format!(
            "RESET pulses {pulses} times, which is as often as a LOAD. Each pulse blanks the \
             display. Check that wire and its probe."
        ),
        Finding::IdleLoads { modules } => format!(
            "{} {} no byte. That is right for a module whose text stays the same, but a loose wire \
             looks the same. {RESTART}",
            load_names(modules, report),
            if modules.len() == 1 { "carries" } else { "carry" }
        ),
        Finding::MayBeForOthers => "The bytes may be for another module, whose LOAD has no probe. A \
            module gets no byte while its text stays the same. To tell, probe every LOAD, or start \
            the capture and then restart the board. Every module then gets bytes, so a LOAD that \
            still does not move is dead."
            .into(),
        Finding::Right { bytes } => describe_right(*bytes, report),
        Finding::Dark { what, darkness } => describe_darkness(*what, *darkness, report),
        Finding::LowCurrent => {
            "The low peak current is on. It gives an eighth of the light.".into()
        }
        Finding::Prescaler => {
            "The prescaler is on. Without an external clock, the LEDs may flicker.".into()
        }
        Finding::ExportMayBeWrong => "The export may be the cause. libsigrok 0.5 can write the \
            wrong channels to a VCD when some are off. Save the session as a .sr file, and replay \
            that."
            .into(),
        Finding::Unused(channels) => describe_unused(channels),
    }
}

fn describe_rewiring(Rewiring { misplaced, inverted }: &Rewiring, report: &Report) -> String {
    let mut sentences = Vec::new();
    if !misplaced.is_empty() {
        let lines = line_names(misplaced.iter().map(|entry| entry.line), report);
        sentences.push(format!("{lines} seem swapped."));
        for &Misplaced { line, found_on } in misplaced {
            let line = line_names([line], report);
            let other = line_names([found_on], report);
            sentences.push(format!("{line} is where {other} should be."));
        }
        sentences.push("Move the wires or probes.".into());
    }
    if !inverted.is_empty() {
        let lines = line_names(inverted.iter().copied(), report);
        let seem = if inverted.len() == 1 { "seems" } else { "seem" };
        sentences.push(format!("{lines} {seem} inverted. {INVERTED}"));
    }
    sentences.join(" ")
}

fn describe_stuck(stuck: &[StuckLine], report: &Report) -> String {
    let level_name = |stuck: &StuckLine| match stuck.level {
        Some(true) => "high".into(),
        Some(false) => "low".into(),
        None => "without a level".into(),
    };
    let lines = line_names(stuck.iter().map(|stuck| stuck.line), report);
    let levels = listed(stuck.iter().map(level_name));
    let (moves, stays) =
        if stuck.len() > 1 { ("move", "They stay") } else { ("moves", "It stays") };
    let effect = match stuck {
        [StuckLine { line: Line::Load(_), .. }] => ", and so carries no byte",
        _ => "",
    };
    format!(
        "{lines} never {moves}. {stays} {levels} while bytes are sent{effect}. Check the wire and the \
         probe, and that the firmware drives that pin as an output."
    )
}

/// A wrong bit order is a cause. Another part is only a possibility, so the facts come before it.
fn describe_misreading(
    modules: &[usize],
    reading: Reading,
    invalid_bytes: Option<Tally>,
    report: &Report,
) -> String {
    let own_part = report.modules[modules[0]].part;
    let own = own_part.name();
    let mut sentences = Vec::new();
    if reading.reversed {
        sentences.push(BIT_ORDER.into());
    }
    sentences.push(match invalid_bytes {
        Some(tally) => symptoms::describe_invalid_bytes(&tally, own_part),
        None => format!("The bytes are valid for the {own}, but draw nothing that makes sense."),
    });

    let is_cascade = report.modules.len() > 1;
    if reading.part != own_part {
        let names = LoadNames::of(report);
        let loads = listed(modules.iter().map(|&module| names.short(Line::Load(module))));
        let whose = if is_cascade { format!("{loads}'s") } else { "The".into() };
        let Part { rows, model, .. } = reading.part;
        sentences.push(format!(
            "{whose} bytes may be for a 5x{rows} part such as the {}, and not for the {own}. If the \
             display is an {own}, use that part's driver. If not, name yours, as in --part {model}.",
            reading.part.name()
        ));
        if is_cascade {
            sentences.push("For different parts, give --part once for each LOAD.".into());
        }
    } else if is_cascade {
        sentences.push(format!("It affects {}.", load_names(modules, report)));
    }
    sentences.join(" ")
}

fn describe_right(bytes: u64, report: &Report) -> String {
    let plural = if bytes == 1 { "" } else { "s" };
    let mut text = String::from("The signals are right.");
    if !report.unused.is_empty() {
        text += " That holds only for the channels that are used, so read the note on the others.";
    }
    text += &format!(" The capture has {bytes} byte{plural}.");
    if !report.sampling.is_exact() {
        let ns = rounded(report.sampling.period_ns, 0);
        text += &format!(" A time that is short by less than {ns} ns would not show.");
    }
    text
}

fn describe_darkness(what: DarkSubject, darkness: Darkness, report: &Report) -> String {
    let reason = match darkness.reason {
        DarkReason::InReset => "RESET falls and stays low",
        DarkReason::PoweredDown => "it is powered down",
        DarkReason::BrightnessOff => "its brightness is off",
        DarkReason::NoControlWord => "no control word follows its clear",
        DarkReason::NeverDrawn => "nothing is ever drawn",
        DarkReason::NotDrawnSinceClear => "nothing is drawn after its last clear or reset",
        DarkReason::Erased => "blank rows replace what was drawn",
    };
    let since = darkness.since;
    let is_dark = if darkness.reason == DarkReason::NoControlWord {
        format!(
            "may stay dark from {since} on, because {reason}. The sources disagree on whether an \
             SDA5708 needs one, so send one to be safe."
        )
    } else {
        format!("is dark because {reason}. That is so from {since} on.")
    };
    match what {
        DarkSubject::Display => format!("The display {is_dark}"),
        DarkSubject::Picture => format!("The picture {is_dark} {RESTART}"),
        DarkSubject::Module(module) => {
            format!("The module on {} {is_dark}", line_names([Line::Load(module)], report))
        }
    }
}
