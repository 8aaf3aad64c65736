//! What the `time_` programs share.

use core::hint::black_box;

use embedded_hal::digital::OutputPin;
use sce578x::part::Sce578xPart;
use sce578x::{Driver, Glyph, Link};
use sce578x_uno_example::Output;

const D: [u8; 7] = [0x1E, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1E];

/// Runs `work` with `marker` high. `subject` is hidden from the optimiser, as a driver that is
/// stored and passed around would be.
#[inline(never)]
pub fn timed<T, R>(marker: &mut Output<8>, subject: &mut T, work: impl FnOnce(&mut T) -> R) -> R {
    let subject = black_box(subject);
    let Ok(()) = marker.set_high();
    let result = work(subject);
    let Ok(()) = marker.set_low();
    result
}

/// Times the flush of eight "D"s to a blank display.
pub fn time_full_flush(marker: &mut Output<8>, display: &mut Driver<Sce578xPart, impl Link>) {
    let _ = display.init();
    for position in 0..8 {
        let _ = display.frame_mut().set_glyph(position, Glyph::from_rows(D));
    }
    let _ = timed(marker, display, |display| display.flush());
}

/// The bytes of that flush.
pub fn frame_bytes() -> [u8; 64] {
    black_box(core::array::from_fn(|n| match n % 8 {
        0 => 0xA0 + (n / 8) as u8,
        row => D[row - 1],
    }))
}
