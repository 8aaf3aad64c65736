//! What the caller can ask of a display, apart from its picture.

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
    /// 12.5 % of it. That adds five levels of dimming, because the two brightest then nearly equal
    /// 13 % and 6.6 % at the full current. An SDA5708 is reported to flicker with it.
    Eighth,
}

/// The divider between the multiplex clock and the LEDs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Prescaler {
    /// For the internal clock, or an external one of about its speed: 120 kHz to 347 kHz.
    #[default]
    Div1,
    /// For a fast external clock: 1.92 MHz to 5.55 MHz on the SCE578x, and no more than 3 MHz on
    /// the SCE574x. The datasheets advise against it with the internal clock, which would flicker.
    Div16,
}

/// How much of a module may be lit at once, counted in LEDs at 100 % brightness.
///
/// The driver lowers the brightness until lit LEDs × brightness is within the limit. That holds
/// after every whole byte, even if a flush is never finished, but not between
/// [an error](crate::Driver#errors) and the next flush. The limit cannot count dots that the driver
/// did not write, such as the random ones of power-up.
///
/// Under the two steady limits, the whole display dims when a picture needs it, and stays at that
/// level until `init`, `clear`, `set_brightness` or `set_led_limit`. A picture that lights more
/// than three quarters of a module, such as a splash screen, dims it only while it is shown.
/// An error dims it only until the next flush. After either, the level is the one from before.
///
/// While rows are being sent, the display shows a mix of the old and the new picture. If that mix
/// would exceed the limit, a steady limit first sends the dots that go off, and then those that come
/// on. [`Rated`](Self::Rated) and [`Count`](Self::Count) dim the module for that moment instead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LedLimit {
    /// The part's own [rating](crate::Part::RATED_LEDS). Each module is as bright as its present
    /// picture allows, so the brightness may jump as the text changes.
    Rated,
    /// Like [`Rated`](Self::Rated), with this many LEDs in place of the rating.
    Count(u16),
    /// No limit. A full picture at 100 % then exceeds every part's rating.
    Off,
    /// The part's own [rating](crate::Part::RATED_LEDS), with a steady brightness.
    #[default]
    Steady,
    /// This many LEDs, with a steady brightness. Use it for a hot enclosure, or to lower the
    /// average current. It does not lower the peak current. A picture that exceeds the count even
    /// at 6.6 % turns the display dark.
    SteadyCount(u16),
}

impl Brightness {
    /// Every level, from `Off` up. A fade is a loop over these.
    pub const ALL: [Self; 8] = [
        Self::Off,
        Self::Percent6_6,
        Self::Percent13,
        Self::Percent20,
        Self::Percent27,
        Self::Percent40,
        Self::Percent53,
        Self::Percent100,
    ];

    /// The level that is nearest to `percent`. Only 0 is `Off`, so pass a light sensor's reading
    /// through `max(1)` to keep the display lit in the dark. More than 100 counts as 100.
    ///
    /// ```
    /// use sce578x::Brightness;
    ///
    /// assert_eq!(Brightness::from_percent(50), Brightness::Percent53);
    /// assert_eq!(Brightness::from_percent(1), Brightness::Percent6_6);
    /// assert_eq!(Brightness::from_percent(0), Brightness::Off);
    /// ```
    #[must_use]
    pub const fn from_percent(percent: u8) -> Self {
        match percent {
            0 => Self::Off,
            1..=9 => Self::Percent6_6,
            10..=16 => Self::Percent13,
            17..=23 => Self::Percent20,
            24..=33 => Self::Percent27,
            34..=46 => Self::Percent40,
            47..=76 => Self::Percent53,
            77.. => Self::Percent100,
        }
    }

    /// The next level up. `Percent100` stays as it is.
    #[must_use]
    pub const fn brighter(self) -> Self {
        match self {
            Self::Off => Self::Percent6_6,
            Self::Percent6_6 => Self::Percent13,
            Self::Percent13 => Self::Percent20,
            Self::Percent20 => Self::Percent27,
            Self::Percent27 => Self::Percent40,
            Self::Percent40 => Self::Percent53,
            Self::Percent53 | Self::Percent100 => Self::Percent100,
        }
    }

    /// The next level down. `Off` stays as it is.
    #[must_use]
    pub const fn dimmer(self) -> Self {
        match self {
            Self::Off | Self::Percent6_6 => Self::Off,
            Self::Percent13 => Self::Percent6_6,
            Self::Percent20 => Self::Percent13,
            Self::Percent27 => Self::Percent20,
            Self::Percent40 => Self::Percent27,
            Self::Percent53 => Self::Percent40,
            Self::Percent100 => Self::Percent53,
        }
    }

    /// The level in thousandths: 1,000 is 100 %.
    #[must_use]
    pub const fn per_mille(self) -> u16 {
        match self {
            Self::Off => 0,
            Self::Percent6_6 => 66,
            Self::Percent13 => 130,
            Self::Percent20 => 200,
            Self::Percent27 => 270,
            Self::Percent40 => 400,
            Self::Percent53 => 530,
            Self::Percent100 => 1000,
        }
    }
}

/// A [`LedLimit`], with the part's rating filled in.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(test, derive(Hash))]
pub(crate) struct Limit {
    /// How many LEDs may be on at 100 %.
    pub(crate) leds: u16,
    pub(crate) steady: bool,
}

impl LedLimit {
    pub(crate) const fn for_rating(self, rated_leds: u16) -> Limit {
        let leds = match self {
            Self::Rated | Self::Steady => rated_leds,
            Self::Count(leds) | Self::SteadyCount(leds) => leds,
            Self::Off => u16::MAX,
        };
        Limit { leds, steady: matches!(self, Self::Steady | Self::SteadyCount(_)) }
    }
}

/// Everything that the caller has asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(test, derive(Hash))]
pub(crate) struct Settings {
    pub(crate) brightness: Brightness,
    pub(crate) limit: Limit,
    pub(crate) peak_current: PeakCurrent,
    pub(crate) prescaler: Prescaler,
    pub(crate) lamp_test: bool,
    pub(crate) power_down: bool,
}

/// A new value for one of the [`Settings`].
#[derive(Clone, Copy)]
pub(crate) enum Setting {
    Brightness(Brightness),
    Limit(Limit),
    PeakCurrent(PeakCurrent),
    Prescaler(Prescaler),
    LampTest(bool),
    PowerDown(bool),
}

impl Settings {
    pub(crate) fn new(rated_leds: u16) -> Self {
        Self {
            brightness: Brightness::default(),
            limit: LedLimit::default().for_rating(rated_leds),
            peak_current: PeakCurrent::default(),
            prescaler: Prescaler::default(),
            lamp_test: false,
            power_down: false,
        }
    }

    pub(crate) fn apply(&mut self, setting: Setting) {
        match setting {
            Setting::Brightness(brightness) => self.brightness = brightness,
            Setting::Limit(limit) => self.limit = limit,
            Setting::PeakCurrent(current) => self.peak_current = current,
            Setting::Prescaler(prescaler) => self.prescaler = prescaler,
            Setting::LampTest(on) => self.lamp_test = on,
            Setting::PowerDown(on) => self.power_down = on,
        }
    }
}
