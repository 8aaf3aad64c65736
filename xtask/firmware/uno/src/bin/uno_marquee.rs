//! Adds a marquee to `uno_print`.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::Marquee;

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|display| {
        let mut sign = Marquee::by_pixel(black_box("Open until nine"));
        while sign.step(display.frame_mut()) {
            let _ = display.flush();
        }
    })
}
