//! What sets one display apart from another: its size, and the functions that it has.
//!
//! Firmware for one part never names these. They are for code that serves several:
//!
//! ```
//! use sce578x::{Driver, Link, Part};
//!
//! fn greet<P: Part, L: Link>(display: &mut Driver<P, L>) -> Result<(), L::Error> {
//!     display.print(if P::CHARACTERS < 5 { "Hi" } else { "Hello" })?;
//!     Ok(())
//! }
#![doc = doctest_board!()]
//! # greet(&mut sce578x::Sce574x::new_spi(Spi, Pin, Delay)).unwrap();
//! ```

mod facts;
pub(crate) mod spec;

pub use facts::{
    Scd558xPart, Scd5510xPart, Scdq554xPart, Scdv554xPart, Sce574xPart, Sce578xPart, Scf574xPart,
    Sda5708Part,
};
use spec::{Is, Yes};

use crate::glyph::{AnyGlyph, Glyph};

/// A kind of display. Only this crate implements it.
///
/// Its private supertrait, and the private bound on its glyph, are not part of the API.
pub trait Part: spec::Spec {
    /// [`Glyph<7>`] on 5x7 parts, and `Glyph<5>` on 5x5 parts. Its default is blank.
    ///
    /// Code with glyphs of its own asks for their size, as in `P: Part<Glyph = Glyph<7>>`.
    type Glyph: AnyGlyph;

    /// Characters on one module.
    const CHARACTERS: usize = <Self::Cells as spec::Cells>::LEN;

    /// How many of one module's LEDs may be on at 100 % brightness.
    const RATED_LEDS: u16;
}

/// A part with a RESET pin: all but the SCDQ554x.
#[diagnostic::on_unimplemented(message = "`{Self}` has no RESET pin")]
pub trait HasReset: Part {}

/// A part that can power down: all but the SDA5708.
#[diagnostic::on_unimplemented(message = "`{Self}` has no power down")]
pub trait HasPowerDown: Part {}

/// A part with a choice of peak current: the 5x7 parts.
#[diagnostic::on_unimplemented(message = "`{Self}` has no choice of peak current")]
pub trait HasPeakCurrent: Part {}

/// A part with a multiplex clock prescaler: the 5x7 parts other than the SDA5708.
#[diagnostic::on_unimplemented(message = "`{Self}` has no prescaler")]
pub trait HasPrescaler: Part {}

/// A part with a lamp test: the 5x5 parts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no lamp test. To light every LED, flush after `frame_mut().fill(true)`"
)]
pub trait HasLampTest: Part {}

// These use `Is<T>` in place of `= T`, and are hidden from diagnostics. Otherwise the compiler would
// report a type mismatch in place of the messages above.
#[diagnostic::do_not_recommend]
impl<P: Part<Glyph: Is<Glyph<7>>>> HasPeakCurrent for P {}
#[diagnostic::do_not_recommend]
impl<P: Part<Glyph: Is<Glyph<5>>>> HasLampTest for P {}
#[diagnostic::do_not_recommend]
impl<P: Part<Reset: Is<Yes>>> HasReset for P {}
#[diagnostic::do_not_recommend]
impl<P: Part<PowerDown: Is<Yes>>> HasPowerDown for P {}
#[diagnostic::do_not_recommend]
impl<P: Part<Prescaler: Is<Yes>>> HasPrescaler for P {}
