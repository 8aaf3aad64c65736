//! The driver's calls as data, so that one sequence can go to any driver.

use sce578x::{Brightness, Frame, Glyph, LedLimit, Part};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    Init,
    Print(&'static str),
    PrintInt(i32),
    PrintVolts(u8),
    Clear,
    Flush,
    /// One `poll_flush`. The async driver has none.
    Poll,
    Refresh,
    Invalidate,
    Reset,
    Brightness(Brightness),
    Limit(LedLimit),
    EighthCurrent(bool),
    Prescaler(bool),
    LampTest(bool),
    PowerDown(bool),
    Deferred(Control),
    Fill(bool),
    /// Both coordinates wrap around.
    Pixel(usize, usize, bool),
    /// The position wraps around, and 5x5 parts take the first five rows.
    Glyph(usize, [u8; 7]),
}

/// What `deferred` offers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Control {
    Brightness(Brightness),
    Limit(LedLimit),
    EighthCurrent(bool),
    Prescaler(bool),
    LampTest(bool),
    PowerDown(bool),
}

impl Control {
    pub fn blocking_twin(self) -> Call {
        match self {
            Self::Brightness(level) => Call::Brightness(level),
            Self::Limit(limit) => Call::Limit(limit),
            Self::EighthCurrent(on) => Call::EighthCurrent(on),
            Self::Prescaler(on) => Call::Prescaler(on),
            Self::LampTest(on) => Call::LampTest(on),
            Self::PowerDown(on) => Call::PowerDown(on),
        }
    }
}

impl Call {
    /// Whether the display equals the frame afterwards.
    pub fn flushes(self) -> bool {
        use Call::*;
        matches!(self, Print(_) | PrintInt(_) | PrintVolts(_) | Clear | Flush | Refresh | Reset)
    }

    pub fn only_draws(self) -> bool {
        matches!(self, Self::Fill(_) | Self::Pixel(..) | Self::Glyph(..))
    }

    pub fn does_io(self) -> bool {
        !self.only_draws() && !matches!(self, Self::Invalidate | Self::Deferred(_))
    }

    pub(super) fn draw<P: Part<Glyph: FromRows>, const MODULES: usize>(
        self,
        frame: &mut Frame<P, MODULES>,
    ) {
        match self {
            Self::Fill(on) => frame.fill(on),
            Self::Pixel(x, y, on) => {
                frame.set_pixel(x % frame.width(), y % frame.height(), on).unwrap();
            }
            Self::Glyph(position, rows) => {
                let glyph = P::Glyph::from_seven_rows(rows);
                frame.set_glyph(position % frame.characters(), glyph).unwrap();
            }
            _ => panic!("{self:?} does not draw"),
        }
    }
}

#[derive(Debug, PartialEq)]
pub enum Failure {
    /// The driver's error, as it debug-prints.
    Error(String),
    Cancelled,
}

pub trait FromRows {
    fn from_seven_rows(rows: [u8; 7]) -> Self;
}

impl<const ROWS: usize> FromRows for Glyph<ROWS> {
    fn from_seven_rows(rows: [u8; 7]) -> Self {
        Self::from_rows(std::array::from_fn(|row| rows[row]))
    }
}
