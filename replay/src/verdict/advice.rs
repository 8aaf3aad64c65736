//! The words of a verdict: what is wrong, when it shows, what was measured, and the cure.

use sce578x::sim::Rule;

use super::{Doubt, Evidence};
use crate::meaning::Reading;
use crate::signs::{Sign, Tally};
use crate::words::{part, rate, rounded};

const SLOW_DOWN: &str = "Slow the link down. With this driver, give `SpinDelay` the real CPU \
    clock, or lengthen `Timing`.";
const SWAP: &str = "Swap the two wires, or the two probes.";
const MODE_0: &str = "The SPI mode is wrong, and must be 0.";
const SET_MODE_0: &str = "Choose SPI mode 0, and check that no other device on the bus changes \
    it. On plain pins, set DATA, wait, and then pulse SDCLK high.";

pub enum Cause {
    Sign(Tally),
    /// Bytes that make no sense, and a reading in which they do.
    Reading(Tally, Reading),
    DataFollowsClock,
    StillClock,
    /// The LOAD of this module.
    StillLoad(usize),
    /// LOAD has the clocks.
    LoadClocks,
}

pub struct Advice<'a>(pub &'a Evidence<'a>);

impl Advice<'_> {
    pub fn on(&self, cause: &Cause) -> String {
        let Evidence { survey, bus, .. } = self.0;
        let (wiring, start) = (&survey.wiring, survey.start);
        let still = |line: &str, channel: usize| {
            let level = survey.channels[channel]
                .high
                .map_or("has no level", |high| if high { "stays high" } else { "stays low" });
            let cure =
                "Check its wire and its probe, and that the firmware drives that pin as an output.";
            paragraph(
                &format!("{line} never moves."),
                &format!("It {level} from {start} to the end."),
                cure,
            )
        };
        match *cause {
            Cause::Sign(tally) => self.on_sign(&tally),
            Cause::Reading(tally, reading) => self.on_reading(&tally, reading),
            Cause::DataFollowsClock => {
                let phase = &bus.data_phase;
                let (count, first) =
                    (phase.with_rise + phase.just_after, phase.first.unwrap_or(start));
                let seen = format!(
                    "DATA changes as SDCLK rises, in {count} of its {} changes, first at {first}.",
                    phase.changes
                );
                paragraph(MODE_0, &seen, SET_MODE_0)
            }
            Cause::StillClock => still("SDCLK", wiring.sdclk),
            Cause::StillLoad(module) => still(&wiring.load_name(module), wiring.loads[module]),
            Cause::LoadClocks => paragraph(
                "SDCLK and LOAD seem swapped.",
                &format!("From {start} on, LOAD has the edges that SDCLK should have."),
                SWAP,
            ),
        }
    }

    fn on_sign(&self, tally: &Tally) -> String {
        let Tally { measured, limit, .. } = *tally;
        let (load, part) = (self.0.survey.wiring.load_name(tally.module), part(self.0.model));
        let clocks = format!("A pulse of {load} has {measured} clocks instead of 8");
        let (what, seen, cure): (String, String, &str) = match tally.sign {
            Sign::InReset => (
                "RESET is low, so the display ignores its bytes.".into(),
                "A byte is sent during RESET".into(),
                "Pass the RESET pin to `with_reset`, or raise it before the first byte.",
            ),
            Sign::IdlesHigh => (MODE_0.into(), "SDCLK idles high around a byte".into(), SET_MODE_0),
            Sign::DataClocks => (
                "SDCLK and DATA seem swapped.".into(),
                format!("DATA has {measured} pulses in one pulse of {load}"),
                SWAP,
            ),
            Sign::ManyClocks => (
                format!("{load} stays low for several bytes, as a hardware chip select does."),
                clocks,
                "Drive LOAD from a GPIO, and raise it after every byte.",
            ),
            Sign::FewClocks => (
                format!("{load} rises before the byte is out."),
                clocks,
                "Wait until the SPI peripheral has finished, and only then raise LOAD.",
            ),
            Sign::ExtraClocks => (
                "SDCLK has extra pulses.".into(),
                clocks,
                "Send eight bits at a time. If you do, the wire may ring: shorten it, and check \
                 the grounds.",
            ),
            Sign::FastClock | Sign::Broken(Rule::ClockPeriod) => (
                "The clock is too fast.".into(),
                format!("SDCLK runs at {}", rate(tally.mean().max(1.0))),
                "Choose 5 MHz or less.",
            ),
            Sign::Broken(rule) => return self.on_rule(tally, rule, &load),
            Sign::Nonsense | Sign::TopRowAgain => (
                format!("Some bytes mean nothing to the {part}."),
                format!(
                    "The part cannot take a byte such as {:02X} where it comes",
                    measured as u8
                ),
                "List the bytes with --bytes, and compare them with docs/protocol.md.",
            ),
            Sign::Overload => (
                format!("The LED load is over the rating of the {part}, which can burn it out."),
                format!(
                    "A picture draws as much as {} LEDs at 100 %, where {limit} may be on",
                    measured.ceil()
                ),
                "Lower the brightness, or light fewer LEDs. This driver's LED limit does that for \
                 you.",
            ),
        };
        paragraph(&what, &format!("{seen}. {}", how_often(tally)), cure)
    }

    fn on_rule(&self, tally: &Tally, rule: Rule, load: &str) -> String {
        let (what, interval, cure) = match rule {
            Rule::LoadGap => (
                "The gap between bytes is too short.",
                format!("{load} is high for"),
                "Lengthen the delay after each byte. With this driver, give `SpinDelay` the real \
                 CPU clock, or use `Timing::for_tick_ns` with a timer.",
            ),
            Rule::ClockHigh => {
                ("SDCLK is not high for long enough.", "It is high for".into(), SLOW_DOWN)
            }
            Rule::ClockLow => {
                ("SDCLK is not low for long enough.", "It is low for".into(), SLOW_DOWN)
            }
            Rule::ClockDuty => (
                "SDCLK is high for longer than it is low, which this part's duty limit forbids.",
                "It is low for".into(),
                "Lengthen the low half of the clock, and keep interrupts out of a byte.",
            ),
            Rule::DataSetup => (
                "DATA changes too shortly before SDCLK rises.",
                "Its setup time is".into(),
                SLOW_DOWN,
            ),
            Rule::DataHold => (
                "DATA changes too soon after SDCLK rises.",
                "Its hold time is".into(),
                "Change DATA only after SDCLK has fallen.",
            ),
            Rule::LoadSetup => (
                "SDCLK rises too soon after LOAD falls.",
                format!("The setup time of {load} is"),
                "Wait after lowering LOAD.",
            ),
            Rule::WriteCycle => (
                "The bytes follow each other too quickly.",
                "A whole write cycle takes".into(),
                SLOW_DOWN,
            ),
            Rule::ResetPulse => (
                "The RESET pulse is too short.",
                "RESET is low for".into(),
                "Hold RESET low for longer.",
            ),
            Rule::ResetRecovery => (
                "A byte starts too soon after RESET.",
                "The time between them is".into(),
                "Wait after raising RESET.",
            ),
            Rule::LoadHold => {
                let seen = how_often(tally);
                return paragraph(
                    &format!("{load} rises while SDCLK is still high."),
                    &seen,
                    "Raise LOAD only after SDCLK has fallen.",
                );
            }
            other => {
                return paragraph(
                    "A rule is broken.",
                    &format!("It is {other:?}. {}", how_often(tally)),
                    "See docs/protocol.md.",
                );
            }
        };
        let Tally { measured, limit, .. } = tally;
        let seen = format!(
            "{interval} {measured} ns, where the display needs {limit} ns. {}",
            how_often(tally)
        );
        paragraph(what, &seen, cure)
    }

    fn on_reading(&self, tally: &Tally, reading: Reading) -> String {
        let (own, other, byte) = (part(self.0.model), part(reading.model), tally.measured as u8);
        let seen = format!("The part gets a wrong byte, such as {byte:02X}. {}", how_often(tally));
        let order = "The display takes the least significant bit first. This driver reverses each \
            byte itself, so leave its SPI at the most significant bit first.";
        let part = format!(
            "If the display is an {own}, use that part's driver. If not, name yours, as in --part \
             {}.",
            reading.model
        );
        match (reading.reversed, reading.model != self.0.model) {
            (true, false) => paragraph(
                "The bit order is wrong: the bytes make sense only when reversed.",
                &seen,
                order,
            ),
            (true, true) => paragraph(
                &format!(
                    "The bit order is wrong, and reversed, the bytes are for a part such as the \
                     {other}."
                ),
                &seen,
                &format!("{order} {part}"),
            ),
            (false, _) => paragraph(
                &format!("The bytes are for a part such as the {other}, and not for the {own}."),
                &seen,
                &part,
            ),
        }
    }

    pub fn on_slow_sampling(&self, doubt: Doubt) -> String {
        let seen = match doubt {
            Doubt::LostEdges if self.0.clock_edges() == 0 => {
                "SDCLK never moves, but its pulses may have been between two samples."
            }
            Doubt::LostEdges => {
                "Edges of SDCLK or LOAD are missing, but they may have been between two samples."
            }
            Doubt::OrderOfData => {
                "DATA and SDCLK change within one sample, so their order is not known."
            }
        };
        paragraph(
            "The sampling is too slow to tell.",
            seen,
            "Capture again at a higher sample rate: 24 MHz or more.",
        )
    }

    pub fn on_no_bytes(&self) -> String {
        let is_still = self.0.clock_edges() == 0 && self.0.load_edges() == 0;
        let seen =
            if is_still { "SDCLK and LOAD never move." } else { "No pulse of LOAD is whole." };
        let cure = "Check the probes. This driver sends only changes, so start the capture and \
            then restart the board.";
        paragraph("The capture has no bytes.", seen, cure)
    }

    pub fn on_right_signals(&self) -> String {
        let (sampling, bytes) = (&self.0.survey.sampling, self.0.bus.bytes);
        let mut seen =
            format!("The capture has {bytes} {}.", if bytes == 1 { "byte" } else { "bytes" });
        if !sampling.is_exact() {
            seen += &format!(
                " A time that is short by less than {} ns would not show.",
                rounded(sampling.period_ns, 0)
            );
        }
        let cure = "If the display is still wrong, check what an analyser cannot see: the 5 V \
            levels at the display, its supplies, CLKSEL and RESET.";
        paragraph("The signals are right.", &seen, cure)
    }
}

fn how_often(&Tally { count, time, .. }: &Tally) -> String {
    match count {
        1 => format!("That happens once, at {time}."),
        _ => format!("That happens {count} times, first at {time}."),
    }
}

/// A heading, and below it what was seen and the cure. Each sentence has a line of its own.
fn paragraph(what: &str, seen: &str, cure: &str) -> String {
    format!("{what} {seen} {cure}").replace(". ", ".\n  ")
}
