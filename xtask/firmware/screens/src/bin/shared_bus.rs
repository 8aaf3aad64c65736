//! Three modules on a shared bus, with chip selects that are chosen at run time.

#![cfg_attr(target_arch = "avr", no_std, no_main)]

use sce578x::Sce574x;
use screens::run_time::{AnyPin, Device};
use screens::{Board, halt};

#[cfg_attr(target_arch = "avr", avr_device::entry)]
fn main() -> ! {
    let Board { reset, delay, peripherals, .. } = Board::take();
    let [first, second, third] = AnyPin::loads(&peripherals);
    let devices = [Device(first), Device(second), Device(third)];
    let mut display = Sce574x::new_spi_device_cascade(devices, delay).with_reset(reset);
    // With only one call that sends, the link is inlined into `main`.
    display.print("A shared bus").unwrap();
    halt()
}
