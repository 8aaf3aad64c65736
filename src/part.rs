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

use crate::Glyph;
use crate::font::BuiltIn;
use spec::{Is, Yes};

pub use crate::parts::{
    scd558x::Scd558xPart, scd5510x::Scd5510xPart, scdq554x::Scdq554xPart, scdv554x::Scdv554xPart,
    sce574x::Sce574xPart, sce578x::Sce578xPart, scf574x::Scf574xPart, sda5708::Sda5708Part,
};

/// A kind of display. Only this crate implements it.
///
/// Its private supertrait, and the private bound on its glyph, are not part of the API.
pub trait Part: spec::Spec {
    /// [`Glyph<7>`] on 5x7 parts, and `Glyph<5>` on 5x5 parts. Its default is blank.
    ///
    /// Code with glyphs of its own asks for their size, as in `P: Part<Glyph = Glyph<7>>`.
    type Glyph: BuiltIn;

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
#[diagnostic::on_unimplemented(message = "`{Self}` has no lamp test")]
pub trait HasLampTest: Part {}

// With `Is` for `=`, and these hidden, a missing function is reported in the words above.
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

/// The facts about a part that only the driver needs. Outsiders cannot name these, which seals
/// [`Part`].
pub(crate) mod spec {
    use crate::glyph::{AnyGlyph, BLANK, Columns};

    pub trait Spec: Copy + Eq + core::fmt::Debug + Send + Sync + 'static {
        /// `[Columns; characters]`.
        type Cells: Cells;
        type Reset: Fitted;
        type PowerDown: Fitted;
        type Prescaler: Fitted;

        /// The address byte of character 0.
        const FIRST_ADDRESS: u8 = 0xA0;
        /// Whether the characters stand on top of each other.
        const VERTICAL: bool = false;
    }

    /// Whether a part has a function: a type, so that it can both gate methods and be read.
    pub trait Fitted {
        const FITTED: bool;
    }

    #[derive(Debug)]
    pub enum Yes {}
    #[derive(Debug)]
    pub enum No {}

    impl Fitted for Yes {
        const FITTED: bool = true;
    }

    impl Fitted for No {
        const FITTED: bool = false;
    }

    /// Equality of types, as a bound.
    pub trait Is<T> {}
    impl<T> Is<T> for T {}

    /// The characters of one module. Stable Rust cannot size an array by an associated constant.
    pub trait Cells: Copy + AsRef<[Columns]> + AsMut<[Columns]> + Send + Sync {
        const LEN: usize;
        const BLANK: Self;

        /// One byte per character.
        type Bytes: Copy + AsMut<[u8]> + Send + Sync;
        const ZEROS: Self::Bytes;

        fn join(modules: &[Self]) -> &[Columns];
        fn join_mut(modules: &mut [Self]) -> &mut [Columns];
    }

    impl<const LEN: usize> Cells for [Columns; LEN] {
        const LEN: usize = LEN;
        const BLANK: Self = [BLANK; LEN];

        type Bytes = [u8; LEN];
        const ZEROS: Self::Bytes = [0; LEN];

        fn join(modules: &[Self]) -> &[Columns] {
            modules.as_flattened()
        }

        fn join_mut(modules: &mut [Self]) -> &mut [Columns] {
            modules.as_flattened_mut()
        }
    }

    /// Rows of dots in a character.
    pub(crate) const fn rows<P: super::Part>() -> usize {
        P::Glyph::ROWS
    }
}
