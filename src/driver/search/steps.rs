//! The tiny part, and what a program can do with it.

use core::hash::Hash;
use core::marker::PhantomData;

use crate::glyph::AnyGlyph;
use crate::part::Part;
use crate::part::spec::{Spec, Yes};
use crate::settings::{Brightness, LedLimit, PeakCurrent, Prescaler};

pub const RATED_LEDS: u16 = 6;

/// A part with every function, whose glyph `G` decides the dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tiny<G, const CHARACTERS: usize>(PhantomData<G>);

impl<G: AnyGlyph + Hash, const CHARACTERS: usize> Spec for Tiny<G, CHARACTERS> {
    type Cells = [[u8; 5]; CHARACTERS];
    type Reset = Yes;
    type PowerDown = Yes;
    type Prescaler = Yes;
}

impl<G: AnyGlyph + Hash, const CHARACTERS: usize> Part for Tiny<G, CHARACTERS> {
    type Glyph = G;
    const RATED_LEDS: u16 = RATED_LEDS;
}

/// What one character shows. Each row is all on or all off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Picture {
    Blank,
    /// The top row, which is within the rating.
    Top,
    /// The bottom row. On the way from here to `Top`, both rows would be on.
    Bottom,
    /// The top two rows, which need 53 %.
    Medium,
    /// Every row, which is a splash.
    Full,
}

impl Picture {
    /// A bit for each row that is on, with the top row in bit 0.
    pub fn lit_rows(self, rows: usize) -> u8 {
        match self {
            Self::Blank => 0,
            Self::Top => 0b1,
            Self::Bottom => 1 << (rows - 1),
            Self::Medium => 0b11,
            Self::Full => (1 << rows) - 1,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Control {
    Brightness(Brightness),
    Limit(LedLimit),
    PeakCurrent(PeakCurrent),
    Prescaler(Prescaler),
    LampTest(bool),
    PowerDown(bool),
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Poll,
    /// A poll whose byte is lost.
    FailedPoll,
    Flush,
    Draw {
        position: usize,
        picture: Picture,
    },
    Blocking(Control),
    Deferred(Control),
    Invalidate,
    Clear,
    Reset,
    /// Another driver pulses RESET, and then this one calls `invalidate`.
    ForeignReset,
}
