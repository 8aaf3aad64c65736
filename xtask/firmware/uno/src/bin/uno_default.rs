//! `init`, `print` and `print_int`, with the default font.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::init_and_print(&sce578x::font::LATIN_5X7)
}
