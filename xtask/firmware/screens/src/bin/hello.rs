//! The Uno example, cut down to one text.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::Sce578x;
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    display.print("Hello").unwrap();
    halt()
}
