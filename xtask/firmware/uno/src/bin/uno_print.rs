//! Only `init` and `print`, with the default font. Its stack is measured.

#![no_std]
#![no_main]

use sce578x::{Sce578x, SpinDelay};
use sce578x_uno_example::CPU_HZ;
use sce578x_uno_firmware::{halt, pins, text_and_number};

#[avr_device::entry]
fn main() -> ! {
    let (sdclk, data, load, _) = pins();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ));
    let _ = display.init();
    let _ = display.print(text_and_number().0);
    halt()
}
