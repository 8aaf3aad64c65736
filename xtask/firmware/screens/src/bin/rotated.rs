//! A quarter turn, with text that is too long. This part has no RESET pin.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Rotation, Scdq554x};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, delay, .. } = Board::take();
    let mut display =
        Scdq554x::new_bitbang(sdclk, data, load, delay).with_rotation(Rotation::DEG_90);
    display.init().unwrap();
    display.print("Hello").unwrap();
    display.frame_mut().set_pixel(0, 19, true).unwrap();
    display.flush().unwrap();
    halt()
}
