//! The async calls. They only move the bytes that the planner decides.

use core::fmt;

use super::{Driver, Link};
use crate::driver::{LinkState, bring_up};
use crate::part::{HasLampTest, HasPeakCurrent, HasPowerDown, HasPrescaler, HasReset, Part};
use crate::protocol::Job;
use crate::settings::{Brightness, LedLimit, PeakCurrent, Prescaler, Setting};
use crate::text::{Fit, Number};

crate::driver::constructors::constructors!(Driver, Link, embedded_hal_async);

/// The async calls. Each may be [cancelled](crate::asynch#cancellation).
impl<P: Part, L: Link<MODULES>, const MODULES: usize> Driver<P, L, MODULES> {
    /// The async [`init`](crate::Driver::init).
    pub async fn init(&mut self) -> Result<(), L::Error> {
        self.0.link_state = LinkState::Cold;
        self.run(Job::Clear).await
    }

    /// The async [`print`](crate::Driver::print).
    pub async fn print(&mut self, text: &str) -> Result<Fit, L::Error> {
        self.frame_mut().clear();
        let fit = self.0.frame.write_text(text);
        self.flush().await?;
        Ok(fit)
    }

    /// The async [`print_int`](crate::Driver::print_int).
    pub async fn print_int(&mut self, number: i32) -> Result<Fit, L::Error> {
        self.frame_mut().clear();
        let fit = self.0.frame.write_int(number);
        self.flush().await?;
        Ok(fit)
    }

    /// The async [`print_number`](crate::Driver::print_number).
    pub async fn print_number(&mut self, number: impl Into<Number>) -> Result<Fit, L::Error> {
        self.frame_mut().clear();
        let fit = self.0.frame.write_number(number);
        self.flush().await?;
        Ok(fit)
    }

    /// The async [`print_fmt`](crate::Driver::print_fmt).
    ///
    /// This future is not `Send`, because `fmt::Arguments` is not. In a task that must be `Send`,
    /// write on the frame and then flush:
    ///
    /// ```
    /// use core::fmt::Write;
    #[doc = doctest_board!()]
    /// # let (mut display, millivolts) = (sce578x::asynch::Sce578x::new_spi(Spi, Pin, Delay), 330);
    /// # fn spawn(task: impl Future<Output = Result<(), BoardError>> + Send) {
    /// #     embassy_futures::block_on(task).unwrap()
    /// # }
    ///
    /// spawn(async move {
    ///     write!(display.frame_mut().field(..), "{millivolts} mV").ok();
    ///     display.flush().await
    /// });
    /// ```
    pub async fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<Fit, L::Error> {
        let fit = self.frame_mut().replace_fmt(text);
        self.flush().await?;
        Ok(fit)
    }

    /// The async [`clear`](crate::Driver::clear).
    pub async fn clear(&mut self) -> Result<(), L::Error> {
        self.0.frame.clear();
        self.run(Job::Clear).await
    }

    /// The async [`flush`](crate::Driver::flush).
    pub async fn flush(&mut self) -> Result<(), L::Error> {
        self.run(Job::Flush).await
    }

    /// The async [`refresh`](crate::Driver::refresh).
    pub async fn refresh(&mut self) -> Result<(), L::Error> {
        self.invalidate();
        self.flush().await
    }

    /// The async [`reset`](crate::Driver::reset).
    pub async fn reset(&mut self) -> Result<(), L::Error>
    where
        P: HasReset,
    {
        self.0.link_state = LinkState::Cold;
        self.run(Job::Reset).await?;
        self.flush().await
    }

    /// The async [`set_brightness`](crate::Driver::set_brightness).
    pub async fn set_brightness(&mut self, brightness: Brightness) -> Result<(), L::Error> {
        self.set(Setting::Brightness(brightness)).await
    }

    /// The async [`set_led_limit`](crate::Driver::set_led_limit).
    pub async fn set_led_limit(&mut self, limit: LedLimit) -> Result<(), L::Error> {
        self.set(Setting::Limit(limit.for_rating(P::RATED_LEDS))).await
    }

    /// The async [`set_peak_current`](crate::Driver::set_peak_current).
    pub async fn set_peak_current(&mut self, current: PeakCurrent) -> Result<(), L::Error>
    where
        P: HasPeakCurrent,
    {
        self.set(Setting::PeakCurrent(current)).await
    }

    /// The async [`set_prescaler`](crate::Driver::set_prescaler).
    pub async fn set_prescaler(&mut self, prescaler: Prescaler) -> Result<(), L::Error>
    where
        P: HasPrescaler,
    {
        self.set(Setting::Prescaler(prescaler)).await
    }

    /// The async [`set_lamp_test`](crate::Driver::set_lamp_test).
    pub async fn set_lamp_test(&mut self, on: bool) -> Result<(), L::Error>
    where
        P: HasLampTest,
    {
        self.set(Setting::LampTest(on)).await
    }

    /// The async [`power_down`](crate::Driver::power_down).
    pub async fn power_down(&mut self) -> Result<(), L::Error>
    where
        P: HasPowerDown,
    {
        self.set(Setting::PowerDown(true)).await
    }

    /// The async [`wake`](crate::Driver::wake).
    pub async fn wake(&mut self) -> Result<(), L::Error>
    where
        P: HasPowerDown,
    {
        self.set(Setting::PowerDown(false)).await
    }

    /// The async [`bring_up`](crate::Driver::bring_up). Here `look` is an async closure, so that it
    /// can wait on a timer.
    ///
    /// ```
    /// # use embedded_hal_async::delay::DelayNs;
    #[doc = doctest_board!()]
    /// # embassy_futures::block_on(async { let mut timer = Delay;
    /// # let mut display = sce578x::asynch::Sce578x::new_spi(Spi, Pin, Delay);
    /// display.bring_up(async |expected| {
    ///     println!("{expected}");
    ///     timer.delay_ms(2_000).await;
    /// }).await?;
    /// # Ok::<(), BoardError>(()) }).unwrap();
    /// ```
    pub async fn bring_up(
        &mut self,
        mut look: impl AsyncFnMut(&'static str),
    ) -> Result<(), L::Error> {
        for step in bring_up::steps::<P, MODULES>() {
            let job = self.0.prepare_step(step);
            self.run(job).await?;
            if let Some(expected) = step.expected {
                look(expected).await;
            }
        }
        Ok(())
    }

    async fn set(&mut self, setting: Setting) -> Result<(), L::Error> {
        self.0.planner.change(setting);
        self.run(Job::Control).await
    }

    async fn run(&mut self, job: Job) -> Result<(), L::Error> {
        let state = self.0.begin_io();
        self.0.planner.begin(job);
        let result = self.transfer(state).await;
        match result {
            Ok(()) => self.0.link_state = LinkState::Ready,
            // The first error is the cause. If this fails too, the next call tries again.
            Err(_) => drop(self.0.link.idle().await),
        }
        result
    }

    async fn transfer(&mut self, state: LinkState) -> Result<(), L::Error> {
        if state != LinkState::Ready {
            self.0.link.idle().await?;
        }
        if state == LinkState::Cold {
            self.0.link.reset().await?;
        }
        while let Some((module, bytes)) = self.0.planner.next_packet(&self.0.frame) {
            self.0.link.send(module, bytes).await?;
        }
        self.0.link.drain().await
    }
}
