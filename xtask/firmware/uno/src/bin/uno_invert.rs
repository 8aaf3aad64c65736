//! Adds an inverted range to `uno_print`.

#![no_std]
#![no_main]

use core::hint::black_box;

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|display| {
        display.frame_mut().invert(black_box(3)..black_box(5));
        let _ = display.flush();
    })
}
