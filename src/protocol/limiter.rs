//! Chooses the control word that keeps a module within the LED limit.

use super::command::Command;
use crate::part::Part;
use crate::part::spec::{self, Fitted};
use crate::settings::{Brightness, Settings};

/// A control word, and how bright it makes the LEDs.
#[derive(Clone, Copy)]
pub(super) struct ControlWord {
    pub(super) byte: u8,
    pub(super) brightness: Brightness,
}

impl ControlWord {
    pub(super) fn stops_clock<P: Part>(self) -> bool {
        P::PowerDown::FITTED && Command::is_power_down(self.byte)
    }
}

/// The control word for a module that has `lit` LEDs on.
pub(super) fn control_word<P: Part>(settings: &Settings, lit: u16) -> ControlWord {
    let Settings { peak_current, prescaler, lamp_test, .. } = *settings;
    if settings.power_down {
        return ControlWord { byte: Command::PowerDown.encode::<P>(), brightness: Brightness::Off };
    }
    // The lamp test has a fixed brightness, and is exempt from the limit.
    let brightness = if lamp_test { Brightness::Percent53 } else { brightest(settings, lit) };
    let byte = Command::Control { brightness, peak_current, prescaler, lamp_test }.encode::<P>();
    ControlWord { byte, brightness }
}

/// The highest level, up to the one asked for, at which `lit` LEDs are within the limit.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(super) fn brightest(settings: &Settings, lit: u16) -> Brightness {
    let limit = settings.limit.leds;
    let mut level = settings.brightness;
    // The first test spares the multiplications, which is 4 % of a tick's slowest poll on the Uno.
    while lit > limit && u32::from(lit) * u32::from(level.per_mille()) > u32::from(limit) * 1000 {
        level = level.dimmer();
    }
    level
}

/// Whether a picture is too full to be text. A steady limit does not stay dim for it.
pub(super) fn is_splash<P: Part>(lit: u16) -> bool {
    lit > spec::leds::<P>() * 3 / 4
}
