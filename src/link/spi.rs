//! The two SPI wirings: a bus of our own, and devices on a shared one.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{SpiBus, SpiDevice};

use super::{Link, Wires};
use crate::error::Error;
use crate::index;

/// The `BUS` of a display on `SpiDevice`s, which reach the bus themselves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SharedBus;

/// The display takes the least significant bit first, and embedded-hal sends that bit last.
pub(crate) fn reversed(byte: u8) -> u8 {
    byte.reverse_bits()
}

impl<SPI, LOAD, RST, DELAY, const MODULES: usize> Link<MODULES>
    for Wires<SPI, LOAD, RST, DELAY, MODULES>
where
    SPI: SpiBus,
    LOAD: OutputPin,
    RST: OutputPin,
    DELAY: DelayNs,
{
    type Error = Error<SPI::Error, LOAD::Error, RST::Error>;

    fn idle(&mut self) -> Result<(), Self::Error> {
        // Bits left in the peripheral would otherwise come out ahead of the next byte.
        let flushed = match self.unfinished {
            Some(_) => self.bus.flush(),
            None => Ok(()),
        };
        let raised = self.raise_loads();
        self.settle();
        flushed.map_err(Error::Bus)?;
        self.unfinished = None;
        raised.map_err(Error::Load)
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        self.pulse_reset().map_err(Error::Reset)
    }

    // Guard: indexing `load` multiplies. See `crate::index`.
    // Trick: it also saves 17 % of a full flush on the Uno.
    #[inline(never)]
    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        let Some(load) = self.load.get_mut(module) else {
            return Ok(());
        };
        self.unfinished = Some(module as u8);
        let load_setup_ns = self.timing.load_setup_ns();
        for &byte in bytes {
            load.set_low().map_err(Error::Load)?;
            self.delay.delay_ns(load_setup_ns);
            self.bus.write(&[reversed(byte)]).map_err(Error::Bus)?;
            // `write` may return before the bits are out.
            self.bus.flush().map_err(Error::Bus)?;
            load.set_high().map_err(Error::Load)?;
            self.delay.delay_ns(self.timing.gap_ns);
        }
        self.unfinished = None;
        Ok(())
    }
}

impl<DEVICE, RST, DELAY, const MODULES: usize> Link<MODULES>
    for Wires<SharedBus, DEVICE, RST, DELAY, MODULES>
where
    DEVICE: SpiDevice,
    RST: OutputPin,
    DELAY: DelayNs,
{
    type Error = Error<DEVICE::Error, Infallible, RST::Error>;

    fn idle(&mut self) -> Result<(), Self::Error> {
        // Only a transaction raises a chip select. An empty one latches a stray byte, so only the
        // device whose transfer was cut short gets one.
        let unfinished = self.unfinished.map(usize::from);
        if let Some(device) = unfinished.and_then(|module| index::get_mut(&mut self.load, module)) {
            self.delay.delay_ns(self.timing.settle_ns());
            device.transaction(&mut []).map_err(Error::Bus)?;
            self.unfinished = None;
        }
        self.settle();
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        self.pulse_reset().map_err(Error::Reset)
    }

    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        let Some(device) = index::get_mut(&mut self.load, module) else {
            return Ok(());
        };
        for &byte in bytes {
            self.unfinished = Some(module as u8);
            device.write(&[reversed(byte)]).map_err(Error::Bus)?;
            self.unfinished = None;
            // `SpiDevice` has no minimum high time for its chip select, so the gap is ours to make.
            self.delay.delay_ns(self.timing.gap_ns);
        }
        Ok(())
    }
}
