//! Chooses the control word that keeps a module within the LED limit.

use super::command::Command;
use crate::part::Part;
use crate::settings::{Brightness, LedLimit, Settings};

/// A control word, and how bright it makes the LEDs.
#[derive(Clone, Copy)]
pub(super) struct ControlWord {
    pub(super) byte: u8,
    pub(super) brightness: Brightness,
}

/// The control word for a module that has `lit` LEDs on.
pub(super) fn control_word<P: Part>(settings: &Settings, lit: u16) -> ControlWord {
    let Settings { peak_current, prescaler, lamp_test, .. } = *settings;
    let (command, brightness) = if settings.power_down {
        (Command::PowerDown, Brightness::Off)
    } else {
        // The lamp test has a fixed brightness, and is exempt from the limit.
        let brightness =
            if lamp_test { Brightness::Percent53 } else { brightest::<P>(settings, lit) };
        (Command::Control { brightness, peak_current, prescaler, lamp_test }, brightness)
    };
    ControlWord { byte: command.encode::<P>(), brightness }
}

/// The highest level, up to the one asked for, at which `lit` LEDs are within the limit.
fn brightest<P: Part>(settings: &Settings, lit: u16) -> Brightness {
    let limit = match settings.led_limit {
        LedLimit::Rated => P::RATED_LEDS,
        LedLimit::Count(count) => count,
        LedLimit::Off => u16::MAX,
    };
    let mut level = settings.brightness;
    while lit > limit && u32::from(lit) * u32::from(level.per_mille()) > u32::from(limit) * 1000 {
        level = level.dimmer();
    }
    level
}
