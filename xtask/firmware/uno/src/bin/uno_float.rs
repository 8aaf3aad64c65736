//! Adds a float to `uno_print`.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::Number;

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|display| {
        let _ = display.print_number(Number::from_f32(black_box(-3.46), 1));
    })
}
