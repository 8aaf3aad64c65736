//! Rotating the picture for a display that is not mounted upright.

use core::fmt;

use super::Frame;
use crate::glyph::{BLANK, Columns, Glyph, WIDTH};
use crate::part::Part;
use crate::part::spec::{self, Cells};

/// An angle other than zero, and the code that rotates by it.
// Trick: the frame points to it, so that firmware links only the rotations that it names.
pub(super) struct Rotator<P: Part> {
    pub(super) degrees: u16,
    /// Returns the characters of one module, given those of the whole frame.
    rotate: fn(&[Columns], usize) -> P::Cells,
}

impl<P: Part> Rotator<P> {
    /// Calls `read` with the rotated characters of one module.
    // Trick: an upright display then needs no room for them, which is 15 % of an Uno's stack.
    #[inline(never)]
    pub(super) fn with_rotated(
        &self,
        cells: &[Columns],
        module: usize,
        read: impl FnOnce(&P::Cells),
    ) {
        let rotated = (self.rotate)(cells, module);
        read(&rotated);
    }
}

/// How far the picture is rotated clockwise on the display.
///
/// Drawing stays in the reader's terms: position 0 is read first, and pixel (0, 0) is top left. A
/// quarter turn swaps the frame's width and height.
///
/// ```
/// use sce578x::{Rotation, Scdq554x};
#[doc = doctest_board!()]
/// # let (spi, load, delay) = (Spi, Pin, Delay);
///
/// let display = Scdq554x::new_spi(spi, load, delay).with_rotation(Rotation::DEG_90);
/// assert_eq!((display.frame().width(), display.frame().height()), (5, 20));
/// ```
///
/// Quarter turns need square characters, so they do not compile for 5x7 parts:
///
/// ```compile_fail,E0271
#[doc = doctest_board!()]
/// sce578x::Sce578x::new_spi(Spi, Pin, Delay).with_rotation(sce578x::Rotation::DEG_90);
/// ```
#[derive(Clone, Copy)]
pub struct Rotation<P: Part> {
    rotator: Option<&'static Rotator<P>>,
}

impl<P: Part> Rotation<P> {
    /// Upright. The default.
    pub const DEG_0: Self = Self { rotator: None };
    /// For a display mounted upside down.
    pub const DEG_180: Self = Self::by::<180>();

    const fn by<const DEGREES: u16>() -> Self {
        Self { rotator: Some(&Rotator { degrees: DEGREES, rotate: rotate_module::<P, DEGREES> }) }
    }

    fn degrees(&self) -> u16 {
        self.rotator.map_or(0, |rotator| rotator.degrees)
    }
}

impl<P: Part<Glyph = Glyph<5>>> Rotation<P> {
    /// For a display mounted a quarter turn anticlockwise.
    pub const DEG_90: Self = Self::by::<90>();
    /// For a display mounted a quarter turn clockwise.
    pub const DEG_270: Self = Self::by::<270>();
}

impl<P: Part, const MODULES: usize> Frame<P, MODULES> {
    /// Rotates the picture on the display. Each character stays at its position in the frame.
    pub fn set_rotation(&mut self, rotation: Rotation<P>) {
        self.rotator = rotation.rotator;
    }
}

fn rotate_module<P: Part, const DEGREES: u16>(cells: &[Columns], module: usize) -> P::Cells {
    let mut rotated = P::Cells::BLANK;
    for (position, cell) in (module * P::CHARACTERS..).zip(rotated.as_mut()) {
        rotate_character::<P, DEGREES>(cells, position, cell);
    }
    rotated
}

/// Draws the hardware's character `position` on `rotated`, which is blank.
fn rotate_character<P: Part, const DEGREES: u16>(
    cells: &[Columns],
    position: usize,
    rotated: &mut Columns,
) {
    let backwards = matches!((DEGREES, P::VERTICAL), (180, _) | (90, false) | (270, true));
    let source = if backwards { cells.iter().nth_back(position) } else { cells.get(position) };
    let source = source.unwrap_or(&BLANK);
    let right = WIDTH - 1;
    let bottom = spec::rows::<P>() - 1;
    for (x, column) in rotated.iter_mut().enumerate() {
        for y in 0..spec::rows::<P>() {
            let (from_x, from_y) = match DEGREES {
                90 => (y, right - x),
                180 => (right - x, bottom - y),
                _ => (bottom - y, x),
            };
            let dot = source.get(from_x).map_or(0, |dots| (dots >> from_y) & 1);
            *column |= dot << y;
        }
    }
}

impl<P: Part> Default for Rotation<P> {
    fn default() -> Self {
        Self::DEG_0
    }
}

impl<P: Part> PartialEq for Rotation<P> {
    fn eq(&self, other: &Self) -> bool {
        self.degrees() == other.degrees()
    }
}

impl<P: Part> Eq for Rotation<P> {}

impl<P: Part> fmt::Debug for Rotation<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DEG_{}", self.degrees())
    }
}

#[cfg(feature = "defmt")]
impl<P: Part> defmt::Format for Rotation<P> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "DEG_{=u16}", self.degrees());
    }
}
