//! `SpinDelay` on an AVR.

#![no_std]
#![no_main]

#[path = "../../../time_delays.rs"]
mod time_delays;

use sce578x_uno_example::CPU_HZ;
use sce578x_uno_firmware::{halt, pins};

#[avr_device::entry]
fn main() -> ! {
    time_delays::time_delays::<CPU_HZ>(pins().3);
    halt()
}
