//! How long the built-in wirings wait.

/// How long the driver waits on the wire. It can be slower than the datasheets, never faster.
///
/// ```
/// use sce578x::Timing;
///
/// // A 1 MHz clock and 2 µs between bytes, for a long cable.
/// const CABLE: Timing = Timing::new(1_000, 2_000);
///
/// // Safe with a HAL timer that counts microseconds.
/// const HAL_TIMER: Timing = Timing::DATASHEET.for_tick_ns(1_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    /// Each half of SDCLK. It covers the setup and hold times, which are all shorter.
    pub(crate) half_clock_ns: u32,
    /// LOAD high between bytes.
    pub(crate) gap_ns: u32,
}

impl Timing {
    /// The fastest that the datasheets allow, and the default: a 200 ns clock and a 600 ns gap.
    pub const DATASHEET: Self = Self { half_clock_ns: 100, gap_ns: 600 };

    /// A slower link. A value below the datasheets' minimum is raised to it.
    ///
    /// `clock_period_ns` paces bit-banged pins, and how early LOAD falls. An SPI clock is the
    /// HAL's to set. `gap_ns` is the time between bytes. The RESET pulse and the wait after it are
    /// four gaps each.
    #[must_use]
    pub const fn new(clock_period_ns: u32, gap_ns: u32) -> Self {
        const fn at_least(ns: u32, minimum: u32) -> u32 {
            if ns < minimum { minimum } else { ns }
        }
        Self {
            half_clock_ns: at_least(clock_period_ns.div_ceil(2), Self::DATASHEET.half_clock_ns),
            gap_ns: at_least(gap_ns, Self::DATASHEET.gap_ns),
        }
    }

    /// LOAD's setup time, from its fall to the start of an SPI transfer.
    pub(crate) const fn load_setup_ns(self) -> u32 {
        // A slower link keeps its whole half clock, which may be padded for a coarse timer.
        if self.half_clock_ns == Self::DATASHEET.half_clock_ns { 50 } else { self.half_clock_ns }
    }

    /// The wait for RESET and for idle lines. It is longer than a whole byte, so that the write cycle
    /// of a byte that was cut short has ended before the next one starts.
    pub(crate) const fn settle_ns(self) -> u32 {
        self.gap_ns.saturating_mul(4)
    }

    /// The same timing, made safe for a delay that counts ticks of `tick_ns`.
    ///
    /// Such a delay may round down, and its first tick may come at once: asked for 600 ns, a
    /// microsecond timer can return after none. This rounds each wait up to whole ticks, and adds
    /// one. [`SpinDelay`](crate::SpinDelay) needs none of it.
    #[must_use]
    pub const fn for_tick_ns(self, tick_ns: u32) -> Self {
        const fn padded(ns: u32, tick_ns: u32) -> u32 {
            match ns.checked_next_multiple_of(tick_ns) {
                Some(whole_ticks) => whole_ticks.saturating_add(tick_ns),
                None => ns.saturating_add(tick_ns),
            }
        }
        Self {
            half_clock_ns: padded(self.half_clock_ns, tick_ns),
            gap_ns: padded(self.gap_ns, tick_ns),
        }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::DATASHEET
    }
}
