//! Times each step of each effect, between pictures that differ in every character.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::{Effect, Sce578x, SpinDelay, Transition};
use sce578x_uno_example::CPU_HZ;
use sce578x_uno_firmware::{halt, pins, timed};

#[avr_device::entry]
fn main() -> ! {
    let (sdclk, data, load, mut marker) = pins();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ));
    let _ = display.init();

    let screens =
        [(Effect::RollUp, "12345678"), (Effect::RollDown, "abcdefgh"), (Effect::Wipe, "Finished")];
    for (effect, text) in black_box(screens) {
        let mut next = display.frame().clone();
        next.field(..).write_text(text);
        let mut transition = Transition::new(effect, display.frame(), &next);
        while timed(&mut marker, display.frame_mut(), |frame| transition.step(frame)) {}
    }
    let _ = display.flush();
    halt()
}
