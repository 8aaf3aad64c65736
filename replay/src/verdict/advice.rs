//! The words for a fault or a note: what is wrong, what was measured, when it shows, and the cure.

use sce578x::sim::Rule;

use super::Evidence;
use crate::signs::{Sign, Tally};
use crate::trial::{Rewiring, Trial};
use crate::words::rate;

const SLOW_DOWN: &str = "Slow the link down. With this driver, give `SpinDelay` the real CPU \
    clock, or lengthen `Timing`.";
const WRONG_MODE: &str = "The SPI mode is wrong, and must be 0, or else SDCLK is inverted. DATA \
    changes as SDCLK rises.";
const SET_MODE_0: &str = "Choose SPI mode 0, and check that no other device on the bus changes \
    it. On plain pins, set DATA, wait, and then pulse SDCLK high.";
const BIT_ORDER: &str = "The bit order is wrong: the bytes make sense only when reversed. The \
    display takes the least significant bit first. This driver reverses each byte itself, so leave \
    its SPI at the most significant bit first.";
const INVERTED: &str = "A level shifter of one transistor inverts, so use one that does not. If \
    you have none, check that LOAD is low until each byte is out, and that a lit dot is sent as 1.";
const LENGTHEN_GAP: &str = "Lengthen the delay after each byte. With this driver, give \
    `SpinDelay` the real CPU clock, or use `Timing::for_tick_ns` with a timer.";

/// Each least time: what is wrong if it is broken, what was measured, and the cure.
#[rustfmt::skip]
const LEAST_TIMES: [(Rule, &str, &str, &str); 9] = [
    (Rule::LoadGap, "The gap between bytes is too short", "LOAD is high for", LENGTHEN_GAP),
    (Rule::ClockHigh, "SDCLK is not high for long enough", "It is high for", SLOW_DOWN),
    (Rule::ClockLow, "SDCLK is not low for long enough", "It is low for", SLOW_DOWN),
    (Rule::DataSetup, "DATA changes too shortly before SDCLK rises", "Its setup time is", SLOW_DOWN),
    (Rule::DataHold, "DATA changes too soon after SDCLK rises", "Its hold time is", "Change DATA only after SDCLK has fallen."),
    (Rule::LoadSetup, "SDCLK rises too soon after LOAD falls", "The setup time of LOAD is", "Wait after lowering LOAD."),
    (Rule::WriteCycle, "The bytes follow each other too quickly", "A whole write cycle takes", SLOW_DOWN),
    (Rule::ResetPulse, "The RESET pulse is too short", "RESET is low for", "Hold RESET low for longer."),
    (Rule::ResetRecovery, "A byte starts too soon after RESET", "The time between them is", "Wait after raising RESET."),
];

impl Evidence<'_> {
    pub(super) fn on_trial(&self, trial: Trial) -> String {
        let (other, reversed) = match trial {
            Trial::OtherEdge => return format!("{WRONG_MODE} {SET_MODE_0}"),
            Trial::Rewired(wires) => return self.on_wires(wires),
            Trial::Reread(other, reversed) => (other, reversed),
        };
        let (own, name, model) = (self.display.part.name(), other.name(), other.model);
        let part = format!(
            "The bytes are for a part such as the {name}, and not for the {own}. If the display is \
             an {own}, use that part's driver. If not, name yours, as in --part {model}."
        );
        let example = self.bus.signs.get(Sign::Nonsense).map(|it| {
            format!("The first wrong byte is {:02X}, at {}.", it.measured as u8, it.time)
        });
        let texts = [reversed.then_some(BIT_ORDER.into()), (own != name).then_some(part), example];
        Vec::from_iter(texts.into_iter().flatten()).join(" ")
    }

    fn on_wires(&self, Rewiring { expected, found, inverted }: Rewiring) -> String {
        let lines = |channels: &[usize]| self.survey.wiring.lines(channels);
        let (mut swapped, mut places) = (Vec::new(), String::new());
        for (own, other) in expected.into_iter().zip(found).filter(|(own, other)| own != other) {
            swapped.push(own);
            places += &format!("{} is where {} should be. ", lines(&[own]), lines(&[other]));
        }
        let inverted = Vec::from_iter((0..3).filter(|&n| inverted[n]).map(|n| expected[n]));
        let seem = if inverted.len() == 1 { "seems" } else { "seem" };
        let swap = format!("{} seem swapped. {places}Move the wires or probes.", lines(&swapped));
        let inversion = format!("{} {seem} inverted. {INVERTED}", lines(&inverted));
        let texts = [swapped.first().and(Some(swap)), inverted.first().and(Some(inversion))];
        Vec::from_iter(texts.into_iter().flatten()).join(" ")
    }

    /// A paragraph for each of these signs that the capture has.
    pub(super) fn on_signs(&self, signs: impl IntoIterator<Item = Sign>) -> Vec<String> {
        signs.into_iter().filter_map(|sign| Some(self.on(self.bus.signs.get(sign)?))).collect()
    }

    fn on(&self, tally: &Tally) -> String {
        let Tally { measured, limit, count, time, module, .. } = *tally;
        let (wiring, part) = (&self.survey.wiring, self.display.part.name());
        let load = wiring.lines(&[wiring.loads[module]]);
        let often = match count {
            1 => format!("That happens once, at {time}."),
            _ => format!("That happens {count} times, first at {time}."),
        };
        let clocks = format!("A pulse of {load} has {measured} clocks instead of 8. {often}");
        match tally.sign {
            Sign::InReset => format!(
                "RESET is low, so the display ignores its bytes. A byte is sent during RESET. \
                 {often} Pass the RESET pin to `with_reset`, or raise it before the first byte."
            ),
            Sign::LateData => format!("{WRONG_MODE} {often} {SET_MODE_0}"),
            Sign::ManyClocks => format!(
                "{load} stays low for several bytes, as a hardware chip select does. {clocks} \
                 Drive LOAD from a GPIO, and raise it after every byte."
            ),
            Sign::FewClocks => format!(
                "{load} rises before the byte is out. {clocks} Wait until the SPI peripheral has \
                 finished, and only then raise LOAD."
            ),
            Sign::ExtraClocks => format!(
                "SDCLK has extra pulses. {clocks} Send eight bits at a time. If you do, the wire \
                 may ring: shorten it, and check the grounds."
            ),
            Sign::FastClock | Sign::Broken(Rule::ClockPeriod) => format!(
                "The clock is too fast. SDCLK runs at {}. {often} Choose 5 MHz or less.",
                rate((tally.sum / count as f64).max(1.0))
            ),
            Sign::Nonsense => format!(
                "Some bytes mean nothing to the {part}. The part cannot take a byte such as {:02X} \
                 where it comes. {often} List the bytes with --bytes, and compare them with \
                 docs/protocol.md.",
                measured as u8
            ),
            Sign::Overload => format!(
                "The LED load is over the rating of the {part}, which can burn it out. A picture \
                 draws as much as {} LEDs at 100 %, where {limit} may be on. {often} Lower the \
                 brightness, or light fewer LEDs. This driver's LED limit does that for you.",
                measured.ceil()
            ),
            Sign::IdlesHigh => format!(
                "SDCLK is high between bytes: it idles high, as in SPI mode 3. {often} Public \
                 drivers do this too. If you chose mode 0, SDCLK is inverted on its way."
            ),
            Sign::NoSetup => format!(
                "Wokwi shows no setup time. SDCLK rises at the very time that DATA or LOAD \
                 changes. {often} Its SPI can look so, where a real one in mode 0 leaves time."
            ),
            Sign::Broken(Rule::ClockDuty) => format!(
                "The clock's duty is over 50 %. SDCLK is high for {limit} ns, and then low for \
                 {measured} ns. {often} {} An interrupt in mid-byte does this on working boards.",
                match self.display.part.has_datasheet {
                    true => "Its datasheet asks for 50 % at most.",
                    false => "We have no datasheet that sets this limit for this part.",
                }
            ),
            Sign::Broken(Rule::LoadHold) => format!(
                "{load} rises while SDCLK is still high. {often} Raise LOAD only after SDCLK has \
                 fallen."
            ),
            Sign::Broken(rule) => match LEAST_TIMES.iter().find(|it| it.0 == rule) {
                Some((_, what, seen, cure)) => format!(
                    "{what}. {} {measured} ns, where the display needs {limit} ns. {often} {cure}",
                    seen.replace("LOAD", &load)
                ),
                None => format!("The rule {rule:?} is broken. {often} See docs/protocol.md."),
            },
        }
    }
}
