//! The words for a symptom: what is wrong, what was measured, when it shows, and the cure.

use sce578x::sim::Rule;

use super::format::{frequency, line_name};
use crate::channels::Line;
use crate::parts::Part;
use crate::report::Report;
use crate::symptom::{Symptom, Tally};

pub const WRONG_MODE: &str =
    "The SPI mode is wrong, and must be 0, or else SDCLK is inverted. DATA changes as SDCLK rises.";
pub const SET_MODE_0: &str = "Choose SPI mode 0, and check that no other device on the bus changes \
    it. On plain pins, set DATA, wait, and then pulse SDCLK high.";
const SLOW_DOWN: &str = "Slow the link down. With this driver, give `SpinDelay` the real CPU \
    clock, or lengthen `Timing`.";

/// What is wrong, and the cure. When it happens goes between the two.
struct Wording {
    problem: String,
    cure: String,
}

fn wording(problem: impl Into<String>, cure: impl Into<String>) -> Wording {
    Wording { problem: problem.into(), cure: cure.into() }
}

pub fn describe(tally: &Tally, report: &Report) -> String {
    let load = line_name(Line::Load(tally.module), report.modules.len());
    let Wording { problem, cure } = word_symptom(tally, &load, report.modules[tally.module].part);
    format!("{problem} {} {cure}", how_often(tally))
}

fn how_often(tally: &Tally) -> String {
    match tally.count {
        1 => format!("That happens once, at {}.", tally.time),
        count => format!("That happens {count} times, first at {}.", tally.time),
    }
}

fn word_symptom(tally: &Tally, load: &str, part: &Part) -> Wording {
    let Tally { measured, limit, .. } = *tally;
    let name = part.name();
    let clocks = format!("A pulse of {load} has {measured} clocks instead of 8.");
    match tally.symptom {
        Symptom::InReset => wording(
            "RESET is low, so the display ignores its bytes. A byte is sent during RESET.",
            "Pass the RESET pin to `with_reset`, or raise it before the first byte.",
        ),
        Symptom::LateData => wording(WRONG_MODE, SET_MODE_0),
        Symptom::ManyClocks => wording(
            format!("{load} stays low for several bytes, as a hardware chip select does. {clocks}"),
            "Drive LOAD from a GPIO, and raise it after every byte.",
        ),
        Symptom::FewClocks => wording(
            format!("{load} rises before the byte is out. {clocks}"),
            "Wait until the SPI peripheral has finished, and only then raise LOAD.",
        ),
        Symptom::ExtraClocks => wording(
            format!("SDCLK has extra pulses. {clocks}"),
            "Send eight bits at a time. If you do, the wire may ring: shorten it, and check the \
             grounds.",
        ),
        Symptom::FastClock | Symptom::Broken(Rule::ClockPeriod) => {
            let mean_period_ns = (tally.sum / tally.count as f64).max(1.0);
            wording(
                format!("The clock is too fast. SDCLK runs at {}.", frequency(mean_period_ns)),
                "Choose 5 MHz or less.",
            )
        }
        Symptom::InvalidByte => wording(
            format!(
                "Some bytes mean nothing to the {name}. The part cannot take a byte such as {:02X} \
                 where it comes.",
                measured as u8
            ),
            "List the bytes with --bytes, and compare them with docs/protocol.md.",
        ),
        Symptom::Overload => wording(
            format!(
                "The LED load is over the rating of the {name}, which can burn it out. A picture \
                 draws as much as {} LEDs at 100 %, where {limit} may be on.",
                measured.ceil()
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
                format!(
                    "The clock's duty is over 50 %. SDCLK is high for {limit} ns, and then low for \
                     {measured} ns."
                ),
                format!("{source} An interrupt in mid-byte does this on working boards."),
            )
        }
        Symptom::Broken(rule) => word_timing_rule(rule, tally, load),
    }
}

fn word_timing_rule(rule: Rule, tally: &Tally, load: &str) -> Wording {
    let time = format!("{} ns, where the display needs {} ns.", tally.measured, tally.limit);
    match rule {
        Rule::LoadHold => wording(
            format!("{load} rises while SDCLK is still high."),
            "Raise LOAD only after SDCLK has fallen.",
        ),
        Rule::LoadGap => wording(
            format!("The gap between bytes is too short. {load} is high for {time}"),
            "Lengthen the delay after each byte. With this driver, give `SpinDelay` the real CPU \
             clock, or use `Timing::for_tick_ns` with a timer.",
        ),
        Rule::ClockHigh => {
            wording(format!("SDCLK is not high for long enough. It is high for {time}"), SLOW_DOWN)
        }
        Rule::ClockLow => {
            wording(format!("SDCLK is not low for long enough. It is low for {time}"), SLOW_DOWN)
        }
        Rule::DataSetup => wording(
            format!("DATA changes too shortly before SDCLK rises. Its setup time is {time}"),
            SLOW_DOWN,
        ),
        Rule::DataHold => wording(
            format!("DATA changes too soon after SDCLK rises. Its hold time is {time}"),
            "Change DATA only after SDCLK has fallen.",
        ),
        Rule::LoadSetup => wording(
            format!("SDCLK rises too soon after LOAD falls. The setup time of {load} is {time}"),
            "Wait after lowering LOAD.",
        ),
        Rule::WriteCycle => wording(
            format!("The bytes follow each other too quickly. A whole write cycle takes {time}"),
            SLOW_DOWN,
        ),
        Rule::ResetPulse => wording(
            format!("The RESET pulse is too short. RESET is low for {time}"),
            "Hold RESET low for longer.",
        ),
        Rule::ResetRecovery => wording(
            format!("A byte starts too soon after RESET. The time between them is {time}"),
            "Wait after raising RESET.",
        ),
        _ => wording(format!("The rule {rule:?} is broken."), "See docs/protocol.md."),
    }
}
