//! Bit-banged `init` and `print`, with the default font.

#![no_std]
#![no_main]

use sce578x::{Sce578x, SpinDelay};
use sce578x_bench_firmware::{halt, pins_and_text};

#[rp2040_hal::entry]
fn main() -> ! {
    let (sdclk, data, load, _, text) = pins_and_text();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(125_000_000));
    let _ = display.init();
    let _ = display.print(text);
    halt()
}
