//! What the `time_` programs of both boards share, so that they time the same work.

#[path = "titles.rs"]
mod titles;

use core::hint::black_box;

use embedded_hal::digital::OutputPin;
use sce578x::{Driver, Frame, Glyph, Link, font, part::Sce578xPart};

/// Runs `work` with `marker` high. `subject` is hidden from the optimiser, as a driver that is
/// stored and passed around would be.
#[inline(never)]
pub fn timed<T, R>(
    marker: &mut impl OutputPin,
    subject: &mut T,
    work: impl FnOnce(&mut T) -> R,
) -> R {
    let subject = black_box(subject);
    marker.set_high().unwrap();
    let result = work(subject);
    marker.set_low().unwrap();
    result
}

/// Lights 18 LEDs, the bottom row among them, so that each character takes all eight bytes.
const D: [u8; 7] = [0x1E, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1E];

/// Times the flush of a frame in which every row has changed.
pub fn time_full_flush<L: Link<MODULES>, const MODULES: usize>(
    marker: &mut impl OutputPin,
    display: &mut Driver<Sce578xPart, L, MODULES>,
) {
    display.init().unwrap();
    for position in 0..display.frame().characters() {
        display.frame_mut().set_glyph(position, Glyph::from_rows(D)).unwrap();
    }
    timed(marker, display, |display| display.flush().unwrap());
}

/// The same frame as bytes, for the hand-written loops.
pub fn frame_bytes() -> [u8; 64] {
    black_box(core::array::from_fn(|n| match n % 8 {
        0 => 0xA0 + (n / 8) as u8,
        row => D[row - 1],
    }))
}

/// Times the first steps of each title, and shows the last of them. It does the same for the live
/// text, and then it times a `write_text`.
pub fn time_scrolling(marker: &mut impl OutputPin, display: &mut Driver<Sce578xPart, impl Link>) {
    display.init().unwrap();
    for (font, title) in black_box(&titles::TITLES) {
        display.frame_mut().set_font(font);
        let mut marquee = titles::marquee(title);
        for _ in 0..titles::STEPS {
            timed(marker, display.frame_mut(), |frame| marquee.step_in(&mut frame.field(..)));
        }
        display.flush().unwrap();
    }

    display.frame_mut().set_font(&font::LATIN_5X7);
    let mut marquee = titles::marquee("");
    for text in black_box(&titles::LIVE_TEXTS).iter().cycle().take(titles::LIVE_STEPS) {
        timed(marker, display.frame_mut(), |frame| {
            marquee.set_text(text);
            marquee.step_in(&mut frame.field(..))
        });
    }
    display.flush().unwrap();

    let frame = &mut Frame::<Sce578xPart>::new();
    timed(marker, frame, |frame| frame.write_text(black_box(titles::KANJI)));
}
