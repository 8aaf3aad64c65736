//! The settings, and the control word that carries them within the LED limit.

use crate::part::{Part, spec};

/// The share of the time that a lit LED is on.
///
/// These are all the levels that the parts have. They compare as they shine:
/// `Percent100 > Percent53`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Brightness {
    /// Dark. The picture is kept.
    Off,
    /// 6.6 %.
    Percent6_6,
    /// 13 %.
    Percent13,
    /// 20 %.
    Percent20,
    /// 27 %.
    Percent27,
    /// 40 %.
    Percent40,
    /// 53 %.
    Percent53,
    /// 100 %.
    #[default]
    Percent100,
}

/// The current through a lit LED, on 5x7 parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PeakCurrent {
    /// The full current.
    #[default]
    Full,
    /// 12.5 % of it, which gives seven more levels of dimming.
    Eighth,
}

/// The divider between the multiplex clock and the LEDs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Prescaler {
    /// For the internal clock, or an external one of 120 kHz to 347 kHz.
    #[default]
    Div1,
    /// For an external clock 16 times as fast. With the internal clock, the display flickers.
    Div16,
}

/// How much of a module may be lit at once, counted in LEDs at 100 % brightness.
///
/// The driver gives each module the highest brightness, at or below the one asked for, at which
/// lit LEDs × brightness is within the limit. The lamp test is exempt.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LedLimit {
    /// The part's own [rating](crate::Part::RATED_LEDS).
    #[default]
    Rated,
    /// This many, for a hot enclosure or a weak supply. A picture that exceeds it even at 6.6 %
    /// stays dark.
    Count(u16),
    /// No limit. A full picture at 100 % then exceeds every part's rating.
    Off,
}

/// The control word's brightness field, for dark. Lower values are brighter.
const DARK: u8 = 7;

const CONTROL_5X7: u8 = 0xE0;
const POWER_DOWN_5X7: u8 = 0xEF;
const CONTROL_5X5: u8 = 0xF0;
const LAMP_TEST_5X5: u8 = 0xF8;
const POWER_DOWN_5X5: u8 = 0xFF;

impl Brightness {
    /// How bright the LEDs are under a control word.
    pub(super) fn of_word<P: Part>(word: u8) -> Self {
        if spec::rows::<P>() == 5 && word == LAMP_TEST_5X5 {
            return Self::Percent53;
        }
        Self::of_level(word & DARK)
    }

    fn of_level(level: u8) -> Self {
        match level {
            0 => Self::Percent100,
            1 => Self::Percent53,
            2 => Self::Percent40,
            3 => Self::Percent27,
            4 => Self::Percent20,
            5 => Self::Percent13,
            6 => Self::Percent6_6,
            _ => Self::Off,
        }
    }
}

/// What the caller asked for.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    /// The LED limit less the part's rating, modulo 2¹⁶.
    extra_leds: u16,
    /// The control word's brightness field.
    level: u8,
    switches: u8,
}

impl Settings {
    // The first two are the control word's own bits.
    pub(crate) const EIGHTH_CURRENT: u8 = 0x08;
    pub(crate) const PRESCALE: u8 = 0x10;
    pub(crate) const LAMP_TEST: u8 = 0x20;
    pub(crate) const POWER_DOWN: u8 = 0x80;

    /// All zeros, like the rest of a new driver, which one `memset` then builds.
    pub(super) const DEFAULT: Self = Self { extra_leds: 0, level: 0, switches: 0 };

    #[inline]
    pub(crate) fn brightness(&self) -> Brightness {
        Brightness::of_level(self.level)
    }

    #[inline]
    pub(crate) fn set_brightness(&mut self, brightness: Brightness) {
        self.level = DARK - brightness as u8;
    }

    #[inline]
    pub(crate) fn switch(&mut self, switch: u8, on: bool) {
        self.switches = if on { self.switches | switch } else { self.switches & !switch };
    }

    #[inline]
    pub(crate) fn set_led_limit<P: Part>(&mut self, limit: LedLimit) {
        let leds = match limit {
            LedLimit::Rated => P::RATED_LEDS,
            LedLimit::Count(count) => count,
            LedLimit::Off => u16::MAX,
        };
        self.extra_leds = leds.wrapping_sub(P::RATED_LEDS);
    }

    /// The control word for a module with `lit` LEDs on.
    pub(super) fn word<P: Part>(&self, lit: u16) -> u8 {
        let level = self.level_within(self.extra_leds.wrapping_add(P::RATED_LEDS), lit);
        let down = self.switches & Self::POWER_DOWN != 0;
        match spec::rows::<P>() {
            7 if down => POWER_DOWN_5X7,
            7 => CONTROL_5X7 + self.switches + level,
            _ if down => POWER_DOWN_5X5,
            _ if self.switches & Self::LAMP_TEST != 0 => LAMP_TEST_5X5,
            // These parts have no dark level, only power down.
            _ if level == DARK => POWER_DOWN_5X5,
            _ => CONTROL_5X5 + level,
        }
    }

    /// The brightness field: the brightest that is both asked for and within the limit.
    #[inline]
    fn level_within(&self, limit: u16, lit: u16) -> u8 {
        const PER_MILLE: [u16; 8] = [1000, 530, 400, 270, 200, 130, 66, 0];
        let load = |level: u8| u32::from(lit) * u32::from(PER_MILLE[usize::from(level & DARK)]);
        let mut level = self.level;
        while load(level) > u32::from(limit) * 1000 {
            level += 1;
        }
        level
    }
}
