//! The firmware that the other `uno_` ones are weighed against.

#![no_std]
#![no_main]

use sce578x_uno_firmware::{halt, pins, text_and_number};

#[avr_device::entry]
fn main() -> ! {
    pins();
    text_and_number();
    halt()
}
