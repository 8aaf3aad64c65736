//! Three fields, with alignment and padding.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Align, Brightness, Number, Sce578x};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    display.set_brightness(Brightness::Percent53).unwrap();
    let frame = display.frame_mut();
    frame.field(..3).with_align(Align::Right).write_number(9_u8);
    frame.field(3..4).write_bytes(b":");
    frame.field(4..).write_number(Number::new(5_u8).zero_padded(2));
    display.flush().unwrap();
    halt()
}
