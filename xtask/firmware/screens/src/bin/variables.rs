//! Positions that are known only at run time, so that the driver has to multiply them.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use core::hint::black_box;

use sce578x::{Align, Marquee, Scdv554x};
use screens::{Board, Load, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, peripherals } = Board::take();
    let loads = Load::both(load, &peripherals);
    let mut display = Scdv554x::new_bitbang_cascade(sdclk, data, loads, delay).with_reset(reset);
    let [one, three, five, seven] = black_box([1, 3, 5, 7]);
    display.init().unwrap();
    let frame = display.frame_mut();
    frame.field(one..three).with_align(Align::Right).write_text("A");
    Marquee::by_pixel("Hello").when_too_long().step_in(&mut frame.field(three..five));
    frame.set_glyph(five, frame.glyph(three).unwrap()).unwrap();
    frame.set_pixel(one, seven, !frame.pixel(three, one).unwrap()).unwrap();
    frame.set_cursor(seven).unwrap();
    frame.write_text("B");
    display.flush().unwrap();
    black_box(display.brightness_in_effect(one));
    halt()
}
