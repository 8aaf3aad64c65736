//! A float and a unit, on a 5x5 part.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Align, Number, Scd558x};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display =
        Scd558x::new_bitbang(sdclk, data, load, delay).with_reset(reset).with_align(Align::Center);
    display.init().unwrap();
    display.print_number(Number::new(-35).decimals(1)).unwrap();
    let frame = display.frame_mut();
    frame.clear();
    frame.write_number(Number::from_f32(21.456, 1));
    frame.write_text("℃");
    display.flush().unwrap();
    halt()
}
