//! A greeting, in the ASCII font.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x::{Sce578x, SpinDelay, font};
use sce578x_attiny_firmware::{CPU_HZ, halt, pins};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let ((sdclk, data, load), delay) = (pins(), SpinDelay::new(CPU_HZ));
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_font(&font::ASCII_5X7);
    let _ = display.init();
    let _ = display.print(black_box("Hello"));
    halt()
}
