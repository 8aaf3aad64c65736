//! A HAL for embedded-hal 0.2, through embedded-hal-compat.

use std::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiBus;
use embedded_hal_02::blocking::spi::{Transfer, Write};
use embedded_hal_compat::{Forward, ForwardCompat, markers::ForwardOutputPin};
use sce578x::Sce578x;
use sce578x::sim::{Model, Pin, Simulator, Spi};

struct OldPin(Pin);

impl embedded_hal_02::digital::v2::OutputPin for OldPin {
    type Error = Infallible;

    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set_high()
    }
}

fn old(pin: Pin) -> Forward<OldPin, ForwardOutputPin> {
    OldPin(pin).forward()
}

struct OldSpi {
    bus: Spi,
    waits: bool,
}

impl Write<u8> for OldSpi {
    type Error = Infallible;

    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        self.bus.write(words)?;
        if self.waits { self.bus.flush() } else { Ok(()) }
    }
}

impl Transfer<u8> for OldSpi {
    type Error = Infallible;

    fn transfer<'a>(&mut self, words: &'a mut [u8]) -> Result<&'a [u8], Infallible> {
        self.bus.transfer_in_place(words)?;
        Ok(words)
    }
}

#[test]
fn pins_work() {
    let sim = Simulator::new(Model::Sce578x);
    let [sdclk, data, load] = [sim.sdclk(), sim.data(), sim.load()].map(old);
    Sce578x::new_bitbang(sdclk, data, load, sim.delay()).print("Hello").unwrap();
    assert_eq!((sim.text(), sim.violations()), ("Hello   ".into(), vec![]));
}

#[test]
fn spi_works_only_if_its_write_waits() {
    for waits in [true, false] {
        let sim = Simulator::new(Model::Sce578x);
        let spi = OldSpi { bus: sim.spi_bus(), waits }.forward();
        Sce578x::new_spi(spi, old(sim.load()), sim.delay()).print("Hello").unwrap();
        assert_eq!((sim.text() == "Hello   ", sim.violations().is_empty()), (waits, waits));
    }
}
