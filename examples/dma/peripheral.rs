//! A simulated SPI peripheral that raises its chip select for one clock after each byte.

use std::cell::Cell;
use std::convert::Infallible;
use std::rc::Rc;

use embedded_hal::delay::DelayNs as _;
use embedded_hal::digital::OutputPin as _;
use embedded_hal_async::spi::{ErrorType, SpiBus};
use sce578x::sim::Simulator;

#[derive(Clone)]
pub struct Peripheral {
    sim: Simulator,
    clock_hz: u32,
    transfers: Rc<Cell<usize>>,
}

impl Peripheral {
    pub fn new(sim: &Simulator, clock_hz: u32) -> Self {
        Self { sim: sim.clone(), clock_hz, transfers: Rc::default() }
    }

    /// How many transfers this and its clones have made since the last call.
    pub fn take_transfers(&self) -> usize {
        self.transfers.take()
    }
}

impl ErrorType for Peripheral {
    type Error = Infallible;
}

impl SpiBus for Peripheral {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.transfers.set(self.transfers.get() + 1);
        // A task waits here for its DMA, and may be cancelled.
        embassy_futures::yield_now().await;

        let mut bus = self.sim.spi_bus().with_frequency(self.clock_hz);
        for (index, &byte) in bytes.iter().enumerate() {
            if index > 0 {
                self.sim.delay().delay_ns(1_000_000_000 / self.clock_hz);
            }
            self.sim.load().set_low()?;
            bus.write(&[byte]).await?;
            bus.flush().await?;
            self.sim.load().set_high()?;
        }
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    // The display sends nothing, so reads give zeros.

    async fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.transfer(words, &[]).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        read.fill(0);
        self.write(write).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.write(words).await?;
        words.fill(0);
        Ok(())
    }
}
