//! The manual's clock, in the ASCII font.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::{Align, Number};
use sce578x_attiny_firmware::run;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    run(|display| {
        for minutes in 0..60_u8 {
            let frame = display.frame_mut();
            frame.field(..3).with_align(Align::Right).write_number(black_box(9_u8));
            frame.field(3..4).write_text(if minutes & 1 == 0 { ":" } else { "" });
            frame.field(4..).write_number(Number::new(minutes).zero_padded(2));
            let _ = display.flush();
        }
    })
}
