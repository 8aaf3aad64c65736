//! The words for a symptom: what is wrong, what was measured, when it shows, and the cure.

use sce578x::sim::Rule;

use super::format::frequency;
use super::lines::{line_names, load_names};
use crate::channels::Line;
use crate::parts::{Command, Part};
use crate::report::Report;
use crate::start::MAX_RESTARTS_IN_MID_BYTE;
use crate::symptom::{Measurement, Symptom, Tally};

pub const WRONG_MODE: &str =
    "The SPI mode is wrong, and must be 0, or else SDCLK is inverted. DATA changes as SDCLK rises.";
pub const SET_MODE_0: &str = "Choose SPI mode 0, and check that no other device on the bus changes \
    it. On plain pins, set DATA, wait, and then pulse SDCLK high.";
const SLOW_DOWN: &str = "Slow the link down. With this driver, give `SpinDelay` the real CPU \
    clock, or lengthen `Timing`.";
const CURE_NOISE: &str = "Shorten the wires, and check the grounds, that of the analyser too.";
const NO_SETTING: &str = "Most pulses are right, so a setting of the firmware is unlikely to be the \
    cause. Look at that time for noise, a loose wire, or other code that drives the lines.";

/// What is wrong, and the cure. When it happens goes between the two.
struct Wording {
    problem: String,
    cure: String,
}

fn wording(problem: impl Into<String>, cure: impl Into<String>) -> Wording {
    Wording { problem: problem.into(), cure: cure.into() }
}

pub fn describe(tally: &Tally, modules: &[usize], is_rare: bool, report: &Report) -> String {
    let Wording { problem, mut cure } = word_symptom(tally, is_rare, report);
    if is_rare {
        cure = NO_SETTING.into();
        if tally.count > MAX_RESTARTS_IN_MID_BYTE {
            cure +=
                " If it comes back with each frame, look at how the firmware starts and ends one.";
        }
    }
    let mut text = format!("{problem} {}", how_often(tally));

    let is_of_the_whole_bus = report.modules.len() == 1 || tally.symptom == Symptom::LateData;
    let has_named_them = modules.len() == 1 && names_its_load(tally.symptom);
    if !is_of_the_whole_bus && !has_named_them {
        text += &format!(" It affects {}.", load_names(modules, report));
    }
    format!("{text} {cure}")
}

/// Whether a symptom is one of LOAD itself, so that its words say which LOAD showed it first.
fn names_its_load(symptom: Symptom) -> bool {
    matches!(
        symptom,
        Symptom::FewClocks
            | Symptom::ClockStartsHigh
            | Symptom::ExtraClocks
            | Symptom::ManyClocks
            | Symptom::CutShortAtStart
            | Symptom::LowAtStart
            | Symptom::StrayByteStays
            | Symptom::StartOrFault
            | Symptom::Noise(Line::Load(_))
            | Symptom::Broken(Rule::LoadHold | Rule::LoadGap | Rule::LoadSetup)
    )
}

pub fn describe_outrunning_clock(tally: &Tally) -> String {
    format!(
        "The clock is too fast. SDCLK runs at {} or more, and the samples miss some of its edges. {} \
         Choose 5 MHz or less.",
        mean_frequency(tally),
        how_often(tally)
    )
}

pub fn describe_invalid_bytes(tally: &Tally, part: &Part) -> String {
    format!("{} {}", invalid_byte_problem(tally, part), how_often(tally))
}

fn invalid_byte_problem(tally: &Tally, part: &Part) -> String {
    format!("Some bytes mean nothing to the {}. {}.", part.name(), figure(tally.measured, part))
}

/// A measurement as a part of a sentence, with its unit and what it is held against.
fn figure(measured: Measurement, part: &Part) -> String {
    match measured {
        Measurement::None => String::new(),
        Measurement::Clocks(1) => "1 clock".into(),
        Measurement::Clocks(clocks) => format!("{clocks} clocks"),
        Measurement::Duration { ns, minimum_ns } => {
            format!("{ns} ns, where the display needs {minimum_ns} ns")
        }
        Measurement::Duty { high_ns, low_ns } => {
            format!("high for {high_ns} ns, and then low for {low_ns} ns")
        }
        Measurement::Byte(byte) => format!("{byte:02X} {}", why_invalid(byte, part)),
        Measurement::Load { leds, rated_leds } => {
            format!("{} LEDs at 100 %, where {rated_leds} may be on", leds.ceil())
        }
    }
}

fn why_invalid(byte: u8, part: &Part) -> String {
    match part.command(byte) {
        Command::Address => {
            let (first, last) = part.addresses().into_inner();
            let count = match part.characters {
                4 => "four".into(),
                8 => "eight".into(),
                10 => "ten".into(),
                count => count.to_string(),
            };
            format!("is beyond this part's {count} characters, which are {first:02X} to {last:02X}")
        }
        Command::Row => "is a row with no address, or one too many for its character".into(),
        Command::Unknown => "is a row with a number, which a 5x7 part does not take".into(),
        Command::Clear => "is not a command".into(),
        Command::Control => "is not one of this part's control words".into(),
    }
}

fn mean_frequency(periods: &Tally) -> String {
    frequency((periods.total_ns / periods.count as f64).max(1.0))
}

fn how_often(tally: &Tally) -> String {
    match tally.count {
        1 => format!("That happens once, at {}.", tally.time),
        count => format!("That happens {count} times, first at {}.", tally.time),
    }
}

fn word_symptom(tally: &Tally, is_rare: bool, report: &Report) -> Wording {
    let part = report.modules[tally.module].part;
    let load = load_names(&[tally.module], report);
    let name = part.name();
    let measured = figure(tally.measured, part);
    let clocks = format!("A pulse of {load} has {measured} instead of 8.");
    match tally.symptom {
        Symptom::InReset => wording(
            "RESET is low, so the display ignores its bytes. A byte is sent during RESET.",
            "Pass the RESET pin to `with_reset`, or raise it before the first byte. If the firmware \
             does that, RESET is stuck or inverted on its way.",
        ),
        Symptom::LateData => wording(WRONG_MODE, SET_MODE_0),
        Symptom::ManyClocks => {
            let likeness = if is_rare { "" } else { ", as a hardware chip select does" };
            wording(
                format!("{load} stays low for several bytes{likeness}. {clocks}"),
                "Drive LOAD from a GPIO, and raise it after every byte.",
            )
        }
        Symptom::FewClocks => wording(
            format!("{load} rises before the byte is out. {clocks}"),
            "Wait until the SPI peripheral has finished, and only then raise LOAD.",
        ),
        Symptom::ClockStartsHigh => wording(
            format!(
                "SDCLK is already high when {load} falls, so that byte lacks its first rising edge. \
                 {clocks}"
            ),
            "The display may take it for another byte, even if the picture looks right. Set SDCLK \
             low before the first byte, and after any other code has used that pin.",
        ),
        Symptom::ExtraClocks => wording(
            format!("SDCLK has extra pulses. {clocks}"),
            "Send eight bits at a time. If you do, the wire may ring: shorten it, and check the \
             grounds.",
        ),
        Symptom::FastClock | Symptom::Broken(Rule::ClockPeriod) => wording(
            format!("The clock is too fast. SDCLK runs at {}.", mean_frequency(tally)),
            "Choose 5 MHz or less.",
        ),
        Symptom::InvalidByte => wording(
            invalid_byte_problem(tally, part),
            "List the bytes with --bytes, and compare them with docs/protocol.md.",
        ),
        Symptom::Noise(line) => wording(spike_on(line, report), CURE_NOISE),
        Symptom::FlippedBit => wording(
            format!(
                "{} It comes just as SDCLK rises, and flips a bit.",
                spike_on(Line::Data, report)
            ),
            CURE_NOISE,
        ),
        Symptom::CutShortAtStart => wording(
            format!("A byte on {load} is cut short just before a clear, a reset or another start."),
            "A board that restarts does this, and it does no harm.",
        ),
        Symptom::LowAtStart => wording(
            format!("{load} is low as the board starts, so its module takes a stray byte."),
            format!(
                "That does no harm here, because the module is then cleared or written. Pull {load} \
                 up with 10 kΩ, and set its pin high before you make it an output."
            ),
        ),
        Symptom::ResetBounce => wording(
            "RESET bounces as it rises.",
            "A slow edge does this, and it does no harm, because the display is still blank.",
        ),
        Symptom::StrayByteStays => wording(
            format!(
                "{load} latches a stray byte as the board starts, and it stays in the picture."
            ),
            format!(
                "Start the firmware with a clear, or write every row. Pull {load} up with 10 kΩ too."
            ),
        ),
        Symptom::StartOrFault => wording(
            format!("{clocks} A restart of the board can do that, and so can a fault."),
            "Capture a longer run with no restart, in which the text changes. Probe RESET and \
             every LOAD if you can.",
        ),
        Symptom::Overload => wording(
            format!(
                "The LED load is over the rating of the {name}, which can burn it out. A picture \
                 draws as much as {measured}."
            ),
            "Lower the brightness, or light fewer LEDs. This driver's LED limit does that for you.",
        ),
        Symptom::IdlesHigh => wording(
            "SDCLK is high between bytes: it idles high, as in SPI mode 3.",
            "Public drivers do this too. If you chose mode 0, SDCLK is inverted on its way.",
        ),
        Symptom::NoSetup => wording(
            "Wokwi shows no setup time. SDCLK rises at the very time that DATA or LOAD changes.",
            "Its SPI can look so, where a real one in mode 0 leaves time.",
        ),
        Symptom::Broken(Rule::ClockDuty) => {
            let source = if part.has_datasheet {
                "Its datasheet asks for 50 % at most."
            } else {
                "We have no datasheet that sets this limit for this part."
            };
            wording(
                format!("The clock's duty is over 50 %. SDCLK is {measured}."),
                format!("{source} An interrupt in mid-byte does this on working boards."),
            )
        }
        Symptom::Broken(rule) => word_timing_rule(rule, &measured, &load),
    }
}

fn spike_on(line: Line, report: &Report) -> String {
    let name = line_names([line], report);
    format!("{name} has a spike of one sample, which is noise on the wire or the probe.")
}

fn word_timing_rule(rule: Rule, time: &str, load: &str) -> Wording {
    match rule {
        Rule::LoadHold => wording(
            format!("{load} rises while SDCLK is still high."),
            "Raise LOAD only after SDCLK has fallen.",
        ),
        Rule::LoadGap => wording(
            format!("The gap between bytes is too short. {load} is high for {time}."),
            "If LOAD is a hardware chip select, choose a slower clock, because the gap lasts a clock \
             or half of one. If it is a GPIO, lengthen the delay after each byte. For a GPIO with this \
             driver, give `SpinDelay` the real CPU clock, or use `Timing::for_tick_ns` with a timer.",
        ),
        Rule::ClockHigh => {
            wording(format!("SDCLK is not high for long enough. It is high for {time}."), SLOW_DOWN)
        }
        Rule::ClockLow => {
            wording(format!("SDCLK is not low for long enough. It is low for {time}."), SLOW_DOWN)
        }
        Rule::DataSetup => wording(
            format!("DATA changes too shortly before SDCLK rises. Its setup time is {time}."),
            SLOW_DOWN,
        ),
        Rule::DataHold => wording(
            format!("DATA changes too soon after SDCLK rises. Its hold time is {time}."),
            "Change DATA only after SDCLK has fallen.",
        ),
        Rule::LoadSetup => wording(
            format!("SDCLK rises too soon after LOAD falls. The setup time of {load} is {time}."),
            "Wait after lowering LOAD.",
        ),
        Rule::WriteCycle => wording(
            format!("The bytes follow each other too quickly. A whole write cycle takes {time}."),
            SLOW_DOWN,
        ),
        Rule::ResetPulse => wording(
            format!("The RESET pulse is too short. RESET is low for {time}."),
            "Hold RESET low for longer.",
        ),
        Rule::ResetRecovery => wording(
            format!("A byte starts too soon after RESET. The time between them is {time}."),
            "Wait after raising RESET.",
        ),
        _ => wording(format!("The rule {rule:?} is broken."), "See docs/protocol.md."),
    }
}
