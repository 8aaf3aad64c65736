//! Text that scrolls, on the whole display and in a field.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::{Marquee, Sce578x};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { sdclk, data, load, reset, delay, .. } = Board::take();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    let mut marquee = Marquee::by_pixel("Grüße aus Köln").when_too_long().with_pause(2);
    while marquee.step(display.frame_mut()) {
        display.flush().unwrap();
    }
    // It has as many bytes as the first, so only a comparison of them tells the two apart.
    marquee.set_message("Our dining room 2");
    while marquee.step_in(&mut display.frame_mut().field(2..)) {
        display.flush().unwrap();
    }
    halt()
}
