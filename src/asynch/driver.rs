//! The async driver's type. It wraps the blocking driver, and passes on the calls that do no I/O.

use core::fmt;

use embedded_hal::digital::OutputPin;

use crate::driver::{DeferredControls, Driver as Blocking};
use crate::font::Font;
use crate::frame::{Frame, Rotation};
use crate::link::timing::Timing;
use crate::link::{NoReset, Wires};
use crate::part::{HasReset, Part};
use crate::settings::{Brightness, LedLimit};
use crate::text::{Align, Overflow};

/// The async [`Driver`](crate::Driver), with the same errors. [`Sce578x`](super::Sce578x) and its
/// siblings are aliases of this type.
pub struct Driver<P: Part, L, const MODULES: usize = 1>(pub(super) Blocking<P, L, MODULES>);

// Trick: the constructors and the `with_` methods are always inlined, as in the blocking driver.

/// Settings and drawing. None of these does I/O.
impl<P: Part, L, const MODULES: usize> Driver<P, L, MODULES> {
    #[inline(always)]
    pub(super) fn from_link(link: L) -> Self {
        Self(Blocking::from_link(link))
    }

    /// See [`with_font`](crate::Driver::with_font).
    #[inline(always)]
    #[must_use]
    pub fn with_font(self, font: &'static Font<P::Glyph>) -> Self {
        Self(self.0.with_font(font))
    }

    /// See [`with_align`](crate::Driver::with_align).
    #[inline(always)]
    #[must_use]
    pub fn with_align(self, align: Align) -> Self {
        Self(self.0.with_align(align))
    }

    /// See [`with_overflow`](crate::Driver::with_overflow).
    #[inline(always)]
    #[must_use]
    pub fn with_overflow(self, overflow: Overflow) -> Self {
        Self(self.0.with_overflow(overflow))
    }

    /// See [`with_rotation`](crate::Driver::with_rotation).
    #[inline(always)]
    #[must_use]
    pub fn with_rotation(self, rotation: Rotation<P>) -> Self {
        Self(self.0.with_rotation(rotation))
    }

    /// See [`with_led_limit`](crate::Driver::with_led_limit).
    #[inline(always)]
    #[must_use]
    pub fn with_led_limit(self, limit: LedLimit) -> Self {
        Self(self.0.with_led_limit(limit))
    }

    /// See [`frame`](crate::Driver::frame).
    pub fn frame(&self) -> &Frame<P, MODULES> {
        self.0.frame()
    }

    /// See [`frame_mut`](crate::Driver::frame_mut). Assigning a whole frame here also replaces the
    /// rotation, font, alignment and overflow.
    pub fn frame_mut(&mut self) -> &mut Frame<P, MODULES> {
        self.0.frame_mut()
    }

    /// See [`deferred`](crate::Driver::deferred).
    pub fn deferred(&mut self) -> DeferredControls<'_, P, MODULES> {
        self.0.deferred()
    }

    /// See [`invalidate`](crate::Driver::invalidate).
    pub fn invalidate(&mut self) {
        self.0.invalidate();
    }

    /// See [`needs_flush`](crate::Driver::needs_flush).
    #[must_use]
    pub fn needs_flush(&self) -> bool {
        self.0.needs_flush()
    }

    /// See [`brightness`](crate::Driver::brightness).
    pub fn brightness(&self) -> Brightness {
        self.0.brightness()
    }

    /// See [`brightness_in_effect`](crate::Driver::brightness_in_effect).
    pub fn brightness_in_effect(&self, module: usize) -> Option<Brightness> {
        self.0.brightness_in_effect(module)
    }

    /// See [`release`](crate::Driver::release).
    pub fn release(self) -> L {
        self.0.release()
    }
}

/// Settings of the built-in wirings.
impl<P: Part, BUS, LOAD, DELAY, const MODULES: usize>
    Driver<P, Wires<BUS, LOAD, NoReset, DELAY, MODULES>, MODULES>
{
    /// See [`with_reset`](crate::Driver::with_reset).
    #[inline(always)]
    #[must_use]
    pub fn with_reset<RST: OutputPin>(
        self,
        reset: RST,
    ) -> Driver<P, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>
    where
        P: HasReset,
    {
        Driver(self.0.with_reset(reset))
    }
}

impl<P: Part, BUS, LOAD, RST, DELAY, const MODULES: usize>
    Driver<P, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>
{
    /// See [`with_timing`](crate::Driver::with_timing).
    #[inline(always)]
    #[must_use]
    pub fn with_timing(self, timing: Timing) -> Self {
        Self(self.0.with_timing(timing))
    }
}

impl<P: Part, L, const MODULES: usize> fmt::Debug for Driver<P, L, MODULES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
