//! The async drivers, on embedded-hal-async. They have the calls of the blocking ones, except
//! `poll_flush`, and send the same bytes.
//!
//! ```
//! use sce578x::{SpinDelay, asynch::Sce578x};
#![doc = doctest_board!()]
//! # embassy_futures::block_on(async { let (spi, load, reset) = (Spi, Pin, Pin);
//!
//! let mut display = Sce578x::new_spi(spi, load, SpinDelay::new(125_000_000)).with_reset(reset);
//! display.init().await?;
//! display.print("Hello").await?;
//! # Ok::<(), BoardError>(()) }).unwrap();
//! ```
//!
//! Prefer [`SpinDelay`] to a timer: waking a task takes longer than the 600 ns
//! that the driver waits between bytes.
//!
//! # Cancellation
//!
//! A future may be dropped at any await point. The frame and the settings keep what the call put
//! there, and the next `flush` repaints the display in full. Until the next call, LOAD may be low.
//!
//! A dropped call can leave the display with a stray byte:
//!
//! - On an `SpiBus`, LOAD may rise again after no clocks. The simulator reports that as
//!   `ClockCount(0)`, and the next `flush` puts the picture right.
//! - An `SpiDevice` that raises its chip select when it is dropped can cut a byte short. The
//!   display may take that for any command, even one for full brightness, so flush again soon.

mod calls;
mod driver;
mod link;

pub use driver::Driver;
pub use link::Link;

use crate::delay::SpinDelay;
use crate::link::{NoReset, Wires};
use crate::part;

/// The async [`Sce578x`](crate::Sce578x).
pub type Sce578x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Sce578xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The async [`Sce574x`](crate::Sce574x).
pub type Sce574x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Sce574xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The async [`Scd558x`](crate::Scd558x).
pub type Scd558x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Scd558xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The async [`Scd5510x`](crate::Scd5510x).
pub type Scd5510x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Scd5510xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The async [`Scdv554x`](crate::Scdv554x).
pub type Scdv554x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Scdv554xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The async [`Scdq554x`](crate::Scdq554x).
pub type Scdq554x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Scdq554xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The async [`Scf574x`](crate::Scf574x).
pub type Scf574x<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Scf574xPart, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;

/// The async [`Sda5708`](crate::Sda5708).
pub type Sda5708<BUS, LOAD, RST = NoReset, DELAY = SpinDelay, const MODULES: usize = 1> =
    Driver<part::Sda5708Part, Wires<BUS, LOAD, RST, DELAY, MODULES>, MODULES>;
