//! A cursor and clipped text in the ASCII font, sent a byte at a time.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Overflow, Scd5510x, font, nb};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display = Scd5510x::new_bitbang(sdclk, data, load, delay)
        .with_reset(reset)
        .with_font(&font::ASCII_5X5);
    display.init().unwrap();
    let frame = display.frame_mut();
    frame.set_overflow(Overflow::Clip);
    frame.set_cursor(frame.measure("T=")).unwrap();
    frame.write_int(-40);
    frame.write_bytes(b"\x92 degr\xE9s");
    nb::block!(display.poll_flush()).unwrap();
    halt()
}
