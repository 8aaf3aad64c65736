//! A wipe that moves downwards.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Effect, Scdv554x, Transition};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display = Scdv554x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    display.print("1259").unwrap();

    let mut next = display.frame().clone();
    next.field(..).write_text("1300");
    let mut wipe = Transition::new(Effect::Wipe, display.frame(), &next);
    while wipe.step(display.frame_mut()) {
        display.flush().unwrap();
    }
    halt()
}
