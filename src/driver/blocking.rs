//! The blocking and polled calls. They only move the bytes that the planner decides.

use core::fmt;

use super::{Driver, LinkState};
use crate::link::Link;
use crate::part::{HasLampTest, HasPeakCurrent, HasPowerDown, HasPrescaler, HasReset, Part};
use crate::protocol::Job;
use crate::settings::{Brightness, LedLimit, PeakCurrent, Prescaler, Setting};
use crate::text::{Fit, Number};

super::constructors::constructors!(Driver, Link, embedded_hal);

/// Showing things.
impl<P: Part, L: Link<MODULES>, const MODULES: usize> Driver<P, L, MODULES> {
    /// Blanks the random dots of power-up: raises LOAD, pulses RESET if there is one, and sends a
    /// software clear and the control word.
    ///
    /// The frame is kept, and the next [`flush`](Self::flush) shows it. Without `init`, the first
    /// flush paints every dot instead.
    pub fn init(&mut self) -> Result<(), L::Error> {
        self.link_state = LinkState::Cold;
        self.run(Job::Clear)
    }

    /// Replaces the whole picture with `text`, and flushes. Returns whether it all fitted.
    ///
    /// ```
    /// use sce578x::{Fit, Sce574x};
    #[doc = doctest_board!()]
    /// # let mut display = Sce574x::new_spi(Spi, Pin, Delay);
    ///
    /// assert_eq!(display.print("21°C")?, Fit::Whole);
    /// assert_eq!(display.print("12345")?, Fit::Cut); // shows "123" and a mark
    /// # Ok::<(), BoardError>(())
    /// ```
    pub fn print(&mut self, text: &str) -> Result<Fit, L::Error> {
        self.frame_mut().clear();
        let fit = self.frame.write_text(text);
        self.flush()?;
        Ok(fit)
    }

    /// [`print`](Self::print)s a number in decimal, without `core::fmt`.
    pub fn print_int(&mut self, number: i32) -> Result<Fit, L::Error> {
        self.frame_mut().clear();
        let fit = self.frame.write_int(number);
        self.flush()?;
        Ok(fit)
    }

    /// [`print`](Self::print)s an integer of any type, or a [`Number`] with decimals or padding.
    ///
    /// ```
    /// use sce578x::Number;
    #[doc = doctest_board!()]
    /// # let mut display = sce578x::Sce578x::new_spi(Spi, Pin, Delay);
    ///
    /// display.print_number(4_000_000_u32)?;
    /// display.print_number(Number::from_f32(21.456, 1))?; // shows "21.5"
    /// # Ok::<(), BoardError>(())
    /// ```
    pub fn print_number(&mut self, number: impl Into<Number>) -> Result<Fit, L::Error> {
        self.frame_mut().clear();
        let fit = self.frame.write_number(number);
        self.flush()?;
        Ok(fit)
    }

    /// [`print`](Self::print)s formatted text. If a value fails to format, the text ends there
    /// with the replacement glyph, and counts as [`Fit::Cut`].
    ///
    /// ```
    #[doc = doctest_board!()]
    /// # let mut display = sce578x::Sce578x::new_spi(Spi, Pin, Delay);
    /// display.print_fmt(format_args!("{:>5} mV", 330))?;
    /// # Ok::<(), BoardError>(())
    /// ```
    pub fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<Fit, L::Error> {
        let fit = self.frame_mut().replace_fmt(text);
        self.flush()?;
        Ok(fit)
    }

    /// Blanks the frame, and the display with its software clear. The settings are kept.
    pub fn clear(&mut self) -> Result<(), L::Error> {
        self.frame.clear();
        self.run(Job::Clear)
    }

    /// Shows the frame. Sends only what differs from what the display holds, which may be nothing.
    pub fn flush(&mut self) -> Result<(), L::Error> {
        self.run(Job::Flush)
    }

    /// [`flush`](Self::flush)es at most one byte a call, for superloops and interrupt handlers.
    /// Returns `WouldBlock` after each byte, and `Ok` once the display equals the frame.
    ///
    /// Anything may happen between polls. Each module is updated from the frame as it was when its
    /// turn came, and later drawing follows. `flush`, `clear` and the controls first finish the
    /// module in progress, which can be all of its rows, so use the [`deferred`](Self::deferred)
    /// controls where a call must be brief. `init` and `reset` need not finish the module, because
    /// they write every dot anyway.
    ///
    /// After an error, the next poll starts the whole picture again, dimmed as if every LED were
    /// lit. So a bus that is shared with an interrupt needs a device that locks, such as
    /// embedded-hal-bus's `CriticalSectionDevice`. To its `AtomicDevice`, a busy bus is an error,
    /// and the picture may never be finished.
    ///
    /// ```
    #[doc = doctest_board!()]
    /// # let mut display = sce578x::Sce578x::new_spi(Spi, Pin, Delay);
    /// display.frame_mut().write_text("Hello");
    /// nb::block!(display.poll_flush())?;
    /// # Ok::<(), BoardError>(())
    /// ```
    pub fn poll_flush(&mut self) -> nb::Result<(), L::Error> {
        let state = self.begin_io();
        let result = self.prepare_link(state).and_then(|()| self.send_byte());
        let done = self.end_io(result)?;
        if done { Ok(()) } else { Err(nb::Error::WouldBlock) }
    }

    /// Sends every dot and the control word again, without blanking the display.
    ///
    /// The display cannot be read back, so call this now and then if a dip in the supply or a
    /// static discharge may have upset it. Under a steady [`LedLimit`], such as the default, the
    /// brightness stays as it is. The other limits count every LED as lit until every row is sent.
    ///
    /// This is [`invalidate`](Self::invalidate) and then `flush`. If you poll, call only the first.
    pub fn refresh(&mut self) -> Result<(), L::Error> {
        self.invalidate();
        self.flush()
    }

    /// Pulses RESET as [`init`](Self::init) does, and then restores the settings and the picture.
    /// This puts the modules of a cascade back in step. A steady [`LedLimit`] keeps its level.
    ///
    /// Without a pin from [`with_reset`](Self::with_reset), nothing is pulsed. The call then only
    /// clears the display and draws it again.
    pub fn reset(&mut self) -> Result<(), L::Error>
    where
        P: HasReset,
    {
        self.link_state = LinkState::Cold;
        self.run(Job::Reset)?;
        self.flush()
    }

    pub(super) fn run(&mut self, job: Job) -> Result<(), L::Error> {
        let state = self.begin_io();
        self.planner.begin(job);
        let result = self.prepare_link(state).and_then(|()| self.send_packets());
        self.end_io(result)
    }

    fn prepare_link(&mut self, state: LinkState) -> Result<(), L::Error> {
        if state != LinkState::Ready {
            self.link.idle()?;
        }
        if state == LinkState::Cold {
            self.link.reset()?;
        }
        Ok(())
    }

    fn send_packets(&mut self) -> Result<(), L::Error> {
        while let Some((module, bytes)) = self.planner.next_packet(&self.frame) {
            self.link.send(module, bytes)?;
        }
        self.link.drain()
    }

    /// Returns `true` if there was no byte left to send.
    fn send_byte(&mut self) -> Result<bool, L::Error> {
        let Some((module, byte)) = self.planner.next_byte(&self.frame) else {
            self.link.drain()?;
            return Ok(true);
        };
        self.link.send(module, byte)?;
        Ok(false)
    }

    /// Ends what [`begin_io`](Self::begin_io) began.
    fn end_io<T>(&mut self, result: Result<T, L::Error>) -> Result<T, L::Error> {
        match result {
            Ok(_) => self.link_state = LinkState::Ready,
            // The first error is the cause. If this fails too, the next call tries again.
            Err(_) => drop(self.link.idle()),
        }
        result
    }
}

/// Controls. Each sends one control word to every module at once, and keeps the other settings.
impl<P: Part, L: Link<MODULES>, const MODULES: usize> Driver<P, L, MODULES> {
    /// Sets the brightness, which the [`LedLimit`] may lower. During power down or the lamp test,
    /// it takes effect when that ends.
    ///
    /// It makes a steady limit start afresh even if the level is the same, which lets the brightness
    /// jump with the picture. To state the level in every pass of a loop, use
    /// [`deferred`](Self::deferred).
    pub fn set_brightness(&mut self, brightness: Brightness) -> Result<(), L::Error> {
        self.set(Setting::Brightness(brightness))
    }

    /// Changes the LED limit of a running display, as when its enclosure warms up.
    pub fn set_led_limit(&mut self, limit: LedLimit) -> Result<(), L::Error> {
        self.set(Setting::Limit(limit.for_rating(P::RATED_LEDS)))
    }

    /// Sets the peak current. A low peak current does not raise the [`LedLimit`], because the
    /// datasheets disagree on which value of its bit is the low one.
    ///
    /// 5x5 parts do not have it:
    ///
    /// ```compile_fail,E0277
    #[doc = doctest_board!()]
    /// # use sce578x::{PeakCurrent, Scd558x};
    /// Scd558x::new_spi(Spi, Pin, Delay).set_peak_current(PeakCurrent::Eighth);
    /// ```
    pub fn set_peak_current(&mut self, current: PeakCurrent) -> Result<(), L::Error>
    where
        P: HasPeakCurrent,
    {
        self.set(Setting::PeakCurrent(current))
    }

    /// Sets the divider of the multiplex clock.
    ///
    /// 5x5 parts do not have it:
    ///
    /// ```compile_fail,E0277
    #[doc = doctest_board!()]
    /// # use sce578x::{Prescaler, Scd558x};
    /// Scd558x::new_spi(Spi, Pin, Delay).set_prescaler(Prescaler::Div16);
    /// ```
    pub fn set_prescaler(&mut self, prescaler: Prescaler) -> Result<(), L::Error>
    where
        P: HasPrescaler,
    {
        self.set(Setting::Prescaler(prescaler))
    }

    /// Lights every LED, or returns to the picture. The part runs this test at 53 %, whatever the
    /// brightness is, so it is exempt from the [`LedLimit`]. Power down overrides it.
    ///
    /// 5x7 parts do not have it. On those, [`fill(true)`](crate::Frame::fill) lights every LED.
    ///
    /// ```compile_fail,E0277
    #[doc = doctest_board!()]
    /// sce578x::Sce578x::new_spi(Spi, Pin, Delay).set_lamp_test(true);
    /// ```
    pub fn set_lamp_test(&mut self, on: bool) -> Result<(), L::Error>
    where
        P: HasLampTest,
    {
        self.set(Setting::LampTest(on))
    }

    /// Turns the LEDs off and stops the multiplexer. Drawing and the other controls still work,
    /// and only [`wake`](Self::wake) wakes it.
    ///
    /// If the display has an external clock, stop that after this call, and start it again before
    /// `wake`. In a cascade, module 0 is the last to power down and the first to wake.
    pub fn power_down(&mut self) -> Result<(), L::Error>
    where
        P: HasPowerDown,
    {
        self.set(Setting::PowerDown(true))
    }

    /// Ends power down, with the settings as they stand.
    pub fn wake(&mut self) -> Result<(), L::Error>
    where
        P: HasPowerDown,
    {
        self.set(Setting::PowerDown(false))
    }

    pub(super) fn set(&mut self, setting: Setting) -> Result<(), L::Error> {
        self.planner.change(setting);
        self.run(Job::Control)
    }
}
