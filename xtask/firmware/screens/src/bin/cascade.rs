//! Two modules that are mounted upside down. The second has its LOAD on D12.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Rotation, Sce574x, font};
use screens::{Board, Load, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, peripherals } = Board::take();
    let loads = Load::both(load, &peripherals);
    let mut display = Sce574x::new_bitbang_cascade(sdclk, data, loads, delay)
        .with_reset(reset)
        .with_font(&font::GREEK_5X7)
        .with_rotation(Rotation::DEG_180);
    display.init().unwrap();
    display.print("Γειά 88").unwrap();
    halt()
}
