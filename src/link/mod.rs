//! How bytes reach the display: the built-in [`Wires`], or a [`Link`] of your own.

mod bitbang;
mod spi;
pub(crate) mod timing;
mod wires;

pub use bitbang::{BitBang, BitBangError};
pub use spi::SharedBus;
#[cfg(feature = "async")]
pub(crate) use spi::reversed;
pub use wires::{NoReset, Wires};

/// Carries bytes to a display of `MODULES` modules.
///
/// Implement it to bring PIO, DMA or LOAD lines behind a decoder, and pass it to
/// [`Driver::new`](crate::Driver::new). The driver decides the bytes. The link owns their framing
/// and timing:
///
/// | Minimum | ns |
/// |---|---|
/// | SDCLK period | 200 |
/// | SDCLK high, and low | 70 |
/// | DATA setup before rising SDCLK, and hold after it | 50, 25 |
/// | LOAD low before the first rising SDCLK | 50 |
/// | LOAD high between bytes, across calls too | 600 |
/// | One byte, from LOAD's fall to its next fall | 2,200 |
/// | RESET low | 600 |
///
/// ```
/// use sce578x::{Driver, Link, part::Sce578xPart};
///
/// struct Recorder(Vec<u8>);
///
/// impl Link for Recorder {
///     type Error = core::convert::Infallible;
///
///     fn idle(&mut self) -> Result<(), Self::Error> {
///         Ok(())
///     }
///
///     fn send(&mut self, _module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
///         self.0.extend(bytes);
///         Ok(())
///     }
/// }
///
/// let mut display = Driver::new(Sce578xPart, Recorder(Vec::new()));
/// display.init()?;
/// assert_eq!(display.release().0, [0xC0, 0xE0]);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
///
/// # DMA
///
/// The built-in wirings start an SPI transfer for each byte, because a GPIO makes each LOAD pulse.
/// With DMA, that is a DMA transfer for each byte too. To make it one for each flush, collect the
/// bytes in [`send`](Self::send), and write them in [`drain`](Self::drain).
///
/// Hardware must then raise LOAD after **every** byte, for 600 ns. On an RP2040, a PIO program does
/// that. Many SPI peripherals cannot, because they keep their chip select low for a whole transfer.
/// `docs/wiring.md` says which can.
///
/// A link that queues has to allow for two things:
///
/// - **A flush can be about twice as long as a frame.** A frame of an SCE578x and its control words
///   are 66 bytes, but a steady [`LedLimit`](crate::LedLimit) may send the rows once to turn dots off,
///   and again to turn others on. So when the queue is full, write it out in `send`.
/// - **[`poll_flush`](crate::Driver::poll_flush) calls `drain` only when the flush ends**, and drawing
///   between the polls can put that off for ever. So a link that is polled must start its transfers
///   without waiting for `drain`.
pub trait Link<const MODULES: usize = 1> {
    /// What the driver's calls return when the link fails.
    type Error: core::fmt::Debug;

    /// Raises every LOAD, lowers SDCLK, and waits for as long as a byte takes.
    ///
    /// The driver calls this before its first byte, and after any error.
    fn idle(&mut self) -> Result<(), Self::Error>;

    /// Pulses RESET and waits for the display. The default, for no RESET line, does nothing.
    fn reset(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Sends each byte to `module`, least significant bit first, **in a LOAD pulse of its own**.
    ///
    /// The driver passes at most eight bytes, and a `module` below `MODULES`. The link may queue
    /// the bytes and return.
    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Waits until queued bytes have reached the display. The driver calls this before it returns
    /// `Ok`. The default, for no queue, does nothing.
    fn drain(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}
