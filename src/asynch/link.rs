//! The async link, and the built-in wirings on it. The blocking twins in `crate::link` explain
//! each step.

use core::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::{SpiBus, SpiDevice};

use crate::error::Error;
use crate::index;
use crate::link::{BitBang, BitBangError, SharedBus, Wires, reversed};

/// The async [`Link`](crate::Link), with the same duties.
///
/// Any of its futures may be dropped. The driver then calls [`idle`](Self::idle) before it sends
/// again.
///
/// # DMA
///
/// The built-in links start a transfer for each byte. A link of your own can
/// [queue the bytes](crate::Link#dma) in [`send`](Self::send), and hand them to the hardware in one
/// DMA transfer in [`drain`](Self::drain). It has two more duties than a blocking one:
///
/// - A dropped future may stop the transfer, but must not cut a byte short.
/// - `idle` waits for the last byte that the hardware has taken. It may discard the rest of the
///   queue, because the driver then sends the whole picture again.
///
/// `examples/rp2040-embassy/src/dma_link.rs`, in [the repository](crate#the-manual), is such a link for
/// an RP2040's PIO. It needs embassy-rp, and has run in an emulator.
#[allow(async_fn_in_trait, reason = "as embedded-hal-async, for executors that need no `Send`")]
pub trait Link<const MODULES: usize = 1> {
    /// What the driver's calls return when the link fails.
    type Error: core::fmt::Debug;

    /// See [`Link::idle`](crate::Link::idle).
    async fn idle(&mut self) -> Result<(), Self::Error>;

    /// See [`Link::reset`](crate::Link::reset).
    async fn reset(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// See [`Link::send`](crate::Link::send).
    async fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error>;

    /// See [`Link::drain`](crate::Link::drain).
    async fn drain(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

async fn pulse_reset<BUS, LOAD, RST: OutputPin, DELAY: DelayNs, const MODULES: usize>(
    wires: &mut Wires<BUS, LOAD, RST, DELAY, MODULES>,
) -> Result<(), RST::Error> {
    wires.reset.set_low()?;
    wires.delay.delay_ns(wires.timing.settle_ns()).await;
    wires.reset.set_high()?;
    wires.delay.delay_ns(wires.timing.settle_ns()).await;
    Ok(())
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

    async fn idle(&mut self) -> Result<(), Self::Error> {
        let flushed = match self.unfinished {
            Some(_) => self.bus.flush().await,
            None => Ok(()),
        };
        let raised = self.raise_loads();
        self.delay.delay_ns(self.timing.settle_ns()).await;
        flushed.map_err(Error::Bus)?;
        self.unfinished = None;
        raised.map_err(Error::Load)
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        pulse_reset(self).await.map_err(Error::Reset)
    }

    async fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        let Some(load) = index::get_mut(&mut self.load, module) else {
            return Ok(());
        };
        self.unfinished = Some(module as u8);
        for &byte in bytes {
            load.set_low().map_err(Error::Load)?;
            self.delay.delay_ns(self.timing.load_setup_ns()).await;
            let word = [reversed(byte)];
            self.bus.write(&word).await.map_err(Error::Bus)?;
            self.bus.flush().await.map_err(Error::Bus)?;
            load.set_high().map_err(Error::Load)?;
            self.delay.delay_ns(self.timing.gap_ns).await;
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

    async fn idle(&mut self) -> Result<(), Self::Error> {
        let unfinished = self.unfinished.map(usize::from);
        if let Some(device) = unfinished.and_then(|module| index::get_mut(&mut self.load, module)) {
            self.delay.delay_ns(self.timing.settle_ns()).await;
            device.transaction(&mut []).await.map_err(Error::Bus)?;
            self.unfinished = None;
        }
        self.delay.delay_ns(self.timing.settle_ns()).await;
        Ok(())
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        pulse_reset(self).await.map_err(Error::Reset)
    }

    async fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        let Some(device) = index::get_mut(&mut self.load, module) else {
            return Ok(());
        };
        for &byte in bytes {
            self.unfinished = Some(module as u8);
            device.write(&[reversed(byte)]).await.map_err(Error::Bus)?;
            self.unfinished = None;
            self.delay.delay_ns(self.timing.gap_ns).await;
        }
        Ok(())
    }
}

impl<SDCLK, DATA, LOAD, RST, DELAY, const MODULES: usize> Link<MODULES>
    for Wires<BitBang<SDCLK, DATA>, LOAD, RST, DELAY, MODULES>
where
    SDCLK: OutputPin,
    DATA: OutputPin,
    LOAD: OutputPin,
    RST: OutputPin,
    DELAY: DelayNs,
{
    type Error = Error<BitBangError<SDCLK::Error, DATA::Error>, LOAD::Error, RST::Error>;

    async fn idle(&mut self) -> Result<(), Self::Error> {
        let raised = self.raise_loads().map_err(Error::Load);
        let lowered = self.bus.set_sdclk(false).map_err(Error::Bus);
        self.delay.delay_ns(self.timing.settle_ns()).await;
        raised.and(lowered)
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        pulse_reset(self).await.map_err(Error::Reset)
    }

    async fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        let Some(load) = index::get_mut(&mut self.load, module) else {
            return Ok(());
        };
        for &byte in bytes {
            load.set_low().map_err(Error::Load)?;
            let mut bits = byte;
            for _ in 0..8_u8 {
                self.bus.set_data(bits & 1 != 0).map_err(Error::Bus)?;
                self.delay.delay_ns(self.timing.half_clock_ns).await;
                self.bus.set_sdclk(true).map_err(Error::Bus)?;
                self.delay.delay_ns(self.timing.half_clock_ns).await;
                self.bus.set_sdclk(false).map_err(Error::Bus)?;
                bits >>= 1;
            }
            load.set_high().map_err(Error::Load)?;
            self.delay.delay_ns(self.timing.gap_ns).await;
        }
        Ok(())
    }
}
