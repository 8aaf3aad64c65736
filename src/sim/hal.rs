//! The simulator's pins, delay and SPI bus, which implement embedded-hal's traits.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, SpiBus};

use super::board::Wire;
use super::{Line, Simulator};

/// A simulated output pin. It switches in no time.
#[derive(Debug)]
pub struct Pin {
    sim: Simulator,
    wire: Wire,
}

impl Pin {
    pub(super) fn new(sim: &Simulator, line: Line) -> Self {
        Self { sim: sim.clone(), wire: sim.wire(line) }
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.sim.board().set(self.wire, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.sim.board().set(self.wire, true);
        Ok(())
    }
}

/// A delay on the simulator's virtual clock.
#[derive(Clone, Debug)]
pub struct Delay(Simulator);

impl Delay {
    pub(super) fn new(sim: &Simulator) -> Self {
        Self(sim.clone())
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        let mut board = self.0.board();
        let end_ns = board.now_ns.saturating_add(ns.into());
        board.run_until(end_ns);
    }
}

/// A simulated SPI bus.
///
/// As on a real peripheral, `write` only queues its bytes. They go out as the virtual clock moves,
/// and `flush` waits for them. Reads give zeros.
#[derive(Debug)]
pub struct Spi {
    sim: Simulator,
    half_period_ns: u64,
}

impl Spi {
    pub(super) fn new(sim: &Simulator) -> Self {
        Self { sim: sim.clone(), half_period_ns: 100 }
    }

    /// The same bus with another clock. Zero counts as 1 Hz.
    #[must_use]
    pub fn with_frequency(mut self, hz: u32) -> Self {
        self.half_period_ns = 500_000_000 / u64::from(hz.max(1));
        self
    }
}

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        let mut board = self.sim.board();
        for &word in words {
            board.queue_spi(word, self.half_period_ns);
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        let mut board = self.sim.board();
        let idle_ns = board.spi_idle_ns();
        board.run_until(idle_ns);
        Ok(())
    }

    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.transfer(words, &[])
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        read.fill(0);
        self.write(write)?;
        self.write(read.get(write.len()..).unwrap_or_default())?;
        self.flush()
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.write(words)?;
        words.fill(0);
        self.flush()
    }
}

// Virtual time passes at once, so the async calls never have to wait.

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiBus for Spi {
    async fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        SpiBus::write(self, words)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        SpiBus::flush(self)
    }

    async fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        SpiBus::read(self, words)
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        SpiBus::transfer(self, read, write)
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        SpiBus::transfer_in_place(self, words)
    }
}
