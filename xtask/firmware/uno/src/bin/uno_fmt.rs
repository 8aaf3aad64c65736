//! Adds a formatted integer to `uno_print`.

#![no_std]
#![no_main]

use core::hint::black_box;

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|display| {
        let _ = display.print_fmt(format_args!("{:4} V", black_box(-35_i16)));
    })
}
