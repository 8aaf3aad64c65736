//! A radio's panel: three displays of different parts, on one bus and one RESET line. This is
//! firmware code: it needs no `std`, and no `core::fmt`. You can copy this file alone into your
//! project, which needs embedded-hal beside the driver.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use sce578x::{
    Brightness, Driver, Error, Link, NoReset, Number, Part, Scd558x, Sce574x, Sce578x, SharedBus,
    nb,
};

// These count calls of `Panel::tick`, which are a millisecond apart.
pub const LAMP_TEST_TICKS: u16 = 1_000;
/// How long the edited digit is on, and then off.
pub const BLINK_TICKS: u16 = 250;
/// A refresh takes about 66 ticks, so this leaves the displays idle most of the time.
pub const REFRESH_TICKS: u16 = 2_000;

/// At 100 %, the LED limit would dim some transponder codes, but not the frequencies beside them.
const MAX_BRIGHTNESS: Brightness = Brightness::Percent53;

/// What the panel shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Readings {
    pub active_khz: u32,
    pub standby_khz: u32,
    /// The transponder code as it is written, such as 7000.
    pub code: u16,
    /// The digit that blinks.
    pub edited: Option<Digit>,
}

/// A digit, counted from 0 on the left. The decimal point does not count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Digit {
    Standby(u8),
    Code(u8),
}

/// `DEVICE` is a device on the shared bus, whose chip select is a display's LOAD. If `tick` runs in
/// an interrupt and the bus has other users, choose a device that locks, such as embedded-hal-bus's
/// `CriticalSectionDevice`.
pub struct Panel<DEVICE, RST, DELAY> {
    /// This driver has the RESET pin, which goes to all three displays.
    active: Sce578x<SharedBus, DEVICE, RST, DELAY>,
    standby: Scd558x<SharedBus, DEVICE, NoReset, DELAY>,
    transponder: Sce574x<SharedBus, DEVICE, NoReset, DELAY>,
    lamp_test_ticks_left: u16,
    standby_is_in_lamp_test: bool,
    ticks_since_refresh: u16,
    /// The readings that were last drawn, and whether their edited digit was on.
    drawn: Option<(Readings, bool)>,
}

impl<DEVICE, RST, DELAY> Panel<DEVICE, RST, DELAY>
where
    DEVICE: SpiDevice,
    RST: OutputPin<Error = Infallible>,
    DELAY: DelayNs + Clone,
{
    /// The devices are those of the active frequency, the standby frequency and the code.
    pub fn new([active, standby, transponder]: [DEVICE; 3], reset: RST, delay: DELAY) -> Self {
        Self {
            active: Sce578x::new_spi_device(active, delay.clone()).with_reset(reset),
            standby: Scd558x::new_spi_device(standby, delay.clone()),
            transponder: Sce574x::new_spi_device(transponder, delay),
            lamp_test_ticks_left: 0,
            standby_is_in_lamp_test: false,
            ticks_since_refresh: 0,
            drawn: None,
        }
    }

    /// Resets the displays, and starts the lamp test. Call this before the first `tick`.
    pub fn start(&mut self) -> Result<(), Error<DEVICE::Error>> {
        // The driver with the RESET pin goes first, because its pulse blanks the others.
        self.active.init()?;
        self.standby.init()?;
        self.transponder.init()?;

        self.lamp_test_ticks_left = LAMP_TEST_TICKS;
        self.drawn = None;
        // A 5x7 part has no lamp test of its own.
        self.active.frame_mut().fill(true);
        self.transponder.frame_mut().fill(true);
        self.standby_is_in_lamp_test = true;
        self.standby.set_lamp_test(true)
    }

    /// Call this every millisecond. It sends at most one byte to each display.
    ///
    /// After an error, just go on calling it: the display that failed gets its whole picture again.
    pub fn tick(
        &mut self,
        readings: Readings,
        dimmer: Brightness,
    ) -> Result<(), Error<DEVICE::Error>> {
        if self.lamp_test_ticks_left > 0 {
            self.lamp_test_ticks_left -= 1;
        } else {
            self.draw_if_changed(readings);
        }
        self.refresh_when_due();

        // An error on one display must not hold up the others.
        let brightness = dimmer.min(MAX_BRIGHTNESS);
        let active = send_a_byte(&mut self.active, brightness);
        let standby = self.send_a_byte_to_standby(brightness);
        let transponder = send_a_byte(&mut self.transponder, brightness);
        active.and(standby).and(transponder)
    }

    /// The displays cannot be read back, so this is what mends one that a glitch has upset.
    fn refresh_when_due(&mut self) {
        self.ticks_since_refresh += 1;
        if self.ticks_since_refresh >= REFRESH_TICKS {
            self.ticks_since_refresh = 0;
            self.active.invalidate();
            self.standby.invalidate();
            self.transponder.invalidate();
        }
    }

    /// Drawing at every tick would keep `needs_flush` true, and so hold up the dimmer.
    fn draw_if_changed(&mut self, readings: Readings) {
        let is_blink_on = self.ticks_since_refresh % (2 * BLINK_TICKS) < BLINK_TICKS;
        let is_digit_on = is_blink_on || readings.edited.is_none();
        if self.drawn == Some((readings, is_digit_on)) {
            return;
        }
        self.drawn = Some((readings, is_digit_on));

        let active = self.active.frame_mut();
        let standby = self.standby.frame_mut();
        let transponder = self.transponder.frame_mut();
        active.field(..).write_number(megahertz(readings.active_khz));
        standby.field(..).write_number(megahertz(readings.standby_khz));
        transponder.field(..).write_number(Number::new(readings.code).zero_padded(4));

        // Taking a field blanks it.
        match readings.edited {
            Some(Digit::Standby(digit)) if !is_digit_on => {
                let is_after_the_point = digit >= 3;
                let position = usize::from(digit) + usize::from(is_after_the_point);
                standby.field(position..=position);
            }
            Some(Digit::Code(digit)) if !is_digit_on => {
                let position = usize::from(digit);
                transponder.field(position..=position);
            }
            _ => {}
        }
    }

    fn send_a_byte_to_standby(
        &mut self,
        brightness: Brightness,
    ) -> Result<(), Error<DEVICE::Error>> {
        let must_end_lamp_test = self.standby_is_in_lamp_test && self.lamp_test_ticks_left == 0;
        if must_end_lamp_test && !self.standby.needs_flush() {
            self.standby_is_in_lamp_test = false;
            return self.standby.set_lamp_test(false);
        }
        send_a_byte(&mut self.standby, brightness)
    }
}

/// Three digits, a point and three more, as in "118.005".
fn megahertz(khz: u32) -> Number {
    Number::new(khz).decimals(3).padded(7)
}

/// A control in mid-flush would first send the rest of the rows. So a new brightness waits until
/// there are none.
fn send_a_byte<P: Part, L: Link>(
    display: &mut Driver<P, L>,
    brightness: Brightness,
) -> Result<(), L::Error> {
    if display.brightness() != brightness && !display.needs_flush() {
        return display.set_brightness(brightness);
    }
    match display.poll_flush() {
        Ok(()) | Err(nb::Error::WouldBlock) => Ok(()),
        Err(nb::Error::Other(error)) => Err(error),
    }
}
