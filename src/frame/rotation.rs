//! Turning the picture for a display that is not mounted upright.

use core::fmt;

use super::Frame;
use crate::glyph::{BLANK, Columns, Glyph, WIDTH};
use crate::part::Part;
use crate::part::spec::{self, Cells};

/// A rotation other than none. The frame points to it, so that firmware links only the turns that
/// it names.
pub(super) struct Turn<P: Part> {
    pub(super) degrees: u16,
    /// The characters of one module, given those of the whole frame.
    apply: fn(&[Columns], usize) -> P::Cells,
}

impl<P: Part> Turn<P> {
    // Trick: an upright display needs no room for turned characters, which is 15 % of an Uno's stack.
    #[inline(never)]
    pub(super) fn lend(&self, cells: &[Columns], module: usize, read: impl FnOnce(&P::Cells)) {
        read(&(self.apply)(cells, module));
    }
}

/// How far the picture is turned clockwise on the display.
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
    turn: Option<&'static Turn<P>>,
}

impl<P: Part> Rotation<P> {
    /// Upright. The default.
    pub const DEG_0: Self = Self { turn: None };
    /// For a display mounted upside down.
    pub const DEG_180: Self = Self::by::<180>();

    const fn by<const DEGREES: u16>() -> Self {
        Self { turn: Some(&Turn { degrees: DEGREES, apply: turn::<P, DEGREES> }) }
    }

    fn degrees(&self) -> u16 {
        self.turn.map_or(0, |turn| turn.degrees)
    }
}

impl<P: Part<Glyph = Glyph<5>>> Rotation<P> {
    /// For a display mounted a quarter turn anticlockwise.
    pub const DEG_90: Self = Self::by::<90>();
    /// For a display mounted a quarter turn clockwise.
    pub const DEG_270: Self = Self::by::<270>();
}

impl<P: Part, const MODULES: usize> Frame<P, MODULES> {
    /// Turns the picture on the display. Each character stays at its position in the frame.
    pub fn set_rotation(&mut self, rotation: Rotation<P>) {
        self.turn = rotation.turn;
    }
}

fn turn<P: Part, const DEGREES: u16>(cells: &[Columns], module: usize) -> P::Cells {
    let mut turned = P::Cells::BLANK;
    for (position, cell) in (module * P::CHARACTERS..).zip(turned.as_mut()) {
        turn_character::<P, DEGREES>(cells, position, cell);
    }
    turned
}

/// Draws the hardware's character `position` on `turned`, which is blank.
fn turn_character<P: Part, const DEGREES: u16>(
    cells: &[Columns],
    position: usize,
    turned: &mut Columns,
) {
    let backwards = matches!((DEGREES, P::VERTICAL), (180, _) | (90, false) | (270, true));
    let source = if backwards { cells.iter().nth_back(position) } else { cells.get(position) };
    let source = source.unwrap_or(&BLANK);
    let (right, bottom) = (WIDTH - 1, spec::rows::<P>() - 1);
    for (x, column) in turned.iter_mut().enumerate() {
        for y in 0..spec::rows::<P>() {
            let (from_x, from_y) = match DEGREES {
                90 => (y, right - x),
                180 => (right - x, bottom - y),
                _ => (bottom - y, x),
            };
            *column |= source.get(from_x).map_or(0, |dots| (dots >> from_y) & 1) << y;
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
