//! Adds a padded fixed-point number to `uno_print`.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::Number;

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|display| {
        let _ = display.print_number(Number::new(black_box(-35_i16)).decimals(1).zero_padded(5));
    })
}
