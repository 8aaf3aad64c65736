//! The manual's clock, in the ASCII font.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::{Align, Number, Sce578x, SpinDelay, font};
use sce578x_attiny_firmware::{CPU_HZ, halt, pins};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let ((sdclk, data, load), delay) = (pins(), SpinDelay::new(CPU_HZ));
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_font(&font::ASCII_5X7);
    let _ = display.init();
    for minutes in 0..60_u8 {
        let frame = display.frame_mut();
        frame.field(..3).with_align(Align::Right).write_number(black_box(9_u8));
        frame.field(3..4).write_text(if minutes & 1 == 0 { ":" } else { "" });
        frame.field(4..).write_number(Number::new(minutes).zero_padded(2));
        let _ = display.flush();
    }
    halt()
}
