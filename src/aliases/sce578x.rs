//! The SCE578x: eight 5x7 characters.

use crate::delay::SpinDelay;
use crate::driver::Driver;
use crate::link::{NoReset, Wires};
pub use crate::part::Sce578xPart;

/// SCE5780 to SCE5786: eight 5x7 characters.
///
/// This is an alias of [`Driver`], whose page explains every call.
///
/// ```
/// use sce578x::{Align, Number, Sce578x, SpinDelay};
#[doc = doctest_board!()]
/// # let (spi, load, reset) = (Spi, Pin, Pin);
///
/// let mut display = Sce578x::new_spi(spi, load, SpinDelay::new(125_000_000)).with_reset(reset);
/// display.init()?;
/// display.print("Hello")?;
///
/// // To build a picture from parts, draw on the frame and then flush.
/// let frame = display.frame_mut();
/// frame.field(..3).write_text("Out");
/// frame.field(3..).with_align(Align::Right).write_number(Number::from_f32(-3.46, 1));
/// display.flush()?; // shows "Out -3.5"
/// # Ok::<(), BoardError>(())
/// ```
///
/// # Type parameters
///
/// The constructor fills these in, so you need them only to [name the type](#naming-the-type).
///
/// | Parameter | What it is | Default |
/// |---|---|---|
/// | `BUS` | What drives SDCLK and DATA: an SPI bus, [`BitBang`](crate::BitBang) with two pins, or [`SharedBus`](crate::SharedBus) | |
/// | `LOAD` | The LOAD pin. On a shared bus, it is the `SpiDevice`. | |
/// | `RST` | The pin that you gave to [`with_reset`](Driver::with_reset) | [`NoReset`] |
/// | `DELAY` | What the driver waits with | [`SpinDelay`] |
/// | `MODULES` | How many modules the display has | 1 |
///
/// # Pins
///
/// | Pin | Name | Connect to |
/// |---|---|---|
/// | 1 | CLKSEL | 5 V, for the internal clock |
/// | 2 | VCC | 5 V |
/// | 3 | VLL | the LED supply, 3 V to 5 V |
/// | 11 | LOAD | a GPIO |
/// | 12, 13 | GND | ground |
/// | 14 | DATA | MOSI or a GPIO |
/// | 16 | SDCLK | SCK or a GPIO |
/// | 24 | RESET | a GPIO, or 100 kΩ to 5 V with 0.1 µF to ground |
/// | 25 | CLK I/O | nothing, unless cascaded |
#[doc = naming_the_type!("Sce578x")]
pub type Sce578x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<Sce578xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
