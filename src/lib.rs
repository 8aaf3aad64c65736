//! A `no_std` driver for OSRAM's serial dot-matrix LED displays, on embedded-hal 1.0.
//!
//! ```
//! use sce578x::{Brightness, Sce578x, SpinDelay};
#![doc = doctest_board!()]
//! # let (spi, load, reset) = (Spi, Pin, Pin);
//!
//! // SPI mode 0 at 5 MHz or less. LOAD and RESET are GPIOs.
//! let delay = SpinDelay::new(125_000_000); // the CPU clock
//! let mut display = Sce578x::new_spi(spi, load, delay).with_reset(reset);
//!
//! display.init()?;
//! display.set_brightness(Brightness::Percent53)?;
//! display.print("21.5°C")?;
//! # Ok::<(), BoardError>(())
//! ```
//!
//! These are 5 V parts whose inputs need 3.5 V, so a 3.3 V board needs a level shifter. Each part's
//! page lists its pins. The driver is checked in simulation and in emulators, and has not yet been
//! tried on a real display: [`bring_up`](Driver::bring_up) checks yours in a minute.
//!
//! # The manual
//!
//! These pages describe the API. The manual is in the `docs` folder of the crate's source.
//!
//! There is also a whole project for each of several boards, such as an Uno and a Pico. Those are in
//! the `examples` folder of the crate's git repository. A package of the crate lacks them, because
//! Cargo leaves out every folder that is a crate of its own. It lacks the `replay` tool too.
//!
//! | To | Read |
//! |---|---|
//! | Light your first text | `docs/getting-started.md` |
//! | Connect and power a display without harming it | `docs/wiring.md` |
//! | Copy the code for a clock, a menu or a polled panel | `docs/recipes.md` |
//! | Test your screens on your computer | `docs/simulator.md` |
//! | Find out why a display is dark or garbled | `docs/troubleshooting.md` |
//!
//! `README.md` lists the other pages.
//!
//! # Parts
//!
//! | Dots | Parts, with their characters |
//! |---|---|
//! | 5x7 | [`Sce578x`] (8), [`Sce574x`] (4), [`Scf574x`] (4), [`Sda5708`] (8) |
//! | 5x5 | [`Scd558x`] (8), [`Scd5510x`] (10), [`Scdv554x`] (4, vertical), [`Scdq554x`] (4, square) |
//!
//! Each is an alias of [`Driver`], whose page has the calls.
//!
//! # What it does
//!
//! - Connects over [an SPI bus](Driver::new_spi), [a shared one](Driver::new_spi_device),
//!   [three pins](Driver::new_bitbang) or [a link of your own](Link), to one module or
//!   [a cascade](Driver::new_spi_cascade).
//! - Prints [text](Driver::print), [numbers](Number) and
//!   [formatted text](Driver::print_fmt), in [several scripts](font), [aligned](Align) and
//!   [never cut silently](Overflow).
//! - Lays a screen out in [fields](Field), each with its own text and alignment.
//! - Reads [bytes from outside](decode_bytes) as UTF-8 or Windows-1252.
//! - Draws [glyphs](Frame::set_glyph) and [pixels](Frame::set_pixel), [inverts](Frame::invert),
//!   [scrolls](Marquee), [rolls and wipes](Transition), and [rotates](Rotation).
//! - Sends only what changed, [at once](Driver::flush) or [a byte a call](Driver::poll_flush), and
//!   [everything again](Driver::invalidate) when you ask.
//! - Controls [brightness](Driver::set_brightness), [peak current](Driver::set_peak_current),
//!   [the prescaler](Driver::set_prescaler), [the lamp test](Driver::set_lamp_test) and
//!   [power](Driver::power_down), at once or [with the next flush](Driver::deferred).
//! - Keeps within [the part's LED rating](LedLimit), and recovers from [any error](Error) with one
//!   flush.
//!
//! # On the wire
//!
//! The parts are write-only. Each byte has a LOAD pulse of its own, and goes out lowest bit first, at
//! 5 MHz or less. LOAD then stays high for 600 ns. The top three bits are the opcode: `101` addresses a
//! character, `110` clears, `111` is the control word, and the lower ones carry a row of five dots. So
//! `init` sends `C0 E0` to an SCE578x, and a "D" is `A0 1E 11 11 11 11 11 1E`.
//!
//! | For | Read |
//! |---|---|
//! | The opcodes | `src/protocol/command.rs` |
//! | The timing, and the LOAD pulse | `src/link/timing.rs` and `src/link/spi.rs` |
//! | Each part's facts | `src/part/facts.rs` |
//! | The tests on embedded-hal-mock's logs | `tests/driver/mock_logs.rs` |
//! | The protocol, and where the datasheets disagree | `docs/protocol.md` |
//!
//! # Features
//!
//! None is on by default.
//!
//! | Feature | Adds |
//! |---|---|
//! | `async` | The module `asynch`: the same drivers on embedded-hal-async |
//! | `graphics` | embedded-graphics' `DrawTarget` for [`Frame`] |
//! | `ufmt` | ufmt's `uWrite` for [`Frame`] and [`Field`] |
//! | `defmt` | `defmt::Format` for the data types |
//! | `sim` | The module `sim`: a simulated display for host tests. Needs `std`. |

#![no_std]
#![cfg_attr(not(target_arch = "avr"), forbid(unsafe_code))]
// An AVR needs assembly to read flash, and for a tight delay. That target is nightly-only anyway.
#![cfg_attr(target_arch = "avr", deny(unsafe_code), feature(asm_experimental_arch))]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "sim", test))]
extern crate std;

/// The section of each alias page that spells out its type.
macro_rules! naming_the_type {
    ($alias:literal) => {
        concat!(
            "\n# Naming the type\n\nTo keep the driver in a struct or a `static`, write its type as \
             follows. `Spi`, `Load` and the like stand for your HAL's types.\n\n",
            "| Built with | Type |\n|---|---|\n",
            "| `new_spi` | `", $alias, "<Spi, Load>` |\n",
            "| `new_spi_device` | `", $alias, "<SharedBus, Device>` |\n",
            "| `new_bitbang` | `", $alias, "<BitBang<Sdclk, Data>, Load>` |\n",
            "| `new_spi` and another delay | `", $alias, "<Spi, Load, NoReset, Delay>` |\n",
            "| `new_spi_cascade` of three | `", $alias, "<Spi, Load, NoReset, SpinDelay, 3>` |\n",
            "\nWith a RESET pin, its type takes the place of [`NoReset`](crate::NoReset), third in \
             the list. The page of [`Sce578x`](crate::Sce578x) explains each parameter.",
        )
    };
}

/// Hidden doctest lines for a `Spi`, `Pin` and `Delay` that do nothing, with any features.
macro_rules! doctest_board {
    () => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/doctest_board.txt"))
    };
}
use doctest_board;

// The layers. Each imports only from those that come before it in this list.
mod delay;
mod error;
mod glyph;
mod index;
mod settings;
mod table;

pub mod part;

mod unicode;

pub mod font;

mod text;

mod frame;

mod protocol;

pub mod link;

mod driver;

mod aliases;
#[cfg(feature = "async")]
pub mod asynch;

// The simulated display, which stands apart from the layers.
#[cfg(feature = "sim")]
pub mod sim;

pub use aliases::{scd558x, scd5510x, scdq554x, scdv554x, sce574x, scf574x, sda5708};
#[doc(inline)]
pub use aliases::{
    scd558x::Scd558x, scd5510x::Scd5510x, scdq554x::Scdq554x, scdv554x::Scdv554x, sce574x::Sce574x,
    sce578x::Sce578x, scf574x::Scf574x, sda5708::Sda5708,
};
pub use delay::SpinDelay;
pub use driver::{DeferredControls, Driver};
pub use error::Error;
pub use font::Font;
pub use frame::{Effect, Field, Frame, Marquee, OutOfRange, Rotation, Transition};
pub use glyph::Glyph;
pub use link::{BitBang, Link, NoReset, SharedBus, Wires, timing::Timing};
/// The crate whose `Result` and `block!` go with [`poll_flush`](Driver::poll_flush).
pub use nb;
pub use part::Part;
pub use settings::{Brightness, LedLimit, PeakCurrent, Prescaler};
pub use text::{Align, Fit, Number, Overflow};
pub use unicode::windows_1252::decode_bytes;

/// Compiles and runs the code in the README and the manual.
#[cfg(all(doctest, feature = "sim"))]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/brightness.md")]
    mod brightness {}
    #[doc = include_str!("../docs/bring-up.md")]
    mod bring_up {}
    #[doc = include_str!("../docs/recipes.md")]
    mod recipes {}
    #[doc = include_str!("../docs/several-displays.md")]
    mod several_displays {}
    #[doc = include_str!("../docs/simulator.md")]
    mod simulator {}
    #[doc = include_str!("../docs/text.md")]
    mod text {}
    #[doc = include_str!("../docs/wiring.md")]
    mod wiring {}
}
