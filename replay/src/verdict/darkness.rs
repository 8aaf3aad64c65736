//! Why the last picture is dark or dim, when the bytes are the reason.

use super::{Evidence, RESTART};
use crate::display::Module;
use crate::parts::{LOW_CURRENT, OFF};
use crate::words::Time;

const DIM: &str = "Note: The low peak current is on. It gives an eighth of the light.";
const SLOW: &str = "Note: The prescaler is on. Without an external clock, the LEDs may flicker.";

#[derive(Clone, Copy)]
struct Reason {
    why: &'static str,
    since: Time,
    /// Whether the module would shine if it had any dots.
    is_blank: bool,
}

impl Evidence<'_> {
    /// A paragraph for each dark module, or one for them all if they share their reason.
    pub(super) fn on_darkness(&self) -> Vec<String> {
        let wiring = &self.survey.wiring;
        let reasons = Vec::from_iter((0..wiring.loads.len()).map(|module| self.reason(module)));
        let is_shared = reasons.iter().all(|it| it.map(|it| it.why) == reasons[0].map(|it| it.why));
        // A short text leaves some modules of a cascade blank.
        let is_worth_saying = |it: &Reason| !it.is_blank || reasons.iter().all(Option::is_some);
        let paragraph = |module: usize| {
            let Reason { why, since, is_blank } = reasons[module].filter(is_worth_saying)?;
            let rest = format!("is dark because {why}. That is so from {since} on.");
            // Without a clear, the module may show what it got before the capture.
            let is_partial = self.display.modules[module].cleared.is_none();
            Some(match is_shared {
                _ if is_blank && is_partial => format!("The picture {rest} {RESTART}"),
                true => format!("The display {rest}"),
                false => format!("The module on {} {rest}", wiring.lines(&[wiring.loads[module]])),
            })
        };
        (0..if is_shared { 1 } else { reasons.len() }).filter_map(paragraph).collect()
    }

    fn reason(&self, module: usize) -> Option<Reason> {
        let Module { cleared, controlled, written, drawn, .. } = self.display.modules[module];
        let state = self.display.sim.state(module).filter(|state| state.lit_leds == 0)?;
        let (is_off, reset) = (state.control_word & OFF == OFF, self.display.reset_fell);
        // Power down has the bits of "off, at the low peak current", on a 5x5 part too.
        let is_down = state.control_word & LOW_CURRENT != 0 && self.display.part.has_power_down;
        let (why, since) = match state.duty_per_mille {
            _ if reset.is_some() => ("RESET falls and stays low", reset),
            0 if is_off && is_down => ("it is powered down", controlled),
            0 if is_off => ("its brightness is off", controlled),
            0 => ("no control word follows its clear", cleared),
            _ if drawn.is_none() => ("nothing is ever drawn", cleared),
            _ if cleared > drawn => ("nothing is drawn after its last clear or reset", cleared),
            _ => ("blank rows replace what was drawn", written),
        };
        let is_blank = reset.is_none() && state.duty_per_mille > 0;
        Some(Reason { why, since: since.unwrap_or(self.survey.start), is_blank })
    }

    pub(super) fn on_dimness(&self) -> impl Iterator<Item = String> {
        let lights = || (0..self.display.modules.len()).filter_map(|it| self.display.light(it));
        let dim = lights().any(|light| light.has_low_current).then_some(DIM);
        let slow = lights().any(|light| light.has_prescaler).then_some(SLOW);
        dim.into_iter().chain(slow).map(String::from)
    }
}
