//! Chooses the control word that keeps a module within the LED limit, and remembers a steady
//! limit's level.

use super::command::Command;
use crate::part::Part;
use crate::part::spec::{self, Fitted};
use crate::settings::{Brightness, Settings};
use crate::table::{Table, table};

/// A control word, and how bright it makes the LEDs.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(Hash))]
pub(super) struct ControlWord {
    pub(super) byte: u8,
    pub(super) brightness: Brightness,
}

impl ControlWord {
    pub(super) fn is_dark(self) -> bool {
        Command::is_dark(self.byte)
    }

    pub(super) fn stops_clock<P: Part>(self) -> bool {
        P::PowerDown::FITTED && Command::is_power_down(self.byte)
    }
}

/// The level of a steady limit. Every count here is the number of lit LEDs in a picture's fullest
/// module. A splash is a picture that is too full to be text, such as a splash screen.
#[derive(Default)]
#[cfg_attr(test, derive(Clone, Hash))]
pub(super) struct Limiter {
    /// The maximum of the pictures that have been shown since the last fresh start, except splashes.
    max_lit_seen: u16,
    /// The count that every module is dim enough for. It exceeds `max_lit_seen` only during a flush,
    /// a splash or an error.
    dimmed_for: u16,
}

/// What the planner tells the limiter.
impl Limiter {
    /// Forgets every picture but the one that is `shown`.
    pub(super) fn reset_steady_level<P: Part>(&mut self, shown: u16) {
        self.forget_pictures();
        self.remember::<P>(shown);
    }

    /// Forgets every picture. The level rises only once the display has been blanked.
    pub(super) fn forget_pictures(&mut self) {
        self.max_lit_seen = 0;
    }

    /// Allows for a module that is about to have `lit` LEDs on, or may have them on already.
    pub(super) fn dim_for(&mut self, lit: u16) {
        self.dimmed_for = self.dimmed_for.max(lit);
    }

    /// Returns to the remembered level, now that the display has been blanked.
    pub(super) fn on_clear(&mut self) {
        self.dimmed_for = self.max_lit_seen;
    }

    /// Remembers a flush that has left the picture `shown`. Returns whether the level may rise.
    pub(super) fn on_flush_end<P: Part>(&mut self, shown: u16) -> bool {
        let after_splash = is_splash::<P>(self.dimmed_for);
        self.remember::<P>(if after_splash { shown } else { self.dimmed_for });
        after_splash
    }

    fn remember<P: Part>(&mut self, lit: u16) {
        self.dimmed_for = self.max_lit_seen.max(lit);
        if !is_splash::<P>(lit) {
            self.max_lit_seen = self.dimmed_for;
        }
    }
}

/// What the planner asks the limiter.
impl Limiter {
    /// Whether a module must turn dots off before it turns any on. Otherwise `peak` LEDs would be
    /// on for a moment, and dimming for them would look like a blink.
    pub(super) fn must_erase_first(&self, settings: &Settings, peak: u16) -> bool {
        settings.limit.steady
            && peak > self.dimmed_for
            && brightest(settings, peak) < brightest(settings, self.dimmed_for)
    }

    /// The control word for a module that has up to `lit` LEDs on until its next word. The word is
    /// safe for those whatever this limiter remembers, as a steady limit only dims it further.
    pub(super) fn word<P: Part>(&self, settings: &Settings, lit: u16) -> ControlWord {
        let Settings { peak_current, prescaler, lamp_test, .. } = *settings;
        if settings.power_down {
            let byte = Command::PowerDown.encode::<P>();
            return ControlWord { byte, brightness: Brightness::Off };
        }
        let lit = if settings.limit.steady { lit.max(self.dimmed_for) } else { lit };
        // The lamp test has a fixed brightness, and is exempt from the limit.
        let brightness = if lamp_test { Brightness::Percent53 } else { brightest(settings, lit) };
        let command = Command::Control { brightness, peak_current, prescaler, lamp_test };
        ControlWord { byte: command.encode::<P>(), brightness }
    }
}

/// The highest level, up to the one asked for, at which `lit` LEDs are within the limit.
#[cfg_attr(target_arch = "avr", inline(never))] // Guard: it multiplies. See `crate::index`.
fn brightest(settings: &Settings, lit: u16) -> Brightness {
    let limit = u32::from(settings.limit.leds) * 1000;
    let allowed = |&(level, per_mille): &(Brightness, u16)| {
        level <= settings.brightness && u32::from(lit) * u32::from(per_mille) <= limit
    };
    LEVELS.iter().find(allowed).map_or(Brightness::Off, |(level, _)| level)
}

/// The levels that light the LEDs, from the brightest down, and their thousandths.
// Trick: calling `dimmer` and `per_mille` at run time would add 24 B, or a fifth, to the driver's
// static RAM on an AVR.
static LEVELS: Table<(Brightness, u16)> = table!((Brightness, u16), {
    let mut levels = [(Brightness::Off, 0); 7];
    let mut level = Brightness::Percent100;
    let mut n = 0;
    while n < levels.len() {
        levels[n] = (level, level.per_mille());
        level = level.dimmer();
        n += 1;
    }
    levels
});

/// Whether a picture is too full to be text. A steady limit does not stay dim for it.
fn is_splash<P: Part>(lit: u16) -> bool {
    lit > spec::leds::<P>() * 3 / 4
}

#[cfg(test)]
mod tests {
    use super::*;
    // It has 140 LEDs, of which 64 may be on at 100 %. More than 105 are a splash.
    use crate::part::Sce574xPart as P;

    fn level(limiter: &Limiter) -> u16 {
        limiter.word::<P>(&Settings::new(P::RATED_LEDS), 0).brightness.per_mille()
    }

    /// The level after a flush of `lit` LEDs.
    fn show(limiter: &mut Limiter, lit: u16) -> u16 {
        limiter.dim_for(lit);
        limiter.on_flush_end::<P>(lit);
        level(limiter)
    }

    #[test]
    fn the_level_only_falls_and_a_splash_dims_further_while_it_lasts() {
        let mut limiter = Limiter::default();
        let levels = [64, 140, 10, 65, 10, 140, 106, 10].map(|lit| show(&mut limiter, lit));
        assert_eq!(levels, [1000, 400, 1000, 530, 530, 400, 530, 530]);
    }

    #[test]
    fn a_blank_display_returns_to_the_level_from_before_an_error() {
        let mut limiter = Limiter::default();
        show(&mut limiter, 65);
        limiter.dim_for(140);
        assert_eq!(level(&limiter), 400);
        limiter.on_clear();
        assert_eq!(level(&limiter), 530);
    }

    #[test]
    fn a_fresh_start_remembers_what_is_shown_unless_that_is_a_splash() {
        for (shown, levels) in [(10, [1000, 1000]), (65, [530, 530]), (140, [400, 1000])] {
            let mut limiter = Limiter::default();
            show(&mut limiter, 100);
            limiter.reset_steady_level::<P>(shown);
            assert_eq!([level(&limiter), show(&mut limiter, 10)], levels);
        }
    }

    #[test]
    fn erasing_comes_first_only_if_the_peak_would_dim() {
        let settings = Settings::new(P::RATED_LEDS);
        let mut limiter = Limiter::default();
        limiter.dim_for(60);
        let must_erase = |peak| limiter.must_erase_first(&settings, peak);
        assert_eq!([60, 64, 65].map(must_erase), [false, false, true]);
    }
}
