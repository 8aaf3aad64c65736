//! Adds a transition to `uno_print`. Its effect is chosen at run time, so all three are linked.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::{Effect, Transition};

#[avr_device::entry]
fn main() -> ! {
    sce578x_uno_firmware::print_and(|display| {
        let mut next = display.frame().clone();
        next.clear();
        next.write_text(black_box("12:35"));
        let mut transition = Transition::new(black_box(Effect::RollUp), display.frame(), &next);
        while transition.step(display.frame_mut()) {
            let _ = display.flush();
        }
    })
}
