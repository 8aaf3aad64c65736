//! The driver: a frame, the planner and a link. The calls in this file do no I/O.

mod blocking;
pub(crate) mod bring_up;
pub(crate) mod constructors;
mod deferred;
mod link_state;
#[cfg(test)]
mod search;

use core::fmt;

pub use deferred::DeferredControls;
use embedded_hal::digital::OutputPin;
pub(crate) use link_state::LinkState;

use crate::font::Font;
use crate::frame::{Frame, Rotation};
use crate::link::timing::Timing;
use crate::link::{NoReset, Wires};
use crate::part::{HasReset, Part};
use crate::protocol::Planner;
use crate::settings::{Brightness, LedLimit};
use crate::text::{Align, Overflow};

/// A display of `MODULES` modules of part `P`, reached over the link `L`.
///
/// [`Sce578x`](crate::Sce578x) and its siblings are aliases of this type. Name `Driver` itself in
/// code that is generic over the [part](crate::part), or that brings its own
/// [`Link`](crate::Link).
///
/// # Errors
///
/// Every call that does I/O returns the link's error. It keeps the frame and the settings,
/// including the ones that it was asked to change, and one successful [`flush`](Self::flush) puts
/// the display right. That flush counts every LED as lit until it has sent every row again.
///
/// Do not put it off. A byte that is cut short can be taken for any command, even one for full
/// brightness, so the [`LedLimit`] may not hold until then.
pub struct Driver<P: Part, L, const MODULES: usize = 1> {
    pub(crate) frame: Frame<P, MODULES>,
    pub(crate) planner: Planner<P, MODULES>,
    pub(crate) link: L,
    pub(crate) link_state: LinkState,
}

// Trick: the constructors and the `with_` methods are always inlined, so that the linker can drop a
// default font that gets replaced.

/// Settings and drawing. None of these does I/O.
impl<P: Part, L, const MODULES: usize> Driver<P, L, MODULES> {
    #[inline(always)]
    pub(crate) fn from_link(link: L) -> Self {
        Self { frame: Frame::new(), planner: Planner::new(), link, link_state: LinkState::Cold }
    }

    /// Draws text in `font`. The default font then takes no flash.
    #[inline(always)]
    #[must_use]
    pub fn with_font(mut self, font: &'static Font<P::Glyph>) -> Self {
        self.frame.set_font(font);
        self
    }

    /// Aligns text that is shorter than the display. The default is [`Align::Left`].
    #[inline(always)]
    #[must_use]
    pub fn with_align(mut self, align: Align) -> Self {
        self.frame.set_align(align);
        self
    }

    /// Sets how text that is longer than the display ends. The default is [`Overflow::Mark`].
    #[inline(always)]
    #[must_use]
    pub fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.frame.set_overflow(overflow);
        self
    }

    /// Rotates the picture, for a display that is not mounted upright. A cascade rotates as a whole.
    #[inline(always)]
    #[must_use]
    pub fn with_rotation(mut self, rotation: Rotation<P>) -> Self {
        self.frame_mut().set_rotation(rotation);
        self
    }

    /// Limits how much may be lit at once. The default is [`LedLimit::Steady`].
    #[inline(always)]
    #[must_use]
    pub fn with_led_limit(mut self, limit: LedLimit) -> Self {
        self.planner.settings.limit = limit.for_rating(P::RATED_LEDS);
        self.planner.reset_steady_level();
        self.planner.mark_stale();
        self
    }

    /// The frame buffer, which is the picture in RAM.
    pub fn frame(&self) -> &Frame<P, MODULES> {
        &self.frame
    }

    /// The frame buffer, to draw on. [`flush`](Self::flush) shows it.
    ///
    /// **The frame also holds the rotation, font, alignment and overflow**, so assigning a
    /// `Frame::new()` here loses those of the driver. To draw elsewhere, such as in another task,
    /// start from `display.frame().clone()`.
    pub fn frame_mut(&mut self) -> &mut Frame<P, MODULES> {
        self.planner.mark_stale();
        &mut self.frame
    }

    /// The controls, in a form that does no I/O. They are to the settings what
    /// [`frame_mut`](Self::frame_mut) is to the picture: the next flush, polled or not, shows them.
    ///
    /// You may use them at any time, such as between any two polls, or before
    /// [`init`](Self::init). A lone SCE578x has a new setting within 67 polls, however much you draw.
    ///
    /// A module that is dark lights up only once it has its new rows. So you can draw and wake in the
    /// same tick, and the old picture is not seen. If a polled flush is already updating that module, it
    /// lights up with the picture that it is being sent, and later drawing follows.
    ///
    /// ```
    /// use sce578x::Brightness;
    #[doc = doctest_board!()]
    /// # let mut display = sce578x::Sce578x::new_spi(Spi, Pin, Delay);
    /// # let (altitude, dimmer_percent) = (3500, 40);
    ///
    /// // At every tick:
    /// display.frame_mut().field(..).write_number(altitude);
    /// display.deferred().set_brightness(Brightness::from_percent(dimmer_percent));
    /// display.poll_flush().ok();
    /// ```
    pub fn deferred(&mut self) -> DeferredControls<'_, P, MODULES> {
        DeferredControls { planner: &mut self.planner }
    }

    /// Makes the next flush, polled or not, send what [`refresh`](Self::refresh) sends: every dot
    /// and the control word. Use it where a refresh must not block, as with
    /// [`poll_flush`](Self::poll_flush) in an interrupt.
    ///
    /// You may call it between any two polls. Leave time for a whole frame between two calls, which
    /// is about 66 polls for each SCE578x. If you call it more often,
    /// [`needs_flush`](Self::needs_flush) stays `true` and `poll_flush` never returns `Ok`, and:
    ///
    /// - Under a steady [`LedLimit`], such as the default, whole frames follow each other, so the
    ///   picture stays right. If a `SteadyCount` is below the dots of one character, that takes
    ///   eight polls between two calls, and one more for each module.
    /// - Under the other limits, each call starts the frame again, dimmed as if every LED were lit.
    ///   Its last characters are then never sent.
    ///
    /// In the middle of a flush, the control word follows after at most one more character. A module
    /// that is getting its rows ahead of a wake goes on under any limit, as under a steady one.
    ///
    /// ```
    #[doc = doctest_board!()]
    /// # let mut display = sce578x::Sce578x::new_spi(Spi, Pin, Delay);
    /// display.print("118.005")?;
    /// display.invalidate();
    /// assert!(display.needs_flush());
    /// # Ok::<(), BoardError>(())
    /// ```
    pub fn invalidate(&mut self) {
        self.planner.resend_all();
    }

    /// Whether a [`flush`](Self::flush) may have something to send.
    ///
    /// This compares nothing, so it is equally quick for any number of modules. It is `true` after
    /// every call of [`frame_mut`](Self::frame_mut), even if the picture is still the same.
    #[must_use]
    pub fn needs_flush(&self) -> bool {
        self.link_state != LinkState::Ready || self.planner.needs_flush()
    }

    /// The brightness last asked for.
    pub fn brightness(&self) -> Brightness {
        self.planner.settings.brightness
    }

    /// The brightness that `module` has, after the [`LedLimit`], power down and the lamp test.
    /// A lone display is module 0.
    ///
    /// `None` when there is no such module, before the first call that does I/O, and after one
    /// that failed. Under a limit that is not steady, it is also `None` from
    /// [`invalidate`](Self::invalidate) until the module has had its control word again.
    pub fn brightness_in_effect(&self, module: usize) -> Option<Brightness> {
        if self.link_state != LinkState::Ready {
            return None;
        }
        self.planner.brightness(module)
    }

    /// Gives the link back: for the built-in wirings, the [`Wires`] with the bus, pins and delay.
    /// The display keeps its picture.
    pub fn release(self) -> L {
        self.link
    }
}

/// Settings of the built-in wirings.
impl<P: Part, BUS, LOAD, DELAY, const MODULES: usize>
    Driver<P, Wires<BUS, LOAD, NoReset, DELAY, MODULES>, MODULES>
{
    /// Adds the RESET pin, which all modules of a cascade share. The next call that does I/O
    /// pulses it.
    ///
    /// If several drivers' displays share the line, give the pin to one driver, and `init` that one
    /// first. Its `init` and `reset` blank the other displays too, so `refresh` those afterwards.
    /// Their [`LedLimit`] holds as long as their next call is `refresh` or `invalidate`.
    #[inline(always)]
    #[must_use]
    pub fn with_reset<RST: OutputPin>(
        self,
        reset: RST,
    ) -> Driver<P, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>
    where
        P: HasReset,
    {
        let Self { frame, planner, link, .. } = self;
        Driver { frame, planner, link: link.with_reset(reset), link_state: LinkState::Cold }
    }
}

impl<P: Part, BUS, LOAD, RST, DELAY, const MODULES: usize>
    Driver<P, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>
{
    /// Slows the link, for long wires or a coarse timer. The default is [`Timing::DATASHEET`].
    #[inline(always)]
    #[must_use]
    pub fn with_timing(mut self, timing: Timing) -> Self {
        self.link.timing = timing;
        self
    }
}

impl<P: Part, L, const MODULES: usize> fmt::Debug for Driver<P, L, MODULES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Driver")
            .field("brightness", &self.brightness())
            .field("frame", &self.frame)
            .finish_non_exhaustive()
    }
}
