//! Changing from one picture to another, a step at a time.

use core::fmt;

use super::Frame;
use crate::glyph::{AnyGlyph, Columns, WIDTH};
use crate::part::Part;
use crate::part::spec::Cells;

/// How a [`Transition`] changes the characters that differ. Directions are the reader's, under any
/// [`Rotation`](crate::Rotation).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Effect {
    /// Each old character leaves at the top, one row at each step, and the new one follows it after a
    /// blank row. That takes 8 steps on a 5x7 part, and 6 on a 5x5 one.
    RollUp,
    /// The same, downwards.
    RollDown,
    /// An edge moves through the characters in reading order, one pixel at each step, and leaves the
    /// new picture behind it. That takes 5 steps for each character. On a vertical display, the edge
    /// moves downwards.
    Wipe,
}

/// An animated change from one picture to another, such as a clock's digit that rolls.
///
/// It has no delay of its own: call [`step`](Self::step) and flush at the pace you like. It draws only
/// the characters in which the two pictures differ, so a marquee or a blinking colon can go on beside it.
///
/// ```
/// use sce578x::{Effect, Transition};
/// # use embedded_hal::delay::DelayNs;
#[doc = doctest_board!()]
/// # let (mut display, mut timer) = (sce578x::Sce578x::new_spi(Spi, Pin, Delay), Delay);
///
/// display.print("12:34")?;
///
/// let mut next = display.frame().clone();
/// next.field(..).write_text("12:35");
/// let mut roll = Transition::new(Effect::RollUp, display.frame(), &next);
/// while roll.step(display.frame_mut()) {
///     display.flush()?;
///     timer.delay_ms(30);
/// }
/// # Ok::<(), BoardError>(())
/// ```
///
/// A picture in between can light more LEDs than either end. A steady [`LedLimit`](crate::LedLimit)
/// then dims the display for it, and keeps that level.
#[derive(Clone)]
pub struct Transition<P: Part, const MODULES: usize = 1> {
    effect: Effect,
    steps_taken: u16,
    steps: u16,
    from: [P::Cells; MODULES],
    to: [P::Cells; MODULES],
}

impl<P: Part, const MODULES: usize> Transition<P, MODULES> {
    /// Copies the dots of both pictures, so you may change or drop those frames afterwards.
    #[must_use]
    pub fn new(effect: Effect, from: &Frame<P, MODULES>, to: &Frame<P, MODULES>) -> Self {
        let steps = count_steps::<P::Glyph>(effect, from.cells(), to.cells());
        Self { effect, steps_taken: 0, steps, from: from.cells, to: to.cells }
    }

    /// Draws the next picture and returns `true`. The last one is exactly `to`.
    ///
    /// After that, it draws nothing and returns `false`. Between equal pictures there is no step.
    pub fn step(&mut self, frame: &mut Frame<P, MODULES>) -> bool {
        if self.steps_taken == self.steps {
            return false;
        }
        self.steps_taken += 1;
        self.draw(frame);
        true
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // Guard: it multiplies. See `crate::index`.
    fn draw(&self, frame: &mut Frame<P, MODULES>) {
        let is_vertical = frame.is_vertical();
        let pairs = P::Cells::join(&self.from).iter().zip(P::Cells::join(&self.to));
        let mut steps_not_spent = self.steps_taken;
        for (cell, (from, to)) in frame.cells_mut().iter_mut().zip(pairs) {
            if !differ(from, to) {
                continue;
            }
            // The characters roll together, but a wipe spends its steps on one after another.
            let steps = steps_not_spent.min(self.effect.character_steps::<P::Glyph>().into());
            if self.effect == Effect::Wipe {
                steps_not_spent -= steps;
            }
            for (x, column) in cell.iter_mut().enumerate() {
                let place = Place { x: x as u8, is_vertical };
                *column = self.effect.column::<P::Glyph>(from[x], to[x], steps as u8, place);
            }
        }
    }
}

/// Where a column is.
#[derive(Clone, Copy)]
struct Place {
    /// Its number within its character, from the left.
    x: u8,
    /// Whether the reader sees the characters on top of each other.
    is_vertical: bool,
}

impl Effect {
    /// The steps that one character takes.
    fn character_steps<G: AnyGlyph>(self) -> u8 {
        match self {
            Self::RollUp | Self::RollDown => rows_with_blank::<G>(),
            // Characters that stand on top of each other are square.
            Self::Wipe => WIDTH as u8,
        }
    }

    /// The dots of one column, when its character has had so many `steps`.
    fn column<G: AnyGlyph>(self, from: u8, to: u8, steps: u8, place: Place) -> u8 {
        match self {
            Self::RollUp => rolled::<G>(from, to, steps),
            Self::RollDown => rolled::<G>(to, from, rows_with_blank::<G>() - steps),
            Self::Wipe if place.is_vertical => {
                let old_rows = u8::MAX << steps;
                (from & old_rows) | (to & !old_rows)
            }
            Self::Wipe if place.x < steps => to,
            Self::Wipe => from,
        }
    }
}

const fn rows_with_blank<G: AnyGlyph>() -> u8 {
    G::ROWS as u8 + 1
}

/// What a column shows when `upper`, a blank row and `lower` have moved up by `rows`.
fn rolled<G: AnyGlyph>(upper: u8, lower: u8, rows: u8) -> u8 {
    let strip = u16::from(upper) | (u16::from(lower) << rows_with_blank::<G>());
    (strip >> rows) as u8 & G::FULL_COLUMN
}

#[cfg_attr(target_arch = "avr", inline(never))] // Guard: it multiplies. See `crate::index`.
fn count_steps<G: AnyGlyph>(effect: Effect, from: &[Columns], to: &[Columns]) -> u16 {
    let changed = from.iter().zip(to).filter(|(from, to)| differ(from, to)).count() as u16;
    // A wipe takes the changed characters one after another, and a roll takes them all at once.
    let passes = if effect == Effect::Wipe { changed } else { changed.min(1) };
    passes * u16::from(effect.character_steps::<G>())
}

// Guard: `!=` on the whole arrays calls `memcmp`, which in Rust 1.88 for AVR finds some different
// ones equal.
fn differ(from: &Columns, to: &Columns) -> bool {
    from.iter().zip(to).any(|(from, to)| from != to)
}

impl<P: Part, const MODULES: usize> fmt::Debug for Transition<P, MODULES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Transition")
            .field("effect", &self.effect)
            .field("steps_left", &(self.steps - self.steps_taken))
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<P: Part, const MODULES: usize> defmt::Format for Transition<P, MODULES> {
    fn format(&self, f: defmt::Formatter<'_>) {
        let steps_left = self.steps - self.steps_taken;
        defmt::write!(
            f,
            "Transition {{ effect: {}, steps_left: {}, .. }}",
            self.effect,
            steps_left
        );
    }
}
