//! The wiring that needs no peripheral.

use core::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{Link, Wires};
use crate::error::Error;

/// The `BUS` of a bit-banged display.
#[derive(Debug)]
#[non_exhaustive]
pub struct BitBang<SDCLK, DATA> {
    /// The clock pin.
    pub sdclk: SDCLK,
    /// The data pin.
    pub data: DATA,
}

/// Which bit-banged pin failed. It arrives inside [`Error::Bus`](crate::Error::Bus).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BitBangError<SDCLK, DATA> {
    /// The clock pin.
    Sdclk(SDCLK),
    /// The data pin.
    Data(DATA),
}

impl<SDCLK: fmt::Debug, DATA: fmt::Debug> fmt::Display for BitBangError<SDCLK, DATA> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sdclk(cause) => write!(f, "the display's SDCLK pin failed: {cause:?}"),
            Self::Data(cause) => write!(f, "the display's DATA pin failed: {cause:?}"),
        }
    }
}

impl<SDCLK: fmt::Debug, DATA: fmt::Debug> core::error::Error for BitBangError<SDCLK, DATA> {}

type PinResult<SDCLK, DATA> = Result<
    (),
    BitBangError<
        <SDCLK as embedded_hal::digital::ErrorType>::Error,
        <DATA as embedded_hal::digital::ErrorType>::Error,
    >,
>;

impl<SDCLK: OutputPin, DATA: OutputPin> BitBang<SDCLK, DATA> {
    pub(crate) fn set_sdclk(&mut self, high: bool) -> PinResult<SDCLK, DATA> {
        let result = if high { self.sdclk.set_high() } else { self.sdclk.set_low() };
        result.map_err(BitBangError::Sdclk)
    }

    pub(crate) fn set_data(&mut self, high: bool) -> PinResult<SDCLK, DATA> {
        self.data.set_state(high.into()).map_err(BitBangError::Data)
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

    fn idle(&mut self) -> Result<(), Self::Error> {
        let raised = self.raise_loads().map_err(Error::Load);
        let lowered = self.bus.set_sdclk(false).map_err(Error::Bus);
        self.settle();
        raised.and(lowered)
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        self.pulse_reset().map_err(Error::Reset)
    }

    // Guard: indexing `load` multiplies. See `crate::index`.
    // Trick: it also saves 8 % of a full flush on the Pico.
    #[inline(never)]
    fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Self::Error> {
        let Some(load) = self.load.get_mut(module) else {
            return Ok(());
        };
        for &byte in bytes {
            load.set_low().map_err(Error::Load)?;
            let mut bits = byte;
            for _ in 0..8_u8 {
                // DATA changes in the low half, which keeps that half the longer one.
                self.bus.set_data(bits & 1 != 0).map_err(Error::Bus)?;
                self.delay.delay_ns(self.timing.half_clock_ns);
                self.bus.set_sdclk(true).map_err(Error::Bus)?;
                self.delay.delay_ns(self.timing.half_clock_ns);
                self.bus.set_sdclk(false).map_err(Error::Bus)?;
                bits >>= 1;
            }
            load.set_high().map_err(Error::Load)?;
            self.delay.delay_ns(self.timing.gap_ns);
        }
        Ok(())
    }
}
