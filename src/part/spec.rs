//! The facts about a part that only the driver needs. Outsiders cannot name these traits, which
//! seals [`Part`](super::Part).

use crate::glyph::{AnyGlyph, BLANK, Columns, WIDTH};

pub trait Spec: Copy + Eq + core::fmt::Debug + Send + Sync + 'static {
    /// `[Columns; characters]`.
    type Cells: Cells;
    type Reset: Fitted;
    type PowerDown: Fitted;
    type Prescaler: Fitted;

    /// The number by which character 0 is addressed.
    const FIRST_ADDRESS: u8 = 0;
    /// Whether the characters stand on top of each other.
    const VERTICAL: bool = false;
}

/// Whether a part has a function. It is a type, so that a trait bound can test it, and it has a
/// constant, so that code can test it too.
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
    type Bytes: Copy + AsRef<[u8]> + AsMut<[u8]> + Send + Sync;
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

/// How many LEDs one module has.
pub(crate) const fn leds<P: super::Part>() -> u16 {
    (P::CHARACTERS * WIDTH * rows::<P>()) as u16
}

/// Rows of dots in a character.
pub(crate) const fn rows<P: super::Part>() -> usize {
    P::Glyph::ROWS
}
