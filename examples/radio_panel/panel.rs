//! A radio's panel: three displays of different parts, on one bus and one RESET line. This is
//! firmware code: it needs no `std`, and no `core::fmt`. You can copy this file alone into your
//! project, which needs embedded-hal beside the driver.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use sce578x::part::HasPowerDown;
use sce578x::{
    Brightness, Driver, Error, Link, NoReset, Number, Scd558x, Sce574x, Sce578x, SharedBus, nb,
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
#[derive(Clone, Copy)]
pub struct Readings {
    pub active_khz: u32,
    pub standby_khz: u32,
    /// The transponder code as it is written, such as 7000.
    pub code: u16,
    /// The digit that blinks.
    pub edited: Option<Digit>,
}

/// A digit, counted from 0 on the left. The decimal point does not count.
#[derive(Clone, Copy)]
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
    ticks_since_refresh: u16,
    power_save: bool,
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
            ticks_since_refresh: 0,
            power_save: false,
        }
    }

    /// Resets the displays, and starts the lamp test. Call this before the first `tick`.
    pub fn start(&mut self) -> Result<(), Error<DEVICE::Error>> {
        // The driver with the RESET pin goes first, because its pulse blanks the others.
        self.active.init()?;
        self.standby.init()?;
        self.transponder.init()?;
        self.start_lamp_test();
        Ok(())
    }

    /// Lights every LED for a second.
    pub fn start_lamp_test(&mut self) {
        self.lamp_test_ticks_left = LAMP_TEST_TICKS;
    }

    /// Powers the displays down, or wakes them. They wake with the newest readings.
    pub fn set_power_save(&mut self, on: bool) {
        self.power_save = on;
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
            self.draw_lamp_test();
        } else {
            self.draw(readings);
        }
        self.refresh_when_due();

        // An error on one display must not hold up the others.
        let brightness = dimmer.min(MAX_BRIGHTNESS);
        let active = update(&mut self.active, brightness, self.power_save);
        let standby = update(&mut self.standby, brightness, self.power_save);
        let transponder = update(&mut self.transponder, brightness, self.power_save);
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

    /// The SCD558x has a lamp test of its own, but that is always at 53 %, whatever the dimmer says.
    fn draw_lamp_test(&mut self) {
        self.active.frame_mut().fill(true);
        self.standby.frame_mut().fill(true);
        self.transponder.frame_mut().fill(true);
    }

    fn draw(&mut self, readings: Readings) {
        let active = self.active.frame_mut();
        let standby = self.standby.frame_mut();
        let transponder = self.transponder.frame_mut();
        active.field(..).write_number(megahertz(readings.active_khz));
        standby.field(..).write_number(megahertz(readings.standby_khz));
        transponder.field(..).write_number(Number::new(readings.code).zero_padded(4));

        let is_digit_on = self.ticks_since_refresh % (2 * BLINK_TICKS) < BLINK_TICKS;
        if is_digit_on {
            return;
        }
        // Taking a field blanks it.
        match readings.edited {
            Some(Digit::Standby(digit)) => {
                let is_after_the_point = digit >= 3;
                let position = usize::from(digit) + usize::from(is_after_the_point);
                standby.field(position..=position);
            }
            Some(Digit::Code(digit)) => {
                let position = usize::from(digit);
                transponder.field(position..=position);
            }
            None => {}
        }
    }
}

/// Three digits, a point and three more, as in "118.005".
fn megahertz(khz: u32) -> Number {
    Number::new(khz).decimals(3).padded(7)
}

/// States the controls, and sends at most one byte. A control that has not changed sends nothing.
fn update<P: HasPowerDown, L: Link>(
    display: &mut Driver<P, L>,
    brightness: Brightness,
    power_save: bool,
) -> Result<(), L::Error> {
    let mut controls = display.deferred();
    controls.set_brightness(brightness);
    if power_save {
        controls.power_down();
    } else {
        controls.wake();
    }
    match display.poll_flush() {
        Ok(()) | Err(nb::Error::WouldBlock) => Ok(()),
        Err(nb::Error::Other(error)) => Err(error),
    }
}
