//! Times the steps of a marquee.

#![no_std]
#![no_main]

use sce578x::{Sce578x, SpinDelay};
use sce578x_uno_example::CPU_HZ;
use sce578x_uno_firmware::{halt, pins, time_scrolling};

#[avr_device::entry]
fn main() -> ! {
    let (sdclk, data, load, mut marker) = pins();
    let mut display = Sce578x::new_bitbang(sdclk, data, load, SpinDelay::new(CPU_HZ));
    time_scrolling(&mut marker, &mut display);
    halt()
}
