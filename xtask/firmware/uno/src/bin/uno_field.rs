//! Adds an aligned field to `uno_print`.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::Align;

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|display| {
        display.frame_mut().field(3..).with_align(Align::Right).write_text(black_box("on"));
        let _ = display.flush();
    })
}
