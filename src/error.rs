//! What the built-in wirings return when a bus or a pin fails.

use core::convert::Infallible;
use core::fmt;

/// A bus or a pin failed. Each variant holds the HAL's own error.
///
/// The driver has kept the frame and the settings, and has tried to leave every LOAD high. One
/// successful `flush` puts the display right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<BUS, LOAD = Infallible, RST = Infallible> {
    /// The SPI bus, the SPI device, or a [bit-banged pin](crate::link::BitBangError).
    Bus(BUS),
    /// A LOAD pin.
    Load(LOAD),
    /// The RESET pin.
    Reset(RST),
}

impl<BUS: fmt::Debug, LOAD: fmt::Debug, RST: fmt::Debug> fmt::Display for Error<BUS, LOAD, RST> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // embedded-hal promises `Debug` of its errors and no more, so they cannot be `source`.
        match self {
            Self::Bus(cause) => write!(f, "the display's bus failed: {cause:?}"),
            Self::Load(cause) => write!(f, "the display's LOAD pin failed: {cause:?}"),
            Self::Reset(cause) => write!(f, "the display's RESET pin failed: {cause:?}"),
        }
    }
}

impl<BUS: fmt::Debug, LOAD: fmt::Debug, RST: fmt::Debug> core::error::Error
    for Error<BUS, LOAD, RST>
{
}
