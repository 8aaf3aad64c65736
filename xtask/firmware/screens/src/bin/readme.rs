//! The README's program, on the Uno's SPI peripheral.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use screens::{Board, Spi, halt};

include!(concat!(env!("OUT_DIR"), "/readme.rs"));

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, .. } = Board::take();
    show(Spi::new(sdclk, data), load, reset).unwrap();
    halt()
}
