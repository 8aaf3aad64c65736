//! Prints text, and must link no `core::fmt`. Also states the driver's RAM.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::{Align, Sce578x, SpinDelay};
use sce578x_link_checks::Hardware;

type Display<const MODULES: usize> = Sce578x<Hardware, Hardware, Hardware, Hardware, MODULES>;

// The xtask reads the sizes of these symbols.
#[unsafe(no_mangle)]
static DRIVER_OF_1: [u8; size_of::<Display<1>>()] = [0; _];
#[unsafe(no_mangle)]
static DRIVER_OF_10: [u8; size_of::<Display<10>>()] = [0; _];
#[unsafe(no_mangle)]
static DRIVER_OF_16: [u8; size_of::<Display<16>>()] = [0; _];

#[unsafe(no_mangle)]
extern "C" fn _start() {
    black_box((&DRIVER_OF_1, &DRIVER_OF_10, &DRIVER_OF_16));
    let delay = SpinDelay::new(125_000_000);
    let mut display = Sce578x::new_spi(Hardware, Hardware, delay).with_align(Align::Right);
    let _ = display.init();
    let _ = display.print(black_box(""));
}
