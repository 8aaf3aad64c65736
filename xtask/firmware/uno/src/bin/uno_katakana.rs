//! `init`, `print` and `print_int`, with one of the fonts that have three layers.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::init_and_print(&sce578x::font::KATAKANA_5X7)
}
