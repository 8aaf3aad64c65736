//! Changing from one picture to another, a step at a time.

use core::{array, fmt};

use super::Frame;
use crate::glyph::{AnyGlyph, Columns, Rows, WIDTH};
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

    fn draw(&self, frame: &mut Frame<P, MODULES>) {
        let is_vertical = frame.is_vertical();
        let pairs = P::Cells::join(&self.from).iter().zip(P::Cells::join(&self.to));
        // The steps that the next character has had. A wipe spends five on each one before it.
        let mut steps = self.steps_taken;
        for (cell, (from, to)) in frame.cells_mut().iter_mut().zip(pairs) {
            if !differ(from, to) {
                continue;
            }
            *cell = match self.effect {
                Effect::RollUp => rolled::<P::Glyph>(from, to, steps),
                Effect::RollDown => rolled::<P::Glyph>(to, from, self.steps - steps),
                Effect::Wipe => wiped(from, to, steps, is_vertical),
            };
            if self.effect == Effect::Wipe {
                steps = steps.saturating_sub(WIPE_STEPS);
            }
        }
    }
}

/// The steps of a wipe through one character. Characters that stand on top of each other are square.
const WIPE_STEPS: u16 = WIDTH as u16;

/// The steps of a roll: one for each row, and one for the blank row.
const fn roll_steps<G: AnyGlyph>() -> u16 {
    G::ROWS as u16 + 1
}

#[cfg_attr(target_arch = "avr", inline(never))] // Guard: it multiplies. See `crate::index`.
fn count_steps<G: AnyGlyph>(effect: Effect, from: &[Columns], to: &[Columns]) -> u16 {
    let changed = from.iter().zip(to).filter(|(from, to)| differ(from, to)).count() as u16;
    match effect {
        _ if changed == 0 => 0,
        Effect::RollUp | Effect::RollDown => roll_steps::<G>(),
        Effect::Wipe => changed * WIPE_STEPS,
    }
}

// Guard: `!=` calls `memcmp`, which in Rust 1.88 for AVR finds some different arrays equal.
fn differ(from: &Columns, to: &Columns) -> bool {
    Rows::of(from).differing(Rows::of(to)) != 0
}

/// What a character shows when `upper`, a blank row and `lower` have moved up by `rows`.
fn rolled<G: AnyGlyph>(upper: &Columns, lower: &Columns, rows: u16) -> Columns {
    array::from_fn(|x| {
        let strip = u16::from(upper[x]) | (u16::from(lower[x]) << roll_steps::<G>());
        (strip >> rows) as u8 & G::FULL_COLUMN
    })
}

/// What a character shows when the edge has gone `pixels` into it, or beyond it.
fn wiped(from: &Columns, to: &Columns, pixels: u16, is_vertical: bool) -> Columns {
    let pixels = pixels.min(WIPE_STEPS);
    array::from_fn(|x| {
        let new_rows: u8 = if is_vertical {
            (1 << pixels) - 1
        } else if x < usize::from(pixels) {
            u8::MAX
        } else {
            0
        };
        (to[x] & new_rows) | (from[x] & !new_rows)
    })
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
