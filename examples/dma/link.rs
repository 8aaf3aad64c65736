//! A link that writes a whole flush in one SPI transfer. This is firmware code, and you can copy
//! this file alone into your project.

use core::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::SpiBus;
use sce578x::asynch::Link;

/// The minimum time for which LOAD is high between bytes.
const GAP_NS: u32 = 600;
/// Longer than a byte, a RESET pulse, and the recovery from one.
const SETTLE_NS: u32 = 2_400;

/// LOAD is the chip select of `SPI`, which must pulse it for each byte.
///
/// `SIZE` is that of the buffer, and may be anything from 1 up. A flush that does not fit takes
/// several transfers. A full frame for an SCE578x and its control words take 66 bytes.
pub struct DmaLink<SPI, RST, DELAY, const SIZE: usize> {
    spi: SPI,
    reset: RST,
    delay: DELAY,
    buffer: [u8; SIZE],
    len: usize,
}

impl<SPI, RST, DELAY, const SIZE: usize> DmaLink<SPI, RST, DELAY, SIZE> {
    pub fn new(spi: SPI, reset: RST, delay: DELAY) -> Self {
        const { assert!(SIZE > 0, "the buffer needs room for a byte") };
        Self { spi, reset, delay, buffer: [0; SIZE], len: 0 }
    }
}

impl<SPI, RST, DELAY, const SIZE: usize> Link for DmaLink<SPI, RST, DELAY, SIZE>
where
    SPI: SpiBus,
    RST: OutputPin<Error = Infallible>,
    DELAY: DelayNs,
{
    type Error = SPI::Error;

    async fn idle(&mut self) -> Result<(), Self::Error> {
        // Drop what a failed or cancelled call left. The driver sends the whole picture again.
        self.len = 0;
        self.spi.flush().await?;
        self.delay.delay_ns(SETTLE_NS).await;
        Ok(())
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        let Ok(()) = self.reset.set_low();
        self.delay.delay_ns(SETTLE_NS).await;
        let Ok(()) = self.reset.set_high();
        self.delay.delay_ns(SETTLE_NS).await;
        Ok(())
    }

    async fn send(&mut self, _module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        for byte in bytes {
            if self.len == SIZE {
                self.drain().await?;
            }
            // The display takes the least significant bit first.
            self.buffer[self.len] = byte.reverse_bits();
            self.len += 1;
        }
        Ok(())
    }

    async fn drain(&mut self) -> Result<(), Self::Error> {
        if self.len > 0 {
            self.spi.write(&self.buffer[..self.len]).await?;
            self.spi.flush().await?;
            self.len = 0;
            // The peripheral keeps the gap only within a transfer.
            self.delay.delay_ns(GAP_NS).await;
        }
        Ok(())
    }
}
