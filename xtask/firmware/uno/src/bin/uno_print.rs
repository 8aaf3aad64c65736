//! Only `init` and `print`, with the default font. Its stack is measured.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|_| ())
}
