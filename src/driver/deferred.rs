//! The controls that do no I/O.

use core::fmt;

use crate::part::{HasLampTest, HasPeakCurrent, HasPowerDown, HasPrescaler, Part};
use crate::protocol::Planner;
use crate::settings::{Brightness, LedLimit, PeakCurrent, Prescaler, Setting};

/// A driver's controls, in a form that does no I/O. [`Driver::deferred`](crate::Driver::deferred)
/// returns it.
///
/// Each changes a setting, and the next flush, polled or not, sends it.
///
/// - A value that is already set changes nothing. So you can state every setting at every tick.
/// - A new value has the same effect as the driver's control of the same name.
/// - Changes that are made between two calls that do I/O go out together, in one control word for
///   each module.
///
/// # Blinking
///
/// You can blink a polled display with these, and no pattern of calls keeps the rows from going out.
/// A control word waits for its module's rows, though, so two things can keep a module dark:
///
/// - The picture keeps changing, and each lit phase is shorter than the display's whole frame, which is
///   about 66 polls for each SCE578x. Allow twice that for a cascade whose dark phase stops the clock, as
///   power down does, because module 0 must then wake before the others.
/// - Errors, or calls of [`invalidate`](crate::Driver::invalidate), come more often than once a frame.
pub struct DeferredControls<'a, P: Part, const MODULES: usize = 1> {
    pub(super) planner: &'a mut Planner<P, MODULES>,
}

impl<P: Part, const MODULES: usize> DeferredControls<'_, P, MODULES> {
    /// The deferred [`set_brightness`](crate::Driver::set_brightness).
    pub fn set_brightness(&mut self, brightness: Brightness) {
        self.planner.defer(Setting::Brightness(brightness));
    }

    /// The deferred [`set_led_limit`](crate::Driver::set_led_limit). A lower limit holds for a
    /// module from its next control word.
    pub fn set_led_limit(&mut self, limit: LedLimit) {
        self.planner.defer(Setting::Limit(limit.for_rating(P::RATED_LEDS)));
    }

    /// The deferred [`set_peak_current`](crate::Driver::set_peak_current).
    pub fn set_peak_current(&mut self, current: PeakCurrent)
    where
        P: HasPeakCurrent,
    {
        self.planner.defer(Setting::PeakCurrent(current));
    }

    /// The deferred [`set_prescaler`](crate::Driver::set_prescaler).
    pub fn set_prescaler(&mut self, prescaler: Prescaler)
    where
        P: HasPrescaler,
    {
        self.planner.defer(Setting::Prescaler(prescaler));
    }

    /// The deferred [`set_lamp_test`](crate::Driver::set_lamp_test).
    pub fn set_lamp_test(&mut self, on: bool)
    where
        P: HasLampTest,
    {
        self.planner.defer(Setting::LampTest(on));
    }

    /// The deferred [`power_down`](crate::Driver::power_down). If the display has an external
    /// clock, stop that only after a flush has ended.
    pub fn power_down(&mut self)
    where
        P: HasPowerDown,
    {
        self.planner.defer(Setting::PowerDown(true));
    }

    /// The deferred [`wake`](crate::Driver::wake).
    pub fn wake(&mut self)
    where
        P: HasPowerDown,
    {
        self.planner.defer(Setting::PowerDown(false));
    }
}

impl<P: Part, const MODULES: usize> fmt::Debug for DeferredControls<'_, P, MODULES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DeferredControls").finish_non_exhaustive()
    }
}
