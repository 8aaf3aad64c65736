//! The driver's calls as data, so that one sequence can go to any driver.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use sce578x::{Brightness, Frame, LedLimit, Part};

use super::parts::TestPart;
use super::{Faults, FrontEnd};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    Init,
    Print(&'static str),
    PrintInt(i32),
    PrintVolts(u8),
    Clear,
    Flush,
    /// One `poll_flush`. The async driver has none, and does nothing.
    Poll,
    Refresh,
    Reset,
    Brightness(Brightness),
    Limit(LedLimit),
    EighthCurrent(bool),
    Prescaler(bool),
    LampTest(bool),
    PowerDown(bool),
    Fill(bool),
    /// Both coordinates wrap around.
    Pixel(usize, usize, bool),
    /// The position wraps around, and 5x5 parts take the first five rows.
    Glyph(usize, [u8; 7]),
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

    pub(super) fn draw<P: TestPart, const MODULES: usize>(self, frame: &mut Frame<P, MODULES>) {
        match self {
            Self::Fill(on) => frame.fill(on),
            Self::Pixel(x, y, on) => {
                frame.set_pixel(x % frame.width(), y % frame.height(), on).unwrap();
            }
            Self::Glyph(position, rows) => {
                let glyph: <P as Part>::Glyph = P::glyph(rows);
                frame.set_glyph(position % frame.characters(), glyph).unwrap();
            }
            _ => panic!("{self:?} is not offered"),
        }
    }
}

#[derive(Debug, PartialEq)]
pub enum Failure {
    /// The driver's error, as it debug-prints.
    Error(String),
    Cancelled,
}

/// A driver of any type.
pub trait Subject {
    fn call(&mut self, call: Call, front_end: FrontEnd, faults: &Faults) -> Result<(), Failure>;
    fn art(&self) -> String;
    fn brightness(&self) -> Brightness;
    fn brightness_in_effect(&self, module: usize) -> Option<Brightness>;
}

/// Polls `future` to its end, unless `faults` says to drop it first.
pub(super) fn finish(
    future: impl Future<Output = Result<(), Failure>>,
    faults: &Faults,
) -> Result<(), Failure> {
    let mut future = pin!(future);
    loop {
        match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => return result,
            Poll::Pending if faults.cancels() => return Err(Failure::Cancelled),
            Poll::Pending => {}
        }
    }
}
